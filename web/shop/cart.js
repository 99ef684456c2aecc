/** @import { Item } from "./goods.js" */
import { h } from "../widget/dom.js";
import { price } from "../widget/products.js";
import { Saved } from "../widget/saved.js";
import { picture } from "./goods.js";
import { byId, toast } from "./page.js";

const saved = new Saved("sessionStorage", "daogou-demo:cart", /** @type {Item[]} */ ([]));

export function setUpCart() {
  byId("cart-button").onclick = () => /** @type {HTMLDialogElement} */ (byId("cart")).showModal();
  show(saved.get());
}

/** @param {Item} item */
export function addToCart(item) {
  show([...saved.get(), item]);
  toast(`已加入购物车：${item.name}`);
}

/** @param {Item[]} items */
function show(items) {
  saved.set(items);
  const rows = items.map((item, index) => {
    const onclick = () => show(items.filter((_, other) => other !== index));
    const remove = h("button", { type: "button", class: "tag", onclick }, "移除");
    return h("li", {}, picture(item), h("span", {}, item.name), price(item.price), remove);
  });
  byId("cart-items").replaceChildren(...rows);
  byId("cart-count").textContent = String(items.length);
  byId("cart-total").replaceChildren("合计 ", price(items.reduce((sum, item) => sum + (item.price ?? 0), 0)));
}
