"""The two ways a conversation leaves the guide's hands: an order, and a handoff to a person."""

from daogou.catalog.product import Product
from daogou.dialogue.answering import about_policies, asked_variant
from daogou.dialogue.cards import plain_card
from daogou.dialogue.draft import Draft
from daogou.dialogue.facts import unavailable
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.shop import Shop
from daogou.dialogue.subjects import Subjects
from daogou.dialogue.unstocked import offer_instead
from daogou.dialogue.wording import options, say
from daogou.understand.meaning import Meaning
from daogou.understand.organise import LIST_COMMANDS


def take_order(shop: Shop, table: LiveTable, meaning: Meaning, subjects: Subjects) -> Draft | None:
    """The reply to a message that chooses a product; None for any other."""
    topics = [mention for question in meaning.questions for mention in question.about]
    policies = [mention.key for mention in topics if mention.kind == "policy"]
    # Someone who is still asking about the product has not chosen it.
    is_asking = len(policies) < len(topics) or (
        meaning.questions and not policies and "order" not in meaning.commands
    )
    product = None if is_asking else _chosen(meaning, subjects)
    if product is None:
        return None
    if product.id == table.ordered and not meaning.wishes:
        draft = about_policies(shop, [*policies, "payment"])
        draft.lead = say("how_to_pay") + draft.lead
        return draft
    draft = _order(shop, table, asked_variant(shop, product, meaning.wishes))
    return draft.after(about_policies(shop, policies)) if policies else draft


def _chosen(meaning: Meaning, subjects: Subjects) -> Product | None:
    references = [subject for subject in meaning.subjects if not subject.refused]
    if not meaning.commands & {"order", "take"} or meaning.commands & LIST_COMMANDS:
        return None
    if any(wish.constraint for wish in meaning.wishes) and not references:
        return None
    products = subjects.resolve(references[-1:]) or subjects.in_view
    if len(products) != 1:
        raise subjects.which()
    # 我要某某, of a model that has not come up, only opens the talk of it.
    has_come_up = products[0] in (*subjects.shown, *subjects.discussed, subjects.focus)
    return products[0] if has_come_up or "order" in meaning.commands else None


def _order(shop: Shop, table: LiveTable, product: Product) -> Draft:
    if reason := unavailable(shop, product):
        near = shop.ranker.similar(shop.index.without_models(shop.index.matching({}), [product]), product)
        regret = say("cannot_order", model=product.model, reason=reason)
        return offer_instead(shop, table, regret, near, unmet=product.model)
    table.discuss(product)
    table.ordered = product.id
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
    table.failures, table.asks, table.offer = 0, None, {}
    return Draft("handoff", "\n".join(lines))
