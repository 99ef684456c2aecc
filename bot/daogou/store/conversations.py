"""Conversations apart from taking a turn: tokens, history, thumbs, erasure and retention."""

import hashlib
import secrets
import time
from dataclasses import dataclass, field
from typing import Any

from sqlalchemy import ColumnElement, delete, select, update

from daogou.store.database import Database
from daogou.store.refusal import Refusal, no_conversation
from daogou.store.tables import conversations, turns

_C, _T = conversations.c, turns.c
# Small enough that a purge never keeps SQLite's write lock from shoppers for long.
_PURGED_AT_ONCE = 100


@dataclass(frozen=True, slots=True)
class StoredTurn:
    message_id: str
    created_at: float
    user: str
    thumb: int | None
    reply_json: str


def random_name() -> str:
    return secrets.token_hex(12)


@dataclass(frozen=True, slots=True)
class Opening:
    """A conversation to start, and the token that resumes it. Only the token's hash is stored."""

    channel: str
    name: str = field(default_factory=random_name)
    token: str = field(default_factory=lambda: secrets.token_urlsafe(32))


def new_conversation(domain: str, name: str, channel: str, token: str | None = None) -> dict[str, Any]:
    now = time.time()
    return {
        "domain": domain,
        "name": name,
        "channel": channel,
        "token_hash": token and _hash(token),
        "started_at": now,
        "active_at": now,
        "turn_count": 0,
    }


def _hash(token: str) -> str:
    # A token is 256 random bits, so it needs neither salt nor a slow hash.
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()


class ConversationStore:
    def __init__(self, db: Database, domain: str) -> None:
        self._db = db
        self._domain = domain

    def resume(self, token: str) -> str:
        """The name of the token's conversation."""
        query = select(_C.name).where(_C.token_hash == _hash(token), _C.domain == self._domain)
        with self._db.read() as connection:
            name: str | None = connection.scalar(query)
        if name is None:
            raise no_conversation()
        return name

    def history(self, name: str, after: int = 0) -> list[StoredTurn] | None:
        """None if there is no such conversation."""
        query = select(_T.message_id, _T.created_at, _T.user_text, _T.thumb, _T.reply).order_by(_T.number)
        with self._db.read() as connection:
            found = connection.scalar(select(_C.id).where(self._named(name)))
            if found is None:
                return None
            rows = connection.execute(query.where(_T.conversation_id == found, _T.number > after))
            return [StoredTurn(*row) for row in rows]

    def rate(self, name: str, turn: int, thumb: int | None) -> None:
        with self._db.write() as connection:
            # The conversation is locked before its turn, in the order that taking a turn does.
            head = connection.execute(select(_C.id, _C.turn_count).where(self._named(name)).with_for_update())
            found, latest = head.first() or (None, 0)
            if not 1 <= turn <= latest:
                raise Refusal("not_found", f"这段对话没有第 {turn} 轮。")
            this = (_T.conversation_id == found) & (_T.number == turn)
            connection.execute(update(turns).where(this).values(thumb=thumb))
            if turn == latest:
                connection.execute(update(conversations).where(_C.id == found).values(thumb=thumb))

    def erase(self, name: str) -> bool:
        """Whether there was such a conversation."""
        with self._db.write() as connection:
            return connection.execute(delete(conversations).where(self._named(name))).rowcount > 0

    def purge(self, before: float) -> int:
        """Erase some conversations that were last active before that time, and count them."""
        # started_at is indexed, and never later than active_at.
        old = select(_C.id).where(_C.domain == self._domain, _C.started_at < before, _C.active_at < before)
        some = old.limit(_PURGED_AT_ONCE).with_for_update(skip_locked=True)
        with self._db.write() as connection:
            return connection.execute(delete(conversations).where(_C.id.in_(some))).rowcount

    def _named(self, name: str) -> ColumnElement[bool]:
        return (_C.domain == self._domain) & (_C.name == name)
