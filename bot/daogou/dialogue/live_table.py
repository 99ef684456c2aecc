"""The live-table: all that the guide remembers of a conversation. Its size does not grow with the turns."""

from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Literal

import orjson
from pydantic import TypeAdapter, ValidationError

from daogou.catalog.constraint import Constraint
from daogou.catalog.product import Product
from daogou.errors import DaogouError

_SEEN_KEPT = 30
_DISCUSSED_KEPT = 3


@dataclass(frozen=True, slots=True)
class Said:
    """One turn of each side."""

    user: str
    bot: str
    act: str
    # The detector's verdict, once the next message has come.
    problematic: bool | None = None


@dataclass(slots=True)
class LiveTable:
    """A turn works on a copy, and replaces these collections rather than changing them."""

    format: Literal[1] = 1
    turn: int = 0

    # Attribute values. A quality is a direction with no figure (便宜), and follows the catalogue.
    conditions: dict[str, Constraint] = field(default_factory=dict)
    qualities: dict[str, int] = field(default_factory=dict)
    priorities: tuple[str, ...] = ()

    # Guiding: what was asked or waived, what is being asked, and the relaxation on offer.
    settled: tuple[str, ...] = ()
    asks: str | None = None
    questions_asked: int = 0
    offer: dict[str, Constraint | None] = field(default_factory=dict)

    # Product ids: the recommendation list, earlier lists for the same needs, and what was asked about.
    shown: tuple[str, ...] = ()
    seen: tuple[str, ...] = ()
    discussed: tuple[str, ...] = ()
    focus: str | None = None
    # The list and the focus before these, for 第三个 after comparing two, and for 跟刚才那个比.
    former_list: tuple[str, ...] = ()
    former_focus: str | None = None
    # What the shopper last chose, so that saying so again makes no second order.
    ordered: str | None = None

    # Context. `that` is AIML's name for the last piece of small talk.
    last: Said | None = None
    earlier: Said | None = None
    last_topics: tuple[str, ...] = ()
    that: str = ""
    failures: int = 0

    @property
    def has_needs(self) -> bool:
        return bool(self.conditions or self.qualities or self.priorities)

    def next_turn(self) -> "LiveTable":
        table = LiveTable(*_all_fields(self))
        table.turn += 1
        return table

    def start_over(self) -> None:
        self.conditions, self.qualities, self.offer = {}, {}, {}
        self.priorities = self.settled = self.shown = self.seen = self.discussed = self.last_topics = ()
        self.former_list = ()
        self.asks = self.focus = self.former_focus = self.ordered = None
        self.questions_asked = 0

    def settle(self, key: str) -> None:
        self.settled = appended(self.settled, key)

    def show(self, products: list[Product]) -> None:
        """Make these the list that 第二个 counts in."""
        self.former_list, self.former_focus = self.shown, self.focus or self.former_focus
        self.shown = tuple(product.id for product in products)
        self.seen = appended(self.seen, *self.shown)[-_SEEN_KEPT:]
        self.discussed = ()
        self.focus = self.shown[0] if len(products) == 1 else None

    def discuss(self, *products: Product) -> None:
        """The last of these becomes the focus."""
        self.discussed = appended(self.discussed, *(product.id for product in products))[-_DISCUSSED_KEPT:]
        self.focus = self.discussed[-1]

    def dumps(self) -> str:
        return orjson.dumps(self).decode()

    @classmethod
    def loads(cls, stored: str | bytes) -> "LiveTable":
        try:
            return _STORED.validate_json(stored)
        except ValidationError as error:
            raise DaogouError("会话状态无法读取：内容已损坏，或来自更新版本的导购") from error


def appended(items: tuple[str, ...], *new: str) -> tuple[str, ...]:
    """The items with the new ones last, each once."""
    return (*(item for item in items if item not in new), *dict.fromkeys(new))


_all_fields = attrgetter(*(each.name for each in fields(LiveTable)))
_STORED = TypeAdapter(LiveTable)
