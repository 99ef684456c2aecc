"""The attributes that every category has: price and brand."""

import re
from collections import Counter, defaultdict
from statistics import median

from daogou.catalog.drafting.figures import figures, header_scale
from daogou.catalog.drafting.goods import Sense, sense_of
from daogou.catalog.drafting.lore import Category, lore
from daogou.catalog.drafting.rows import Drafted
from daogou.catalog.drafting.survey import Surveyed
from daogou.catalog.importing import units
from daogou.catalog.info import Attribute, Clue
from daogou.catalog.product import BRAND, PRICE
from daogou.catalog.semantics import Concept
from daogou.errors import DaogouError
from daogou.text.normalise import fold

# From this typical price up, people count in 万.
_DEAR = 30_000
# The importer would read 12.98 as it stands, and an exported 129800 must stay as it is.
_IN_TEN_THOUSANDS = {r"^(\d{1,4}(?:\.\d+)?(?: ?[-~] ?\d{1,4}(?:\.\d+)?)?)$": r"\1万"}
_BARE = re.compile(r"[\d.,]+")
_TWO_NAMES = re.compile(r"([^()/]+?) ?[(/] ?([^()/]+)\)?")


def ranked(key: str, columns: list[Surveyed], category: Category) -> list[Surveyed]:
    """The columns that may be this attribute, the best first."""
    usual = lore().columns[key]
    order = [*usual.headers] if key == PRICE else [key, usual.label, *usual.headers]
    found = [column for column in columns if sense_of(column, category).key == key]
    if key == PRICE:
        found += [
            each for each in columns if each not in found and re.search("(?<![评性])价|price", each.name)
        ]
    else:
        found = [column for column in found if sense_of(column, category).exact]
    return sorted(found, key=lambda each: order.index(each.name) if each.name in order else len(order))


def draft_price(columns: list[Surveyed], category: Category, rate: float | None) -> Drafted:
    """From the first of the columns that is well filled with sums in 元."""
    drafts = [_price_from(column, category, rate) for column in columns]
    most = max((len(values) for _, values in drafts), default=0)
    if not most:
        raise DaogouError(_why_unpriced(columns))
    drafted, values = next(each for each in drafts if len(each[1]) >= 0.7 * most)
    if median(values) >= _DEAR:
        drafted.spoken_of(units={"万元": 10_000, units.YUAN: 1}, shown=["万元", units.YUAN])
    return drafted


def _price_from(column: Surveyed, category: Category, rate: float | None) -> tuple[Drafted, list[float]]:
    attribute = Attribute(label="价格", type="number", unit=units.YUAN, pick="min", headers=[column.header])
    spoken = [column.stem] if not column.stem.isascii() and column.stem not in lore().reserved else []
    concept = Concept(words=spoken, better="less", low=0.3, high=0.75)
    drafted = Drafted(PRICE, attribute, concept, Sense(PRICE, lore().columns[PRICE], True), column)
    if currency := foreign_currency(column):
        if not rate:
            return drafted, []
        drafted.read_with(units={currency: rate})
        drafted.doubt = f"按 1 {currency.upper()} = {rate:g} 元换算"
    values = figures(drafted.attribute, column)
    scale = header_scale(attribute, column)
    too_low = bool(values) and median(values) < min(category.cheapest, 1000)
    if scale == 1 and not currency and (column.unit.lower() in lore().words.ten_thousands or too_low):
        drafted.read_with(rewrite=_IN_TEN_THOUSANDS)
        drafted.doubt = "" if column.unit else "表里没写单位，按“万元”算"
        values = figures(drafted.attribute, column)
    elif column.header.isascii() and not (currency or column.unit) and column.share(_BARE.fullmatch) == 1:
        drafted.doubt = "表里没写币种，按人民币算。若是外币，请写进表头，如 price (USD)，再用 --rate 给出汇率"
    return drafted, values


def foreign_currency(column: Surveyed) -> str | None:
    for code, spellings in units.FOREIGN_CURRENCIES.items():
        sign = re.compile(rf"(?<![a-z])({'|'.join(map(re.escape, (code, *spellings)))})(?![a-z])", re.I)
        if sign.search(column.header) or column.share(sign.search) > 0.5:
            return code
    return None


