"""The ESem-table at work: where each product stands in the shop, by attribute and by aspect."""

import numpy as np

from daogou.catalog.columns import Numbers
from daogou.catalog.index import Index
from daogou.catalog.product import Product
from daogou.catalog.semantics import Aspect

# What a formula assumes of a term that the shop left blank: below the middle, so that
# a product never gains by a missing figure.
_UNKNOWN_TERM = 0.25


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
                self._scores[key] = self._shares(index.numbers(key))
            elif attribute.type == "date":
                self._scores[key] = self._shares(index.texts(key).years())
            elif tiers := index.pack.esem.tiers.get(key):
                self._scores[key] = index.texts(key).tiers(tiers) / 100
        for key, aspect in index.pack.esem.aspects.items():
            self._scores[key] = self._shares(self._evaluate(aspect))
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

    def _shares(self, values: Numbers) -> Numbers:
        on_sale = values[: self._index.on_sale_count]
        ladder = np.sort(on_sale[~np.isnan(on_sale)])
        if not len(ladder):
            return np.full(len(values), np.nan)
        # Ties count half, so a value that nearly everything shares stands in the middle.
        below = np.searchsorted(ladder, values, "left") + np.searchsorted(ladder, values, "right")
        return np.where(np.isnan(values), np.nan, below / (2 * len(ladder)))
