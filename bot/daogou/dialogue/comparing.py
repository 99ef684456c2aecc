"""Products or brands side by side, with a verdict for this shopper."""

import numpy as np

from daogou.catalog.constraint import Constraint
from daogou.catalog.product import BRAND, PRICE, Product
from daogou.catalog.ranking import Taste
from daogou.dialogue.cards import plain_card
from daogou.dialogue.draft import Draft
from daogou.dialogue.facts import level
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.reply import Comparison, ComparisonRow
from daogou.dialogue.shop import Shop
from daogou.dialogue.verdicts import leaders_on, verdict
from daogou.dialogue.wording import options, say
from daogou.understand.meaning import Mention

_MOST_COLUMNS = 4


def compare_products(shop: Shop, table: LiveTable, products: list[Product], about: list[Mention]) -> Draft:
    regret = say("too_many", count=_MOST_COLUMNS) if len(products) > _MOST_COLUMNS else ""
    products = products[:_MOST_COLUMNS]
    topics = list(dict.fromkeys(mention.key for mention in about))
    keys = _with_evidence(shop, topics) if topics else [*table.priorities, *shop.pack.domain.highlights]
    asked = {mention.key: mention.direction for mention in about if mention.kind == "quality"}
    rows = [
        row
        for key in dict.fromkeys([*keys, PRICE] if topics else [PRICE, *keys])
        if (row := _row(shop, products, key, asked.get(key, 0)))
    ]
    winner, words = verdict(shop, table, products, about)
    draft = _tabled(table, products, Comparison([product.model for product in products], rows), winner)
    draft.lead, draft.topics = regret + words, topics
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
    regret += (
        say("too_many", count=_MOST_COLUMNS) if len({m.constraint for m in brands}) > _MOST_COLUMNS else ""
    )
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
    # With many rows, those where nothing differs go on one line.
    same = [row for row in comparison.rows if len(set(row.cells)) == 1 and len(comparison.rows) > 4]
    body += [f"{row.label}：{' ｜ '.join(row.cells)}" for row in comparison.rows if row not in same]
    body += [say("the_same", labels="、".join(row.label for row in same))] if same else []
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
    leaders = leaders_on(shop, products, {key: direction}) if direction else []
    best = products.index(leaders[0]) if len(leaders) == 1 and len(set(cells)) > 1 else None
    return ComparisonRow(shop.index.label(key), [cell or say("blank_cell") for cell in cells], best)
