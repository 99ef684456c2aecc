// A stored turn: what was said, why it was flagged, how the guide reads it, and the operator's ruling.

import { h } from "../widget/dom.js";
import { api, events } from "./api.js";
import { button, live, tag } from "./parts.js";
import { teach } from "./teach.js";
import { actName, percent, REACTIONS } from "./wording.js";

/** @import {Rerun, Turn} from "./types.js" */

/**
 * @param {"user" | "bot"} speaker
 * @param {string} text
 * @param {string} [look]
 */
export function said(speaker, text, look = "") {
  const who = h("span", { class: "who" }, speaker === "user" ? "顾客" : "导购");
  return h("div", { class: `said ${speaker} ${look}` }, who, h("p", {}, text));
}

/** @param {Turn} turn */
export function cues(turn) {
  const reasons = new Set(turn.flagged ? turn.cues : []);
  // In the detector's own words, so that a thumb that it saw too shows once.
  if (turn.thumb === -1) reasons.add("顾客点了“没帮助”");
  if (turn.act === "fallback") reasons.add("导购说没听懂");
  return h(
    "div",
    { class: "tags" },
    turn.thumb === 1 && tag("good", "顾客点了“有帮助”"),
    ...[...reasons].map((cue) => tag("warn", cue)),
    turn.flagged && turn.kind && turn.kind in REACTIONS && tag("", `顾客随后${REACTIONS[turn.kind]}`),
    turn.flagged && turn.score !== null && tag("", `可疑度 ${percent(Number(turn.score.toFixed(2)))}`),
  );
}

/**
 * The buttons under a turn, and the trace that one of them opens.
 * @param {Turn} turn
 * @param {() => void} ruled
 */
export function actions(turn, ruled) {
  const panel = h("div", { class: "trace" });
  const toggle = button("quiet", toggleTrace, "理解过程");
  toggle.ariaExpanded = "false";
  function toggleTrace() {
    const open = !panel.firstChild;
    toggle.ariaExpanded = String(open);
    panel.replaceChildren(...(open ? [live(() => trace(turn)).element] : []));
  }
  const teaching = button(
    "quiet",
    () => teach({ word: selectedIn(turn.user_text), example: turn.user_text }),
    "教个新词",
  );
  // Pressing a button would otherwise drop the selection before the click.
  teaching.addEventListener("mousedown", (event) => event.preventDefault());
  return h("div", {}, h("div", { class: "actions" }, ruling(turn, ruled), toggle, teaching), panel);
}

/** @param {string} message */
function selectedIn(message) {
  const selected = String(getSelection()).trim();
  return message.includes(selected) ? selected : "";
}

/** @param {Turn} turn */
const address = (turn) => `conversations/${turn.conversation_id}/turns/${turn.number}`;

/**
 * @param {Turn} turn
 * @param {() => void} ruled
 */
function ruling(turn, ruled) {
  /** @param {boolean} label */
  async function rule(label) {
    // Pressing the chosen button again takes the ruling back.
    const json = { label: turn.label === label ? null : label };
    turn.label = (await api(`${address(turn)}/label`, { method: "PUT", json })).label;
    show();
    ruled();
    events.dispatchEvent(new Event("ruled"));
  }
  const confirm = button("confirm", () => rule(true), "有问题");
  const overrule = button("overrule", () => rule(false), "没问题");
  function show() {
    confirm.ariaPressed = String(turn.label === true);
    overrule.ariaPressed = String(turn.label === false);
  }
  show();
  return h("div", { class: "tools ruling", role: "group", "aria-label": "这条回复" }, confirm, overrule);
}

/** @param {Turn} turn */
async function trace(turn) {
  /** @type {Rerun} */
  const rerun = await api(`${address(turn)}/trace`);
  const reply = rerun.text === turn.bot_text ? "和当时一样" : rerun.text;
  const rows = [...rerun.trace, ["现在的回复", `〔${actName(rerun.act)}〕${reply}`]];
  return [
    h("p", { class: "muted" }, "这是现在的导购把这段对话重新读到这一句的结果。"),
    h("dl", {}, ...rows.flatMap(([stage, made]) => [h("dt", {}, stage), h("dd", {}, made)])),
  ];
}
