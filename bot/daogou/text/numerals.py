"""Numbers as people say them: exact, as a range, a little over, or vague.

Only the number is read, from normalised text. Units, 以下, 左右, 第 and signs are the caller's.
"""

import re
from dataclasses import dataclass
from itertools import accumulate
from typing import Literal

from daogou.text.figures import PLACES, Figure, read_figure
from daogou.text.segment import cut

# Financial digits are everyday characters too (大陆, 收拾), so they need a neighbour of their kind.
NUMERAL_START = re.compile(
    r"[0-9零〇一二两三四五六七八九十百千万俩仨]|幺(?=[零〇幺一二三四五六七八九]{2})"
    r"|[壹贰叁肆伍陆柒捌玖](?=[十百千拾佰仟万亿元圆块点])|拾(?=[壹贰叁肆伍陆柒捌玖万亿元圆]|.万)"
    r"|几(?=[十百千万亿kw])|[好大小](?=几[十百千万亿])|上(?=[百千万亿])"
    r"|(?<![大最太很较偏更缩减])小(?=[一二两三四五六七八九1-9][千万kw])"
)

# A vague word's bounds, in units of its place word.
_VAGUE_BOUNDS: dict[str, tuple[float, float]] = {
    "几": (2, 9),
    "好几": (3, 9),
    "大几": (5, 9),
    "小几": (2, 4),
    "上": (1, 2),
}
_VAGUE_BOUNDS |= {"把": (0.8, 1.5), "来": (0.9, 1.5)}
_VAGUE = re.compile(
    r"(?P<before>[好大小]?几|(?<![以加马晚早网线])上(?!万一|百度|千万[别不要]))"
    r"(?P<places>[十百千]万?|[万亿]|[kw](?![a-z]))"
    r"|(?P<place>[百千万])(?P<after>[把来])"
)
# 小三千 is from this share of 3,000 up to all of it.
_NEARLY = 0.85
# 两千多 reaches the next thousand, and 两千出头 this share of the way there.
_SLIGHTLY = 0.4
_OVER = re.compile(
    r"(?P<slightly>出点?头|冒头|挂零|多一?点点?|多一些|来(?![一说看讲着点]))"
    r"|(?P<units>零几)|多(?![少钱久])|余(?![额下])|几[百十]?"
)
# These ask or order something (15多重, 三千来一个); small and large numbers attract different ones.
_NOT_OVER_SMALL = re.compile(r"多[大重长高厚宽]")
_NOT_OVER_LARGE = re.compile(r"[来几][个台部款种天时]")
_CONNECTOR = re.compile(r" ?(?:到|至|[-~—–−〜]{1,3}) ?")


@dataclass(frozen=True, slots=True)
class Numeral:
    start: int
    end: int
    low: float
    high: float
    kind: Literal["exact", "range", "over", "vague"]


def find_numerals(text: str) -> list[Numeral]:
    """Every numeral, left to right, less the lone digits that are part of a word (四川, 统一)."""
    numerals: list[Numeral] = []
    position = 0
    while found := NUMERAL_START.search(text, position):
        numeral = read_numeral(text, found.start())
        position = numeral.end if numeral else found.end()
        if numeral:
            numerals.append(numeral)
    lone = {n.start for n in numerals if n.end - n.start == 1 and not text[n.start].isascii()}
    in_words = lone and lone & _inside_words(text)
    return [numeral for numeral in numerals if numeral.start not in in_words]


def read_numeral(text: str, start: int) -> Numeral | None:
    """The longest numeral that begins exactly at `start`, even where that is inside a word."""
    if not NUMERAL_START.match(text, start):
        return None
    if vague := _vague(text, start):
        return vague
    figure = read_figure(text, start)
    if figure is None:
        return None
    first = _amount(text, start, figure)
    return _range(text, first) or first


def _inside_words(text: str) -> set[int]:
    """Positions within words that are not themselves a number with its measure word."""
    words = cut(text)
    return {
        position
        for (word, tag), end in zip(words, accumulate(len(word) for word, _ in words), strict=True)
        if len(word) > 1 and tag not in ("m", "mq", "q")
        for position in range(end - len(word), end)
    }


def _vague(text: str, start: int) -> Numeral | None:
    if words := _VAGUE.match(text, start):
        low, high = _VAGUE_BOUNDS[words["before"] or words["after"]]
        scale = 1.0
        for place in words["places"] or words["place"]:
            scale *= PLACES[place]
        return Numeral(start, words.end(), low * scale, high * scale, "vague")
    if text[start] == "小" and (figure := read_figure(text, start + 1)) and figure.scales:
        return Numeral(start, figure.end, round(figure.low * _NEARLY, 4), float(figure.high), "vague")
    return None


def _amount(text: str, start: int, figure: Figure) -> Numeral:
    """A figure with the 多 or 出头 that may follow it."""
    low, high = float(figure.low), float(figure.high)
    over = _OVER.match(text, figure.end)
    step = _last_place(high) if over else 0
    other_sense = _NOT_OVER_SMALL if high < 1000 else _NOT_OVER_LARGE
    # Only a round number has room for 来 or 几 after it.
    if not over or other_sense.match(text, figure.end) or (step < 10 and over[0][0] in "来几"):
        return Numeral(start, figure.end, low, high, "exact" if low == high else "range")
    high += 10 if over["units"] else step * (_SLIGHTLY if over["slightly"] else 1)
    end = over.end()
    if high <= 10**4 and text.startswith(("万", "亿"), end) and not text.startswith("万一", end):
        low, high, end = low * PLACES[text[end]], high * PLACES[text[end]], end + 1
    return Numeral(start, end, round(low, 9), round(high, 9), "over")


def _last_place(value: float) -> float:
    """The place of the last digit that is not zero: 100 for 2,500."""
    if not value.is_integer():
        return 0.1
    digits = str(int(value))
    return float(10 ** (len(digits) - len(digits.rstrip("0")))) if value else 1


def _range(text: str, first: Numeral) -> Numeral | None:
    connector = _CONNECTOR.match(text, first.end)
    if not connector or not NUMERAL_START.match(text, connector.end()):
        return None
    figure = read_figure(text, connector.end())
    if figure is None:
        return None
    second = _amount(text, connector.end(), figure)
    low, high = round(first.low * _shared_scale(first.low, figure), 9), second.high
    # 3000到2000 is a range said backwards; 2025-12 is none.
    if 100 <= high < low <= high * 3:
        low, high = second.low, first.high
    return Numeral(first.start, second.end, low, high, "range") if low < high else None


def _shared_scale(first: float, second: Figure) -> int:
    """The place that the first end of a range leaves to the second: 2到3千, 二十到三十万, 2-3000."""
    if not second.scales and second.low % 1000 == 0 and 1 <= second.low / 1000 - first <= 2 and first < 10:
        return 1000
    shared = [scale for scale in second.scales if scale > 10 and first * scale < second.high]
    return max(shared, default=1)
