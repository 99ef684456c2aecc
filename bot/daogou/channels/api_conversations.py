"""HTTP for a shop's back end: send a message, and read or erase a conversation."""

from dataclasses import dataclass
from typing import Annotated

import orjson
from fastapi import APIRouter, Query, Response
from pydantic import BaseModel

from daogou.channels.access import HubDep
from daogou.channels.wire import MAX_TURN, Addressed, turn_list
from daogou.dialogue.reply import Reply
from daogou.store.refusal import Refusal
from daogou.store.turns import Message, checked_id

router = APIRouter(tags=["conversations"])


# These two describe, for OpenAPI, JSON that is sent as it was stored.
@dataclass(slots=True)
class PastTurn(Reply):
    id: str
    user: str
    thumb: int | None
    time: float


class Conversation(BaseModel):
    id: str
    turns: list[PastTurn]


@router.post("/messages", response_model=Reply)
async def send_message(said: Addressed, hub: HubDep) -> Response:
    """Take one turn. The reply comes once the turn is stored."""
    answer = await hub.say(Message(said.conversation, said.text, said.product, said.id, "http"))
    return Response(answer.json, media_type="application/json")


@router.get("/conversations/{id:path}", response_model=Conversation)
async def read_conversation(
    id: str, hub: HubDep, after: Annotated[int, Query(ge=0, le=MAX_TURN)] = 0
) -> Response:
    """The stored turns whose number is above `after`."""
    turns = await hub.run(lambda: hub.service.conversations.history(checked_id(id, "id"), after))
    if turns is None:
        raise _missing(id)
    return Response(orjson.dumps({"id": id, "turns": turn_list(turns)}), media_type="application/json")


@router.delete("/conversations/{id:path}", status_code=204)
async def erase_conversation(id: str, hub: HubDep) -> None:
    """Erase the turns, the live-table and the token."""
    if not await hub.run(lambda: hub.service.conversations.erase(checked_id(id, "id"))):
        raise _missing(id)


def _missing(name: str) -> Refusal:
    return Refusal("not_found", f"没有对话“{name}”。")
