// Stand-in pictures. Goods of any category come in a box, so each model is drawn as its own retail box.

import { svg } from "../widget/dom.js";

// Hues that sit well together: the lid's ground, and two for its pattern.
const PALETTES = [
  [225, 265, 190],
  [345, 15, 42],
  [170, 195, 85],
  [265, 315, 25],
  [205, 180, 240],
  [18, 40, 350],
  [240, 205, 320],
  [150, 110, 48],
];
const LID = { x: 46, y: 26, width: 98, height: 144 };
const PATTERNS = [
  ["M46 116C74 66 104 142 144 84V170H46z", "M46 142C84 102 108 162 144 118V170H46z"],
  ["M66 104a42 42 0 1 0 84 0 42 42 0 1 0-84 0", "M36 138a38 38 0 1 0 76 0 38 38 0 1 0-76 0"],
  [
    "M46 170C46 110 80 78 144 72 144 130 110 170 46 170z",
    "M144 170C90 170 52 146 46 100 104 100 138 124 144 170z",
  ],
  ["M46 150L104 76 144 122V170H46z", "M46 104L124 170H46zM144 112V170H84z"],
];

/**
 * @param {string} model
 * @param {string} brand
 * @returns A data URL.
 */
export function artwork(model, brand) {
  const seed = hash(model);
  const [ground, near, far] = PALETTES[seed % PALETTES.length];
  const [back, front] = PATTERNS[(seed >>> 5) % PATTERNS.length];
  const dark = (seed >>> 9) % 2 === 0;
  const face = [
    svg("rect", { ...LID, fill: "url(#lid)", stroke: "#8884", "stroke-width": 0.5 }),
    svg("path", { d: back, fill: "url(#back)", "clip-path": "url(#edge)" }),
    svg("path", { d: front, fill: "url(#front)", "clip-path": "url(#edge)", opacity: 0.88 }),
    svg("g", { fill: dark ? "#fff" : "#223" }, line(brand, 44, 6.5, 400), line(model, 57, 10, 700)),
  ];
  const picture = svg(
    "svg",
    { viewBox: "0 0 200 200", "font-family": "PingFang SC, Microsoft YaHei, Noto Sans CJK SC, sans-serif" },
    gradient("lid", hsl(ground, 45, dark ? 12 : 99), hsl(ground, 55, dark ? 26 : 90)),
    gradient("back", hsl(far, 90, 70), hsl(near, 80, 55)),
    gradient("front", hsl(near, 90, 72), hsl(ground, 75, 46)),
    svg("clipPath", { id: "edge" }, svg("rect", LID)),
    svg("filter", { id: "soft", y: "-2", height: 5 }, svg("feGaussianBlur", { stdDeviation: 3.5 })),
    svg("ellipse", { cx: 102, cy: 175, rx: 66, ry: 5, opacity: 0.3, filter: "url(#soft)" }),
    svg("g", { transform: "translate(-8 8)" }, ...walls(ground, dark), ...face),
  );
  return `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(picture))}`;
}

/**
 * The top and side of the box, with the seam where its lid ends.
 * @param {number} hue
 * @param {boolean} dark
 */
function walls(hue, dark) {
  return [
    svg("path", { d: "M46 26l28-10h96l-26 10z", fill: hsl(hue, 30, dark ? 32 : 90) }),
    svg("path", { d: "M144 26l26-10v140l-26 14z", fill: hsl(hue, 28, dark ? 15 : 78) }),
    svg("path", { d: "M66 19h96v141", fill: "none", stroke: dark ? "#fff4" : "#0003", "stroke-width": 0.7 }),
  ];
}

/**
 * A line of print, made smaller where it would overrun the lid.
 * @param {string} text
 * @param {number} y
 * @param {number} size
 * @param {number} weight
 */
function line(text, y, size, weight) {
  const ems = [...text].reduce((sum, character) => sum + (character > "\u00ff" ? 1 : 0.62), 0);
  return svg("text", { x: 55, y, "font-size": Math.min(size, 82 / ems), "font-weight": weight }, text);
}

/**
 * @param {string} id
 * @param {string} from
 * @param {string} to
 */
function gradient(id, from, to) {
  const stops = [from, to].map((color, offset) => svg("stop", { offset, "stop-color": color }));
  return svg("linearGradient", { id, x2: 0.7, y2: 1 }, ...stops);
}

/** @type {(hue: number, saturation: number, lightness: number) => string} */
const hsl = (hue, saturation, lightness) => `hsl(${hue},${saturation}%,${lightness}%)`;

/**
 * FNV-1a, so that a model looks the same on every visit.
 * @param {string} text
 */
function hash(text) {
  return (
    [...text].reduce((sum, character) => Math.imul(sum ^ character.charCodeAt(0), 16777619), 2166136261) >>> 8
  );
}
