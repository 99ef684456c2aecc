"""Clients that cost little, since they share the cores with the server."""

import asyncio
import re
import secrets
import time
from collections.abc import AsyncIterator, Callable, Iterator, Sequence
from contextlib import AbstractAsyncContextManager, asynccontextmanager
from dataclasses import dataclass
from typing import Any, Protocol, TypeAlias

import orjson
import uvloop
from websockets.asyncio.client import ClientConnection, connect

from benchmarks.speed.bench import BenchError
from benchmarks.speed.processes import HOST, KEY
from benchmarks.speed.workload import Script

PATIENCE_SECONDS = 120
_LONGEST_RUN_SECONDS = 600
_LENGTH = re.compile(rb"content-length: *(\d+)", re.IGNORECASE)


class Client(Protocol):
    async def begin(self) -> None:
        """Start a new conversation."""

    async def say(self, text: str, product: str | None) -> Any:
        """The reply. Anything else that comes back is a BenchError."""


Connect: TypeAlias = Callable[[], AbstractAsyncContextManager[Client]]


class SocketClient:
    def __init__(self, socket: ClientConnection, *, echoed: bool) -> None:
        self._socket, self._echoed, self._sent = socket, echoed, 0

    async def begin(self) -> None:
        if not self._echoed:
            await self._exchange({"type": "hello"}, "ready")

    async def say(self, text: str, product: str | None) -> Any:
        self._sent += 1
        frame = {"type": "message", "id": f"m{self._sent}", "text": text, "product": product}
        return await self._exchange(frame, "message" if self._echoed else "reply")

    async def _exchange(self, frame: dict[str, Any], expected: str) -> Any:
        await self._socket.send(orjson.dumps(frame), text=True)
        answer = orjson.loads(await self._socket.recv(decode=False))
        if (answer["type"], answer.get("id")) != (expected, frame.get("id")):
            raise BenchError(f"{frame} was answered with {answer}")
        return answer


@asynccontextmanager
async def socket_client(port: int, *, echoed: bool = False) -> AsyncIterator[Client]:
    url = f"ws://{HOST}:{port}/ws"
    # Like a browser, it answers pings and sends none.
    async with connect(url, proxy=None, ping_interval=None, open_timeout=PATIENCE_SECONDS) as socket:
        yield SocketClient(socket, echoed=echoed)


class RestClient:
    """Rasa's REST channel on one kept connection. A full HTTP client would cost as much as a turn does."""

    _HEAD = (
        f"POST /webhooks/rest/webhook HTTP/1.1\r\nHost: {HOST}\r\nAuthorization: Bearer {KEY}\r\n"
        "Content-Type: application/json\r\nContent-Length: %d\r\n\r\n"
    ).encode()

    def __init__(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        self._reader, self._writer, self._sender = reader, writer, ""

    async def begin(self) -> None:
        self._sender = secrets.token_hex(8)

    async def say(self, text: str, product: str | None) -> Any:
        body = orjson.dumps({"sender": self._sender, "message": text, "metadata": {"product": product}})
        self._writer.write(self._HEAD % len(body) + body)
        head = await self._reader.readuntil(b"\r\n\r\n")
        length = _LENGTH.search(head)
        answer = await self._reader.readexactly(int(length[1])) if length else b""
        # Rasa answers 200 and no message when its action server fails.
        if not head.startswith(b"HTTP/1.1 200") or not (messages := orjson.loads(answer)):
            raise BenchError(f"{text} was answered with {(head + answer).decode(errors='replace')}")
        return messages


@asynccontextmanager
async def rest_client(port: int) -> AsyncIterator[Client]:
    reader, writer = await asyncio.open_connection(HOST, port)
    try:
        yield RestClient(reader, writer)
    finally:
        writer.close()


@dataclass(frozen=True)
class Load:
    latencies_ms: list[float]
    seconds: float

    @property
    def per_second(self) -> float:
        return len(self.latencies_ms) / self.seconds


def drive(connect: Connect, scripts: Sequence[Script], clients: int) -> Load:
    """Play each script once. A client sends when it has its last reply, and starting counts as time."""
    queue = iter(scripts)
    latencies: list[float] = []

    async def crowd() -> float:
        started = time.perf_counter()
        async with asyncio.timeout(_LONGEST_RUN_SECONDS):
            await asyncio.gather(*(_shop(connect, queue, latencies) for _ in range(clients)))
        return time.perf_counter() - started

    return Load(latencies, uvloop.run(crowd()))


async def _shop(connect: Connect, queue: Iterator[Script], latencies: list[float]) -> None:
    async with connect() as client:
        for script in queue:
            await client.begin()
            for text in script.texts:
                sent = time.perf_counter()
                await client.say(text, script.product)
                latencies.append((time.perf_counter() - sent) * 1000)
