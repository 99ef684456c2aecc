"""What a product has besides attributes: its id, links and stock."""

import hashlib
import re
from collections import Counter
from collections.abc import Callable, Iterator
from typing import TypeVar

from daogou.catalog.importing.cells import Found, Misfit, plain
from daogou.catalog.importing.numbers import NumberReader
from daogou.catalog.importing.report import Findings
from daogou.catalog.importing.sheet import Sheet
from daogou.catalog.info import Attribute, Role, compiled
from daogou.errors import DaogouError

T = TypeVar("T")

MAX_ID_LENGTH = 128
ROUNDED_BY_EXCEL = compiled(r"\d(\.\d+)?e\+\d+")
_LINK = compiled(r"(https?://|/)[^\s\\]{1,2000}")
_STOCK_WORDS = {
    **dict.fromkeys(["无", "无货", "缺货", "售罄", "否", "out of stock", "sold out", "no", "false"], 0),
    **dict.fromkeys(["有", "有货", "现货", "充足", "是", "in stock", "yes", "true"]),
}
_count = NumberReader(
    Attribute(label="库存", type="number", unit="件", units={"台": 1, "个": 1, "部": 1}), None, 1
)


def role_cells(sheet: Sheet, role: Role) -> list[str]:
    columns = sheet.of(role)
    return sheet.cells(columns[0]) if columns else [""] * len(sheet.rows)


def product_ids(sheet: Sheet) -> Iterator[str]:
    """The file's own ids. A product without one gets one from its name, which the next import repeats."""
    rows: dict[str, int] = {}
    namesakes: Counter[str] = Counter()
    for row, given, name in zip(sheet.rows, role_cells(sheet, "id"), role_cells(sheet, "name"), strict=True):
        # A tool that took the ids for numbers writes 12 as 12.0.
        given = re.sub(r"^(\d+)\.0$", r"\1", given)
        digest = "" if given else hashlib.sha256(name.encode()).hexdigest()[:12]
        namesakes[digest] += 1
        product_id = given or (digest if namesakes[digest] == 1 else f"{digest}-{namesakes[digest]}")
        if fault := _id_fault(product_id, rows.get(product_id)):
            raise DaogouError(
                f"第 {row.number} 行的编号“{product_id[:40]}”{fault}。"
                f"请改正，或用 --map {sheet.of('id')[0].header}=keep 改为按名称自动编号"
            )
        rows[product_id] = row.number
        yield product_id


def _id_fault(product_id: str, earlier_row: int | None) -> str:
    if ROUNDED_BY_EXCEL.fullmatch(product_id):
        return "被表格软件改成了科学计数法，后几位已经丢失"
    if len(product_id) > MAX_ID_LENGTH:
        return f"超过 {MAX_ID_LENGTH} 个字符"
    return f"与第 {earlier_row} 行重复，两行的内容却不同" if earlier_row else ""


def read_role(
    sheet: Sheet, role: Role, read: Callable[[str], T | Misfit], left_out: Findings
) -> list[T | None]:
    cells = role_cells(sheet, role)
    outcomes = {cell: read(cell) for cell in set(cells) if cell}
    header = "".join(column.header for column in sheet.of(role))
    values: list[T | None] = []
    for row, cell in zip(sheet.rows, cells, strict=True):
        outcome = outcomes.get(cell)
        if isinstance(outcome, Misfit):
            left_out.add(header, outcome.cause, row.number, cell)
        values.append(None if isinstance(outcome, Misfit) else outcome)
    return values


def link(cell: str) -> str | Misfit:
    first = re.split(r"[\s、,;|]+(?=https?://)", cell[:4000])[0].replace(" ", "%20")
    return first if _LINK.fullmatch(first) else Misfit("不是以 http://、https:// 或 / 开头的链接")


def stock(cell: str) -> int | Misfit | None:
    text = plain(cell[:100]).casefold()
    if text in _STOCK_WORDS:
        return _STOCK_WORDS[text]
    count = _count(text.rstrip("+"))
    if isinstance(count, Found) and isinstance(count.value, int) and count.value < 2**31:
        # An oversold product has none left.
        return max(count.value, 0)
    return Misfit("不是库存件数")
