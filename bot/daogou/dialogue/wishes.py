"""A message's wishes, written into the live-table."""

from dataclasses import dataclass, field, replace
from statistics import fmean

from daogou.catalog.constraint import Constraint
from daogou.catalog.index import MODEL, number
from daogou.catalog.product import BRAND, PRICE, Product
from daogou.dialogue.describing import round_price
from daogou.dialogue.live_table import LiveTable, appended
from daogou.dialogue.shop import Shop
from daogou.understand.meaning import Mention

_FELT_STEP = 0.06
# Of named values in one condition, the latest are kept, so that the live-table stays small.
_MOST_VALUES = 50
# How far 贵点也行 lifts a ceiling.
_LEEWAY = 1.2


@dataclass(slots=True)
class Steer:
    """What shapes the next list only."""

    # The attribute or aspect, and the direction, of a superlative.
    extreme: tuple[str, int] | None = None
    # Directions in which the list must beat the products in view.
    beyond: dict[str, int] = field(default_factory=dict)
    in_view: list[Product] = field(default_factory=list)
    # The conditions that the message set, which are the last that the shopper would give up.
    newest: set[str] = field(default_factory=set)


def apply_wishes(shop: Shop, table: LiveTable, wishes: list[Mention], in_view: list[Product]) -> Steer:
    """`in_view` is what a critique such as 便宜点 is relative to."""
    steer = Steer(in_view=in_view)
    before = (table.conditions, table.qualities, table.priorities)
    figures = {wish.key for wish in wishes if wish.constraint or wish.shift}
    for wish in wishes:
        if wish.stance == "waived":
            _waive(shop, table, wish)
        elif wish.stance == "different":
            values = [
                str(p.attributes[wish.key]) for p in in_view if isinstance(p.attributes.get(wish.key), str)
            ]
            if values:
                _hold(
                    table, wish.key, _joined(table.conditions.get(wish.key), Constraint(none_of=(*values,)))
                )
        elif wish.kind == "value":
            _set_value(shop, table, wish, in_view)
        elif wish.kind == "quality" and wish.key not in figures:
            _set_quality(shop, table, wish, steer)
        elif wish.kind in ("aspect", "purpose"):
            _prioritise(table, wish.key)
            if wish.degree == "most":
                steer.extreme = steer.extreme or (wish.key, 1)
            elif wish.degree == "more" and in_view:
                steer.beyond[wish.key] = 1
        elif wish.kind == "topic" and wish.key not in figures and wish.key != PRICE:
            _prioritise(table, wish.token.aspect or shop.pack.concept(wish.key).aspect)
    if before != (table.conditions, table.qualities, table.priorities):
        table.seen = table.shown
        steer.newest = {key for key, held in table.conditions.items() if before[0].get(key) != held}
    return steer


def apply_changes(table: LiveTable, changes: dict[str, Constraint | None]) -> None:
    """Set or drop whole conditions, as when an offer is accepted."""
    for key, constraint in changes.items():
        _hold(table, key, constraint)


def _hold(table: LiveTable, key: str, constraint: Constraint | None) -> None:
    table.qualities = {other: direction for other, direction in table.qualities.items() if other != key}
    table.conditions = {other: held for other, held in table.conditions.items() if other != key}
    if constraint and constraint != Constraint():
        named = {"any_of": constraint.any_of[-_MOST_VALUES:], "none_of": constraint.none_of[-_MOST_VALUES:]}
        table.conditions[key] = Constraint(constraint.min, constraint.max, constraint.flag, **named)
    table.settle(key)


def _prioritise(table: LiveTable, aspect: str | None) -> None:
    if aspect and aspect not in table.priorities:
        table.priorities = appended(table.priorities, aspect)


def _waive(shop: Shop, table: LiveTable, wish: Mention) -> None:
    # 内存不限 is about whichever of the word's attributes is in force.
    in_force = [key for key in wish.token.keys if key in table.conditions or key in table.qualities]
    keys = in_force if wish.token.tag == "attribute" and in_force else [wish.key]
    for key in keys:
        _hold(table, key, None)
    if BRAND in keys:
        _hold(table, MODEL, None)
    aspects = {wish.key} if in_force else {wish.key, wish.token.aspect, shop.pack.concept(wish.key).aspect}
    table.priorities = tuple(aspect for aspect in table.priorities if aspect not in aspects)


