"""A dialogue log in memory, and the detector's verdict on one of its turns."""

from dataclasses import dataclass, field
from typing import Any


@dataclass(slots=True)
class Exchange:
    """A shopper's message and the reply to it. Only `user` and `bot` are always known."""

    user: str
    bot: str
    problematic: bool | None = None
    # The reply's act, where this guide wrote the log.
    act: str | None = None
    # The shopper's thumb on the reply: 1 up, -1 down.
    thumb: int | None = None
    # The turn's other fields, kept so that a log is written back whole.
    extra: dict[str, Any] = field(default_factory=dict)


@dataclass(slots=True)
class Dialogue:
    id: str
    turns: list[Exchange]
    extra: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Verdict:
    problematic: bool
    score: float
    # What the shopper did next: switch, retry, continue or clarify; greeting, criticism,
    # exclamation, curse, order or other.
    kind: str
    # Why it was flagged, in Chinese, for the shop's operator.
    cues: tuple[str, ...] = ()
