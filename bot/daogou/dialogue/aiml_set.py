"""Loads and matches AIML written as unspaced Chinese; grammars/aiml/README.md describes the dialect.

python-aiml parses and matches. Its Kernel is not used: it keeps every user's state for ever, ends a
sentence inside 6.7, picks wording at random and can run shell commands.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import Any
from xml.sax import SAXException

from aiml.AimlParser import create_parser
from aiml.PatternMgr import PatternMgr

from daogou.errors import DaogouError
from daogou.text.normalise import normalise

# As python-aiml parses it: [tag, attributes, *children], where a "text" element's child is a string.
Element = list[Any]

EMOJI = "\u2600-\u27bf\u2b50\U0001f000-\U0001faff"
_WORD = rf"[a-z]+|[0-9]+(?:\.[0-9]+)?|[^\W_]|[{EMOJI}]"
_TOKEN = re.compile(_WORD)
_PATTERN_TOKEN = re.compile(rf"[*_^]|{_WORD}")
_REPEATED_PHRASE = re.compile(r"([^0-9]{2,4}?)\1+")
_REPEATED_CHARACTER = re.compile(r"([^0-9])\1{2,}")
_TAGS = {"template", "text", "srai", "sr", "star", "random", "li", "bot"}
# Matching takes about tokens ** wildcards steps, so both are capped.
_MOST_TOKENS = 48
_MOST_WILDCARDS = 2


@dataclass(frozen=True, slots=True)
class Category:
    file: str
    pattern: tuple[str, ...]
    template: Element

    def capture(self, tokens: list[str]) -> list[str]:
        """The tokens under the first wildcard. python-aiml's own stops at the first look-alike token."""
        shape = " ".join("(.+?)" if token in "*_" else re.escape(token) for token in self.pattern)
        found = re.fullmatch(shape, " ".join(tokens))
        return found[1].split() if found and found.lastindex else []


class AimlSet:
    """Every category of a directory's .aiml files. Nothing changes after loading."""

    def __init__(self, directory: Path) -> None:
        self._patterns = PatternMgr()
        paths = sorted(directory.glob("*.aiml"))
        if not paths:
            raise DaogouError(f"{directory} 里没有 AIML 文件")
        for path in paths:
            for (patterns, thats, _), template in _parse(path).items():
                _check_tags(template, path)
                contexts = [()] if thats == "*" else list(_expand(thats, path))
                for pattern, that in product(_expand(patterns, path), contexts):
                    self._add(Category(path.stem, pattern, template), that, path)

    def match(self, tokens: list[str], that: list[str]) -> Category | None:
        category: Category | None = self._patterns.match(_spaced(tokens), _spaced(that), "")
        return category

    def _add(self, category: Category, that: tuple[str, ...], path: Path) -> None:
        known = self._patterns.numTemplates()
        self._patterns.add((_spaced(category.pattern), _spaced(that), ""), category)
        if self._patterns.numTemplates() == known:
            raise DaogouError(f"{path}：模式“{''.join(category.pattern)}”重复了")


def tokenise(text: str) -> list[str]:
    """Characters, Latin words and figures of normalised text, with repetition (好的好的) cut short."""
    return _TOKEN.findall(_shorten(text[: _MOST_TOKENS * 4]))[:_MOST_TOKENS]


def _shorten(text: str) -> str:
    return _REPEATED_CHARACTER.sub(r"\1\1", _REPEATED_PHRASE.sub(r"\1", text))


def _spaced(tokens: list[str] | tuple[str, ...]) -> str:
    # python-aiml upper-cases the input alone, and would take a decimal point for a space.
    return " ".join(tokens).upper().replace(".", "·")


def _parse(path: Path) -> dict[tuple[str, str, str], Element]:
    parser = create_parser()
    handler = parser.getContentHandler()
    try:
        with path.open("rb") as file:
            parser.parse(file)
    except (OSError, SAXException) as error:
        raise DaogouError(f"无法读取 {path}：{error}") from error
    if handler.getNumErrors():
        raise DaogouError(f"{path}：有 {handler.getNumErrors()} 处不符合 AIML 语法")
    if any(topic != "*" for _, _, topic in handler.categories):
        raise DaogouError(f"{path}：不支持 <topic>")
    return dict(handler.categories)


def _check_tags(element: Element, path: Path) -> None:
    tag, attributes, *children = element
    if tag not in _TAGS:
        raise DaogouError(f"{path}：不支持 <{tag}>")
    if "index" in attributes or (tag == "bot" and attributes["name"] != "noun"):
        raise DaogouError(f"{path}：<{tag}> 不支持属性 {attributes}")
    if tag != "text":
        for child in children:
            _check_tags(child, path)


def _expand(alternatives: str, path: Path) -> Iterator[tuple[str, ...]]:
    """Plain AIML patterns for each alternative, with every ^ once as * and once left out."""
    for alternative in normalise(alternatives).split("|"):
        tokens = _PATTERN_TOKEN.findall(_shorten(alternative))
        if not tokens or sum(token in "*_^" for token in tokens) > _MOST_WILDCARDS:
            raise DaogouError(f"{path}：模式“{alternative}”不能为空，且最多有 {_MOST_WILDCARDS} 个通配符")
        for choice in product(*(("*", "") if token == "^" else (token,) for token in tokens)):
            yield tuple(filter(None, choice))
