"""A table whose columns have been given their meaning, read a column at a time."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

from daogou.catalog.importing.cells import page_cleaner
from daogou.catalog.importing.headers import IGNORE, KEEP, ROLE_HEADERS, Column, header_key
from daogou.catalog.importing.report import Findings
from daogou.catalog.info import InfoTable
from daogou.errors import DaogouError
from daogou.files.grid import Row

MAX_NAME_LENGTH = 200
_TOTALS = {"合计", "总计", "小计", "总和", "total", "subtotal", "grandtotal", "sum"}


class Sheet:
    """The rows that are products, and at most one column for each role."""

    def __init__(self, rows: list[Row], columns: list[Column], info: InfoTable) -> None:
        self.rows = rows
        self.skipped = Findings()
        self._clean = page_cleaner(info.page_text)
        self._cells: dict[int, list[str]] = {}
        self.columns = columns
        self._settle_roles()
        names = self.of("name")
        if not names:
            headers = "、".join(column.header for column in columns[:30])
            raise DaogouError(f"找不到填有商品名称的列，请用 --map 列名=name 指定。文件里的列有：{headers}")
        self.name = names[0]
        self.rows = list(self._product_rows(self.name))
        self._cells.clear()

    def of(self, target: str) -> list[Column]:
        """The columns of a role or an attribute that hold anything, best first."""
        columns = [each for each in self.columns if each.target == target and any(self.cells(each))]
        return sorted([each for each in columns if each.chosen] or columns, key=lambda each: each.rank)

    def named(self, names: list[str]) -> list[Column]:
        """The columns that a pack's rule names, by header or by what they became."""
        usable = [each for each in self.columns if not each.chosen]
        found = [
            column
            for name in names
            for column in self.of(name)
            + [each for each in usable if header_key(each.header) == header_key(name)]
        ]
        return list(dict.fromkeys(found))

    def cells(self, column: Column) -> list[str]:
        """A column's cells without page text."""
        if column.index not in self._cells:
            raw = [row.cells[column.index] for row in self.rows]
            cleaned = {cell: self._clean(cell) for cell in set(raw)}
            self._cells[column.index] = [cleaned[cell] for cell in raw]
        return self._cells[column.index]

    def _settle_roles(self) -> None:
        """A column that loses to a better one for its role, or to the user's choice, is the shop's own."""
        winners = {
            target: self.of(target) for target in {each.target for each in self.columns} - {KEEP, IGNORE}
        }
        for target, columns in winners.items():
            if target in ROLE_HEADERS:
                for first, second in combinations(columns, 2):
                    if first.rank == second.rank == columns[0].rank and self.cells(first) != self.cells(
                        second
                    ):
                        raise rivals_error(first, second, "")
                del columns[1:]
        for place, column in enumerate(self.columns):
            if (
                winners.get(column.target)
                and column not in winners[column.target]
                and any(self.cells(column))
            ):
                is_model = header_key(column.header) == "model" and not winners.get("model")
                self.columns[place] = replace(column, target="model" if is_model else KEEP)

    def _product_rows(self, name: Column) -> Iterator[Row]:
        seen: defaultdict[int, list[Row]] = defaultdict(list)
        for row, text in zip(self.rows, self.cells(name), strict=True):
            twins = seen[hash(tuple(row.cells))]
            if cause := self._fault(row, text, twins):
                self.skipped.add("", cause, row.number, text or "，".join(filter(None, row.cells)))
            else:
                twins.append(row)
                yield row

    def _fault(self, row: Row, name: str, twins: list[Row]) -> str:
        if len(row.cells) > len(self.columns):
            return "单元格比表头多，各列可能错位（含逗号的内容要加引号）"
        if not name:
            return "没有商品名称"
        if len(name) > MAX_NAME_LENGTH:
            return f"商品名称超过 {MAX_NAME_LENGTH} 个字"
        first = next(filter(None, row.cells))
        if {name.casefold().strip(":： "), first.casefold().strip(":： ")} & _TOTALS:
            return "是合计行"
        if len(self.columns) > 2 and row.cells[0] and not any(row.cells[1:]):
            return "只有第一格有内容，像是小标题或备注"
        return "与前面的一行完全相同" if any(twin.cells == row.cells for twin in twins) else ""


def rivals_error(first: Column, second: Column, where: str) -> DaogouError:
    return DaogouError(
        f"第{first.index + 1}列“{first.header}”和第{second.index + 1}列“{second.header}”说的是同一件事，"
        f"内容却不同{where}。请指定用哪一列，如 --map 第{first.index + 1}列={first.target}"
    )
