"""Turns with what the detector, the shopper and the operator made of them."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any, Literal, TypeAlias

from sqlalchemy import ColumnElement, Select, false, select, true, tuple_, update

from daogou.store.review.scope import PENDING, SUSPECT, count_where, from_turns, in_domain
from daogou.store.service import Service
from daogou.store.tables import conversations, turns

PAGE = 20
State: TypeAlias = Literal["pending", "confirmed", "overruled"]
_STATES: dict[State, ColumnElement[bool]] = {
    "pending": PENDING,
    "confirmed": turns.c.label == true(),
    "overruled": turns.c.label == false(),
}


@dataclass(frozen=True, slots=True)
class StoredTurn:
    conversation_id: int
    number: int
    created_at: float
    user_text: str
    bot_text: str
    product: str | None
    act: str
    branch: str
    unmet: str | None
    flagged: bool | None
    score: float | None
    kind: str | None
    cues: list[str] | None
    thumb: int | None
    label: bool | None
    # Whether it counts as a problem while it has no label.
    suspect: bool


@dataclass(frozen=True, slots=True)
class TurnInContext:
    previous: StoredTurn | None
    turn: StoredTurn
    next: StoredTurn | None


def turns_of(service: Service, ids: Sequence[int]) -> list[StoredTurn]:
    query = _stored(service).where(turns.c.conversation_id.in_(ids))
    return _fetch(service, query.order_by(turns.c.conversation_id, turns.c.number))


def review_queue(service: Service, state: State, before: tuple[int, int] | None) -> list[TurnInContext]:
    """The newest conversations first; `before` is the last (conversation, turn) of the page above."""
    place = tuple_(turns.c.conversation_id, turns.c.number)
    query = _stored(service).where(_STATES[state])
    if before:
        query = query.where(place < before)
    page = _fetch(service, query.order_by(turns.c.conversation_id.desc(), turns.c.number.desc()).limit(PAGE))
    beside = [(turn.conversation_id, turn.number + step) for turn in page for step in (-1, 1)]
    # The first condition lets SQLite use its index, which it does not for a list of pairs.
    nearby = _stored(service).where(turns.c.conversation_id.in_([at for at, _ in beside]), place.in_(beside))
    at = {(turn.conversation_id, turn.number): turn for turn in _fetch(service, nearby)}
    return [
        TurnInContext(
            at.get((turn.conversation_id, turn.number - 1)),
            turn,
            at.get((turn.conversation_id, turn.number + 1)),
        )
        for turn in page
    ]


def review_counts(service: Service) -> dict[State, int]:
    with service.db.read() as connection:
        counts = connection.execute(from_turns(service, *map(count_where, _STATES.values()))).one()
    return dict(zip(_STATES, counts, strict=True))


def set_label(service: Service, conversation: int, number: int, label: bool | None) -> bool:
    """False if there is no such turn."""
    own = select(conversations.c.id).where(in_domain(service), conversations.c.id == conversation)
    change = (
        update(turns).where(turns.c.conversation_id.in_(own), turns.c.number == number).values(label=label)
    )
    with service.db.write() as connection:
        return bool(connection.execute(change).rowcount)


def _stored(service: Service) -> Select[*tuple[Any, ...]]:
    columns = [turns.c[field.name] for field in fields(StoredTurn) if field.name != "suspect"]
    return from_turns(service, *columns, SUSPECT)


def _fetch(service: Service, query: Select[*tuple[Any, ...]]) -> list[StoredTurn]:
    with service.db.read() as connection:
        return [StoredTurn(*row) for row in connection.execute(query)]
