"""Figures with their units, as spans of a message."""

import re
from collections.abc import Iterable, Iterator

from daogou.catalog.index import Index
from daogou.catalog.product import PRICE
from daogou.text.lexicon import Span
from daogou.text.normalise import fold
from daogou.text.numerals import NUMERAL_START, Numeral, read_numeral
from daogou.understand.grammar import Words
from daogou.understand.tokens import Amount, Token

_ORDINAL = re.compile(
    r"(倒数)?第 ?(\d{1,2}|[一二两三四五六七八九十]{1,2})(?![\d次天年代回批]) ?[个款台部种项支只]?"
    r"|(?<!\d)([1-9一二三])号机?"
)
_RANGE_LINK = re.compile(r" ?(?:到|至|-|~|—) ?")
_PAIR = re.compile(r"(\d{1,3}) ?(?:[a-z]{1,2})? ?[+加/] ?(?=\d)")
# Without a unit, a smaller figure in Chinese characters is far more often part of a word.
_SMALLEST_BARE_WORD = 100
# 第零个, since 0 means the middle.
_NO_SUCH_PLACE = 99


def any_word(words: Iterable[str]) -> str:
    """A regular expression for the longest of the words."""
    return (
        "(?:" + ("|".join(map(re.escape, sorted(filter(None, words), key=len, reverse=True))) or "(?!)") + ")"
    )


class Amounts:
    def __init__(self, words: Words, index: Index) -> None:
        self._index = index
        self._pair = index.pack.domain.pair
        # By attribute, each unit's size.
        self.units: dict[str, dict[str, float]] = {PRICE: {"": 1, **words.money}}
        for key, attribute in index.pack.info.attributes.items():
            if attribute.type == "number":
                own = {attribute.unit: 1} if attribute.unit else {}
                spoken = own | index.pack.concept(key).units
                self.units.setdefault(key, {}).update({fold(unit): size for unit, size in spoken.items()})
        # The DSem-table's order says which attribute a shared unit most likely means.
        likeliest_first = [key for key in dict.fromkeys([PRICE, *index.pack.dsem]) if key in self.units]
        self._scales: dict[str, list[tuple[str, float]]] = {}
        for key in dict.fromkeys([*likeliest_first, *self.units]):
            for unit, size in self.units[key].items():
                self._scales.setdefault(unit, []).append((key, size))
        self._unit = re.compile(rf" ?({any_word(self._scales)})(?![a-z]{{1,2}}\b)")
        self._counter = re.compile(rf"多?来? ?{any_word(words.counters.split())}")
        self._spoken = {fold(unit) for concept in index.pack.dsem.values() for unit in concept.units}
        self.bounds = tuple(word for line in words.classes["BOUND"].values() for word in line.split())
        self._prices = (index.quantile(PRICE, 0) or 0, index.quantile(PRICE, 1) or 1e9)

    def plausible(self, key: str, value: float) -> bool:
        if key == PRICE:
            # A budget far outside the shop's prices is still a budget, and gets an honest no.
            return self._prices[0] / 10 <= value <= self._prices[1] * 10
        attribute = self._index.pack.info.attributes[key]
        lowest = max(attribute.min or 0, (self._index.quantile(key, 0) or 0) / 2)
        return lowest <= value <= (attribute.max or float("inf"))

    def is_within_stock(self, key: str, value: float) -> bool:
        return key == PRICE or value <= (self._index.quantile(key, 1) or value)

    def spans(self, text: str) -> Iterator[Span[Token]]:
        for found in _ORDINAL.finditer(text):
            if numeral := read_numeral(found[2] or found[3], 0):
                place = -int(numeral.low) if found[1] else int(numeral.low) or _NO_SUCH_PLACE
                yield *found.span(), Token(found[0], "ITEM", "place", places=(place,))
        position = 0
        while start := NUMERAL_START.search(text, position):
            spans = self._pair_at(text, start.start()) or [*filter(None, [self.at(text, start.start())])]
            yield from spans
            position = spans[-1][1] if spans else start.start() + 1

    def at(self, text: str, start: int) -> Span[Token] | None:
        """The figure that begins here, with its unit or counter and the far end of its range."""
        numeral = read_numeral(text, start)
        if numeral is None:
            return None
        end, amount = self._with_unit(text, numeral)
        counter = self._counter.match(text, numeral.end)
        # With a bound, a unit that the DSem-table lists is a measure: 5万公里以内.
        is_measure = (
            amount.scales
            and text[numeral.end : end].strip() in self._spoken
            and self._is_bounded(text, start, end)
        )
        if counter and counter.end() >= end and not is_measure:
            # 用了四年 counts; it is a figure of the goods only next to its attribute's name.
            counted = amount if amount.scales else None
            return start, counter.end(), Token(text[start : counter.end()], "X", "count", amount=counted)
        if not amount.scales:
            if not text[start].isdigit() and (amount.high < _SMALLEST_BARE_WORD or end - start < 2):
                return None
        elif (link := _RANGE_LINK.match(text, end)) and (far := read_numeral(text, link.end())):
            far_end, far_amount = self._with_unit(text, far)
            if whole := _joined(amount, far_amount):
                end, amount = far_end, whole
        return start, end, Token(text[start:end], "NUM", "amount", amount=amount)

    def _is_bounded(self, text: str, start: int, end: int) -> bool:
        return text[end:].lstrip().startswith(self.bounds) or text[:start].rstrip().endswith(self.bounds)

    def _with_unit(self, text: str, numeral: Numeral) -> tuple[int, Amount]:
        readings = [numeral]
        # The last letter of 100w is 万 or a unit; the plausible reading wins.
        if text[numeral.end - 1].isalpha() and (
            short := read_numeral(text[: numeral.end - 1], numeral.start)
        ):
            readings.append(short)
        for reading in readings:
            if unit := self._unit.match(text, reading.end):
                scales = tuple(s for s in self._scales[unit[1]] if self.plausible(s[0], reading.high * s[1]))
                if scales and unit.end() >= numeral.end:
                    return unit.end(), Amount(reading.low, reading.high, scales)
        return numeral.end, Amount(numeral.low, numeral.high)

    def _pair_at(self, text: str, start: int) -> list[Span[Token]]:
        """The two figures of a form such as 12+256."""
        first = _PAIR.match(text, start) if self._pair else None
        second = read_numeral(text, first.end()) if first else None
        if not (self._pair and first and second):
            return []
        end, amount = self._with_unit(text, second)
        size = dict(amount.scales).get(self._pair[1], 1)
        figures = [(start, first.end(), float(first[1])), (first.end(), end, amount.low * size)]
        if not all(self.plausible(key, figure[2]) for key, figure in zip(self._pair, figures, strict=True)):
            return []
        return [
            (left, right, Token(text[left:right], "NUM", "amount", amount=Amount(value, value, ((key, 1),))))
            for key, (left, right, value) in zip(self._pair, figures, strict=True)
        ]


def _joined(near: Amount, far: Amount) -> Amount | None:
    """A range's two ends in the first one's unit; None where they measure different things."""
    sizes = dict(far.scales or near.scales)
    shared = tuple((key, size) for key, size in near.scales if key in sizes)
    if not shared:
        return None
    factor = sizes[shared[0][0]] / shared[0][1]
    return Amount(min(near.low, far.low * factor), max(near.high, far.high * factor), shared)
