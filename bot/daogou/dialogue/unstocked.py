"""Models and brands that the shop does not sell, and the nearest that it does."""

import re

from rapidfuzz import fuzz, process

from daogou.catalog.constraint import Constraint
from daogou.catalog.index import MODEL
from daogou.catalog.product import BRAND, Product
from daogou.catalog.ranking import LIST_LENGTH, Taste
from daogou.dialogue.cards import listing
from daogou.dialogue.draft import Draft
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.shop import Shop
from daogou.dialogue.wording import options, say
from daogou.understand.meaning import Meaning
from daogou.understand.tokens import Name

_LINE = re.compile(r"\D*")
_SHORTLIST = 12


def missing_makers(shop: Shop, meaning: Meaning) -> list[str]:
    """The brands and product lines asked for that no product in the catalogue has."""
    mentions = [*meaning.wishes, *(mention for question in meaning.questions for mention in question.about)]
    return list(
        dict.fromkeys(
            mention.token.text if mention.key == MODEL else value
            for mention in mentions
            if mention.key in (BRAND, MODEL) and mention.token.category == "BRAND" and mention.constraint
            for value in mention.constraint.any_of
            if not shop.index.meets(mention.key, Constraint(any_of=(value,))).any()
        )
    )


def not_stocked(shop: Shop, table: LiveTable, missing: list[str], near: list[Product]) -> Draft:
    names = "、".join(missing)
    if not near:
        rows = shop.matching(table)
        near = shop.ranker.best(rows if len(rows) else shop.index.matching({}), shop.taste(table))
    return offer_instead(shop, table, say("not_stocked", names=names), near, unmet=names)


def offer_instead(shop: Shop, table: LiveTable, regret: str, near: list[Product], unmet: str) -> Draft:
    draft = listing(shop, table, "not_stocked", regret + (say("near_ones") if near else ""), near)
    draft.unmet = unmet
    draft.suggestions = options("list_replies" if len(near) > 1 else "openers")
    return draft


def near_name(shop: Shop, name: Name) -> list[Product]:
    """Current models of the same line, the most alike in name first; or else of the same brand."""
    index = shop.index
    brand = {BRAND: Constraint(any_of=(name.brand,))} if name.brand else {}
    line = found[0] if (found := _LINE.match(name.core)) else ""
    for constraints in (brand | {MODEL: Constraint(any_of=(line,))}, brand):
        if constraints and len(rows := index.matching(constraints)):
            current = shop.ranker.best(rows, Taste(), _SHORTLIST)
            cores = [shop.reader.scanner.names.cores_of(product.model)[-1] for product in current]
            alike = process.extract(name.core, cores, scorer=fuzz.ratio, limit=LIST_LENGTH)
            return [current[place] for _, _, place in alike]
    return []
