"""A product in a list: why it suits this shopper, and its main drawback."""

from collections.abc import Iterator

from daogou.catalog.index import number
from daogou.catalog.product import PRICE, Product
from daogou.dialogue.draft import Draft
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.reply import Act, Card
from daogou.dialogue.shop import Shop
from daogou.dialogue.wording import say

_REASONS = 3
# A condition that this share of the shop meets is no reason to choose one product.
_COMMONPLACE = 0.8
# The standing from which a figure is worth praising, and below which it is worth a warning.
_STRONG, _WEAK = 0.6, 0.33
# The standing of a product that lacks a feature which three in five of its peers have.
_RARE_LACK = 0.2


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
        if key != PRICE and not held.only_excludes and shop.index.type_of(key) in ("number", "flag")
        if shop.index.share(key, held) < _COMMONPLACE
    ]
    cards = []
    for product in products:
        merits = shop.merits(product)
        reasons = _reasons(shop, table, product, required, merits)
        card = plain_card(product)
        card.reasons = list(reasons.values()) or [say("only_price", price=shop.describe.price(product))]
        uncited = [(merit, key) for merit, key in reversed(merits) if key not in reasons]
        card.drawback = next(_drawbacks(shop, product, uncited, products), None)
        cards.append(card)
    return cards


def argument(card: Card) -> str:
    reasons = "；".join(card.reasons) + "。"
    return reasons + (say("drawback", drawback=card.drawback) if card.drawback else say("no_drawback"))


def _reasons(
    shop: Shop, table: LiveTable, product: Product, required: list[str], merits: list[tuple[float, str]]
) -> dict[str, str]:
    """By the attribute that each cites."""
    reasons: dict[str, str] = {}
    for key, aspect in _evidence(shop, table, product, required, merits):
        if (
            key not in reasons
            and product.attributes.get(key) is not False
            and (spec := shop.describe.spec(product, key))
        ):
            reasons[key] = _praise(shop, product, key, aspect) if aspect else spec
        if len(reasons) == _REASONS:
            break
    return reasons


def _evidence(
    shop: Shop, table: LiveTable, product: Product, required: list[str], merits: list[tuple[float, str]]
) -> Iterator[tuple[str, str | None]]:
    """(attribute, the aspect to praise it for): what the shopper cares about, what they required,
    and then what stands out for the price."""
    praised = set()
    for aspect in reversed(table.priorities):
        standing = shop.standings.among_peers(product, aspect)
        key = shop.standings.best_evidence(product, aspect) or _selling_point(shop, merits)
        if standing is not None and key:
            praised.add(aspect)
            yield key, aspect if standing >= _STRONG else None
    # One place is kept for what sets this product apart from the others that qualify.
    for key in required[: max(1, _REASONS - 1 - len(praised))]:
        yield key, None
    for place, (merit, key) in enumerate(merits):
        serves = shop.pack.concept(key).aspect
        if merit >= _STRONG:
            yield key, serves if serves not in praised else None
            praised.add(serves or "")
        elif place < 2 and merit >= _WEAK and shop.better(key) >= 0:
            yield key, None


def _selling_point(shop: Shop, merits: list[tuple[float, str]]) -> str | None:
    """For an aspect made of other aspects: the weightiest highlight that is good for the price."""
    good = {key for merit, key in merits if merit >= 0.5}
    return next((key for key in shop.pack.domain.highlights if key in good), None)


def _praise(shop: Shop, product: Product, key: str, aspect: str) -> str:
    row = shop.pack.esem.aspects[aspect]
    # Where the praise already says what the figure is, its label would only repeat that.
    is_obvious = row.praise and shop.pack.concept(key).aspect == aspect
    evidence = (shop.describe.value if is_obvious else shop.describe.spec)(product, key)
    if row.formula.get(PRICE, 0) < 0 and key not in row.formula:
        evidence = say("for_the_price", price=shop.describe.price(product), spec=evidence)
    return say("because", praise=row.praise or say("praise", aspect=row.label), spec=evidence)


def _drawbacks(
    shop: Shop, product: Product, merits: list[tuple[float, str]], listed: list[Product]
) -> Iterator[str]:
    """Only what a buyer would feel: weak for the price and the shop, missing, or last of the list."""
    spec = shop.describe.spec
    for merit, key in merits:
        if merit >= _WEAK:
            continue
        better, standing = shop.better(key), shop.standings.of(product, key) or 0
        if better and (standing if better > 0 else 1 - standing) < _WEAK:
            yield say(_weakness(shop, key), spec=spec(product, key), adjective=_worse(shop, key))
    yield from (
        str(spec(product, key))
        for merit, key in merits
        if product.attributes[key] is False and merit < _RARE_LACK
    )
    if all(other is product for other in listed):
        return
    for key in (*(key for _, key in merits), PRICE):
        own, better = number(product, key), shop.better(key)
        others = (number(other, key) for other in listed if other is not product)
        if own and better and all(other and better * (other - own) > own / 20 for other in others):
            yield say("dearest" if key == PRICE else "last_of_these", spec=spec(product, key))


def _weakness(shop: Shop, key: str) -> str:
    if _worse(shop, key):
        return "rather"
    return "low" if shop.index.type_of(key) == "number" and shop.better(key) > 0 else "behind"


def _worse(shop: Shop, key: str) -> str:
    """The attribute's own one-character adjective for its worse end, if it has one."""
    concept = shop.pack.concept(key)
    adjectives = concept.less if shop.better(key) > 0 else concept.more
    return adjectives[0] if adjectives and len(adjectives[0]) == 1 else ""
