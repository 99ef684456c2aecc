"""The ESem-table at work: where each product stands in the shop, by attribute and by aspect."""

import numpy as np

from daogou.catalog.columns import Numbers
from daogou.catalog.index import Index
from daogou.catalog.product import PRICE, Product
from daogou.catalog.semantics import Aspect

# What a formula assumes of a term that the shop left blank: below the middle, so that
# a product never gains by a missing figure.
_UNKNOWN_TERM = 0.25
_PRICE_BANDS, _SMALLEST_BAND, _CURRENT_YEARS = 6, 15, 2
# Figures within this share of each other are no ground for praise or blame.
_ALIKE = 0.045


class Standings:
    """Scores from 0 to 1, NaN where the shop's data cannot tell.

    A number, date or aspect scores the share of products on sale that it exceeds. A flag scores 1 or 0,
    and a named value its tier.
    """

    def __init__(self, index: Index) -> None:
        self._index = index
        self._scores: dict[str, Numbers] = {}
        for key, attribute in index.pack.info.attributes.items():
            if attribute.type == "flag":
                self._scores[key] = index.numbers(key)
            elif attribute.type == "number":
                self._scores[key] = self._in_the_shop(index.numbers(key))
            elif attribute.type == "date":
                self._scores[key] = self._in_the_shop(index.texts(key).years())
            elif tiers := index.pack.esem.tiers.get(key):
                self._scores[key] = index.texts(key).tiers(tiers) / 100
        for key, aspect in index.pack.esem.aspects.items():
            self._scores[key] = self._in_the_shop(self._evaluate(aspect))
        self._peer_scores = self._within_price_bands(
            [*index.pack.domain.highlights, *index.pack.esem.aspects]
        )
        self._known = {key for key, scores in self._scores.items() if not np.isnan(scores).all()}

    def has(self, key: str) -> bool:
        """Whether any product can be scored on this."""
        return key in self._known

    def scores(self, key: str) -> Numbers:
        return self._scores[key]

    def of(self, product: Product, key: str) -> float | None:
        if key not in self._known:
            return None
        score: float = self._scores[key].item(self._index.row(product))
        return score if score == score else None

    def among_peers(self, product: Product, key: str) -> float | None:
        """The same for a highlight or an aspect, counting only products of a like price."""
        score: float = self._peer_scores[key].item(self._index.row(product)) if key in self._known else np.nan
        return score if score == score else None

    def best_evidence(self, product: Product, aspect: str) -> str | None:
        """Of the specifications that an answer would quote, the one that adds most to an aspect's score."""
        row = self._index.pack.esem.aspects[aspect]
        if row.column in product.attributes:
            return row.column
        gains = [
            (weight * (standing - 0.4) if weight > 0 else -weight * (0.6 - standing), key)
            for key, weight in row.formula.items()
            if key != PRICE
            and key in product.attributes
            and key in (row.related or row.formula)
            and (standing := self.of(product, key)) is not None
        ]
        return max(gains)[1] if gains else None

    def _within_price_bands(self, keys: list[str]) -> dict[str, Numbers]:
        index = self._index
        count = max(1, min(_PRICE_BANDS, index.on_sale_count // _SMALLEST_BAND))
        edges = [index.quantile(PRICE, step / count) or 0 for step in range(1, count)]
        bands = np.searchsorted(edges, index.numbers(PRICE))
        on_sale = np.arange(len(bands)) < index.on_sale_count
        # A product that is not on sale has no peers, and is measured against the whole shop.
        groups = [(~on_sale, on_sale)]
        for members in (on_sale & (bands == band) for band in range(count)):
            # Old stock at its old price would flatter everything beside it.
            current = members & (index.ages <= _CURRENT_YEARS)
            groups.append((members, current if current.sum() >= _SMALLEST_BAND else members))
        scores = {key: np.full(len(bands), np.nan) for key in keys if key in self._scores}
        for key, shares in scores.items():
            values = index.numbers(key) if index.type_of(key) == "number" else self._scores[key]
            for members, peers in groups:
                shares[members] = _shares(values[members], values[peers], _ALIKE)
        return scores

    def _evaluate(self, aspect: Aspect) -> Numbers:
        if aspect.column and not np.isnan(supplied := self._index.numbers(aspect.column)).all():
            return supplied
        size = len(self._index.products)
        total, known_weight = np.zeros(size), np.zeros(size)
        for key, weight in aspect.formula.items():
            scores = self._scores.get(key, np.full(size, np.nan))
            known_weight += abs(weight) * ~np.isnan(scores)
            total += abs(weight) * np.nan_to_num(scores if weight > 0 else 1 - scores, nan=_UNKNOWN_TERM)
        # A judgement needs most of its evidence.
        enough = 2 * known_weight > sum(map(abs, aspect.formula.values()))
        return np.where(enough, total, np.nan)

    def _in_the_shop(self, values: Numbers) -> Numbers:
        return _shares(values, values[: self._index.on_sale_count])


def _shares(values: Numbers, among: Numbers, alike: float = 0) -> Numbers:
    ladder = np.sort(among[~np.isnan(among)])
    if not len(ladder):
        return np.full(len(values), np.nan)
    # Ties count half, so a value that nearly everything shares stands in the middle.
    margin = alike * np.abs(values)
    below = np.searchsorted(ladder, values - margin, "left") + np.searchsorted(
        ladder, values + margin, "right"
    )
    return np.where(np.isnan(values), np.nan, below / (2 * len(ladder)))
