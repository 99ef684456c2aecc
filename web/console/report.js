// The importer's report: the same that `daogou catalog import --dry-run` prints.

import { h } from "../widget/dom.js";
import { bar, options, table, tag } from "./parts.js";
import { figure, percent } from "./wording.js";

/** @import {Finding, Report} from "./types.js" */
/** @import {Tone} from "./parts.js" */
/** @typedef {(column: string, target: string) => void} Remap */

/** @type {Record<string, Tone>} */
const USES = { product: "good", attribute: "good", clue: "info", kept: "warn" };

/**
 * @param {Report} report
 * @param {Record<string, string>} targets
 * @param {Remap} remap
 */
export function reportParts(report, targets, remap) {
  const { form, rows, products, models, priced, unreleased } = report;
  const summary =
    `${form}，共 ${figure(rows)} 行：${figure(products)} 件商品，${figure(models)} 个型号，${figure(priced)} 件有价格` +
    (unreleased ? `，${figure(unreleased)} 件还没上市（暂不推荐）。` : "。");
  return [
    h("p", {}, summary),
    findings("bad", "跳过的行", report.skipped),
    findings("warn", "未导入的值", report.left_out),
    findings("info", "已导入、请留意的值", report.assumed),
    h("h3", {}, "每一列读成了什么"),
    columns(report, targets, remap),
  ];
}

/**
 * @param {Tone} tone
 * @param {string} title
 * @param {Finding[]} found
 */
function findings(tone, title, found) {
  const items = found.map(({ column, cause, count, places }) => {
    const rest = count > places.length && h("li", {}, `……另有 ${figure(count - places.length)} 处`);
    const listed = places.map(([row, text]) => h("li", {}, `第 ${row} 行：${text}`));
    const summary = h(
      "summary",
      {},
      column && h("strong", {}, `${column}：`),
      `${cause} `,
      tag(tone, `${figure(count)} 处`),
    );
    return h("details", { open: count <= 3 }, summary, h("ul", { class: "places muted" }, ...listed, rest));
  });
  return items.length > 0 && h("div", { class: "findings" }, h("h3", {}, title), ...items);
}

/**
 * @param {Report} report
 * @param {Record<string, string>} targets
 * @param {Remap} remap
 */
function columns(report, targets, remap) {
  const { element, body, row } = table(["文件里的列", "读成", "填写率", ""]);
  const rows = report.columns.map(({ header, use, became, filled }, at) => {
    // By position, since two columns may share a header.
    const onchange = () => remap(`第${at + 1}列`, select.value);
    const select = h(
      "select",
      { "aria-label": `把“${header}”改成`, onchange },
      ...options({ "": "改成…", ...targets }),
    );
    select.options[0].disabled = true;
    const share = filled / report.products;
    return row(
      h("strong", {}, header),
      tag(USES[use] ?? "", became),
      h("span", { class: "measure" }, bar(share), percent(share)),
      select,
    );
  });
  body.append(...rows);
  return element;
}
