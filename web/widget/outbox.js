/** @import { Unanswered } from "./types" */
import { Saved } from "./saved.js";

/** This tab's messages that have no reply yet. They keep their ids through a reload, so resending is safe. */
export class Outbox {
  #saved;

  /** @param {URL} server */
  constructor(server) {
    this.#saved = new Saved("sessionStorage", `daogou:outbox:${server}`, /** @type {Unanswered[]} */ ([]));
  }

  get messages() {
    return this.#saved.get();
  }

  /** The oldest message still to be delivered. */
  get next() {
    return this.messages.find((message) => !message.refusal);
  }

  /**
   * @param {string} text
   * @param {string} [product]
   */
  add(text, product) {
    // crypto.randomUUID is missing from pages served over plain HTTP.
    const id = [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join("-");
    this.#saved.set([...this.messages, { id, text, product }]);
  }

  /**
   * @param {string} id
   * @param {Pick<Unanswered, "refusal" | "late">} state
   */
  mark(id, state) {
    const marked = (/** @type {Unanswered} */ { text, product }) => ({ id, text, product, ...state });
    this.#saved.set(this.messages.map((message) => (message.id === id ? marked(message) : message)));
  }

  markAllLate() {
    this.#saved.set(this.messages.map((message) => (message.refusal ? message : { ...message, late: true })));
  }

  /**
   * @param {string} id
   * @returns Whether the message was here.
   */
  remove(id) {
    const before = this.messages;
    this.#saved.set(before.filter((message) => message.id !== id));
    return this.messages.length < before.length;
  }

  clear() {
    this.#saved.set([]);
  }
}
