"""Figures beside their targets, as a Markdown table."""

import os
import platform
from collections.abc import Sequence
from dataclasses import dataclass, replace
from statistics import median


@dataclass(frozen=True)
class Row:
    measure: str
    figure: str
    target: str = ""
    # None where there is no target, or nothing to compare with.
    passed: bool | None = None


@dataclass(frozen=True)
class Target:
    """A bound on the ratio of two figures."""

    bound: float
    at_least: bool = False

    def __str__(self) -> str:
        return f"{'≥' if self.at_least else '≤'} {_times(self.bound)}"

    def row(self, measure: str, figure: float, base: float | None, unit: str) -> Row:
        if base is None:
            return Row(measure, f"{number(figure)} {unit}; no baseline", str(self))
        ratio = figure / base
        passed = ratio >= self.bound if self.at_least else ratio <= self.bound
        shown = f"{number(figure)} against {number(base)} {unit}: {_times(ratio)}"
        return Row(measure, shown, str(self), passed)

    def row_of_rounds(self, measure: str, figures: Sequence[float], bases: Sequence[float], unit: str) -> Row:
        """Judged by the round with the median ratio. The others show how noisy the machine is."""
        if not bases:
            return self.row(measure, median(figures), None, unit)
        rounds = sorted(zip(figures, bases, strict=True), key=lambda pair: pair[0] / pair[1])
        row = self.row(measure, *rounds[len(rounds) // 2], unit)
        lowest, highest = (_times(figure / base) for figure, base in (rounds[0], rounds[-1]))
        return replace(row, figure=f"{row.figure} ({lowest} to {highest})")


def number(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


def _times(ratio: float) -> str:
    return f"1/{number(1 / ratio)}" if 0 < ratio < 0.5 else f"{number(ratio)} ×"


def percentile(values: Sequence[float], percent: int) -> float:
    """By nearest rank."""
    return sorted(values)[(len(values) * percent - 1) // 100]


def print_report(rows: Sequence[Row], *, judged: bool) -> None:
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Measure | Target | Figure | Result |\n|---|---|---|---|")
    for row in rows:
        result = "" if row.passed is None or not judged else "pass" if row.passed else "MISS"
        print(f"| {row.measure} | {row.target} | {row.figure} | {result} |")
