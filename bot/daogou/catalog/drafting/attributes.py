"""The type of each column, and the rules that read it."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, count

from daogou.catalog.drafting.figures import ENOUGH, draft_figures
from daogou.catalog.drafting.goods import UNKNOWN, Sense, english_words, kinds_in, sense_of
from daogou.catalog.drafting.lore import Category, Usual, lore
from daogou.catalog.drafting.prices import foreign_currency
from daogou.catalog.drafting.rows import Drafted
from daogou.catalog.drafting.survey import Surveyed
from daogou.catalog.importing.cells import Found, yes_or_no
from daogou.catalog.importing.dates import DateReader
from daogou.catalog.importing.headers import IGNORE, KEEP, ROLE_HEADERS, header_key
from daogou.catalog.importing.values import rewriter
from daogou.catalog.info import Attribute, Clue, compiled
from daogou.catalog.pack import POLICIES
from daogou.catalog.product import BRAND, PRICE, RELEASED
from daogou.catalog.semantics import Concept
from daogou.text.segment import cut

_SEPARATOR = re.compile(r" ?[,、;|/\n] ?(?![^()]*\))")
_SIZE_RANGE = re.compile(r"(\d{2})[^\d]? ?[-~至到] ?(\d{2})[^\d]?")
# Longer cells are prose, which is kept as it stands.
_LONGEST_VALUE = 30
_MOST_FEATURES = 20
# A second price, maker or date can be asked about, and is never brought up.
_SECOND = Sense("", Usual(interest=0), False)


class Namespace:
    """Hands out keys and labels. The importer takes both for headers, so neither may be another column's."""

    def __init__(self, columns: list[Surveyed]) -> None:
        fixed = [PRICE, BRAND, RELEASED, IGNORE, KEEP, *ROLE_HEADERS, *POLICIES, *lore().aspects]
        self._keys = set(fixed)
        self._owners: dict[str, object] = {
            header_key(name): None
            for key in (PRICE, BRAND, RELEASED)
            for name in (key, lore().columns[key].label)
        }
        self._owners |= {header_key(column.header): column for column in columns}

    def label(self, owner: object, *choices: str) -> str:
        """The first choice that is free, or else the last with a number."""
        every = chain(filter(header_key, choices), (f"{choices[-1]}{number}" for number in count(2)))
        return next(each for each in every if self._owners.setdefault(header_key(each), owner) is owner)

    def key(self, owner: object, *choices: str) -> str:
        free = [choice for choice in choices if choice not in self._keys]
        key = self.label(owner, *free, f"{choices[0]}_spec")
        self._keys.add(key)
        return key


def draft_column(column: Surveyed, category: Category, names: Namespace) -> list[Drafted]:
    """The column's attribute, and any that can be read out of it. Prose gets none."""
    sense = sense_of(column, category)
    if sense.key in (PRICE, BRAND, RELEASED):
        if sense.key == PRICE and foreign_currency(column):
            return []
        sense = _SECOND
    flag_cells = lore().words.flag_cells | _echoes(column)
    is_count = bool(sense.usual.units or column.unit)
    is_flag = not is_count and column.share(lambda cell: _is_answer(rewriter(flag_cells)(cell))) > 0.85
    label = names.label(column, *_labels(column, sense, is_flag=is_flag), column.header)
    keys = [
        "_".join(english_words(text)) if text.isascii() else text for text in (column.stem, column.header)
    ]
    rewrite = _used(sense.usual.rewrite, column)
    attribute = Attribute(label=label, type="text", headers=[column.header], rewrite=rewrite)
    drafted = Drafted(names.key(column, *keys), attribute, Concept(), sense, column)
    may_be_figures = column.unit or not (sense.usual.kind and sense.exact)
    if is_flag:
        drafted.read_with(type="flag", rewrite=_used(flag_cells, column))
    elif sense.usual.kind == "sizes":
        _draft_sizes(drafted, column)
    elif _is_date(column):
        drafted.read_with(type="date")
    elif not (may_be_figures and draft_figures(drafted, column)) and not _draft_values(drafted, column):
        return []
    return [drafted, *(_features(drafted, column, names) if sense.usual.kind == "features" else [])]


def draft_released(column: Surveyed) -> Drafted | None:
    rewrite = _used({r"^(\d{4}) ?年?款$": r"\1"}, column)
    read = DateReader(column.header, [], "ymd")
    dated = column.share(lambda cell: isinstance(read(rewriter(rewrite)(cell)), Found))
    if dated < 0.5 and not _is_date(column):
        return None
    usual = lore().columns[RELEASED]
    attribute = Attribute(label=usual.label, type="date", headers=[column.header], rewrite=rewrite)
    return Drafted(RELEASED, attribute, Concept(better="more"), Sense(RELEASED, usual, True), column)


