"""One server with two workers, started as a first run: an empty database and no key."""

import re
import subprocess
import sys
from dataclasses import fields

import httpx
import pytest

from daogou import Reply
from tests.serving import Shopper, eventually, http, serve

NEW = {"name": "青鸟 Z9", "attributes": {"brand": "Xiaomi", "price": 311.0, "店长推荐": "是"}, "stock": 3}


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("http")
    with serve(folder, "--workers", 2, "--no-rate-limit", env={"DAOGOU_SERVER_KEY": ""}) as server:
        server.headers = {"Authorization": f"Bearer {(folder / 'data/api.key').read_text().strip()}"}
        eventually(lambda: len(server.events("started")) == 2)
        yield server
    assert (server.process.returncode, len(server.events("stopped"))) == (0, 2)
    assert "Traceback" not in server.output


@pytest.fixture(scope="module")
def client(server):
    with http(server) as client:
        # A new connection each time, so that requests reach either worker.
        client.headers["Connection"] = "close"
        yield client


def test_the_first_run_makes_a_private_key_and_says_where(server):
    file = server.folder / "data/api.key"
    assert str(file.resolve()) in server.output
    assert file.read_text().strip() not in server.output
    assert file.stat().st_mode & 0o777 == 0o600


def test_every_route_of_the_api_needs_the_key(client):
    paths = client.get("/openapi.json").json()["paths"]
    routes = [(method, path) for path in paths if path.startswith("/api/") for method in paths[path]]
    assert len(routes) == 8
    for method, path in routes:
        for given in (b"", b"Bearer", b"Bearer wrong", "Bearer 密钥".encode()):
            response = client.request(method, path, json={}, headers={b"Authorization": given})
            assert (response.status_code, response.json()["code"]) == (401, "unauthorized")


def test_a_conversation_is_sent_read_and_erased(client):
    name, path = "订单/7", "/api/conversations/订单%2F7"
    message = {"conversation": name, "text": "我的电话13812345678", "id": "m1"}
    first, again = (client.post("/api/messages", json=message).json() for _ in range(2))
    assert first == again
    assert list(first) == [field.name for field in fields(Reply)]
    assert client.post("/api/messages", json={"conversation": name, "text": "你好"}).json()["turn"] == 2
    assert [turn["user"] for turn in client.get(path).json()["turns"]] == ["我的电话[号码]", "你好"]
    assert [turn["turn"] for turn in client.get(path, params={"after": 1}).json()["turns"]] == [2]
    assert [client.request(verb, path).status_code for verb in ("DELETE", "GET", "DELETE")] == [204, 404, 404]


@pytest.mark.parametrize(
    ("body", "status", "code"),
    [
        (b"{", 422, "bad_request"),
        (b"\xff\xff\xff", 400, "bad_request"),
        (b'{"text": "hi"}', 422, "bad_request"),
        (b'{"conversation": "\\u0000", "text": "hi"}', 422, "bad_request"),
        (b'{"conversation": "c", "text": "%s"}' % (b"x" * 1001), 422, "message_too_long"),
        (b" " * 5_000_000, 413, "too_large"),
        ([b" " * 1_000_000] * 5, 413, "too_large"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_bad_request_gets_a_clear_error(client, body, status, code):
    headers = {"Content-Type": "application/json", "Connection": "keep-alive"}
    response = client.post("/api/messages", content=body, headers=headers)
    assert (response.status_code, response.json()["code"]) == (status, code)


def test_a_change_reaches_both_workers_and_what_is_sold_out_is_not_recommended(client, server):
    def recommended_after(response):
        assert response.is_success
        versions.append(versions[-1] + 1)
        eventually(lambda: [e["version"] for e in server.events("catalogue_loaded")].count(versions[-1]) == 2)
        with Shopper(server) as shopper:
            shopper.ask("hello")
            reply = shopper.say("推荐330元以内的手机")
        return {card["id"]: card["attributes"]["price"] for card in reply["products"]}.get("z9")

    versions = [0]
    assert recommended_after(client.put("/api/products/z9", json=NEW)) == 311
    assert recommended_after(client.patch("/api/products/z9", json={"price": 299})) == 299
    assert recommended_after(client.patch("/api/products", json=[{"id": "z9", "stock": 0}])) is None
    refused = client.patch("/api/products", json=[{"id": "z9", "stock": 5}, {"id": "gone", "stock": 1}])
    assert (refused.status_code, client.get("/api/products/z9").json()["stock"]) == (404, 0)
    statuses = [client.request(verb, "/api/products/z9").status_code for verb in ("DELETE", "GET", "DELETE")]
    assert statuses == [204, 404, 404]


def test_metrics_count_the_turns_of_all_workers(client):
    def turns():
        return sum(
            map(float, re.findall(r"^daogou_turns_total{.*} (.+)$", client.get("/metrics").text, re.M))
        )

    before = turns()
    for _ in range(10):
        client.post("/api/messages", json={"conversation": "counted", "text": "你好"})
    assert turns() == before + 10


def test_the_demo_shelf_needs_no_key_and_says_that_it_is_a_sample(server):
    shelf = httpx.get(f"{server.url}/demo/products?limit=6", trust_env=False).json()
    assert shelf["notice"]
    assert len({product["brand"] for product in shelf["products"]}) == 6 < shelf["total"]
    assert all(product["highlights"] for product in shelf["products"])


def test_files_are_compressed_revalidated_and_confined(client):
    script = client.get("/widget.js")
    assert (script.headers["content-encoding"], script.headers["access-control-allow-origin"]) == (
        "gzip",
        "*",
    )
    assert script.headers["content-type"].startswith("text/javascript")
    assert client.get("/widget.js", headers={"Accept-Encoding": "identity"}).content == script.content
    assert client.get("/widget.js", headers={"If-None-Match": script.headers["etag"]}).status_code == 304
    assert "<html" in client.get("/").text
    assert client.get("/static/..%2Fconfig.yml").status_code == 404


def test_a_port_in_use_is_one_plain_error(server):
    command = [sys.executable, "-m", "daogou", "serve", "--port", str(server.port), "--db", server.db]
    ran = subprocess.run(command, cwd=server.folder, capture_output=True, encoding="utf-8", timeout=60)
    assert (ran.returncode, len(ran.stderr.splitlines())) == (1, 1)
    assert "端口已被占用" in ran.stderr
