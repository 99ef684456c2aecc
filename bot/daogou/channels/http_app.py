"""The HTTP routes: the back-end API, the console, the pages and the metrics."""

from importlib.metadata import version
from typing import Any

from fastapi import Depends, FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from prometheus_client import CONTENT_TYPE_LATEST
from pydantic import BaseModel
from starlette.exceptions import HTTPException

from daogou.channels import api_conversations, api_products, console, demo, metrics, static
from daogou.channels.access import require_key
from daogou.channels.body_limit import BodyLimit
from daogou.channels.failures import error_response
from daogou.channels.hub import Hub
from daogou.channels.wire import explain
from daogou.errors import DaogouError
from daogou.store.refusal import Refusal


class Error(BaseModel):
    code: str
    message: str
    retry_after: int | None = None


def create_http_app(hub: Hub, key: str) -> FastAPI:
    settings = hub.service.settings
    # FastAPI's documentation pages load scripts from other hosts, so only /openapi.json is served.
    app = FastAPI(title="Daogou", version=version("daogou"), docs_url=None, redoc_url=None)
    app.state.hub, app.state.key = hub, key
    app.add_middleware(BodyLimit, limit=settings.limits.body_bytes)
    for kind in (DaogouError, RequestValidationError, HTTPException, Exception):
        app.add_exception_handler(kind, _failed)
    errors: dict[int | str, dict[str, Any]] = {"4XX": {"model": Error}, "5XX": {"model": Error}}
    for keyed in (api_conversations.router, api_products.router):
        app.include_router(keyed, prefix="/api", dependencies=[Depends(require_key)], responses=errors)
    for router in (static.router, console.router):
        app.include_router(router)
    if settings.server.demo:
        app.include_router(demo.router)
    app.add_route("/metrics", lambda _: Response(metrics.report(), media_type=CONTENT_TYPE_LATEST))
    return app


async def _failed(_: Request, error: Exception) -> Response:
    if isinstance(error, RequestValidationError):
        error = Refusal("bad_request", explain(error.errors()))
    return error_response(error)
