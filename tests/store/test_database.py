import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import ForeignKeyConstraint, inspect, text

from daogou import DaogouError
from daogou.store.database import Database, WouldWait, open_database
from daogou.store.tables import REVISION, REVISION_TABLE, metadata
from daogou.store.turns import Message
from tests.databases import SHELF, open_service


def test_the_migrations_build_the_declared_schema(url):
    db = open_database(url)
    assert db.revision() == REVISION
    with db.read() as connection:
        context = MigrationContext.configure(connection, opts={"version_table": REVISION_TABLE})
        assert compare_metadata(context, metadata) == []
    db.close()


def test_no_two_indexes_of_a_table_begin_alike():
    for table in metadata.tables.values():
        unique = [each for each in table.constraints if not isinstance(each, ForeignKeyConstraint)]
        firsts = [each.columns[0].name for each in (*table.indexes, *unique)]
        assert len(firsts) == len(set(firsts))


def test_a_database_written_at_version_1_goes_on(tmp_path):
    """The dump stands for shops' databases: a later format adds a migration, and never edits it."""
    file = tmp_path / "old.db"
    with closing(sqlite3.connect(file)) as connection:
        connection.executescript(Path(__file__).with_name("version_1.sql").read_text(encoding="utf-8"))
    with open_service(f"sqlite:///{file}") as service:
        assert (service.db.revision(), service.catalogue.products()) == (REVISION, SHELF)
        assert [word.word for word in service.catalogue.taught()] == ["菊厂"]
        name = service.conversations.resume("token-of-version-1")
        stored = service.say(Message(name, "", id="m1")).reply
        assert (stored.turn, stored.act) == (1, "recommend")
        reply = service.say(Message(name, "第一个多少钱")).reply
    assert (reply.turn, reply.focus) == (2, stored.products[0].id)
    assert reply.constraints == {"price": {"max": 3000}, "brand": {"not_in": ["苹果"]}}


def test_processes_that_start_at_once_all_get_the_schema(url):
    script = (
        "import sys, alembic.command; from daogou.store.database import open_database;"
        "print(flush=True); input(); print(open_database(sys.argv[1]).revision())"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    starters = [subprocess.Popen([sys.executable, "-c", script, url], **pipes) for _ in range(3)]
    for starter in starters:
        starter.stdout.readline()
    for starter in starters:
        print(file=starter.stdin, flush=True)
    assert [starter.communicate()[0].strip() for starter in starters] == [REVISION] * 3


def test_a_database_from_a_later_release_is_refused(url):
    db = open_database(url)
    with db.write() as connection:
        connection.execute(text(f"UPDATE {REVISION_TABLE} SET version_num = '999'"))
    db.close()
    with pytest.raises(DaogouError, match="升级"):
        open_database(url)
    with pytest.raises(DaogouError, match="999"):
        open_database(url, read_only=True)


def write_nothing_at_once(db):
    with db.write_at_once():
        return "written"


def test_a_write_at_once_gives_way_to_another_thread_or_process(tmp_path):
    url = f"sqlite:///{tmp_path}/shop.db"
    with closing(open_database(url)) as db, closing(Database(url)) as other, ThreadPoolExecutor(1) as thread:
        for writer in (db, other):
            with writer.write(), pytest.raises(WouldWait):
                thread.submit(write_nothing_at_once, db).result()
            assert write_nothing_at_once(db) == "written"


@pytest.mark.parametrize("write", [Database.write, Database.write_at_once])
@pytest.mark.parametrize("file", ["/shop.db", ""])
def test_a_failed_commit_stores_nothing_and_frees_the_database(tmp_path, write, file):
    with closing(open_database(f"sqlite:///{tmp_path}{file}" if file else "sqlite://")) as db:
        with db.write() as connection:
            late_check = "REFERENCES conversations DEFERRABLE INITIALLY DEFERRED"
            connection.execute(text(f"CREATE TABLE notes (about INTEGER {late_check})"))
        with pytest.raises(DaogouError, match="FOREIGN KEY"), write(db) as connection:
            connection.execute(text("INSERT INTO notes VALUES (7)"))
        with db.write_at_once() as connection:
            assert connection.execute(text("SELECT * FROM notes")).all() == []


def test_reading_only_creates_nothing(url, tmp_path):
    with open_service(url, read_only=True) as service:
        assert service.catalogue.taught() == []
    assert list(tmp_path.iterdir()) == []
    db = Database(url)
    with db.read() as connection:
        assert inspect(connection).get_table_names() == []
    db.close()


@pytest.mark.parametrize(
    ("written", "cause"),
    [("shop.db", "sqlite:///文件"), ("mysql://host/shop", "不支持 mysql"), ("sqlite://host/x.db", "有误")],
)
def test_a_bad_url_says_what_is_wrong(written, cause):
    with pytest.raises(DaogouError, match=cause):
        open_database(written)


def test_a_file_that_is_no_database_is_named_and_left_alone(tmp_path):
    file = tmp_path / "notes.txt"
    file.write_text("not a database\n" * 20)
    with pytest.raises(DaogouError, match=r"notes\.txt"):
        open_database(f"sqlite:///{file}")
    assert file.read_text() == "not a database\n" * 20


def test_a_failure_does_not_show_the_password(tmp_path):
    with pytest.raises(DaogouError, match="无法使用") as failure:
        open_database(f"postgresql://shop:hunter2@/shop?host={tmp_path}")
    assert "hunter2" not in str(failure.value)
