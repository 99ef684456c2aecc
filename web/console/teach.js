// The dialog in which the operator says what a word means.

import { h } from "../widget/dom.js";
import { api } from "./api.js";
import { button, field, live, notice, reason, searchBox, segments, toast } from "./parts.js";

/** @import {Lesson, Rerun, Target} from "./types.js" */

const KINDS = { value: "一个取值", attribute: "一个属性", product: "一款商品" };
const HINTS = {
  value: "比如某个品牌的昵称、某种颜色的叫法。",
  attribute: "顾客用这个词问某项参数，或表示看重某个方面。",
  product: "比如某款商品的外号或简称。",
};

/** @param {{word?: string, example?: string, taught?: () => void}} request */
export async function teach({ word = "", example, taught }) {
  const meaning = meaningFields(await api("words/targets"));
  const input = h("input", { value: word, required: true, maxlength: 20 });
  const fault = h("p", { class: "fault", role: "alert" });
  const close = () => dialog.close();
  /** @param {Event} event */
  async function onsubmit(event) {
    event.preventDefault();
    try {
      await api("words", { method: "PUT", json: { word: input.value, ...meaning.read() } });
      taught?.();
      dialog.replaceChildren(
        result(input.value, example?.includes(input.value) ? example : input.value, close),
      );
    } catch (error) {
      fault.textContent = reason(error);
    }
  }
  const form = h(
    "form",
    { class: "stack", onsubmit },
    h("h2", {}, "教导购一个新词"),
    example && h("blockquote", {}, example),
    field("顾客的说法", input),
    meaning.element,
    fault,
    h(
      "div",
      { class: "tools end" },
      button("", close, "取消"),
      h("button", { class: "button primary" }, "保存"),
    ),
  );
  /** @type {HTMLDialogElement} */
  const dialog = h("dialog", { "aria-label": "教导购一个新词", onclose: () => dialog.remove() }, form);
  document.body.append(dialog);
  dialog.showModal();
}

/**
 * @param {string} word
 * @param {string} text
 * @param {() => void} close
 */
function result(word, text, close) {
  const trial = live(async () => {
    /** @type {Rerun} */
    const rerun = await api("trial", { method: "POST", json: { text } });
    return [
      h("p", { class: "muted" }, `现在顾客开口就说“${text}”，导购会回答：`),
      h("blockquote", {}, rerun.text),
    ];
  });
  const done = button("primary", close, "完成");
  queueMicrotask(() => done.focus());
  const learnt = notice("good", `导购已经学会“${word}”，立即生效。`);
  return h("div", { class: "stack" }, learnt, trial.element, h("div", { class: "tools end" }, done));
}

/** @param {Target[]} targets */
function meaningFields(targets) {
  /** @type {Lesson["kind"]} */
  let kind = "value";
  const keys = h("select", { onchange: () => names.reset() });
  const names = namePicker(() => (kind === "value" ? keys.value : undefined));
  const keyField = field("属性", keys);
  const hint = h("p", { class: "muted" });
  /** @param {Lesson["kind"]} chosen */
  function show(chosen) {
    kind = chosen;
    hint.textContent = HINTS[kind];
    keys.replaceChildren(...keyOptions(targets, kind));
    keyField.hidden = kind === "product";
    names.element.hidden = kind === "attribute";
    names.reset();
  }
  show(kind);
  return {
    element: h(
      "div",
      { class: "stack" },
      segments("它指的是", KINDS, kind, show),
      hint,
      keyField,
      names.element,
    ),
    read() {
      if (kind !== "attribute" && !names.chosen()) throw new Error("请选出这个词指的是什么。");
      return kind === "product"
        ? { kind, key: names.chosen() }
        : { kind, key: keys.value, value: names.chosen() };
    },
  };
}

/**
 * @param {Target[]} targets
 * @param {Lesson["kind"]} kind
 */
function keyOptions(targets, kind) {
  /** @param {(target: Target) => boolean} fits */
  const those = (fits) => targets.filter(fits).map(({ key, label }) => new Option(label, key));
  if (kind === "value") return those((target) => target.kind === "named");
  return [
    h("optgroup", { label: "看重的方面" }, ...those((target) => target.kind === "aspect")),
    h("optgroup", { label: "参数" }, ...those((target) => target.kind !== "aspect")),
  ];
}

/**
 * A search among an attribute's values, or among the models where `key` gives none.
 * @param {() => string | undefined} key
 */
function namePicker(key) {
  const input = searchBox("输入以查找，或从下面选择", "", refresh);
  const list = h("div", { class: "choices" });
  let latest = 0;
  async function refresh() {
    const mine = ++latest;
    /** @type {string[]} */
    const names = await api("words/choices", { query: { key: key(), search: input.value } }).catch(
      (error) => {
        toast(reason(error));
        return [];
      },
    );
    if (mine === latest) list.replaceChildren(...names.map(choice));
  }
  /** @param {string} name */
  function choice(name) {
    const element = button(
      "",
      () => {
        input.value = name;
        for (const other of list.children) other.ariaPressed = String(other === element);
      },
      name,
    );
    return element;
  }
  return {
    element: h("div", { class: "stack" }, field("指的是", input), list),
    chosen: () => input.value.trim(),
    reset() {
      input.value = "";
      list.replaceChildren();
      refresh();
    },
  };
}
