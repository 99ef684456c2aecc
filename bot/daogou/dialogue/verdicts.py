"""Who wins a comparison, and why."""

import math
from statistics import fmean

from daogou.catalog.constraint import Constraint
from daogou.catalog.index import number
from daogou.catalog.product import PRICE, Product
from daogou.catalog.ranking import OVERALL
from daogou.dialogue.facts import level
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.shop import Shop
from daogou.dialogue.wording import options, say
from daogou.understand.meaning import Mention

# What twice the price, a year's age and breaking a condition each cost, on the 0 to 1 scale of merit.
_PER_DOUBLING, _PER_YEAR, _UNFIT = 0.3, 0.05, 0.5
# A smaller difference between figures is no argument.
_FELT = 0.04


def leaders_on(shop: Shop, products: list[Product], criteria: dict[str, int]) -> list[Product]:
    """Those that tie for first place; none where the data cannot tell."""
    scored = []
    for product in products:
        scores = [
            way * score for key, way in criteria.items() if (score := _score(shop, product, key)) is not None
        ]
        if scores:
            scored.append((fmean(scores), product))
    best = max((score for score, _ in scored), default=None)
    return [product for score, product in scored if score == best]


def _score(shop: Shop, product: Product, key: str) -> float | None:
    """The standing, with the figure itself to part those that the shop's range cannot."""
    standing, value = shop.standings.of(product, key), product.attributes.get(key)
    return standing + value * 1e-9 if standing is not None and isinstance(value, int | float) else standing


def verdict(
    shop: Shop, table: LiveTable, products: list[Product], about: list[Mention]
) -> tuple[Product | None, str]:
    if wanted := next((mention for mention in about if mention.constraint), None):
        return _having(shop, products, wanted)
    # A plain attribute settles a question more exactly than the aspect that it serves.
    exact = [mention for mention in about if mention.key not in shop.pack.esem.aspects]
    served = {shop.pack.concept(mention.key).aspect for mention in exact}
    asked = [mention for mention in about if mention.key not in served]
    criteria = {m.key: (m.direction if m.kind == "quality" else 0) or shop.better(m.key) or 1 for m in asked}
    if not criteria:
        return _advice(shop, table, products)
    labels = "、".join(map(shop.index.label, criteria))
    leaders = leaders_on(shop, products, criteria)
    if not leaders:
        known = any(key in product.attributes for product in products for key in criteria)
        return None, say("see_table" if known else "cannot_compare", labels=labels)
    key = next(iter(criteria))
    if blank := [
        product.model for product in products if all(_score(shop, product, each) is None for each in criteria)
    ]:
        template = "only_one_known" if len(blank) == len(products) - 1 else "some_unknown"
        return leaders[0], say(template, models="和".join(blank), labels=labels, model=leaders[0].model)
    if len(leaders) == len(products):
        same = shop.describe.spec(leaders[0], key) if len(criteria) == 1 else None
        return leaders[0], "，".join(filter(None, [say("tie", labels=labels), same])) + "。"
    if len(criteria) == 1 and key in leaders[0].attributes:
        return leaders[0], _by_figure(shop, products, leaders, asked[0]) + "。"
    levels = [
        {level(shop, product, key) for product in products}
        for key in criteria
        if key in shop.pack.esem.aspects
    ]
    return leaders[0], say(
        "wins_narrowly" if levels and all(len(each) == 1 for each in levels) else "wins_on",
        models="和".join(product.model for product in leaders),
        labels=labels,
    )


def _by_figure(shop: Shop, products: list[Product], leaders: list[Product], asked: Mention) -> str:
    key, describe = asked.key, shop.describe
    models = "和".join(product.model for product in leaders)
    if 0 < len(asked.adjective) <= 2:
        # 轻 says what it is of; 大 needs its noun.
        subject = models if asked.adjective == asked.token.text else models + asked.token.text
        degree = options("degrees")[len(products) > 2]
        words = say(
            "wins_as_asked",
            models=subject,
            degree=degree,
            adjective=asked.adjective,
            spec=describe.value(leaders[0], key),
        )
    else:
        words = say(
            "wins_by", label=shop.index.label(key), models=models, value=describe.value(leaders[0], key)
        )
    figures = [figure for product in products if (figure := number(product, key)) is not None]
    if len(products) == len(figures) == 2:
        words += say("gap", gap=describe.figure(key, abs(figures[0] - figures[1])))
    return words


def _having(shop: Shop, products: list[Product], wanted: Mention) -> tuple[Product | None, str]:
    constraint = wanted.constraint or Constraint()
    meets = shop.index.meets(wanted.key, constraint)
    having = [p for p in products if meets[shop.index.row(p)] and wanted.key in p.attributes]
    condition = shop.describe.condition(wanted.key, constraint)
    if not having:
        return None, say("none_has", condition=condition)
    return having[0], say("these_have", condition=condition, models="、".join(p.model for p in having))


def _advice(shop: Shop, table: LiveTable, products: list[Product]) -> tuple[Product, str]:
    """With no criterion asked for: by the shopper's priorities, or else all round, for the money."""
    buyable = [product for product in products if shop.index.on_sale(product)] or products
    cares = [key for key in table.priorities if shop.standings.has(key)]
    winner = max(buyable, key=lambda product: _worth(shop, table, product, cares or [OVERALL]))
    rivals = [product for product in products if product is not winner]
    words = say("advice_for", cares="、".join(map(shop.pack.label, cares))) if cares else say("advice")
    words += say("advised", model=winner.model, reasons=_edges(shop, winner, rivals, cares))
    [cheapest, *_] = leaders_on(shop, buyable, {PRICE: -1}) or [winner]
    if gap := (number(winner, PRICE) or 0) - (number(cheapest, PRICE) or 0):
        words += say("or_cheaper", model=cheapest.model, gap=shop.describe.figure(PRICE, gap))
    return winner, words


def _worth(shop: Shop, table: LiveTable, product: Product, aspects: list[str]) -> float:
    row = shop.index.row(product)
    merit = fmean(shop.standings.of(product, aspect) or 0 for aspect in aspects)
    fits = all(shop.index.meets(key, held)[row] for key, held in shop.constraints(table).items())
    age = shop.index.ages.item(row)
    cost = _PER_DOUBLING * math.log2(max(number(product, PRICE) or 1, 1)) + _PER_YEAR * (
        0 if math.isnan(age) else age
    )
    return merit - cost - _UNFIT * (not fits)


def _edges(shop: Shop, winner: Product, rivals: list[Product], cares: list[str]) -> str:
    """Where the winner beats all the others: first in what the shopper cares about."""
    cared = [
        key for aspect in cares for key in shop.pack.esem.aspects[aspect].formula if key in winner.attributes
    ]
    edges = []
    for key in dict.fromkeys([*(cared or shop.pack.domain.highlights), PRICE]):
        direction = shop.desirable(key)
        is_known = all(key in rival.attributes for rival in rivals)
        if (
            direction
            and is_known
            and all(_clearly_beats(shop, winner, rival, key, direction) for rival in rivals)
        ):
            edges.append(shop.index.label(key))
    return say("edges", labels="、".join(edges[:3])) if edges else ""


def _clearly_beats(shop: Shop, product: Product, rival: Product, key: str, direction: int) -> bool:
    own, other = number(product, key), number(rival, key)
    if own is not None and other is not None:
        return direction * (own - other) > _FELT * abs(other)
    return leaders_on(shop, [product, rival], {key: direction}) == [product]
