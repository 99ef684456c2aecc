from datetime import date, timedelta

import pytest

from daogou.catalog.taught import TaughtWord
from daogou.dialogue.learning import learn
from daogou.store.turns import Message
from tests.databases import SHELF, open_service, stocked


def test_the_engine_is_rebuilt_for_a_change_and_only_then(service, url, monkeypatch):
    first = service.sync()
    assert service.sync() is first
    with open_service(url) as other:
        other.catalogue.replace(SHELF[:1])
        assert service.sync().products == SHELF[:1]
        assert not service.engine.knows("菊花厂牌")
        other.catalogue.teach(TaughtWord("菊花厂牌", "value", "brand", "小米"))
        assert service.sync().engine.knows("菊花厂牌")
    tomorrow = date.today() + timedelta(1)
    monkeypatch.setattr("daogou.store.service.date", type("Date", (), {"today": lambda: tomorrow}))
    assert service.sync().today == tomorrow


def test_workers_learn_together_and_it_outlives_them(service, url):
    with open_service(url) as other:
        answers = [
            worker.say(Message(name, "3000元以内的")) for worker, name in ((service, "a"), (other, "b"))
        ]
        service.sync()
    expected = {}
    for answer in answers:
        expected = learn(service.pack, expected, answer.turn.rewards)
    service.sync()
    assert service.interest == pytest.approx(expected)
    assert expected
    with open_service(url) as restarted:
        assert restarted.interest == service.interest


def test_frozen_learning_learns_nothing(tmp_path):
    with open_service(stocked(f"sqlite:///{tmp_path}/shop.db"), {"learning.frozen": True}) as service:
        assert service.say(Message("c", "3000元以内的")).turn.rewards
        service.sync()
        assert service.interest == {}


@pytest.mark.parametrize("enabled", [True, False])
def test_the_detector_can_be_switched_off(tmp_path, enabled):
    with open_service(stocked(f"sqlite:///{tmp_path}/shop.db"), {"detector.enabled": enabled}) as service:
        _, second = service.take([Message("c", "你好"), Message("c", "你根本没听懂")])
    assert (second.turn.verdict is not None) == enabled


def test_the_shops_policies_and_contact_are_what_the_guide_says(tmp_path):
    (tmp_path / "policies.yml").write_text("returns: 九天内可退\n", encoding="utf-8")
    own = {"shop.policies": tmp_path / "policies.yml", "shop.contact": "客服电话 400-000-0000"}
    with open_service(stocked(f"sqlite:///{tmp_path}/shop.db"), own) as service:
        assert "九天内可退" in service.say(Message("c", "能退货吗")).reply.text
        assert "400-000-0000" in service.say(Message("c", "转人工")).reply.text
