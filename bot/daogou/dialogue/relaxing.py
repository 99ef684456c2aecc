"""When nothing matches: the smallest change of conditions that would."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from daogou.catalog.constraint import Constraint
from daogou.catalog.index import Index
from daogou.catalog.product import BRAND, PRICE
from daogou.dialogue.draft import Draft
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.shop import Shop
from daogou.dialogue.wording import options, say

# Giving up a condition costs as much as moving a figure by this share.
_DROP_COST, _BRAND_COST, _SUB_BRAND_COST = 0.5, 0.6, 0.1
# Added for giving up what was only just asked for.
_NEWEST_COST = 1.0


def no_match(
    shop: Shop, table: LiveTable, newest: Collection[str] = (), negotiable: str | None = None
) -> Draft:
    constraints = shop.constraints(table)
    if not constraints or not shop.index.on_sale_count:
        return Draft("no_match", say("empty_shop", noun=shop.noun), suggestions=[say("ask_for_person")])
    changes = smallest_relaxation(shop.index, constraints, newest, negotiable)
    count = len(shop.index.matching({key: held for key, held in (constraints | changes).items() if held}))
    described = [
        say("relax_to", condition=shop.describe.condition(key, relaxed))
        if relaxed
        else say("relax_drop", condition=shop.describe.condition(key, constraints[key]))
        for key, relaxed in changes.items()
    ]
    # In one order, so that the console counts the same demand together.
    needs = "，".join(shop.describe.condition(key, constraints[key]) for key in sorted(constraints))
    table.offer = changes
    lead = say("no_match", needs=needs, noun=shop.noun, change="，再".join(described), count=count)
    return Draft("no_match", lead, suggestions=options("offer_replies"), unmet=needs)


def smallest_relaxation(
    index: Index,
    constraints: dict[str, Constraint],
    newest: Collection[str] = (),
    negotiable: str | None = None,
) -> dict[str, Constraint | None]:
    """The cheapest change of one condition; failing that, of as few as a greedy pass needs."""
    singles = []
    for key, held in constraints.items():
        others = {other: constraint for other, constraint in constraints.items() if other != key}
        if len(index.matching(others)):
            cost, relaxed = _relaxed(index, key, held, others)
            cost += _NEWEST_COST * (key in newest and relaxed is None)
            singles.append((-1 if key == negotiable else cost, relaxed, key))
    if singles:
        _, relaxed, key = min(singles, key=lambda single: single[0])
        return {key: relaxed}
    kept: dict[str, Constraint] = {}
    changes: dict[str, Constraint | None] = {}
    # The budget is kept if it can be; after it, the latest wishes.
    for key in sorted(constraints, key=lambda key: key == PRICE)[::-1]:
        if len(index.matching(kept | {key: constraints[key]})):
            kept[key] = constraints[key]
            continue
        _, changes[key] = _relaxed(index, key, constraints[key], kept)
        kept |= {key: relaxed} if (relaxed := changes[key]) else {}
    return changes


def _relaxed(
    index: Index, key: str, held: Constraint, others: dict[str, Constraint]
) -> tuple[float, Constraint | None]:
    """(cost, the condition widened to the nearest product), or None for giving it up."""
    kin = [child for child, parent in index.pack.domain.naming.parents.items() if parent in held.any_of]
    if (
        key == BRAND
        and kin
        and len(index.matching(others | {key: (wider := Constraint(any_of=(*held.any_of, *kin)))}))
    ):
        return _SUB_BRAND_COST, wider
    if index.type_of(key) != "number":
        return (_BRAND_COST if key == BRAND else _DROP_COST), None
    values = index.numbers(key)[: index.on_sale_count][index.mask(others)]
    low, high = held.min or 0, np.inf if held.max is None else held.max
    gaps = np.maximum(low - values, values - high)
    if np.isnan(gaps).all():
        return _DROP_COST, None
    nearest = float(values[np.nanargmin(gaps)])
    if nearest > high:
        return (nearest - high) / max(high, 1e-9), replace(held, max=nearest)
    return (low - nearest) / low, replace(held, min=nearest)
