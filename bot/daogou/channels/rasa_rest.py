"""Rasa's REST channel, so that a client written for a Rasa assistant can talk to the guide."""

import json
import re
from typing import Any

from fastapi import APIRouter, Depends, Request, Response
from pydantic import BaseModel, ConfigDict, ValidationError

from daogou.channels.access import HubDep, require_key_or_token
from daogou.channels.rasa_message import BotMessage, bot_message, page_product
from daogou.store.refusal import Refusal
from daogou.store.turns import Message

router = APIRouter(prefix="/webhooks/rest", tags=["Rasa"])

# Rasa's clients name an intent outright, as /greet or /greet{"name": "…"}, to open or reset a chat.
_INTENT = re.compile(r"/(\w+)(\{.*\})?", re.DOTALL)
_INTENT_TEXTS = {"restart": "重新开始", "session_start": "重新开始", "greet": "你好", "get_started": "你好"}


class UserMessage(BaseModel):
    model_config = ConfigDict(coerce_numbers_to_str=True)

    sender: str | None = None
    message: str
    metadata: Any = None


_BODY = {"required": True, "content": {"application/json": {"schema": UserMessage.model_json_schema()}}}


@router.get("", include_in_schema=False)
@router.get("/", summary="Rasa REST 通道的健康检查")
async def health() -> dict[str, str]:
    return {"status": "ok"}


@router.post("/webhook/", include_in_schema=False, dependencies=[Depends(require_key_or_token)])
@router.post(
    "/webhook",
    summary="按 Rasa REST 通道的格式发送一条消息",
    dependencies=[Depends(require_key_or_token)],
    response_model=list[BotMessage],
    openapi_extra={"requestBody": _BODY},
)
async def webhook(request: Request, hub: HubDep) -> Response:
    said = _read(await request.body())
    sender = said.sender or "default"
    message = Message(sender, _text(said.message), page_product(said.metadata), channel="rasa")
    answer = bot_message(sender, sender, (await hub.say(message)).reply)
    body = answer.model_dump_json(exclude_none=True)
    if request.query_params.get("stream", "").lower() == "true":
        # One ASCII line for each message, as Rasa writes them.
        return Response(json.dumps(json.loads(body)) + "\n", media_type="text/event-stream")
    return Response(f"[{body}]", media_type="application/json")


def _read(body: bytes) -> UserMessage:
    """Rasa reads JSON whatever the Content-Type says, and `curl -d` relies on that."""
    try:
        return UserMessage.model_validate_json(body)
    except ValidationError as error:
        example = '{"sender": "u1", "message": "你好"}'
        raise Refusal("bad_request", f"请求体应是 UTF-8 编码的 JSON，形如 {example}") from error


def _text(message: str) -> str:
    text = message.strip()
    intent = _INTENT.fullmatch(text)
    return _INTENT_TEXTS.get(intent[1], text) if intent else text
