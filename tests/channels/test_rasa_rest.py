import json
from dataclasses import fields

import httpx
import pytest

from daogou import Reply
from tests.serving import serve

WEBHOOK = "/webhooks/rest/webhook"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with serve(tmp_path_factory.mktemp("rasa-rest")) as running:
        yield running


@pytest.fixture(scope="module")
def stranger(server):
    with httpx.Client(base_url=server.url, trust_env=False) as client:
        yield client


@pytest.fixture(scope="module")
def client(server):
    with httpx.Client(base_url=server.url, headers=server.headers, trust_env=False) as client:
        yield client


def say(client, sender, message, **more):
    response = client.post(WEBHOOK, json={"sender": sender, "message": message, **more})
    assert response.status_code == 200, response.text
    [answer] = response.json()
    return answer


def test_a_reply_has_rasas_shape_with_cards_in_custom(client):
    answer = say(client, "shape", "推荐几款四千以内的手机")
    reply = answer["custom"]
    assert set(answer) == {"recipient_id", "text", "buttons", "custom"}
    assert set(reply) == {field.name for field in fields(Reply)} | {"conversation"}
    assert (answer["recipient_id"], answer["text"]) == ("shape", reply["text"])
    assert answer["buttons"] == [{"title": text, "payload": text} for text in reply["suggestions"]]
    assert reply["products"][0]["name"]


def test_each_sender_has_a_conversation_that_the_api_can_erase(client):
    assert [say(client, sender, "你好")["custom"]["turn"] for sender in ("甲", "乙", "甲")] == [1, 1, 2]
    assert client.delete("/api/conversations/甲").is_success
    assert say(client, "甲", "你好")["custom"]["turn"] == 1


@pytest.mark.parametrize(("sender", "recipient"), [(None, "default"), (42, "42")])
def test_senders_are_named_as_rasa_names_them(client, sender, recipient):
    assert say(client, sender, "你好")["recipient_id"] == recipient


@pytest.mark.parametrize("metadata", [None, "text", [1], {"product": {"a": 1}}, {"locale": "zh"}])
def test_a_clients_own_metadata_is_ignored(client, metadata):
    assert say(client, "metadata", "你好", metadata=metadata, input_channel="app")["text"]


@pytest.mark.parametrize("path", [WEBHOOK, WEBHOOK + "/"])
def test_the_key_is_needed_and_may_be_rasas_token(server, stranger, path):
    body = {"sender": "keys", "message": "你好"}
    assert stranger.post(path, json=body).status_code == 401
    assert stranger.post(path, json=body, params={"token": "wrong"}).status_code == 401
    assert stranger.post(path, json=body, params={"token": server.key}).status_code == 200
    assert server.key not in server.output


@pytest.mark.parametrize("path", ["/webhooks/rest", "/webhooks/rest/"])
def test_the_health_check_needs_no_key(stranger, path):
    assert stranger.get(path).json() == {"status": "ok"}


def test_json_is_read_whatever_the_content_type(client):
    headers = {"Content-Type": "application/x-www-form-urlencoded"}
    response = client.post(WEBHOOK, content='{"sender": "curl", "message": "你好"}', headers=headers)
    assert response.json()[0]["recipient_id"] == "curl"


def test_a_stream_is_one_message_a_line(client):
    response = client.post(WEBHOOK, params={"stream": "True"}, json={"sender": "stream", "message": "你好"})
    assert response.headers["content-type"].startswith("text/event-stream")
    assert [json.loads(line)["recipient_id"] for line in response.text.splitlines()] == ["stream"]


@pytest.mark.parametrize(
    ("body", "code"),
    [
        (b"", "bad_request"),
        (b"[]", "bad_request"),
        (b'{"sender": "a"}', "bad_request"),
        ('{"message": "你好"}'.encode("gbk"), "bad_request"),
        (json.dumps({"sender": "a" * 200, "message": "你好"}), "bad_request"),
        (json.dumps({"sender": "a", "message": "好" * 1001}), "message_too_long"),
    ],
    ids=["empty", "list", "no message", "gbk", "long sender", "long message"],
)
def test_a_bad_request_is_told_why(client, body, code):
    response = client.post(WEBHOOK, content=body)
    assert response.is_client_error
    assert response.json()["code"] == code


def test_a_buttons_payload_is_understood(client):
    for number, button in enumerate(say(client, "buttons", "推荐几款四千以内的手机")["buttons"]):
        say(client, f"button-{number}", "推荐几款四千以内的手机")
        assert say(client, f"button-{number}", button["payload"])["custom"]["act"] != "fallback"


def test_a_reply_with_no_suggestions_has_no_buttons_key(client):
    answer = say(client, "no buttons", "什么是NFC")
    assert (answer["custom"]["suggestions"], set(answer)) == ([], {"recipient_id", "text", "custom"})


@pytest.mark.parametrize(
    ("method", "path", "status"),
    [("GET", WEBHOOK, 405), ("POST", "/webhooks/rest", 405), ("POST", "/webhooks/rest/other", 404)],
)
def test_a_wrong_method_or_path_is_told_so(client, method, path, status):
    response = client.request(method, path)
    assert (response.status_code, "allow" in response.headers) == (status, status == 405)
    assert response.json()["message"]


def test_a_body_past_the_limit_is_refused(client):
    assert client.post(WEBHOOK, content=b" " * 2**24).status_code == 413


@pytest.mark.parametrize("intent", ["/restart", " /session_start"])
def test_rasas_restart_forgets_the_conditions(client, intent):
    assert say(client, intent, "推荐几款四千以内的手机")["custom"]["constraints"]
    assert say(client, intent, intent)["custom"]["constraints"] == {}


@pytest.mark.parametrize("intent", ["/get_started", '/greet{"name": "小王"}'])
def test_an_opening_intent_gets_the_greeting(client, intent):
    assert say(client, intent, intent)["text"] == say(client, f"plain {intent}", "你好")["text"]


def test_metadata_names_the_product_page(client):
    product = say(client, "browsing", "推荐几款四千以内的手机")["custom"]["products"][1]["id"]
    assert say(client, "page", "这款多少钱", metadata={"product": product})["custom"]["focus"] == product
