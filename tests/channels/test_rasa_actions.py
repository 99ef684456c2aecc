"""The action, called over HTTP through rasa-sdk's own server, as Rasa calls it."""

import os
import signal
import subprocess
import sys
import uuid
from contextlib import contextmanager, suppress

import httpx
import pytest

from tests.serving import eventually, free_port, own_environment

SLOTS = {"daogou_order": None, "daogou_handoff": None}


@contextmanager
def action_server(folder):
    port = free_port()
    command = [
        sys.executable,
        "-m",
        "rasa_sdk",
        "--actions",
        "daogou.channels.rasa_actions",
        "--port",
        str(port),
    ]
    env = own_environment() | {"SANIC_HOST": "127.0.0.1", "DAOGOU_CONFIG": str(folder / "daogou.yml")}
    process = subprocess.Popen(command, cwd=folder, env=env, start_new_session=True)
    client = httpx.Client(base_url=f"http://127.0.0.1:{port}", trust_env=False, timeout=60)

    def is_up():
        assert process.poll() is None
        with suppress(httpx.TransportError):
            return client.get("/health").is_success

    try:
        eventually(is_up, 60)
        yield client
    finally:
        client.close()
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def call(client, sender, text, *, session=1.5, slots=SLOTS, message_id=None, metadata=None):
    message = {"text": text, "message_id": message_id or uuid.uuid4().hex, "metadata": metadata or {}}
    events = [{"event": "session_started", "timestamp": session}, {"event": "user", **message}]
    tracker = {"sender_id": sender, "slots": slots, "latest_message": message, "events": events}
    body = {
        "next_action": "action_daogou_reply",
        "tracker": tracker,
        "domain": {"slots": {}},
        "version": "3.6.21",
    }
    response = client.post("/webhook", json=body)
    assert response.status_code == 200, response.text
    [answer] = response.json()["responses"]
    return answer, {event["name"]: event["value"] for event in response.json()["events"]}


@pytest.fixture(scope="module")
def outage(tmp_path_factory):
    """The server, and what it answered before its settings file existed."""
    folder = tmp_path_factory.mktemp("rasa-actions")
    with action_server(folder) as client:
        answered = call(client, "early", "你好")
        (folder / "daogou.yml").write_text("database: sqlite:///daogou.db\n")
        yield client, answered


@pytest.fixture
def client(outage):
    return outage[0]


def test_a_failure_gets_an_apology_and_the_next_turn_works(outage):
    client, (answer, slots) = outage
    assert (answer["text"], answer["custom"], slots) == ("抱歉，导购暂时无法回答，请稍后再试。", {}, SLOTS)
    assert call(client, "early", "你好")[0]["custom"]["turn"] == 1


def test_the_reply_comes_as_text_buttons_and_cards(client):
    answer, slots = call(client, "shape", "推荐几款四千以内的手机")
    reply = answer["custom"]
    assert answer["text"] == reply["text"]
    assert [button["payload"] for button in answer["buttons"]] == reply["suggestions"] != []
    assert reply["products"][0]["name"]
    assert slots == SLOTS


def test_a_conversation_lasts_as_long_as_its_rasa_session(client):
    replies = [call(client, "sessions", "你好", session=start)[0]["custom"] for start in (1.5, 1.5, 9.25)]
    assert [(reply["conversation"], reply["turn"]) for reply in replies] == [
        ("sessions@1500", 1),
        ("sessions@1500", 2),
        ("sessions@9250", 1),
    ]


def test_a_message_that_rasa_hands_over_twice_makes_one_turn(client):
    first, again = (call(client, "twice", "你好", message_id="m1") for _ in range(2))
    assert first == again
    assert call(client, "twice", "你好")[0]["custom"]["turn"] == 2


def test_only_slots_that_the_assistant_declares_are_set(client):
    assert call(client, "slots", "你好", slots={"daogou_order": "7", "own": 1})[1] == {"daogou_order": None}


def test_an_order_and_a_handoff_fill_their_slots_for_one_turn(client):
    listed = call(client, "buyer", "推荐几款四千以内的手机")[0]["custom"]["products"]
    assert call(client, "buyer", "就买第二个")[1] == SLOTS | {"daogou_order": listed[1]["id"]}
    assert call(client, "buyer", "转人工")[1] == SLOTS | {"daogou_handoff": True}


def test_metadata_names_the_product_page(client):
    product = call(client, "browsing", "推荐几款四千以内的手机")[0]["custom"]["products"][1]["id"]
    assert call(client, "page", "这款多少钱", metadata={"product": product})[0]["custom"]["focus"] == product
