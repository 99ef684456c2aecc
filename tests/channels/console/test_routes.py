import json
from dataclasses import replace

import pytest
from fastapi.testclient import TestClient
from sqlalchemy import select

from daogou.catalog.importing import Options, read_catalogue
from daogou.channels.app import create_app
from daogou.channels.console import catalogue, review, words
from daogou.store.tables import conversations
from daogou.store.turns import Message
from tests.databases import SHELF, open_service
from tests.serving import KEY
from tests.store.review.history import record

FILE = "名称,品牌,价格,到手\n=青鸟 D4,小米,￥1599,1499\n青鸟 E5,华为,2024-01-01,2899\n".encode("gbk")


@pytest.fixture
def service(tmp_path):
    with open_service(f"sqlite:///{tmp_path}/shop.db") as service:
        service.catalogue.replace(SHELF)
        yield service


@pytest.fixture
def client(service):
    headers = {"Authorization": f"Bearer {KEY}"}
    return TestClient(create_app(service, KEY), "http://shop/console/api/", headers=headers)


def names(service):
    return [product.name for product in service.edition.products]


def test_every_route_with_data_wants_the_key_in_its_header(client):
    del client.headers["Authorization"]
    routes = [route for part in (catalogue, review, words) for route in part.router.routes]
    statuses = {
        client.request(
            method, route.path.format(key=1, number=1), params={"token": KEY, "key": KEY}
        ).status_code
        for route in routes
        for method in route.methods
    }
    assert statuses == {401}
    assert "default-src 'self'" in client.get("http://shop/console").headers["Content-Security-Policy"]


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("conversations/99", 404),
        ("conversations/1/turns/2/trace", 404),
        ("conversations/1/turns/0/trace", 404),
        (f"conversations/{2**63}", 422),
        ("conversations?search=%00", 422),
        ("overview?since=nan&step=86400&count=7", 422),
        ("overview?since=0&step=86400&count=1000000", 422),
    ],
)
def test_a_bad_request_is_refused_with_a_reason(client, service, path, status):
    record(service, "c", {})
    response = client.get(path)
    assert (response.status_code, bool(response.json()["message"])) == (status, True)


def test_a_ruling_reaches_the_log_and_can_be_taken_back(client, service):
    key = record(service, "c", {"flagged": True})
    for label in (True, False, None):
        client.put(f"conversations/{key}/turns/1/label", json={"label": label})
        assert client.get("log").json()["turns"][0]["problematic"] is label
    assert client.get("shop").headers["Cache-Control"] == "no-store"


def test_a_trace_after_a_thumb_down_gives_the_reply_that_the_shopper_got(client, service):
    replies = {}
    for name, thumb in (("displeased", -1), ("silent", None)):
        service.say(Message(name, "推荐几款小米的手机"))
        service.conversations.rate(name, 1, thumb)
        replies[name] = service.say(Message(name, "推荐几款")).reply.text
    assert replies["displeased"] != replies["silent"]
    with service.db.read() as connection:
        keys = connection.execute(select(conversations.c.name, conversations.c.id)).all()
    assert {
        name: client.get(f"conversations/{key}/turns/2/trace").json()["text"] for name, key in keys
    } == replies


def test_a_column_of_the_shops_own_can_be_taught_a_word_that_meant_a_policy(client, service):
    product = replace(SHELF[0], attributes=SHELF[0].attributes | {"赠品": "蓝牙耳机"})
    service.catalogue.replace([product])
    service.sync()
    assert {"key": "赠品", "label": "赠品", "kind": "attribute"} in client.get("words/targets").json()
    assert client.put("words", json={"word": "赠品", "kind": "attribute", "key": "赠品"}).is_success
    assert "蓝牙耳机" in service.say(Message("c", "这款的赠品是什么", product.id)).reply.text


def test_a_trace_and_a_trial_store_nothing(client, service):
    key = record(service, "c", {"user_text": "小米的"})
    log = client.get("log").text
    trace = client.get(f"conversations/{key}/turns/1/trace").json()
    assert trace["trace"]
    assert client.post("trial", json={"text": "小米的"}).json() == trace
    assert client.get("log").text == log


@pytest.mark.parametrize(
    ("lesson", "cause"),
    [
        ({"word": "3000", "kind": "attribute", "key": "nfc"}, "数字"),
        ({"word": "长" * 21, "kind": "attribute", "key": "nfc"}, "最长"),
        ({"word": "碰碰", "kind": "attribute", "key": "telepathy"}, "没有“telepathy”"),
        ({"word": "碰碰", "kind": "value", "key": "brand", "value": "无此牌"}, "没有“无此牌”"),
        ({"word": "碰碰", "kind": "value", "key": "brand"}, "没有“”"),
        ({"word": "碰碰", "kind": "product", "key": "青鸟 Z9"}, "没有“青鸟 Z9”"),
    ],
)
def test_a_word_must_stand_for_something_that_exists(client, lesson, cause):
    assert cause in client.put("words", json=lesson).json()["message"]
    assert client.get("words").json() == []


def test_a_word_outlives_its_product_with_a_warning_until_it_is_removed(client):
    assert client.get("words/choices", params={"search": "青鸟b"}).json() == ["青鸟 B2"]
    client.put("words", json={"word": " 小Ｂ/2 ", "kind": "product", "key": "青鸟 B2"})
    assert [(each["lesson"]["word"], each["fault"]) for each in client.get("words").json()] == [
        ("小b/2", None)
    ]
    client.post("catalogue/import", content=FILE)
    assert client.get("words").json()[0]["fault"] == "商品库里没有“青鸟 B2”"
    assert [client.delete("words", params={"word": "小b/2"}).status_code for _ in range(2)] == [204, 404]


def test_the_preview_is_the_importers_report_and_changes_nothing(client, service, tmp_path):
    (tmp_path / "file").write_bytes(FILE)
    expected = read_catalogue(tmp_path / "file", service.pack, Options({"到手": "ignore"})).report.as_json()
    preview = client.post("catalogue/preview", params={"map": "到手=ignore"}, content=FILE).json()
    assert preview == json.loads(json.dumps(expected))
    assert preview["left_out"][0]["places"] == [[3, "2024-01-01"]]
    assert names(service) == [product.name for product in SHELF]


@pytest.mark.parametrize("form", ["csv", "xlsx"])
def test_an_import_serves_at_once_and_its_export_comes_back_the_same(client, service, form):
    client.post("catalogue/import", content=FILE)
    assert names(service) == ["=青鸟 D4", "青鸟 E5"]
    imported, exported = (
        service.edition.products,
        client.get("catalogue/export", params={"form": form}).content,
    )
    service.catalogue.replace(SHELF)
    client.post("catalogue/import", content=exported)
    assert service.catalogue.products() == imported


def test_a_refused_upload_leaves_the_catalogue_alone(client, service, monkeypatch):
    refusal = client.post("catalogue/import", params={"name": "空表.csv"}, content=b"")
    assert "空表.csv" in refusal.json()["message"]
    monkeypatch.setattr(catalogue, "MAX_UPLOAD_BYTES", 10)
    for content in (FILE, iter([FILE])):
        assert client.post("catalogue/import", content=content).status_code == 413
    assert service.catalogue.products() == SHELF
