"""The demo shop: its page, and the shelf that the page shows."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import chain, zip_longest
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response

from daogou.catalog.product import BRAND, PRICE, RELEASED, Product
from daogou.channels.access import HubDep
from daogou.channels.static import web_file
from daogou.dialogue.shop import Shop

router = APIRouter(include_in_schema=False)


@router.api_route("/", methods=["GET", "HEAD"])
async def page(request: Request) -> Response:
    return web_file(request, "index.html")


@router.get("/demo/products")
def shelf(hub: HubDep, limit: Annotated[int, Query(ge=1, le=100)] = 24) -> dict[str, Any]:
    service = hub.service
    edition, domain = service.edition, service.pack.domain
    shop = edition.engine.shop
    models = _mixed(shop.index.products[row] for row in shop.index.matching({}))
    return {
        "shop": service.settings.shop.name,
        "noun": domain.nouns[0],
        "notice": domain.sample_notice if edition.is_sample else "",
        "total": len(models),
        "products": [_tile(shop, product) for product in models[:limit]],
    }


def _mixed(products: Iterable[Product]) -> list[Product]:
    """Newest first, with the brands taking turns."""
    brands: defaultdict[str, list[Product]] = defaultdict(list)
    for product in sorted(products, key=lambda each: str(each.attributes.get(RELEASED, "")), reverse=True):
        brands[str(product.attributes.get(BRAND))].append(product)
    largest_first = sorted(brands.values(), key=len, reverse=True)
    return [product for product in chain.from_iterable(zip_longest(*largest_first)) if product]


def _tile(shop: Shop, product: Product) -> dict[str, Any]:
    keys = [key for key in shop.pack.domain.highlights if key not in (PRICE, BRAND)]
    return {
        "id": product.id,
        "name": product.name,
        "model": product.model,
        "brand": product.attributes.get(BRAND),
        "price": product.attributes[PRICE],
        "highlights": [spec for key in keys if (spec := shop.describe.spec(product, key))],
        "url": product.url,
        "image": product.image,
    }
