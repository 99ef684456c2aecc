"""Columns of figures: their unit, their plausible range, and how shoppers say them."""

import math
import re
from collections import Counter
from collections.abc import Callable
from statistics import median

from daogou.catalog.drafting.lore import Unit, Usual, lore
from daogou.catalog.drafting.rows import Drafted
from daogou.catalog.drafting.survey import Surveyed, unit_names
from daogou.catalog.importing import units
from daogou.catalog.importing.cells import Found, yes_or_no
from daogou.catalog.importing.headers import Headers
from daogou.catalog.importing.numbers import NumberReader
from daogou.catalog.importing.values import rewriter
from daogou.catalog.info import Attribute, InfoTable

# The share of a column that must read as figures. The rest is reported on import.
ENOUGH = 0.7
_FIGURE = r"\d[\d,.]*"
_MEASURE = re.compile(
    rf"[\u4e00-\u9fff≤≥<>≈~¥-]{{0,2}} ?"
    rf"(?:(?:{_FIGURE}[^\d]{{0,4}}?[-~/至到] ?)*{_FIGURE}|[一二两三四五六七八九])"
    r" ?万?\+? ?(?P<unit>[^\d ,(][^ ,(]*?)?(?:以[上下内]|左右|能效)?(?: ?\(.*\))?"
)
_FIRST_UNIT = re.compile(r"\d ?([a-zA-Z]+|[\u4e00-\u9fff]{1,2})")


def header_scale(attribute: Attribute, column: Surveyed) -> float:
    """The size of the unit that the importer finds in the column's header, in the attribute's unit."""
    return Headers(InfoTable(attributes={"it": attribute})).columns([column.header], {})[0].scale


def figures(attribute: Attribute, column: Surveyed) -> list[float]:
    """The column's values as the importer reads them, in order, each as often as it occurs."""
    read = NumberReader(attribute, attribute.pick, header_scale(attribute, column), column.cells)
    rewrite = rewriter(attribute.rewrite)
    values: list[float] = []
    for cell, count in column.cells.items():
        if isinstance(found := read(rewrite(cell)), Found) and isinstance(found.value, int | float):
            values += [found.value] * count
    return sorted(values)


def draft_figures(drafted: Drafted, column: Surveyed) -> bool:
    """Make it a number, if its cells are."""
    usual = drafted.sense.usual
    stated = sum(count for cell, count in column.cells.items() if yes_or_no(cell) is not False or cell == "0")
    readings = [
        (figures(attribute, column), attribute)
        for attribute in (_in_unit(drafted.attribute, unit, usual) for unit in _units_seen(column, usual))
    ]
    values, attribute = max(readings, key=lambda each: len(each[0]), default=([], drafted.attribute))
    # Codes such as a barcode are no measure.
    if not values or len(values) < ENOUGH * stated or median(values) > 1e9:
        return False
    if not attribute.unit and (assumed := _usual_unit(usual, median(values))):
        attribute = _in_unit(attribute, assumed, usual)
        drafted.doubt = f"表里没写单位，按“{assumed}”算"
    if column.share(re.compile(r"[1-9]\d{0,2}\.\d{3}").fullmatch) > ENOUGH:
        drafted.doubt = "“.”按小数点算；如果是千位分隔符，请先在表里去掉"
    drafted.attribute = attribute.model_copy(update=_bounds(values))
    _speak_of(drafted, values)
    return True


def _units_seen(column: Surveyed, usual: Usual) -> list[str]:
    """The units that the column may be in, the likeliest first; "" for bare figures."""
    if column.unit:
        return [_unit_named(column.unit.removeprefix("万"), usual) or column.unit]
    seen: Counter[str] = Counter()
    for cell, count in column.cells.items():
        if match := _MEASURE.fullmatch(cell.partition(">")[0] or cell):
            seen[_unit_named(match["unit"] or "", usual)] += count
        elif (match := _FIRST_UNIT.search(cell)) and _unit_named(match[1], usual) in usual.units:
            # Amid other text, only the unit that such a column is known to have counts.
            seen[_unit_named(match[1], usual)] += count
    stated = column.cells.total() * (1 - column.share(lambda cell: yes_or_no(cell) is False))
    if not seen or seen.total() < ENOUGH * stated:
        return []
    common = [unit for unit, _ in seen.most_common(4)]
    is_unit = [unit for unit in common if not unit or unit in lore().units or _is_new_unit(unit, seen)]
    return sorted(is_unit, key=lambda unit: (not unit, unit not in usual.units))


def _is_new_unit(unit: str, seen: Counter[str]) -> bool:
    """Whatever short word follows most of a column's figures."""
    return bool(re.fullmatch(r"[^\W\d]{1,4}(/\w{1,5})?", unit)) and seen[unit] > 0.6 * seen.total()


def _unit_named(spelling: str, usual: Usual) -> str:
    if spelling.lower() in map(str.lower, (*usual.spoken, *lore().words.counters)) and usual.units:
        return spelling if spelling in usual.units else next(iter(usual.units))
    names = unit_names(spelling) if spelling else []
    return next((name for name in names if name in usual.units), names[0] if names else spelling)


def _usual_unit(usual: Usual, middle: float) -> str | None:
    return next((unit for unit, span in usual.units.items() if span and span[0] <= middle <= span[1]), None)


def _spoken(unit: str, usual: Usual) -> dict[str, float]:
    known = lore().units.get(unit, Unit())
    own = usual.spoken if unit == next(iter(usual.units), None) else {}
    return dict.fromkeys(filter(None, (unit, *known.spellings)), 1.0) | known.others | own


def _in_unit(attribute: Attribute, unit: str, usual: Usual) -> Attribute:
    everyday = units.conversions(unit, {})
    extra = {name: size for name, size in _spoken(unit, usual).items() if name.lower() not in everyday}
    return attribute.model_copy(update={"type": "number", "unit": unit, "units": extra, "pick": usual.pick})


def _bounds(values: list[float]) -> dict[str, float]:
    """Wide enough for next year's goods, and narrow enough to catch a slip of the unit."""
    low, high = values[len(values) // 10], values[-1 - len(values) // 10]
    if values[0] < 0:
        return {}
    most = max((value for value in values if value <= 30 * high), default=0) or values[-1]
    least = min(value for value in values if value >= low / 30 or not value)
    return {"min": _round(least / 4, math.floor), "max": _round(most * 4, math.ceil) or 1}


def _round(value: float, towards: Callable[[float], int]) -> float:
    step: float = 10 ** math.floor(math.log10(value)) if value else 1
    return round(towards(value / step) * step, 6)


def _speak_of(drafted: Drafted, values: list[float]) -> None:
    usual, unit = drafted.sense.usual, drafted.attribute.unit
    # English words are for cells. Shoppers type symbols and Chinese.
    spoken = {
        name: size
        for name, size in _spoken(unit, usual).items()
        if name == unit or not (name.isascii() and name.isalpha() and len(name) > 3)
    }
    shown = []
    if unit and not unit.isascii() and median(values) >= 20_000:
        spoken, shown = spoken | {f"万{unit}": 10_000}, [f"万{unit}", unit]
    by_better = {"more": "at_least", "less": "at_most", None: "about"}
    is_count = len(set(values)) <= min(6, len(values) / 3)
    figure = usual.figure or ("exactly" if is_count and not usual.better else by_better[usual.better])
    drafted.spoken_of(units=spoken, shown=shown, figure=figure, tolerance=usual.tolerance, high=0.6, low=0.4)
