"""Request values, bounded so that none can upset a database."""

from typing import Annotated

from fastapi import Depends
from pydantic import Field

from daogou.channels.access import HubDep
from daogou.store.service import Service

# Shoppers' words must not stay in a proxy or on a shared computer.
UNCACHED = {"Cache-Control": "no-store"}


async def _service(hub: HubDep) -> Service:
    return hub.service


ServiceDep = Annotated[Service, Depends(_service)]
RowId = Annotated[int, Field(ge=0, lt=2**63)]
TurnNumber = Annotated[int, Field(ge=0, lt=2**31)]
# Unix seconds.
Moment = Annotated[float, Field(ge=0, le=1e11)]
# PostgreSQL refuses a NUL.
Text = Annotated[str, Field(max_length=1000, pattern=r"^[^\x00]*$")]
