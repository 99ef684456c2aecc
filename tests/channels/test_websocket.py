"""One server with tight limits. Each test comes from its own address, by way of a trusted proxy's header."""

import itertools
import json
import socket
import subprocess
import sys
from pathlib import Path

import pytest
from websockets.exceptions import ConnectionClosed
from websockets.frames import Frame, Opcode

from tests.databases import stocked
from tests.serving import Shopper, http, serve

SETTINGS = {
    "DAOGOU_SERVER_ORIGINS": "https://shop.example",
    "DAOGOU_SERVER_TRUSTED_PROXIES": "127.0.0.1",
    "DAOGOU_SERVER_DEMO": "false",
    "DAOGOU_SERVER_LOG_LEVEL": "debug",
    "DAOGOU_LIMITS_IDLE_SECONDS": "1.5",
    "DAOGOU_LIMITS_MESSAGES_PER_MINUTE": "8",
    "DAOGOU_LIMITS_TURNS_PER_CONVERSATION": "5",
    "DAOGOU_LIMITS_CONVERSATIONS_PER_MINUTE": "3",
    "DAOGOU_LIMITS_CONNECTIONS_PER_ADDRESS": "3",
}
ADDRESSES = (f"192.0.2.{last}" for last in itertools.count(1))


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("socket")
    with serve(folder, db=stocked(f"sqlite:///{folder}/shop.db"), env=SETTINGS) as server:
        yield server
    assert "Traceback" not in server.output


@pytest.fixture
def visit(server):
    address = next(ADDRESSES)
    return lambda **options: Shopper(server, additional_headers={"X-Forwarded-For": address}, **options)


def closing_code(shopper):
    with pytest.raises(ConnectionClosed) as closed:
        shopper.receive()
    return closed.value.rcvd.code


def test_a_conversation_resumes_with_its_token(visit):
    with visit() as shopper:
        ready = shopper.ask("hello")
        replies = [shopper.say(text, f"m{at}") for at, text in enumerate(["你好", "推荐3000元以内的手机"])]
        assert shopper.ask("feedback", turn=2, thumb=-1) == {"type": "feedback", "turn": 2, "thumb": -1}
    assert (ready["type"], ready["turns"], [reply["turn"] for reply in replies]) == ("ready", [], [1, 2])
    with visit() as shopper:
        [turn] = shopper.ask("hello", token=ready["token"], after=1)["turns"]
        assert turn | {"type": "reply"} == replies[1] | {"thumb": -1, "time": turn["time"]}
        assert shopper.say("推荐3000元以内的手机", "m1") == replies[1]
        assert shopper.say("这款多少钱", product="p2")["focus"] == "p2"
        assert shopper.ask("feedback", turn=4, thumb=1)["code"] == "not_found"


def test_only_the_token_opens_a_conversation(visit, server):
    with visit() as shopper:
        ready = shopper.ask("hello")
        for guess in (ready["conversation"], ready["token"][:-1], ""):
            assert shopper.ask("hello", token=guess)["code"] == "bad_token"
            assert shopper.say("你好", conversation=ready["conversation"])["code"] == "hello_required"
        shopper.ask("hello", token=ready["token"])
        with http(server) as backend:
            assert backend.delete(f"/api/conversations/{ready['conversation']}").status_code == 204
        assert shopper.say("你好")["code"] == "bad_token"


def test_bad_frames_get_an_error_and_harm_no_conversation(visit):
    malformed = [b"\x00\xff", "", "{", "[]", "null", "[" * 5000, '{"type": "dance"}', '{"type": ["hello"]}']
    malformed += ['{"type": "message", "text": "x"}', '{"type": "message", "id": "a", "text": "\\ud800"}']
    malformed += ['{"type": "hello", "after": 1e99}', '{"type": "feedback", "turn": 1, "thumb": 5}']
    with visit() as bystander, visit() as shopper:
        for each in (bystander, shopper):
            each.ask("hello")
            each.say("你好")
        for frame in malformed:
            shopper.socket.send(frame)
            assert shopper.receive()["code"] == "bad_frame"
        for text, code in (
            (None, "bad_frame"),
            ("长" * 1001, "message_too_long"),
            ("x" * 20000, "too_large"),
        ):
            error = shopper.say(text, "m9")
            assert (error["type"], error["code"], error["id"]) == ("error", code, "m9")
        assert shopper.say("长" * 1000)["turn"] == 2
        assert shopper.say("x" * 3_000_000)["code"] == "too_large"
        assert closing_code(shopper) == 1009
        assert bystander.say("谢谢")["turn"] == 2


