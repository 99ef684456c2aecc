"""Branch ②: answers about products, terms and the shop's policies."""

from daogou.catalog.index import MODEL
from daogou.catalog.product import BRAND, PRICE, Product
from daogou.catalog.ranking import OVERALL
from daogou.dialogue.cards import argued_card, argument, plain_card
from daogou.dialogue.draft import Draft
from daogou.dialogue.facts import fact, prices, specs_of
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.shop import Shop
from daogou.dialogue.wording import options, say
from daogou.understand.meaning import Mention

_MOST_TERMS = 3
_ONE_LINE = 60


def about_products(
    shop: Shop, table: LiveTable, products: list[Product], about: list[Mention], *, verifying: bool
) -> Draft:
    products = [asked_variant(shop, product, about) for product in products]
    topics = list({mention.key: mention for mention in reversed(about)}.values())[::-1]
    if len(products) == 1 and [topic.key for topic in topics] == [OVERALL]:
        return introduction(shop, table, products[0])
    if len(products) == 1:
        table.discuss(products[0])
    draft = Draft("answer", "", cards=[plain_card(p) for p in products], topics=[m.key for m in topics])
    answers = []
    for product in products:
        facts = [fact(shop, product, topic, verifying=verifying) for topic in topics]
        draft.unknown += [m.key for m, (_, known) in zip(topics, facts, strict=True) if not known]
        answers.append(_joined([words for words, _ in facts], may_break=len(products) == 1))
    if len(products) > 1 and len(set(answers)) == 1:
        draft.lead = say("all_alike", count=len(products), facts=answers[0])
    else:
        lines = zip(products, answers, strict=True)
        draft.lead = "\n".join(say("about", model=product.model, facts=answer) for product, answer in lines)
    draft.unknown = list(dict.fromkeys(draft.unknown))
    draft.suggestions = _replies(shop, products)
    return draft


def _joined(facts: list[str], *, may_break: bool) -> str:
    """Related topics quote the same figures, so a fact that another contains is left out."""
    distinct = list(dict.fromkeys(facts))
    kept = [
        words + "。" for words in distinct if not any(words in other and words != other for other in distinct)
    ]
    return ("\n" if may_break and sum(map(len, kept)) > _ONE_LINE else "").join(kept)


def introduction(shop: Shop, table: LiveTable, product: Product) -> Draft:
    """A product in a few lines, for 怎么样 and for a bare name."""
    is_again = table.focus == product.id and table.last_topics == (OVERALL,)
    table.discuss(product)
    # Among the same rivals as in the list, so that its drawback is the same.
    listed = shop.index.get_all(table.shown) if product.id in table.shown else [product]
    card = argued_card(shop, table, product, listed)
    lines = [say("about", model=product.model, facts=prices(shop, product) + "。"), argument(card)]
    domain = shop.pack.domain
    keys = [key for key in domain.highlights if key not in (PRICE, *(domain.pair or ()))]
    if specs := specs_of(shop, product, [key for key in keys if product.attributes.get(key) is not False]):
        lines.insert(1, say("specs", specs="，".join(specs)))
    if is_again:
        lines = [say("about", model=product.model, facts=argument(card))]
    card.drawback = None  # The lead has said it.
    topics = [OVERALL] if OVERALL in shop.pack.esem.aspects else []
    tail = say("to_order") if shop.index.on_sale(product) else ""
    return Draft(
        "answer", "\n".join(lines), [], tail, [card], topics=topics, suggestions=_replies(shop, [product])
    )


def not_in_data(shop: Shop, table: LiveTable, products: list[Product], hints: list[Mention]) -> Draft:
    """A question about a product, on something that no table knows. `hints` are topics that it may touch."""
    if hints:
        draft = about_products(shop, table, products, hints, verifying=False)
        draft.lead = say("nearest_topic") + draft.lead
        return draft
    if len(products) > 1:
        return Draft("answer", say("not_in_data", model=say("these")), suggestions=[say("ask_for_person")])
    table.discuss(products[0])
    lead = say("not_in_data", model=products[0].model)
    return Draft("answer", lead, cards=[plain_card(products[0])], suggestions=options("no_data_replies"))


def about_terms(shop: Shop, terms: list[str], about: list[Mention]) -> Draft:
    entries = [shop.pack.glossary[term] for term in terms[:_MOST_TERMS]]
    for key in dict.fromkeys(mention.key for mention in about) if not entries else ():
        entries += [entry for entry in shop.pack.glossary.values() if entry.topic == key][:1]
    topics = [*(mention.key for mention in about), *(entry.topic for entry in entries if entry.topic)]
    draft = Draft("answer", "\n".join(entry.text for entry in entries), topics=list(dict.fromkeys(topics)))
    if not entries:
        draft.lead = say("no_definition", labels="、".join(map(shop.index.label, draft.topics)))
        draft.unknown = draft.topics
    return draft


def about_policies(shop: Shop, keys: list[str]) -> Draft:
    """Only the shop's own words are ever promised."""
    keys = list(dict.fromkeys(keys))
    blank = [key for key in keys if key not in shop.pack.policies]
    lines = [shop.pack.policies[key] for key in keys if key not in blank]
    if blank:
        lines.append(say("no_policy", policies="、".join(say(f"policy_{key}") for key in blank)))
    suggestions = [say("ask_for_person")] if blank else []
    return Draft("answer", "\n".join(lines), topics=keys, unknown=blank, suggestions=suggestions)


def asked_variant(shop: Shop, product: Product, about: list[Mention]) -> Product:
    """The variant that the question's figures or values pick, where the model has it."""
    index = shop.index
    masks = [
        index.meets(mention.key, mention.constraint)
        for mention in about
        if mention.constraint
        and mention.key in shop.pack.domain.options
        and mention.key not in (PRICE, BRAND, MODEL)
    ]
    variants = (product, *index.variants[product.model]) if masks else ()
    return next((v for v in variants if all(mask[index.row(v)] for mask in masks)), product)


def _replies(shop: Shop, products: list[Product]) -> list[str]:
    if len(products) > 1:
        return options("choice_replies")
    return options("product_replies" if shop.index.on_sale(products[0]) else "unavailable_replies")
