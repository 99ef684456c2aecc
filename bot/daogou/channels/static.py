"""The files of web/, compressed once and revalidated by ETag, so that an upgrade shows at once."""

import gzip
import hashlib
import mimetypes
from functools import cache, lru_cache
from pathlib import Path

from fastapi import APIRouter, Request, Response

from daogou.resources import resource
from daogou.store.refusal import Refusal

router = APIRouter(include_in_schema=False)


@router.api_route("/widget.js", methods=["GET", "HEAD"])
async def widget(request: Request) -> Response:
    return web_file(request, "widget.js")


@router.api_route("/static/{name:path}", methods=["GET", "HEAD"])
async def static(request: Request, name: str) -> Response:
    return web_file(request, name)


def web_file(request: Request, name: str) -> Response:
    path = _files().get(name)
    if path is None:
        raise Refusal("not_found", "没有这个文件。")
    plain, packed, tag = _load(path, path.stat().st_mtime_ns)
    headers = {
        "ETag": f"W/{tag}",
        "Cache-Control": "no-cache",
        "Vary": "Accept-Encoding",
        "X-Content-Type-Options": "nosniff",
        # A shop's page imports the widget's modules from another origin.
        "Access-Control-Allow-Origin": "*",
    }
    if tag in request.headers.get("if-none-match", ""):
        return Response(status_code=304, headers=headers)
    # Windows' registry often calls .js plain text, which browsers refuse as a module.
    kind = "text/javascript" if path.suffix == ".js" else mimetypes.guess_type(name)[0]
    if "gzip" in request.headers.get("accept-encoding", ""):
        return Response(packed, headers=headers | {"Content-Encoding": "gzip"}, media_type=kind)
    return Response(plain, headers=headers, media_type=kind)


@cache
def _files() -> dict[str, Path]:
    """A request only ever picks from this list, so no name can reach outside the folder."""
    root = resource("web")
    return {path.relative_to(root).as_posix(): path for path in root.rglob("*") if path.is_file()}


@lru_cache(maxsize=128)
def _load(path: Path, _changed: int) -> tuple[bytes, bytes, str]:
    plain = path.read_bytes()
    return plain, gzip.compress(plain, mtime=0), f'"{hashlib.sha256(plain).hexdigest()[:20]}"'
