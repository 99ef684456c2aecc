"""From a product's name to its brand, and to the model that its variants share."""

import re
from collections import Counter, defaultdict

from daogou.catalog.importing.cells import plain
from daogou.catalog.importing.values import rewriter
from daogou.catalog.info import InfoTable, compiled
from daogou.catalog.product import BRAND


class Namer:
    def __init__(self, info: InfoTable) -> None:
        self._rules = info.names
        self._rewrite = rewriter(info.names.rewrite)
        self._variants = [compiled(pattern) for pattern in info.names.variants]
        values = info.attributes[BRAND].values if BRAND in info.attributes else {}
        self._brands = {
            plain(spelling).casefold(): brand
            for brand, others in values.items()
            for spelling in (brand, *others)
        }
        spellings = "|".join(map(re.escape, sorted(self._brands, key=len, reverse=True))) or "(?!)"
        # A Latin brand does not run on into a lower-case word.
        self._leading = re.compile(rf"[ /]*\(?((?i:{spellings}))(?:(?<![A-Za-z])|(?![a-z]))\)?")

    def brand(self, name: str, listed: str | None) -> str | None:
        """The listed brand, unless it is missing or the name gives one of its sub-brands."""
        brand = listed
        for named in self._leading_brands(plain(name))[0]:
            if brand is None or self._rules.parents.get(named) == brand:
                brand = named
        return brand

    def model(self, name: str, brand: str | None, fallback: str = "") -> str:
        """The brand in one spelling, then the name without what tells variants apart."""
        text = plain(name)
        # A name that is only a brand may have its model in brackets, or in another column.
        for candidate in (text, re.sub(r"[()]", " ", text), plain(fallback)):
            rest = self._without_variants(self._without_brand(candidate, brand))
            if rest:
                # A slogan in brackets may have stood before the brand.
                return self._branded(self._without_brand(rest, brand).strip() or rest, brand)
        return " ".join(text.split())

    def _leading_brands(self, text: str) -> tuple[list[str], str]:
        brands = []
        while match := self._leading.match(text):
            brands.append(self._brands.get(match[1].casefold(), match[1]))
            text = text[match.end() :]
        return brands, text

    def _without_brand(self, text: str, brand: str | None) -> str:
        named, rest = self._leading_brands(text)
        return rest if brand in named else text

    def _without_variants(self, text: str) -> str:
        text = self._rewrite(text)
        for pattern in self._variants:
            text = pattern.sub(" ", text)
        return " ".join(text.split()).strip(" /,-")

    def _branded(self, rest: str, brand: str | None) -> str:
        prefix = self._rules.prefixes.get(brand, brand) if brand else ""
        if not brand or brand.casefold() in rest.casefold():
            return rest
        return f"{prefix} {rest}" if prefix[-1:].isascii() and prefix else prefix + rest


def one_spelling(models: list[str]) -> list[str]:
    """Models that differ only in case and spacing, each in its most frequent spelling."""
    spellings: defaultdict[str, list[str]] = defaultdict(list)
    for model, _ in Counter(models).most_common():
        # The space between two numbers is all that tells "A1 5G" from "A15G".
        spellings[re.sub(r"(?<!\d) | (?!\d)", "", model.casefold())].append(model)
    chosen = {model: group[0] for group in spellings.values() for model in group}
    return [chosen[model] for model in models]
