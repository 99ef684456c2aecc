"""The hot path: a batch of messages becomes stored turns in one transaction.

The conversations' rows are locked from the read of their live-tables to the commit, so two workers
take one conversation's turns in one order. A batch costs as many statements as a single message.
"""

import re
import secrets
import time
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, TypeAlias

import orjson
from pydantic import TypeAdapter
from sqlalchemy import BindParameter, Connection, Select, bindparam, insert, select, update

from daogou.dialogue.engine import MAX_MESSAGE_LENGTH, Turn
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.reply import Reply
from daogou.steps import Steps, finish_together
from daogou.store.conversations import Opening, new_conversation
from daogou.store.database import Database
from daogou.store.masking import mask
from daogou.store.prepared import Values, fetch, store
from daogou.store.refusal import Refusal, no_conversation
from daogou.store.tables import conversations, turns, unpacked

MAX_ID_LENGTH = 128
# PostgreSQL stores no NUL, and UTF-8 no half of a surrogate pair.
_UNSTORABLE = re.compile("[\0\ud800-\udfff]")

# (live-table, text, page product, thumb on the previous reply) → turn
Think: TypeAlias = Callable[[LiveTable, str, str | None, int | None], Steps[Turn]]


def checked_id(value: str, name: str) -> str:
    if not 0 < len(value) <= MAX_ID_LENGTH or _UNSTORABLE.search(value):
        raise Refusal("bad_request", f"{name} 应是 1 到 {MAX_ID_LENGTH} 个字符的文本")
    return value


@dataclass(slots=True)
class Message:
    conversation: str
    text: str
    product: str | None = None
    # An id that the conversation has seen gets its stored reply, and makes no turn.
    id: str | None = None
    channel: str = "python"
    # False where only a token may start the conversation.
    may_start: bool = True
    max_turns: int | None = None

    def __post_init__(self) -> None:
        checked_id(self.conversation, "conversation")
        self.id = secrets.token_hex(8) if self.id is None else checked_id(self.id, "id")
        self.product = checked_id(self.product, "product") if self.product else None


@dataclass(slots=True)
class Answer:
    # The message as it is stored, masked.
    user: str
    json: str
    # None where the reply is the stored one to a message sent again.
    turn: Turn | None = None

    @property
    def reply(self) -> Reply:
        return self.turn.reply if self.turn else _reply_reader().validate_json(self.json)


@cache
def _reply_reader() -> TypeAdapter[Reply]:
    return TypeAdapter(Reply)


@dataclass(slots=True)
class _Head:
    id: int
    turn_count: int
    thumb: int | None
    live_table: str | None

    def key(self, message: Message) -> str:
        """As the database computes `turns.message_key`."""
        return f"{self.id}:{message.id}"


@dataclass(slots=True)
class _Batch:
    heads: dict[str, _Head]
    answered: dict[str, Answer]
    added: list[dict[str, Any]] = field(default_factory=list)
    verdicts: list[dict[str, Any]] = field(default_factory=list)
    moved: dict[int, dict[str, Any]] = field(default_factory=dict)


_C, _T = conversations.c, turns.c
_ADD = insert(turns)
_JUDGE = update(turns).where(_T.conversation_id == bindparam("of"), _T.number == bindparam("judged"))
_MOVE = update(conversations).where(_C.id == bindparam("of"))


@cache
def _locking(count: int) -> Select[Any]:
    return (
        select(_C.name, _C.id, _C.turn_count, _C.thumb, _C.live_table)
        .where(_C.domain == bindparam("domain"), _C.name.in_(_parameters(count)))
        .order_by(_C.name)  # One order for all workers, so no deadlock.
        .with_for_update()
    )


@cache
def _answered(count: int) -> Select[Any]:
    return select(_T.message_key, _T.user_text, _T.reply).where(_T.message_key.in_(_parameters(count)))


def _parameters(count: int) -> list[BindParameter[str]]:
    """A prepared statement cannot expand a list, so each length of list has a statement of its own."""
    return [bindparam(name) for name in _numbered(range(count))]


def _numbered(values: Iterable[object]) -> dict[str, object]:
    return {f"item{place}": value for place, value in enumerate(values)}


