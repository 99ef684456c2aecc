"""The Info-table's schema: a category's typed attributes."""

from typing import Literal

from daogou.files.yaml_file import Schema


class Attribute(Schema):
    label: str
    type: Literal["number", "flag", "text", "list", "date"]
    unit: str = ""
    # Plausible bounds of a number, in `unit`.
    min: float | None = None
    max: float | None = None
    # A named value's spelling in the catalogue, with the other spellings that files use.
    values: dict[str, list[str]] = {}


class InfoTable(Schema):
    attributes: dict[str, Attribute]
