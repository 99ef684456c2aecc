"""Words that a shop's operator has taught the guide."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True, slots=True)
class TaughtWord:
    word: str
    kind: Literal["attribute", "value", "product"]
    # An attribute or aspect key; for a product, its model.
    key: str
    # For kind "value": the named value.
    value: str = ""
