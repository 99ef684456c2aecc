"""Reads one figure made of digits and place words: 2,999, 两千五, 3k5, 1.2万, 十五六万."""

import re
from typing import NamedTuple

# Longer runs of digits are serial numbers. They read as this, so that nothing overflows.
LARGEST = 1e18
PLACES = {"十": 10, "拾": 10, "百": 100, "佰": 100, "千": 1000, "仟": 1000, "k": 1000}
PLACES |= {"万": 10**4, "w": 10**4, "亿": 10**8}

_DIGITS = {
    char: value
    for value, chars in enumerate(
        ["零〇", "一壹幺", "二两贰俩", "三叁仨", "四肆", "五伍", "六陆", "七柒", "八捌", "九玖"]
    )
    for char in chars
}
_TO_ARABIC = str.maketrans({char: str(value) for char, value in _DIGITS.items()})
# A comma also parts the items of a list, so 500,800 and 8,256 are not taken for thousands.
_ARABIC = re.compile(
    r"(?:[1-9][0-9]{0,2}(?:,[0-9]{3}){2,5}|[1-9][0-9]?,(?!128|256|512)[0-9]{3}|[1-9][0-9]{2},000)"
    r"(?![0-9])(?:\.[0-9]+)?|[0-9]+(?:[.点][0-9]+)?"
)
_NEIGHBOURS = re.compile(
    r"一、?[二两]|[二两]、?三|三、?[四五]|四、?五|五、?六|六、?七|七、?八|八、?九"
    r"|(?:1[、,]?2|2[、,]?3|3[、,]?4|4[、,]?5|5[、,]?6|6[、,]?7|7[、,]?8|8[、,]?9)(?=[百千])"
)
_SPELT_OUT = re.compile(r"[一幺二三四五六七八九][零〇一幺二三四五六七八九]{2,17}+(?![十百千万])")
# In 便宜一点三千 and 大一点六点七, 点 is no decimal point.
_DECIMALS = re.compile(r"点([零〇一二三四五六七八九]{1,9}+)(?![十百千k点])")
_PLACE = re.compile(r"[十拾百佰仟万亿]|千(?![克米瓦])|[kw](?![a-z])| [万亿](?![一元能])")
_IN_CASE = re.compile(r"万一(?![十百千])")
# A place word with no digit before it: 十五, 千五, 万元.
_IMPLIED_ONE = re.compile(r"[十拾]|[百千万](?=[二三四五六七八九](?![十百千万])|[元块多])")
# What looks like the last digit of 两千五 but begins the next word: 三千一台, 两千一下, 3k5g.
_NEXT_WORD = re.compile(r"[两俩仨]|一[下点些般样定起直共台部个款件只套加]|.[星寸]|[0-9.]+[a-z]|[0-9]+\.[0-9]")


class Figure(NamedTuple):
    """`low` and `high` differ where two neighbouring digits share a place, as in 三四千."""

    low: float
    high: float
    end: int
    # The place words that multiply the first digit, cumulatively and alone: 三千万 has 千, 千万 and 万.
    scales: tuple[int, ...] = ()


def read_figure(text: str, start: int) -> Figure | None:
    if digits := _SPELT_OUT.match(text, start):
        value = float(digits[0].translate(_TO_ARABIC))
        return Figure(value, value, digits.end())
    head = Figure(1, 1, start) if _IMPLIED_ONE.match(text, start) else _digit(text, start)
    figure = head and _with_places(text, head, LARGEST)
    if figure is None or figure.end == start:
        return None
    return figure._replace(low=round(figure.low, 9), high=round(figure.high, 9))


def _digit(text: str, start: int) -> Figure | None:
    """What can stand before a place word: a digit, two neighbouring digits or an Arabic number."""
    if pair := _NEIGHBOURS.match(text, start):
        digits = pair[0].translate(_TO_ARABIC)
        return Figure(int(digits[0]), int(digits[-1]), pair.end())
    if arabic := _ARABIC.match(text, start):
        value = min(float(arabic[0].replace(",", "").replace("点", ".")), LARGEST)
        return Figure(value, value, arabic.end())
    digit = _DIGITS.get(text[start : start + 1])
    return None if digit is None else Figure(digit, digit, start + 1)


def _with_places(text: str, figure: Figure, ceiling: float) -> Figure:
    """Takes in ever larger place words, each with the smaller part that follows it."""
    place = 1
    while True:
        if place <= 10:
            figure = _with_decimals(text, figure)
        word = _PLACE.match(text, figure.end)
        if not word or not _multiplies(text, word, figure, place, ceiling):
            return figure
        place = PLACES[word[0][-1]]
        scales = (*(scale * place for scale in figure.scales), place)
        figure = Figure(round(figure.low * place, 4), round(figure.high * place, 4), word.end(), scales)
        if rest := _remainder(text, figure, place):
            figure = Figure(figure.low + rest.low, figure.high + rest.high, rest.end, scales)


def _multiplies(text: str, word: re.Match[str], figure: Figure, last_place: int, ceiling: float) -> bool:
    place = PLACES[word[0][-1]]
    if place <= last_place or figure.low == 0 or figure.high * place >= ceiling:
        return False
    if place < 10**4:
        return last_place == 1 and figure.high < {"k": 1000, "千": 100}.get(word[0], 10)
    return figure.high < 100 or not _IN_CASE.match(text, word.start())


def _with_decimals(text: str, figure: Figure) -> Figure:
    decimals = _DECIMALS.match(text, figure.end)
    if not decimals or figure.low != figure.high:
        return figure
    value = figure.low + float("0." + decimals[1].translate(_TO_ARABIC))
    return Figure(value, value, decimals.end(), figure.scales)


def _remainder(text: str, before: Figure, place: int) -> Figure | None:
    """The part below a place word: 五百 in 两千五百, 零五 in 两千零五, 五 in 两千五."""
    if text[before.end - 1] == "w" and before.low >= 10**5:
        return None  # 120w5000 is two figures.
    after_zero = text.startswith(("零", "〇"), before.end)
    start = before.end + after_zero
    head = Figure(1, 1, start) if place > 10 and text.startswith(("十", "拾"), start) else _digit(text, start)
    rest = head and _with_places(text, head, place)
    if rest is None or rest.end == start or not 0 < rest.high < place:
        return None
    is_whole = bool(rest.scales) or after_zero or place == 10
    following = _PLACE.match(text, rest.end)
    # 两千三千 and 八千一万 are two figures each, while 十五万 is one.
    if following and not (is_whole and PLACES[following[0][-1]] > max(place, 1000)):
        return None
    if place == 10 and not rest.scales and text[start] in "两俩仨0123456789":
        return None
    return rest if is_whole else _shorthand(text, before, rest, place)


def _shorthand(text: str, before: Figure, rest: Figure, place: int) -> Figure | None:
    """A last digit whose place goes unsaid (两千五), or Arabic digits that fill the places (2千500)."""
    if _NEXT_WORD.match(text, before.end) or before.low >= place * 100 or before.low != before.high:
        return None
    if rest.high < 10:
        return Figure(rest.low * place / 10, rest.high * place / 10, rest.end)
    # 2k120 and 4k60 are two figures.
    return rest if rest.low * 10 >= place and rest.low % 50 == 0 else None
