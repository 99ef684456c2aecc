import { svg } from "./dom.js";

const PATHS = {
  guide: "M5 8h14l1 12H4zM9 8V7a3 3 0 0 1 6 0v1M9 14a3.2 3.2 0 0 0 6 0",
  chat: "M7 4h10a4 4 0 0 1 4 4v6a4 4 0 0 1-4 4h-5l-4 3v-3H7a4 4 0 0 1-4-4V8a4 4 0 0 1 4-4zM8.5 11a4 4 0 0 0 7 0",
  close: "M6 6l12 12M18 6L6 18",
  restart: "M4.5 13a7.6 7.6 0 1 0 1.7-5.8L4 9.5M4 4.5v5h5",
  send: "M12 19V5M6 11l6-6 6 6",
  thumb: "M8 10v10H4V10zM8 10l3.5-6c2 0 3 1.5 2.5 3.5L13.5 10H19l1.2 1.5-1.7 7L17 20H8",
  tick: "M5 12.5l4.5 4.5L19 7.5",
  caution: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 7.5v5M12 16v.5",
  next: "M9 6l6 6-6 6",
};

/** @param {keyof typeof PATHS} name */
export function icon(name) {
  return svg(
    "svg",
    { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" },
    svg("path", { d: PATHS[name] }),
  );
}
