"""What HTTP routes depend on: the hub, and the check of the shop's key."""

from typing import Annotated

from fastapi import Depends, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from daogou.channels.hub import Hub
from daogou.channels.key_file import check_key

_Bearer = Annotated[HTTPAuthorizationCredentials | None, Depends(HTTPBearer(auto_error=False))]


async def _hub(request: Request) -> Hub:
    hub: Hub = request.app.state.hub
    return hub


HubDep = Annotated[Hub, Depends(_hub)]


async def require_key(request: Request, bearer: _Bearer) -> None:
    check_key(bearer.credentials if bearer else "", request.app.state.key)
