"""Branch ①: the guide takes the initiative, and asks the question that is worth most."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Literal, TypeAlias

import numpy as np

from daogou.catalog.columns import Rows
from daogou.catalog.constraint import Constraint
from daogou.catalog.index import Index
from daogou.catalog.product import PRICE
from daogou.dialogue.describing import round_price
from daogou.dialogue.draft import Draft
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.shop import Shop
from daogou.dialogue.wording import options, say

MOST_QUESTIONS = 3
# What a question must be worth, by how much the shopper has already said or been asked.
# A question always costs a turn, while a list that misses costs one only sometimes.
_WORTH_ASKING = (0.08, 0.15, 0.48, 0.6)
# An answer about use reorders the whole list rather than splitting it.
_OPEN_QUESTION_SPLIT = 0.7
_BINS = 4
# A sample this large estimates a split well, and keeps a turn's cost flat as the catalogue grows.
_SAMPLE = 2000

_Needs: TypeAlias = frozenset[tuple[str, Constraint]]


class Questions:
    def __init__(self, shop: Shop) -> None:
        self._shop = shop
        self._groups = {
            key: _groups(shop.index, key) for key in shop.pack.domain.questions if shop.index.type_of(key)
        }
        # Most shoppers are asked early, while their needs are few and alike.
        self._split = lru_cache(maxsize=1024)(self._impurity)
        self._offered = lru_cache(maxsize=1024)(self._answers)

    def ask(self, table: LiveTable, interest: Mapping[str, float], only: str | None = None) -> Draft | None:
        """The best question not yet asked, noted in the live-table; None when none is worth asking."""
        held = self._shop.constraints(table)
        if (table.questions_asked >= MOST_QUESTIONS and not only) or not len(self._shop.index.matching(held)):
            return None
        needs = frozenset(held.items())
        key = self._best(table, needs, interest, only)
        if key is None:
            return None
        table.settle(key)
        table.asks = key
        table.questions_asked += 1
        question = self._shop.pack.domain.questions[key]
        answers = question.suggestions or self._offered(key, needs)
        return Draft("ask", question.text, asks=key, suggestions=[*answers, say("whatever")])

    def _impurity(self, key: str, needs: _Needs) -> float:
        """The share of the models that an answer is expected to rule out (Gini impurity)."""
        if key not in self._groups:
            return _OPEN_QUESTION_SPLIT
        rows = self._sample(needs)
        counts = np.bincount(self._groups[key][rows])[1:]
        known = int(counts.sum())
        return (known - int(counts @ counts) / known) / len(rows) if known else 0

    def _sample(self, needs: _Needs) -> Rows:
        rows = self._shop.index.matching(dict(needs))
        return rows[:: len(rows) // _SAMPLE + 1]

    def _best(
        self, table: LiveTable, needs: _Needs, interest: Mapping[str, float], only: str | None
    ) -> str | None:
        cared = set(table.priorities)
        open_questions = [
            (interest.get(key, question.interest), key)
            for key, question in self._shop.pack.domain.questions.items()
            if only in (None, key)
            and key not in table.settled
            and key not in cared
            and cared.isdisjoint(question.settled_by)
        ]
        effort = 0 if only else max(table.questions_asked, len(table.conditions) + bool(table.priorities))
        best, best_worth = None, _WORTH_ASKING[min(effort, len(_WORTH_ASKING) - 1)]
        for weight, key in sorted(open_questions, reverse=True):
            if weight <= best_worth:
                break  # No split exceeds 1.
            if (worth := weight * self._split(key, needs)) > best_worth:
                best, best_worth = key, worth
        return best

    def _answers(self, key: str, needs: _Needs) -> list[str]:
        index, rows = self._shop.index, self._sample(needs)
        kind = index.type_of(key)
        if kind == "number":
            bounds = dict.fromkeys(index.quantile(key, share, rows) for share in (0.25, 0.5, 0.8))
            return [words for bound in bounds if bound and (words := self._figure_answer(key, bound))]
        if kind in ("text", "list"):
            column, vocabulary = index.texts(key), self._shop.reader.scanner.vocabulary
            counts = np.bincount(column.codes[rows], minlength=1)
            common = [
                column.distinct[code][0]
                for code in np.argsort(-counts, kind="stable")[:6]
                if code and counts[code]
            ]
            return [value for value in dict.fromkeys(common) if value.lower() in vocabulary][:4]
        return options("yes_or_no")

    def _figure_answer(self, key: str, figure: float) -> str | None:
        describe, reading = self._shop.describe, self._shop.pack.concept(key).figure
        if key == PRICE or reading == "at_most":
            return describe.condition(
                key, Constraint(max=round_price(figure, up=True) if key == PRICE else figure)
            )
        if reading == "at_least":
            # The shop's lowest figure would rule nothing out.
            return (
                describe.condition(key, Constraint(min=figure))
                if figure != self._shop.index.quantile(key, 0)
                else None
            )
        exact = describe.condition(key, Constraint(min=figure, max=figure))
        return exact if reading == "exactly" else say("around", spec=exact)


def _groups(index: Index, key: str) -> Rows:
    """Each product's answer to a question about this attribute, as a small integer; 0 where unknown."""
    if index.type_of(key) not in ("number", "flag"):
        return index.texts(key).codes
    values = index.numbers(key)
    if index.type_of(key) == "flag":
        return np.where(values == 1, 2, 1).astype(np.intp)
    edges = [index.quantile(key, step / _BINS) or 0 for step in range(1, _BINS)]
    # A figure on an edge falls in the group that an answer with that figure would keep.
    side: Literal["left", "right"] = "right" if index.pack.concept(key).figure == "at_least" else "left"
    return np.where(np.isnan(values), 0, 1 + np.searchsorted(edges, values, side)).astype(np.intp)
