"""The detector's words and patterns, read once from grammars/psr/."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import ahocorasick
from pydantic import Field

from daogou.files.yaml_file import Schema, read_yaml
from daogou.psr.pattern_set import PatternSet
from daogou.resources import resource
from daogou.text.lexicon import automaton_of


class Rule(Schema):
    any: list[str]
    examples: list[str]
    near_misses: list[str] = Field([], alias="except")


class _Topic(Schema):
    asked: str
    shown: str = ""


class _Words(Schema):
    classes: dict[str, str]
    brands: list[str]


class Word(NamedTuple):
    text: str
    # A class of words.yml, or one of: topic, brand, model, number, noun.
    tag: str
    # The topic or maker that the word names.
    meaning: str = ""


@dataclass(frozen=True, slots=True)
class Lexicon:
    # Each maps a spelling to all of its readings: words in the first and last, topics' names in the second.
    message_words: ahocorasick.Automaton
    reply_topics: ahocorasick.Automaton
    brands: ahocorasick.Automaton
    # The sections of patterns.yml whose rules are all tried together, and then the rest by section and name.
    moves: PatternSet
    signs: PatternSet
    patterns: dict[str, dict[str, re.Pattern[str]]]
    cues: dict[str, str]

    def rules_out(self, text: str, start: int, end: int) -> bool:
        """Whether the name at text[start:end] is mentioned only to exclude it."""
        around = self.patterns["exclusion"]
        before, after = text[max(0, start - 20) : start], text[end : end + 14]
        return bool(around["before"].search(before) or around["after"].search(after))


def read_rules() -> dict[str, dict[str, Rule]]:
    return read_yaml(resource("grammars", "psr", "patterns.yml"), dict[str, dict[str, Rule]])


@cache
def lexicon() -> Lexicon:
    words = read_yaml(resource("grammars", "psr", "words.yml"), _Words)
    topics = read_yaml(resource("grammars", "psr", "topics.yml"), dict[str, _Topic])
    plain = [Word(text, tag) for tag, texts in words.classes.items() for text in texts.split()]
    brands = [Word(text, "brand", line.split()[0]) for line in words.brands for text in line.split()]
    asked = [Word(text, "topic", name) for name, topic in topics.items() for text in topic.asked.split()]
    shown = [Word(text, "topic", name) for name, topic in topics.items() for text in _spelt_out(topic.shown)]
    sources = {
        section: {name: "|".join(rule.any) for name, rule in rules.items()}
        for section, rules in read_rules().items()
    }
    moves, signs = PatternSet(sources.pop("message")), PatternSet(sources.pop("reply"))
    patterns = {
        section: {name: re.compile(source) for name, source in named.items()}
        for section, named in sources.items()
    }
    cues = read_yaml(resource("grammars", "psr", "cues.yml"), dict[str, str])
    return Lexicon(
        automaton_of((word.text, word) for word in brands + asked + plain),
        automaton_of((word.text, word.meaning) for word in asked + shown),
        automaton_of((word.text, word) for word in brands),
        moves,
        signs,
        patterns,
        cues,
    )


def _spelt_out(words: str) -> Iterator[str]:
    for word in words.split():
        yield from dict.fromkeys(word.replace("#", digit) for digit in "0123456789")
