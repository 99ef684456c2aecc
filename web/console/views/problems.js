import { h } from "../../widget/dom.js";
import { api, download } from "../api.js";
import { icon } from "../icons.js";
import { button, card, empty, heading, live, paged, segments } from "../parts.js";
import { actions, cues, said } from "../turn.js";
import { actName, figure, moment } from "../wording.js";

/** @import {ReviewState, Shop, TurnInContext} from "../types.js" */

const STATES = { pending: "待复核", confirmed: "确认有问题", overruled: "确认没问题" };

export function problems() {
  /** @type {ReviewState} */
  let state = "pending";
  const counts = { pending: h("span"), confirmed: h("span"), overruled: h("span") };
  async function recount() {
    /** @type {Shop} */
    const { reviews } = await api("shop");
    for (const key of /** @type {ReviewState[]} */ (Object.keys(STATES))) {
      counts[key].textContent = `${STATES[key]} ${figure(reviews[key])}`;
    }
  }
  const body = live(async () => {
    await recount();
    return queue(state, recount);
  });
  const tabs = segments("复核状态", counts, state, (chosen) => {
    state = chosen;
    body.refresh();
  });
  const save = () => download("log", { labelled: true }, "labelled.jsonl");
  const purpose = "这些回复可能让顾客不满意。您的判断会计入问题率，也能导出来训练检测器。";
  return [
    heading("问题回复", purpose, button("", save, icon("download"), "导出已标注的会话")),
    tabs,
    body.element,
  ];
}

/**
 * @param {ReviewState} state
 * @param {() => void} ruled
 */
async function queue(state, ruled) {
  const list = h("div", { class: "stack" });
  /** @param {TurnInContext[]} rows */
  function fetchAfter(rows) {
    const last = rows.at(-1)?.turn;
    return api("problems", { query: { state, before: last?.conversation_id, turn: last?.number } });
  }
  const more = await paged(list, fetchAfter, (row) => problem(row, ruled));
  const advice =
    state === "pending"
      ? "检测器发现可疑的回复，或顾客点了“没帮助”，就会出现在这里。"
      : "复核过的回复会出现在这里。";
  return more ? [list, more] : [card("", empty(`没有${STATES[state]}的回复`, advice))];
}

/**
 * @param {TurnInContext} row
 * @param {() => void} ruled
 */
function problem({ previous, turn, next }, ruled) {
  const place = `${moment(turn.created_at)} · 第 ${turn.number} 轮 · ${actName(turn.act)}`;
  const link = h("a", { href: `#/conversations/${turn.conversation_id}` }, "完整会话");
  const dialogue = h(
    "div",
    { class: "dialogue" },
    previous && said("user", previous.user_text, "context"),
    previous && said("bot", previous.bot_text, "context"),
    said("user", turn.user_text),
    said("bot", turn.bot_text, "suspect"),
    next && said("user", next.user_text),
  );
  const element = h(
    "article",
    { class: "card stack problem" },
    h("header", { class: "spread" }, h("span", { class: "muted" }, place), link),
    dialogue,
    cues(turn),
    actions(turn, () => {
      element.classList.toggle("cleared", turn.label === false);
      ruled();
    }),
  );
  element.classList.toggle("cleared", turn.label === false);
  return element;
}
