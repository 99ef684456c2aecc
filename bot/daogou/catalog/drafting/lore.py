"""General knowledge for drafting: the schema of grammars/drafting/, whose files explain each field."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from daogou.catalog.importing.headers import header_key
from daogou.catalog.info import Pattern, Rewrites
from daogou.catalog.semantics import Aspect
from daogou.files.yaml_file import Schema, read_yaml
from daogou.resources import resource

Words = Annotated[
    tuple[str, ...], BeforeValidator(lambda line: line if isinstance(line, tuple) else str(line).split())
]


class Unit(Schema):
    spellings: Words = ()
    others: dict[str, float] = Field(default={})


class Usual(Schema):
    """What a column of some name usually means."""

    label: str = ""
    headers: Words = ()
    words: Words = ()
    asks: Words = ()
    more: Words = ()
    less: Words = ()
    opposites: Words = ()
    says: tuple[str, str] | None = None
    kind: Literal["text", "list", "features", "sizes"] | None = None
    units: dict[str, list[float]] = Field(default={})
    spoken: dict[str, float] = Field(default={})
    pick: Literal["min", "max"] = "min"
    better: Literal["more", "less"] | None = None
    figure: Literal["at_least", "at_most", "about", "exactly"] | None = None
    tolerance: float = 0.15
    interest: float = 0.2
    question: str = ""
    rewrite: Rewrites = Field(default={})
    in_name: Pattern | None = None
    nouns: Words = ()

    def header_keys(self, key: str) -> list[str]:
        """Every header of the column listed under `key`, in the form in which headers are looked up."""
        return [header_key(each) for each in (key, self.label, *self.headers)]


class Category(Schema):
    nouns: Words
    cues: Words = ()
    brands: Words = ()
    brand_groups: list[str] = Field(default=[])
    columns: dict[str, Usual] = Field(default={})
    purposes: dict[str, Words] = Field(default={})
    models: Words = ()
    variants: list[Pattern] = Field(default=[])
    cheapest: float = 0
    broad: bool = False
    counter: str = ""
    slang: dict[str, str] = Field(default={})

    @property
    def brand_spellings(self) -> list[list[str]]:
        return [entry.replace("_", " ").split("/") for entry in self.brands]


class Phrasebook(Schema):
    names: Words
    models: Words
    ignored: Pattern
    kept: Pattern
    file_words: Pattern
    other_units: Pattern
    counters: Words
    page_text: list[Pattern]
    scales: list[Words]
    flag_marks: Pattern
    flag_cells: Rewrites
    ten_thousands: Words
    tails: Words
    endings: Words
    vague: Words
    synonyms: list[str]
    name_features: dict[str, Words]
    letter_sizes: dict[str, Words]
    hues: Words
    hue_words: str
    values: dict[str, Words]
    english: dict[str, str]
    anyone: Words
    counted: Words
    years: dict[Literal["in", "since", "until"], Words]
    questions: dict[str, str]


@dataclass(frozen=True)
class Lore:
    units: dict[str, Unit]
    columns: dict[str, Usual]
    categories: dict[str, Category]
    aspects: dict[str, Aspect]
    words: Phrasebook
    comments: dict[str, str]
    # The grammar's own words. A pack's words take precedence, so a guess must not be one of these.
    reserved: frozenset[str]


@cache
def lore() -> Lore:
    folder = resource("grammars", "drafting")
    return Lore(
        units=read_yaml(folder / "units.yml", dict[str, Unit]),
        columns=read_yaml(folder / "columns.yml", dict[str, Usual]),
        categories=read_yaml(folder / "categories.yml", dict[str, Category]),
        aspects=read_yaml(folder / "aspects.yml", dict[str, Aspect]),
        words=read_yaml(folder / "words.yml", Phrasebook),
        comments=read_yaml(folder / "comments.yml", dict[str, str]),
        reserved=frozenset(_words_in(read_yaml(resource("grammars", "words.yml"), dict[str, Any]))),
    )


def _words_in(node: object) -> Iterator[str]:
    if isinstance(node, str):
        yield from node.split()
    elif isinstance(node, dict):
        for child in node.values():
            yield from _words_in(child)