def _why_unpriced(columns: list[Surveyed]) -> str:
    for column in columns:
        if currency := foreign_currency(column):
            return f"“{column.header}”列以 {currency.upper()} 计，而导购按人民币报价。请用 --rate 给出汇率"
    if columns:
        example = next(iter(columns[0].cells))[:30]
        return f"“{columns[0].header}”列里读不出价格（如“{example}”）。请改正，或用 --price 列名 指定别的列"
    return "找不到价格在哪一列，请用 --price 列名 指定"


def draft_brand(column: Surveyed | None, name: Surveyed | None, category: Category) -> Drafted | None:
    """From its own column, or else from how the names begin. Two spellings of one brand become one."""
    known = category.brand_spellings or [
        every for each in lore().categories.values() for every in each.brand_spellings
    ]
    written = column.cells if column else _leading_words(name, known) if name else Counter()
    if not written:
        return None
    spellings = {fold(spelling): every for every in reversed(known) for spelling in every}
    values: dict[str, list[str]] = {}
    chosen: dict[str, str] = {}
    for cell, _ in written.most_common(2000):
        both = _TWO_NAMES.fullmatch(cell)
        names = sorted(both.groups(), key=str.isascii) if both and _is_bilingual(*both.groups()) else [cell]
        every = [*names, *spellings.get(fold(names[0]), [])]
        brand = next((chosen[fold(each)] for each in every if fold(each) in chosen), names[0])
        others = [each for each in dict.fromkeys(every) if chosen.setdefault(fold(each), brand) == brand]
        values[brand] = list(dict.fromkeys([*values.get(brand, []), *(o for o in others if o != brand)]))
    attribute = Attribute(label="品牌", type="text", values=values, headers=[column.header] if column else [])
    drafted = Drafted(BRAND, attribute, Concept(), Sense(BRAND, lore().columns[BRAND], True), column)
    if column is None:
        drafted.read_with(closed=True, clues=[Clue(columns=["name"])])
        drafted.doubt = "表里没有品牌列，这些品牌是从商品名称里认出来的"
    return drafted


def brands_within(drafted: Drafted, category: Category) -> dict[str, str]:
    """The known brand by which shoppers call each maker with a longer name, such as a joint venture."""
    known = [every[0] for every in category.brand_spellings if not every[0].isascii()]
    within = {
        maker: max((brand for brand in known if brand in maker), key=maker.rfind, default=maker)
        for maker in drafted.attribute.values
    }
    return {maker: brand for maker, brand in within.items() if maker != brand and maker not in known}


def _is_bilingual(one: str, other: str) -> bool:
    return one.isascii() != other.isascii()


def _leading_words(name: Surveyed, known: list[list[str]]) -> Counter[str]:
    """A known brand that a name begins with, or a first word that several names share."""
    spellings = sorted({spelling for every in known for spelling in every}, key=len, reverse=True)
    leading = re.compile(rf"(?i:{'|'.join(map(re.escape, spellings))})(?:(?<![A-Za-z])|(?![a-z]))")
    found: Counter[str] = Counter()
    first_words: Counter[str] = Counter()
    unspaced: defaultdict[str, list[str]] = defaultdict(list)
    for text, count in name.cells.items():
        if match := leading.match(text):
            second = leading.match(text[match.end() :].lstrip(" /("))
            is_twice = second and any({match[0], second[0]} <= {*every} for every in known)
            found[min(match[0], second[0], key=str.isascii) if second and is_twice else match[0]] += count
        elif match := re.match(
            r"[\u4e00-\u9fff]{2,4}(?=[ (/A-Za-z])|[A-Za-z]{2,}(?=[ (/\u4e00-\u9fff])", text
        ):
            first_words[match[0]] += count
        else:
            unspaced[text[:2]].append(text)
    for names in unspaced.values():
        shared = max(
            (names[0][:size] for size in range(6) if len({each[:size] for each in names}) == 1), key=len
        )
        if len(names) > 1 and len(shared) < 5 and not shared.isascii():
            first_words[shared] += len(names)
    # Where most names begin with a brand, so do the others.
    least = 1 if found.total() > 0.5 * name.cells.total() else 2
    found += Counter({word: count for word, count in first_words.items() if count >= least})
    return found if found.total() > 0.5 * name.cells.total() else Counter()
