"""A header and numbered rows from CSV, TSV, xlsx, xls, JSON or JSON Lines, told apart by content."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from statistics import median_low
from typing import BinaryIO, TypeAlias

from daogou.errors import DaogouError
from daogou.files import grid
from daogou.files.decoding import decode_lines, detect_encoding, open_bytes
from daogou.files.grid import OnRows, Row, Table
from daogou.files.records import read_records
from daogou.files.workbooks import is_workbook, read_sheets

# Whether a cell is a header that the caller understands.
Known: TypeAlias = Callable[[str], bool]

_DELIMITERS = {"\t": "TSV", ",": "CSV", ";": "CSV，分号分隔", "|": "CSV，竖线分隔", "，": "CSV，全角逗号分隔"}
_OPENING_ROWS = 50
_GUARDS = {"'", "="}
_JSON = re.compile(r'\s*(\{\s*("|\}|$)|\[\s*([\[{"\]]|\d+\s*[,\]]\s*(\d|$)|$))')


def read_table(
    path: Path,
    *,
    source: str | None = None,
    known: Known | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    on_rows: OnRows | None = None,
) -> Table:
    """Read a table file. `known` helps to find the header and the sheet; errors call the file `source`."""
    source = source or str(path)
    known = known or (lambda _: False)
    with open_bytes(path) as file:
        size = file.seek(0, io.SEEK_END)
        grid.check_size(f"{source} ", size, grid.MAX_FILE_BYTES)
        file.seek(0)
        if is_workbook(file.read(8)):
            table = _only_sheet(read_sheets(file, source, sheet, on_rows), source, known)
        else:
            _check_line_count(file, source)
            encoding = encoding or detect_encoding(file, source)
            table = _from_text(decode_lines(file, source, encoding), size, source, known, on_rows)
            table = Table(table.header, table.rows, f"{table.form}，{encoding} 编码")
    if not table.rows:
        raise DaogouError(f"{source} 里没有数据行")
    return table


def _check_line_count(file: BinaryIO, source: str) -> None:
    """Refuse far too many rows before parsing any. Lines are rows only where no cell is quoted."""
    file.seek(0)
    lines = 0
    while (chunk := file.read(1 << 20)) and b'"' not in chunk:
        lines += chunk.count(b"\n")
        grid.check_shape(source, lines - _OPENING_ROWS, 0)


def _from_text(lines: Iterator[str], size: int, source: str, known: Known, on_rows: OnRows | None) -> Table:
    opening = list(islice(lines, 4 * _OPENING_ROWS))
    first = next((line for line in opening if line.strip()), "")
    if _JSON.match(first):
        return read_records(chain(opening, lines), size, source, on_rows)
    if re.match(r"\s*(```|//|/\*|#)", first) and any(map(_JSON.match, opening[:5])):
        raise DaogouError(f"{source} 的 JSON 前面有注释或 ``` 标记，请删去")
    if re.match(r"\s*<(!doctype|\?xml|html|table)", first, re.IGNORECASE):
        raise DaogouError(f"{source} 其实是网页或 XML，请用 Excel 打开后另存为 xlsx 或 CSV")
    delimiter = max(_DELIMITERS, key=lambda each: _fit(opening, each, known))
    rows = grid.collect(_split(chain(opening, lines), delimiter, source), source, on_rows)
    return _headed(rows, _DELIMITERS[delimiter], known)


def _fit(opening: list[str], delimiter: str, known: Known) -> tuple[int, int, int]:
    """The right delimiter uncovers headers, and gives many rows of one width."""
    try:
        rows = list(islice(csv.reader(opening, delimiter=delimiter), _OPENING_ROWS))
    except csv.Error:
        return 0, 0, 0
    widths = Counter(len(row) for row in rows if len(row) > 1)
    width, count = max(widths.items(), key=lambda item: (item[1], item[0]), default=(0, 0))
    return max((sum(map(known, row)) for row in rows if len(row) > 1), default=0), count, width


def _split(lines: Iterable[str], delimiter: str, source: str) -> Iterator[Row]:
    number = 0
    # Without `strict`, a quote that is never closed would swallow the rest of the file.
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        for number, cells in enumerate(reader, 1):
            texts = map(str.strip, cells)
            yield Row(number, [grid.unguard_formula(text) if text[:1] in _GUARDS else text for text in texts])
    except csv.Error as error:
        raise DaogouError(f"{source} 第 {number + 1} 行的引号没有配对，或者单元格过长") from error


def _only_sheet(sheets: dict[str, list[Row]], source: str, known: Known) -> Table:
    tables = {name: _headed(rows, f"Excel 工作表“{name}”", known) for name, rows in sheets.items()}
    filled = {name: table for name, table in tables.items() if table.rows and len(table.header) > 1}
    likely = {name: table for name, table in filled.items() if sum(map(known, table.header)) > 1} or filled
    if len(likely) > 1:
        raise DaogouError(f"{source} 里有几张工作表（{'、'.join(likely)}），请只保留一张，或用 --sheet 指定")
    return next(iter((likely or tables).values()), Table([], [], "Excel"))


def _headed(rows: list[Row], form: str, known: Known) -> Table:
    if not rows:
        return Table([], [], form)
    start = _header_index(rows[:_OPENING_ROWS], known)
    header = rows[start].cells
    body = [row for row in rows[start + 1 :] if row.cells != header]
    # A few rows that are longer than the rest have a stray delimiter, even if their last cells are empty.
    usual = max(len(header), median_low([len(row.cells) for row in body] or [0]))
    for row in body:
        if len(row.cells) <= usual and not any(row.cells[len(header) :]):
            row.cells[len(header) :] = [""] * (len(header) - len(row.cells))
    return Table(header, body, form)


def _header_index(rows: list[Row], known: Known) -> int:
    """The first row with the most known headers, or else the first that is wider than a title."""
    hits = [sum(map(known, set(row.cells))) for row in rows]
    if max(hits) > 1:
        return hits.index(max(hits))
    widths = [sum(map(bool, row.cells)) for row in rows]
    return next(index for index, width in enumerate(widths) if width > 0.6 * max(widths))
