"""The words by which shoppers name each attribute and its values. A word gets one meaning, the first."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence

from daogou.catalog.columns import texts_of
from daogou.catalog.drafting.attributes import flag_wording
from daogou.catalog.drafting.brands import brands_within
from daogou.catalog.drafting.lore import Category, lore
from daogou.catalog.drafting.rows import Drafted
from daogou.catalog.drafting.words import (
    as_written,
    is_grammar,
    is_judgement,
    is_stray,
    kin,
    parts_of,
    sides,
    synonyms_of,
)
from daogou.catalog.product import BRAND, PRICE, RELEASED, Product
from daogou.catalog.semantics import Group
from daogou.text.normalise import fold
from daogou.text.segment import EVERYDAY, cut, frequency

_LONGEST_WORD = 16
_FEW_VALUES, _MOST_VALUES, _MOST_YEARS = 40, 150, 12
_FIGURE = re.compile(r"[\d.]+ ?(\D*)")


class Lexicon:
    def __init__(self, rows: list[Drafted], products: Sequence[Product], category: Category) -> None:
        """`rows` come with the most important first, and are filled in."""
        self._rows, self._category, self._products = rows, category, len(products)
        self._values = {
            row.key: Counter(text for each in products for text in texts_of(each.attributes.get(row.key)))
            for row in rows
            if row.attribute.type in ("text", "list", "date")
        }
        self._units = {fold(unit) for row in rows for unit in row.concept.units}
        self._labels = {fold(row.attribute.label) for row in rows}
        self._taken = {fold(category.nouns[0]), *self._labels, *lore().words.vague}

    def fill(self) -> None:
        valued = [row for row in self._rows if row.attribute.type in ("text", "list") and row.key != BRAND]
        self._brands()
        for row in self._rows:
            self._usual_words(row)
        for row in valued:
            self._whole_values(row)
        self._brand_groups()
        for row in valued:
            self._synonyms(row)
        # A noun for the goods may name a kind of them, but is never a mere part of a value.
        self._taken |= set(self._category.nouns)
        for row in valued:
            self._parts_of_values(row)
        for row in self._rows:
            self._parts_of_label(row)
            if row.key != PRICE and not (unit := row.attribute.unit).isascii():
                row.spoken_of(asks=[*row.concept.asks, *self._claim([f"几{unit}", f"多少{unit}"])])
            if row.key == RELEASED:
                self._years(row)

    def is_free(self, word: str) -> bool:
        return fold(word) not in self._taken and fold(word) not in lore().reserved

    def everyday(self) -> list[str]:
        spoken: set[str] = set()
        for concept in (row.concept for row in self._rows if row.key != BRAND):
            spoken.update(concept.words, concept.more, concept.less, concept.values)
            spoken.update(word for group in concept.groups for word in group.words)
        return sorted(word for word in spoken if frequency(word) >= EVERYDAY)

    def _claim(self, words: Iterable[str]) -> list[str]:
        claimed = []
        for word in words:
            if self.is_free(word):
                self._taken.add(fold(word))
                claimed.append(word)
        return claimed

    def _brands(self) -> None:
        """A known brand may stand inside a maker's name, or be one that the shop does not stock."""
        row = next((row for row in self._rows if row.key == BRAND), None)
        if row is None:
            return
        stocked = {fold(each) for brand, others in row.attribute.values.items() for each in (brand, *others)}
        self._taken |= stocked
        spoken = stocked | {fold(word) for words, _ in sides(self._category.brand_groups) for word in words}
        others = [every for every in self._category.brand_spellings if spoken.isdisjoint(map(fold, every))]
        values = {every[0]: self._claim(every[1:]) for every in others if self._claim(every[:1])}
        row.spoken_of(values=values)

    def _brand_groups(self) -> None:
        """Words for several brands at once, such as those of one country, unless a column says it."""
        row = next((row for row in self._rows if row.key == BRAND), None)
        if row is None or any(each.sense.key == "origin" for each in self._rows):
            return
        stocked = {brand: " ".join((brand, *others)) for brand, others in row.attribute.values.items()}
        # A joint venture goes by the brand that it sells.
        stocked |= brands_within(row, self._category)
        for words, members in sides(self._category.brand_groups):
            found = [brand for brand, spelt in stocked.items() if any(each in spelt for each in members)]
            self._add(row, words, found or [word for word in words if word in members] or members)

    def _usual_words(self, row: Drafted) -> None:
        usual = row.sense.usual
        if row.key in (PRICE, BRAND, RELEASED):
            return
        rivals = [other for other in self._rows if other.sense.key == row.sense.key]
        leads = row is next((other for other in rivals if other.sense.exact), rivals[0])
        # A label alone would yield to the same word in the grammar, among the nouns or in an aspect.
        if len(row.attribute.label) > 1:
            row.spoken_of(words=[row.attribute.label])
        if row.attribute.type == "number":
            row.spoken_of(better=usual.better)
        if row.attribute.type == "flag":
            says = usual.says if row.sense.exact else None
            row.spoken_of(says=says or flag_wording(row.attribute.label), better="more")
            if row.sense.exact:
                row.spoken_of(opposites=self._claim(usual.opposites))
            row.spoken_of(words=[*row.concept.words, *self._claim(synonyms_of(row.attribute.label))])
        if not leads or not row.sense.key or (row.attribute.type == "flag" and not row.sense.exact):
            return
        # Attributes may share a noun, for context to choose between them.
        nouns = [word for word in (usual.label, *usual.words) if fold(word) not in self._labels]
        if row.attribute.type != "flag" and usual.says:
            nouns = []
        self._taken |= set(map(fold, nouns))
        row.spoken_of(words=[*row.concept.words, *nouns], asks=self._claim(usual.asks))
        if row.attribute.type == "number":
            row.spoken_of(more=self._claim(usual.more), less=self._claim(usual.less))

    def _whole_values(self, row: Drafted) -> None:
        values = self._values[row.key]
        if row.sense.usual.kind == "sizes":
            units = [each for name in row.sense.usual.units for each in (name, *lore().units[name].spellings)]
            for size in sorted(values)[:_MOST_VALUES]:
                written = row.attribute.values.get(size, [size])
                words = [f"{each}{unit}" for each in written for unit in units]
                if size in row.attribute.values:
                    words += [size.partition("(")[0], *(row.attribute.label + each for each in written)]
                    words += [each for each in written if len(each) > 1]
                self._add(row, words, [size])
            return
        row.spoken_of(catalogue_values=True)
        # Among a great many, a value is no word that shoppers know; `catalogue_values` finds it all the same.
        for value in values if len(values) <= _FEW_VALUES else row.attribute.values:
            spelt = [value, *row.attribute.values.get(value, [])]
            self._add(row, [word for word in spelt if self._is_word(word)], [value, *kin(value, values)])

    def _synonyms(self, row: Drafted) -> None:
        values = self._values[row.key]
        held = "\n".join(values)
        lines = list(lore().words.synonyms)
        if row.sense.key == "colour":
            lines += [lore().words.hue_words.replace("*", hue) for hue in lore().words.hues]
        for words, parts in sides(lines):
            found = [match[0] for part in parts or words if (match := as_written(held, part))]
            # One character is a value of its own only where the column is about that.
            if any(len(part) > 1 for part in found) or (found and row.sense.usual.kind):
                # Replies quote these, and a whole value reads better than a piece of one.
                whole = [value for value in values if any(fold(part) in fold(value) for part in found)]
                is_shorter = len(whole) <= len(found) and all(len(value) < 8 for value in whole)
                self._add(row, words, whole if is_shorter else found)

    def _parts_of_values(self, row: Drafted) -> None:
        values = self._values[row.key]
        if row.sense.usual.kind == "sizes":
            return
        parts: Counter[str] = Counter()
        for value, count in values.most_common(2000):
            parts.update(dict.fromkeys(parts_of(value), count))
        for part, count in parts.most_common(_MOST_VALUES):
            in_label = any(fold(part) in label for label in self._labels)
            is_shared = count > 1 or len(values) <= _MOST_VALUES
            if self._is_word(part) and is_shared and not (in_label or is_grammar(part) or is_judgement(part)):
                self._add(row, [part], [part])

    def _parts_of_label(self, row: Drafted) -> None:
        if row.key in (PRICE, BRAND, RELEASED):
            return
        label = row.attribute.label
        words = [word for word, _ in cut(label)]
        spans = [(start, end) for start in range(len(words)) for end in range(start + 1, len(words) + 1)]
        parts = ["".join(words[start:end]) for start, end in spans if start == 0 or end == len(words)]
        if row.attribute.type == "flag":
            parts = [part for part in parts if label.endswith(part)]
        header = [row.column.stem] if row.column else []
        parts = [part for part in parts if part.isalnum() and frequency(part) < EVERYDAY]
        parts += [label.removesuffix(tail) for tail in lore().words.tails if label.endswith(tail)]
        telling = [part for part in (*parts, *header) if self._is_word(part) and not is_grammar(part)]
        alone = [part for part in telling if sum(fold(part) in each for each in self._labels) < 2]
        row.spoken_of(words=[*row.concept.words, *self._claim(alone)])

    def _years(self, row: Drafted) -> None:
        """Dates are text to the index, so a span of years is the list of them."""
        years = sorted({date[:4] for date in self._values[row.key]})
        for year in years[-_MOST_YEARS:]:
            spans = {
                "in": [year],
                "since": years[years.index(year) :],
                "until": years[: years.index(year) + 1],
            }
            for span, endings in lore().words.years.items():
                self._add(row, [short + end for short in (year, year[2:]) for end in endings], spans[span])

    def _is_word(self, text: str) -> bool:
        """A figure is left to the attribute that has its unit."""
        figure = _FIGURE.fullmatch(text)
        if not any(map(str.isalpha, text)) or (figure and fold(figure[1]) in self._units):
            return False
        return 1 < len(text) <= _LONGEST_WORD and fold(text) not in self._units and not is_stray(text)

    def _add(self, row: Drafted, words: Iterable[str], parts: list[str]) -> None:
        """Each word asks for the values that contain any of the parts."""
        values = self._values[row.key]
        matched = sum(n for value, n in values.items() if any(fold(part) in fold(value) for part in parts))
        if row.attribute.type == "text" and matched >= self._products:
            # A word for everything in the shop is best left to mean the goods.
            words = [word for word in words if word not in self._category.nouns]
        if not (claimed := self._claim(words)):
            return
        if len(parts) == 1 and (parts[0] in claimed or parts[0] in row.concept.values):
            aliases = [*row.concept.values.get(parts[0], []), *(word for word in claimed if word != parts[0])]
            row.spoken_of(values=row.concept.values | {parts[0]: aliases})
        else:
            row.spoken_of(groups=[*row.concept.groups, Group(words=claimed, any_of=parts)])
