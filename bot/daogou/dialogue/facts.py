"""What the shop's data says of one product on one topic."""

from daogou.catalog.constraint import Constraint
from daogou.catalog.index import number
from daogou.catalog.product import PRICE, Product
from daogou.dialogue.shop import Shop
from daogou.dialogue.wording import options, say
from daogou.understand.meaning import Mention
from daogou.understand.vocabulary import STOCK

_MOST_SPECS = 4
_MOST_VARIANTS = 5


def fact(shop: Shop, product: Product, topic: Mention, *, verifying: bool) -> tuple[str, bool]:
    """(the words, whether the data answers the question)"""
    key = topic.key
    if key in shop.pack.esem.aspects:
        return _aspect(shop, product, key)
    if key == PRICE:
        return prices(shop, product), PRICE in product.attributes
    if key == STOCK:
        return unavailable(shop, product) or say("in_stock" if product.stock else "stock_unknown"), True
    spec = shop.describe.spec(product, key)
    related = specs_of(shop, product, shop.pack.concept(key).related)
    if spec is None:
        return "，".join([say("no_data", label=shop.index.label(key)), *related]), False
    if product.attributes[key] is False:
        return spec, True
    if topic.constraint and topic.token.amount and key in (shop.pack.domain.pair or ()):
        return _variant(shop, product, topic, topic.constraint), True
    variants = _other_variants(shop, product) if key in (shop.pack.domain.pair or ()) else ""
    return "，".join([_verdict(shop, product, topic, spec) if verifying else spec, *related]) + variants, True


def level(shop: Shop, product: Product, aspect: str) -> str | None:
    """Which quarter of the shop a product is in."""
    standing = shop.standings.of(product, aspect)
    return None if standing is None else _band(options("levels"), standing)


def unavailable(shop: Shop, product: Product) -> str | None:
    """Why a product cannot be bought."""
    if shop.index.on_sale(product):
        return None
    if shop.index.is_upcoming(product):
        return say("upcoming")
    return say("sold_out" if product.stock == 0 else "unpriced")


def _aspect(shop: Shop, product: Product, key: str) -> tuple[str, bool]:
    aspect = shop.pack.esem.aspects[key]
    evidence = [aspect.column] if aspect.column and aspect.column in product.attributes else []
    specs = "，".join(specs_of(shop, product, [*evidence, *(aspect.related or aspect.formula)])[:_MOST_SPECS])
    judged = level(shop, product, key)
    if judged is None:
        regret = (not aspect.formula and aspect.caveat) or say("no_data", label=aspect.label)
        return (say("only_specs", regret=regret, specs=specs) if specs else regret), False
    words = say("aspect_level", aspect=aspect.label, level=judged, specs=specs) if aspect.graded else specs
    return (f"{words}。{aspect.caveat}" if aspect.caveat else words), True


def specs_of(shop: Shop, product: Product, keys: list[str]) -> list[str]:
    return [spec for key in keys if (spec := shop.describe.spec(product, key))]


def prices(shop: Shop, product: Product) -> str:
    describe = shop.describe
    reason = unavailable(shop, product)
    if number(product, PRICE) is None:
        own = reason or ""
    else:
        own = say("price_of", variant=describe.variant(product), price=describe.price(product)).strip()
        own += f"，{reason}" if reason else ""
    return own + _other_variants(shop, product)


def _other_variants(shop: Shop, product: Product) -> str:
    describe = shop.describe
    others = [
        f"{describe.variant(other)} {describe.price(other)}".strip()
        for other in shop.index.variants[product.model][: _MOST_VARIANTS + 1]
        if shop.index.on_sale(other) and describe.variant(other) != describe.variant(product)
    ]
    return say("other_variants", variants="，".join(dict.fromkeys(others))) if others else ""


def _verdict(shop: Shop, product: Product, topic: Mention, spec: str) -> str:
    """Answers 高吗 by where the figure stands, and 有粉色吗 by whether it is there."""
    standing = shop.standings.of(product, topic.key)
    if topic.kind == "quality" and standing is not None:
        return say("standing", spec=spec, level=_band(options("amounts"), standing))
    wanted = topic.constraint
    is_missing = wanted and wanted.any_of and not shop.index.meets(topic.key, wanted)[shop.index.row(product)]
    if is_missing and shop.index.type_of(topic.key) == "list":
        return say("not_among", spec=spec, asked=topic.token.text)
    return spec


def _variant(shop: Shop, product: Product, topic: Mention, wanted: Constraint) -> str:
    """The product is already the variant nearest to what was asked for."""
    if shop.index.meets(topic.key, wanted)[shop.index.row(product)]:
        return prices(shop, product)
    asked = shop.describe.figure(topic.key, wanted.min or wanted.max or 0)
    return say("no_such_variant", asked=asked, prices=prices(shop, product))


def _band(names: list[str], standing: float) -> str:
    return names[min(int(standing * len(names)), len(names) - 1)]
