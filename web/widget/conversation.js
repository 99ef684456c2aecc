/** @import { ErrorFrame, ReadyFrame, ServerFrame, Thumb, Turn, Welcome } from "./types" */
import { Connection } from "./connection.js";
import { Outbox } from "./outbox.js";
import { Saved } from "./saved.js";

/**
 * The shopper's conversation. The server's turns are the truth, so the browser keeps only the token and what is
 * still unanswered. Messages go one at a time, and again under the same id after each reconnection.
 */
export class Conversation {
  /** @type {Turn[]} In order, with no gaps. */
  turns = [];
  /** @type {Welcome} */
  welcome = { noun: "", max_length: 1000 };
  /** @type {"connecting" | "online" | "offline" | "refused"} */
  state = "connecting";
  notice = "";
  /** @type {Map<number, Thumb>} Thumbs that the server has not confirmed, by turn. */
  #thumbs = new Map();
  /** @type {{type: string, id?: string, turn?: number, thumb?: Thumb} | null} The frame that awaits an answer. */
  #asked = null;
  #ready = false;
  #watched = false;
  /** @type {string | null} The token of the turns on show. */
  #token = null;
  #savedToken;
  #connection;
  #listener;

  /**
   * @param {URL} server
   * @param {{changed(): void, answered(turn: Turn): void}} listener
   */
  constructor(server, listener) {
    this.#listener = listener;
    this.outbox = new Outbox(server);
    this.#savedToken = new Saved("localStorage", `daogou:token:${server}`, this.#token);
    this.#connection = new Connection(server, {
      opened: () => this.#greet(),
      received: (frame) => this.#receive(frame),
      lost: (failures) => this.#onLost(failures),
    });
    // A hidden tab's socket may have died unnoticed, and another tab may have added turns.
    const catchUp = () => !document.hidden && this.#connection.active && this.#connect();
    document.addEventListener("visibilitychange", catchUp);
    window.addEventListener("online", catchUp);
    window.addEventListener("storage", ({ key }) => key === this.#savedToken.key && catchUp());
  }

  /**
   * A connection is held only while the shopper is looking, or something is undelivered.
   * @param {boolean} watched
   */
  watch(watched) {
    this.#watched = watched;
    if (this.state === "refused") this.state = "offline";
    this.#advance();
  }

  /**
   * @param {string} text
   * @param {string} [product]
   */
  send(text, product) {
    this.outbox.add(text, product);
    if (this.state === "online") this.notice = "";
    else if (this.state !== "connecting") this.outbox.markAllLate();
    this.#advance();
  }

  /** @param {string} id */
  retry(id) {
    this.outbox.mark(id, {});
    if (this.state === "refused") this.state = "offline";
    if (this.state === "offline") this.#connect();
    this.#advance();
  }

  /** @param {string} id */
  discard(id) {
    this.outbox.remove(id);
    this.#advance();
  }

  /**
   * @param {Turn} turn
   * @param {Thumb} thumb
   */
  rate(turn, thumb) {
    turn.thumb = thumb;
    this.#thumbs.set(turn.turn, thumb);
    this.#advance();
  }

  restart() {
    this.outbox.clear();
    this.#forget("");
    this.#advance();
  }

  /** @param {string} notice */
  #forget(notice) {
    this.notice = notice;
    this.state = "connecting";
    this.#savedToken.set(null);
    this.#switchTo(null);
    this.#connect();
  }

  /** @param {string | null} token */
  #switchTo(token) {
    if (token === this.#token) return;
    this.#token = token;
    this.turns = [];
    this.#thumbs.clear();
  }

  #connect() {
    this.#ready = false;
    this.#connection.open();
  }

  #greet() {
    this.#switchTo(this.#savedToken.get());
    this.#ask({ type: "hello", ...(this.#token && { token: this.#token, after: this.#lastTurn }) });
  }

  get #lastTurn() {
    return this.turns.at(-1)?.turn ?? 0;
  }

  /** @param {{type: string} & Record<string, unknown>} frame */
  #ask(frame) {
    this.#asked = frame;
    this.#connection.send(frame);
  }

  /** Does whatever the present state calls for, and has it drawn. */
  #advance() {
    const wanted = this.#watched || this.outbox.next || this.#thumbs.size > 0;
    if (!wanted || this.state === "refused") this.#connection.close();
    else if (!this.#connection.active) this.#connect();
    else if (this.#ready && !this.#asked) this.#sendNext();
    this.#listener.changed();
  }

  #sendNext() {
    const [rated] = this.#thumbs;
    const message = this.outbox.next;
    const limit = this.welcome.max_length;
    if (rated) {
      this.#ask({ type: "feedback", turn: rated[0], thumb: rated[1] });
    } else if (message && [...message.text].length > limit) {
      // The server hangs up on a huge frame, and resending it would never end.
      this.outbox.mark(message.id, { refusal: `一条消息最多 ${limit} 字` });
      this.#sendNext();
    } else if (message) {
      this.#ask({ type: "message", id: message.id, text: message.text, product: message.product });
    }
  }

  /** @param {ServerFrame} frame */
  #receive(frame) {
    if (frame.type === "pong") return;
    const asked = this.#asked;
    this.#asked = null;
    if (frame.type === "ready") this.#onReady(frame);
    else if (frame.type === "reply") this.#onReply(frame);
    else if (frame.type === "feedback") this.#settleThumb(frame.turn, asked?.thumb);
    else if (frame.type !== "error") this.#asked = asked;
    else if (frame.code === "bad_token") this.#forget("之前的对话已过期，已为您开始新的对话。");
    else if (!this.#ready) this.#onTurnedAway(frame);
    else if (asked?.id) this.outbox.mark(asked.id, { refusal: frame.message });
    else if (asked?.turn) this.#onThumbRefused(asked.turn, frame);
    this.#advance();
  }

  /** @param {ReadyFrame} frame */
  #onReady({ token, turns, ...welcome }) {
    if (this.state === "offline" || this.state === "refused") this.notice = "";
    this.#ready = true;
    this.state = "online";
    this.welcome = welcome;
    // A new conversation that another tab began in the meantime wins, so that tabs never undo each other.
    if (!this.#token && this.#savedToken.get()) {
      this.#connect();
      return;
    }
    if (!this.#token) this.#savedToken.set(token);
    this.#token = token;
    this.#accept(turns);
  }

  /** @param {Turn} turn */
  #onReply(turn) {
    // Another tab spoke in between. Resuming fetches its turns and this one, in order.
    if (turn.turn > this.#lastTurn + 1) this.#connect();
    else this.#accept([turn]);
  }

  /** @param {Turn[]} turns */
  #accept(turns) {
    const last = this.#lastTurn;
    this.turns.push(...turns.filter(({ turn }) => turn > last));
    // Only replies to this tab's own messages are news; history must not place an order twice.
    for (const turn of turns.filter(({ id }) => this.outbox.remove(id))) this.#listener.answered(turn);
  }

  /**
   * @param {number} turn
   * @param {Thumb | undefined} sent The shopper may have changed it since.
   */
  #settleThumb(turn, sent) {
    if (this.#thumbs.get(turn) === sent) this.#thumbs.delete(turn);
  }

  /**
   * @param {number} number
   * @param {ErrorFrame} error
   */
  #onThumbRefused(number, error) {
    this.#thumbs.delete(number);
    for (const turn of this.turns) if (turn.turn === number) turn.thumb = 0;
    this.notice = `评价没有保存：${error.message}`;
  }

  /** @param {ErrorFrame} error */
  #onTurnedAway({ code, message, retry_after }) {
    this.notice = message;
    this.#connection.retryLater((retry_after ?? 0) * 1000);
    this.state = code === "origin_not_allowed" ? "refused" : "offline";
    this.outbox.markAllLate();
  }

  /** @param {number} failures */
  #onLost(failures) {
    this.#ready = false;
    // A single drop mends in a moment, and is not worth the shopper's worry.
    if (failures < 2) return;
    this.state = "offline";
    this.outbox.markAllLate();
    this.#listener.changed();
  }
}
