"""Whole conversations, and what a turn takes and gives."""

from copy import deepcopy
from dataclasses import replace

import pytest

from daogou.catalog.taught import TaughtWord
from daogou.dialogue.engine import MAX_MESSAGE_LENGTH
from daogou.dialogue.live_table import LiveTable
from tests.shelves import models, values


def test_the_papers_figure_1_runs_to_an_order(chat):
    hello, brand, budget, listed, torn, larger, camera, order = chat(
        "你好！",
        "我要三星的。",
        "6000块左右的吧。",
        "触屏手机有什么好介绍？",
        "我也不知道哪个好。",
        "哪个屏幕大一点？",
        "这款摄像头像素高吗？",
        "好的，就要这款。",
    )
    assert [reply.branch for reply in (hello, brand, budget, larger)] == ["chat", "guide", "guide", "answer"]
    assert hello.asks
    assert listed.act == "recommend"
    assert set(values(listed.products, "brand")) == {"三星"}
    assert all(5000 < price < 7000 for price in values(listed.products, "price"))
    assert torn.comparison.columns == models(listed.products)
    largest = max(listed.products, key=lambda card: card.attributes["screen_size"])
    assert larger.focus == camera.focus == order.focus == largest.id
    assert "rear_camera" in camera.topics
    assert (order.act, order.turn) == ("order", 8)


def test_the_papers_figure_3_fills_the_live_table_and_runs_to_an_order(chat):
    *filling, order = chat("给我看看三星的吧。", "7000块以下的吧。", "5000万以上。", "就要第一个。")
    held = {"brand": {"in": ["三星"]}, "price": {"max": 7000}, "rear_camera": {"min": 50}}
    assert [reply.constraints for reply in filling] == [dict([*held.items()][:size]) for size in (1, 2, 3)]
    assert (order.act, order.focus) == ("order", filling[-1].products[0].id)


def test_a_turn_leaves_its_table_alone_and_gives_the_same_reply_again(engine):
    table = engine.turn(LiveTable(), "推荐三千以内的小米").table
    kept = deepcopy(table)
    assert engine.turn(table, "不要小米了，便宜点").reply == engine.turn(table, "不要小米了，便宜点").reply
    assert table == kept


def test_the_page_that_the_shopper_is_on_is_the_focus(chat, sample_products):
    viewed = sample_products[5]
    [reply] = chat("这款电池多大", product=viewed.id)
    assert reply.focus == viewed.id
    assert str(viewed.attributes["battery"]) in reply.text
    assert chat("这款电池多大", product="no such id")[0].act == "clarify"


def test_a_message_past_the_limit_is_refused_unread(engine):
    table = engine.turn(LiveTable(), "三千以内的手机").table
    longest = "要华为的".ljust(MAX_MESSAGE_LENGTH, "。")
    assert "brand" in engine.turn(table, longest).reply.constraints
    refused = engine.turn(table, longest + "。")
    assert refused.reply.act == "fallback"
    assert str(MAX_MESSAGE_LENGTH) in refused.reply.text
    assert refused.table == replace(table, turn=2)


def test_the_trace_shows_each_stage(engine):
    stages = dict(engine.turn(LiveTable(), "你们家有啥三千以内的手机").trace())
    assert list(stages) == ["分词", "句法树", "压缩句", "句型", "语义"]
    assert stages["压缩句"] == "有啥手机"
    assert "3000" in stages["语义"]


def test_a_conversation_outlives_the_products_that_it_showed(engine, shop, sample_products):
    turn = engine.turn(engine.turn(LiveTable(), "推荐三千以内的手机").table, "第一个怎么样")
    restocked = shop([product for product in sample_products if product.id not in turn.table.shown])
    for message in ("这款多重", "就要第二个"):
        reply = restocked.turn(turn.table, message).reply
        assert (reply.act, reply.focus) == ("clarify", None)


def test_a_blank_product_line_in_a_pack_is_passed_over(chat, shop, phones):
    naming = phones.domain.naming.model_copy(update={"series": {"小米": ["", " "]}})
    pack = replace(phones, domain=phones.domain.model_copy(update={"naming": naming}))
    assert models(chat("小米17多重", on=shop(pack=pack))[0].products) == ["小米17"]


LESSONS = [
    TaughtWord("花花厂", "value", "brand", "华为"),
    TaughtWord("电仓", "attribute", "battery"),
    TaughtWord("咔嚓力", "attribute", "camera"),
    TaughtWord("小钢镚", "product", "小米17"),
    TaughtWord("老铁疙瘩", "product", "早已下架的型号"),
]


@pytest.fixture(scope="module")
def taught(shop):
    return shop(taught=LESSONS)


def test_taught_words_mean_what_the_operator_said(chat, taught):
    wish, question = chat("想要花花厂的，咔嚓力要好", "小钢镚的电仓多大", on=taught)
    assert (wish.constraints, wish.priorities) == ({"brand": {"in": ["华为"]}}, ["camera"])
    assert (models(question.products), question.topics) == (["小米17"], ["battery"])


def test_a_word_is_known_once_taught_and_while_its_product_lasts(engine, taught):
    assert [taught.knows(lesson.word) for lesson in LESSONS] == [True, True, True, True, False]
    assert not any(engine.knows(lesson.word) for lesson in LESSONS)
