"""What a file has no column for, but its products' names spell out."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from daogou.catalog.drafting.attributes import Namespace, draft_column
from daogou.catalog.drafting.goods import Sense
from daogou.catalog.drafting.lexicon import Lexicon
from daogou.catalog.drafting.lore import Category, Usual, lore
from daogou.catalog.drafting.rows import Drafted
from daogou.catalog.drafting.survey import Surveyed
from daogou.catalog.info import Attribute, Clue, compiled
from daogou.catalog.product import BRAND, Product
from daogou.catalog.semantics import Concept

# The share of names that must state a specification.
_STATED = 0.3
_LINE = re.compile(r" ?([a-z]{3,})(?: |$)")
_MOST_LINES = 500


def draft_from_names(
    name: Surveyed, rows: list[Drafted], category: Category, names: Namespace
) -> list[Drafted]:
    """`rows` are the attributes so far, which are not drafted again."""
    found = list(_specifications(name, {row.sense.key for row in rows}, category, names))
    return [*found, *_features(name, rows + found, names)]


def draft_series(products: Sequence[Product], lexicon: Lexicon) -> dict[str, list[str]]:
    """By brand, the English words that open its models and no other brand's. Shoppers say just these."""
    lines: Counter[tuple[str, str]] = Counter()
    for product in products:
        brand, model = str(product.attributes.get(BRAND, "")), product.model.lower()
        if brand and (line := _LINE.match(model.removeprefix(brand.lower()))):
            lines[brand, line[1]] += 1
    brands = Counter(word for _, word in lines)
    series: defaultdict[str, list[str]] = defaultdict(list)
    for (brand, word), _ in lines.most_common(_MOST_LINES):
        if brands[word] == 1 and lexicon.is_free(word):
            series[brand].append(word)
    return dict(series)


def _specifications(
    name: Surveyed, known: set[str], category: Category, names: Namespace
) -> Iterator[Drafted]:
    for key, usual in category.columns.items():
        if key in known or not usual.in_name:
            continue
        matches = map(compiled(usual.in_name).search, name.cells.elements())
        cells = Counter(match[0] for match in matches if match)
        if cells.total() < _STATED * name.cells.total():
            continue
        for row in draft_column(Surveyed(usual.label, usual.label, "", cells), category, names):
            row.read_with(headers=[], clues=[Clue(columns=["name"], find=usual.in_name)])
            row.doubt = "表里没有这一列，是从商品名称里读出来的"
            yield row


def _features(name: Surveyed, rows: list[Drafted], names: Namespace) -> Iterator[Drafted]:
    """A name that is silent about a feature leaves it unknown."""
    said = [text for row in rows for text in (row.attribute.label, *(row.column.cells if row.column else ()))]
    verbs = {word: verb for verb, words in lore().words.name_features.items() for word in words}
    for word, verb in verbs.items():
        find = f"(?<![非无不]){word}"
        if name.share(compiled(find).search) and not any(word in text for text in said):
            clues = [Clue(columns=["name"], find=find)]
            attribute = Attribute(label=names.label(word, word), type="flag", clues=clues)
            sense = Sense("", Usual(says=(verb + word, f"不{verb}{word}")), True)
            yield Drafted(names.key(word, word), attribute, Concept(), sense)
