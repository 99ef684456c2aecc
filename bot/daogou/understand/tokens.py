"""A word, name or figure of a message, with what the tables know about it."""

from collections.abc import Iterable
from dataclasses import dataclass

from daogou.catalog.constraint import Constraint


@dataclass(frozen=True, slots=True)
class Amount:
    """A figure with its unit."""

    low: float
    high: float
    # The attributes that the unit allows, each with the unit's size; empty for a bare figure.
    scales: tuple[tuple[str, float], ...] = ()


@dataclass(frozen=True, slots=True)
class Name:
    """A product name. It has several models when ambiguous, and none when not stocked."""

    models: tuple[str, ...]
    brand: str | None
    # The name less its brand, folded.
    core: str


# Messages share tokens, so none may be changed. Freezing the class would make them slow to build.
@dataclass(slots=True)
class Token:
    text: str
    # What the phrase grammar sees, such as ADJ.
    category: str
    # The finer class that extraction sees, such as `good`. The classes are in grammars/words.yml.
    tag: str
    # The attributes, aspects or policy that it may mean, the likeliest first.
    keys: tuple[str, ...] = ()
    # The aspect that an attribute's word also names.
    aspect: str | None = None
    # For an adjective of the domain: 1 for more or better, -1 for less or worse.
    direction: int = 0
    constraint: Constraint | None = None
    # The glossary entry that explains it.
    term: str | None = None
    # Whether it is too ordinary a word to show by itself that the talk is of shopping.
    everyday: bool = False
    amount: Amount | None = None
    name: Name | None = None
    # Places in the list, from 1; negative from the end; 0 is the middle.
    places: tuple[int, ...] = ()


def labels_of(tokens: Iterable[Token]) -> set[str]:
    """Their categories, which are upper case, and classes, which are lower case."""
    return {label for token in tokens for label in (token.category, token.tag)}
