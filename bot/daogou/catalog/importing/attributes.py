"""Every product's value of one attribute, from its own columns and then from clues."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

from daogou.catalog.importing.cells import Found, Misfit, plain
from daogou.catalog.importing.dates import DateOrder, DateReader
from daogou.catalog.importing.headers import Column
from daogou.catalog.importing.numbers import NumberReader
from daogou.catalog.importing.report import Findings
from daogou.catalog.importing.sheet import Sheet, rivals_error
from daogou.catalog.importing.values import CellReader, Outcome, Parser, WordReader
from daogou.catalog.info import Attribute, Clue, Reading
from daogou.catalog.product import Value


@dataclass(frozen=True)
class _Source:
    column: Column
    cells: list[str]
    # By distinct cell, since a catalogue repeats itself.
    outcomes: dict[str, Outcome]
    overrides: bool


class AttributeReader:
    def __init__(self, sheet: Sheet, date_order: DateOrder | None) -> None:
        self._sheet, self._date_order = sheet, date_order
        self.left_out = Findings()
        self.assumed = Findings()
        # By column index, the labels of the attributes that it was a clue to.
        self.clues: dict[int, list[str]] = {}

    def values(self, key: str, attribute: Attribute) -> Iterator[tuple[int, Value]]:
        """(place among the sheet's rows, value) wherever the value is known."""
        own = [self._source(column, attribute, attribute) for column in self._sheet.of(key)]
        self._check_agreement(own)
        sources = [each for each in own + list(self._clue_sources(attribute)) if any(each.outcomes.values())]
        sources.sort(key=lambda source: not source.overrides)
        # Rows with the same cells have the same answer.
        settled: dict[tuple[str, ...], tuple[Value | None, list[tuple[Findings, str, str, str]]]] = {}
        for place, cells in enumerate(zip(*(source.cells for source in sources), strict=True)):
            if cells not in settled:
                settled[cells] = self._settle(attribute, sources, cells)
            value, remarks = settled[cells]
            for findings, header, cause, cell in remarks:
                findings.add(header, cause, self._sheet.rows[place].number, cell)
            if value is not None:
                yield place, value

    def _clue_sources(self, attribute: Attribute) -> Iterator[_Source]:
        for clue in attribute.clues:
            for column in self._sheet.named(clue.columns):
                source = self._source(column, attribute, clue)
                labels = self.clues.setdefault(column.index, [])
                if any(source.outcomes.values()) and attribute.label not in labels:
                    labels.append(attribute.label)
                yield source

    def _source(self, column: Column, attribute: Attribute, reading: Reading) -> _Source:
        cells = self._sheet.cells(column)
        distinct = set(cells) - {""}
        parse: Parser = WordReader(attribute)
        if attribute.type == "number":
            parse = NumberReader(attribute, reading.pick, column.scale, distinct)
        elif attribute.type == "date":
            parse = DateReader(column.header, map(plain, distinct), self._date_order)
        read = CellReader(attribute, reading, parse)
        overrides = isinstance(reading, Clue) and reading.overrides
        return _Source(column, cells, {"": None} | {cell: read(cell) for cell in distinct}, overrides)

    def _check_agreement(self, own: list[_Source]) -> None:
        for first, second in combinations(own, 2):
            if first.column.rank != second.column.rank:
                continue
            for row, one, other in zip(self._sheet.rows, first.cells, second.cells, strict=True):
                left, right = first.outcomes[one], second.outcomes[other]
                if isinstance(left, Found) and isinstance(right, Found) and left.value != right.value:
                    raise rivals_error(first.column, second.column, f"（第 {row.number} 行：{one}、{other}）")

    def _settle(
        self, attribute: Attribute, sources: list[_Source], cells: tuple[str, ...]
    ) -> tuple[Value | None, list[tuple[Findings, str, str, str]]]:
        """The value that these cells give, and what to report about them."""
        outcomes = [
            (each.column.header, cell, each.outcomes[cell]) for each, cell in zip(sources, cells, strict=True)
        ]
        found = [(header, cell, outcome) for header, cell, outcome in outcomes if isinstance(outcome, Found)]
        remarks = [
            (self.left_out, header, outcome.cause, cell)
            for header, cell, outcome in outcomes
            if isinstance(outcome, Misfit) and not (outcome.undecided and found)
        ]
        if not found:
            return None, remarks
        if attribute.type == "list" and attribute.closed:
            named = {item for *_, each in found if isinstance(each.value, list) for item in each.value}
            return [value for value in attribute.values if value in named], remarks
        header, cell, best = min(found, key=lambda each: each[2].weak)
        if best.note:
            remarks.append((self.assumed, header, best.note, cell))
        by_name = [each.value for name, _, each in found if name == self._sheet.name.header]
        if attribute.type == "number" and by_name and by_name[0] != best.value:
            remarks.append((self.assumed, header, "与商品名称里写的不一致，以本列为准", cell))
        return best.value, remarks
