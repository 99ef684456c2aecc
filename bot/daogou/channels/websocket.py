"""`/ws`: the shopper's channel. A socket's frames are answered one at a time, in order."""

import asyncio
from contextlib import suppress
from logging import WARNING
from typing import Annotated, Any, Literal

import orjson
from pydantic import Field, TypeAdapter, ValidationError
from starlette.websockets import WebSocket, WebSocketDisconnect

from daogou.channels import metrics
from daogou.channels.failures import told
from daogou.channels.hub import Hub
from daogou.channels.json_log import log
from daogou.channels.limits import client_of
from daogou.channels.wire import MAX_TURN, Incoming, Said, error_fields, explain, turn_list, with_reply
from daogou.dialogue.engine import MAX_MESSAGE_LENGTH
from daogou.store.conversations import StoredTurn
from daogou.store.refusal import Refusal, no_conversation
from daogou.store.turns import MAX_ID_LENGTH, Message

_CHANNEL = "websocket"
_POLICY_VIOLATION, _TRY_AGAIN_LATER = 1008, 1013


class _Hello(Incoming):
    type: Literal["hello"]
    token: str | None = None
    after: Annotated[int, Field(ge=0, le=MAX_TURN)] | None = None


class _Message(Said):
    type: Literal["message"]
    id: str = Field(min_length=1, max_length=MAX_ID_LENGTH)


class _Feedback(Incoming):
    type: Literal["feedback"]
    turn: int = Field(ge=1, le=MAX_TURN)
    thumb: Literal[1, -1, 0]


class _Ping(Incoming):
    type: Literal["ping"]


_Frame = _Hello | _Message | _Feedback | _Ping
_FRAMES: TypeAdapter[_Frame] = TypeAdapter(Annotated[_Frame, Field(discriminator="type")])


async def endpoint(socket: WebSocket) -> None:
    hub: Hub = socket.app.state.hub
    address = client_of(socket.client.host if socket.client else "")
    with suppress(WebSocketDisconnect):
        # Even to refuse: a browser cannot tell a page why a handshake failed.
        await socket.accept()
        try:
            _check_origin(socket, hub)
            with hub.seats.seat(address), metrics.CONNECTIONS.track_inprogress():
                await _Session(socket, hub, address).run()
        except Refusal as refusal:
            await socket.send_text(error_frame(refusal))
            await socket.close(
                _TRY_AGAIN_LATER if refusal.code == "too_many_connections" else _POLICY_VIOLATION
            )


def error_frame(error: Exception, message_id: str | None = None) -> str:
    about = {"id": message_id} if message_id else {}
    return _frame("error", **error_fields(told(error)), **about)


def too_large(limit: int) -> Refusal:
    return Refusal("too_large", f"消息太长了：一帧不能超过 {limit} 字节。")


def _check_origin(socket: WebSocket, hub: Hub) -> None:
    """Only browsers send an origin, and the server's own pages are always let in."""
    origin, host = socket.headers.get("origin"), socket.headers.get("host", "").lower()
    allowed = [*hub.service.settings.server.origins, f"http://{host}", f"https://{host}"]
    if origin is not None and "*" not in allowed and origin.lower() not in allowed:
        log(WARNING, "origin_not_allowed", origin=ascii(origin)[1:-1][:200])
        raise Refusal("origin_not_allowed", "这个网站还不能使用导购：请店家把它加入设置项 server.origins。")


class _Session:
    def __init__(self, socket: WebSocket, hub: Hub, address: str) -> None:
        self._socket = socket
        self._hub = hub
        self._service = hub.service
        self._address = address
        self._conversation: str | None = None

    async def run(self) -> None:
        """Nothing more is read until the last answer is sent, so a slow reader holds up only itself."""
        seconds = self._service.settings.limits.idle_seconds
        try:
            async with asyncio.timeout(seconds) as hello_due:
                while (event := await self._socket.receive())["type"] == "websocket.receive":
                    await self._socket.send_text(await self._answer(event.get("text")))
                    if self._conversation:
                        hello_due.reschedule(None)
        except TimeoutError as error:
            raise Refusal("hello_timeout", f"连接后 {seconds:g} 秒内没有开始对话。") from error

    async def _answer(self, text: str | None) -> str:
        try:
            match self._read(text):
                case _Message() as frame:
                    return await self._message(frame)
                case _Hello() as frame:
                    return await self._hello(frame)
                case _Feedback() as frame:
                    return await self._feedback(frame)
                case _Ping():
                    return _frame("pong")
        except Exception as error:
            return error_frame(error, _message_id(text))

    def _read(self, text: str | None) -> _Frame:
        if text is None:
            raise Refusal("bad_frame", "只接受 JSON 文本帧，不接受二进制帧。")
        if len(text.encode()) > (limit := self._service.settings.limits.frame_bytes):
            raise too_large(limit)
        try:
            return _FRAMES.validate_json(text)
        except ValidationError as error:
            raise Refusal("bad_frame", f"帧的格式不对：{explain(error.errors())}") from error

    async def _hello(self, hello: _Hello) -> str:
        # A hello that fails must not leave the next message in the conversation that came before.
        self._conversation = None
        if hello.token is None:
            self._hub.starts.spend(self._address)
            opening = await self._hub.open(_CHANNEL)
            name, token = opening.name, opening.token
            turns: list[StoredTurn] = []
        else:
            token = hello.token
            name, turns = await self._resume(token, hello.after or 0)
        self._conversation = name
        return _frame(
            "ready",
            token=token,
            conversation=name,
            turns=turn_list(turns),
            shop=self._service.settings.shop.name,
            noun=self._service.pack.domain.nouns[0],
            max_length=MAX_MESSAGE_LENGTH,
        )

    async def _resume(self, token: str, after: int) -> tuple[str, list[StoredTurn]]:
        store = self._service.conversations
        name = await self._hub.run(lambda: store.resume(token))
        # A long history is the dearest thing that a shopper can ask for.
        self._hub.resumptions.spend(name)
        turns = await self._hub.run(lambda: store.history(name, after))
        if turns is None:
            raise no_conversation()
        return name, turns

    async def _message(self, frame: _Message) -> str:
        message = Message(self._current(), frame.text, frame.product, frame.id, _CHANNEL)
        message.may_start, message.max_turns = False, self._hub.max_turns
        answer = await self._hub.say(message)
        return with_reply({"type": "reply", "id": frame.id, "user": answer.user}, answer.json)

    async def _feedback(self, frame: _Feedback) -> str:
        name = self._current()
        self._hub.messages.spend(name)
        await self._hub.run(lambda: self._service.conversations.rate(name, frame.turn, frame.thumb or None))
        return _frame("feedback", turn=frame.turn, thumb=frame.thumb)

    def _current(self) -> str:
        if self._conversation is None:
            raise Refusal("hello_required", "请先发送 hello 开始对话。")
        return self._conversation


def _frame(kind: str, **fields: Any) -> str:
    return orjson.dumps({"type": kind, **fields}).decode()


def _message_id(text: str | None) -> str | None:
    """The id of a frame that was refused, if it has a usable one."""
    try:
        found = orjson.loads(text or "")["id"]
    except (ValueError, LookupError, TypeError):
        return None
    return str(found) if type(found) in (str, int) and len(str(found)) <= MAX_ID_LENGTH else None
