"""One row of the Info-table."""

from dataclasses import dataclass
from typing import TypeAlias

# Dates are ISO text, as exact as the source: 2025, 2025-11 or 2025-11-25.
Value: TypeAlias = bool | int | float | str | list[str]

# Every category has these, so they are the only attribute keys that code may name.
PRICE = "price"
BRAND = "brand"
RELEASED = "released"


@dataclass(frozen=True, slots=True)
class Product:
    """A variant on a shop's shelf. Variants share a `model`; an unknown attribute is absent."""

    id: str
    name: str
    model: str
    # A column that the pack does not know is kept under its own header.
    attributes: dict[str, Value]
    url: str | None = None
    image: str | None = None
    # None where the shop does not count stock.
    stock: int | None = None
