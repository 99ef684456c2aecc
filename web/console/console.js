// The console's frame: signing in, the navigation, and which view the address shows.

import { h } from "../widget/dom.js";
import { icon as widgetIcon } from "../widget/icons.js";
import { api, events, hasKey, keepKey, lock } from "./api.js";
import { icon } from "./icons.js";
import { button, field, reason } from "./parts.js";
import { catalogue } from "./views/catalogue.js";
import { conversations } from "./views/conversations.js";
import { overview } from "./views/overview.js";
import { problems } from "./views/problems.js";
import { unmet } from "./views/unmet.js";
import { words } from "./views/words.js";

/** @import {IconName} from "./icons.js" */
/** @import {Shop} from "./types.js" */

/** @type {{key: IconName, name: string, draw: (path: string[], query: URLSearchParams) => Node[]}[]} */
const VIEWS = [
  { key: "overview", name: "概览", draw: overview },
  { key: "problems", name: "问题回复", draw: problems },
  { key: "conversations", name: "会话", draw: conversations },
  { key: "unmet", name: "缺货需求", draw: unmet },
  { key: "words", name: "生词", draw: words },
  { key: "catalogue", name: "商品库", draw: catalogue },
];

const app = /** @type {HTMLElement} */ (document.getElementById("app"));
const main = h("main", { class: "stack" });
const shopName = h("small");
const pending = h("span", { class: "badge" });
const links = VIEWS.map(({ key, name }) =>
  h("a", { href: `#/${key}` }, icon(key), h("span", {}, name), key === "problems" && pending),
);

/** @param {Node} [subtitle] */
function brand(subtitle) {
  const name = h("div", {}, h("strong", {}, "导购控制台"), subtitle);
  return h("div", { class: "brand" }, h("span", { class: "logo" }, widgetIcon("guide")), name);
}

function showView() {
  if (!hasKey()) return;
  const [path, query] = location.hash.slice("#/".length).split("?");
  const [key, ...rest] = path.split("/");
  const view = VIEWS.find((each) => each.key === key) ?? VIEWS[0];
  for (const link of links) link.ariaCurrent = link.hash === `#/${view.key}` ? "page" : null;
  document.title = `${view.name} · 导购控制台`;
  document.querySelector("dialog")?.close();
  main.replaceChildren(...view.draw(rest, new URLSearchParams(query)));
  scrollTo(0, 0);
  refreshFrame();
}

async function refreshFrame() {
  // A failure shows in the view, which asks the same server.
  /** @type {Shop | null} */
  const shop = await api("shop").catch(() => null);
  if (!shop) return;
  shopName.textContent = shop.name;
  pending.textContent = shop.reviews.pending > 99 ? "99+" : String(shop.reviews.pending || "");
}

function showFrame() {
  const navigation = h("nav", { "aria-label": "控制台" }, ...links);
  const side = h(
    "aside",
    {},
    brand(shopName),
    navigation,
    button("quiet leave", lock, icon("leave"), "退出"),
  );
  app.replaceChildren(h("div", { class: "frame" }, side, main));
  showView();
}

function showSignIn() {
  if (app.querySelector(".sign-in")) return;
  const key = h("input", { type: "password", required: true, autocomplete: "current-password" });
  const fault = h("p", { class: "fault", role: "alert" });
  /** @param {Event} event */
  async function onsubmit(event) {
    event.preventDefault();
    try {
      // A header can carry nothing else.
      if (!/^[ -~]+$/.test(key.value.trim())) throw new Error("密钥不正确。");
      keepKey(key.value.trim());
      await api("shop");
      showFrame();
    } catch (error) {
      lock();
      fault.textContent = reason(error);
    }
  }
  const hint = h("p", { class: "muted" }, "服务第一次启动时会生成密钥，并在终端里说明它存放在哪个文件。");
  const enter = h("button", { class: "button primary" }, "登录");
  document.querySelector("dialog")?.close();
  app.replaceChildren(
    h("form", { class: "card stack sign-in", onsubmit }, brand(), field("密钥", key), fault, enter, hint),
  );
  key.focus();
}

addEventListener("hashchange", showView);
events.addEventListener("locked", showSignIn);
events.addEventListener("ruled", refreshFrame);
if (hasKey()) showFrame();
else showSignIn();
