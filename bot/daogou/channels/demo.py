"""The demo shop: its page, and the shelf that the page shows."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import chain, zip_longest
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response

from daogou.catalog.pack import Pack
from daogou.catalog.product import BRAND, PRICE, RELEASED, Product
from daogou.channels.access import HubDep
from daogou.channels.static import web_file

router = APIRouter(include_in_schema=False)


@router.api_route("/", methods=["GET", "HEAD"])
async def page(request: Request) -> Response:
    return web_file(request, "index.html")


@router.get("/demo/products")
def shelf(hub: HubDep, limit: Annotated[int, Query(ge=1, le=100)] = 24) -> dict[str, Any]:
    service = hub.service
    edition, domain = service.edition, service.pack.domain
    models = _one_of_each_model(edition.products)
    return {
        "shop": service.settings.shop.name,
        "noun": domain.nouns[0],
        "notice": domain.sample_notice if edition.is_sample else "",
        "total": len(models),
        "products": [_tile(service.pack, product) for product in models[:limit]],
    }


def _one_of_each_model(products: Iterable[Product]) -> list[Product]:
    """The cheapest variant on sale, newest first, with the brands taking turns."""
    on_sale = [product for product in products if PRICE in product.attributes and product.stock != 0]
    on_sale.sort(key=lambda product: product.attributes[PRICE], reverse=True)
    cheapest = {product.model: product for product in on_sale}.values()
    brands: defaultdict[str, list[Product]] = defaultdict(list)
    for product in sorted(
        cheapest, key=lambda product: str(product.attributes.get(RELEASED, "")), reverse=True
    ):
        brands[str(product.attributes.get(BRAND))].append(product)
    largest_first = sorted(brands.values(), key=len, reverse=True)
    return [product for product in chain.from_iterable(zip_longest(*largest_first)) if product]


def _tile(pack: Pack, product: Product) -> dict[str, Any]:
    known = [key for key in pack.domain.highlights if key in product.attributes and key not in (PRICE, BRAND)]
    return {
        "id": product.id,
        "name": product.name,
        "model": product.model,
        "brand": product.attributes.get(BRAND),
        "price": product.attributes[PRICE],
        "highlights": [
            f"{pack.label(key)} {product.attributes[key]}{pack.info.attributes[key].unit}" for key in known
        ],
        "url": product.url,
        "image": product.image,
    }
