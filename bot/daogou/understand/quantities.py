"""Quantitative knowledge: which attribute a figure is about, and the range that it asks for."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from daogou.catalog.constraint import Constraint
from daogou.catalog.index import Index
from daogou.catalog.product import PRICE
from daogou.understand.amounts import Amounts
from daogou.understand.meaning import Context, Mention
from daogou.understand.stance import owned_places
from daogou.understand.tokens import Amount, Token, labels_of

_AFTER = {
    "at_most_after": "at_most",
    "at_least_after": "at_least",
    "about_after": "about",
    "over_after": "over",
}
_BEFORE = {"at_most", "at_least", "about", "raise", "lower", "slack"}
# These may stand between a bound and its figure, as in 最多只能花3000.
_BRIDGES = {"ADV", "V", "WANT", "CAN", "BE", "HAVE", "P"}
# A bare figure is a price only from this share of the cheapest price up.
_BARE_PRICE_FLOOR = 0.4
_NOTICEABLY_MORE = 1.1
_WAN = 10_000


class Quantities:
    def __init__(self, index: Index, amounts: Amounts) -> None:
        self._index = index
        self._amounts = amounts
        self._lowest_bare_price = (index.quantile(PRICE, 0) or 0) * _BARE_PRICE_FLOOR
        self._bare_sizes = [(key, units[""]) for key, units in amounts.units.items() if "" in units]
        self._pair = index.pack.domain.pair or ()

    def mention(self, clause: Sequence[Token], place: int, context: Context) -> Mention | None:
        token = clause[place]
        if token.amount is None:
            return None
        nearest_first = sorted(range(len(clause)), key=lambda other: abs(other - place + 0.1))
        named = [
            key
            for other in nearest_first
            if abs(other - place) <= 5 and clause[other].category != "ASK"
            for key in clause[other].keys
        ]
        bound = _bound(clause, place, context)
        if bound == "slack":
            return None
        for key, size in self._readings(token.amount, named, _for_bound(context, bound, self._index)):
            if token.tag == "count" and key not in (*named, context.asks):
                continue
            low, high = token.amount.low * size, token.amount.high * size
            if bound in ("raise", "lower"):
                return Mention(key, "value", token, place, shift=high if bound == "raise" else -high)
            if not bound and key == PRICE and low == high:
                is_budget = context.asks == PRICE or any(map(_sets_a_ceiling, clause))
                bound = "at_most" if is_budget else "about"
            return Mention(key, "value", token, place, self._range(key, low, high, bound))
        return None

    def past_faulted(self, clause: Sequence[Token], figure: Mention) -> Mention | None:
        """256不够 asks for the next size on the shelf, and 三千太多了 for something cheaper."""
        said = labels_of(clause)
        if figure.place in owned_places(clause) or said & {"MA", "ANOTA"}:
            return None
        key, token, place = figure.key, figure.token, figure.place
        if key == PRICE:
            return Mention(key, "quality", token, place, None, -1, "more") if {"too", "big"} <= said else None
        floor = figure.constraint and figure.constraint.min
        if not floor or self._index.pack.concept(key).figure != "at_least" or not said & {"lack", "small"}:
            return None
        sizes = self._index.sorted_values(key)
        larger = next((float(size) for size in sizes if size >= floor * _NOTICEABLY_MORE), None)
        return Mention(key, "value", token, place, Constraint(min=larger)) if larger else None

    def _readings(self, amount: Amount, named: list[str], context: Context) -> Iterator[tuple[str, float]]:
        """(attribute, size of the unit), the likeliest first."""
        asked, held = [*filter(None, [context.asks])], context.held[::-1]
        if scales := dict(amount.scales):
            yield from ((key, scales[key]) for key in [*named, *asked, *held, *scales] if key in scales)
            return
        figure = amount.high
        for key in [
            *named,
            *self._stocked_as(figure, held),
            *(key for key in asked if self._answers(key, figure)),
        ]:
            yield from self._sizes(key, figure)
        if (
            PRICE in (*named, *asked)
            and self._lowest_bare_price > _WAN
            and self._amounts.plausible(PRICE, figure * _WAN)
        ):
            yield PRICE, _WAN  # Where prices run to tens of thousands, 预算15 leaves the 万 unsaid.
        for key, size in self._bare_sizes:
            if self._is_like_a_price(figure) if key == PRICE else self._amounts.plausible(key, figure * size):
                yield key, size
        yield from ((key, 1) for key in held if key != PRICE and (key, 1) in self._sizes(key, figure))

    def _sizes(self, key: str, figure: float) -> Iterator[tuple[str, float]]:
        """The units in which a bare figure could be this attribute's."""
        units = self._amounts.units.get(key)
        for size in () if units is None else [1] if key == PRICE else dict.fromkeys([1, *units.values()]):
            # 大电池 两千出头: a figure like a price, and unlike anything on the shelf, is the price.
            is_the_price = (
                key != PRICE and self._is_like_a_price(figure) and not self._is_usual(key, figure * size)
            )
            if self._amounts.plausible(key, figure * size) and not is_the_price:
                yield key, size

    def _stocked_as(self, figure: float, held: Sequence[str]) -> list[str]:
        """256 is no round price, and is just what the catalogue has for another attribute."""
        likely = [*held, *(self._pair if figure > 100 else ())] if figure % 50 else []
        return [key for key in likely if key != PRICE and self._is_stocked(key, figure)]

    def _answers(self, key: str, figure: float) -> bool:
        """A figure far from anything on the shelf does not answer the guide's question."""
        return self._is_like_a_price(figure) if key == PRICE else self._is_usual(key, figure)

    def _is_like_a_price(self, figure: float) -> bool:
        return (
            figure >= self._lowest_bare_price and _is_round(figure) and self._amounts.plausible(PRICE, figure)
        )

    def _is_stocked(self, key: str, figure: float) -> bool:
        values = self._index.sorted_values(key) if key in self._amounts.units else ()
        return figure in values

    def _is_usual(self, key: str, figure: float) -> bool:
        lowest = self._index.quantile(key, 0.01) if key in self._amounts.units else None
        return lowest is not None and figure >= 0.7 * lowest

    def _range(self, key: str, low: float, high: float, bound: str | None) -> Constraint:
        concept = self._index.pack.concept(key)
        if bound is None and (low == high or concept.figure == "at_least"):
            bound = concept.figure
        if bound == "at_most":
            return Constraint(max=high)
        if bound == "at_least" or (bound == "over" and concept.figure == "at_least"):
            return Constraint(min=low)
        if bound == "exactly":
            return Constraint(min=low, max=high)
        if bound == "over":
            return Constraint(min=low, max=round(high * (1 + 2 * concept.tolerance), 2))
        # A range as narrow as 两千七八 is widened, by half as much as 左右.
        spread = max(0, concept.tolerance / (1 if low == high else 2) - (high - low) / high) if high else 0
        digits = 0 if low >= 50 else 2
        return Constraint(min=round(low * (1 - spread), digits), max=round(high * (1 + spread), digits))


