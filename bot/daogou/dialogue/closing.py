"""The two ways a conversation leaves the guide's hands: an order, and a handoff to a person."""

from daogou.catalog.product import Product
from daogou.dialogue.cards import plain_card
from daogou.dialogue.draft import Draft
from daogou.dialogue.facts import unavailable
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.shop import Shop
from daogou.dialogue.unstocked import offer_instead
from daogou.dialogue.wording import options, say


def order(shop: Shop, table: LiveTable, product: Product) -> Draft:
    if reason := unavailable(shop, product):
        near = shop.ranker.similar(shop.index.without_models(shop.index.matching({}), [product]), product)
        regret = say("cannot_order", model=product.model, reason=reason)
        return offer_instead(shop, table, regret, near, unmet=product.model)
    table.discuss(product)
    lead = say("order", title=shop.describe.title(product), price=shop.describe.price(product))
    return Draft("order", lead, cards=[plain_card(product)], suggestions=options("order_replies"))


def handoff(shop: Shop, table: LiveTable, opening: str = "handoff") -> Draft:
    """Says where to find a person, with a summary that spares the shopper from starting again."""
    lines = [say(opening), say("contact", contact=shop.contact) if shop.contact else say("no_contact")]
    summary = [shop.needs(table)]
    if viewed := shop.index.get_all([table.focus] if table.focus else table.shown):
        summary.append(say("viewing", models="、".join(product.model for product in viewed)))
    if any(summary):
        lines.append(say("summary", summary="；".join(filter(None, summary))))
    table.failures = 0
    return Draft("handoff", "\n".join(lines))
