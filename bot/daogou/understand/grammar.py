"""The files in grammars/: what is true of Chinese shopping talk in any category."""

from dataclasses import dataclass
from functools import cache
from typing import Literal, TypeAlias

from pydantic import Field, PositiveFloat

from daogou.files.yaml_file import Schema, read_yaml
from daogou.resources import resource

# What an answer does. A clause that matches no pattern is a statement.
Operation: TypeAlias = Literal["list", "look_up", "verify", "choose", "compare", "define", "follow_up"]


class Words(Schema):
    # Category, then class, then the words, separated by spaces.
    classes: dict[str, dict[str, str]]
    places: dict[str, list[int]]
    policies: dict[str, str]
    # Attribute words that hold in every category.
    concepts: dict[str, dict[Literal["words", "asks", "more", "less"], str]]
    money: dict[str, float]
    # What follows a figure that counts something other than an attribute.
    counters: str
    slang: dict[str, str]
    everyday: str
    plain: str


class PhraseRule(Schema):
    rule: str
    example: str


class CompressionRule(Schema):
    rule: str
    example: str
    gives: str


class SentenceType(Schema):
    """A clause has the type when it has one of `marks`, one of `needs` (if any) and none of `unless`."""

    marks: list[str]
    needs: list[str] = []
    unless: list[str] = []


class QuestionPattern(Schema):
    """The paper's four parts, the operation that answers it, and examples."""

    type: str
    word: str
    phrases: list[str] = ["*"]
    structure: str
    answer: Operation
    examples: list[str]


class Patterns(Schema):
    # w1, w2 and w3 of Algorithm 1.
    factors: tuple[float, float, float]
    # Each category's weight in Algorithm 2; `default` serves the rest.
    weights: dict[str, PositiveFloat]
    types: dict[str, SentenceType]
    patterns: dict[str, QuestionPattern] = Field(min_length=1)


class ContextRule(Schema):
    given: list[Operation | Literal["statement"]] = Field(alias="from")
    all: list[str] = []
    any: list[str] = []
    none: list[str] = []
    # `same` keeps the pattern's answer, and stops the later rules.
    answer: Operation | Literal["statement", "same"]
    example: list[str] = Field(min_length=1)


@dataclass(frozen=True)
class Grammar:
    words: Words
    phrases: list[PhraseRule]
    compression: list[CompressionRule]
    patterns: Patterns
    context: list[ContextRule]


@cache
def load_grammar() -> Grammar:
    folder = resource("grammars")
    return Grammar(
        words=read_yaml(folder / "words.yml", Words),
        phrases=read_yaml(folder / "phrases.yml", list[PhraseRule]),
        compression=read_yaml(folder / "compression.yml", list[CompressionRule]),
        patterns=read_yaml(folder / "patterns.yml", Patterns),
        context=read_yaml(folder / "context.yml", list[ContextRule]),
    )
