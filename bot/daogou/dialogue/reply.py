"""What the guide says, the same on every channel."""

from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

from daogou.catalog.product import Value

Branch: TypeAlias = Literal["guide", "answer", "chat"]
Act: TypeAlias = Literal[
    "ask",
    "recommend",
    "answer",
    "compare",
    "no_match",
    "not_stocked",
    "clarify",
    "order",
    "handoff",
    "chat",
    "fallback",
]


@dataclass(slots=True)
class Card:
    """A product in a reply."""

    id: str
    name: str
    model: str
    attributes: dict[str, Value]
    reasons: list[str] = field(default_factory=list)
    drawback: str | None = None
    url: str | None = None
    image: str | None = None


@dataclass(slots=True)
class Chip:
    """One wish in the live-table. Sending `remove` as a message drops it."""

    key: str
    label: str
    remove: str


@dataclass(slots=True)
class ComparisonRow:
    label: str
    cells: list[str]
    # The index of the cell that wins, if one does.
    best: int | None = None


@dataclass(slots=True)
class Comparison:
    columns: list[str]
    rows: list[ComparisonRow]


@dataclass(slots=True)
class Reply:
    turn: int
    text: str
    branch: Branch
    act: Act
    constraints: dict[str, dict[str, Any]]
    priorities: list[str]
    topics: list[str]
    unknown: list[str]
    matches: int
    products: list[Card]
    focus: str | None
    asks: str | None
    suggestions: list[str]
    # For screens that draw cards and tables: `text` less the lines that those show,
    # as the part to put above them and the part to put below.
    lead: str
    tail: str
    chips: list[Chip]
    comparison: Comparison | None
