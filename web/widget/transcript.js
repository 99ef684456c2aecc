/** @import { Actions, Turn, Unanswered } from "./types" */
import { h } from "./dom.js";
import { icon } from "./icons.js";
import { exchange, guideSays, showThumb, suggestions, unanswered } from "./messages.js";

const SCROLL_MARGIN = 12;
// Less than this below the fold is only padding.
const WORTH_SCROLLING = 32;

/** The scrolling list of messages. An element is kept while its content stands, so focus and selection last. */
export class Transcript {
  // Not live: it would read out the whole history after each page load. The widget announces new replies.
  element = h("div", {
    class: "log",
    role: "log",
    "aria-live": "off",
    "aria-label": "对话记录",
    tabindex: 0,
  });
  /** Shows while there is more below, which the edge of a card can hide. A keyboard scrolls the log itself. */
  more = h(
    "div",
    { class: "more", hidden: true },
    h(
      "button",
      { type: "button", "aria-label": "滚到最下面", tabindex: -1, onclick: () => this.#scrollToEnd() },
      icon("next"),
    ),
  );
  /** @type {Map<string, HTMLElement>} */
  #drawn = new Map();
  #height = 0;
  #actions;

  /** @param {Actions} actions */
  constructor(actions) {
    this.#actions = actions;
    new ResizeObserver(() => this.#keepEndInView()).observe(this.element);
    this.element.onscroll = () => this.#showMore();
  }

  /**
   * @param {string} greeting
   * @param {Turn[]} turns
   * @param {Unanswered[]} outbox
   * @param {string[]} offered
   */
  show(greeting, turns, outbox, offered) {
    const previous = this.#drawn;
    this.#drawn = new Map();
    /** @type {(key: string, draw: () => HTMLElement) => HTMLElement} */
    const keep = (key, draw) => {
      const element = previous.get(key) ?? draw();
      this.#drawn.set(key, element);
      return element;
    };
    keep(`greeting ${greeting}`, () => guideSays(greeting));
    for (const turn of turns) {
      const drawn = keep(`turn ${turn.id}`, () => exchange(turn, this.#actions));
      showThumb(drawn, turn);
    }
    if (offered.length) keep(`offer ${turns.length} ${offered}`, () => suggestions(offered, this.#actions));
    for (const message of outbox) keep(JSON.stringify(message), () => unanswered(message, this.#actions));
    this.#arrange(previous);
  }

  /**
   * Shows the end, or the start of the last exchange when that is too tall to fit.
   * @param {HTMLElement[]} among
   */
  scrollToLatest(among = [...this.#drawn.values()]) {
    const latest = among.filter((element) => element.matches("article")).at(-1);
    if (latest) this.element.scrollTop = latest.offsetTop - SCROLL_MARGIN;
    this.#showMore();
  }

  /** When a keyboard or a bar takes some of the height, a reader who was at the end stays there. */
  #keepEndInView() {
    const { scrollTop, scrollHeight, clientHeight } = this.element;
    if (scrollTop + this.#height >= scrollHeight - SCROLL_MARGIN) this.element.scrollTop = scrollHeight;
    this.#height = clientHeight;
    this.#showMore();
  }

  #showMore() {
    const { scrollTop, scrollHeight, clientHeight } = this.element;
    this.more.hidden = scrollHeight - scrollTop - clientHeight < WORTH_SCROLLING;
  }

  #scrollToEnd() {
    const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.element.scrollTo({ top: this.element.scrollHeight, behavior: calm ? "auto" : "smooth" });
  }

  /** @param {Map<string, HTMLElement>} previous */
  #arrange(previous) {
    for (const [key, element] of previous) if (!this.#drawn.has(key)) element.remove();
    [...this.#drawn.values()].forEach((element, index) => {
      const present = this.element.children[index];
      if (present !== element) this.element.insertBefore(element, present ?? null);
    });
    this.scrollToLatest([...this.#drawn].flatMap(([key, element]) => (previous.has(key) ? [] : element)));
  }
}
