"""Question type pattern recognition: Algorithms 1 and 2 of the Ch2R paper."""

from collections.abc import Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import lru_cache

from daogou.errors import DaogouError
from daogou.understand.grammar import Patterns, QuestionPattern


@dataclass(frozen=True, slots=True)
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
        # Sentences are countless but their structures are few, so each is matched once.
        self.match = lru_cache(maxsize=8192)(self._match)

    def _match(self, sequence: tuple[str, ...], phrases: tuple[tuple[str, str], ...]) -> Match | None:
        """Algorithm 1, on a compressed clause's categories and its (category, text) interrogative phrases.

        None for a clause with the features of no sentence type: a statement.
        """
        present = set(sequence)
        types = {
            name
            for name, kind in self._base.types.items()
            if not present.isdisjoint(kind.marks)
            and (not kind.needs or not present.isdisjoint(kind.needs))
            and present.isdisjoint(kind.unless)
        }
        if not types:
            return None
        w1, w2, w3 = self._base.factors
        words = {category for category, _ in phrases}
        known = []
        for name, pattern in self._base.patterns.items():
            c1, c2 = pattern.type in types, pattern.word in words and _has_phrase(pattern, phrases)
            known.append((100 * (w1 * c1 + w2 * c2), name))
        best = (float("-inf"), "")
        for score, name in sorted(known, key=lambda entry: -entry[0]):
            if score + 100 * w3 <= best[0]:
                break  # Not even a perfect structure could lift the rest.
            score += w3 * self.similarity(sequence, self._structures[name])
            if score > best[0]:
                best = (score, name)
        return Match(best[1], self._base.patterns[best[1]], best[0])

    def similarity(self, source: Sequence[str], target: Sequence[str]) -> float:
        """Algorithm 2: the best score of turning source into target, where 100 is target into itself.

        Keeping a category earns its weight. Adding or deleting one costs half its weight,
        and a replacement costs as much as both.
        """
        weights, default = self._base.weights, self._base.weights["default"]
        gains = [weights.get(category, default) for category in target]
        row = [0.0]
        for gain in gains:
            row.append(row[-1] - gain / 2)
        for category in source:
            loss = weights.get(category, default) / 2
            diagonal, row[0] = row[0], row[0] - loss
            for place, gain in enumerate(gains):
                kept = diagonal + (gain if category == target[place] else -loss - gain / 2)
                diagonal = row[place + 1]
                row[place + 1] = max(kept, diagonal - loss, row[place] - gain / 2)
        return 100 * row[-1] / sum(gains)


def _has_phrase(pattern: QuestionPattern, phrases: tuple[tuple[str, str], ...]) -> bool:
    return any(
        category == pattern.word and any(fnmatchcase(text, phrase) for phrase in pattern.phrases)
        for category, text in phrases
    )
