"""HTTP for a shop's back end: keep products, prices and stock up to date."""

from functools import partial
from typing import Annotated

from fastapi import APIRouter, Body

from daogou.catalog.info import InfoTable
from daogou.catalog.product import Product
from daogou.channels.access import HubDep
from daogou.channels.product_edits import Change, changed, created
from daogou.store.refusal import Refusal
from daogou.store.turns import checked_id

MAX_CHANGES = 1000

router = APIRouter(tags=["products"])


@router.get("/products/{id:path}")
def read_product(id: str, hub: HubDep) -> Product:
    return _existing(id, hub.service.catalogue.product(checked_id(id, "id")))


@router.put("/products/{id:path}")
def put_product(id: str, product: Change, hub: HubDep) -> Product:
    """Add a product, or replace it whole. It needs a name."""
    new = created(hub.service.pack.info, _agreed(id, product), product)
    hub.service.catalogue.edit([(id, lambda _: new)])
    return new


@router.patch("/products/{id:path}")
def change_product(id: str, change: Change, hub: HubDep) -> Product:
    """Change some of a product's fields."""
    edit = partial(_change, hub.service.pack.info, _agreed(id, change), change)
    return hub.service.catalogue.edit([(id, edit)])[0]


@router.patch("/products")
def change_products(
    changes: Annotated[list[Change], Body(max_length=MAX_CHANGES)], hub: HubDep
) -> dict[str, int]:
    """Change many products, each named by its id: all of them, or none."""
    ids = [checked_id(change.id or "", f"第 {at} 项的 id") for at, change in enumerate(changes, 1)]
    info = hub.service.pack.info
    edits = [(id, partial(_change, info, id, change)) for id, change in zip(ids, changes, strict=True)]
    return {"changed": len(hub.service.catalogue.edit(edits))}


@router.delete("/products/{id:path}", status_code=204)
def remove_product(id: str, hub: HubDep) -> None:
    def remove(product: Product | None) -> None:
        _existing(id, product)

    hub.service.catalogue.edit([(checked_id(id, "id"), remove)])


def _change(info: InfoTable, product_id: str, change: Change, product: Product | None) -> Product:
    return changed(info, _existing(product_id, product), change)


def _existing(product_id: str, product: Product | None) -> Product:
    if product is None:
        raise Refusal("not_found", f"没有商品“{product_id}”。")
    return product


def _agreed(product_id: str, change: Change) -> str:
    if change.id not in (None, product_id):
        raise Refusal("bad_request", "请求体里的 id 与地址里的不一致。")
    return checked_id(product_id, "id")
