"""The catalogue in the pack's own columns, in forms that import again unchanged."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from typing import BinaryIO, Literal, TypeAlias

import orjson

from daogou.catalog.importing.headers import role_label
from daogou.catalog.info import Attribute, Role
from daogou.catalog.pack import Pack
from daogou.catalog.product import Product, Value
from daogou.files.grid import cell_text, guard_formula

Form: TypeAlias = Literal["jsonl", "csv", "xlsx"]

_ALWAYS: list[Role] = ["id", "name", "model"]
_OPTIONAL: list[Role] = ["url", "image", "stock"]


def write_catalogue(products: Sequence[Product], pack: Pack, form: Form, out: BinaryIO) -> None:
    if form == "jsonl":
        out.writelines(orjson.dumps(_record(product)) + b"\n" for product in products)
    elif form == "csv":
        write_csv(_rows(products, pack), out)
    else:
        _write_xlsx(_rows(products, pack), out)


def _record(product: Product) -> dict[str, object]:
    fields = {name: getattr(product, name) for name in (*_ALWAYS, "attributes", *_OPTIONAL)}
    return {name: value for name, value in fields.items() if value is not None}


def _rows(products: Sequence[Product], pack: Pack) -> Iterator[list[Value | None]]:
    """The header, then a row a product. A column that no product fills is left out."""
    roles = _ALWAYS + [
        role for role in _OPTIONAL if any(getattr(each, role) is not None for each in products)
    ]
    filled = dict.fromkeys(key for product in products for key in product.attributes)
    known = pack.info.attributes
    keys = [key for key in known if key in filled] + [key for key in filled if key not in known]
    yield [*map(role_label, roles), *(_header(known[key]) if key in known else key for key in keys)]
    for product in products:
        yield [*(getattr(product, role) for role in roles), *map(product.attributes.get, keys)]


def _header(attribute: Attribute) -> str:
    return f"{attribute.label}({attribute.unit})" if attribute.unit else attribute.label


def _is_number(value: Value | None) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def write_csv(rows: Iterable[Sequence[Value | None]], out: BinaryIO) -> None:
    # Without the byte-order mark, Excel reads UTF-8 as the local code page.
    text = io.TextIOWrapper(out, "utf-8-sig", newline="")
    csv.writer(text).writerows(
        [cell_text(value) if _is_number(value) else guard_formula(cell_text(value)) for value in row]
        for row in rows
    )
    text.detach()


def _write_xlsx(rows: Iterator[list[Value | None]], out: BinaryIO) -> None:
    # Imported late: every server loads this module, and few ever export a workbook.
    import xlsxwriter

    with xlsxwriter.Workbook(out, {"constant_memory": True, "use_zip64": True}) as book:
        sheet = book.add_worksheet("商品")
        sheet.freeze_panes(1, 2)
        sheet.set_column(0, 0, 14)
        sheet.set_column(1, 2, 32)
        for number, row in enumerate(rows):
            for place, value in enumerate(row):
                if _is_number(value):
                    sheet.write_number(number, place, value)
                elif value is not None:
                    sheet.write_string(number, place, cell_text(value))
