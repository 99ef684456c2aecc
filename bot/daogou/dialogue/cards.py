"""A product in a list: why it suits this shopper, and its main drawback."""

from collections.abc import Iterator

from daogou.catalog.product import BRAND, PRICE, Product
from daogou.dialogue.draft import Draft
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.reply import Act, Card
from daogou.dialogue.shop import Shop
from daogou.dialogue.wording import say

_REASONS = 3
_COMMONPLACE = 0.88
# Among products of a like price: the standing from which a figure is worth praising,
# and below which it is worth a warning.
_STRONG, _WEAK = 0.6, 0.35


def plain_card(product: Product) -> Card:
    return Card(
        product.id, product.name, product.model, product.attributes, url=product.url, image=product.image
    )


def listing(shop: Shop, table: LiveTable, act: Act, lead: str, products: list[Product]) -> Draft:
    """A numbered list, which becomes the one that ordinals count in."""
    table.show(products)
    draft = Draft(act, lead, cards=argued_cards(shop, table, products))
    for place, (product, card) in enumerate(zip(products, draft.cards, strict=True), 1):
        title, price = shop.describe.title(product), shop.describe.price(product)
        draft.body.append(say("list_item", place=place, title=title, price=price, argument=argument(card)))
    return draft


def argued_cards(shop: Shop, table: LiveTable, products: list[Product]) -> list[Card]:
    required = [
        key
        for key, held in reversed(shop.constraints(table).items())
        # A condition that nearly everything meets is no reason to choose one.
        if key not in (PRICE, BRAND) and not held.none_of and shop.index.share(key, held) < _COMMONPLACE
    ]
    return [_argued_card(shop, table, product, required) for product in products]


def argument(card: Card) -> str:
    reasons = "；".join(card.reasons) + "。"
    return reasons + say("drawback", drawback=card.drawback) if card.drawback else reasons


def _argued_card(shop: Shop, table: LiveTable, product: Product, required: list[str]) -> Card:
    merits = shop.merits(product)
    card = plain_card(product)
    cited: dict[str, str] = {}
    for key, aspect in _evidence(shop, table, product, required, merits):
        if key not in cited and (spec := shop.describe.spec(product, key)):
            cited[key] = _praise(shop, product, key, aspect) if aspect else spec
        if len(cited) == _REASONS:
            break
    card.reasons = list(cited.values()) or [say("only_price", price=shop.describe.price(product))]
    drawbacks = (_drawback(shop, product, merit, key) for merit, key in reversed(merits) if key not in cited)
    card.drawback = next(filter(None, drawbacks), None)
    return card


def _evidence(
    shop: Shop, table: LiveTable, product: Product, required: list[str], merits: list[tuple[float, str]]
) -> Iterator[tuple[str, str | None]]:
    """(attribute, the aspect to praise it for): what the shopper cares about, what they required,
    and then what stands out."""
    praised = set()
    for aspect in reversed(table.priorities):
        standing = shop.standings.among_peers(product, aspect)
        if (
            standing is not None
            and standing >= _WEAK
            and (key := shop.standings.best_evidence(product, aspect))
        ):
            praised.add(aspect)
            yield key, aspect if standing >= _STRONG else None
    # One place is kept for what sets this product apart from the others that qualify.
    for key in required[: max(1, _REASONS - 1 - len(praised))]:
        yield key, None
    for place, (merit, key) in enumerate(merits):
        serves = shop.pack.concept(key).aspect
        if product.attributes[key] is False:
            continue
        if merit >= _STRONG:
            yield key, serves if serves not in praised else None
            praised.add(serves or "")
        elif place < 3 and merit >= _WEAK and shop.better(key) >= 0:
            yield key, None


def _praise(shop: Shop, product: Product, key: str, aspect: str) -> str:
    row = shop.pack.esem.aspects[aspect]
    # Where the praise already says what the figure is, its label would only repeat that.
    is_obvious = row.praise and shop.pack.concept(key).aspect == aspect
    evidence = (shop.describe.value if is_obvious else shop.describe.spec)(product, key)
    return say("because", praise=row.praise or say("praise", aspect=row.label), spec=evidence)


def _drawback(shop: Shop, product: Product, merit: float, key: str) -> str | None:
    spec = shop.describe.spec(product, key)
    if merit >= _STRONG or shop.index.type_of(key) == "flag":
        return spec if product.attributes[key] is False else None
    if merit >= _WEAK:
        return say("not_outstanding", spec=spec)
    concept = shop.pack.concept(key)
    adjectives = concept.less if shop.better(key) > 0 else concept.more
    if adjectives and len(adjectives[0]) == 1:
        return say("rather", spec=spec, adjective=adjectives[0])
    return say("low" if shop.index.type_of(key) == "number" and shop.better(key) > 0 else "behind", spec=spec)
