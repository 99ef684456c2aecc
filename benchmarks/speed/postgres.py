"""A scratch database, so that the benchmark never replaces a catalogue that someone keeps."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import NullPool, create_engine, make_url
from sqlalchemy.exc import SQLAlchemyError

from benchmarks.speed.bench import BenchError


def check_local(url: str) -> None:
    """Load goes to this machine only, and a bad URL fails before the long parts."""
    try:
        parsed = make_url(url)
        if parsed.host not in ("127.0.0.1", "localhost", "::1") or parsed.query:
            raise BenchError("--postgres takes a URL like postgresql+psycopg://USER@127.0.0.1/DATABASE")
        _execute(url, "SELECT 1")
    except (SQLAlchemyError, ImportError) as error:
        raise BenchError(f"--postgres: {error}") from error


@contextmanager
def scratch_database(url: str) -> Iterator[str]:
    name = f"daogou_speed_{secrets.token_hex(4)}"
    _execute(url, f"CREATE DATABASE {name} ENCODING 'UTF8' TEMPLATE template0")
    try:
        yield make_url(url).set(database=name).render_as_string(hide_password=False)
    finally:
        _execute(url, f"DROP DATABASE {name} WITH (FORCE)")


def _execute(url: str, statement: str) -> None:
    with create_engine(url, isolation_level="AUTOCOMMIT", poolclass=NullPool).connect() as connection:
        connection.exec_driver_sql(statement)
