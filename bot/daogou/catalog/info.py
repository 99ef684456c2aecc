"""The Info-table's schema: a category's typed attributes, and how to find them in a shop's file."""

import re
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from daogou.files.yaml_file import Schema

# What a column can be besides an attribute.
Role = Literal["id", "name", "model", "url", "image", "stock", "currency"]


def compiled(pattern: str) -> re.Pattern[str]:
    """Every pattern of a pack ignores case and reads across line breaks."""
    return re.compile(pattern, re.IGNORECASE | re.DOTALL)


def _checked(pattern: str) -> str:
    try:
        compiled(pattern)
    except re.error as error:
        raise ValueError(f"正则表达式有误（{error}）") from error
    return pattern


def _checked_rewrites(rewrites: dict[str, str]) -> dict[str, str]:
    for pattern, replacement in rewrites.items():
        try:
            compiled(pattern).sub(replacement, "")
        except (re.error, IndexError) as error:
            raise ValueError(f"“{pattern}”的替换写法有误（{error}）") from error
    return rewrites


Pattern = Annotated[str, AfterValidator(_checked)]
# Patterns with their replacements, applied in order.
Rewrites = Annotated[dict[Pattern, str], AfterValidator(_checked_rewrites)]


class Reading(Schema):
    """How to get at a value inside a cell."""

    rewrite: Rewrites = Field(default={})
    # The part that holds the value: the first group, or else the whole match. For a flag, a match means yes.
    find: Pattern | None = None
    # Which of several figures counts. Without it, such a cell is reported and left out.
    pick: Literal["first", "min", "max"] | None = None
    # For a flag: whether a filled cell in which `find` finds nothing means no.
    complete: bool = False


class Clue(Reading):
    """Evidence for an attribute in columns that are about something else."""

    # Headers, or the keys of what the columns became (an attribute, or `name`).
    columns: list[str] = Field(min_length=1)
    # What a match stands for, where that is not the matched text.
    value: bool | str | None = None
    # Whether it is trusted more than the attribute's own columns.
    overrides: bool = False


class Attribute(Reading):
    label: str
    type: Literal["number", "flag", "text", "list", "date"]
    unit: str = ""
    # Plausible bounds of a number, in `unit`.
    min: float | None = None
    max: float | None = None
    # Units beyond the everyday ones, with their size in `unit`.
    units: dict[str, float] = Field(default={})
    # A named value's spelling in the catalogue, with the other spellings that files use.
    values: dict[str, list[str]] = Field(default={})
    # Whether only `values` count, wherever in a cell they stand. A text takes the first that is listed.
    closed: bool = False
    # Headers besides the key and the label. Of several columns, the earliest named here is read first.
    headers: list[str] = Field(default=[])
    # Tried in order where the attribute's own columns say nothing.
    clues: list[Clue] = Field(default=[])

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.min is not None and self.max is not None and self.min > self.max:
            raise ValueError("min 不能大于 max")
        if self.closed and not self.values:
            raise ValueError("写了 closed 就要列出 values")
        return self


class Names(Schema):
    """How a product's name becomes the name of its model."""

    # Headers whose cells together are the name, in a file that has no column for it.
    compose: list[str] = Field(default=[])
    # Applied first, to even out spellings.
    rewrite: Rewrites = Field(default={})
    # The parts of a name that tell variants of one model apart.
    variants: list[Pattern] = Field(default=[])
    # How a model's name begins, for brands where that is not the brand itself.
    prefixes: dict[str, str] = Field(default={})
    # Brands that files list under another, with that other. The product's name settles it.
    parents: dict[str, str] = Field(default={})
    # Headers that give the model where a name is nothing but a brand.
    fallback: list[str] = Field(default=[])
    # Marks goods of another category, which are imported all the same, and pointed out.
    strangers: Pattern | None = None


class InfoTable(Schema):
    attributes: dict[str, Attribute]
    # Headers for the id, the name and so on, tried before the usual ones.
    columns: dict[Role, list[str]] = Field(default={})
    # Headers of columns that are not worth keeping; * stands for any text.
    ignored: list[str] = Field(default=[])
    # Links and tooltips that were copied from a web page along with the values.
    page_text: list[Pattern] = Field(default=[])
    names: Names = Names()
