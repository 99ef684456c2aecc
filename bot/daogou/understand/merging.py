"""Several wishes of one message about the same attribute become one."""

from dataclasses import replace

from daogou.catalog.constraint import Constraint
from daogou.understand.meaning import Mention


def merge_wishes(wishes: list[Mention]) -> list[Mention]:
    """What cannot hold together was a correction, so the later stands."""
    merged: list[Mention] = []
    for wish in wishes:
        earlier = next(
            (m for m in merged if m.key == wish.key and m.constraint and m.stance != "waived"), None
        )
        if earlier and earlier.constraint and wish.constraint and wish.stance != "waived":
            if wish.constraint.flag is not None and wish.stance == earlier.stance == "wanted":
                continue  # In 直屏 弯的老误触, the opposite is named only to say why.
            is_listed = 0 < wish.place - earlier.place <= 2
            both = _together(earlier.constraint, wish.constraint, is_listed=is_listed)
            merged[merged.index(earlier)] = replace(wish, constraint=both)
        else:
            merged.append(wish)
    return merged


def _together(old: Constraint, new: Constraint, *, is_listed: bool) -> Constraint:
    if new.any_of or new.none_of:
        any_of = [value for value in old.any_of + new.any_of if value not in new.none_of]
        none_of = [value for value in old.none_of + new.none_of if value not in new.any_of]
        return Constraint(any_of=tuple(dict.fromkeys(any_of)), none_of=tuple(dict.fromkeys(none_of)))
    if is_listed and old.min is not None and new.min is not None:
        # Listed figures, as in 256或512, are alternatives.
        high = None if old.max is None or new.max is None else max(old.max, new.max)
        return Constraint(min=min(old.min, new.min), max=high)
    if old.min is not None and old.max is not None and new.min is None and (new.max or 0) > old.min:
        # 三千左右，最多三千五
        return Constraint(min=old.min, max=new.max)
    return old.completed_by(new)
