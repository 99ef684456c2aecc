"""From a URL to a connection pool, tuned for SQLite or PostgreSQL."""

import sqlite3
import time
from pathlib import Path
from typing import Any

import orjson
from sqlalchemy import URL, Engine, StaticPool, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError

from daogou.errors import DaogouError

LOCK_WAIT_SECONDS = 10

_COMMON: dict[str, Any] = {
    "json_serializer": lambda value: orjson.dumps(value).decode(),
    "json_deserializer": orjson.loads,
    # Or an error's text would carry shoppers' words into the log.
    "hide_parameters": True,
}
# A server that vanishes without a word is noticed in seconds. The URL can override each.
_LIBPQ = {
    "connect_timeout": "3",
    "tcp_user_timeout": "8000",
    "keepalives_idle": "5",
    "client_encoding": "utf8",
}


def parse_url(written: str) -> URL:
    try:
        url = make_url(written)
    except (ArgumentError, ValueError) as error:
        raise DaogouError(
            "database：数据库地址应写成 sqlite:///文件 或 postgresql+psycopg://用户:密码@主机/库名"
        ) from error
    if url.drivername in ("postgres", "postgresql", "postgresql+psycopg"):
        return url.set(drivername="postgresql+psycopg")
    if url.drivername in ("sqlite", "sqlite+pysqlite"):
        return url
    raise DaogouError(f"database：不支持 {url.drivername}，请用 sqlite 或 postgresql+psycopg")


def sqlite_file(url: URL) -> Path | None:
    in_file = url.get_backend_name() == "sqlite" and url.database not in (None, "", ":memory:")
    return Path(str(url.database)) if in_file else None


def connect(url: URL) -> Engine:
    try:
        return _sqlite(url) if url.get_backend_name() == "sqlite" else _postgres(url)
    except ImportError as error:
        raise DaogouError("使用 PostgreSQL 需要先安装驱动：pip install 'daogou[postgres]'") from error
    except (ArgumentError, ValueError) as error:
        raise DaogouError(f"database：数据库地址有误：{error}") from error


def _sqlite(url: URL) -> Engine:
    # With no isolation level the driver begins no transaction itself; Database.write does.
    options = {"timeout": LOCK_WAIT_SECONDS, "isolation_level": None, "check_same_thread": False}
    if file := sqlite_file(url):
        file.parent.mkdir(parents=True, exist_ok=True)
    engine = create_engine(url, connect_args=options, poolclass=None if file else StaticPool, **_COMMON)

    @event.listens_for(engine, "connect")
    def prepare(connection: sqlite3.Connection, _: object) -> None:
        _enter_wal(connection)
        # FULL: a commit survives a power cut, not only a crash. Erased text is overwritten.
        for pragma in ("synchronous=FULL", "foreign_keys=ON", "secure_delete=ON"):
            connection.execute(f"PRAGMA {pragma}")

    return engine


def _enter_wal(connection: sqlite3.Connection) -> None:
    """Processes that switch a new file to WAL at once get "busy" straight away, whatever the timeout."""
    deadline = time.monotonic() + LOCK_WAIT_SECONDS
    while True:
        try:
            connection.execute("PRAGMA journal_mode=WAL")
            return
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode & 0xFF != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
            time.sleep(0.02)


def _postgres(url: URL) -> Engine:
    options = {name: value for name, value in _LIBPQ.items() if name not in url.query}
    engine = create_engine(url, connect_args=options, pool_pre_ping=True, **_COMMON)

    @event.listens_for(engine, "connect")
    def prepare(connection: Any, _: object) -> None:
        # A worker that froze while holding a conversation must not hold up the others for good.
        connection.execute(f"SET lock_timeout = '{LOCK_WAIT_SECONDS}s'")
        connection.execute("SET idle_in_transaction_session_timeout = '60s'")
        connection.commit()

    return engine
