"""Which turns a review covers, and which of them count as problems."""

from typing import Any

from sqlalchemy import ColumnElement, Select, case, exists, func, or_, select, true

from daogou.store.service import Service
from daogou.store.tables import conversations, turns

# A conversation's last reply has no verdict, as no message followed it; a thumb or a fallback still speaks.
SUSPECT = or_(turns.c.flagged, turns.c.thumb == -1, turns.c.act == "fallback").is_(true())
# The operator has the last word.
PROBLEM = func.coalesce(turns.c.label, SUSPECT).is_(true())
PENDING = turns.c.label.is_(None) & SUSPECT


def in_domain(service: Service) -> ColumnElement[bool]:
    return (conversations.c.domain == service.pack.domain.name) & (conversations.c.turn_count > 0)


def from_turns(service: Service, *columns: Any, since: float = 0) -> Select[*tuple[Any, ...]]:
    query = select(*columns).select_from(turns.join(conversations)).where(in_domain(service))
    return query.where(turns.c.created_at >= since) if since else query


def has_turn(condition: ColumnElement[bool]) -> ColumnElement[bool]:
    return exists().where(turns.c.conversation_id == conversations.c.id, condition)


def count_where(condition: ColumnElement[bool]) -> ColumnElement[int]:
    return func.count(case((condition, 1)))


def conversations_where(condition: ColumnElement[bool]) -> ColumnElement[int]:
    return func.count(case((condition, turns.c.conversation_id)).distinct())
