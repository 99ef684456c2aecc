import zlib
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from itertools import zip_longest

import pytest
from sqlalchemy import select

from daogou.psr.log import Verdict
from daogou.store import prepared
from daogou.store.conversations import Opening
from daogou.store.refusal import Refusal
from daogou.store.tables import PackedText, conversations, metadata, turns, unpacked
from daogou.store.turns import Message, TurnStore
from tests.databases import open_service


def take(service, messages, think):
    def in_steps(*given):
        yield
        return think(*given)

    return TurnStore(service.db, service.pack.domain.name).take(messages, in_steps)


def opened(service):
    opening = Opening("websocket")
    service.take([], [opening])
    return opening.name, opening.token


def everything_stored(service):
    with service.db.read() as connection:
        return repr([connection.execute(select(table)).all() for table in metadata.tables.values()])


def test_a_message_sent_again_gets_its_reply_and_makes_no_turn(service):
    first, twin, second = service.take([Message("c", "推荐手机", id=id) for id in ("m1", "m1", "m2")])
    later = service.say(Message("c", "别的话", id="m1"))
    assert first.reply == twin.reply == later.reply
    assert (first.reply.turn, second.reply.turn, len(service.conversations.history("c"))) == (1, 2, 2)
    assert service.say(Message("other", "你好", id="m2")).turn is not None


def test_a_failed_turn_harms_neither_its_batch_nor_the_next_turn(service):
    def think(table, text, *_):
        if text == "坏":
            raise ValueError(text)
        return service.engine.turn(table, text)

    before, failed, after = take(service, [Message("c", text) for text in ("你好", "坏", "谢谢")], think)
    assert isinstance(failed, ValueError)
    assert [before.reply.turn, after.reply.turn] == [1, 2]
    assert [turn.user for turn in service.conversations.history("c")] == ["你好", "谢谢"]


def test_a_batch_gives_the_replies_that_its_messages_would_get_one_by_one(service):
    scripts = [
        ["两千以内拍照好的", "推荐几款", "第二个电池多大", "便宜点"],
        ["你好", "", "不要苹果", "你听不懂吗"],
        ["华为和小米哪个好", "就第一个"],
    ]
    sent = [
        (who, text) for texts in zip_longest(*scripts) for who, text in enumerate(texts) if text is not None
    ]
    store = TurnStore(service.db, service.pack.domain.name)

    def think(table, text, product, thumb):
        return service.engine.turn_in_steps(table, text, product, {}, thumb)

    together = store.take([Message(f"together {who}", text) for who, text in sent], think)
    singly = [store.take([Message(f"singly {who}", text)], think)[0] for who, text in sent]
    assert [(each.json, each.turn.table) for each in together] == [
        (each.json, each.turn.table) for each in singly
    ]


def test_a_reply_packed_by_zlib_is_read_and_zlib_reads_ours():
    reply = '{"text": "好的"}' * 20
    assert unpacked(zlib.compress(reply.encode(), 1)) == reply
    assert zlib.decompress(PackedText().process_bind_param(reply, None)).decode() == reply


def test_workers_with_crossing_batches_keep_every_turn_in_one_order(service, url):
    def work(names):
        with open_service(url) as worker:
            batches = [worker.take([Message(name, "你好") for name in names]) for _ in range(10)]
        return [(name, each.reply.turn) for batch in batches for name, each in zip(names, batch, strict=True)]

    with ThreadPoolExecutor() as pool:
        taken = [turn for turns in pool.map(work, ["abc", "cba"]) for turn in turns]
    assert sorted(taken) == [(name, number) for name in "abc" for number in range(1, 21)]


def test_the_verdict_lands_on_the_turn_that_it_judges_and_the_thumb_reaches_the_engine(service):
    thumbs = []

    def think(table, text, _, thumb):
        thumbs.append(thumb)
        verdict = Verdict(table.turn == 1, 0.75, "retry", ("重复",)) if table.turn else None
        return replace(service.engine.turn(table, text), verdict=verdict)

    take(service, [Message("c", "你好")], think)
    service.conversations.rate("c", 1, -1)
    take(service, [Message("c", "你好"), Message("c", "你好")], think)
    service.conversations.rate("c", 2, 1)
    take(service, [Message("c", "你好")], think)
    with service.db.read() as connection:
        query = select(turns.c.flagged, turns.c.cues, turns.c.thumb).order_by(turns.c.number)
        rows = connection.execute(query).all()
    assert rows == [(True, ["重复"], -1), (False, ["重复"], 1), (False, ["重复"], None), (None, None, None)]
    assert thumbs == [None, -1, None, None]


def test_no_table_holds_personal_data_or_a_token(service):
    name, token = opened(service)
    service.say(Message(name, "我是13812345678，邮箱lilei@example.com，证件110101199003071234"))
    service.say(Message(name + "2", "13812345678" + "啊" * 5000))
    stored = everything_stored(service)
    assert "[号码]" in stored
    assert [each for each in ("13812345678", "lilei", "19900307", token) if each in stored] == []


def test_an_overlong_message_is_refused_even_if_masking_shortens_it(service):
    answer = service.say(Message("c", "推荐手机" + "13812345678 " * 90))
    assert (answer.reply.act, len(answer.user)) == ("fallback", 1001)


def test_text_that_a_database_cannot_hold_is_mended(service):
    assert service.say(Message("c", "你\0好\ud800")).user == "你\ufffd好\ufffd"


@pytest.mark.parametrize("name", ["", "a" * 129, "a\0"])
def test_a_bad_conversation_id_is_refused(name):
    with pytest.raises(Refusal, match="conversation"):
        Message(name, "你好")


def test_an_erased_conversation_leaves_nothing_and_its_socket_cannot_revive_it(service):
    name, token = opened(service)
    service.say(Message(name, "独一无二的话"))
    assert service.conversations.resume(token) == name
    assert service.conversations.erase(name)
    for attempt in (
        lambda: service.conversations.resume(token),
        lambda: service.say(Message(name, "你好", may_start=False)),
    ):
        with pytest.raises(Refusal, match="过期或不存在"):
            attempt()
    assert "独一无二" not in everything_stored(service)


@pytest.mark.parametrize(("days", "kept"), [(30, ["revived"]), (0, ["old", "revived"])])
def test_retention_counts_from_the_last_message(service, url, days, kept):
    service.take([Message("old", "你好"), Message("revived", "你好")])
    with service.db.write() as connection:
        aged = {name: conversations.c[name] - 31 * 86400 for name in ("started_at", "active_at")}
        connection.execute(conversations.update().values(aged))
    service.say(Message("revived", "还在吗"))
    with open_service(url, {"retention_days": days}) as purging:
        purging.purge()
    assert [name for name in ("old", "revived") if service.conversations.history(name)] == kept


def test_a_batch_costs_as_many_statements_as_one_message(service, monkeypatch):
    service.take([Message(name, "你好") for name in "abcdef"])
    statements, prepare = [], prepared._prepare
    monkeypatch.setattr(prepared, "_prepare", lambda *given: statements.append(1) or prepare(*given))
    service.take([Message("a", "推荐手机")])
    alone = len(statements)
    service.take([Message(name, "推荐手机") for name in "bcdef"], [Opening("websocket")])
    assert len(statements) == 2 * alone > 0
