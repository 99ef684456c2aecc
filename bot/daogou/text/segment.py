"""Cuts text into tagged words by jieba's dictionary and method, without its HMM and its rarest words.

jieba itself would read the whole dictionary first, which takes longer than all the rest of starting up.
"""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import pairwise

import numpy as np

from daogou.resources import library_file

# Half of jieba's dictionary is long names and phrases seen this often or less. They cut just as well
# into their parts, and leaving them out halves the memory.
_RARE = 3
_COMMON = 20
# A word that is this frequent in ordinary text is no term of a trade.
EVERYDAY = 1500
# The sum of the counts of the words that are kept.
_LOG_TOTAL = math.log(59_683_648)
_STRETCH = re.compile(
    r"(?P<han>[\u4e00-\u9fd5]+)|(?P<m>[0-9]+(?:\.[0-9]+)?)|(?P<eng>[a-zA-Z][a-zA-Z0-9]*)|(?P<x>.)", re.DOTALL
)


@dataclass(slots=True)
class _Word:
    text: str
    seen: int
    tag: str
    log_chance: float


def cut(text: str) -> list[tuple[str, str]]:
    """(word, tag) pairs that join up to the text. Figures are `m`, Latin words `eng`, the unknown `x`."""
    words: list[tuple[str, str]] = []
    for stretch in _STRETCH.finditer(text):
        if stretch.lastgroup == "han":
            words += _likeliest(stretch[0])
        else:
            words.append((stretch[0], stretch.lastgroup or "x"))
    return words


def frequency(text: str) -> int:
    """How often jieba's corpus of some 60 million words has this one; 0 for what is no word."""
    return next((word.seen for word in _words_at(text[:2]) if word.text == text), 0)


def is_word(text: str) -> bool:
    """Whether this is a common word."""
    return frequency(text) >= _COMMON


def log_likelihood(text: str) -> float:
    """The natural logarithm of the chance of the text's likeliest cut, each word on its own."""
    return _route(text)[0][0]


def _likeliest(han: str) -> Iterator[tuple[str, str]]:
    route = _route(han)
    start = 0
    while start < len(han):
        _, end, tag = route[start]
        yield han[start:end], tag
        start = end


def _route(text: str) -> list[tuple[float, int, str]]:
    """For each position, the score of the best cut from there on, and the end and tag of its first word."""
    route = [(0.0, 0, "")] * (len(text) + 1)
    for start in reversed(range(len(text))):
        best = None
        for word in _words_at(text[start : start + 2]):
            if text.startswith(word.text, start):
                end = start + len(word.text)
                choice = (word.log_chance + route[end][0], end, word.tag)
                if best is None or choice > best:
                    best = choice
        # A character that begins no word counts as seen once.
        route[start] = best or (route[start + 1][0] - _LOG_TOTAL, start + 1, "x")
    return route


@lru_cache(maxsize=32768)
def _words_at(opening: str) -> tuple[_Word, ...]:
    """The words that may stand where a text goes on with these two characters, or ends with this one."""
    if len(opening) < 2:
        return tuple(_read(opening + " "))
    return (*_words_at(opening[0]), *(() if opening[1].isspace() else _read(opening)))


def _read(prefix: str) -> Iterator[_Word]:
    """Parses only the lines that start so: a common character begins hundreds of words."""
    lines, wanted = _lines().get(prefix[0], b""), ("\n" + prefix).encode(errors="replace")
    end = 0
    while (start := lines.find(wanted, end)) >= 0:
        end = lines.index(b"\n", start + 1)
        text, count, tag = lines[start:end].decode().split()
        if (seen := int(count)) > _RARE or len(text) <= 2:
            yield _Word(text, seen, tag, math.log(seen) - _LOG_TOTAL)


@cache
def _lines() -> dict[str, bytes]:
    """The dictionary's lines of word, count and tag, unparsed, by their first character.

    Each line has a line break on both sides.
    """
    data = library_file("jieba", "dict.txt").read_bytes()
    octets = np.frombuffer(data, np.uint8)
    starts = np.append(0, np.flatnonzero(octets[:-1] == ord("\n")) + 1)
    # A character of the dictionary has three bytes at most, so lines that share three start alike.
    differs = np.any([np.diff(octets[starts + offset]) for offset in range(3)], axis=0)
    lines: dict[str, bytes] = defaultdict(lambda: b"\n")
    for start, end in pairwise([0, *starts[1:][differs].tolist(), len(data)]):
        lines[data[start : start + 3].decode(errors="ignore")[0]] += data[start:end]
    return lines
