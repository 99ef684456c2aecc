/** @import { Actions, Options, Turn } from "./types" */
import { Viewing, Wishes } from "./bars.js";
import { Composer } from "./composer.js";
import { Conversation } from "./conversation.js";
import { h } from "./dom.js";
import { icon } from "./icons.js";
import { Panel } from "./panel.js";
import { Saved } from "./saved.js";
import { applyTheme } from "./theme.js";
import { Transcript } from "./transcript.js";

const DARK = matchMedia("(prefers-color-scheme: dark)");
const STYLES = ["widget.css", "bars.css", "messages.css", "products.css"];
const OPENERS = ["帮我挑一款", "推荐性价比高的", "你能做什么"];
const STATUS = {
  connecting: "正在连接…",
  online: "在线",
  offline: "连接已断开，正在重连…",
  refused: "暂时无法使用",
};

/**
 * @param {URL} server
 * @param {EventTarget} events
 */
export async function mount(server, events) {
  customElements.define("daogou-chat", Widget);
  const widget = new Widget(server, events);
  // Outside <body>, where the page's layout rules and frameworks do not expect a stranger.
  document.documentElement.append(widget);
  await widget.start();
  return widget;
}

/** Joins the conversation to its views, and answers the host page's calls. */
class Widget extends HTMLElement {
  /** @type {Options} */
  #options = {};
  /** @type {Actions} */
  #actions = {
    send: (text, product) => this.#tap(() => this.#send(text, product)),
    retry: (id) => this.#tap(() => this.#conversation.retry(id)),
    discard: (id) => this.#tap(() => this.#conversation.discard(id)),
    rate: (turn, thumb) => this.#conversation.rate(turn, thumb),
    leave: () => this.#panel.coversPage && this.close(),
    links: (product) => this.#linksOf(product),
  };
  #wishes = new Wishes(this.#actions);
  #transcript = new Transcript(this.#actions);
  #viewing = new Viewing();
  #composer = new Composer((text) => this.#send(text));
  #notice = h("p", { class: "notice", role: "alert" });
  #announcer = h("p", { class: "unseen announcer", "aria-live": "polite" });
  #panel = new Panel(
    { close: () => this.close(), restart: () => this.restart() },
    this.#wishes.element,
    this.#notice,
    this.#transcript.element,
    this.#transcript.more,
    this.#viewing.element,
    this.#composer.element,
    this.#announcer,
  );
  #launcher = h("button", {
    type: "button",
    class: "launcher",
    "aria-haspopup": "dialog",
    onclick: () => this.open(),
  });
  #root = h("div", { class: "root", lang: "zh-CN", popover: "manual" }, this.#launcher, this.#panel.element);
  #shadow = this.attachShadow({ mode: "open" });
  #unread = false;
  #wasOpen;
  #conversation;
  #events;

  /**
   * @param {URL} server
   * @param {EventTarget} events
   */
  constructor(server, events) {
    super();
    this.#events = events;
    this.#wasOpen = new Saved("sessionStorage", `daogou:open:${server}`, false);
    this.#conversation = new Conversation(server, {
      changed: () => this.#render(),
      answered: (turn) => this.#onAnswer(turn),
    });
    DARK.addEventListener("change", () => this.configure({}));
    // Typing here must not set off the page's keyboard shortcuts.
    for (const name of ["keydown", "keypress", "keyup"]) {
      this.#root.addEventListener(name, (event) => event.stopPropagation());
    }
  }

  /** An attribute, so that the page's CSS can make room for the window. */
  get #isOpen() {
    return this.hasAttribute("open");
  }

  async start() {
    await Promise.all(STYLES.map((file) => this.#loadStyles(file)));
    this.#shadow.append(this.#root);
    // The top layer is clear of the page's transforms, filters and stacking order.
    this.#root.showPopover?.();
    if (this.#wasOpen.get() && !this.#panel.coversPage) {
      this.#panel.restore();
      this.toggleAttribute("open", true);
    }
    this.#conversation.watch(this.#isOpen);
  }

  /** @param {Options} options */
  configure(options) {
    const { color, theme, position } = Object.assign(this.#options, options);
    applyTheme(this.#root, color, theme === "dark" || (theme !== "light" && DARK.matches));
    this.#root.classList.toggle("left", position === "left");
    this.#render();
  }

  open() {
    if (!this.#isOpen) {
      this.#panel.show();
      this.#viewing.offer();
      this.#setOpen(true);
      this.#transcript.scrollToLatest();
    }
    this.#focus();
  }

  close() {
    if (!this.#isOpen) return;
    const hadFocus = this.#shadow.activeElement;
    this.#panel.hide();
    this.#setOpen(false);
    // Unless the browser has returned the focus to the control of the page that opened the chat.
    if (hadFocus && [this, document.body].includes(/** @type {HTMLElement} */ (document.activeElement))) {
      this.#launcher.focus();
    }
  }

  restart() {
    this.#conversation.restart();
  }

  /** @param {string} text */
  ask(text) {
    this.open();
    if (text.trim()) this.#send(text.trim());
  }

  /**
   * @param {string | number | null} id
   * @param {string} [name]
   */
  setProduct(id, name) {
    this.#viewing.set(String(id ?? "") || undefined, name);
  }

  /** @param {string} file */
  #loadStyles(file) {
    const href = new URL(file, import.meta.url).href;
    return new Promise((onload, reject) => {
      const onerror = () => reject(new Error(`导购组件的样式加载失败：${href}`));
      this.#shadow.append(h("link", { rel: "stylesheet", href, onload, onerror }));
    });
  }

  /** @type {Actions["links"]} */
  #linksOf(product) {
    try {
      return this.#options.links?.(product);
    } catch (error) {
      // A fault in the page's code costs a link, not the reply.
      console.error(error);
      return undefined;
    }
  }

  /** @param {boolean} open */
  #setOpen(open) {
    this.toggleAttribute("open", open);
    this.#unread = false;
    this.#wasOpen.set(open);
    this.#conversation.watch(open);
    this.#emit(open ? "open" : "close");
  }

  /** On a touch screen, focusing the box would raise the keyboard over the reply. */
  #focus() {
    (matchMedia("(pointer: coarse)").matches ? this.#panel.element : this.#composer.input).focus();
  }

  /**
   * Runs the action of a button that is about to disappear, and gives the focus somewhere to go.
   * @param {() => void} action
   */
  #tap(action) {
    this.#focus();
    action();
  }

  /**
   * @param {string} text
   * @param {string} [product]
   */
  #send(text, product) {
    const viewed = this.#viewing.take();
    this.#conversation.send(text, product ?? viewed);
  }

  /** @param {Turn} reply */
  #onAnswer(reply) {
    this.#unread = !this.#isOpen;
    this.#announcer.replaceChildren(h("span", {}, reply.text));
    this.#render();
    this.#emit("reply", { reply });
    if (reply.act === "handoff") this.#emit("handoff", { reply });
    if (reply.act === "order") {
      this.#emit("order", { product: reply.products.find(({ id }) => id === reply.focus) ?? null, reply });
    }
  }

  /**
   * @param {string} name
   * @param {object} [detail]
   */
  #emit(name, detail) {
    this.#events.dispatchEvent(new CustomEvent(name, { detail: structuredClone(detail) }));
    // For pages that load the script with `async`, and so cannot count on `Daogou.on`.
    window.dispatchEvent(new CustomEvent(`daogou:${name}`, { detail: structuredClone(detail) }));
  }

  #render() {
    const { turns, outbox, welcome, state, notice } = this.#conversation;
    const title = this.#options.title || "智能导购";
    const greeting =
      this.#options.greeting ||
      `您好！说说预算和用途，我来帮您挑${welcome.noun}。查参数、做对比，也可以问我。`;
    const openers = this.#options.suggestions?.split("|").filter(Boolean) ?? OPENERS;
    const offered = outbox.next ? [] : (turns.at(-1)?.suggestions ?? openers);
    this.#renderLauncher(title);
    setText(this.#panel.title, title);
    setText(this.#panel.status, STATUS[state]);
    setText(this.#notice, notice);
    this.#panel.status.dataset.state = state;
    this.#composer.input.placeholder =
      welcome.noun && !turns.length ? `想买什么样的${welcome.noun}？` : "说说您的想法…";
    this.#composer.maxLength = welcome.max_length;
    this.#wishes.show(turns.at(-1));
    this.#transcript.show(greeting, turns, outbox.messages, offered);
  }

  /** @param {string} title */
  #renderLauncher(title) {
    const unread = this.#unread ? h("span", { class: "unread", role: "img", "aria-label": "有新回复" }) : "";
    this.#launcher.replaceChildren(icon("chat"), h("span", { class: "label" }, title), unread);
    this.#launcher.hidden = this.#isOpen || this.#options.launcher === "none";
  }
}

/**
 * A screen reader speaks a live region each time it is written, changed or not.
 * @param {HTMLElement} element
 * @param {string} text
 */
function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}
