"""A product in a list: why it suits this shopper, and its main drawback."""

from collections.abc import Iterator

from daogou.catalog.product import BRAND, PRICE, Product
from daogou.dialogue.draft import Draft
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.reply import Act, Card
from daogou.dialogue.shop import Shop
from daogou.dialogue.wording import say

_REASONS = 3
# The standings from which a figure is worth praising, and below which it is worth a warning.
_STRONG, _WEAK = 0.55, 0.4


def plain_card(product: Product) -> Card:
    return Card(
        product.id, product.name, product.model, product.attributes, url=product.url, image=product.image
    )


def listing(shop: Shop, table: LiveTable, act: Act, lead: str, products: list[Product]) -> Draft:
    """A numbered list, which becomes the one that ordinals count in."""
    table.show(products)
    draft = Draft(act, lead)
    for place, product in enumerate(products, 1):
        card = argued_card(shop, table, product)
        title, price = shop.describe.title(product), shop.describe.price(product)
        draft.cards.append(card)
        draft.body.append(say("list_item", place=place, title=title, price=price, argument=argument(card)))
    return draft


def argued_card(shop: Shop, table: LiveTable, product: Product) -> Card:
    merits = _merits(shop, product)
    card = plain_card(product)
    cited: dict[str, str] = {}
    for key, reason in _reasons(shop, table, product, merits):
        cited.setdefault(key, reason)
        if len(cited) == _REASONS:
            break
    card.reasons = list(cited.values()) or [say("only_price", price=shop.describe.price(product))]
    weakest = next(((merit, key) for merit, key in reversed(merits) if key not in cited), None)
    if weakest:
        card.drawback = _drawback(shop, product, *weakest)
    return card


def argument(card: Card) -> str:
    reasons = "；".join(card.reasons) + "。"
    return reasons + say("drawback", drawback=card.drawback) if card.drawback else reasons


def _merits(shop: Shop, product: Product) -> list[tuple[float, str]]:
    """The pack's highlights that have a better end, from this product's strongest to its weakest."""
    merits = []
    for key in shop.pack.domain.highlights:
        better = shop.better(key)
        if key != PRICE and better and (standing := shop.standings.of(product, key)) is not None:
            merit = standing if better > 0 else 1 - standing
            # A feature is less of a distinction, present or absent, than a figure at either extreme.
            merits.append((0.3 + 0.35 * merit if shop.index.type_of(key) == "flag" else merit, key))
    return sorted(merits, reverse=True)


def _reasons(
    shop: Shop, table: LiveTable, product: Product, merits: list[tuple[float, str]]
) -> Iterator[tuple[str, str]]:
    """(attribute, reason): what the shopper cares about, then what they required, then what stands out."""
    spec = shop.describe.spec
    for aspect in reversed(table.priorities):
        if (standing := shop.standings.of(product, aspect)) is not None and standing >= _WEAK:
            if key := _best_evidence(shop, product, aspect):
                template = "strong_because" if standing >= _STRONG else "fair_because"
                yield key, say(template, aspect=shop.pack.label(aspect), spec=spec(product, key))
    for key, held in reversed(shop.constraints(table).items()):
        if key not in (PRICE, BRAND) and not held.none_of and (fact := spec(product, key)):
            yield key, fact
    for place, (merit, key) in enumerate(merits):
        if (merit >= _STRONG or place == 0) and (fact := spec(product, key)):
            yield key, fact


def _best_evidence(shop: Shop, product: Product, aspect: str) -> str | None:
    """The specification that adds most to an aspect's score."""
    row = shop.pack.esem.aspects[aspect]
    if row.column in product.attributes:
        return row.column
    gains = [
        (weight * (standing - 0.4) if weight > 0 else -weight * (0.6 - standing), key)
        for key, weight in row.formula.items()
        if key != PRICE and (standing := shop.standings.of(product, key)) is not None
    ]
    key = max(gains)[1] if gains else None
    return _best_evidence(shop, product, key) if key in shop.pack.esem.aspects and key else key


def _drawback(shop: Shop, product: Product, merit: float, key: str) -> str | None:
    spec = shop.describe.spec(product, key)
    if shop.index.type_of(key) == "flag":
        return None if merit >= _WEAK else spec
    concept = shop.pack.concept(key)
    adjectives = concept.less if shop.better(key) > 0 else concept.more
    if merit >= _WEAK:
        return say("not_outstanding", spec=spec)
    return (
        say("rather", spec=spec, adjective=adjectives[0])
        if adjectives and len(adjectives[0]) == 1
        else say("behind", spec=spec)
    )
