"""One domain's products and taught words. Each change raises the version that workers watch."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict, fields
from functools import cached_property
from typing import TypeAlias

from sqlalchemy import Connection, delete, func, insert, select

from daogou.catalog.pack import Pack
from daogou.catalog.product import Product
from daogou.catalog.taught import TaughtWord
from daogou.store.database import Database
from daogou.store.domain_row import DomainRow, DomainState
from daogou.store.tables import products, taught_words

# From the stored product, or None if there is none, to the new one, or None to remove it.
Edit: TypeAlias = Callable[[Product | None], Product | None]

_FIELDS = [field.name for field in fields(Product)]
_ROWS_AT_ONCE = 2000


class CatalogueStore:
    def __init__(self, db: Database, pack: Pack) -> None:
        self._db = db
        self._pack = pack
        self._domain = pack.domain.name
        self._row = DomainRow(db, self._domain)
        self._mine = products.c.domain == self._domain
        self._select = select(*(products.c[name] for name in _FIELDS)).where(self._mine)

    def products(self) -> list[Product]:
        """In the file's order. Until the shop stores its own, these are the pack's sample."""
        with self._db.read() as connection:
            if self._row.read(connection).catalogue != "embedded":
                return [
                    Product(*row) for row in connection.execute(self._select.order_by(products.c.position))
                ]
        return list(self._sample)

    def product(self, product_id: str) -> Product | None:
        with self._db.read() as connection:
            if self._row.read(connection).catalogue != "embedded":
                return self._stored(connection, product_id)
        return next((product for product in self._sample if product.id == product_id), None)

    def replace(self, catalogue: Sequence[Product]) -> None:
        with self._change() as (connection, _):
            connection.execute(delete(products).where(self._mine))
            self._insert(connection, catalogue)
            self._row.set(connection, catalogue="imported")

    def edit(self, edits: Sequence[tuple[str, Edit]]) -> list[Product]:
        """Apply each edit to the product of that id, and give the results. If one raises, none is kept."""
        results = []
        with self._change() as (connection, state):
            if state.catalogue == "embedded":
                self._insert(connection, self._sample)
                self._row.set(connection, catalogue="edited")
            end = connection.scalar(select(func.max(products.c.position)).where(self._mine)) or 0
            for position, (product_id, edit) in enumerate(edits, end + 1):
                this = self._mine & (products.c.id == product_id)
                stored = self._stored(connection, product_id)
                edited = edit(stored)
                if edited is None:
                    connection.execute(delete(products).where(this))
                elif stored:
                    connection.execute(products.update().where(this), _values(edited))
                else:
                    self._insert(connection, [edited], position)
                results.append(edited)
        return [product for product in results if product]

    def taught(self) -> list[TaughtWord]:
        words = taught_words.c
        query = select(words.word, words.kind, words.key, words.value).where(words.domain == self._domain)
        with self._db.read() as connection:
            return [TaughtWord(*row) for row in connection.execute(query.order_by(words.word))]

    def teach(self, word: TaughtWord) -> None:
        with self._change() as (connection, _):
            self._delete_word(connection, word.word)
            connection.execute(insert(taught_words), {"domain": self._domain, **asdict(word)})

    def forget(self, word: str) -> bool:
        """Whether the word had been taught."""
        with self._change() as (connection, _):
            return self._delete_word(connection, word)

    @contextmanager
    def _change(self) -> Iterator[tuple[Connection, DomainState]]:
        with self._db.write() as connection:
            state = self._row.lock(connection)
            yield connection, state
            self._row.set(connection, version=state.version + 1)

    def _stored(self, connection: Connection, product_id: str) -> Product | None:
        row = connection.execute(self._select.where(products.c.id == product_id)).first()
        return Product(*row) if row else None

    def _insert(self, connection: Connection, added: Sequence[Product], first: int = 0) -> None:
        for start in range(0, len(added), _ROWS_AT_ONCE):
            numbered = enumerate(added[start : start + _ROWS_AT_ONCE], first + start)
            rows = [{"domain": self._domain, "position": at, **_values(product)} for at, product in numbered]
            connection.execute(insert(products), rows)

    def _delete_word(self, connection: Connection, word: str) -> bool:
        this = (taught_words.c.domain == self._domain) & (taught_words.c.word == word)
        return connection.execute(delete(taught_words).where(this)).rowcount > 0

    @cached_property
    def _sample(self) -> list[Product]:
        path = self._pack.sample_catalogue
        if path is None:
            return []
        # The file readers load only where no catalogue was imported.
        from daogou.catalog.importing import read_catalogue

        return read_catalogue(path, self._pack).products


def _values(product: Product) -> dict[str, object]:
    return {name: getattr(product, name) for name in _FIELDS}
