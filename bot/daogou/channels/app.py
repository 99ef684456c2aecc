"""One worker's ASGI application.

It starts with `/ws`, `/healthz` and Rasa's REST channel alone, so that after a restart shoppers are answered
without waiting for FastAPI and the console to load. The first request for anything else loads those.
"""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from logging import INFO
from typing import Any

from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route, WebSocketRoute
from starlette.types import ASGIApp, Receive, Scope, Send

from daogou.channels import rasa_rest, websocket
from daogou.channels.failures import error_response
from daogou.channels.hub import Hub
from daogou.channels.json_log import log
from daogou.store.refusal import Refusal
from daogou.store.service import Service


def create_app(service: Service, key: str) -> Starlette:
    """The application closes the service when it stops."""
    hub = Hub(service)

    @asynccontextmanager
    async def lifespan(_: Starlette) -> AsyncIterator[dict[str, Any]]:
        async with hub.running():
            log(INFO, "started", domain=service.pack.domain.name, products=len(service.edition.products))
            yield {"limits": service.settings.limits}
        log(INFO, "stopped")

    routes = [
        WebSocketRoute("/ws", websocket.endpoint),
        Route("/healthz", _health),
        Route("/{path:path}", _OtherRoutes(hub, key)),
    ]
    app = Starlette(
        routes=routes, middleware=[Middleware(rasa_rest.RestChannel, hub, key)], lifespan=lifespan
    )
    app.state.hub = hub
    return app


async def _health(request: Request) -> Response:
    hub: Hub = request.app.state.hub
    try:
        await hub.run(hub.service.db.ping)
    except Refusal as refusal:
        return error_response(refusal)
    return JSONResponse({"status": "ok"})


class _OtherRoutes:
    def __init__(self, hub: Hub, key: str) -> None:
        self._hub = hub
        self._key = key
        self._loading = asyncio.Lock()
        self._app: ASGIApp | None = None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async with self._loading:
            self._app = self._app or await asyncio.to_thread(self._load)
        await self._app({**scope, "path_params": {}}, receive, send)

    def _load(self) -> ASGIApp:
        from daogou.channels.http_app import create_http_app

        return create_http_app(self._hub, self._key)
