"""Which category a catalogue is of, and so what its goods are called and its headers mean."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

from daogou.catalog.drafting.lore import Category, Usual, lore
from daogou.catalog.drafting.survey import Survey, Surveyed, unit_names
from daogou.catalog.importing.headers import header_key
from daogou.catalog.product import PRICE
from daogou.text.segment import cut, is_word

ANY_GOODS = "商品"
# The evidence that settles a category: one of its own headers counts 1.
_SURE = 2
_MEASURE = re.compile(r"[\d.,]+ ?(\D+)")


@dataclass(frozen=True)
class Sense:
    """What the lore makes of a header."""

    key: str
    usual: Usual
    # False where only a part of the header is known, as in "rated" plus a known word.
    exact: bool


UNKNOWN = Sense("", Usual(), False)


def guess_category(survey: Survey, file_name: str, noun: str | None) -> Category:
    """The user's `noun` settles it. A category that the lore lacks has only a noun."""
    categories = list(lore().categories.values())
    if noun and (named := [each for each in categories if noun in each.nouns]):
        categories = named
    elif mixed := _common_ground(survey):
        categories = [mixed]
    else:
        categories = [each for each in categories if _evidence(each, survey, file_name) >= _SURE]
    best = max(categories, key=lambda each: _evidence(each, survey, file_name), default=None)
    if best is None:
        noun = noun or _frequent_noun(survey, file_name)
        head = cut(noun)[-1][0]
        return Category(nouns=(noun, head) if 1 < len(head) < len(noun) else (noun,))
    nouns = (noun, *best.nouns) if noun in best.nouns else (noun,) if noun else best.nouns
    return best.model_copy(update={"nouns": tuple(dict.fromkeys(nouns))})


def kinds_in(column: Surveyed) -> dict[str, Category]:
    """The categories that a column's cells name, by noun, if there are several and they fill it."""
    found = {
        category.nouns[0]: (share, category)
        for category in lore().categories.values()
        if len(category.nouns[0]) > 1 and (share := _mentions(column, category.nouns[:1] + category.cues)) > 0
    }
    shares = [share for share, _ in found.values()]
    is_mixed = len(shares) > 1 and sum(shares) > 0.6 and max(shares) < 0.75
    return {noun: category for noun, (_, category) in found.items()} if is_mixed else {}


def sense_of(column: Surveyed, category: Category) -> Sense:
    name = header_key(column.subject) or column.name
    near = [*category.columns.items(), *lore().columns.items()]
    for key, usual in near:
        if name in usual.header_keys(key):
            return _by_unit(column, Sense(key, usual, True), category)
    for key, usual in near:
        if name in usual.words:
            return Sense(key, usual, True)
    far = [entry for other in lore().categories.values() for entry in other.columns.items()]
    for key, usual in far:
        if name == header_key(usual.label):
            return Sense(key, usual, True)
    # The head of a compound mostly comes last, in Chinese as in English.
    for part in _parts(english_words(column.stem) if name.isascii() else list(name)):
        for key, usual in near:
            if part in (*usual.header_keys(key), *usual.words):
                return Sense(key, usual, False)
    return UNKNOWN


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


def _by_unit(column: Surveyed, sense: Sense, category: Category) -> Sense:
    """The cells' unit outranks the header: a "mileage" in km/L is no distance."""
    measure = _MEASURE.fullmatch(column.cells.most_common(1)[0][0])
    units = set(unit_names(measure[1])) if measure else set()
    if sense.key not in category.columns or units & {*sense.usual.units}:
        return sense
    fitting = [Sense(key, usual, True) for key, usual in category.columns.items() if units & {*usual.units}]
    return fitting[0] if len(fitting) == 1 and column.share(_MEASURE.fullmatch) > 0.9 else sense


def english_words(header: str) -> list[str]:
    return re.findall(r"[a-z\d]+", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", header).lower())


def _parts(pieces: list[str]) -> Iterator[str]:
    ends = ("".join(pieces[at:]) for at in range(1, len(pieces)))
    starts = ("".join(pieces[:at]) for at in range(len(pieces) - 1, 0, -1))
    return (part for part in chain(ends, starts) if len(part) > 1)


def _mentions(column: Surveyed, words: tuple[str, ...]) -> float:
    pattern = _any_of(words)
    common = column.cells.most_common(300)
    return sum(count for cell, count in common if pattern.search(cell)) / sum(count for _, count in common)


def _any_of(words: tuple[str, ...]) -> re.Pattern[str]:
    each = (rf"(?<![a-z]){re.escape(word)}(?![a-z])" if word.isascii() else word for word in words)
    return re.compile("|".join(each), re.IGNORECASE)


def _evidence(category: Category, survey: Survey, file_name: str) -> float:
    own = {header for key, usual in category.columns.items() for header in usual.header_keys(key)}
    general = {header for key, usual in lore().columns.items() for header in usual.header_keys(key)}
    headers = sum(column.name in own - general for column in survey.columns)
    # A noun of one character is part of too many other words to count for much.
    cues = (*(noun for noun in category.nouns if len(noun) > 1), *category.cues)
    in_cells = max((_mentions(column, cues) for column in survey.columns), default=0)
    in_ends = max(_mentions(each, tuple(f"{noun}$" for noun in category.nouns)) for each in survey.columns)
    brands = tuple(spelling for every in category.brand_spellings for spelling in every)
    by_brand = max(_mentions(column, brands) for column in survey.columns) if brands else 0
    return headers + 3 * in_cells + in_ends + 1.5 * by_brand + 3 * bool(_any_of(cues).search(file_name))


def _common_ground(survey: Survey) -> Category | None:
    """For a shop of several categories: the broadest one that has their brands, with all their columns."""
    kinds = max(map(kinds_in, survey.columns), key=len, default={})
    brands = Counter(category.brands for category in kinds.values())
    if not kinds:
        return None
    broad = [each for each in lore().categories.values() if each.brands == brands.most_common(1)[0][0]]
    nouns = next((each.nouns for each in broad if each.broad), (ANY_GOODS,))
    every_brand = tuple(dict.fromkeys(brand for each in brands for brand in each))
    return Category(nouns=nouns, brands=every_brand)


def _frequent_noun(survey: Survey, file_name: str) -> str:
    """The noun that ends most names, or else the one in the file's name."""
    for column in sorted(survey.columns, key=lambda each: -each.variety)[:2]:
        names = [*column.cells][:300]
        ends = Counter(
            end
            for name in names
            for end in {run[-size:] for run in re.findall(r"[\u4e00-\u9fff]{2,}", name) for size in (2, 3, 4)}
        )
        common = [end for end, count in ends.items() if count > 0.6 * len(names) and _is_noun(end)]
        if common and len(names) > 2:
            return str(max(common, key=len))
    stem = re.sub(lore().words.file_words, "", file_name)
    return stem if 1 < len(stem) < 6 and not re.search(r"[^\u4e00-\u9fff]", stem) else ANY_GOODS


def _is_noun(text: str) -> bool:
    words = cut(text)
    return words[-1][1].startswith("n") and (is_word(text) or (is_word(words[0][0]) and len(words[0][0]) > 1))
