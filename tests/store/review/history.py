"""Conversations written straight into the tables, so that a test chooses every verdict and time."""

from sqlalchemy import insert

from daogou.store.tables import conversations, turns

DAY = 86400
MONDAY = 20_000 * DAY


def record(service, name, *rows, at=MONDAY, domain="phones"):
    """Each row holds the columns of one turn that differ from a plain answer. Gives the conversation's id."""
    head = {"domain": domain, "name": name, "channel": "http", "started_at": at, "active_at": at}
    plain = {
        "created_at": at,
        "act": "answer",
        "branch": "answer",
        "user_text": "问",
        "bot_text": "答",
        "reply": "{}",
    }
    with service.db.write() as connection:
        [key] = connection.execute(
            insert(conversations), {**head, "turn_count": len(rows)}
        ).inserted_primary_key
        for number, row in enumerate(rows, 1):
            place = {"conversation_id": key, "number": number, "message_id": str(number)}
            connection.execute(insert(turns), plain | place | row)
    return key
