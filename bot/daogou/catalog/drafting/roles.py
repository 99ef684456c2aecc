"""The columns that say which product a row is, and those that shoppers have no use for."""

import re
from dataclasses import dataclass, field
from statistics import median

from daogou.catalog.drafting.goods import english_words, sense_of
from daogou.catalog.drafting.lore import Category, lore
from daogou.catalog.drafting.survey import Survey, Surveyed, usual_target
from daogou.catalog.importing.headers import IGNORE, KEEP, ROLE_HEADERS
from daogou.catalog.importing.identity import ROUNDED_BY_EXCEL
from daogou.catalog.info import Names, Role, compiled

_BRACKETS = r"\([^()]*\)|【[^【】]*】"
# What follows the model's code in a title that was written for a search engine.
_SALES_TALK = r"(?<=[a-z\d)]) (?=[^ ]*[\u4e00-\u9fff]).*"
_LONG_TITLE = 16


@dataclass
class Roles:
    columns: dict[Role, Surveyed] = field(default_factory=dict)
    ignored: list[Surveyed] = field(default_factory=list)
    # Those that may be attributes.
    rest: list[Surveyed] = field(default_factory=list)


def assign_roles(survey: Survey, category: Category, chosen: dict[str, Surveyed]) -> Roles:
    """`chosen` holds the columns that the user named, by role or key."""
    roles = Roles()
    free = [column for column in survey.columns if column not in chosen.values()]
    if name := chosen.get("name") or _name_column(free, survey.rows, category):
        roles.columns["name"] = name
        free = [column for column in free if column is not name]
        if model := _model_column(free, name, category):
            roles.columns["model"] = model
            free.remove(model)
    for column in free:
        target = usual_target(column.header)
        if target == "id" and not _are_ids(column):
            roles.ignored.append(column)
        elif target in ("id", "url", "image", "stock", "currency"):
            continue
        elif target == IGNORE or _is_useless(column) or (name and column.cells == name.cells):
            roles.ignored.append(column)
        elif not _is_kept(column) and (target == KEEP or column.variety < 0.5):
            roles.rest.append(column)
    return roles


def composed_parts(roles: Roles) -> list[Surveyed]:
    """Where a name such as "2024 de luxe" means nothing without its model, the two make the name."""
    name, model = roles.columns.get("name"), roles.columns.get("model")
    if not name or not model or usual_target(name.header) == "name":
        return []
    models = [cell for cell, _ in model.cells.most_common(200)]
    is_whole = name.share(lambda cell: any(each in cell for each in models)) > 0.3
    return [] if is_whole else [model, name]


def name_rules(roles: Roles, category: Category, makers: dict[str, str]) -> Names:
    """Of the ways to shorten a name to its model, those that suit these names."""
    column = roles.columns.get("model") or roles.columns.get("name")
    if column is None:
        return Names()
    names = list(column.cells)
    variants = [pattern for pattern in category.variants if _shortens(pattern, names, keeping=0)]
    if _shortens(_BRACKETS, names, keeping=0.1):
        variants.append(_BRACKETS)
    if median(map(len, names)) > _LONG_TITLE and _shortens(_SALES_TALK, names, keeping=0.9):
        variants.append(_SALES_TALK)
    # A model goes by its brand rather than its maker, and by that only once.
    leading = {brand for brand in set(makers.values()) if any(name.startswith(brand) for name in names)}
    prefixes = {maker: "" if brand in leading else brand for maker, brand in makers.items()}
    return Names(variants=variants, prefixes=prefixes)


def _shortens(pattern: str, names: list[str], *, keeping: float) -> bool:
    """Whether it applies to many names, and leaves this share of them apart."""
    short = [compiled(pattern).sub("", name).strip() for name in names]
    changed = sum(before != after for before, after in zip(names, short, strict=True))
    return changed > 0.3 * len(names) and len(set(short)) > max(keeping * len(names), 1)


def _name_column(columns: list[Surveyed], rows: int, category: Category) -> Surveyed | None:
    usual = [*ROLE_HEADERS["name"].split(), *lore().words.names, *category.models]
    filled = [column for column in columns if column.cells.total() > 0.5 * rows]
    # A header that may as well name a kind of goods must be borne out by its cells.
    named = [column for column in filled if column.name in usual and not _is_kind(column, category)]
    ending = [column for column in filled if re.search(r"(名称?|name|title)$", column.name)]
    unknown = [column for column in filled if _is_wordy(column) and not sense_of(column, category).key]
    candidates = sorted(named, key=lambda each: usual.index(each.name)) or [
        column
        for column in ending + unknown
        if column.variety > 0.8 and not sense_of(column, category).exact and not _is_spare(column)
    ]
    return next(iter(candidates), None)


def _is_kind(column: Surveyed, category: Category) -> bool:
    has_variants = any(column.share(compiled(pattern).search) > 0.5 for pattern in category.variants)
    is_ambiguous = sense_of(column, category).exact and column.name not in category.models
    return is_ambiguous and column.variety < 0.5 and not has_variants


def _is_spare(column: Surveyed) -> bool:
    return usual_target(column.header) != KEEP or _is_useless(column) or _is_kept(column)


def _is_useless(column: Surveyed) -> bool:
    return bool(re.fullmatch(lore().words.ignored, column.name)) or column.share(_is_link) > 0.5


def _is_kept(column: Surveyed) -> bool:
    return bool(re.fullmatch(lore().words.kept, column.name)) or english_words(column.header)[-1:] == ["id"]


def _is_wordy(column: Surveyed) -> bool:
    return column.share(lambda cell: 1 < len(cell) < 80 and cell[0].isalpha() and not _is_link(cell)) > 0.8


def _model_column(columns: list[Surveyed], name: Surveyed, category: Category) -> Surveyed | None:
    for column in columns:
        is_full = column.cells.total() > 0.8 * name.cells.total() and column.cells != name.cells
        if is_full and column.name in (*category.models, *lore().words.models):
            return column
    return None


def _are_ids(column: Surveyed) -> bool:
    return column.variety == 1 and not column.share(ROUNDED_BY_EXCEL.fullmatch)


def _is_link(cell: str) -> bool:
    return cell.startswith(("http://", "https://"))
