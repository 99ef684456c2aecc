import { h } from "./dom.js";
import { icon } from "./icons.js";

// What a key reports while an input method handles it.
const IME_KEY_CODE = 229;

/** The box that the shopper types in. */
export class Composer {
  input = h("textarea", {
    rows: 1,
    "aria-label": "输入消息",
    enterkeyhint: "send",
    autocomplete: "off",
    oninput: () => this.refresh(),
    onkeydown: (event) => this.#onKey(event),
  });
  #button = h(
    "button",
    {
      type: "button",
      class: "send",
      "aria-label": "发送",
      disabled: true,
      onclick: () => this.#submit(),
      // Keeps the focus, and so a touch keyboard, in the box.
      onmousedown: (event) => event.preventDefault(),
    },
    icon("send"),
  );
  #excess = h("p", { class: "excess", role: "alert" });
  element = h(
    "div",
    { class: "composer" },
    this.#excess,
    h("div", { class: "box" }, this.input, this.#button),
  );
  maxLength = Number.POSITIVE_INFINITY;
  #send;

  /** @param {(text: string) => void} send */
  constructor(send) {
    this.#send = send;
  }

  refresh() {
    const text = this.input.value.trim();
    const excess = [...text].length - this.maxLength;
    this.#excess.textContent = excess > 0 ? `一条消息最多 ${this.maxLength} 字，请删去 ${excess} 字` : "";
    this.#button.disabled = !text || excess > 0;
    this.input.style.height = "";
    if (text) this.input.style.height = `${this.input.scrollHeight}px`;
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    if (event.key !== "Enter" || event.shiftKey || isComposing(event)) return;
    event.preventDefault();
    this.#submit();
  }

  #submit() {
    if (this.#button.disabled) return;
    const text = this.input.value.trim();
    this.input.value = "";
    this.input.focus();
    this.refresh();
    this.#send(text);
  }
}

/**
 * Safari ends the composition before the key that ended it arrives, and only the key code tells.
 * @param {KeyboardEvent} event
 */
export function isComposing(event) {
  return event.isComposing || event.keyCode === IME_KEY_CODE;
}
