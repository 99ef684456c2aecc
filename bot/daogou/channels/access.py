"""Who may call: the key of the shop's back end, and the sites that may open a WebSocket."""

import hmac
import os
import secrets
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Annotated

from fastapi import Depends, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from daogou.channels.hub import Hub
from daogou.errors import DaogouError
from daogou.settings import checked_key
from daogou.store.refusal import Refusal

_Bearer = Annotated[HTTPAuthorizationCredentials | None, Depends(HTTPBearer(auto_error=False))]


def stored_key(path: Path) -> str:
    """The key in the file, which the first run makes."""
    try:
        if not path.exists():
            _make_key(path)
        return checked_key(path.read_text(encoding="utf-8-sig").strip())
    except (OSError, ValueError) as error:
        raise DaogouError(f"server.key_file：{path}：{error}") from error


def _make_key(path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    # A temporary file is its owner's alone. Linking it into place lets one of two first runs win whole.
    with tempfile.NamedTemporaryFile("w", dir=path.parent) as draft, suppress(FileExistsError):
        print(secrets.token_hex(24), file=draft, flush=True)
        os.link(draft.name, path)


async def _hub(request: Request) -> Hub:
    hub: Hub = request.app.state.hub
    return hub


HubDep = Annotated[Hub, Depends(_hub)]


async def require_key(request: Request, bearer: _Bearer) -> None:
    _check(request, bearer.credentials if bearer else "")


async def require_key_or_token(request: Request, bearer: _Bearer, token: str = "") -> None:
    """Rasa's clients send the key as `?token=`."""
    _check(request, token or (bearer.credentials if bearer else ""))


def _check(request: Request, given: str) -> None:
    if not hmac.compare_digest(given.encode(errors="replace"), request.app.state.key.encode()):
        raise Refusal("unauthorized", "密钥缺失或不正确，请带上请求头 Authorization: Bearer <密钥>。")


def origin_allowed(origin: str | None, host: str, listed: Sequence[str]) -> bool:
    """Only browsers send an origin, and the server's own pages are always let in."""
    if origin is None or "*" in listed:
        return True
    return origin.lower() in listed or origin.lower() in (f"http://{host.lower()}", f"https://{host.lower()}")
