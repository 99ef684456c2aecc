"""The operator's console: a page that holds no data, and the keyed routes that it reads."""

from fastapi import APIRouter, Depends, Request, Response

from daogou.channels.access import require_key
from daogou.channels.console import catalogue, review, words
from daogou.channels.console.parameters import UNCACHED
from daogou.channels.static import web_file

_PAGE_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; form-action 'none'; frame-ancestors 'none'",
    "Referrer-Policy": "no-referrer",
}

# These routes serve the page that ships with them, and are no part of the published API.
router = APIRouter(include_in_schema=False)


@router.get("/console")
async def page(request: Request) -> Response:
    response = web_file(request, "console/index.html")
    response.headers.update(_PAGE_HEADERS)
    return response


async def _uncached(response: Response) -> None:
    response.headers.update(UNCACHED)


for _part in (review, words, catalogue):
    router.include_router(
        _part.router, prefix="/console/api", dependencies=[Depends(require_key), Depends(_uncached)]
    )
