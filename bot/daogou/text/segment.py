"""Cuts text into tagged words with jieba, without its HMM and without its rarest words."""

import re
import sys
import threading
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

# Half of jieba's dictionary is long names and phrases seen this often or less. They cut just as well
# into their parts, and leaving them out halves the memory and the start-up time.
_RARE = 3
_COMMON = 20
_LOADING = threading.Lock()
_STRETCH = re.compile(
    r"(?P<han>[\u4e00-\u9fd5]+)|(?P<m>[0-9]+(?:\.[0-9]+)?)|(?P<eng>[a-zA-Z][a-zA-Z0-9]*)|(?P<x>.)", re.DOTALL
)


@dataclass(frozen=True)
class _Dictionary:
    tokenizer: Any
    tags: dict[str, str]


def cut(text: str) -> list[tuple[str, str]]:
    """(word, tag) pairs that join up to the text. Figures are `m`, Latin words `eng`, the unknown `x`."""
    dictionary = _dictionary()
    words: list[tuple[str, str]] = []
    for stretch in _STRETCH.finditer(text):
        if stretch.lastgroup == "han":
            words += [(word, dictionary.tags.get(word, "x")) for word in _likeliest(stretch[0], dictionary)]
        else:
            words.append((stretch[0], stretch.lastgroup or "x"))
    return words


def frequency(text: str) -> int:
    """How often jieba's corpus of some 60 million words has this one; 0 for what is no word."""
    return int(_dictionary().tokenizer.FREQ.get(text, 0))


def is_word(text: str) -> bool:
    """Whether this is a common word."""
    return frequency(text) >= _COMMON


def log_likelihood(text: str) -> float:
    """The natural logarithm of the chance of the text's likeliest cut, each word on its own."""
    return _route(text, _dictionary())[0][0]


def _route(text: str, dictionary: _Dictionary) -> dict[int, tuple[float, int]]:
    """For each position, the score of the best cut from there on and its first word's last position."""
    route: dict[int, tuple[float, int]] = {}
    dictionary.tokenizer.calc(text, dictionary.tokenizer.get_DAG(text), route)
    return route


def _likeliest(han: str, dictionary: _Dictionary) -> Iterator[str]:
    route = _route(han, dictionary)
    start = 0
    while start < len(han):
        end = route[start][1] + 1
        yield han[start:end]
        start = end


def _dictionary() -> _Dictionary:
    with _LOADING:
        return _load()


@cache
def _load() -> _Dictionary:
    """Fills a tokenizer by hand: its own loader logs, drops the tags and trusts a shared cache file."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # jieba has invalid escapes and may import pkg_resources.
        import jieba

    tokenizer = jieba.Tokenizer()
    counts: dict[str, int] = tokenizer.FREQ
    tags: dict[str, str] = {}
    with tokenizer.get_dict_file() as lines:
        for line in lines:
            spelt, count, tag = line.split()
            # Six bytes are two characters.
            if len(spelt) <= 6 or int(count) > _RARE:
                word = spelt.decode()
                counts[word] = int(count)
                tags[word] = sys.intern(tag.decode())
    for word in tags:
        for end in range(1, len(word)):
            counts.setdefault(word[:end], 0)  # jieba walks a word through its prefixes.
    tokenizer.total = sum(counts.values())
    tokenizer.initialized = True
    return _Dictionary(tokenizer, tags)
