import { h } from "../../widget/dom.js";
import { api } from "../api.js";
import { button, card, empty, heading, live, table, tag, toast } from "../parts.js";
import { range, rangePicker } from "../range.js";
import { teach } from "../teach.js";

/** @import {Taught, UnknownWord} from "../types.js" */

const KINDS = { attribute: "属性", value: "取值", product: "商品" };
const METHOD =
  "凝固度：几个字是否总连在一起。自由度：左右的邻字是否多样。对比度：在问题回复前比平时多见多少。三者都以比特计，越高越像一个值得教的词。";

export function words() {
  const refresh = () => Promise.all([unknown.refresh(), taught.refresh()]);
  const unknown = live(() => unknownWords(refresh));
  const taught = live(() => taughtWords(refresh));
  const add = button("primary", () => teach({ taught: refresh }), "教个新词");
  const purpose = "导购没答好的消息里反复出现、它又不认识的词。告诉它是什么意思，立即生效。";
  return [
    heading("生词", purpose, rangePicker(unknown.refresh), add),
    card("发现的生词", unknown.element),
    card("已教的词", taught.element),
  ];
}

/** @param {() => void} taught */
async function unknownWords(taught) {
  /** @type {UnknownWord[]} */
  const found = await api("words/unknown", { query: { since: range().since } });
  if (!found.length) return [empty("没有发现生词", "一个词在至少两个会话里没答好，才会列在这里。")];
  const { element, body, row } = table([
    "词",
    "顾客的原话",
    "没答好的会话",
    "其他会话",
    "凝固度",
    "自由度",
    "对比度",
    "",
  ]);
  const rows = found.map(({ word, examples, failed, fine, cohesion, entropy, contrast }) =>
    row(
      h("a", { class: "word", href: `#/conversations?${new URLSearchParams({ search: word })}` }, word),
      h("ul", { class: "examples" }, ...examples.map((text) => h("li", {}, ...marked(text, word)))),
      String(failed),
      String(fine),
      ...[cohesion, entropy, contrast].map((bits) => bits?.toFixed(1) ?? "—"),
      button("", () => teach({ word, example: examples[0], taught }), "教给导购"),
    ),
  );
  body.append(...rows);
  return [element, h("small", { class: "muted" }, METHOD)];
}

/**
 * @param {string} text
 * @param {string} word
 */
function marked(text, word) {
  const at = text.toLowerCase().indexOf(word);
  if (at < 0) return [text];
  return [text.slice(0, at), h("mark", {}, text.slice(at, at + word.length)), text.slice(at + word.length)];
}

/** @param {() => void} changed */
async function taughtWords(changed) {
  /** @type {Taught[]} */
  const taught = await api("words");
  if (!taught.length)
    return [empty("还没有教过新词", "教过的词保存在数据库里，升级或重新导入商品后仍然有效。")];
  /** @param {string} word */
  async function forget(word) {
    await api("words", { method: "DELETE", query: { word } });
    toast(`导购已忘掉“${word}”。`);
    changed();
  }
  const { element, body, row } = table(["词", "类型", "意思", ""]);
  const rows = taught.map(({ lesson, label, fault }) =>
    row(
      h("strong", {}, lesson.word),
      tag("info", KINDS[lesson.kind]),
      h(
        "span",
        { class: "tags" },
        lesson.value ? `${label}：${lesson.value}` : label,
        fault && tag("warn", fault),
      ),
      button("quiet", () => forget(lesson.word), "删除"),
    ),
  );
  body.append(...rows);
  return [element];
}
