const VERSION = 1;

/**
 * A value that outlives the page, or lives in memory where the browser refuses storage.
 * @template T
 */
export class Saved {
  #area;
  /** @type {T} */
  #unsaved;
  #usable = true;

  /**
   * @param {"localStorage" | "sessionStorage"} area
   * @param {string} key
   * @param {T} initial
   */
  constructor(area, key, initial) {
    this.#area = area;
    this.key = key;
    this.#unsaved = initial;
  }

  /** @returns {T} */
  get() {
    try {
      const stored = this.#usable && JSON.parse(window[this.#area].getItem(this.key) ?? "null");
      return stored?.version === VERSION ? stored.value : this.#unsaved;
    } catch {
      return this.#unsaved;
    }
  }

  /** @param {T} value */
  set(value) {
    this.#unsaved = value;
    try {
      window[this.#area].setItem(this.key, JSON.stringify({ version: VERSION, value }));
    } catch {
      this.#usable = false;
    }
  }
}
