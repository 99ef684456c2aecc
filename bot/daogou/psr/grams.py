"""Character n-grams, and how alike two texts are by them."""

import re
from collections.abc import Set
from operator import add

_NUMBER = re.compile(r"\d+")


def grams(text: str) -> frozenset[str]:
    """Single characters and pairs, with the text's two ends marked and all numbers alike."""
    text = _NUMBER.sub("0", text)
    return frozenset([*text, *map(add, "^" + text, text + "$")])


def overlap(first: Set[object], second: Set[object]) -> float:
    """Dice's coefficient: 0 for nothing shared, 1 for equal sets."""
    return 2 * len(first & second) / (len(first) + len(second)) if first and second else 0.0
