"""The steps of drafting: survey the file, type its columns, import it, and find words for what came in."""

import glob
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from daogou.catalog.drafting import judgements
from daogou.catalog.drafting.attributes import Namespace, draft_column, draft_kind, draft_released
from daogou.catalog.drafting.brands import brands_within, draft_brand
from daogou.catalog.drafting.goods import guess_category, kinds_in, ranked
from daogou.catalog.drafting.lexicon import Lexicon
from daogou.catalog.drafting.lore import Category, lore
from daogou.catalog.drafting.prices import draft_price
from daogou.catalog.drafting.roles import Roles, assign_roles, composed_parts, name_rules
from daogou.catalog.drafting.rows import Drafted
from daogou.catalog.drafting.survey import Survey, Surveyed, survey, usual_target
from daogou.catalog.drafting.titles import draft_from_names, draft_series
from daogou.catalog.examples import Example, Step
from daogou.catalog.importing import ImportResult, Options, read_catalogue
from daogou.catalog.importing.cells import plain
from daogou.catalog.importing.headers import header_key, role_label
from daogou.catalog.info import InfoTable
from daogou.catalog.pack import Pack
from daogou.catalog.product import BRAND, PRICE, RELEASED, Product
from daogou.catalog.semantics import Domain, Evaluation, Naming
from daogou.errors import DaogouError
from daogou.files.grid import Table

# The columns that make a product's name, where the file has none.
_NAME_PARTS = 4


@dataclass(frozen=True)
class Wishes:
    """What the user says, where a guess would not do."""

    noun: str | None = None
    # Headers, by `name`, `price` or `brand`.
    columns: dict[str, str] = field(default_factory=dict)
    # The 元 to one unit of the file's currency.
    rate: float | None = None
    reading: Options = field(default_factory=Options)


@dataclass(frozen=True)
class Draft:
    pack: Pack
    rows: list[Drafted]
    examples: list[Example]
    table: Table
    imported: ImportResult


def draft_pack(path: Path, folder: Path, wishes: Wishes) -> Draft:
    """A pack for `folder`, which gives it its name. Nothing is written."""
    seen = survey(path, wishes.reading)
    if not seen.columns:
        raise DaogouError(f"{path} 不像商品表：至少要有商品名称和价格两列")
    category = guess_category(seen, path.stem, wishes.noun)
    chosen = {target: _column_named(header, seen) for target, header in wishes.columns.items()}
    roles = assign_roles(seen, category, chosen)
    rows = _attributes(seen, roles, category, chosen, wishes.rate)
    nouns = [*category.nouns, *(noun for row in rows if row.sense.exact for noun in row.sense.usual.nouns)]
    domain = Domain(format=1, name=folder.resolve().name, nouns=list(dict.fromkeys(nouns)))
    pack = Pack(folder, domain, _info(seen, roles, rows, category), {}, Evaluation(), {}, {})
    imported = read_catalogue(path, pack, wishes.reading)
    products = imported.products

    rows.sort(key=lambda row: (row.key not in (PRICE, BRAND), -row.interest))
    lexicon = Lexicon(rows, products, category)
    lexicon.fill()
    esem = judgements.draft_evaluation(rows, category, lexicon)
    cover = {
        "questions": judgements.draft_questions(rows, products, category.nouns[0]),
        "highlights": judgements.draft_highlights(rows, products),
        "naming": Naming(
            optional=[noun for noun in category.nouns if len(noun) > 1],
            series=draft_series(products, lexicon),
            parents=_makers(rows, category),
            lines=[row.key for row in rows if row.sense.key == "series" and row.sense.exact],
        ),
        "options": [row.key for row in rows if row.sense.key == "colour" or row.sense.usual.kind == "sizes"],
        "slang": _slang(category),
        "everyday": lexicon.everyday(),
        "sample_notice": f"这些商品来自起草领域包时的 {path.name}，导入商品目录后即被替换。",
    }
    dsem = {row.key: row.concept for row in rows}
    pack = replace(pack, domain=domain.model_copy(update=cover), dsem=dsem, esem=esem)
    return Draft(pack, rows, list(_examples(pack, products)), seen.table, imported)


def _makers(rows: list[Drafted], category: Category) -> dict[str, str]:
    return next((brands_within(row, category) for row in rows if row.key == BRAND), {})


