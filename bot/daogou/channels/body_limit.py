"""Refuses an HTTP body past the limit, before it is held in memory."""

from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

# The console takes whole catalogue files, after checking the key, under a limit of its own.
_UPLOADS = "/console/api/catalogue/"


class BodyLimit:
    def __init__(self, app: ASGIApp, limit: int) -> None:
        self._app = app
        self._limit = limit

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http" and not scope["path"].startswith(_UPLOADS):
            receive = limited(scope, receive, self._limit)
        await self._app(scope, receive, send)


def limited(scope: Scope, receive: Receive, limit: int) -> Receive:
    declared, seen = int(Headers(scope=scope).get("content-length", 0)), 0

    async def counting() -> Message:
        nonlocal seen
        if declared <= limit:
            event = await receive()
            seen += len(event.get("body", b""))
            if seen <= limit:
                return event
        # FastAPI turns any other exception during a read into a 400.
        raise HTTPException(413, f"请求体不能超过 {limit} 字节。")

    return counting
