"""What HTTP routes depend on: the hub, and the check of the shop's key."""

import hmac
from typing import Annotated

from fastapi import Depends, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from daogou.channels.hub import Hub
from daogou.store.refusal import Refusal

_Bearer = Annotated[HTTPAuthorizationCredentials | None, Depends(HTTPBearer(auto_error=False))]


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
