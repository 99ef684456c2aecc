"""Checks the numeral reader against the Chinese cases of Microsoft's Recognizers-Text.

Usage: python benchmarks/numerals.py DIRECTORY [--misses]

A case is right when the values read are those expected, in order. Cases that need something the reader
leaves out on purpose are told by their text alone, and counted apart.
"""

import argparse
import json
import math
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from daogou.text.normalise import normalise
from daogou.text.numerals import find_numerals

NUMERALS = "零一二两三四五六七八九十百千万亿"
OUT_OF_SCOPE = {
    "fractions and percentages": r"分 ?之|[0-9]/[0-9]|百分点|半",
    "negative numbers": r"负(?!荷)|(?<![0-9 ])-[0-9]|(?<![0-9]) -[0-9]",
    "powers and exponents": r"\^|[0-9]e[-+]?[0-9]",
    "spaces inside a number": rf"[{NUMERALS},] [0-9{NUMERALS}多余几点]|[0-9] [十百千]",
    "dozens, 兆 and 万万": r"[一二两三四五六七八九十0-9]打|兆|万万",
    "no digit before the point": r"(?<![0-9])\.[0-9]",
}
# Comparisons (大于, 以上) are the grammar's work, so of a range only the figures at its ends are checked.
MODELS = ["NumberModel", "OrdinalModel", "CurrencyModel", "NumberRangeModel"]


def expected_values(case: dict) -> list[float]:
    values = [str((result.get("Resolution") or {}).get("value") or "") for result in case["Results"]]
    ends = [end for value in values for end in (value[1:-1].split(",") if value[:1] in "([" else [value])]
    return [float(end.replace(",", "")) for end in ends if end]


def read_values(text: str) -> Iterator[float]:
    for numeral in find_numerals(text):
        yield numeral.low
        if numeral.kind == "range":
            yield numeral.high


def is_right(model: str, read: list[float], expected: list[float]) -> bool:
    if model == "CurrencyModel":  # Only sums of money are labelled, so other numbers may be read too.
        return all(any(math.isclose(value, other) for other in read) for value in expected)
    if model == "NumberRangeModel":
        read, expected = sorted(set(read)), sorted(set(expected))
    return len(read) == len(expected) and all(map(math.isclose, read, expected))


def report(path: Path, show_misses: bool) -> None:
    cases = json.loads(path.read_text(encoding="utf-8-sig"))
    right: Counter[str] = Counter()
    total: Counter[str] = Counter()
    for case in cases:
        text = normalise(case["Input"])
        group = next((name for name, sign in OUT_OF_SCOPE.items() if re.search(sign, text)), "in scope")
        read, expected = list(read_values(text)), expected_values(case)
        passed = is_right(path.stem, read, expected)
        total[group] += 1
        right[group] += passed
        if show_misses and not passed and group == "in scope":
            print(f"  miss: {text}: read {read}, expected {expected}")
    print(f"{path.stem}: {right.total()}/{len(cases)}")
    for group, count in total.most_common():
        print(f"  {group}: {right[group]}/{count}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("directory", type=Path, help="holds NumberModel.json and its siblings")
    parser.add_argument("--misses", action="store_true", help="list the in-scope misses")
    arguments = parser.parse_args()
    for name in MODELS:
        report(arguments.directory / f"{name}.json", arguments.misses)
