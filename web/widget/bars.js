// The strips around the transcript: the live-table, and the product being viewed.

/** @import { Actions, Turn } from "./types" */
import { h } from "./dom.js";
import { icon } from "./icons.js";

/** The shopper's wishes as chips, each of which removes itself, and how many models meet them. */
export class Wishes {
  element = h("div", { class: "wishes", role: "group", "aria-label": "已选条件", hidden: true });
  /** @type {Turn | undefined} */
  #shown;
  #actions;

  /** @param {Actions} actions */
  constructor(actions) {
    this.#actions = actions;
  }

  /** @param {Turn | undefined} reply */
  show(reply) {
    if (reply === this.#shown) return;
    this.#shown = reply;
    this.element.hidden = !reply?.chips.length;
    if (!reply) return;
    const chips = reply.chips.map(({ label, remove }) => {
      const onclick = () => this.#actions.send(remove);
      const attributes = { type: "button", class: "chip", "aria-label": `去掉条件：${label}`, onclick };
      return h("button", attributes, label, icon("close"));
    });
    const count = h("span", { class: "matches" }, "符合 ", h("b", {}, String(reply.matches)), " 款");
    this.element.replaceChildren(h("div", { class: "chips" }, ...chips), count);
  }
}

/**
 * The product whose page the shopper is on. It goes with one message only: were it sent with each, it would
 * take the focus back from whichever product the conversation had moved on to.
 */
export class Viewing {
  #name = h("b");
  element = h(
    "div",
    { class: "viewing", hidden: true },
    h("span", {}, "正在看"),
    this.#name,
    h("button", { type: "button", "aria-label": "不问这款", onclick: () => this.take() }, icon("close")),
  );
  /** @type {string | undefined} */
  #id;

  /**
   * @param {string | undefined} id
   * @param {string} [name]
   */
  set(id, name) {
    this.#id = id;
    this.#name.textContent = name || "本页商品";
    this.offer();
  }

  /** Attaches the product to the next message. */
  offer() {
    this.element.hidden = !this.#id;
  }

  /** The id to send with a message, if one is attached. */
  take() {
    const id = this.element.hidden ? undefined : this.#id;
    this.element.hidden = true;
    return id;
  }
}
