// All that the demo shop says to the widget and hears from it: the part to copy into a real shop.

/** @import { Card } from "../widget/types" */
/** @import { Item } from "./goods.js" */
import { h } from "../widget/dom.js";
import { addToCart } from "./cart.js";
import { fromCard, imageOf, pageOf } from "./goods.js";
import { byId, toast } from "./page.js";

const { Daogou } = window;

/** @param {(item: Item) => void} remember Called with each product that the guide links to. */
export function connectGuide(remember) {
  Daogou.configure({
    links(product) {
      const item = fromCard(/** @type {Card} */ (product));
      remember(item);
      return { url: pageOf(item), image: imageOf(item) };
    },
  });
  Daogou.on("order", ({ product }) => {
    record("事件 order", product?.name);
    if (product) addToCart(fromCard(product));
  });
  Daogou.on("handoff", ({ reply }) => {
    record("事件 handoff", reply.text);
    toast("收到转人工的请求，正式网店会在这里接入客服。");
  });
  Daogou.on("open", () => record("事件 open"));
  Daogou.on("close", () => record("事件 close"));
  bindControls();
}

/** @param {Item} [item] */
export function view(item) {
  Daogou.setProduct(item?.id ?? null, item?.name);
  if (item) record("调用 setProduct", item.name);
}

/** @param {string} [text] Left out, the chat only opens. */
export function ask(text) {
  record(text ? "调用 send" : "调用 open", text);
  if (text) Daogou.send(text);
  else Daogou.open();
}

function bindControls() {
  for (const button of document.querySelectorAll("[data-open], [data-send]")) {
    button.addEventListener("click", () => ask(button.getAttribute("data-send") ?? undefined));
  }
  const search = /** @type {HTMLFormElement} */ (byId("search"));
  search.onsubmit = (event) => {
    event.preventDefault();
    ask(search.wish.value.trim());
    search.reset();
  };
  for (const option of ["color", "theme"]) {
    const control = /** @type {HTMLInputElement} */ (byId(option));
    control.oninput = () => Daogou.configure({ [option]: control.value });
  }
  byId("snippet").textContent = `<script src="${new URL("widget.js", location.href)}" defer></script>`;
}

/**
 * @param {string} what
 * @param {string} [detail]
 */
function record(what, detail) {
  const time = new Date().toLocaleTimeString("zh-CN");
  byId("events").prepend(h("li", {}, h("time", {}, time), h("b", {}, what), h("span", {}, detail)));
}
