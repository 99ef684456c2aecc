"""A product in a list: why it suits this shopper, and its main drawback."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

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


class _Pitch(NamedTuple):
    """What there is to say of a product, whatever it is listed with."""

    title: str
    price: str
    reasons: list[str]
    weakness: str | None
    # (key, figure, the better direction) of what its rivals could beat it on, the weakest first.
    figures: list[tuple[str, float, int]]


def plain_card(product: Product) -> Card:
    return Card(
        product.id, product.name, product.model, product.attributes, url=product.url, image=product.image
    )


def listing(shop: Shop, table: LiveTable, act: Act, lead: str, products: list[Product]) -> Draft:
    """A numbered list, which becomes the one that ordinals count in."""
    table.show(products)
    draft = Draft(act, lead)
    for place, (product, pitch) in enumerate(zip(products, _pitches(shop, table, products), strict=True), 1):
        card = _card(shop, product, pitch, products)
        draft.cards.append(card)
        draft.body.append(
            say("list_item", place=place, title=pitch.title, price=pitch.price, argument=argument(card))
        )
    return draft


def argued_card(shop: Shop, table: LiveTable, product: Product, listed: list[Product]) -> Card:
    [pitch] = _pitches(shop, table, [product])
    return _card(shop, product, pitch, listed)


def argument(card: Card) -> str:
    reasons = "；".join(card.reasons) + "。"
    return reasons + (say("drawback", drawback=card.drawback) if card.drawback else say("no_drawback"))


def _card(shop: Shop, product: Product, pitch: _Pitch, listed: list[Product]) -> Card:
    card = plain_card(product)
    card.reasons = list(pitch.reasons)
    card.drawback = pitch.weakness or _last_of(shop, product, pitch, listed)
    return card


def _pitches(shop: Shop, table: LiveTable, products: list[Product]) -> list[_Pitch]:
    required = tuple(
        key
        for key, held in reversed(shop.constraints(table).items())
        if key != PRICE and not held.only_excludes and shop.index.type_of(key) in ("number", "flag")
        if shop.index.share(key, held) < _COMMONPLACE
    )
    return [shop.recall(_pitch, shop.index.row(product), table.priorities, required) for product in products]


def _pitch(shop: Shop, row: int, priorities: tuple[str, ...], required: tuple[str, ...]) -> _Pitch:
    product = shop.index.products[row]
    merits, price = shop.merits(product), shop.describe.price(product)
    reasons = _reasons(shop, product, _evidence(shop, product, priorities, required, merits))
    uncited = [(merit, key) for merit, key in reversed(merits) if key not in reasons]
    weakness = next(_weaknesses(shop, product, uncited), None)
    figures = [
        (key, own, better)
        for key in (() if weakness else (*[key for _, key in uncited], PRICE))
        if (own := number(product, key)) and (better := shop.better(key))
    ]
    argued = list(reasons.values()) or [say("only_price", price=price)]
    return _Pitch(shop.describe.title(product), price, argued, weakness, figures)


def _reasons(shop: Shop, product: Product, evidence: Iterator[tuple[str, str | None]]) -> dict[str, str]:
    """By the attribute that each cites."""
    reasons: dict[str, str] = {}
    for key, aspect in evidence:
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
    shop: Shop,
    product: Product,
    priorities: Sequence[str],
    required: Sequence[str],
    merits: list[tuple[float, str]],
) -> Iterator[tuple[str, str | None]]:
    """(attribute, the aspect to praise it for): what the shopper cares about, what they required,
    and then what stands out for the price."""
    praised = set()
    for aspect in reversed(priorities):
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


def _weaknesses(shop: Shop, product: Product, merits: list[tuple[float, str]]) -> Iterator[str]:
    """Only what a buyer would feel: weak for the price and the shop, or missing."""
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


def _last_of(shop: Shop, product: Product, pitch: _Pitch, listed: list[Product]) -> str | None:
    """A figure in which every other product of the list is clearly better."""
    rivals = [other for other in listed if other is not product]
    for key, own, better in pitch.figures if rivals else ():
        for rival in rivals:
            if not (other := number(rival, key)) or better * (other - own) <= own / 20:
                break
        else:
            return say("dearest" if key == PRICE else "last_of_these", spec=shop.describe.spec(product, key))
    return None


def _weakness(shop: Shop, key: str) -> str:
    if _worse(shop, key):
        return "rather"
    return "low" if shop.index.type_of(key) == "number" and shop.better(key) > 0 else "behind"


def _worse(shop: Shop, key: str) -> str:
    """The attribute's own one-character adjective for its worse end, if it has one."""
    concept = shop.pack.concept(key)
    adjectives = concept.less if shop.better(key) > 0 else concept.more
    return adjectives[0] if adjectives and len(adjectives[0]) == 1 else ""
