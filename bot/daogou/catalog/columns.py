"""One attribute of every product, as an array."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from daogou.catalog.constraint import Constraint
from daogou.catalog.product import Value
from daogou.text.normalise import fold

Numbers: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]
Rows: TypeAlias = NDArray[np.intp]


class NumberColumn:
    """Numbers, or flags as 1 and 0. Unknown is NaN."""

    def __init__(self, cells: Sequence[Value | None]) -> None:
        self.values: Numbers = np.array(
            [cell if isinstance(cell, (int, float)) else np.nan for cell in cells], dtype=np.float64
        )

    def meets(self, constraint: Constraint) -> Mask:
        if constraint.flag is not None:
            present: Mask = self.values == 1
            return present if constraint.flag else ~present
        low = -np.inf if constraint.min is None else constraint.min
        high = np.inf if constraint.max is None else constraint.max
        return (self.values >= low) & (self.values <= high)


class TextColumn:
    """Named values, lists of them and dates. Each distinct cell is examined once."""

    def __init__(self, cells: Sequence[Value | None]) -> None:
        codes: dict[tuple[str, ...], int] = {(): 0}
        self.codes: Rows = np.array(
            [0 if cell is None else codes.setdefault(texts_of(cell), len(codes)) for cell in cells],
            dtype=np.intp,
        )
        self.distinct = list(codes)

    @cached_property
    def _folded(self) -> list[str]:
        """One line a value, so that an entry cannot match across two. Most columns are never searched."""
        return ["\n".join(map(fold, cell)) for cell in self.distinct]

    def meets(self, constraint: Constraint) -> Mask:
        verdicts = ~self._containing(constraint.none_of)
        if constraint.any_of:
            verdicts &= self._containing(constraint.any_of)
        return verdicts[self.codes]

    def _containing(self, entries: Sequence[str]) -> Mask:
        """Which of the distinct cells contain any of the entries."""
        found = np.zeros(len(self.distinct), dtype=np.bool_)
        for entry in map(fold, entries):
            found[[code for code, cell in enumerate(self._folded) if entry in cell]] = True
        return found

    def tiers(self, scores: Mapping[str, float]) -> Numbers:
        """Each row's score by the longest of the names that its value contains."""
        names = sorted(((fold(name), score) for name, score in scores.items()), key=lambda n: -len(n[0]))
        found = [next((score for name, score in names if name in cell), np.nan) for cell in self._folded]
        return np.array(found, dtype=np.float64)[self.codes]

    def years(self) -> Numbers:
        """ISO dates as fractional years."""
        found = [_year(cell[0]) if cell else np.nan for cell in self.distinct]
        return np.array(found, dtype=np.float64)[self.codes]


def texts_of(cell: Value | None) -> tuple[str, ...]:
    if cell is None:
        return ()
    return tuple(cell) if isinstance(cell, list) else (str(cell),)


def _year(date: str) -> float:
    year, month, day = [*date.split("-"), "1", "1"][:3]
    if not (year + month + day).isdecimal():
        return np.nan
    return int(year) + (int(month) - 1) / 12 + (int(day) - 1) / 366
