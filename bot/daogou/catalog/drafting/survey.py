"""A first look at a file: each column's header taken apart, and the cells that it holds."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from daogou.catalog.drafting.lore import lore
from daogou.catalog.importing import Options, units
from daogou.catalog.importing.cells import MAX_CELL_LENGTH, page_cleaner, plain
from daogou.catalog.importing.headers import Headers, bare_header, header_key, with_units_in_header
from daogou.catalog.info import InfoTable, compiled
from daogou.files.grid import Table
from daogou.files.tables import read_table

# This many rows, spread over the file, show what a column holds.
_SAMPLE = 20_000
_BRACKETED = re.compile(r"(.+?) ?[(\[【](?:单位:?|in )?(.+)[)\]】]")
_BOUNDARY = re.compile(r"[_/ ]+|(?<=[\u4e00-\u9fff])(?=[a-zA-Z%万元])")


@dataclass(frozen=True, eq=False)
class Surveyed:
    header: str
    # The header less its unit, and that unit as it is written there.
    stem: str
    unit: str
    # The filled cells, as the importer's rules see them.
    cells: Counter[str]

    @property
    def name(self) -> str:
        """The form in which headers are looked up."""
        return header_key(self.stem)

    @property
    def subject(self) -> str:
        """The stem less any words that ask for a yes or a no: 自营 of 是否自营."""
        return compiled(lore().words.flag_marks).sub("", self.stem)

    @property
    def variety(self) -> float:
        """1 where no two cells are alike."""
        return len(self.cells) / self.cells.total()

    def share(self, test: Callable[[str], object]) -> float:
        return sum(count for cell, count in self.cells.items() if test(cell)) / self.cells.total()


@dataclass(frozen=True)
class Survey:
    table: Table
    rows: int
    # Those that hold anything, less any whose headers the importer could not tell apart.
    columns: list[Surveyed]
    # The patterns of text copied from a web page that the file has.
    page_text: list[str]


def survey(path: Path, options: Options) -> Survey:
    table = read_table(path, known=cache(_is_header), encoding=options.encoding, sheet=options.sheet)
    table = with_units_in_header(table)
    rows = [row.cells for row in table.rows[:: len(table.rows) // _SAMPLE + 1]]
    # A subheading or a note fills one cell, and a row with a stray delimiter is skipped on import.
    rows = [cells for cells in rows if len(cells) == len(table.header) and sum(map(bool, cells)) > 1]
    clean = page_cleaner(lore().words.page_text)
    columns: list[Surveyed] = []
    for column in _plain_headers().columns(table.header, {}):
        cells: Counter[str] = Counter()
        for cell, count in Counter(row[column.index] for row in rows).items():
            cells[plain(clean(cell[:MAX_CELL_LENGTH]))] += count
        del cells[""]
        if cells and header_key(column.header):
            columns.append(Surveyed(column.header, *_split(column.header), cells))
    some = {cell[:MAX_CELL_LENGTH] for cells in rows[:200] for cell in cells}
    page_text = [each for each in lore().words.page_text if any(map(compiled(each).search, some))]
    return Survey(table, len(rows), _distinct(columns), page_text)


def _distinct(columns: list[Surveyed]) -> list[Surveyed]:
    """Of columns under one header, the first if they are copies, and otherwise none."""
    groups: dict[str, list[Surveyed]] = {}
    for column in columns:
        groups.setdefault(header_key(column.header), []).append(column)
    return [first for first, *others in groups.values() if all(each.cells == first.cells for each in others)]


def usual_target(header: str) -> str:
    """What the importer makes of a header with no pack to go by: a role, KEEP or IGNORE."""
    return _plain_headers().target_of(header)


def unit_names(spelling: str) -> list[str]:
    """The units that a spelling may stand for, the likeliest first."""
    spelling = spelling.replace(" ", "")
    spellings = {name: (name, *unit.spellings) for name, unit in lore().units.items()}
    exact = [name for name, every in spellings.items() if spelling in every]
    loose = [name for name, every in spellings.items() if spelling.lower() in map(str.lower, every)]
    return list(dict.fromkeys(exact + loose))


def _is_unit(text: str) -> bool:
    bare = text.removeprefix("万")
    return bool(unit_names(bare)) or units.is_unit(text) or text.lower() in lore().words.ten_thousands


def _split(header: str) -> tuple[str, str]:
    text = bare_header(header)
    if header_key(text) in _usual_headers() and not _BRACKETED.fullmatch(text):
        return text, ""
    if match := _BRACKETED.fullmatch(text):
        # Brackets may hold a remark instead, as in 价格(含税).
        inside = match[2].strip()
        if _is_unit(inside) or re.fullmatch(lore().words.other_units, inside):
            return match[1], inside
    for boundary in _BOUNDARY.finditer(text):
        rest = text[boundary.end() :]
        for unit in (rest, re.sub(r"[_ ](per[_ ])?", "/", rest)):
            if boundary.start() and _is_unit(unit):
                return text[: boundary.start()], unit
    return text, ""


@cache
def _usual_headers() -> frozenset[str]:
    tables = [lore().columns, *(category.columns for category in lore().categories.values())]
    headers = (each for table in tables for key, usual in table.items() for each in usual.header_keys(key))
    return frozenset([*headers, *lore().words.names])


def _is_header(cell: str) -> bool:
    if len(cell) > 60:
        return False
    return header_key(_split(cell)[0]) in _usual_headers() or _plain_headers().knows(cell)


@cache
def _plain_headers() -> Headers:
    return Headers(InfoTable(attributes={}))
