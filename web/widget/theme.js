// Derives readable colours from whichever theme colour the shop picks.

/** @typedef {number[]} Rgb */

const DEFAULT_COLOR = "#d9381e";
const WHITE = [255, 255, 255];
const BLACK = [0, 0, 0];
// The backgrounds, in widget.css, on which tinted text is hardest to read.
const LIGHT_SURFACE = [236, 236, 240];
const DARK_SURFACE = [56, 56, 62];
// WCAG 2 level AA, for body text.
const READABLE = 4.5;

/**
 * @param {HTMLElement} root
 * @param {string | undefined} color Any CSS colour; anything else gives the default.
 * @param {boolean} dark
 */
export function applyTheme(root, color, dark) {
  const accent = resolve(color ?? DEFAULT_COLOR);
  const colors = {
    accent,
    "on-accent": contrast(accent, WHITE) >= READABLE ? WHITE : BLACK,
    ink: dark ? readable(accent, DARK_SURFACE, WHITE) : readable(accent, LIGHT_SURFACE, BLACK),
  };
  for (const [name, rgb] of Object.entries(colors)) root.style.setProperty(`--${name}`, `rgb(${rgb})`);
  root.style.setProperty("--tint", `rgba(${accent},${dark ? 0.18 : 0.08})`);
  root.classList.toggle("dark", dark);
}

/**
 * A canvas reads every CSS notation, and ignores a fill that is no colour.
 * @param {string} color
 * @returns {Rgb}
 */
function resolve(color) {
  const canvas = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
  canvas.fillStyle = DEFAULT_COLOR;
  canvas.fillStyle = color;
  // Pixels are read only as a last resort, because private browsing modes scramble them.
  const hex = /^#(..)(..)(..)$/.exec(canvas.fillStyle);
  if (hex) return hex.slice(1).map((pair) => Number.parseInt(pair, 16));
  canvas.fillRect(0, 0, 1, 1);
  return [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

/**
 * @param {Rgb} color
 * @param {Rgb} surface
 * @param {Rgb} towards
 */
function readable(color, surface, towards) {
  for (let share = 0; share < 1; share += 0.05) {
    const mixed = color.map((channel, i) => Math.round(channel + (towards[i] - channel) * share));
    if (contrast(mixed, surface) >= READABLE) return mixed;
  }
  return towards;
}

/**
 * @param {Rgb} one
 * @param {Rgb} other
 */
function contrast(one, other) {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** @param {Rgb} color */
function luminance(color) {
  const [red, green, blue] = color
    .map((channel) => channel / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
