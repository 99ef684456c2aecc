"""The figure in a cell, in the attribute's unit."""

import re
from collections.abc import Iterable

from daogou.catalog.importing.cells import Found, Misfit
from daogou.catalog.importing.units import FOREIGN_CURRENCIES, MULTIPLIERS, YUAN, conversions
from daogou.catalog.info import Attribute, compiled

_DIGITS = dict(zip("一二三四五六七八九十单两双", [*range(1, 11), 1, 2, 2], strict=True))
_NUMBER = (
    r"(?:\d{1,3}(?:[ ']\d{3})+(?:[.,]\d{1,2})?"  # 2 999
    r"|\d{1,3}(?:\.\d{3})+,\d{1,2}|\d{1,3}(?:\.\d{3}){2,}"  # 2.999,00
    r"|\d{1,3}(?:,\d{3})+(?:\.\d+)?"  # 2,999.00
    r"|\d{1,15}(?:\.\d+|,\d{1,2})?(?:e[+-]\d\d?)?|\.\d+)(?!\d)"
)
_TIMES = "|".join(MULTIPLIERS)
_AMOUNT = compiled(rf"({_NUMBER}) ?({_TIMES})?")
# Never the tail of another number, nor the 2千 of 1万2千.
_START = r"(?<![\d.万千百])(?<!\d,)"
_MONEY_SIGNS = ["¥", "rmb", "cny", "人民币", *FOREIGN_CURRENCIES, *sum(FOREIGN_CURRENCIES.values(), [])]  # noqa: RUF017
_SIGN = "|".join(map(re.escape, sorted(_MONEY_SIGNS, key=len, reverse=True)))
_LEADING_SIGN = compiled(rf"(?<![a-z])({_SIGN})\.? ?({_NUMBER} ?(?:{_TIMES})?)(?: ?元)?")
_HEDGE = compiled(r"^(?:大?约|≈|~|about|approx\.?) ?| ?(?:左右|起售?)$")
_PRICE_WORDS = compiled(r"[\s/、,;~-]|[到至起]|(?:售|现|原|参考|到手|官方)?价格?:?|\(含税\)")
_LAST_MARK = re.compile(r"\D*[\d.,]*\d([.,])\d\d?\D*")
_GROUPED_BY_POINT = re.compile(r"(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,eE]| ?万)")
_PICKS = {"first": "第一个", "min": "最小的", "max": "最大的"}


