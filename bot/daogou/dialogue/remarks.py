"""Statements that are about particular products, and so get an introduction or a comparison, not a list."""

from daogou.dialogue.answering import asked_variant, introduction
from daogou.dialogue.comparing import compare_products
from daogou.dialogue.draft import Draft
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.shop import Shop
from daogou.dialogue.subjects import Subjects
from daogou.understand.meaning import Meaning


def remark(
    shop: Shop, table: LiveTable, meaning: Meaning, subjects: Subjects, *, was_asked: bool
) -> Draft | None:
    if not meaning.subjects:
        wants_advice = len(subjects.in_play) > 1 and _wants_advice(
            table, meaning, subjects, was_asked=was_asked
        )
        return compare_products(shop, table, subjects.in_play, []) if wants_advice else None
    has_conditions = any(
        wish.constraint and wish.key not in shop.pack.domain.options for wish in meaning.wishes
    )
    if has_conditions or any(subject.refused for subject in meaning.subjects):
        return None
    products = subjects.resolve(meaning.subjects)
    if len(products) > 1:
        return compare_products(shop, table, products, [])
    return introduction(shop, table, asked_variant(shop, products[0], meaning.wishes)) if products else None


def _wants_advice(table: LiveTable, meaning: Meaning, subjects: Subjects, *, was_asked: bool) -> bool:
    if "undecided" in meaning.commands:
        return True
    if not meaning.wishes:
        return "whatever" in meaning.commands and not was_asked
    # 我主要拍照, between two named products, says what should decide.
    only_priorities = all(wish.kind in ("aspect", "purpose") for wish in meaning.wishes)
    return only_priorities and subjects.is_weighing_two and not table.conditions
