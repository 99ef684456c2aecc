// The shop's views of a product: a tile on the shelf, and a page of its own.

/** @import { Card } from "../widget/types" */
import { h, safeUrl } from "../widget/dom.js";
import { price } from "../widget/products.js";
import { artwork } from "./artwork.js";

/**
 * @typedef {object} Item A product as `GET /demo/products` gives it.
 * @property {string} id
 * @property {string} name
 * @property {string} model
 * @property {string | null} [brand]
 * @property {number} [price]
 * @property {string[]} highlights
 * @property {string | null} [image]
 */

const QUESTIONS = ["这款怎么样", "这款有什么缺点", "有没有更便宜的"];

/**
 * @param {Card} card
 * @returns {Item}
 */
export function fromCard({ id, name, model, attributes, reasons, image }) {
  return { id, name, model, brand: attributes.brand, price: attributes.price, highlights: reasons, image };
}

/** @param {Item} item */
export function pageOf(item) {
  return `#/product/${encodeURIComponent(item.id)}`;
}

/** @param {Item} item */
export function imageOf(item) {
  return safeUrl(item.image)?.href ?? artwork(item.model, item.brand ?? "");
}

/** @param {Item} item */
export function picture(item) {
  return h("img", { src: imageOf(item), alt: "", loading: "lazy" });
}

/** @param {Item} item */
export function tile(item) {
  const highlights = item.highlights.slice(0, 2).map((text) => h("span", {}, text));
  const text = [h("h3", {}, item.model), h("p", {}, ...highlights), price(item.price)];
  return h("li", {}, h("a", { class: "tile", href: pageOf(item) }, picture(item), ...text));
}

/**
 * @param {Item} item
 * @param {{buy(item: Item): void, ask(text?: string): void}} actions
 */
export function detail(item, { buy, ask }) {
  /** @type {(text: string, style: string, onclick: () => void) => HTMLElement} */
  const button = (text, style, onclick) => h("button", { type: "button", class: style, onclick }, text);
  const facts = h(
    "div",
    {},
    h("h1", {}, item.name),
    h("p", { class: "offer" }, price(item.price)),
    h(
      "div",
      { class: "actions" },
      typeof item.price === "number" && button("加入购物车", "button primary", () => buy(item)),
      button("问问导购", "button", () => ask()),
    ),
    h(
      "div",
      { class: "questions" },
      "您可以问：",
      ...QUESTIONS.map((text) => button(text, "tag", () => ask(text))),
    ),
    h("ul", { class: "highlights" }, ...item.highlights.map((text) => h("li", {}, text))),
  );
  return [
    h(
      "nav",
      { class: "trail", "aria-label": "当前位置" },
      h("a", { href: "#/" }, "首页"),
      ` / ${item.model}`,
    ),
    h("article", { class: "product" }, picture(item), facts),
  ];
}
