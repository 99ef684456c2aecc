"""Stored conversations, a page at a time."""

from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

from sqlalchemy import ColumnElement, Select, or_, select

from daogou.store.review.scope import PROBLEM, count_where, has_turn, in_domain
from daogou.store.service import Service
from daogou.store.tables import conversations, turns

PAGE = 30
Having: TypeAlias = Literal["any", "problem", "order", "handoff"]


@dataclass(frozen=True, slots=True)
class Listing:
    id: int
    name: str
    channel: str
    started_at: float
    turns: int
    problems: int
    orders: int
    handoffs: int
    opening: str


def list_conversations(service: Service, having: Having, search: str, before: int | None) -> list[Listing]:
    """The newest first; `before` is the last id of the page above."""
    page = select(conversations.c.id).where(in_domain(service)).order_by(conversations.c.id.desc())
    if before is not None:
        page = page.where(conversations.c.id < before)
    if having != "any":
        page = page.where(has_turn(PROBLEM if having == "problem" else turns.c.act == having))
    if search:
        said = (text.icontains(search, autoescape=True) for text in (turns.c.user_text, turns.c.bot_text))
        page = page.where((conversations.c.name == search) | has_turn(or_(*said)))
    with service.db.read() as connection:
        ids = connection.scalars(page.limit(PAGE)).all()
    return listings(service, list(ids))


def listings(service: Service, ids: list[int]) -> list[Listing]:
    own = [conversations.c[name] for name in ("id", "name", "channel", "started_at", "turn_count")]
    counts = map(count_where, (PROBLEM, turns.c.act == "order", turns.c.act == "handoff"))
    query: Select[*tuple[Any, ...]] = (
        select(*own, *counts, _opening())
        .select_from(turns.join(conversations))
        .where(in_domain(service), conversations.c.id.in_(ids))
        .group_by(*own)
        .order_by(conversations.c.id.desc())
    )
    with service.db.read() as connection:
        return [Listing(*row) for row in connection.execute(query)]


def _opening() -> ColumnElement[str]:
    """The first message that is more than small talk, since so many conversations start with 你好."""
    said = turns.alias()
    query = select(said.c.user_text).where(said.c.conversation_id == conversations.c.id)
    return query.order_by(said.c.act == "chat", said.c.number).limit(1).scalar_subquery()
