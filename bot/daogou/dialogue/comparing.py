"""Products or brands side by side, with a verdict for this shopper."""

from statistics import fmean

import numpy as np

from daogou.catalog.constraint import Constraint
from daogou.catalog.index import number
from daogou.catalog.product import BRAND, PRICE, Product
from daogou.catalog.ranking import OVERALL, Taste
from daogou.dialogue.cards import plain_card
from daogou.dialogue.draft import Draft
from daogou.dialogue.facts import level
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.reply import Comparison, ComparisonRow
from daogou.dialogue.shop import Shop
from daogou.dialogue.wording import options, say
from daogou.understand.meaning import Mention

_MOST_COLUMNS = 4


def compare_products(shop: Shop, table: LiveTable, products: list[Product], about: list[Mention]) -> Draft:
    products = products[:_MOST_COLUMNS]
    topics = list(dict.fromkeys(mention.key for mention in about))
    keys = _with_evidence(shop, topics) if topics else [*table.priorities, *shop.pack.domain.highlights]
    asked = {mention.key: mention.direction for mention in about if mention.kind == "quality"}
    rows = [
        row
        for key in dict.fromkeys([*keys, PRICE] if topics else [PRICE, *keys])
        if (row := _row(shop, products, key, asked.get(key, 0)))
    ]
    winner, verdict = _verdict(shop, table, products, about)
    draft = _tabled(table, products, Comparison([product.model for product in products], rows), winner)
    draft.lead, draft.topics = verdict, topics
    draft.unknown = [key for key in topics if all(_cell(shop, p, key) is None for p in products)]
    return draft


def compare_brands(shop: Shop, table: LiveTable, brands: list[Mention], about: list[Mention]) -> Draft:
    """Each brand's range in this shop, and its best model for this shopper."""
    index = shop.index
    held = {key: c for key, c in shop.constraints(table).items() if key not in {m.key for m in brands}}
    held |= {m.key: m.constraint for m in about if m.constraint}
    aspects = [
        aspect
        for m in about
        if (aspect := m.key if m.key in shop.pack.esem.aspects else shop.pack.concept(m.key).aspect)
    ]
    taste = Taste((*table.priorities, *aspects), held.get(PRICE))
    names, picks, counts, ranges, absent = [], [], [], [], []
    for brand in list({m.constraint: m for m in brands}.values())[:_MOST_COLUMNS]:
        constraint = brand.constraint or Constraint()
        rows = index.matching(held | {brand.key: constraint})
        name = constraint.any_of[0] if brand.key == BRAND else brand.token.text
        if not len(rows):
            absent.append(name)
            continue
        prices = index.numbers(PRICE)[rows]
        names.append(name)
        picks += shop.ranker.best(rows, taste, 1)
        counts.append(say("models", count=len(rows)))
        ranges.append(
            "～".join(
                dict.fromkeys(shop.describe.figure(PRICE, float(end)) for end in (prices.min(), prices.max()))
            )
        )
    regret = say("brand_absent", brands="、".join(absent)) if absent else ""
    if not picks:
        return Draft("compare", regret, suggestions=options("openers"), unmet="、".join(absent))
    overview = [
        ComparisonRow(say("row_count"), counts),
        ComparisonRow(say("row_range"), ranges),
        ComparisonRow(say("row_pick"), [pick.model for pick in picks]),
    ]
    keys = dict.fromkeys([PRICE, *taste.priorities, *shop.pack.domain.highlights[:4]])
    overview += [row for key in keys if (row := _row(shop, picks, key))]
    winner = picks[int(np.argmax(shop.ranker.scores(np.array([index.row(pick) for pick in picks]), taste)))]
    draft = _tabled(table, picks, Comparison(names, overview), winner)
    draft.lead = regret + say("brand_verdict" if len(picks) > 1 else "brand_left", model=winner.model)
    draft.topics = list(dict.fromkeys(mention.key for mention in about))
    draft.unknown = [key for key in draft.topics if key in aspects and not shop.standings.has(key)]
    if draft.unknown:
        draft.lead = say("cannot_rank", aspects="、".join(map(index.label, draft.unknown))) + draft.lead
    return draft


def _tabled(
    table: LiveTable, products: list[Product], comparison: Comparison, winner: Product | None
) -> Draft:
    focus = table.focus
    if len(products) > 1:
        table.show(products)
    table.discuss(*products)
    table.focus = winner.id if winner else (focus if focus in table.shown else None)
    body = [" ｜ ".join(f"{place}. {name}" for place, name in enumerate(comparison.columns, 1))]
    body += [f"{row.label}：{' ｜ '.join(row.cells)}" for row in comparison.rows]
    cards = [plain_card(product) for product in products]
    replies = options("winner_replies" if winner else "choice_replies")
    return Draft("compare", "", body, cards=cards, comparison=comparison, suggestions=replies)


def _with_evidence(shop: Shop, topics: list[str]) -> list[str]:
    aspects = shop.pack.esem.aspects
    return [
        shown
        for key in topics
        for shown in (
            [key, *[*(aspects[key].related or aspects[key].formula)][:4]] if key in aspects else [key]
        )
    ]


def _cell(shop: Shop, product: Product, key: str) -> str | None:
    if isinstance(flag := product.attributes.get(key), bool):
        return options("flag_cells")[flag]
    return level(shop, product, key) if key in shop.pack.esem.aspects else shop.describe.value(product, key)


def _row(shop: Shop, products: list[Product], key: str, direction: int = 0) -> ComparisonRow | None:
    cells = [_cell(shop, product, key) for product in products]
    if not any(cells):
        return None
    direction = direction or shop.better(key)
    leaders = _leaders(shop, products, {key: direction}) if direction else []
    best = products.index(leaders[0]) if len(leaders) == 1 and len(set(cells)) > 1 else None
    return ComparisonRow(shop.index.label(key), [cell or say("blank_cell") for cell in cells], best)


def _leaders(shop: Shop, products: list[Product], criteria: dict[str, int]) -> list[Product]:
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


def _verdict(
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
    leaders = _leaders(shop, products, criteria)
    if not leaders:
        known = any(_cell(shop, product, key) for product in products for key in criteria)
        return None, say("see_table" if known else "cannot_compare", labels=labels)
    key = next(iter(criteria))
    if len(leaders) == len(products):
        same = shop.describe.spec(leaders[0], key) if len(criteria) == 1 else None
        return leaders[0], "，".join(filter(None, [say("tie", labels=labels), same])) + "。"
    if len(criteria) == 1 and key in leaders[0].attributes:
        return leaders[0], _by_figure(shop, products, leaders, asked[0]) + "。"
    return leaders[0], say("wins_on", models="和".join(product.model for product in leaders), labels=labels)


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


def _advice(shop: Shop, table: LiveTable, products: list[Product]) -> tuple[Product | None, str]:
    """With no criterion asked for: by the shopper's priorities, or else all round."""
    buyable = [product for product in products if shop.index.on_sale(product)] or products
    cares = [key for key in table.priorities if shop.standings.has(key)]
    leaders = _leaders(shop, buyable, dict.fromkeys(cares or [OVERALL], 1))
    cheapest = _leaders(shop, buyable, {PRICE: -1})
    winner = next(
        (product for product in leaders if product in cheapest), (leaders or cheapest or buyable)[0]
    )
    if cares:
        words = say("advice_for", cares="、".join(map(shop.pack.label, cares)), model=winner.model)
    else:
        words = say("advice" if leaders else "advice_by_price", model=winner.model)
    if cheapest and winner not in cheapest:
        words += say("or_cheaper", model=cheapest[0].model)
    return winner, words
