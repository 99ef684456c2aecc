"""Lists of products."""

from statistics import fmean

from daogou.catalog.columns import Rows
from daogou.catalog.product import PRICE, Product
from daogou.catalog.ranking import LIST_LENGTH
from daogou.dialogue.cards import listing
from daogou.dialogue.draft import Draft
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.relaxing import no_match
from daogou.dialogue.shop import Shop
from daogou.dialogue.wishes import Steer
from daogou.dialogue.wording import options, say


def recommend(shop: Shop, table: LiveTable, steer: Steer, *, fresh: bool = False) -> Draft:
    """The best of what matches; with `fresh`, the best of what has not been shown."""
    rows = matching = shop.matching(table)
    if not len(rows):
        return no_match(shop, table)
    needs = shop.needs(table)
    lead = say("found", needs=needs, count=len(rows)) if needs else say("found_any")
    if fresh and table.seen:
        rows, lead = _unseen(shop, table, rows)
    for key, direction in steer.beyond.items():
        better = _beyond(shop, rows, key, direction, steer.in_view)
        if len(better):
            rows = better
        elif shop.standings.has(key):
            lead = say("nothing_beyond", label=shop.pack.label(key))
    products = shop.ranker.best(rows, shop.taste(table, steer.extreme))
    if len(matching) <= LIST_LENGTH and not fresh and not steer.beyond and needs:
        lead = say("found_few", needs=needs, count=len(matching))
    elif tuple(product.id for product in products) == table.shown and not fresh and not steer.beyond:
        lead = say("still_best", needs=needs) if needs else lead
    return _listed(shop, table, lead, products, more=len(matching) > len(products))


def similar(shop: Shop, table: LiveTable, product: Product) -> Draft:
    rows = shop.index.without_models(shop.matching(table), [product])
    if not len(rows):
        return recommend(shop, table, Steer(), fresh=True)
    products = shop.ranker.similar(rows, product)
    return _listed(shop, table, say("similar", model=product.model), products, more=len(rows) > len(products))


def _unseen(shop: Shop, table: LiveTable, rows: Rows) -> tuple[Rows, str]:
    for ids, template in ((table.seen, "more"), (table.shown, "round_again")):
        others = shop.index.without_models(rows, shop.index.get_all(ids))
        if len(others):
            table.seen = ids
            return others, say(template)
    return rows, say("no_more")


def _beyond(shop: Shop, rows: Rows, key: str, direction: int, in_view: list[Product]) -> Rows:
    """Those that beat everything in view if they fill a list, or else those that beat its average."""
    standings = [direction * score for p in in_view if (score := shop.standings.of(p, key)) is not None]
    if not standings:
        return rows
    scores = direction * shop.standings.scores(key)[rows]
    clearly: Rows = rows[scores > max(standings)]
    return clearly if len(clearly) >= LIST_LENGTH else rows[scores > fmean(standings) + 1e-9]


def _listed(shop: Shop, table: LiveTable, lead: str, products: list[Product], *, more: bool) -> Draft:
    unranked = [shop.pack.label(key) for key in table.priorities if not shop.standings.has(key)]
    if unranked:
        lead = say("cannot_rank", aspects="、".join(unranked)) + lead
    draft = listing(shop, table, "recommend", lead, products)
    draft.tail = say("after_list" if len(products) > 1 else "after_one")
    draft.suggestions = options("list_replies" if len(products) > 1 else "product_replies")
    if more:
        draft.suggestions += options("more_replies") if PRICE in products[0].attributes else []
    return draft
