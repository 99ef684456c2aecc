// Charts over time. Labels are HTML rather than SVG, so they keep their size on a phone.

import { h, svg } from "../widget/dom.js";

/** @typedef {{label: string, value: number | null, detail: string}} Point */

const TICKS = 4;
const LABELS = 5;

/**
 * @param {"bars" | "line"} kind
 * @param {string} tone
 * @param {Point[]} points
 * @param {(value: number) => string} spell
 */
export function chart(kind, tone, points, spell) {
  const step = tickStep(Math.max(...points.map((point) => point.value ?? 0)));
  const top = step * TICKS;
  const ticks = Array.from({ length: TICKS + 1 }, (_, at) => h("span", {}, spell(top - at * step)));
  const every = Math.ceil(points.length / LABELS);
  const columns = points.map((point, at) => column(point, top, at % every === Math.floor(every / 2)));
  const plot = h("div", { class: "plot", role: "list" }, kind === "line" && line(points, top), ...columns);
  return h(
    "div",
    { class: `chart ${kind} ${tone}` },
    h("div", { class: "ticks", "aria-hidden": "true" }, ...ticks),
    plot,
  );
}

/**
 * The smallest round whole step whose ticks reach the highest value.
 * @param {number} highest
 */
function tickStep(highest) {
  const least = Math.max(highest / TICKS, 1);
  const magnitude = 10 ** Math.floor(Math.log10(least));
  return magnitude * ([1, 2, 3, 5].find((factor) => factor * magnitude >= least) ?? 10);
}

/**
 * @param {Point} point
 * @param {number} top
 * @param {boolean} labelled
 */
function column({ label, value, detail }, top, labelled) {
  const element = h(
    "div",
    // Focusable by a tap, which is how a phone shows the tip.
    { class: "column", role: "listitem", tabindex: -1, "aria-label": `${label}：${detail}` },
    value !== null && h("i"),
    h("span", { class: "tip" }, h("small", {}, label), detail),
    labelled && h("span", { class: "when" }, label),
  );
  element.style.setProperty("--share", String((value ?? 0) / top));
  return element;
}

/**
 * The line breaks where there is no value: a day with no turns has no rate.
 * @param {Point[]} points
 * @param {number} top
 */
function line(points, top) {
  const moves = points.map(({ value }, at) => {
    const joined = at > 0 && points[at - 1].value !== null;
    return value === null ? "" : `${joined ? "L" : "M"}${at + 0.5} ${top - value}`;
  });
  const frame = {
    viewBox: `0 0 ${points.length} ${top}`,
    preserveAspectRatio: "none",
    "aria-hidden": "true",
  };
  return svg("svg", frame, svg("path", { d: moves.join("") }));
}
