"""Dates in any usual spelling, as ISO text no more exact than the cell."""

import re
from collections.abc import Iterable
from datetime import date, timedelta
from typing import Literal, TypeAlias

from daogou.catalog.importing.cells import Found, Misfit
from daogou.catalog.info import compiled
from daogou.errors import DaogouError

DateOrder: TypeAlias = Literal["dmy", "mdy", "ymd"]

EARLIEST_YEAR = 1950
YEARS_AHEAD = 5

_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
_MONTH = compiled(rf"(?<![a-z])({'|'.join(_MONTHS)})[a-z]*")
_NOISE = compiled(
    r"[ T]+(?:[上下]午 ?)?\d\d?:\d\d.*|(?:星期|周)[一二三四五六日天]|\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*"
    r"|预计|上市|发布|开售|发售|(?<=\d)(?:st|nd|rd|th)\b|[上中下]旬|[初底份()]|q[1-4]|第?[一二三四1-4]季度|[上下]半年|[春夏秋冬]季?"
)
_YEAR_FIRST = re.compile(r"(\d{4}|\d\d(?= ?年))(?:[-/.年, ]+(\d\d?)(?:[-/.月, ]+(\d\d?))?)?[年月日号. ]*")
_PACKED = re.compile(r"(\d{4})(\d\d)(\d\d)?")
_MONTH_YEAR = re.compile(r"(\d\d?)[-/.](\d{4})")
_UNORDERED = re.compile(r"(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)")
_EXCEL_DAY = re.compile(r"([2-5]\d{4})(?:\.\d+)?")
_EXCEL_EPOCH = date(1899, 12, 30)
_NUMERALS = str.maketrans("〇○零一二三四五六七八九", "000123456789")


class DateReader:
    """Reads one column. Its cells together tell whether 01/02/2024 is in January or February."""

    def __init__(self, header: str, cells: Iterable[str], order: DateOrder | None) -> None:
        self._latest_year = date.today().year + YEARS_AHEAD
        self._order = order or self._only_order(header, cells)

    def __call__(self, text: str) -> Found | Misfit:
        parts = _parts(_tidy(text), self._order)
        if not parts:
            return Misfit("不是日期")
        if not EARLIEST_YEAR <= parts[0] <= self._latest_year:
            return Misfit(f"年份不合理（应在 {EARLIEST_YEAR} 到 {self._latest_year} 之间）")
        if not self._exists(parts):
            return Misfit("没有这一天")
        return Found("-".join(f"{part:02}" for part in parts))

    def _exists(self, parts: list[int]) -> bool:
        try:
            return date(*[*parts, 1, 1][:3]).year <= self._latest_year
        except ValueError:
            return False

    def _only_order(self, header: str, cells: Iterable[str]) -> DateOrder:
        unordered = sorted(text for text in map(_tidy, cells) if _UNORDERED.fullmatch(text))
        orders: list[DateOrder] = ["dmy", "mdy", "ymd"]
        fits = {order: sum(self._exists(_parts(text, order)) for text in unordered) for order in orders}
        best = [order for order in orders if fits[order] == max(fits.values())]
        mixed = [text for text in unordered if not self._exists(_parts(text, best[0]))]
        for text in unordered:
            readings = [_parts(text, order) for order in (orders if text in mixed else best)]
            if any(self._exists(parts) and parts != _parts(text, best[0]) for parts in readings):
                raise DaogouError(
                    f"“{header}”列的“{text}”分不清年月日的顺序：请写成 2024-02-01 的形式，"
                    "或用 --date-order 指明（dmy 日月年、mdy 月日年、ymd 年月日）"
                )
        return best[0]


def _tidy(text: str) -> str:
    text = _NOISE.sub("", text).translate(_NUMERALS).removesuffix(".0")
    text = re.sub(r"(\d?)十(\d?)", lambda tens: (tens[1] or "1") + (tens[2] or "0"), text)
    return text.strip(" ,-")


def _parts(text: str, order: DateOrder) -> list[int]:
    """Year, month and day, as far as the text gives them."""
    if match := _YEAR_FIRST.fullmatch(text) or _PACKED.fullmatch(text):
        return [_year(match[1]), *(int(part) for part in match.groups()[1:] if part)]
    if match := _MONTH_YEAR.fullmatch(text):
        return [int(match[2]), int(match[1])]
    if match := _UNORDERED.fullmatch(text):
        named = dict(zip(order, match.groups(), strict=True))
        return [_year(named["y"]), int(named["m"]), int(named["d"])]
    if match := _EXCEL_DAY.fullmatch(text):
        return list((_EXCEL_EPOCH + timedelta(int(match[1]))).timetuple()[:3])
    return _with_month_name(text)


def _with_month_name(text: str) -> list[int]:
    name = _MONTH.search(text)
    figures = re.split(r"[-/., ]+", _MONTH.sub(" ", text, count=1).strip("-/., "))
    if not name or len(figures) > 2 or not all(re.fullmatch(r"\d\d?|\d{4}", each) for each in figures):
        return []
    if len(figures[0]) == 4:
        figures.reverse()
    *day, year = figures
    # Excel shows a month as Nov-25; "Nov 25" is a day with no year.
    if len(year) == 1 or (len(year) == 2 and not day and not re.search(r"[a-z]-\d", text, re.IGNORECASE)):
        return []
    return [_year(year), _MONTHS.index(name[1].casefold()) + 1, *map(int, day)]


def _year(digits: str) -> int:
    year = int(digits)
    return year if len(digits) > 2 else year + (2000 if year < 70 else 1900)
