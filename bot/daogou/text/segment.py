"""Cuts text into tagged words by jieba's dictionary and method, without its HMM and its rarest words.

jieba itself would read the whole dictionary first, which takes longer than all the rest of starting up.
"""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache
from importlib.metadata import distribution
from pathlib import Path
from typing import NamedTuple

# Half of jieba's dictionary is long names and phrases seen this often or less. They cut just as well
# into their parts, and leaving them out halves the memory.
_RARE = 3
_TWO_CHARACTERS = 6  # Bytes.
_COMMON = 20
# The sum of the counts of the words that are kept.
_LOG_TOTAL = math.log(59_683_648)
_STRETCH = re.compile(
    r"(?P<han>[\u4e00-\u9fd5]+)|(?P<m>[0-9]+(?:\.[0-9]+)?)|(?P<eng>[a-zA-Z][a-zA-Z0-9]*)|(?P<x>.)", re.DOTALL
)
# Consecutive lines of the dictionary that start with one character, in UTF-8.
_SAME_INITIAL = re.compile(rb"(.[\x80-\xbf]*+).*+\n?(?:\1.*+\n?)*+")


class _Entry(NamedTuple):
    seen: int
    tag: str


class _Section(NamedTuple):
    """The words that start with one character."""

    words: dict[str, _Entry]
    longest: int


_UNKNOWN = _Entry(0, "x")


def cut(text: str) -> list[tuple[str, str]]:
    """(word, tag) pairs that join up to the text. Figures are `m`, Latin words `eng`, the unknown `x`."""
    words: list[tuple[str, str]] = []
    for stretch in _STRETCH.finditer(text):
        if stretch.lastgroup == "han":
            words += [(word, _look_up(word).tag) for word in _likeliest(stretch[0])]
        else:
            words.append((stretch[0], stretch.lastgroup or "x"))
    return words


def frequency(text: str) -> int:
    """How often jieba's corpus of some 60 million words has this one; 0 for what is no word."""
    return _look_up(text).seen


def is_word(text: str) -> bool:
    """Whether this is a common word."""
    return frequency(text) >= _COMMON


def log_likelihood(text: str) -> float:
    """The natural logarithm of the chance of the text's likeliest cut, each word on its own."""
    return _route(text)[0][0]


def _likeliest(han: str) -> Iterator[str]:
    route = _route(han)
    start = 0
    while start < len(han):
        end = route[start][1]
        yield han[start:end]
        start = end


def _route(text: str) -> list[tuple[float, int]]:
    """For each position, the score of the best cut from there on and the end of its first word."""
    route = [(0.0, 0)] * (len(text) + 1)
    for start in reversed(range(len(text))):
        words, longest = _section(text[start])
        choices = [
            (math.log(entry.seen) - _LOG_TOTAL + route[end][0], end)
            for end in range(start + 1, min(start + longest, len(text)) + 1)
            if (entry := words.get(text[start:end]))
        ]
        # A character that begins no word counts as seen once.
        route[start] = max(choices) if choices else (route[start + 1][0] - _LOG_TOTAL, start + 1)
    return route


def _look_up(text: str) -> _Entry:
    return _section(text[:1]).words.get(text, _UNKNOWN)


@lru_cache(maxsize=8192)
def _section(initial: str) -> _Section:
    cells = iter(_lines().get(initial, b"").split())
    words = {
        word.decode(): _entry(seen, tag)
        for word, seen, tag in zip(cells, cells, cells, strict=True)
        if len(word) <= _TWO_CHARACTERS or int(seen) > _RARE
    }
    return _Section(words, max(map(len, words), default=0))


# Most words have the count and tag of many others, and share one entry with them.
@lru_cache(maxsize=4096)
def _entry(seen: bytes, tag: bytes) -> _Entry:
    return _Entry(int(seen), tag.decode())


@cache
def _lines() -> dict[str, bytes]:
    """The dictionary's lines of word, count and tag, unparsed, by their first character."""
    path = Path(str(distribution("jieba").locate_file("jieba/dict.txt")))
    lines: dict[str, bytes] = defaultdict(bytes)
    for run in _SAME_INITIAL.finditer(path.read_bytes()):
        lines[run[1].decode()] += run[0]
    return lines
