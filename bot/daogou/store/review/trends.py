"""Counts over time, and the demand that the catalogue did not meet."""

from dataclasses import dataclass

from sqlalchemy import func, literal_column

from daogou.store.review.scope import PROBLEM, conversations_where, count_where, from_turns
from daogou.store.service import Service
from daogou.store.tables import turns


@dataclass(frozen=True, slots=True)
class Period:
    start: float
    # Those that began in the period, so that periods add up.
    conversations: int = 0
    turns: int = 0
    problems: int = 0
    # Conversations with one: saying 就要这个 twice is not two orders.
    orders: int = 0
    handoffs: int = 0


@dataclass(frozen=True, slots=True)
class Demand:
    wish: str
    act: str
    conversations: int
    last_at: float
    # A conversation to read it in.
    conversation: int


def periods(service: Service, since: float, step: float, count: int) -> list[Period]:
    """`count` periods of `step` seconds. The caller picks `since`, so days start at its own midnight."""
    query = from_turns(
        service,
        func.floor((turns.c.created_at - since) / step).label("period"),
        count_where(turns.c.number == 1),
        func.count(),
        count_where(PROBLEM),
        conversations_where(turns.c.act == "order"),
        conversations_where(turns.c.act == "handoff"),
        since=since,
    ).where(turns.c.created_at < since + step * count)
    with service.db.read() as connection:
        found = {
            int(at): counts for at, *counts in connection.execute(query.group_by(literal_column("period")))
        }
    return [Period(since + at * step, *found.get(at, ())) for at in range(count)]


def acts(service: Service, since: float) -> dict[str, int]:
    query = from_turns(service, turns.c.act, func.count().label("turns"), since=since).group_by(turns.c.act)
    with service.db.read() as connection:
        return {row.act: row.turns for row in connection.execute(query)}


def unmet_demand(service: Service, since: float, limit: int) -> list[Demand]:
    shoppers, last_at = func.count(turns.c.conversation_id.distinct()), func.max(turns.c.created_at)
    query = (
        from_turns(
            service,
            turns.c.unmet,
            turns.c.act,
            shoppers,
            last_at,
            func.max(turns.c.conversation_id),
            since=since,
        )
        .where(turns.c.unmet.is_not(None))
        .group_by(turns.c.unmet, turns.c.act)
        .order_by(shoppers.desc(), last_at.desc())
    )
    with service.db.read() as connection:
        return [Demand(*row) for row in connection.execute(query.limit(limit))]


def messages(service: Service, since: float, limit: int, *, failed: bool) -> list[tuple[str, str]]:
    """(conversation, text) of the latest messages whose reply was a problem, or of those whose was not."""
    query = from_turns(service, turns.c.conversation_id, turns.c.user_text, since=since)
    query = query.where(PROBLEM if failed else ~PROBLEM).order_by(turns.c.created_at.desc()).limit(limit)
    with service.db.read() as connection:
        return [(str(conversation), text) for conversation, text in connection.execute(query)]
