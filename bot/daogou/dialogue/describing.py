"""Catalogue values and conditions, in words."""

import math
from functools import lru_cache

from daogou.catalog.columns import texts_of
from daogou.catalog.constraint import Constraint, tidy
from daogou.catalog.index import MODEL, Index, number
from daogou.catalog.product import BRAND, PRICE, RELEASED, Product
from daogou.dialogue.wording import say

_MOST_NAMED = 6


class Describer:
    def __init__(self, index: Index) -> None:
        self._index = index
        self._pack = index.pack
        self.figure = lru_cache(maxsize=4096)(self._figure)
        self.condition = lru_cache(maxsize=1024)(self._condition)
        self._specs = lru_cache(maxsize=8192)(self._spec)
        self._variants = lru_cache(maxsize=2048)(self._variant)

    def value(self, product: Product, key: str) -> str | None:
        value = product.attributes.get(key)
        if value is None:
            return None
        if isinstance(value, bool):
            return self.flag(key, present=value)
        if isinstance(value, (int, float)):
            return self.figure(key, value)
        if self._index.type_of(key) == "date":
            return "".join(
                f"{int(part)}{unit}" for part, unit in zip(str(value).split("-"), "年月日", strict=False)
            )
        return "、".join(texts_of(value))

    def spec(self, product: Product, key: str) -> str | None:
        """A value with its attribute's name."""
        return self._specs(self._index.row(product), key)

    def _spec(self, row: int, key: str) -> str | None:
        product = self._index.products[row]
        value = self.value(product, key)
        if value is None or isinstance(raw := product.attributes[key], bool):
            return value
        several = isinstance(raw, list) and len(raw) > 1
        template = "number_spec" if isinstance(raw, int | float) else "list_spec" if several else "text_spec"
        return say(template, label=self._index.label(key), value=value)

    def flag(self, key: str, *, present: bool) -> str:
        if says := self._pack.concept(key).says:
            return says[not present]
        return say("supports" if present else "lacks", label=self._index.label(key))

    def variant(self, product: Product) -> str:
        """What tells a product from the other variants of its model."""
        return self._variants(self._index.row(product))

    def _variant(self, row: int) -> str:
        product = self._index.products[row]
        domain, variants = self._pack.domain, self._index.variants[product.model]
        if figures := "+".join(filter(None, (self.value(product, key) for key in domain.pair or ()))):
            return figures
        if len(variants) == 1:
            return ""
        # A name may lack the brand that its model starts with.
        for model in (
            product.model,
            product.model.removeprefix(str(product.attributes.get(BRAND, ""))).strip(),
        ):
            if product.name.startswith(model) and (rest := product.name.removeprefix(model).strip(" ()（）")):
                return rest
        differing = [
            value
            for key in dict.fromkeys([RELEASED, *domain.options, *domain.highlights])
            if key != PRICE
            and any(other.attributes.get(key) != product.attributes.get(key) for other in variants)
            if (value := self.value(product, key))
        ]
        return "，".join(differing[:2])

    def title(self, product: Product) -> str:
        variant = self.variant(product)
        return f"{product.model}（{variant}）" if variant else product.model

    def price(self, product: Product) -> str:
        price = number(product, PRICE)
        return say("no_price") if price is None else self.figure(PRICE, price)

    def _figure(self, key: str, value: float) -> str:
        concept, attribute = self._pack.concept(key), self._pack.info.attributes.get(key)
        for unit in concept.shown:
            if value >= concept.units[unit] or unit == concept.shown[-1]:
                return f"{tidy(value / concept.units[unit])}{unit}"
        return f"{tidy(value)}{attribute.unit if attribute else ''}"

    def _wanted(self, key: str, values: tuple[str, ...]) -> str:
        wanted = (
            "或".join(values)
            if len(values) <= _MOST_NAMED
            else say("and_others", first=values[0], count=len(values))
        )
        if not values or key == BRAND:
            return wanted
        if self._index.type_of(key) == "date" and len(values) > 2:
            return say("between", label=self._index.label(key), low=min(values), high=max(values))
        if key == MODEL:
            return say("line", name=wanted.title())
        wish = self._pack.concept(key).wish
        return (
            wish.replace("{value}", wanted)
            if wish
            else say("named", label=self._index.label(key), value=wanted)
        )

    def _condition(self, key: str, constraint: Constraint) -> str:
        label = self._index.label(key)
        if constraint.flag is not None:
            opposites = self._pack.concept(key).opposites
            return label if constraint.flag else (opposites[0] if opposites else say("without", values=label))
        if constraint.any_of or constraint.none_of:
            refused = say("without", values="、".join(constraint.none_of)) if constraint.none_of else ""
            return "，".join(filter(None, [self._wanted(key, constraint.any_of), refused]))
        low, high = (
            None if end is None else self.figure(key, end) for end in (constraint.min, constraint.max)
        )
        if low and high:
            unit = high.lstrip("0123456789.")
            low = low if low == high or low.lstrip("0123456789.") != unit else low.removesuffix(unit)
            return (
                say("number_spec", label=label, value=low)
                if low == high
                else say("between", label=label, low=low, high=high)
            )
        return say("at_least", label=label, low=low) if low else say("at_most", label=label, high=high)


def round_price(price: float, *, up: bool) -> float:
    """A bound as a shopper would say it, to two figures: 2499 as 2500."""
    step = 10 ** max(len(str(int(price))) - 2, 0)
    return float((math.ceil if up else math.floor)(price / step) * step)
