"""Which of the matching models a good salesperson shows first."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from daogou.catalog.aspects import Standings
from daogou.catalog.columns import Numbers, Rows
from daogou.catalog.constraint import Constraint
from daogou.catalog.index import Index, number
from daogou.catalog.product import BRAND, PRICE, Product

LIST_LENGTH = 3
# The aspect that stands for all-round quality, where a pack defines it.
OVERALL = "overall"

# Fit comes first; the rest settle what fit leaves open.
_FIT, _QUALITY, _PER_YEAR, _BUDGET, _UNSTATED_BUDGET = 3.0, 1.0, 0.55, 1.4, 0.9
_ASSUMED_AGE, _OLDEST_AGE = 2, 5
# For sharing a brand with one already chosen; twice this for sharing its line.
_SAMENESS_PENALTY = 0.3
# Someone with a ceiling expects to spend most of it.
_SHARE_OF_CEILING = 0.88
_SHORTLIST = 12
_DIGIT = re.compile(r"\d")


@dataclass(slots=True)
class Taste:
    """What orders a list."""

    priorities: Sequence[str] = ()
    budget: Constraint | None = None
    # An attribute or aspect and a direction, when the shopper asked for the extreme.
    extreme: tuple[str, int] | None = None
    # The price to stay near when there is no budget.
    near: float | None = None


class Ranker:
    def __init__(self, index: Index, standings: Standings) -> None:
        self._index = index
        self._standings = standings
        self._filled = {
            key: np.nan_to_num(standings.scores(key), nan=0.2)
            for key in index.pack.esem.aspects
            if standings.has(key)
        }
        age = np.minimum(np.nan_to_num(index.ages, nan=_ASSUMED_AGE), _OLDEST_AGE)
        self._merit: Numbers = _QUALITY * self._filled.get(OVERALL, 0) - _PER_YEAR * age
        self._log_price = np.log(np.maximum(np.nan_to_num(index.numbers(PRICE), nan=1), 1))
        self._usual_price = index.quantile(PRICE, 0.5) or 1
        self._family = lru_cache(maxsize=4096)(self._brand_and_line)

    def best(self, rows: Rows, taste: Taste, count: int = LIST_LENGTH) -> list[Product]:
        scores = self.scores(rows, taste)
        if len(rows) > _SHORTLIST:
            top = (-scores).argpartition(_SHORTLIST)[:_SHORTLIST]
            top.sort()
            rows, scores = rows[top], scores[top]
        left, standing = rows.tolist(), scores.tolist()
        penalty = 0 if taste.extreme else _SAMENESS_PENALTY
        chosen: list[int] = []
        while left and len(chosen) < count:
            if chosen and penalty:
                brand, line = self._family(chosen[-1])
                for place, (its_brand, its_line) in enumerate(map(self._family, left)):
                    if its_brand == brand:
                        standing[place] -= penalty * (2 if its_line == line else 1)
            place = standing.index(max(standing))
            del standing[place]
            chosen.append(left.pop(place))
        return [self._index.products[row] for row in chosen]

    def scores(self, rows: Rows, taste: Taste) -> Numbers:
        scores: Numbers = self._merit[rows]
        fits = [self._filled[key] for key in taste.priorities if key in self._filled]
        for fit in fits:
            scores += (_FIT / len(fits)) * fit[rows]
        extreme = taste.extreme if taste.extreme and self._standings.has(taste.extreme[0]) else None
        if extreme is None:
            target, weight = self._target_price(taste.budget, taste.near)
            scores -= weight * np.abs(self._log_price[rows] - np.log(max(target, 1)))
            return scores
        # The rest only parts equal figures, but may part aspect scores that are merely close.
        standing = np.nan_to_num(extreme[1] * self._standings.scores(extreme[0])[rows], nan=-2)
        return standing + scores * (0.1 if extreme[0] in self._filled else 1e-9)

    def similar(self, rows: Rows, product: Product) -> list[Product]:
        """The nearest in price and in the pack's highlights."""
        row = self._index.row(product)
        distance = -0.6 * self._merit[rows]
        if number(product, PRICE):
            distance += 4 * np.abs(self._log_price[rows] - self._log_price[row])
        for key in self._index.pack.domain.highlights:
            if (own := self._standings.of(product, key)) is not None:
                distance += 0.5 * np.nan_to_num(np.abs(self._standings.scores(key)[rows] - own), nan=0.5)
        return [self._index.products[near] for near in rows[np.argsort(distance)[:LIST_LENGTH]].tolist()]

    def _target_price(self, budget: Constraint | None, near: float | None) -> tuple[float, float]:
        if budget and budget.max is not None:
            middle = (budget.min + budget.max) / 2 if budget.min else budget.max * _SHARE_OF_CEILING
            return middle, _BUDGET
        return (budget.min if budget and budget.min else near or self._usual_price), _UNSTATED_BUDGET

    def _brand_and_line(self, row: int) -> tuple[object, str]:
        """A product line is a name's words before its number."""
        product = self._index.products[row]
        return product.attributes.get(BRAND), _DIGIT.split(product.model, 1)[0]