def _for_bound(context: Context, bound: str | None, index: Index) -> Context:
    """A ceiling does not answer a question about something of which more is better."""
    is_no_answer = bound == "at_most" and context.asks and index.pack.concept(context.asks).better == "more"
    return replace(context, asks=None) if is_no_answer else context


def _sets_a_ceiling(token: Token) -> bool:
    """预算, and the 加到 or 降到 that moves one."""
    return token.tag == "budget" or (token.category == "WANT" and token.text.endswith(("到", "至")))


def _is_round(figure: float) -> bool:
    """As a budget or a price tag is, and a year or a model number is not."""
    return figure < 1000 or figure % 10 == 0 or figure % 100 in (88, 98, 99)


def _is_a_gap(before: Sequence[Token]) -> bool:
    """The figure of 两款差了200 is no condition; that of 别太差2000的 is."""
    words = [token for token in before if token.category != "SP"]
    is_judgement = any(token.category in ("DEG", "NEG") for token in words[-2:])
    return bool(words) and words[-1].text in ("差", "相差", "差价") and not is_judgement


def _bound(clause: Sequence[Token], place: int, context: Context) -> str | None:
    after = [token.tag for token in clause[place + 1 : place + 4] if token.category not in ("DE", "CC")][:2]
    if after[:1] in (["about_after"], ["over_after"]) and after[1:] in (
        ["at_most_after"],
        ["at_least_after"],
    ):
        del after[0]
    if after and after[0] in _AFTER:
        return _AFTER[after[0]]
    if clause[place + 1 : place + 2] and clause[place + 1].text == "多":
        return "over"
    if _is_a_gap(clause[:place]):
        return "slack"
    for before in range(place - 1, max(place - 5, -1), -1):
        token = clause[before]
        if token.tag in _BEFORE:
            return token.tag
        if token.tag in ("big", "small") and before and clause[before - 1].tag == "most":
            return "at_most" if token.tag == "big" else "at_least"
        # 便宜个三五百, 再多五百
        direction = token.direction if token.keys == (PRICE,) else {"多": 1, "少": -1}.get(token.text, 0)
        if direction and (clause[place - 1].text == "个" or (before == place - 1 and context.has_list)):
            return "raise" if direction > 0 else "lower"
        if token.category not in _BRIDGES and token.tag not in ("budget", "attribute"):
            break
    return None