class TurnStore:
    def __init__(self, db: Database, domain: str) -> None:
        self._db = db
        self._domain = domain
        self._start = db.insert(conversations).on_conflict_do_nothing()

    def take(
        self,
        messages: Sequence[Message],
        think: Think,
        openings: Sequence[Opening] = (),
        *,
        wait: bool = True,
    ) -> list[Answer | Exception]:
        """Each message's answer, once committed, or what went wrong with that message alone.

        The openings are stored by the same commit. Without `wait`, it may raise WouldWait.
        """
        with self._db.write() if wait else self._db.write_at_once() as connection:
            store(connection, self._start, self._new_conversations(messages, openings))
            batch = self._lock(connection, messages)
            outcomes = _answer_all(batch, messages, think)
            store(connection, _ADD, batch.added)
            store(connection, _JUDGE, batch.verdicts)
            store(connection, _MOVE, list(batch.moved.values()))
        return outcomes

    def _new_conversations(self, messages: Sequence[Message], openings: Sequence[Opening]) -> list[Values]:
        starters = sorted({m.conversation: m.channel for m in messages if m.may_start}.items())
        opened = [(opening.name, opening.channel, opening.token) for opening in openings]
        return [new_conversation(self._domain, *each) for each in (*starters, *opened)]

    def _lock(self, connection: Connection, messages: Sequence[Message]) -> _Batch:
        batch = _Batch({}, {})
        if names := _numbered(message.conversation for message in messages):
            rows = fetch(connection, _locking(len(names)), {"domain": self._domain, **names})
            batch.heads = {name: _Head(*rest) for name, *rest in rows}
        heads = batch.heads
        if keys := _numbered(heads[m.conversation].key(m) for m in messages if m.conversation in heads):
            rows = fetch(connection, _answered(len(keys)), keys)
            batch.answered = {key: Answer(user, unpacked(reply)) for key, user, reply in rows}
        return batch


def _answer_all(batch: _Batch, messages: Sequence[Message], think: Think) -> list[Answer | Exception]:
    """Conversations go side by side, and each one's messages in order."""
    places: dict[str, list[int]] = defaultdict(list)
    for place, message in enumerate(messages):
        places[message.conversation].append(place)
    outcomes: dict[int, Answer | Exception] = {}

    def in_order(its_places: list[int]) -> Steps[None]:
        for place in its_places:
            try:
                outcomes[place] = yield from _answer(batch, messages[place], think)
            except Exception as error:
                outcomes[place] = error

    finish_together(map(in_order, places.values()))
    return [outcomes[place] for place in range(len(messages))]


def _answer(batch: _Batch, message: Message, think: Think) -> Steps[Answer]:
    head = batch.heads.get(message.conversation)
    if head is None:
        raise no_conversation()
    if earlier := batch.answered.get(head.key(message)):
        return Answer(earlier.user, earlier.json)
    if message.max_turns and head.turn_count >= message.max_turns:
        raise Refusal("conversation_full", f"这段对话已满 {message.max_turns} 轮，请开始新的对话。")
    # Masked before the engine reads it, since the live-table keeps the last message.
    text = _storable(message.text)
    table = LiveTable.loads(head.live_table) if head.live_table else LiveTable()
    yield
    turn = yield from think(table, text, message.product, head.thumb)
    yield
    answer = Answer(text, orjson.dumps(turn.reply).decode(), turn)
    head.live_table = turn.table.dumps()
    head.turn_count, head.thumb = head.turn_count + 1, None
    _record(batch, head, message, answer, turn)
    return answer


def _storable(text: str) -> str:
    masked = mask(_UNSTORABLE.sub("\ufffd", text[: 2 * MAX_MESSAGE_LENGTH]))
    if len(text) <= MAX_MESSAGE_LENGTH:
        return masked
    # Cut short, yet still over the limit, so that the engine refuses it.
    return masked[:MAX_MESSAGE_LENGTH].ljust(MAX_MESSAGE_LENGTH + 1, "…")


def _record(batch: _Batch, head: _Head, message: Message, answer: Answer, turn: Turn) -> None:
    now = time.time()
    batch.answered[head.key(message)] = answer
    batch.added.append(
        {
            "conversation_id": head.id,
            "number": head.turn_count,
            "message_id": message.id,
            "created_at": now,
            "act": turn.reply.act,
            "branch": turn.reply.branch,
            "unmet": turn.unmet,
            "product": message.product,
            "user_text": answer.user,
            "bot_text": turn.reply.text,
            "reply": answer.json,
        }
    )
    batch.moved[head.id] = {
        "of": head.id,
        "active_at": now,
        "turn_count": head.turn_count,
        "thumb": None,
        "live_table": head.live_table,
    }
    if verdict := turn.verdict:
        batch.verdicts.append(
            {
                "of": head.id,
                "judged": head.turn_count - 1,
                "flagged": verdict.problematic,
                "score": verdict.score,
                "kind": verdict.kind,
                "cues": verdict.cues,
            }
        )
