import { h } from "../../widget/dom.js";
import { api } from "../api.js";
import { bar, card, empty, heading, live, table, tag } from "../parts.js";
import { range, rangePicker } from "../range.js";
import { actName, figure, moment } from "../wording.js";

/** @import {Demand} from "../types.js" */

export function unmet() {
  const body = live(load);
  const purpose = "顾客想买、商品库里却没有的，按问过的会话数排序，可供进货参考。";
  return [heading("缺货需求", purpose, rangePicker(body.refresh)), body.element];
}

async function load() {
  /** @type {Demand[]} */
  const demands = await api("unmet", { query: { since: range().since } });
  if (!demands.length)
    return [card("", empty("这段时间没有缺货需求", "顾客要的商品或条件满足不了时，会记在这里。"))];
  const { element, body, row } = table(["顾客想要", "原因", "会话数", "最近一次", ""]);
  const rows = demands.map((demand) =>
    row(
      h("strong", {}, demand.wish),
      tag(demand.act === "not_stocked" ? "info" : "warn", actName(demand.act)),
      h(
        "span",
        { class: "measure" },
        bar(demand.conversations / demands[0].conversations),
        figure(demand.conversations),
      ),
      moment(demand.last_at),
      h("a", { href: `#/conversations/${demand.conversation}` }, "看一个会话"),
    ),
  );
  body.append(...rows);
  return [card("", element)];
}
