// The pieces that every view is built from.

import { h } from "../widget/dom.js";

/** @import {Child} from "../widget/dom.js" */
/** @typedef {"" | "good" | "warn" | "bad" | "info"} Tone */

let toastTimer = 0;

/** @param {string} text */
export function toast(text) {
  const place = document.getElementById("toast");
  place?.replaceChildren(h("p", {}, text));
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => place?.replaceChildren(), 4000);
}

/** @param {unknown} error */
export const reason = (error) => (error instanceof Error ? error.message : String(error));

/**
 * A button that ignores clicks while its action runs, and tells of a failure.
 * @param {string} look
 * @param {() => unknown} action
 * @param {...Child} label
 */
export function button(look, action, ...label) {
  const element = h("button", { type: "button", class: `button ${look}` }, ...label);
  element.addEventListener("click", async () => {
    if (element.ariaBusy) return;
    element.ariaBusy = "true";
    try {
      await action();
    } catch (error) {
      toast(reason(error));
    } finally {
      element.ariaBusy = null;
    }
  });
  return element;
}

/**
 * An element that loads its own content, and shows the wait and any failure in its place.
 * @param {() => Promise<Child[]>} load
 */
export function live(load) {
  const element = h("div", { class: "stack live" });
  let latest = 0;
  async function refresh() {
    const mine = ++latest;
    element.ariaBusy = "true";
    const content = await load().catch((error) => [
      notice("bad", reason(error), button("", refresh, "重试")),
    ]);
    // An older, slower answer must not replace a newer one.
    if (mine !== latest) return;
    element.replaceChildren(...content.flatMap((child) => child || []));
    element.ariaBusy = null;
  }
  refresh();
  return { element, refresh };
}

/**
 * Fills `list` a page at a time. Gives the button for the next page, or null if there is nothing at all.
 * @template Row
 * @param {Element} list
 * @param {(rows: Row[]) => Promise<Row[]>} fetchAfter
 * @param {(row: Row) => Node} draw
 */
export async function paged(list, fetchAfter, draw) {
  /** @type {Row[]} */
  const rows = [];
  let upcoming = await fetchAfter(rows);
  if (!upcoming.length) return null;
  const more = button("more", showUpcoming, "显示更多");
  // One page is read ahead, so the button is there only when it has something to show.
  async function showUpcoming() {
    const page = upcoming;
    upcoming = await fetchAfter([...rows, ...page]);
    rows.push(...page);
    list.append(...page.map(draw));
    more.hidden = !upcoming.length;
  }
  await showUpcoming();
  return more;
}

/**
 * @param {string} title
 * @param {string} purpose
 * @param {...Child} tools
 */
export function heading(title, purpose, ...tools) {
  const words = h("div", {}, h("h1", {}, title), h("p", { class: "muted" }, purpose));
  return h("header", { class: "heading" }, words, h("div", { class: "tools" }, ...tools));
}

/**
 * @param {string} title
 * @param {...Child} content
 */
export const card = (title, ...content) =>
  h("section", { class: "card" }, title && h("h2", {}, title), ...content);

/**
 * @param {Tone} tone
 * @param {string} text
 */
export const tag = (tone, text) => h("span", { class: `tag ${tone}` }, text);

/**
 * @param {Tone} tone
 * @param {string} text
 * @param {Child} [action]
 */
export const notice = (tone, text, action) =>
  h("div", { class: `notice ${tone}`, role: tone === "bad" && "alert" }, h("p", {}, text), action);

/**
 * @param {string} title
 * @param {string} advice
 */
export const empty = (title, advice) =>
  h("div", { class: "empty" }, h("strong", {}, title), h("p", {}, advice));

/**
 * @param {string} name
 * @param {string} value
 * @param {Child} [note]
 */
export const stat = (name, value, note) =>
  h("div", { class: "card stat" }, h("span", { class: "muted" }, name), h("strong", {}, value), note);

/** @param {number} share */
export function bar(share) {
  const element = h("span", { class: "bar", "aria-hidden": "true" });
  element.style.setProperty("--share", String(share));
  return element;
}

/**
 * A table whose rows become labelled blocks on a narrow screen.
 * @param {string[]} headers
 */
export function table(headers) {
  const body = h("tbody");
  const head = h("thead", {}, h("tr", {}, ...headers.map((text) => h("th", { scope: "col" }, text))));
  /** @param {...Child} cells */
  const row = (...cells) =>
    h("tr", {}, ...cells.map((cell, at) => h("td", { "data-name": headers[at] || null }, cell)));
  return { element: h("table", {}, head, body), body, row };
}

/**
 * @template {string} Key
 * @param {string} name
 * @param {Record<Key, Child>} options
 * @param {Key} chosen
 * @param {(key: Key) => void} choose
 */
export function segments(name, options, chosen, choose) {
  const buttons = /** @type {Key[]} */ (Object.keys(options)).map((key) => {
    const onclick = () => {
      for (const other of buttons) other.ariaPressed = String(other === element);
      choose(key);
    };
    const element = h(
      "button",
      { type: "button", "aria-pressed": String(key === chosen), onclick },
      options[key],
    );
    return element;
  });
  return h("div", { class: "segments", role: "group", "aria-label": name }, ...buttons);
}

/**
 * @param {string} name
 * @param {string} value
 * @param {() => void} search
 */
export function searchBox(name, value, search) {
  let timer = 0;
  const oninput = () => {
    clearTimeout(timer);
    timer = setTimeout(search, 250);
  };
  return h("input", {
    type: "search",
    placeholder: name,
    "aria-label": name,
    maxlength: 100,
    value,
    oninput,
  });
}

/**
 * @param {string} name
 * @param {...Child} control
 */
export const field = (name, ...control) => h("label", { class: "field" }, h("span", {}, name), ...control);

/** @param {Record<string, string>} names */
export const options = (names) => Object.entries(names).map(([value, name]) => new Option(name, value));
