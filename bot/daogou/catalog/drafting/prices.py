"""The price: which column holds it, and in what unit or currency."""

import re
from statistics import median

from daogou.catalog.drafting.figures import figures, header_scale
from daogou.catalog.drafting.goods import Sense
from daogou.catalog.drafting.lore import Category, lore
from daogou.catalog.drafting.rows import Drafted
from daogou.catalog.drafting.survey import Surveyed
from daogou.catalog.importing import units
from daogou.catalog.info import Attribute
from daogou.catalog.product import PRICE
from daogou.catalog.semantics import Concept
from daogou.errors import DaogouError

# From this typical price up, people count in 万.
_DEAR = 30_000
# The importer would read 12.98 as it stands, and an exported 129800 must stay as it is.
_IN_TEN_THOUSANDS = {r"^(\d{1,4}(?:\.\d+)?(?: ?[-~] ?\d{1,4}(?:\.\d+)?)?)$": r"\1万"}
_BARE = re.compile(r"[\d.,]+")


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
