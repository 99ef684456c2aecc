"""Question type pattern recognition: Algorithms 1 and 2 of the Ch2R paper."""

from collections.abc import Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import lru_cache
from itertools import repeat
from operator import itemgetter

from daogou.errors import DaogouError
from daogou.understand.grammar import Patterns, QuestionPattern


@dataclass(slots=True)
class Match:
    name: str
    pattern: QuestionPattern
    score: float


class PatternBase:
    def __init__(self, base: Patterns) -> None:
        self._base = base
        self._structures = {
            name: tuple(pattern.structure.replace("~", pattern.word).split())
            for name, pattern in base.patterns.items()
        }
        for name, pattern in base.patterns.items():
            if pattern.type not in base.types or not self._structures[name]:
                raise DaogouError(f"grammars/patterns.yml：patterns.{name}：句类没有定义，或句式是空的")
        if "default" not in base.weights:
            raise DaogouError("grammars/patterns.yml：weights.default：缺少默认权重")
        self.interrogatives = {pattern.word for pattern in base.patterns.values()}
        # Sentences are countless but their structures and phrases are few, so each is matched once.
        self._best = lru_cache(maxsize=4096)(self._best_pattern)
        self._kept = lru_cache(maxsize=8192)(self._most_kept)
        self._weight = lru_cache(maxsize=1024)(self._weigh)
        self._having = lru_cache(maxsize=1024)(self._patterns_having)
        self._ranked = lru_cache(maxsize=1024)(self._by_type_and_phrase)

    def match(self, sequence: tuple[str, ...], phrases: tuple[tuple[str, str], ...]) -> Match | None:
        """Algorithm 1, on a compressed clause's categories and its (category, text) interrogative phrases.

        None for a clause with the features of no sentence type: a statement.
        """
        return self._best(sequence, frozenset().union(*[self._having(*phrase) for phrase in phrases]))

    def _patterns_having(self, category: str, text: str) -> frozenset[str]:
        return frozenset(
            name
            for name, pattern in self._base.patterns.items()
            if pattern.word == category and any(fnmatchcase(text, phrase) for phrase in pattern.phrases)
        )

    def _by_type_and_phrase(self, types: tuple[str, ...], phrased: frozenset[str]) -> list[tuple[float, str]]:
        """Each pattern's score before its structure counts, the highest first."""
        w1, w2, _ = self._base.factors
        scores = [
            (100 * (w1 * (pattern.type in types) + w2 * (name in phrased)), name)
            for name, pattern in self._base.patterns.items()
        ]
        return sorted(scores, key=itemgetter(0), reverse=True)

    def _best_pattern(self, sequence: tuple[str, ...], phrased: frozenset[str]) -> Match | None:
        """`phrased` names the patterns whose interrogative phrase the clause has."""
        present = set(sequence)
        types = [
            name
            for name, kind in self._base.types.items()
            if not present.isdisjoint(kind.marks)
            and (not kind.needs or not present.isdisjoint(kind.needs))
            and present.isdisjoint(kind.unless)
        ]
        if not types:
            return None
        w3 = self._base.factors[2]
        best = (float("-inf"), "")
        for score, name in self._ranked(tuple(types), phrased):
            if score + 100 * w3 <= best[0]:
                break  # Not even a perfect structure could lift the rest.
            score += w3 * self.similarity(sequence, self._structures[name])
            if score > best[0]:
                best = (score, name)
        return Match(best[1], self._base.patterns[best[1]], best[0])

    def similarity(self, source: Sequence[str], target: Sequence[str]) -> float:
        """Algorithm 2, a weighted edit distance: the best score of turning source into target, out of 100.

        Keeping a category earns its weight. Adding or deleting one costs half its weight,
        and a replacement costs as much as both. So the score follows from the most weight that can be kept.
        """
        kept = self._kept(tuple(filter(target.__contains__, source)), tuple(target))
        had, needed = self._weight(tuple(source)), self._weight(tuple(target))
        return 100 * (kept - (had - kept) / 2 - (needed - kept) / 2) / needed

    def _most_kept(self, source: Sequence[str], target: Sequence[str]) -> float:
        """The weight of the heaviest common subsequence."""
        weights, default = self._base.weights, self._base.weights["default"]
        # The most that each prefix of the target can keep of the source so far.
        kept = [0.0] * (len(target) + 1)
        for category in source:
            weight, diagonal = weights.get(category, default), 0.0
            for place, wanted in enumerate(target, 1):
                matched = diagonal + weight if category == wanted else 0.0
                diagonal, kept[place] = kept[place], max(matched, kept[place], kept[place - 1])
        return kept[-1]

    def _weigh(self, categories: Sequence[str]) -> float:
        weights = self._base.weights
        return sum(map(weights.get, categories, repeat(weights["default"])))
