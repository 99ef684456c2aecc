"""Rasa's REST channel, so that a client written for a Rasa assistant can talk to the guide."""

import json
import re
from typing import Any

from pydantic import BaseModel, ConfigDict, ValidationError
from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from daogou.channels.body_limit import BodyLimit
from daogou.channels.failures import error_response
from daogou.channels.hub import Hub
from daogou.channels.key_file import check_key
from daogou.channels.rasa_message import bot_message, page_product
from daogou.errors import DaogouError
from daogou.store.refusal import Refusal
from daogou.store.turns import Message

PREFIX = "/webhooks/rest"

# Rasa's clients name an intent outright, as /greet or /greet{"name": "…"}, to open or reset a chat.
_INTENT = re.compile(r"/(\w+)(\{.*\})?", re.DOTALL)
_INTENT_TEXTS = {"restart": "重新开始", "session_start": "重新开始", "greet": "你好", "get_started": "你好"}


class UserMessage(BaseModel):
    model_config = ConfigDict(coerce_numbers_to_str=True)

    sender: str | None = None
    message: str
    metadata: Any = None


def create_rasa_app(hub: Hub, key: str) -> Starlette:
    """Without FastAPI, whose routing and dependencies would add a third to the cost of a turn."""
    routes = [Route(PREFIX + end, _health) for end in ("", "/")]
    routes += [Route(PREFIX + end, _webhook, methods=["POST"]) for end in ("/webhook", "/webhook/")]
    app = Starlette(
        routes=routes,
        middleware=[Middleware(BodyLimit, limit=hub.service.settings.limits.body_bytes)],
        exception_handlers=dict.fromkeys((DaogouError, HTTPException, Exception), _failed),
    )
    app.state.hub, app.state.key = hub, key
    return app


async def _failed(_: Request, error: Exception) -> Response:
    return error_response(error)


async def _health(_: Request) -> Response:
    return JSONResponse({"status": "ok"})


async def _webhook(request: Request) -> Response:
    hub: Hub = request.app.state.hub
    # Rasa's clients send the key as `?token=`.
    check_key(request.query_params.get("token") or _bearer(request), request.app.state.key)
    said = _read(await request.body())
    sender = said.sender or "default"
    message = Message(sender, _text(said.message), page_product(said.metadata), channel="rasa")
    answer = bot_message(sender, sender, (await hub.say(message)).reply)
    body = answer.model_dump_json(exclude_none=True)
    if request.query_params.get("stream", "").lower() == "true":
        # One ASCII line for each message, as Rasa writes them.
        return Response(json.dumps(json.loads(body)) + "\n", media_type="text/event-stream")
    return Response(f"[{body}]", media_type="application/json")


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
