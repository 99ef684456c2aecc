"""Runs a turn's statements on the driver's own cursor, each compiled once.

`Connection.execute` would take longer over them than the engine takes over the turn. A statement given
here is kept by its identity, so it should be built once, and every value in it must be a parameter.
"""

from collections.abc import Callable, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, TypeAlias

from sqlalchemy import Connection, Dialect, Insert, Select, Update

Values: TypeAlias = Mapping[str, Any]


@dataclass(frozen=True, slots=True)
class _Prepared:
    sql: str
    # The parameters' names in order, for a driver that takes them by position.
    order: Sequence[str] | None
    encoders: dict[str, Callable[[Any], Any]]

    def bound(self, values: Values) -> Any:
        encoded = {**values, **{name: encode(values[name]) for name, encode in self.encoders.items()}}
        return encoded if self.order is None else [encoded[name] for name in self.order]


def fetch(connection: Connection, query: Select[*tuple[Any, ...]], values: Values) -> Sequence[Any]:
    """The rows as the driver gives them: no column's type decodes its values."""
    prepared = _prepare(query, connection.dialect, ())
    with closing(connection.connection.cursor()) as cursor:
        cursor.execute(prepared.sql, prepared.bound(values))
        return cursor.fetchall()


def store(connection: Connection, statement: Insert | Update, rows: Sequence[Values]) -> None:
    """Every row has the same keys."""
    if not rows:
        return
    prepared = _prepare(statement, connection.dialect, tuple(rows[0]))
    with closing(connection.connection.cursor()) as cursor:
        cursor.executemany(prepared.sql, [prepared.bound(row) for row in rows])


@lru_cache(maxsize=128)
def _prepare(statement: Any, dialect: Dialect, keys: tuple[str, ...]) -> _Prepared:
    compiled = statement.compile(dialect=dialect, column_keys=list(keys), for_executemany=True)
    encoders = {
        name: encode
        for parameter, name in compiled.bind_names.items()
        if (encode := parameter.type.dialect_impl(dialect).bind_processor(dialect))
    }
    return _Prepared(compiled.string, compiled.positiontup, encoders)
