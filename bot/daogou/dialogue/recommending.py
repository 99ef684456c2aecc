"""Lists of products."""

from statistics import fmean

from daogou.catalog.columns import Rows
from daogou.catalog.product import Product
from daogou.catalog.ranking import LIST_LENGTH
from daogou.dialogue.cards import listing
from daogou.dialogue.draft import Draft
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.relaxing import no_match
from daogou.dialogue.shop import Shop
from daogou.dialogue.wishes import Steer
from daogou.dialogue.wording import options, say


def recommend(shop: Shop, table: LiveTable, steer: Steer, news: str = "", *, fresh: bool = False) -> Draft:
    """The best of what matches; with `fresh`, of what has not been shown. `news` is what just changed."""
    rows = matching = shop.matching(table)
    if not len(rows):
        # 那最少得多少钱 asks how far that one condition must give.
        return no_match(shop, table, steer.newest, steer.extreme[0] if steer.extreme else None)
    lead = ""
    if fresh and table.seen:
        rows, lead = _unseen(shop, table, rows)
    for key, direction in steer.beyond.items():
        if not shop.standings.has(key):
            rows, lead = _unseen(shop, table, rows)
        elif len(better := _beyond(shop, rows, key, direction, steer.in_view)):
            rows = better
        else:
            lead = say("nothing_beyond", label=shop.pack.label(key))
    products = shop.ranker.best(rows, shop.taste(table, steer.extreme))
    if variant := _variant_in_hand(shop, table, steer):
        products = [variant, *(each for each in products if each.model != variant.model)][:LIST_LENGTH]
    lead = (
        (say("fine_with", needs=news) if news else "")
        + _unranked(shop, table, news)
        + (lead or _lead(shop, table, steer, products, len(matching), news))
    )
    draft = _listed(shop, table, lead, products, more=len(matching) > len(products))
    if steer.extreme or variant:
        table.discuss(products[0])
    return draft


def _variant_in_hand(shop: Shop, table: LiveTable, steer: Steer) -> Product | None:
    """When only an option changed, the model in focus stays first, as its variant that has that option."""
    focus = shop.index.get(table.focus)
    if focus is None or not steer.newest or not steer.newest <= set(shop.pack.domain.options) or steer.beyond:
        return None
    return next(iter(_fitting(shop, table, shop.index.variants[focus.model])), None)


def _fitting(shop: Shop, table: LiveTable, products: list[Product]) -> list[Product]:
    """Those that are on sale and meet the conditions."""
    meets = shop.index.mask(shop.constraints(table))
    return [each for each in products if shop.index.on_sale(each) and meets[shop.index.row(each)]]


def _lead(shop: Shop, table: LiveTable, steer: Steer, products: list[Product], count: int, news: str) -> str:
    if (
        steer.extreme
        and shop.index.type_of(steer.extreme[0]) == "number"
        and (figure := shop.describe.value(products[0], steer.extreme[0]))
    ):
        return say(
            "found_most",
            end=options("ends")[steer.extreme[1] > 0],
            label=shop.pack.label(steer.extreme[0]),
            model=products[0].model,
            figure=figure,
        )
    if not table.has_needs:
        return say("found_any")
    if count <= LIST_LENGTH:
        return say("found_few", count=count)
    if tuple(product.id for product in products) == table.shown:
        return say("still_fit" if news and steer.newest else "still_best")
    return say("found", count=count) if shop.constraints(table) else say("found_for_you")


def similar(shop: Shop, table: LiveTable, steer: Steer) -> Draft:
    product = steer.in_view[0]
    rows = shop.index.without_models(shop.matching(table), [product])
    if not len(rows):
        return recommend(shop, table, steer, fresh=True)
    products = shop.ranker.similar(rows, product)
    return _listed(shop, table, say("similar", model=product.model), products, more=len(rows) > len(products))


def earlier_list(shop: Shop, table: LiveTable, *, first: bool) -> Draft:
    """The list before this one, or the first for the same needs; as much of it as still meets them."""
    earlier = shop.index.get_all(table.seen[:LIST_LENGTH] if first else table.former_list)
    products = _fitting(shop, table, earlier)
    return (
        _listed(shop, table, say("earlier"), products, more=True)
        if products
        else recommend(shop, table, Steer())
    )


def _unranked(shop: Shop, table: LiveTable, news: str) -> str:
    """Owns up to priorities that the data cannot rank by: on the first list, and when one is new."""
    labels = [shop.pack.label(key) for key in table.priorities if not shop.standings.has(key)]
    labels = [label for label in labels if label in news or not table.shown]
    return say("cannot_rank", aspects="、".join(labels)) if labels else ""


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
    draft = listing(shop, table, "recommend", lead, products)
    draft.tail = say("after_list" if len(products) > 1 else "after_one")
    draft.suggestions = options("list_replies" if len(products) > 1 else "product_replies")
    if more:
        draft.suggestions += options("more_replies")
    return draft