def draft_kind(name: Surveyed, names: Namespace) -> Drafted | None:
    """In a shop of several categories with no column for them, the names tell which is which."""
    kinds = kinds_in(name)
    if not kinds:
        return None
    usual, owner = lore().columns["category"], object()
    values = {noun: [*each.nouns[1:], *each.cues] for noun, each in kinds.items()}
    label = names.label(owner, usual.label)
    attribute = Attribute(
        label=label, type="text", values=values, closed=True, clues=[Clue(columns=["name"])]
    )
    return Drafted(names.key(owner, label), attribute, Concept(), Sense("category", usual, True))


def _echoes(column: Surveyed) -> dict[str, str]:
    """Under 是否自营, a cell may say 自营 for yes."""
    word = re.escape(column.subject)
    return {f"^{word}$": "是", f"^[非不无]{word}$": "否"} if word and column.subject != column.stem else {}


def _is_answer(cell: str) -> bool:
    return yes_or_no(cell) is not None or cell.startswith(("支持", "不支持"))


def _used(rewrites: dict[str, str], column: Surveyed) -> dict[str, str]:
    return {pattern: to for pattern, to in rewrites.items() if column.share(compiled(pattern).search)}


def _labels(column: Surveyed, sense: Sense, *, is_flag: bool) -> Iterator[str]:
    stem = column.subject if is_flag else column.stem
    if len(stem) == 1 and sense.exact:
        yield sense.usual.label
    if stem.isascii():
        if sense.exact:
            yield sense.usual.label
        words = [lore().words.english.get(word) for word in english_words(stem)]
        if all(words):
            yield "".join(filter(None, words))
        yield sense.usual.label
    yield stem.replace("_", " ")


def _is_date(column: Surveyed) -> bool:
    return column.share(re.compile(r"(19|20)\d\d[-/年]\d|\d\d?[-/.]\d\d?[-/.](19|20)\d\d").match) > ENOUGH


def _items(column: Surveyed) -> Counter[str]:
    items: Counter[str] = Counter()
    for cell, times in column.cells.items():
        items.update(dict.fromkeys(filter(None, _SEPARATOR.split(cell)), times))
    return items


def _draft_values(drafted: Drafted, column: Surveyed) -> bool:
    """Make it a text or a list, unless it is prose."""
    kind, items = drafted.sense.usual.kind, _items(column)
    parted = column.share(_SEPARATOR.search)
    is_list = parted > 0 and (
        kind in ("list", "features") or (parted > 0.2 and len(items) < 0.6 * items.total())
    )
    values = items if is_list else column.cells
    if sum(times for value, times in values.items() if len(value) > _LONGEST_VALUE) > 0.3 * values.total():
        return False
    chinese = {word: value for value, words in lore().words.values.items() for word in words}
    spellings: dict[str, list[str]] = {}
    for value in values:
        if header_key(value) in chinese:
            spellings.setdefault(chinese[header_key(value)], []).append(value)
    drafted.read_with(type="list" if is_list else "text", values=spellings)
    return True


def _draft_sizes(drafted: Drafted, column: Surveyed) -> None:
    ranges = {cell: match for cell in column.cells if (match := _SIZE_RANGE.fullmatch(cell))}
    rewrite = {
        f"^{re.escape(cell)}$": ",".join(map(str, range(int(match[1]), int(match[2]) + 1)))
        for cell, match in sorted(ranges.items())
    }
    rewrite |= {r"(?<=[\dlms])[码号]": "", r"(?<=[\dlms]) (?=[\dxlms])": ","}
    has_letters = column.share(re.compile("[lms]", re.IGNORECASE).search)
    lettered = {size: list(letters) for size, letters in lore().words.letter_sizes.items() if has_letters}
    drafted.read_with(type="list", rewrite=rewrite, values=lettered)


def _features(drafted: Drafted, column: Surveyed, names: Namespace) -> Iterator[Drafted]:
    """Two values of one list mean either, so what a shopper may want together is a flag of its own."""
    for item, times in _items(column).most_common(_MOST_FEATURES):
        is_name = 1 < len(item) < 9 and item not in lore().words.vague and not item[0].isdigit()
        if is_name and 1 < times < column.cells.total() and names.label(item, item) == item:
            clue = Clue(columns=[drafted.key], find=re.escape(item), complete=True)
            attribute = Attribute(label=item, type="flag", clues=[clue])
            yield Drafted(names.key(item, item), attribute, Concept(), UNKNOWN)


def flag_wording(label: str) -> tuple[str, str] | None:
    """A thing is had, and an ability is supported, which is the guide's usual word."""
    return (f"有{label}", f"没有{label}") if cut(label)[-1][1].startswith("n") else None
