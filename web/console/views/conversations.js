import { h } from "../../widget/dom.js";
import { api, download } from "../api.js";
import { icon } from "../icons.js";
import { button, empty, heading, live, paged, searchBox, segments, tag } from "../parts.js";
import { actions, cues, said } from "../turn.js";
import { actName, channelName, clock, moment } from "../wording.js";

/** @import {Listing, Turn} from "../types.js" */

const FILTERS = { any: "全部", problem: "有问题", order: "已下单", handoff: "转人工" };

/**
 * @param {string[]} path
 * @param {URLSearchParams} query
 */
export function conversations([id], query) {
  /** @type {keyof typeof FILTERS} */
  let having = "any";
  let chosen = Number(id) || 0;
  const search = searchBox("搜索对话内容或会话编号", query.get("search") ?? "", () => list.refresh());
  const list = live(() => listings(having, search.value, entry));
  const reader = live(async () =>
    chosen ? transcript(chosen, () => open(0)) : [empty("选择一个会话", "完整的对话会显示在这里。")],
  );
  const filters = segments("筛选", FILTERS, having, (key) => {
    having = key;
    list.refresh();
  });
  const browser = h(
    "div",
    { class: chosen ? "browser reading" : "browser" },
    h("div", { class: "card stack index" }, search, filters, list.element),
    h("div", { class: "card reader" }, reader.element),
  );
  /**
   * The address changes without a redraw, so the list keeps its filter and its place.
   * @param {number} key
   */
  async function open(key) {
    chosen = key;
    history.replaceState(null, "", key ? `#/conversations/${key}` : "#/conversations");
    browser.classList.toggle("reading", key > 0);
    for (const item of browser.querySelectorAll(".entry"))
      item.ariaCurrent = String(item.id === `entry-${key}`);
    await reader.refresh();
    reader.element.parentElement?.scrollTo(0, 0);
    scrollTo(0, 0);
  }
  /** @param {Listing} listing */
  function entry(listing) {
    const state = { id: `entry-${listing.id}`, "aria-current": String(listing.id === chosen) };
    return h(
      "button",
      { type: "button", class: "entry", onclick: () => open(listing.id), ...state },
      h("span", { class: "opening" }, listing.opening || "（空消息）"),
      h(
        "span",
        { class: "spread" },
        h("small", { class: "muted" }, `${moment(listing.started_at)} · ${listing.turns} 轮`),
        outcome(listing),
      ),
    );
  }
  const save = button("", () => download("log", {}, "conversations.jsonl"), icon("download"), "导出对话日志");
  return [heading("会话", "顾客和导购说过的每一句话。电话、邮箱和身份证号在保存前已经隐去。", save), browser];
}

/**
 * @param {string} having
 * @param {string} search
 * @param {(listing: Listing) => Node} draw
 */
async function listings(having, search, draw) {
  const list = h("div");
  const more = await paged(
    list,
    (rows) => api("conversations", { query: { having, search, before: rows.at(-1)?.id } }),
    draw,
  );
  return more ? [list, more] : [empty("没有找到会话", "换个条件试试，或等顾客来聊。")];
}

/** @param {Listing} listing */
function outcome({ problems, orders, handoffs }) {
  return h(
    "span",
    { class: "tags" },
    problems > 0 && tag("bad", `问题 ${problems}`),
    handoffs > 0 && tag("warn", "转人工"),
    orders > 0 && tag("good", "下单"),
  );
}

/**
 * @param {number} id
 * @param {() => void} back
 */
async function transcript(id, back) {
  /** @type {{listing: Listing, turns: Turn[]}} */
  const { listing, turns } = await api(`conversations/${id}`);
  const facts = `${channelName(listing.channel)} · ${listing.turns} 轮 · 编号 ${listing.name}`;
  const title = h("div", {}, h("h2", {}, moment(listing.started_at)), h("small", { class: "muted" }, facts));
  return [h("header", { class: "spread" }, title, button("back", back, "返回列表")), ...turns.map(exchange)];
}

/** @param {Turn} turn */
function exchange(turn) {
  const reply = said("bot", turn.bot_text);
  const mark = () => reply.classList.toggle("suspect", turn.label ?? turn.suspect);
  mark();
  const summary = h("summary", {}, `第 ${turn.number} 轮 · ${clock(turn.created_at)} · ${actName(turn.act)}`);
  const open = turn.suspect || turn.label !== null || turn.thumb !== null;
  const details = h(
    "details",
    { open },
    summary,
    h("div", { class: "stack" }, cues(turn), actions(turn, mark)),
  );
  return h("article", { class: "dialogue exchange" }, said("user", turn.user_text), reply, details);
}
