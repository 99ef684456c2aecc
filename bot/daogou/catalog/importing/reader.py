"""The steps of an import, from a file to products and a report. Nothing here writes anything."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from pathlib import Path

from daogou.catalog.importing import identity, units
from daogou.catalog.importing.attributes import AttributeReader
from daogou.catalog.importing.cells import Misfit, plain
from daogou.catalog.importing.dates import DateOrder
from daogou.catalog.importing.headers import (
    IGNORE,
    KEEP,
    ROLE_HEADERS,
    Column,
    Headers,
    role_label,
    with_units_in_header,
)
from daogou.catalog.importing.names import Namer, one_spelling
from daogou.catalog.importing.report import ColumnReport, Finding, Report
from daogou.catalog.importing.sheet import Sheet
from daogou.catalog.importing.values import shortened
from daogou.catalog.info import InfoTable, compiled
from daogou.catalog.pack import Pack
from daogou.catalog.product import BRAND, PRICE, RELEASED, Product, Value
from daogou.errors import DaogouError
from daogou.files.tables import read_table

MAX_KEPT_LENGTH = 200


@dataclass(frozen=True)
class Options:
    """What the user says about a file, where it does not speak for itself."""

    # By header: an attribute's key or label, a role such as `name`, `keep` or `ignore`.
    mapping: Mapping[str, str] = field(default_factory=dict)
    sheet: str | None = None
    encoding: str | None = None
    date_order: DateOrder | None = None
    # What messages call the file, where its path would mean nothing to the user.
    source: str | None = None


@dataclass(frozen=True)
class ImportResult:
    products: list[Product]
    report: Report


def read_catalogue(
    path: Path,
    pack: Pack,
    options: Options | None = None,
    progress: Callable[[str], None] = lambda _: None,
) -> ImportResult:
    """Read a catalogue, or raise DaogouError. `progress` hears what is being done, in words for the user."""
    options = options or Options()
    headers = Headers(pack.info)
    table = read_table(
        path,
        source=options.source,
        known=cache(lambda cell: cell in options.mapping or headers.knows(cell)),
        encoding=options.encoding,
        sheet=options.sheet,
        on_rows=lambda rows: progress(f"已读取 {rows:,} 行"),
    )
    table = headers.with_name_column(with_units_in_header(table), options.mapping)
    sheet = Sheet(table.rows, headers.columns(table.header, options.mapping), pack.info)
    reading = _Import(sheet, pack.info, options.date_order)
    products = reading.products(progress)
    report = reading.report(table.form, len(table.rows), products)
    if not report.priced:
        raise DaogouError(_why_unpriced(report))
    return ImportResult(products, report)


class _Import:
    def __init__(self, sheet: Sheet, info: InfoTable, date_order: DateOrder | None) -> None:
        self._sheet, self._info = sheet, info
        self._reader = AttributeReader(sheet, date_order)
        self._attributes: list[dict[str, Value]] = [{} for _ in sheet.rows]

    def products(self, progress: Callable[[str], None]) -> list[Product]:
        sheet, left_out = self._sheet, self._reader.left_out
        ids = list(identity.product_ids(sheet))
        for done, (key, attribute) in enumerate(self._info.attributes.items(), 1):
            progress(f"正在解析属性 {done}/{len(self._info.attributes)}")
            for place, value in self._reader.values(key, attribute):
                self._attributes[place][key] = value
        self._drop_foreign_prices()
        self._keep_own_columns()
        self._point_out_strangers()
        progress("正在归并型号")
        fields = zip(
            ids,
            (re.sub(r"\s*[\t\n]\s*", " ", name) for name in identity.role_cells(sheet, "name")),
            self._models(),
            self._attributes,
            identity.read_role(sheet, "url", identity.link, left_out),
            identity.read_role(sheet, "image", identity.link, left_out),
            identity.read_role(sheet, "stock", identity.stock, left_out),
            strict=True,
        )
        return [Product(*each) for each in fields]

    def _drop_foreign_prices(self) -> None:
        yuan = units.conversions(units.YUAN, {})

        def check(cell: str) -> bool | Misfit:
            return plain(cell).lower() in yuan or Misfit("不是人民币，价格未导入")

        accepted = identity.read_role(self._sheet, "currency", check, self._reader.left_out)
        cells = identity.role_cells(self._sheet, "currency")
        for attributes, cell, is_yuan in zip(self._attributes, cells, accepted, strict=True):
            if cell and not is_yuan:
                attributes.pop(PRICE, None)

    def _keep_own_columns(self) -> None:
        taken: set[str] = set()
        headers = Headers(self._info)
        for column in filter(self._is_kept, self._sheet.columns):
            # Under an attribute's name, it would pass for that attribute in replies and in an export.
            clashes = column.header in taken or headers.target_of(column.header) in self._info.attributes
            key = f"{column.header}（第{column.index + 1}列）" if clashes else column.header
            taken.add(key)
            cells = zip(self._sheet.rows, self._attributes, self._sheet.cells(column), strict=True)
            for row, attributes, cell in cells:
                if len(cell) > MAX_KEPT_LENGTH:
                    cut = shortened(cell, MAX_KEPT_LENGTH)
                    self._reader.assumed.add(column.header, cut.note, row.number, cell)
                    attributes[key] = cut.value
                elif cell:
                    attributes[key] = cell

    def _point_out_strangers(self) -> None:
        if self._info.names.strangers is None:
            return
        sheet, stranger = self._sheet, compiled(self._info.names.strangers)
        for row, name in zip(sheet.rows, sheet.cells(sheet.name), strict=True):
            if stranger.search(name):
                self._reader.assumed.add(sheet.name.header, "看名称像是别的品类", row.number, name)

    def _is_kept(self, column: Column) -> bool:
        is_evidence = column.index in self._reader.clues or column.header in self._info.names.fallback
        return column.target == KEEP and (column.chosen or not is_evidence)

    def _models(self) -> list[str]:
        """Each product's model. Its name may correct its brand on the way."""
        sheet, namer = self._sheet, Namer(self._info)
        names, given = identity.role_cells(sheet, "name"), identity.role_cells(sheet, "model")
        fallbacks = [sheet.cells(column) for column in sheet.named(self._info.names.fallback)]
        models = []
        for place, attributes in enumerate(self._attributes):
            listed = attributes.get(BRAND)
            brand = namer.brand(names[place], listed if isinstance(listed, str) else None)
            if brand:
                attributes[BRAND] = brand
            fallback = next((cells[place][:MAX_KEPT_LENGTH] for cells in fallbacks if cells[place]), "")
            models.append(namer.model(given[place][:MAX_KEPT_LENGTH] or names[place], brand, fallback))
        return one_spelling(models)

    def report(self, form: str, rows: int, products: list[Product]) -> Report:
        today = date.today().isoformat()
        return Report(
            form=form,
            rows=rows,
            products=len(products),
            models=len({product.model for product in products}),
            priced=sum(PRICE in product.attributes for product in products),
            unreleased=sum(str(product.attributes.get(RELEASED, "")) > today for product in products),
            columns=[self._column_report(column) for column in self._sheet.columns],
            skipped=self._sheet.skipped.listed(),
            left_out=self._reader.left_out.listed(),
            assumed=self._reader.assumed.listed(),
        )

    def _column_report(self, column: Column) -> ColumnReport:
        header, target = column.header, column.target
        labels = self._reader.clues.get(column.index)
        if target == IGNORE and not labels:
            return ColumnReport(
                header, "ignored", "", "忽略", sum(bool(row.cells[column.index]) for row in self._sheet.rows)
            )
        filled = sum(map(bool, self._sheet.cells(column)))
        if not filled:
            return ColumnReport(header, "empty", "", "空列", 0)
        if attribute := self._info.attributes.get(target):
            return ColumnReport(header, "attribute", target, attribute.label, filled)
        if role := next((role for role in ROLE_HEADERS if role == target), None):
            return ColumnReport(header, "product", role, role_label(role), filled)
        if self._is_kept(column):
            return ColumnReport(header, "kept", "", "原样保留", filled)
        return ColumnReport(header, "clue", "", f"用于推断{'、'.join(labels or ['其他属性'])}", filled)


def _why_unpriced(report: Report) -> str:
    def example(finding: Finding) -> str:
        return f"第 {finding.places[0].row} 行“{finding.places[0].text}”{finding.cause}"

    if not report.products:
        return f"没有一行能导入：{'；'.join(map(example, report.skipped))}"
    headers = [column.header for column in report.columns if column.key in (PRICE, "currency")]
    causes = [f"“{each.column}”列{example(each)}" for each in report.left_out if each.column in headers]
    if causes:
        return f"没有一件商品有可用的价格，未导入：{'；'.join(causes)}"
    filled = "、".join(column.header for column in report.columns[:30] if column.filled)
    return f"找不到填有人民币价格的列，未导入。请用 --map 列名=price 指定。有内容的列有：{filled}"
