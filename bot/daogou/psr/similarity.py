"""How alike two messages are, by the paper's word alignment."""

from collections.abc import Sequence

from daogou.psr.grams import overlap
from daogou.psr.lexicon import Word

_SAME_MEANING = 0.9
_LONGEST = 12


def word_similarity(first: Word, second: Word) -> float:
    """Our topics and shared characters stand in for the paper's path length in HowNet."""
    if first.text == second.text:
        return 1.0
    if first.meaning and second.meaning:
        return _SAME_MEANING if first.meaning == second.meaning else 0.0
    if first.tag in ("model", "number"):
        return 0.0
    return overlap(set(first.text), set(second.text))


def _marks(words: Sequence[Word]) -> set[str]:
    """Their characters and meanings."""
    texts, _, meanings = zip(*words, strict=True)
    return {*"".join(texts), *filter(None, meanings)}


def similarity(first: Sequence[Word], second: Sequence[Word]) -> float:
    """Half for the words shared, half for how well each word aligns with its best match in the other."""
    first, second = first[:_LONGEST], second[:_LONGEST]
    if not first or not second:
        return 0.0
    # Most pairs of messages have nothing in common, and then neither has any pair of their words.
    if _marks(first).isdisjoint(_marks(second)):
        return 0.0
    table = [[word_similarity(word, other) for other in second] for word in first]
    aligned = sum(map(max, table)) / len(first) + sum(map(max, zip(*table, strict=True))) / len(second)
    shared = overlap({word.text for word in first}, {word.text for word in second})
    return 0.5 * shared + 0.5 * aligned / 2
