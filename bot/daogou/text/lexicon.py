"""Longest match on characters."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from operator import itemgetter
from typing import Generic, TypeAlias, TypeVar

import ahocorasick

_END = itemgetter(1)
T = TypeVar("T")
Span: TypeAlias = tuple[int, int, T]

# A Latin word this long is safe to find inside a run of letters, as in oppovivo.
_SELF_EVIDENT_LETTERS = 4


class Lexicon(Generic[T]):
    """Words with a payload each, found wherever they occur."""

    def __init__(self, entries: Mapping[str, T]) -> None:
        self._automaton = ahocorasick.Automaton()
        for word, payload in entries.items():
            self._automaton.add_word(word, (len(word), word[0].isascii() or word[-1].isascii(), payload))
        self._automaton.make_automaton()

    def occur_in(self, text: str) -> bool:
        """Whether the text has any of the words, even inside another."""
        return bool(len(self._automaton)) and any(self._automaton.iter(text))

    def spans(self, text: str) -> Iterator[Span[T]]:
        """Every occurrence, overlapping or not, that does not cut into a number or a Latin word."""
        if not len(self._automaton):
            return
        for last, (length, has_ascii_end, payload) in self._automaton.iter(text):
            start, end = last + 1 - length, last + 1
            if not has_ascii_end or _stands_apart(text, start, end):
                yield start, end, payload


def automaton_of(entries: Iterable[tuple[str, object]]) -> ahocorasick.Automaton:
    """Finds each word wherever it occurs, with all the payloads that it was given."""
    payloads: dict[str, list[object]] = defaultdict(list)
    for word, payload in entries:
        payloads[word].append(payload)
    automaton = ahocorasick.Automaton()
    for word, found in payloads.items():
        automaton.add_word(word, tuple(found))
    automaton.make_automaton()
    return automaton


def _stands_apart(text: str, start: int, end: int) -> bool:
    word, before, after = text[start:end], text[start - 1 : start], text[end : end + 1]
    if (word[0].isdigit() and (before.isdigit() or before == ".")) or (
        word[-1].isdigit() and after.isdigit()
    ):
        return False
    if len(word) >= _SELF_EVIDENT_LETTERS or not (word.isascii() and word.isalpha()):
        return True
    return not (is_latin(before) or is_latin(after))


def is_latin(character: str) -> bool:
    return "a" <= character <= "z"


def longest_cover(spans: Iterable[Span[T]], bonus: Callable[[T], int] = lambda _: 0) -> list[Span[T]]:
    """The spans, in order and not overlapping, with the greatest sum of squared lengths and bonuses.

    Unlike a greedy scan, this lets a long word win over one that starts just before it.
    Of two spans with the same extent, the one given first wins.
    """
    # Each state is (end, score, span, previous state); scores rise along the list.
    states: list[tuple[int, int, Span[T] | None, int]] = [(0, 0, None, 0)]
    for span in sorted(spans, key=_END):
        start, end, payload = span
        previous = len(states) - 1
        while states[previous][0] > start:
            previous -= 1
        score = states[previous][1] + (end - start) ** 2 + bonus(payload)
        if score > states[-1][1]:
            states.append((end, score, span, previous))
    cover = []
    _, _, chosen, previous = states[-1]
    while chosen is not None:
        cover.append(chosen)
        _, _, chosen, previous = states[previous]
    return cover[::-1]
