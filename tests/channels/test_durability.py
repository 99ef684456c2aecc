"""No acknowledged turn is lost or doubled, whatever happens to a server or its database."""

import itertools
import sqlite3
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import ExitStack, closing, suppress

import pytest
from websockets.exceptions import ConnectionClosed

from tests.databases import Cable, postgres_schema, stocked
from tests.serving import Server, Shopper, eventually, http, serve

TEXTS = ["想买手机", "3000元以内", "不要华为", "第一个电池多大", "换一批", "价格不限"]


@pytest.fixture(scope="module")
def on_sqlite(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sqlite")
    with serve(folder, "--no-rate-limit", db=stocked(f"sqlite:///{folder}/shop.db")) as server:
        yield server


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    """Two servers on one PostgreSQL, and the cable that the second depends on."""
    folder = tmp_path_factory.mktemp("postgres")
    with postgres_schema() as url, closing(Cable(stocked(url))) as cable, ExitStack() as stack:
        servers = [Server(folder, "--no-rate-limit", db=db) for db in (url, cable.url)]
        for server in servers:
            server.launch()
            stack.callback(server.stop)
        for server in servers:
            server.wait()
        yield *servers, cable


@pytest.fixture(scope="module")
def on_postgres(pair):
    return pair[0]


def new_token(server):
    with Shopper(server) as shopper:
        return shopper.ask("hello")["token"]


def history(server, token):
    """The stored turns, as the reply frames that they were sent in."""
    with Shopper(server) as shopper:
        turns = shopper.ask("hello", token=token)["turns"]
    return [
        {"type": "reply"} | {k: v for k, v in turn.items() if k not in ("thumb", "time")} for turn in turns
    ]


def talk(server, token, ids, replies):
    with suppress(ConnectionClosed), Shopper(server) as shopper:
        shopper.ask("hello", token=token)
        for id, text in zip(ids, itertools.cycle(TEXTS)):
            replies.append(shopper.say(text, id))
    return replies


@pytest.mark.parametrize("where", ["on_sqlite", "on_postgres"])
def test_after_sigkill_every_acknowledged_turn_is_there_and_none_doubles(request, where):
    server = request.getfixturevalue(where)
    acknowledged = {new_token(server): [] for _ in range(4)}
    with ThreadPoolExecutor(4) as pool:
        for token, replies in acknowledged.items():
            pool.submit(talk, server, token, map(str, itertools.count(1)), replies)
        try:
            eventually(lambda: all(len(replies) >= 10 for replies in acknowledged.values()))
        finally:
            server.kill()
    server.start()
    for token, replies in acknowledged.items():
        assert history(server, token)[: len(replies)] == replies
        # Everything again, with the message that was in flight and one more.
        numbers = range(1, len(replies) + 3)
        resent = talk(server, token, map(str, numbers), [])
        assert resent[: len(replies)] == replies
        assert [reply["turn"] for reply in resent] == list(numbers)
        assert history(server, token) == resent


def test_two_servers_taking_the_same_conversations_lose_and_double_nothing(pair):
    *servers, _ = pair
    tokens = [new_token(servers[0]) for _ in range(3)]

    def ids(server):
        return [id for at in range(10) for id in (f"{server.port}-{at}", f"both-{at}")]

    with ThreadPoolExecutor(6) as pool:
        jobs = {
            token: [pool.submit(talk, each, token, ids(each), []) for each in servers] for token in tokens
        }
    for token, (first, second) in jobs.items():
        stored = {turn["id"]: turn for turn in history(servers[1], token)}
        replies = first.result() + second.result()
        assert [turn["turn"] for turn in stored.values()] == list(range(1, 31))
        assert len(replies) == 40
        assert replies == [stored[reply["id"]] for reply in replies]


def test_while_the_database_is_down_the_shopper_is_told_and_then_goes_on(pair):
    _, server, cable = pair
    with Shopper(server) as shopper, http(server) as client:
        token = shopper.ask("hello")["token"]
        shopper.say("3000元以内")
        with cable.unplugged(), Shopper(server) as returning:
            error = shopper.say("不要华为", "m2")
            assert (error["code"], error["id"]) == ("unavailable", "m2")
            assert "postgresql" not in error["message"]
            assert returning.ask("hello", token=token)["code"] == "unavailable"
            assert client.get("/healthz").status_code == 503
            assert client.post("/api/messages", json={"conversation": "c", "text": "你好"}).status_code == 503
            eventually(lambda: server.events("sync_failed"))
        reply = shopper.say("不要华为", "m2")
        assert (reply["turn"], set(reply["constraints"])) == (2, {"price", "brand"})
        assert client.get("/healthz").status_code == 200
        eventually(lambda: server.events("sync_recovered"))


def test_while_another_program_writes_to_sqlite_a_turn_waits_and_the_server_answers_others(tmp_path):
    with (
        serve(tmp_path, db=stocked(f"sqlite:///{tmp_path}/shop.db")) as server,
        ThreadPoolExecutor(1) as pool,
        Shopper(server) as shopper,
        Shopper(server) as other,
    ):
        shopper.ask("hello")
        with closing(sqlite3.connect(tmp_path / "shop.db")) as program:
            program.execute("BEGIN IMMEDIATE")
            waiting = pool.submit(shopper.say, "3000元以内")
            assert not wait([waiting], timeout=0.3).done
            assert other.ask("ping") == {"type": "pong"}
        assert waiting.result()["turn"] == 1


def test_sigterm_tells_clients_to_come_back_and_exits_cleanly(on_sqlite):
    """It stops the module's server, so it comes last."""
    server = on_sqlite
    with Shopper(server) as shopper:
        shopper.ask("hello")
        shopper.say("你好")
        assert server.stop() == 0
        with pytest.raises(ConnectionClosed) as closed:
            shopper.receive()
    assert (closed.value.rcvd.code, len(server.events("stopped"))) == (1012, 1)
    assert "Traceback" not in server.output