def _set_value(shop: Shop, table: LiveTable, wish: Mention, in_view: list[Product]) -> None:
    old, new = table.conditions.get(wish.key), wish.constraint
    if new is None:
        if wish.shift:
            _shift(table, wish, in_view)
        return
    if wish.stance == "refused" and old and old.flag and not len(shop.matching(table)):
        _hold(table, wish.key, None)  # When nothing matched, 不要某某了 only gives it up.
        return
    if wish.stance == "also" and old and (old.any_of or set(new.any_of) & set(old.none_of)) and new.any_of:
        allowed = appended(old.any_of, *new.any_of) if old.any_of else ()
        new = Constraint(any_of=allowed, none_of=tuple(v for v in old.none_of if v not in new.any_of))
    elif new.none_of and not new.any_of:
        new = _joined(old, new)
    elif old and not new.any_of:
        new = old.completed_by(new)
    _hold(table, wish.key, new)
    if wish.token.name and wish.token.name.brand and new.any_of:
        _hold(table, BRAND, Constraint(any_of=(wish.token.name.brand,)))
    if new.any_of:
        _drop_rivals(shop, table, wish.key)


def _shift(table: LiveTable, wish: Mention, in_view: list[Product]) -> None:
    """加五百 moves the stated bounds; with none, and for 便宜个五百, it counts from what is in view."""
    old = table.conditions.get(wish.key)
    seen = [value for product in in_view if (value := number(product, wish.key)) is not None]
    if seen and (old is None or wish.shift < 0):
        old = Constraint(max=min(max(seen), (old and old.max) or max(seen)))
    if old and (old.max is None or old.max + wish.shift > 0):
        low, high = (None if end is None else max(end + wish.shift, 0) for end in (old.min, old.max))
        _hold(table, wish.key, Constraint(min=low, max=high))


def _drop_rivals(shop: Shop, table: LiveTable, key: str) -> None:
    """A product line belongs to one brand, so a new line or brand replaces an old one that it contradicts."""
    lines = [MODEL, *shop.pack.domain.naming.lines]
    for rival in lines if key == BRAND else [BRAND, *lines] if key in lines else []:
        both = {each: table.conditions[each] for each in (key, rival) if each in table.conditions}
        if len(both) > 1 and not shop.index.mask(both).any():
            _hold(table, rival, None)


def _joined(old: Constraint | None, refusal: Constraint) -> Constraint:
    old = old or Constraint()
    allowed = tuple(value for value in old.any_of if value not in refusal.none_of)
    return Constraint(any_of=allowed, none_of=appended(old.none_of, *refusal.none_of))


def _set_quality(shop: Shop, table: LiveTable, wish: Mention, steer: Steer) -> None:
    key, direction, concept = wish.key, wish.direction, shop.pack.concept(wish.key)
    has_range = (concept.high if direction > 0 else concept.low) is not None
    aspect = concept.aspect if direction == shop.better(key) else None
    ranks_only = (aspect and not has_range) or shop.index.type_of(key) != "number"
    ceiling = table.conditions[key].max if key in table.conditions else None
    if wish.stance == "also" and direction > 0 and ceiling:
        _hold(table, key, replace(table.conditions[key], max=round_price(ceiling * _LEEWAY, up=True)))
    elif wish.degree == "most":
        steer.extreme = (key, direction)
        _prioritise(table, aspect)
    elif wish.degree == "more" and any(number(product, key) is not None for product in steer.in_view):
        steer.beyond[key] = direction
        if ranks_only:
            _prioritise(table, aspect)
        else:
            _hold(table, key, _past(shop, table, key, direction, steer.in_view))
    elif ranks_only or key in table.conditions:
        _prioritise(table, aspect)
    else:
        table.qualities = table.qualities | {key: direction}
        table.settle(key)


def _past(shop: Shop, table: LiveTable, key: str, direction: int, in_view: list[Product]) -> Constraint:
    """A bound just past everything in view, or else past its average."""
    values = [value for product in in_view if (value := number(product, key)) is not None]
    others = {other: held for other, held in shop.constraints(table).items() if other != key}
    bound = Constraint()
    for edge in (max(values) if direction > 0 else min(values), fmean(values)):
        bound = _step_past(shop, key, direction, edge)
        # The far end of the old range stays, while there is something inside it.
        old = table.conditions.get(key, Constraint())
        if direction < 0 and old.max is not None and bound.max is not None:
            bound = Constraint(max=min(old.max, bound.max))
        within = replace(bound, max=old.max) if direction > 0 else bound
        for candidate in (within, bound):
            if len(shop.index.matching(others | {key: candidate})):
                return candidate
    return bound


def _step_past(shop: Shop, key: str, direction: int, edge: float) -> Constraint:
    """The catalogue's next value; for a price, a round figure far enough to be felt."""
    ladder = shop.index.sorted_values(key)
    further = ladder[ladder > edge] if direction > 0 else ladder[ladder < edge][::-1]
    step = float(further[0]) if len(further) else max(edge + direction, 0)
    if key == PRICE and len(further):
        step = min(
            max(round_price(edge * (1 + direction * _FELT_STEP), up=direction > 0), further.min()),
            further.max(),
        )
    return Constraint(min=float(step)) if direction > 0 else Constraint(max=float(step))
