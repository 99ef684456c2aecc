"""A columnar copy of the catalogue, searched in memory."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from functools import lru_cache

import numpy as np

from daogou.catalog.columns import Mask, NumberColumn, Numbers, Rows, TextColumn
from daogou.catalog.constraint import Constraint
from daogou.catalog.pack import Pack
from daogou.catalog.product import PRICE, RELEASED, Product

# A condition on the model's name, as when a shopper asks for one product line.
MODEL = "model"


class Index:
    """Products on sale come first, by model and then price; a row is a place in `products`."""

    def __init__(self, pack: Pack, products: Sequence[Product], today: date) -> None:
        self.pack = pack
        self._today = today.isoformat()
        self.products = sorted(products, key=self._shelf_order)
        self.on_sale_count = sum(map(self._sells, self.products))
        self._rows = {product.id: row for row, product in enumerate(self.products)}
        self._by_id: dict[str | None, Product] = {product.id: product for product in self.products}
        self.variants: dict[str, list[Product]] = {}
        for product in self.products:
            self.variants.setdefault(product.model, []).append(product)
        present = set().union(*(product.attributes for product in self.products))
        self.own_keys = sorted(present - pack.info.attributes.keys())

        self._types = {MODEL: "text"} | {key: each.type for key, each in pack.info.attributes.items()}
        self._numbers: dict[str, NumberColumn] = {}
        self._texts = {MODEL: TextColumn([product.model for product in self.products])}
        for key, attribute in pack.info.attributes.items():
            cells = [product.attributes.get(key) for product in self.products]
            if attribute.type in ("number", "flag"):
                self._numbers[key] = NumberColumn(cells)
            else:
                self._texts[key] = TextColumn(cells)
        self.ages = self._ages()
        self._models = self._texts[MODEL].codes[: self.on_sale_count]
        self.meets = lru_cache(maxsize=256)(self._meets)
        self.share = lru_cache(maxsize=1024)(self._share)
        self._matching = lru_cache(maxsize=128)(self._cheapest_of_each_model)
        self.sorted_values = lru_cache(maxsize=None)(self._sorted_values)

    def get(self, product_id: str | None) -> Product | None:
        return self._by_id.get(product_id)

    def get_all(self, ids: Iterable[str]) -> list[Product]:
        """Those of the products that the catalogue still has."""
        return [*filter(None, map(self._by_id.get, ids))]

    def row(self, product: Product) -> int:
        return self._rows[product.id]

    def on_sale(self, product: Product) -> bool:
        return self._rows[product.id] < self.on_sale_count

    def is_upcoming(self, product: Product) -> bool:
        return str(product.attributes.get(RELEASED, "")) > self._today

    def numbers(self, key: str) -> Numbers:
        return self._numbers[key].values

    def texts(self, key: str) -> TextColumn:
        return self._texts[key]

    def label(self, key: str) -> str:
        return "系列" if key == MODEL else self.pack.label(key)

    def type_of(self, key: str) -> str | None:
        """An attribute's type; None for an aspect, a policy or a column of the shop's own."""
        return self._types.get(key)

    def mask(self, constraints: Mapping[str, Constraint]) -> Mask:
        """Which of the products on sale meet the constraints."""
        mask = np.ones(self.on_sale_count, dtype=np.bool_)
        for key, constraint in constraints.items():
            mask &= self.meets(key, constraint)[: self.on_sale_count]
        return mask

    def _share(self, key: str, constraint: Constraint) -> float:
        return np.count_nonzero(self.mask({key: constraint})) / max(self.on_sale_count, 1)

    def matching(self, constraints: Mapping[str, Constraint]) -> Rows:
        """The cheapest variant on sale that meets the constraints, of each model that has one."""
        return self._matching(frozenset(constraints.items()))

    def without_models(self, rows: Rows, products: Iterable[Product]) -> Rows:
        codes = self._texts[MODEL]
        excluded = np.zeros(len(codes.distinct), dtype=np.bool_)
        excluded[[codes.codes[self.row(product)] for product in products]] = True
        return rows[~excluded[self._models[rows]]]

    def quantile(self, key: str, share: float, rows: Rows | None = None) -> float | None:
        """A value that some model has, with about `share` of the models below it."""
        values = self.sorted_values(key) if rows is None else _sorted_known(self.numbers(key)[rows])
        return float(values[round(share * (len(values) - 1))]) if len(values) else None

    def _ages(self) -> Numbers:
        """Years between each product's release and the newest on sale; NaN where unknown."""
        unknown = np.full(len(self.products), np.nan)
        years = self._texts[RELEASED].years() if self.type_of(RELEASED) == "date" else unknown
        known = _sorted_known(years[: self.on_sale_count])
        return known[-1] - years if len(known) else unknown

    def _meets(self, key: str, constraint: Constraint) -> Mask:
        column = self._numbers[key] if key in self._numbers else self._texts[key]
        return column.meets(constraint)

    def _cheapest_of_each_model(self, constraints: frozenset[tuple[str, Constraint]]) -> Rows:
        rows = self.mask(dict(constraints)).nonzero()[0]
        models = self._models[rows]
        first = np.ones(len(rows), dtype=np.bool_)
        first[1:] = models[1:] != models[:-1]
        return rows[first]

    def _sorted_values(self, key: str) -> Numbers:
        """A number's known values over everything on sale."""
        return _sorted_known(self.numbers(key)[: self.on_sale_count])

    def _sells(self, product: Product) -> bool:
        return PRICE in product.attributes and product.stock != 0 and not self.is_upcoming(product)

    def _shelf_order(self, product: Product) -> tuple[bool, str, float, str]:
        return not self._sells(product), product.model, number(product, PRICE) or np.inf, product.id


def number(product: Product, key: str) -> float | None:
    value = product.attributes.get(key)
    return value if isinstance(value, (int, float)) else None


def _sorted_known(values: Numbers) -> Numbers:
    return np.sort(values[~np.isnan(values)])
