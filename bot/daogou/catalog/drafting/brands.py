"""The brands of a catalogue, from their own column or from the products' names."""

import re
from collections import Counter, defaultdict

from daogou.catalog.drafting.goods import Sense
from daogou.catalog.drafting.lore import Category, lore
from daogou.catalog.drafting.rows import Drafted
from daogou.catalog.drafting.survey import Surveyed
from daogou.catalog.info import Attribute, Clue
from daogou.catalog.product import BRAND
from daogou.catalog.semantics import Concept
from daogou.text.normalise import fold

_TWO_NAMES = re.compile(r"([^()/]+?) ?[(/] ?([^()/]+)\)?")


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