def _slang(category: Category) -> dict[str, str]:
    counted = lore().words.counted if category.counter else ()
    return {f"{word}{category.counter}": f"{word}款" for word in counted} | category.slang


def _column_named(header: str, seen: Survey) -> Surveyed:
    for column in seen.columns:
        if header_key(column.header) == header_key(header):
            return column
    raise DaogouError(f"文件里没有填有内容的“{header}”列，只有：{'、'.join(c.header for c in seen.columns)}")


def _attributes(
    seen: Survey, roles: Roles, category: Category, chosen: dict[str, Surveyed], rate: float | None
) -> list[Drafted]:
    def candidates(key: str) -> list[Surveyed]:
        return [chosen[key]] if key in chosen else ranked(key, roles.rest, category)

    name, names = roles.columns.get("name"), Namespace(seen.columns)
    found = [
        draft_price(candidates(PRICE), category, rate),
        draft_brand(next(iter(candidates(BRAND)), None), name, category),
        next(filter(None, map(draft_released, candidates(RELEASED))), None),
    ]
    rest = [column for column in roles.rest if all(row is None or row.column is not column for row in found)]
    if name and not any(map(kinds_in, rest)):
        found.append(draft_kind(name, names))
    rows = [*filter(None, found), *(row for column in rest for row in draft_column(column, category, names))]
    return rows + draft_from_names(name, rows, category, names) if name else rows


def _info(seen: Survey, roles: Roles, rows: list[Drafted], category: Category) -> InfoTable:
    names = name_rules(roles, category, _makers(rows, category))
    columns = {role: [column.header] for role, column in roles.columns.items()}
    ignored = [column.header for column in roles.ignored]
    if parts := composed_parts(roles):
        names = names.model_copy(update={"compose": [part.header for part in parts]})
        del columns["name"]
    elif "name" not in columns:
        by_interest = sorted(rows, key=lambda row: (row.key != BRAND, -row.interest))
        telling = [row for row in by_interest if row.attribute.type == "text" or _has_units(row)]
        headers = [row.column.header for row in telling if row.column and row.key != PRICE]
        if not headers:
            raise DaogouError("找不到商品名称在哪一列，请用 --name 列名 指定")
        ids = [column.header for column in seen.columns if usual_target(column.header) == "id"]
        used = {row.column.header for row in rows if row.column} | {role_label("name")}
        # A name column that is all but empty would keep the importer from composing.
        ignored += [each for each in seen.table.header if usual_target(each) == "name" and each not in used]
        names = names.model_copy(update={"compose": [*headers[:_NAME_PARTS], *ids[:1]]})
    return InfoTable(
        attributes={row.key: row.attribute for row in rows},
        columns=columns,
        ignored=[glob.escape(plain(header)) for header in ignored],
        page_text=seen.page_text,
        names=names,
    )


def _has_units(row: Drafted) -> bool:
    """Whether its cells read as a part of a name, as a bare figure does not."""
    return bool(row.attribute.unit and row.column and row.column.share(lambda cell: cell[-1].isalpha()) > 0.5)


def _examples(pack: Pack, products: Sequence[Product]) -> Iterator[Example]:
    """A wish and a question for each attribute that the guide asks about, from the catalogue's own values."""
    noun = pack.domain.nouns[0]
    yield Example(say=f"我想买{noun}", sets={})
    for key in pack.domain.questions:
        attribute, concept = pack.info.attributes[key], pack.concept(key)
        values = [each.attributes[key] for each in products if key in each.attributes]
        if attribute.type == "number":
            figures = sorted(value for value in values if isinstance(value, int | float))
            middle = figures[len(figures) // 2]
            yield Example(say=f"{attribute.label}{middle}{attribute.unit}以下", sets={key: {"max": middle}})
        elif attribute.type == "flag":
            yield Example(say=f"要带{attribute.label}的", sets={key: {"is": True}})
        else:
            words = concept.values if key != BRAND else attribute.values
            counts = Counter(
                word for value in values for word in words if len(word) > 1 and word in str(value)
            )
            for word, _ in counts.most_common(1):
                yield Example(say=f"有没有{word}的{noun}", sets={key: {"in": [word]}})
    asked = [key for key in pack.domain.highlights if pack.label(key).isalnum()][:3]
    steps = [Step(say=f"第一款的{pack.label(key)}是多少", act="answer", topics=[key]) for key in asked]
    yield Example(say=f"推荐几款性价比高的{noun}", act="recommend", then=steps)
