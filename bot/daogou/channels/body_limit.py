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
            receive = self._counted(receive, int(Headers(scope=scope).get("content-length", 0)))
        await self._app(scope, receive, send)

    def _counted(self, receive: Receive, declared: int) -> Receive:
        seen = 0

        async def counting() -> Message:
            nonlocal seen
            if declared <= self._limit:
                event = await receive()
                seen += len(event.get("body", b""))
                if seen <= self._limit:
                    return event
            # FastAPI turns any other exception during a read into a 400.
            raise HTTPException(413, f"请求体不能超过 {self._limit} 字节。")

        return counting
