"""Catalogues small enough to check by eye."""

from daogou.catalog.product import Product


def phone(model, price=None, *, variant="", stock=None, **attributes):
    """Its id is its model and variant, and its brand is 华为 unless given."""
    attributes = {"brand": "华为", **({} if price is None else {"price": price}), **attributes}
    return Product(model + variant, f"{model} {variant}".strip(), model, attributes, stock=stock)


def models(products):
    return [product.model for product in products]


def values(products, key):
    return [product.attributes.get(key) for product in products]
