"""Transactions on SQLite or PostgreSQL, with the schema brought up to date first."""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from sqlalchemy import Connection, Table, exc, inspect, text

from daogou.errors import DaogouError
from daogou.store.connecting import connect, parse_url, sqlite_file
from daogou.store.refusal import Refusal
from daogou.store.tables import REVISION, REVISION_TABLE

if TYPE_CHECKING:
    from sqlalchemy.dialects import postgresql, sqlite

_MIGRATION_LOCK = int.from_bytes(b"daogou")


class WouldWait(Exception):
    """A transaction that was to start at once could not. Nothing has been done."""


class Database:
    def __init__(self, url: str) -> None:
        parsed = parse_url(url)
        self._name = parsed.set(query={}).render_as_string(hide_password=True)
        self._engine = connect(parsed)
        self._is_sqlite = parsed.get_backend_name() == "sqlite"
        # SQLite's writers wait for each other by sleeping, so those of one process queue here instead.
        self._lock = threading.RLock()
        self._writing: AbstractContextManager[object] = self._lock if self._is_sqlite else nullcontext()
        self.in_memory = self._is_sqlite and not sqlite_file(parsed)
        # A database in memory is a single connection, which readers must take turns on too.
        self._reading = self._writing if self.in_memory else nullcontext()
        # Kept out of the pool, since a busy pool would mean waiting too.
        self._impatient: Connection | None = None

    @contextmanager
    def read(self) -> Iterator[Connection]:
        with self._reading, self._as_refusal(), self._engine.connect() as connection:
            yield connection

    @contextmanager
    def write(self) -> Iterator[Connection]:
        """One transaction, committed unless the block raises."""
        with self._writing, self._as_refusal(), self._engine.connect() as connection, connection.begin():
            if self._is_sqlite:
                _take_write_lock(connection)
            yield connection

    @contextmanager
    def write_at_once(self) -> Iterator[Connection]:
        """As `write`, but it raises WouldWait rather than wait for another writer or for a network."""
        if not self._is_sqlite or not self._lock.acquire(blocking=False):
            raise WouldWait
        with ExitStack() as stack:
            stack.callback(self._lock.release)
            stack.enter_context(self._as_refusal())
            connection = self._impatient = self._impatient or self._connect_impatiently()
            # After a failed commit SQLAlchemy leaves this to the pool, which never gets the connection.
            stack.callback(connection.connection.rollback)
            stack.enter_context(connection.begin())
            try:
                _take_write_lock(connection)
            except sqlite3.OperationalError as error:
                raise WouldWait from error
            yield connection

    def _connect_impatiently(self) -> Connection:
        connection = self._engine.connect()
        connection.connection.cursor().execute("PRAGMA busy_timeout = 0")
        return connection

    @contextmanager
    def _as_refusal(self) -> Iterator[None]:
        try:
            yield
        except (exc.DBAPIError, exc.TimeoutError, self._engine.dialect.loaded_dbapi.Error) as error:
            cause = str(getattr(error, "orig", error)).strip().partition("\n")[0]
            raise Refusal("unavailable", f"数据库 {self._name} 无法使用：{cause}") from error

    def insert(self, table: Table) -> "postgresql.Insert | sqlite.Insert":
        """An INSERT that can take ON CONFLICT."""
        dialect = import_module(f"sqlalchemy.dialects.{self._engine.dialect.name}")
        statement: postgresql.Insert | sqlite.Insert = dialect.insert(table)
        return statement

    def ping(self) -> None:
        with self.read() as connection:
            connection.execute(text(f"SELECT 1 FROM {REVISION_TABLE}")).all()

    def revision(self) -> str | None:
        with self.read() as connection:
            if not inspect(connection).has_table(REVISION_TABLE):
                return None
            return connection.execute(text(f"SELECT version_num FROM {REVISION_TABLE}")).scalar()

    def migrate(self) -> None:
        """Safe when several processes start at once: the others wait, then find nothing to do."""
        # Alembic is slow to import, and seldom has anything to do.
        from alembic import command, config, util

        alembic = config.Config()
        folder = str(Path(__file__).with_name("migrations"))
        alembic.set_main_option("script_location", folder.replace("%", "%%"))
        with self.write() as connection:
            if not self._is_sqlite:
                connection.execute(text("SET LOCAL lock_timeout = 0"))
                connection.execute(text(f"SELECT pg_advisory_xact_lock({_MIGRATION_LOCK})"))
            alembic.attributes["connection"] = connection
            try:
                command.upgrade(alembic, "head")
            except util.CommandError as error:
                raise DaogouError(
                    f"数据库 {self._name} 由更新的版本写入，请先升级 daogou（{error}）"
                ) from error

    def close(self) -> None:
        if self._impatient:
            self._impatient.close()
            self._impatient = None
        self._engine.dispose()


def _take_write_lock(connection: Connection) -> None:
    """SQLite's is taken first: a reader that upgrades fails where this would wait."""
    connection.connection.cursor().execute("BEGIN IMMEDIATE")


def open_database(url: str, *, read_only: bool = False) -> Database:
    """With `read_only` nothing is created or migrated, and a database that is not there reads as empty."""
    file = sqlite_file(parse_url(url))
    if read_only and file and not file.exists():
        return open_database("sqlite://")
    database = Database(url)
    revision = database.revision()
    if revision == REVISION:
        return database
    if not read_only:
        database.migrate()
        return database
    database.close()
    if revision is None:
        return open_database("sqlite://")
    raise DaogouError(
        f"数据库的结构版本是 {revision}，本程序读的是 {REVISION}：请用最新的 daogou 先启动一次服务"
    )