class NumberReader:
    """Reads one column. `scale` is the size of the unit that its header names, for bare figures."""

    def __init__(
        self, attribute: Attribute, pick: str | None, scale: float, cells: Iterable[str] = ()
    ) -> None:
        self._decimal_comma = _has_decimal_commas(cells)
        self._attribute, self._pick, self._scale = attribute, pick, scale
        self._sizes = conversions(attribute.unit, attribute.units)
        self._is_money = attribute.unit == YUAN
        units = "|".join(map(re.escape, sorted(self._sizes, key=len, reverse=True))) or "(?!)"
        # In 60/90/120Hz and 1.5-2kg, the last figure's unit is every figure's.
        run = rf"(?:{_NUMBER} ?(?:{_TIMES})? ?[-~/、到至] ?){{0,8}}{_NUMBER}"
        self._measured = compiled(rf"{_START}({run} ?(?:{_TIMES})??) ?({units})(?![a-z])")
        self._bare = compiled(rf"{run} ?(?:{_TIMES})?")
        self._spelt = compiled(rf"(?<![{''.join(_DIGITS)}百千万])([{''.join(_DIGITS)}])(?=个?(?:{units}))")

    def __call__(self, text: str) -> Found | Misfit:
        text = _HEDGE.sub("", text).replace("−", "-")
        by_comma = re.search(r"\d,\d" if self._decimal_comma else r"\d,\d\d?(?!\d)", text)
        if self._decimal_comma and re.fullmatch(r"\D*[\d.,]+\D*", text):
            text = re.sub(r"(?<=\d)[.,](?=\d)", lambda mark: "." if mark[0] == "," else "", text)
        sign = -1 if text.startswith("-") else 1
        figures = self._figures(text.removeprefix("-").removeprefix("+"))
        if isinstance(figures, Misfit):
            return figures
        figures[0] *= sign
        if len(set(figures)) == 1:
            note = "逗号按小数点理解" if by_comma else self._point_note(text, figures[0])
            return self._checked(figures[0], note)
        if self._pick is None:
            return Misfit("有几个不同的数，无法确定是哪个", undecided=True)
        chosen = {"first": figures[0], "min": min(figures), "max": max(figures)}[self._pick]
        return self._checked(chosen, f"有几个数，取了{_PICKS[self._pick]}")

    def _point_note(self, text: str, figure: float) -> str:
        """101.000 may be a hundred thousand, unless the attribute's bounds rule that out."""
        fits = not self._is_money and figure * 1000 <= (self._attribute.max or float("inf"))
        return "“.”按小数点理解，而不是千位分隔符" if fits and _GROUPED_BY_POINT.search(text) else ""

    def _figures(self, text: str) -> list[float] | Misfit:
        if self._is_money:
            text = _LEADING_SIGN.sub(r"\2\1 ", text).strip()
            if _GROUPED_BY_POINT.search(text) and self._scale == 1:
                return Misfit("分不清“.”是小数点还是千位分隔符")
        text = self._spelt.sub(lambda match: str(_DIGITS[match[1]]), text)
        text = re.sub(r"(?<=[^\d\s]),", ", ", text)
        measured = self._measured.findall(text)
        # 定金100元 and 满3000元减200 hold a sum of money, but not the price.
        if measured and not (self._is_money and _PRICE_WORDS.sub("", self._measured.sub("", text))):
            return [
                figure * self._sizes.get(unit.lower(), 1) for run, unit in measured for figure in _run(run)
            ]
        if self._bare.fullmatch(text) and not re.fullmatch(
            r"\d{4}[-/]\d\d?([-/]\d\d?)?|\d\d?([-/]\d+){2}", text
        ):
            scale = 1 if self._is_money and re.search(_TIMES, text) else self._scale
            return [figure * scale for figure in _run(text)]
        return self._refusal(text)

    def _refusal(self, text: str) -> Misfit:
        if self._is_money and any(each.lower() not in self._sizes for each in compiled(_SIGN).findall(text)):
            return Misfit("不是人民币")
        unit = self._attribute.unit
        return Misfit(f"不是以“{unit}”计的数" if unit else "不是数字")

    def _checked(self, figure: float, note: str) -> Found | Misfit:
        low, high, unit = self._attribute.min, self._attribute.max, self._attribute.unit
        figure = round(figure, 2 if self._is_money else 4)
        if low is not None and figure < low:
            return Misfit(f"低于合理范围（至少 {low:.12g}{unit}）")
        if high is not None and figure > high:
            return Misfit(f"超出合理范围（至多 {high:.12g}{unit}）")
        if not abs(figure) < 1e15 or (self._is_money and figure <= 0):
            return Misfit("不是合理的数")
        return Found(int(figure) if figure == int(figure) else figure, note)


def _has_decimal_commas(cells: Iterable[str]) -> bool:
    """Whether a column is written the European way throughout, so that its 2.999 is near three thousand."""
    marks = {match[1] for cell in cells if (match := _LAST_MARK.fullmatch(cell[:50]))}
    return marks == {","}


def _run(text: str) -> list[float]:
    """The figures of 1.2-1.5万, where the last one's multiplier also serves the smaller ones before it."""
    amounts = [(_number(number), MULTIPLIERS.get(times)) for number, times in _AMOUNT.findall(text)]
    last, shared = amounts[-1]
    return [figure * (times or (shared if shared and figure <= last else 1)) for figure, times in amounts]


def _number(text: str) -> float:
    text = text.replace(" ", "").replace("'", "")
    if re.search(r",\d{1,2}(?!\d)", text) or text.count(".") > 1:
        return float(text.replace(".", "").replace(",", "."))
    return float(text.replace(",", ""))
