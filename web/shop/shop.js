// The demo shop: a shelf and product pages, filled from whichever catalogue the server holds.

/** @import { Item } from "./goods.js" */
import { h } from "../widget/dom.js";
import { Saved } from "../widget/saved.js";
import { addToCart, setUpCart } from "./cart.js";
import { detail, pageOf, picture, tile } from "./goods.js";
import { ask, connectGuide, view } from "./guide.js";
import { byId } from "./page.js";

/** @typedef {{shop: string, noun: string, notice: string, total: number, products: Item[]}} Stock */

const FETCHED = 100;
const SHELF_SIZE = 20;

/** @type {Map<string, Item>} The shelf's products, and any others that the guide has shown. */
const known = new Map();
// Lets the page of a product that is not on the shelf survive a reload.
const lastViewed = new Saved("sessionStorage", "daogou-demo:viewed", /** @type {Item | null} */ (null));

setUpCart();
connectGuide((item) => known.has(item.id) || known.set(item.id, item));
try {
  const response = await fetch(`demo/products?limit=${FETCHED}`);
  if (!response.ok) throw new Error(response.statusText);
  showStock(await response.json());
} catch {
  byId("total").textContent = "商品没有加载出来，请刷新页面再试。";
}
window.addEventListener("hashchange", route);
route();

/** @param {Stock} stock */
function showStock({ shop, noun, notice, total, products }) {
  for (const item of products) known.set(item.id, item);
  for (const element of document.querySelectorAll("[data-noun]")) element.textContent = noun;
  document.title = shop;
  byId("shop-name").textContent = shop;
  if (notice) byId("notice").append(h("b", {}, "示例数据"), notice);
  byId("total").textContent = total ? `全店 ${total} 款在售，更多请问导购` : "还没有在售的商品。";
  byId("showcase").replaceChildren(...products.slice(0, 3).map(picture));
  showBrands(products);
}

/** @param {Item[]} products */
function showBrands(products) {
  const brands = new Set(products.flatMap((item) => item.brand ?? []));
  const buttons = [null, ...brands].map((brand) => {
    const button = h("button", { type: "button", class: "tag" }, brand ?? "全部");
    button.onclick = () => {
      for (const other of buttons) other.setAttribute("aria-pressed", String(other === button));
      const shown = products.filter((item) => !brand || item.brand === brand);
      byId("shelf").replaceChildren(...shown.slice(0, SHELF_SIZE).map(tile));
    };
    return button;
  });
  byId("brands").replaceChildren(...buttons);
  buttons[0].click();
}

function route() {
  const item = [...known.values(), lastViewed.get()].find((each) => each && pageOf(each) === location.hash);
  byId("home").hidden = Boolean(item);
  byId("detail").hidden = !item;
  view(item ?? undefined);
  if (!item) return;
  lastViewed.set(item);
  /** @param {string} [text] */
  const askAboutIt = (text) => {
    view(item);
    ask(text);
  };
  byId("detail").replaceChildren(...detail(item, { buy: addToCart, ask: askAboutIt }));
  window.scrollTo(0, 0);
}
