import { isComposing } from "./composer.js";
import { h } from "./dom.js";
import { icon } from "./icons.js";

// Keep in step with widget.css.
const SMALL_SCREEN = matchMedia("(max-width: 520px), (max-height: 480px)");

/** The chat window: beside the page on a large screen, and a modal over all of it on a small one. */
export class Panel {
  title = h("h2", { id: "title" });
  status = h("p", { class: "status", role: "status" });
  #confirmation;
  #close;

  /**
   * @param {{close: () => void, restart: () => void}} actions
   * @param {...HTMLElement} content
   */
  constructor({ close, restart }, ...content) {
    this.#close = close;
    this.#confirmation = this.#drawConfirmation(restart);
    this.element = h(
      "dialog",
      { class: "panel", "aria-labelledby": "title", tabindex: -1, onkeydown: (event) => this.#onKey(event) },
      this.#drawHeader(),
      this.#confirmation,
      ...content,
    );
    // The browser closes a modal by itself on a back gesture.
    this.element.addEventListener("close", () => this.element.open || close());
    SMALL_SCREEN.addEventListener("change", () => this.element.open && this.show());
    for (const name of ["resize", "scroll"]) window.visualViewport?.addEventListener(name, () => this.#fit());
  }

  get coversPage() {
    return SMALL_SCREEN.matches;
  }

  show() {
    this.element.close();
    if (this.coversPage) this.element.showModal();
    else this.element.show();
    this.#fit();
  }

  /** Shows the window without taking the focus, which `show` always does. */
  restore() {
    this.element.open = true;
  }

  hide() {
    this.#confirmation.hidden = true;
    this.element.close();
  }

  /** A touch keyboard covers the page without resizing it, so follow the part that can be seen. */
  #fit() {
    const visible = window.visualViewport;
    const follow = this.coversPage && visible?.scale === 1;
    this.element.style.height = follow ? `${visible.height}px` : "";
    this.element.style.top = follow ? `${visible.offsetTop}px` : "";
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    if (event.key !== "Escape" || isComposing(event)) return;
    event.preventDefault();
    this.#close();
  }

  #drawHeader() {
    const confirm = () => {
      this.#confirmation.hidden = false;
      this.#confirmation.querySelector("button")?.focus();
    };
    return h(
      "div",
      { class: "header" },
      h("span", { class: "avatar" }, icon("guide")),
      h("div", { class: "heading" }, this.title, this.status),
      tool("重新开始", "restart", confirm),
      tool("收起", "close", this.#close),
    );
  }

  /** @param {() => void} restart */
  #drawConfirmation(restart) {
    /** @type {(text: string, style: string, act?: () => void) => HTMLElement} */
    const answer = (text, style, act) => {
      const onclick = () => {
        strip.hidden = true;
        this.element.focus();
        act?.();
      };
      return h("button", { type: "button", class: style, onclick }, text);
    };
    const strip = h(
      "div",
      { class: "confirmation", role: "group", "aria-labelledby": "question", hidden: true },
      h("span", { id: "question" }, "清空这段对话，重新开始？"),
      answer("取消", "pill"),
      answer("清空", "pill solid", restart),
    );
    return strip;
  }
}

/**
 * @param {string} label
 * @param {"restart" | "close"} picture
 * @param {() => void} onclick
 */
function tool(label, picture, onclick) {
  return h(
    "button",
    { type: "button", class: "tool", "aria-label": label, title: label, onclick },
    icon(picture),
  );
}
