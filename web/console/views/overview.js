import { h } from "../../widget/dom.js";
import { api } from "../api.js";
import { chart } from "../chart.js";
import { bar, card, empty, heading, live, stat } from "../parts.js";
import { isHourly, range, rangePicker } from "../range.js";
import { actName, clock, day, figure, percent } from "../wording.js";

/** @import {Overview, Period} from "../types.js" */

export function overview() {
  const body = live(load);
  return [
    heading(
      "概览",
      "导购接待了多少顾客，促成了多少订单，又有多少回复让顾客不满意。",
      rangePicker(body.refresh),
    ),
    body.element,
  ];
}

async function load() {
  /** @type {Overview} */
  const { periods, earlier, acts } = await api("overview", { query: range() });
  if (!periods.some((period) => period.turns)) {
    return [
      card("", empty("这段时间还没有会话", "顾客和导购聊过之后，这里会显示会话、下单和问题率的走势。")),
    ];
  }
  return [
    totals(periods, earlier),
    h(
      "div",
      { class: "pair" },
      card("会话", countChart(periods, "conversations", "info", "个会话")),
      card("下单", countChart(periods, "orders", "good", "个会话下单")),
      card("问题率", rateChart(periods)),
      card("回复类型", actList(acts)),
    ),
  ];
}

/**
 * @param {Period[]} periods
 * @param {Period} earlier
 */
function totals(periods, earlier) {
  /** @param {keyof Period} name */
  const sum = (name) => periods.reduce((total, period) => total + period[name], 0);
  /**
   * @param {string} detail
   * @param {string} before
   */
  const note = (detail, before) => {
    const comparison = earlier.turns > 0 && h("span", {}, `${isHourly() ? "昨天" : "上一期"} ${before}`);
    return h("small", { class: "muted" }, h("span", {}, detail), comparison);
  };
  /** @param {"orders" | "handoffs"} name */
  const share = (name) => (sum("conversations") ? `占会话 ${percent(sum(name) / sum("conversations"))}` : "");
  const rate = percent(sum("problems") / sum("turns"));
  return h(
    "div",
    { class: "stats" },
    stat(
      "会话",
      figure(sum("conversations")),
      note(`共 ${figure(sum("turns"))} 轮`, figure(earlier.conversations)),
    ),
    stat("下单", figure(sum("orders")), note(share("orders"), figure(earlier.orders))),
    stat(
      "问题率",
      rate,
      note(`${figure(sum("problems"))} 条回复`, percent(earlier.problems / earlier.turns)),
    ),
    stat("转人工", figure(sum("handoffs")), note(share("handoffs"), figure(earlier.handoffs))),
  );
}

/** @param {Period} period */
const label = (period) => (isHourly() ? clock(period.start) : day(period.start).replace(/^\d+年/, ""));

/**
 * @param {Period[]} periods
 * @param {keyof Period} name
 * @param {string} tone
 * @param {string} unit
 */
function countChart(periods, name, tone, unit) {
  const points = periods.map((each) => ({
    label: label(each),
    value: each[name],
    detail: `${figure(each[name])} ${unit}`,
  }));
  return chart("bars", tone, points, figure);
}

/** @param {Period[]} periods */
function rateChart(periods) {
  const points = periods.map((each) => ({
    label: label(each),
    value: each.turns ? (100 * each.problems) / each.turns : null,
    detail: each.turns
      ? `${percent(each.problems / each.turns)}（${each.problems} / ${each.turns} 轮）`
      : "没有会话",
  }));
  return chart("line", "bad", points, (value) => `${value}%`);
}

/** @param {Record<string, number>} acts */
function actList(acts) {
  const ranked = Object.entries(acts).sort((one, other) => other[1] - one[1]);
  const rows = ranked.map(([act, count]) =>
    h("li", {}, h("span", {}, actName(act)), bar(count / ranked[0][1]), h("span", {}, figure(count))),
  );
  return h("ul", { class: "ranking" }, ...rows);
}
