// The elements of one exchange: the shopper's words, their send state, and the guide's reply.

/** @import { Actions, Thumb, Turn, Unanswered } from "./types" */
import { h, unseen } from "./dom.js";
import { icon } from "./icons.js";
import { productsOf } from "./products.js";

/**
 * @param {Turn} turn
 * @param {Actions} actions
 */
export function exchange(turn, actions) {
  const products = productsOf(turn, actions);
  const [lead, tail] = products ? [turn.lead, turn.tail] : [turn.text, ""];
  const reply = h("div", { class: "reply" }, lead && guideSays(lead), products, tail && guideSays(tail));
  reply.append(thumbs(turn, actions));
  return h("article", { class: "turn", "data-act": turn.act }, shopperSays(turn.user), reply);
}

/**
 * @param {Unanswered} message
 * @param {Actions} actions
 */
export function unanswered(message, actions) {
  const dots = h(
    "p",
    { class: "bubble typing", role: "img", "aria-label": "发送中" },
    h("i"),
    h("i"),
    h("i"),
  );
  const state = message.refusal || message.late ? failure(message, actions) : dots;
  return h("article", { class: "unanswered" }, shopperSays(message.text), state);
}

/** @param {string} text */
export function guideSays(text) {
  return h("p", { class: "bubble guide" }, unseen("导购："), text);
}

/**
 * @param {string[]} texts
 * @param {Actions} actions
 */
export function suggestions(texts, actions) {
  const buttons = texts.map((text) => button("pill", text, () => actions.send(text)));
  return h("div", { class: "suggestions", role: "group", "aria-label": "快捷回复" }, ...buttons);
}

/** @param {string} text */
function shopperSays(text) {
  return h("p", { class: "bubble shopper" }, unseen("我："), h("span", {}, text));
}

/**
 * @param {Unanswered} message
 * @param {Actions} actions
 */
function failure({ id, refusal }, actions) {
  return h(
    "p",
    { class: "failure", role: "alert" },
    icon("caution"),
    h("span", {}, refusal ?? "还没发出去，连上后会自动重发"),
    button("link", "重试", () => actions.retry(id)),
    // A message that is merely late may have reached the server, so it cannot be taken back.
    refusal && button("link", "删除", () => actions.discard(id)),
  );
}

/**
 * @param {string} style
 * @param {string} text
 * @param {() => void} onclick
 */
function button(style, text, onclick) {
  return h("button", { type: "button", class: style, onclick }, text);
}

/**
 * @param {Turn} turn
 * @param {Actions} actions
 */
function thumbs(turn, actions) {
  /** @type {[Thumb, string][]} */
  const choices = [
    [1, "有帮助"],
    [-1, "没帮助"],
  ];
  const buttons = choices.map(([thumb, label]) => {
    const onclick = () => actions.rate(turn, turn.thumb === thumb ? 0 : thumb);
    const attributes = { type: "button", "data-thumb": thumb, "aria-label": label, title: label, onclick };
    return h("button", attributes, icon("thumb"));
  });
  return h("div", { class: "thumbs" }, ...buttons);
}

/**
 * @param {Element} drawn An element made by `exchange`.
 * @param {Turn} turn
 */
export function showThumb(drawn, turn) {
  for (const thumb of drawn.querySelectorAll("[data-thumb]")) {
    thumb.setAttribute("aria-pressed", String(thumb.getAttribute("data-thumb") === String(turn.thumb)));
  }
}
