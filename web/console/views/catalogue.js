import { h } from "../../widget/dom.js";
import { api, download } from "../api.js";
import { icon } from "../icons.js";
import { button, card, empty, heading, live, notice, paged, searchBox, stat, table } from "../parts.js";
import { uploader } from "../upload.js";
import { figure } from "../wording.js";

/** @import {Item, Shelf} from "../types.js" */

export function catalogue() {
  const body = live(async () => {
    /** @type {Shelf} */
    const shelf = await api("catalogue");
    return [
      shelf.is_sample && notice("info", "现在用的是内置的示例商品。上传您自己的商品表，导购就会改用它。"),
      h(
        "div",
        { class: "stats" },
        stat("商品", figure(shelf.products)),
        stat("型号", figure(shelf.models)),
        stat("有价格", figure(shelf.priced)),
        stat("没有价格（不会推荐）", figure(shelf.products - shelf.priced)),
      ),
      uploader(shelf, () => body.refresh()),
      products(),
    ];
  });
  const exports = Object.entries({ xlsx: "导出 Excel", csv: "导出 CSV" }).map(([form, name]) =>
    button("", () => download("catalogue/export", { form }, `catalogue.${form}`), icon("download"), name),
  );
  return [heading("商品库", "导购只推荐这里的商品，说的每个数字也都出自这里。", ...exports), body.element];
}

function products() {
  const search = searchBox("搜索名称、品牌或编号", "", () => list.refresh());
  const list = live(async () => {
    const { element, body, row } = table(["名称", "编号", "品牌", "价格", "库存", "已知参数"]);
    /** @param {Item} item */
    const draw = ({ name, id, brand, price, stock, attributes }) =>
      row(
        h("strong", {}, name),
        id,
        brand ?? "—",
        price === null ? "—" : `¥${figure(price)}`,
        stock === null ? "—" : figure(stock),
        `${attributes} 项`,
      );
    const query = { search: search.value };
    const more = await paged(
      body,
      (rows) => api("catalogue/products", { query: { ...query, skip: rows.length } }),
      draw,
    );
    return more ? [element, more] : [empty("没有找到商品", "换个词试试。")];
  });
  return card("", h("header", { class: "spread" }, h("h2", {}, "现有商品"), search), list.element);
}
