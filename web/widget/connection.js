/** @import { ServerFrame } from "./types" */

const FIRST_PAUSE_MS = 300;
const LONGEST_PAUSE_MS = 10_000;
const ANSWER_WITHIN_MS = 10_000;
const PING_AFTER_MS = 25_000;

/** A WebSocket that reconnects until closed, also when the link dies with no word to either end. */
export class Connection {
  /** @type {WebSocket | null} */
  #socket = null;
  /** The one thing due next: a reconnection, a ping, or giving up on an answer. */
  #timer = 0;
  #failures = 0;
  #url;
  #listener;
  active = false;

  /**
   * @param {URL} server
   * @param {{opened(): void, received(frame: ServerFrame): void, lost(failures: number): void}} listener
   */
  constructor(server, listener) {
    this.#url = new URL("ws", server).href.replace(/^http/, "ws");
    this.#listener = listener;
  }

  /** Connects now, in place of any present socket. */
  open() {
    this.close();
    this.active = true;
    const socket = new WebSocket(this.#url);
    socket.onopen = () => this.#listener.opened();
    socket.onmessage = ({ data }) => this.#receive(JSON.parse(data));
    socket.onclose = () => this.retryLater();
    this.#socket = socket;
    this.#awaitAnswer();
  }

  close() {
    this.active = false;
    clearTimeout(this.#timer);
    if (this.#socket) Object.assign(this.#socket, { onopen: null, onmessage: null, onclose: null }).close();
    this.#socket = null;
  }

  /** @param {object} frame */
  send(frame) {
    this.#socket?.send(JSON.stringify(frame));
    this.#awaitAnswer();
  }

  /** Gives up on this socket, and tries another after a pause that grows with each failure. */
  retryLater(atLeastMs = 0) {
    this.close();
    this.active = true;
    const pause = Math.min(FIRST_PAUSE_MS * 2 ** this.#failures++, LONGEST_PAUSE_MS);
    // Jitter keeps a restarted server from meeting all its shoppers in the same instant.
    this.#schedule(() => this.open(), Math.max(atLeastMs, pause * (0.5 + Math.random() / 2)));
    this.#listener.lost(this.#failures);
  }

  /** @param {ServerFrame} frame */
  #receive(frame) {
    if (frame.type === "ready") this.#failures = 0;
    this.#schedule(() => this.send({ type: "ping" }), PING_AFTER_MS);
    this.#listener.received(frame);
  }

  #awaitAnswer() {
    this.#schedule(() => this.retryLater(), ANSWER_WITHIN_MS);
  }

  /**
   * @param {() => void} action
   * @param {number} delay
   */
  #schedule(action, delay) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(action, delay);
  }
}
