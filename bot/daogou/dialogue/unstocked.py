"""Models and brands that the shop does not sell, and the nearest that it does."""

import re
from dataclasses import replace

from daogou.catalog.constraint import Constraint
from daogou.catalog.index import MODEL
from daogou.catalog.product import BRAND, Product
from daogou.catalog.ranking import LIST_LENGTH, Taste
from daogou.dialogue.cards import listing
from daogou.dialogue.draft import Draft
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.shop import Shop
from daogou.dialogue.subjects import NotStocked, Subjects, Unclear
from daogou.dialogue.wishes import apply_wishes
from daogou.dialogue.wording import options, say
from daogou.understand.meaning import Meaning, Mention
from daogou.understand.tokens import Name

# A name up to the end of its number, and its line before that number.
_GENERATION = re.compile(r"^((\D*)\d*)")


def unstocked(shop: Shop, table: LiveTable, meaning: Meaning, subjects: Subjects) -> Draft | None:
    """The reply to a message that names something which the catalogue lacks; None for any other."""
    missing = _missing_makers(shop, meaning)
    stocked: list[Product] = []
    near: list[Product] = []
    for subject in meaning.subjects:
        if subject.token.tag not in ("product", "sibling"):
            continue
        try:
            stocked += subjects.resolve([subject], stocked)
        except NotStocked as absent:
            missing.append(absent.title)
            near = near or _near_name(shop, absent.name)
        except Unclear:
            continue  # It is asked about later, if nothing is missing.
    if not missing:
        return None
    apply_wishes(shop, table, [_without(wish, missing) for wish in meaning.wishes], [])
    if not near:
        rows = shop.matching(table)
        near = shop.ranker.best(rows if len(rows) else shop.index.matching({}), shop.taste(table))
    offered = list({product.model: product for product in (*stocked, *near)}.values())[:LIST_LENGTH]
    names = "、".join(dict.fromkeys(missing))
    return offer_instead(shop, table, say("not_stocked", names=names), offered, unmet=names)


def _without(wish: Mention, missing: list[str]) -> Mention:
    """The wish, less the brands and lines that the shop lacks."""
    if wish.token.category != "BRAND" or wish.constraint is None or wish.stance == "waived":
        return wish
    stocked = tuple(value for value in wish.constraint.any_of if not {value, value.title()} & set(missing))
    rest = replace(wish.constraint, any_of=stocked)
    return replace(wish, constraint=rest if rest != Constraint() else None)


def offer_instead(shop: Shop, table: LiveTable, regret: str, near: list[Product], unmet: str) -> Draft:
    draft = listing(shop, table, "not_stocked", regret + (say("near_ones") if near else ""), near)
    draft.unmet = unmet
    draft.suggestions = options("list_replies" if len(near) > 1 else "openers")
    return draft


def _missing_makers(shop: Shop, meaning: Meaning) -> list[str]:
    """The brands and product lines asked for that nothing on sale has."""
    mentions = [*meaning.wishes, *(mention for question in meaning.questions for mention in question.about)]
    return [
        value.title() if mention.key == MODEL else value
        for mention in mentions
        if mention.token.category == "BRAND" and mention.constraint and mention.stance != "waived"
        for value in mention.constraint.any_of
        if not shop.index.share(mention.key, Constraint(any_of=(value,)))
    ]


def _near_name(shop: Shop, name: Name) -> list[Product]:
    """The model's own siblings, then the best of its line, then of its brand."""
    brand = {BRAND: Constraint(any_of=(name.brand,))} if name.brand else {}
    stems = [stem for stem in (_GENERATION.findall(name.core) or [("",)])[0] if len(stem) > 1]
    near: dict[str, Product] = {}
    for constraints in filter(
        None, [*(brand | {MODEL: Constraint(any_of=(stem,))} for stem in stems), brand]
    ):
        if len(near) < LIST_LENGTH and len(rows := shop.index.matching(constraints)):
            near |= {product.model: product for product in shop.ranker.best(rows, Taste())}
    return list(near.values())
