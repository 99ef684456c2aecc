// Products in a reply: cards for a list, slim rows for a mention, a table for a comparison.

/** @import { Actions, Card, Comparison, Turn } from "./types" */
import { h, safeUrl, unseen } from "./dom.js";
import { icon } from "./icons.js";

const LISTING_ACTS = ["recommend", "no_match", "not_stocked"];
// A table with more rows than this shows only the differences at first.
const LONGEST_UNFOLDED = 6;
// An image cannot run scripts, so it may also come from the page's own memory.
const IMAGE_PROTOCOLS = ["http:", "https:", "data:", "blob:"];

/**
 * @param {Turn} reply
 * @param {Actions} actions
 */
export function productsOf(reply, actions) {
  const products = reply.products.map((product) => withLinks(product, actions));
  if (reply.comparison) return table(reply.comparison, products, actions);
  if (!products.length) return null;
  const listing = LISTING_ACTS.includes(reply.act) || products.some((product) => product.drawback);
  const numbered = listing || products.length > 1;
  const items = products.map((product, index) => {
    const number = numbered && badge(index);
    if (listing)
      return h(
        "li",
        { class: "card" },
        summary(product, number, actions, choices(product, actions)),
        points(product),
      );
    return h(
      "li",
      { class: "card slim" },
      reply.act === "order" && chosen(),
      summary(product, number, actions),
    );
  });
  return h("ol", { class: "cards", "aria-label": "商品" }, ...items);
}

/** @param {number | undefined} amount */
export function price(amount) {
  if (typeof amount !== "number") return h("span", { class: "unpriced" }, "暂无报价");
  const figure = Number.isInteger(amount) ? String(amount) : amount.toFixed(2);
  return h("span", { class: "price" }, h("small", {}, "¥"), figure);
}

/**
 * @param {Card} product
 * @param {Actions} actions
 * @returns {Card}
 */
function withLinks(product, actions) {
  const own = actions.links(product);
  return { ...product, url: own?.url ?? product.url, image: own?.image ?? product.image };
}

/** @param {Card} product */
function points({ reasons, drawback }) {
  const items = reasons.map((reason) => h("li", { class: "reason" }, icon("tick"), reason));
  if (drawback) items.push(h("li", { class: "drawback" }, icon("caution"), unseen("不足："), drawback));
  return items.length > 0 && h("ul", { class: "points" }, ...items);
}

/** @param {number} index The place that the shopper can refer to, counted from 0. */
function badge(index) {
  return h("span", { class: "number" }, String(index + 1));
}

function chosen() {
  return h("div", { class: "chosen" }, icon("tick"), "您选定了");
}

/**
 * @param {Card} product
 * @param {HTMLElement | false} number
 * @param {Actions} actions
 * @param {HTMLElement} [buttons]
 */
function summary(product, number, actions, buttons) {
  const source = safeUrl(product.image, IMAGE_PROTOCOLS);
  const image =
    source && h("img", { src: source.href, alt: "", loading: "lazy", onerror: () => image?.remove() });
  const naming = h(
    "div",
    { class: "naming" },
    name(product, actions),
    price(product.attributes.price),
    buttons,
  );
  return h("div", { class: "summary" }, number, image, naming);
}

/**
 * @param {Card} product
 * @param {Actions} actions
 */
function name(product, actions) {
  const url = safeUrl(product.url);
  if (!url) return h("span", { class: "name" }, product.name);
  // The conversation follows the shopper only to pages of the same origin.
  const opening =
    url.origin === location.origin ? { onclick: actions.leave } : { target: "_blank", rel: "noopener" };
  return h("a", { class: "name", href: url.href, ...opening }, h("span", {}, product.name), icon("next"));
}

/**
 * @param {Card} product
 * @param {Actions} actions
 */
function choices(product, actions) {
  return h("div", { class: "choices" }, say("这款怎么样", product, actions), choose(product, actions));
}

/**
 * The product's id goes with the words, so a button on an earlier list still means its own product.
 * @param {string} text
 * @param {Card} product
 * @param {Actions} actions
 */
function say(text, product, actions, style = "pill") {
  const onclick = () => actions.send(text, product.id);
  return h(
    "button",
    { type: "button", class: style, "aria-label": `${text}：${product.name}`, onclick },
    text,
  );
}

/**
 * @param {Card} product
 * @param {Actions} actions
 */
function choose(product, actions) {
  return typeof product.attributes.price === "number" && say("就要这款", product, actions, "pill tinted");
}

/**
 * @param {Comparison} comparison
 * @param {Card[]} products
 * @param {Actions} actions
 */
function table({ columns, rows }, products, actions) {
  // Columns can be brands, which have no button.
  const ofProducts = columns.every((column, i) => [products[i]?.name, products[i]?.model].includes(column));
  const head = h(
    "tr",
    {},
    h("td"),
    ...columns.map((column, index) => h("th", { scope: "col" }, badge(index), column)),
  );
  const foot = products.map((product) => h("td", {}, choose(product, actions)));
  const body = rows.map(tableRow);
  const alike = body.filter((_, index) => new Set(rows[index].cells).size === 1);
  const folds = rows.length > LONGEST_UNFOLDED && alike.length > 1 && alike.length < rows.length;
  const drawn = h(
    "table",
    {},
    h("thead", {}, head),
    h("tbody", {}, ...body),
    ofProducts && h("tfoot", {}, h("tr", {}, h("td"), ...foot)),
  );
  drawn.style.setProperty("--columns", String(columns.length));
  return h(
    "div",
    { class: "comparison", role: "group", "aria-label": "对比表", tabindex: 0 },
    drawn,
    folds && fold(alike),
  );
}

/**
 * Hides the rows, and gives the button that shows them.
 * @param {HTMLElement[]} rows
 */
function fold(rows) {
  const toggle = () => {
    for (const row of rows) row.hidden = !row.hidden;
    button.textContent = `${rows[0].hidden ? "展开" : "收起"} ${rows.length} 个相同项`;
  };
  const button = h("button", { type: "button", class: "unfold", onclick: toggle });
  toggle();
  return button;
}

/** @param {Comparison["rows"][number]} row */
function tableRow({ label, cells, best }) {
  const drawn = cells.map((cell, index) =>
    index === best ? h("td", { class: "best" }, cell, unseen("（占优）")) : h("td", {}, cell),
  );
  return h("tr", {}, h("th", { scope: "row" }, label), ...drawn);
}
