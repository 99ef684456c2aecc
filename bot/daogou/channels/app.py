"""One worker's ASGI application: every route on one port."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib import import_module
from importlib.metadata import version
from logging import INFO
from typing import Any

from fastapi import APIRouter, Depends, FastAPI, Response
from prometheus_client import CONTENT_TYPE_LATEST

from daogou.channels import api_conversations, api_products, demo, metrics, static, websocket
from daogou.channels.access import HubDep, require_key
from daogou.channels.body_limit import BodyLimit
from daogou.channels.failures import Error, handle_failures
from daogou.channels.hub import Hub
from daogou.channels.json_log import log
from daogou.store.service import Service

_operations = APIRouter(tags=["operations"])


@_operations.get("/healthz", responses={503: {"model": Error}})
async def health(hub: HubDep) -> dict[str, str]:
    """200 while this worker can reach its database."""
    await hub.run(hub.service.db.ping)
    return {"status": "ok"}


@_operations.get("/metrics", response_class=Response)
def read_metrics() -> Response:
    """Prometheus' text format."""
    return Response(metrics.report(), media_type=CONTENT_TYPE_LATEST)


def create_app(service: Service, key: str) -> FastAPI:
    """The application closes the service when it stops."""
    hub, settings = Hub(service), service.settings

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[dict[str, Any]]:
        async with hub.running():
            log(INFO, "started", domain=service.pack.domain.name, products=len(service.edition.products))
            yield {"limits": settings.limits}
        log(INFO, "stopped")

    # FastAPI's documentation pages load scripts from other hosts, so only /openapi.json is served.
    app = FastAPI(title="Daogou", version=version("daogou"), lifespan=lifespan, docs_url=None, redoc_url=None)
    app.state.hub, app.state.key = hub, key
    app.add_middleware(BodyLimit, limit=settings.limits.body_bytes)
    handle_failures(app)
    app.router.add_websocket_route("/ws", websocket.endpoint)
    errors: dict[int | str, dict[str, Any]] = {"4XX": {"model": Error}, "5XX": {"model": Error}}
    for keyed in (api_conversations.router, api_products.router):
        app.include_router(keyed, prefix="/api", dependencies=[Depends(require_key)], responses=errors)
    for router in (_operations, static.router):
        app.include_router(router)
    for name in ("rasa_rest", "console"):
        try:
            app.include_router(import_module(f"daogou.channels.{name}").router)
        except (ImportError, AttributeError) as error:
            log(INFO, f"skipped {name}: {error}")
    if settings.server.demo:
        app.include_router(demo.router)
    return app