def test_origins_off_the_list_are_told_and_closed(visit, server):
    for origin in ("https://shop.example", server.url):
        with visit(origin=origin) as shopper:
            assert shopper.ask("ping") == {"type": "pong"}
    for origin in ("https://shop.example.other.example", "http://shop.example", "null"):
        with visit(origin=origin) as shopper:
            assert (shopper.receive()["code"], closing_code(shopper)) == ("origin_not_allowed", 1008)


def test_turns_and_messages_are_limited_across_reconnections(visit):
    with visit() as shopper:
        token = shopper.ask("hello")["token"]
        assert [shopper.say("你好").get("code") for _ in range(8)] == [None] * 5 + ["conversation_full"] * 3
    with visit() as shopper:
        shopper.ask("hello", token=token)
        error = shopper.say("你好", "m9")
    assert (error["code"], error["id"], error["retry_after"] > 0) == ("rate_limited", "m9", True)


def test_connections_and_new_conversations_are_limited_by_address(visit):
    with visit() as first, visit() as second, visit() as third:
        assert [each.ask("hello")["type"] for each in (first, second, third)] == ["ready"] * 3
        assert first.ask("hello")["code"] == "rate_limited"
        with visit() as fourth:
            assert (fourth.receive()["code"], closing_code(fourth)) == ("too_many_connections", 1013)


@pytest.mark.skipif(sys.platform != "linux", reason="needs a second loopback address")
def test_the_header_is_ignored_from_a_peer_that_is_no_trusted_proxy(server):
    codes = []
    for _ in range(4):
        headers = {"X-Forwarded-For": next(ADDRESSES)}
        with Shopper(server, additional_headers=headers, source_address=("127.0.0.2", 0)) as shopper:
            codes.append(shopper.ask("hello").get("code"))
    assert codes == [None, None, None, "rate_limited"]


def test_a_silent_connection_is_closed_and_a_greeted_one_is_not(visit):
    with visit() as greeted, visit() as silent:
        greeted.ask("hello")
        assert (silent.receive()["code"], closing_code(silent)) == ("hello_timeout", 1008)
        assert greeted.say("你好")["turn"] == 1


def test_a_client_that_never_reads_is_cut_off_before_much_is_buffered(server, visit):
    handshake = (
        f"GET /ws HTTP/1.1\r\nHost: shop\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n"
        f"Sec-WebSocket-Key: {'A' * 22}==\r\nSec-WebSocket-Version: 13\r\n\r\n"
    )
    pings = Frame(Opcode.PING, b"x" * 125).serialize(mask=True) * 1000
    with socket.create_connection(("127.0.0.1", server.port), 30) as deaf:
        deaf.sendall(handshake.encode())
        deaf.recv(4096)
        deaf.sendall(Frame(Opcode.TEXT, json.dumps({"type": "hello"}).encode()).serialize(mask=True))
        with pytest.raises(ConnectionError):
            for _ in range(500):
                deaf.sendall(pings)
    with visit() as shopper:
        assert shopper.ask("hello")["type"] == "ready"


def test_the_log_has_turns_and_no_words_or_secrets(visit, server):
    with visit() as shopper, http(server) as backend:
        ready = shopper.ask("hello")
        shopper.say("一句悄悄话")
        backend.get("/healthz", params={"token": server.key})
    assert ready["conversation"] in [event["conversation"] for event in server.events("turn")]
    assert [each for each in ("悄悄话", ready["token"], server.key) if each in server.output] == []


def test_the_demo_can_be_switched_off(server):
    with http(server) as client:
        statuses = [client.get(path).status_code for path in ("/", "/demo/products", "/widget.js")]
    assert statuses == [404, 404, 200]


def test_the_example_client_runs(server):
    script = Path(__file__).parents[2] / "examples/client.py"
    command = [sys.executable, "-X", "utf8", script, server.ws_url]
    said = subprocess.check_output(
        command, input="推荐2000元以内的手机\n", encoding="utf-8", env={"no_proxy": "*"}
    )
    assert "青鸟 A1" in said
