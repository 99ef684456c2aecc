"""What every kind of table file is read into, and the limits on its size."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date, datetime, time
from typing import NamedTuple, TypeAlias

from daogou.errors import DaogouError

MAX_FILE_BYTES = 2 << 30
# A JSON document and a workbook are held in memory whole; the other forms are read line by line.
MAX_JSON_BYTES = 1 << 30
MAX_UNPACKED_BYTES = 2 << 30
MAX_WORKBOOK_CELLS = 60_000_000
MAX_ROWS = 1_000_000
MAX_COLUMNS = 1_000

# A spreadsheet runs text that starts like a formula, unless an apostrophe goes before it.
_FORMULA = re.compile(r"'*[=+\-@]")
_QUOTED_AS_FORMULA = re.compile(r'="([^"]*)"')

# Called now and then with the number of rows read so far.
OnRows: TypeAlias = Callable[[int], None]


class Row(NamedTuple):
    # As its author would look it up: a spreadsheet's row, a line of JSON Lines, a place in a JSON array.
    number: int
    cells: list[str]


@dataclass(frozen=True)
class Table:
    """Trimmed text cells. No row is empty or shorter than the header; a longer one has stray cells."""

    header: list[str]
    rows: list[Row]
    # How the file was read, for people: CSV（gb18030）.
    form: str


def collect(rows: Iterable[Row], source: str, on_rows: OnRows | None) -> list[Row]:
    """The rows that hold anything. Equal cells share one string, which is most of a catalogue."""
    kept: list[Row] = []
    shared: dict[str, str] = {}
    for row in rows:
        if not any(row.cells):
            continue
        check_shape(source, len(kept), len(row.cells))
        kept.append(Row(row.number, list(map(shared.setdefault, row.cells, row.cells))))
        if on_rows and len(kept) % 2000 == 0:
            on_rows(len(kept))
    return kept


def check_shape(source: str, rows: int, columns: int) -> None:
    if rows > MAX_ROWS:
        raise DaogouError(f"{source} 超过了 {MAX_ROWS:,} 行的上限")
    if columns > MAX_COLUMNS:
        raise DaogouError(f"{source} 超过了 {MAX_COLUMNS:,} 列的上限")


def check_size(what: str, size: int, limit: int) -> None:
    if size > limit:
        raise DaogouError(f"{what}有 {size / 2**20:,.0f} MB，超过了 {limit / 2**20:,.0f} MB 的上限")


def guard_formula(text: str) -> str:
    return f"'{text}" if _FORMULA.match(text) else text


def unguard_formula(text: str) -> str:
    if quoted := _QUOTED_AS_FORMULA.fullmatch(text):
        return quoted[1]
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def cell_text(value: object) -> str:
    """A typed cell as the text that a CSV file would hold."""
    match value:
        case str():
            return value.strip()
        case None:
            return ""
        case bool():
            return "是" if value else "否"
        case float():
            return str(int(value)) if value.is_integer() else f"{value:.15g}"
        case datetime() if value.time() == time():
            return value.date().isoformat()
        case date():
            return value.isoformat()
        case list():
            return "、".join(filter(None, map(cell_text, value)))
        case dict():
            return "，".join(f"{key}：{cell_text(item)}" for key, item in value.items())
    return str(value)
