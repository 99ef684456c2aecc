// Choosing a catalogue file, correcting how it is read, and importing it once the preview looks right.

import { h } from "../widget/dom.js";
import { api } from "./api.js";
import { icon } from "./icons.js";
import { button, card, field, live, notice, options, reason, toast } from "./parts.js";
import { reportParts } from "./report.js";
import { figure } from "./wording.js";

/** @import {Report, Shelf} from "./types.js" */
/** @typedef {{map: Map<string, string>, sheet?: string, encoding?: string, date_order?: string}} Choices */

const ENCODINGS = { "": "自动识别", "utf-8": "UTF-8", gb18030: "GBK", big5: "Big5", cp1252: "西欧" };
const DATE_ORDERS = { "": "自动识别", dmy: "日/月/年", mdy: "月/日/年", ymd: "年/月/日" };

/**
 * @param {Shelf} shelf
 * @param {() => void} imported
 */
export function uploader(shelf, imported) {
  const place = h("div", { class: "stack" });
  const limit = `${shelf.max_upload_bytes / 2 ** 20} MB`;
  const reset = () => place.replaceChildren(dropZone(limit, choose));
  /** @param {File} file */
  function choose(file) {
    if (file.size > shelf.max_upload_bytes)
      toast(`文件超过了 ${limit}，请用 daogou catalog import 命令导入。`);
    else place.replaceChildren(preview(file, shelf, imported, reset));
  }
  reset();
  return card("导入商品", place);
}

/**
 * The input covers the whole zone, so the browser itself handles a dropped file.
 * @param {string} limit
 * @param {(file: File) => void} choose
 */
function dropZone(limit, choose) {
  const input = h("input", { type: "file", onchange: () => input.files?.[0] && choose(input.files[0]) });
  const forms = h(
    "span",
    { class: "muted" },
    `Excel、CSV、TSV 或 JSON，最大 ${limit}。先预览，确认后才会导入。`,
  );
  return h(
    "label",
    { class: "drop" },
    icon("upload"),
    h("strong", {}, "选择商品表，或把它拖到这里"),
    forms,
    input,
  );
}

/**
 * @param {File} file
 * @param {Shelf} shelf
 * @param {() => void} imported
 * @param {() => void} cancel
 */
function preview(file, shelf, imported, cancel) {
  /** @type {Choices} */
  const choices = { map: new Map() };
  const body = live(async () => {
    const map = [...choices.map].map((pair) => pair.join("="));
    // The import sends this very query, so it reads the file as the preview did.
    const call = { method: "POST", file, query: { ...choices, map, name: file.name } };
    /** @type {Report | Error} */
    const report = await api("catalogue/preview", call).catch((error) => error);
    const settings = readingSettings(choices, shelf, () => body.refresh());
    if (report instanceof Error) {
      settings.open = true;
      return [notice("bad", reason(report)), settings];
    }
    const confirm = async () => {
      toast(`已导入 ${figure((await api("catalogue/import", call)).products)} 件商品，立即生效。`);
      imported();
    };
    const effect = `确认后，现有的 ${figure(shelf.products)} 件商品会全部换成文件里的 ${figure(report.products)} 件。`;
    return [
      notice("info", effect, button("primary", confirm, "确认导入")),
      ...reportParts(report, shelf.targets, remap),
      settings,
    ];
  });
  /**
   * @param {string} column
   * @param {string} target
   */
  function remap(column, target) {
    choices.map.set(column, target);
    body.refresh();
  }
  const title = h(
    "header",
    { class: "spread" },
    h("strong", {}, `预览：${file.name}`),
    button("", cancel, "换个文件"),
  );
  return h("div", { class: "stack" }, title, body.element);
}

/**
 * The command's options, under its names too, because the importer's messages use them.
 * @param {Choices} choices
 * @param {Shelf} shelf
 * @param {() => void} changed
 */
function readingSettings(choices, shelf, changed) {
  const sheet = h("input", { value: choices.sheet });
  const encoding = h("select", {}, ...options(ENCODINGS));
  const dates = h("select", {}, ...options(DATE_ORDERS));
  const column = h("input", { placeholder: "表头里的列名" });
  const target = h("select", {}, ...options(shelf.targets));
  [encoding.value, dates.value, target.value] = [choices.encoding ?? "", choices.date_order ?? "", "price"];
  function apply() {
    choices.sheet = sheet.value.trim() || undefined;
    choices.encoding = encoding.value || undefined;
    choices.date_order = dates.value || undefined;
    if (column.value.trim()) choices.map.set(column.value.trim(), target.value);
    changed();
  }
  const chosen = [...choices.map].map(([name, key]) =>
    button("", () => choices.map.delete(name) && changed(), `撤销：${name} → ${shelf.targets[key]}`),
  );
  const fields = h(
    "div",
    { class: "fields" },
    field("指定一列（--map）", column),
    field("把它当作", target),
    field("工作表（--sheet）", sheet),
    field("文字编码（--encoding）", encoding),
    field("日期顺序（--date-order）", dates),
  );
  const buttons = h("div", { class: "tools" }, button("", apply, "重新预览"), ...chosen);
  return h("details", {}, h("summary", {}, "读取设置"), h("div", { class: "stack" }, fields, buttons));
}
