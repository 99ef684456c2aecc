"""The stored conversations as a dialogue log."""

from collections.abc import Iterator
from datetime import UTC, datetime
from itertools import groupby

from sqlalchemy import select

from daogou.psr.log import Dialogue, Exchange
from daogou.psr.logs.native import VERSION, VERSION_FIELD
from daogou.store.review.labels import StoredTurn, turns_of
from daogou.store.review.scope import has_turn, in_domain
from daogou.store.service import Service
from daogou.store.tables import conversations, turns

# Read in batches, so that a slow reader of the export never holds a transaction open.
_BATCH = 200


def stored_dialogues(service: Service, since: float = 0, *, labelled: bool = False) -> Iterator[Dialogue]:
    """Whole conversations, the oldest first: those active from `since` on, or only those with a label."""
    query = select(conversations.c.id, conversations.c.name, conversations.c.channel)
    query = query.where(in_domain(service), conversations.c.active_at >= since)
    if labelled:
        query = query.where(has_turn(turns.c.label.is_not(None)))
    query, last = query.order_by(conversations.c.id).limit(_BATCH), 0
    while True:
        with service.db.read() as connection:
            batch = {row.id: row for row in connection.execute(query.where(conversations.c.id > last))}
        if not batch:
            return
        for key, stored in groupby(turns_of(service, list(batch)), lambda turn: turn.conversation_id):
            extra = {VERSION_FIELD: VERSION, "channel": batch[key].channel}
            yield Dialogue(batch[key].name, [_exchange(turn) for turn in stored], extra)
        last = max(batch)


def _exchange(turn: StoredTurn) -> Exchange:
    """Only the operator's word is a label: a detector trained on its own verdicts would learn nothing."""
    own = {
        name: getattr(turn, name)
        for name in ("branch", "product", "unmet", "flagged", "score", "kind", "cues")
    }
    own["time"] = datetime.fromtimestamp(turn.created_at, UTC).isoformat(timespec="seconds")
    extra = {name: value for name, value in own.items() if value is not None}
    return Exchange(turn.user_text, turn.bot_text, turn.label, turn.act, turn.thumb, extra)
