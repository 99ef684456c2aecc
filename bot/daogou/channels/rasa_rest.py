"""Rasa's REST channel, so that a client written for a Rasa assistant can talk to the guide."""

import json
import re
from collections.abc import Mapping
from typing import Any

import orjson
from pydantic import BaseModel, ConfigDict, ValidationError
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.types import ASGIApp, Receive, Scope, Send

from daogou.channels.body_limit import limited
from daogou.channels.failures import error_response
from daogou.channels.hub import Hub
from daogou.channels.key_file import check_key
from daogou.channels.rasa_message import buttons, page_product
from daogou.channels.wire import with_reply
from daogou.store.refusal import Refusal
from daogou.store.turns import Answer, Message

_PREFIX = "/webhooks/rest"
_METHODS = {"": ("GET", "HEAD"), "/webhook": ("POST",)}

# Rasa's clients name an intent outright, as /greet or /greet{"name": "…"}, to open or reset a chat.
_INTENT = re.compile(r"/(\w+)(\{.*\})?", re.DOTALL)
_INTENT_TEXTS = {"restart": "重新开始", "session_start": "重新开始", "greet": "你好", "get_started": "你好"}


class UserMessage(BaseModel):
    model_config = ConfigDict(coerce_numbers_to_str=True)

    sender: str | None = None
    message: str
    metadata: Any = None


class RestChannel:
    """Middleware that takes every path under its prefix. Routing by a framework would slow each turn."""

    def __init__(self, app: ASGIApp, hub: Hub, key: str) -> None:
        self._app = app
        self._hub = hub
        self._key = key

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or not scope["path"].startswith(_PREFIX):
            return await self._app(scope, receive, send)
        request = Request(scope, limited(scope, receive, self._hub.service.settings.limits.body_bytes))
        try:
            response = await self._route(request)
        except Exception as error:
            response = error_response(error)
        return await response(scope, receive, send)

    async def _route(self, request: Request) -> Response:
        path = request.scope["path"].removeprefix(_PREFIX).rstrip("/")
        if path not in _METHODS:
            raise HTTPException(404)
        if request.method not in _METHODS[path]:
            raise HTTPException(405, headers={"Allow": ", ".join(_METHODS[path])})
        return await self._webhook(request) if path else JSONResponse({"status": "ok"})

    async def _webhook(self, request: Request) -> Response:
        query: Mapping[str, str] = request.query_params if request.scope["query_string"] else {}
        # Rasa's clients send the key as `?token=`.
        check_key(query.get("token") or _bearer(request), self._key)
        said = _read(await request.body())
        sender = said.sender or "default"
        message = Message(sender, _text(said.message), page_product(said.metadata), channel="rasa")
        body = _bot_message(sender, await self._hub.say(message))
        if query.get("stream", "").lower() == "true":
            # One ASCII line for each message, as Rasa writes them.
            return Response(json.dumps(json.loads(body)) + "\n", media_type="text/event-stream")
        return Response(b"[%b]" % body, media_type="application/json")


def _bot_message(sender: str, answer: Answer) -> bytes:
    reply = answer.reply
    # Rasa leaves the key out when there are none.
    tappable = {"buttons": buttons(reply)} if reply.suggestions else {}
    custom = orjson.Fragment(with_reply({"conversation": sender}, answer.json))
    return orjson.dumps({"recipient_id": sender, "text": reply.text, **tappable, "custom": custom})


def _bearer(request: Request) -> str:
    scheme, _, credentials = request.headers.get("authorization", "").partition(" ")
    return credentials.strip() if scheme.lower() == "bearer" else ""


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
