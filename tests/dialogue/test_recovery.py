"""After a reply that let the shopper down."""

from itertools import pairwise

import pytest

from daogou.dialogue.live_table import LiveTable
from daogou.psr.detector import Detector
from tests.shelves import models, phone

CONTACT = "客服电话 400-000-0000"
A_LIST = "推荐三千以内的荣耀"


@pytest.fixture(scope="module")
def staffed(shop):
    return shop(contact=CONTACT, detector=Detector.load())


@pytest.mark.parametrize(
    "message", ["呜啦巴哈", "小米17多重", A_LIST, "五百以内的苹果", "第八个", "你好", "包邮吗"]
)
def test_a_repeated_message_never_gets_the_same_reply_twice_running(chat, message):
    texts = [reply.text for reply in chat(*[message] * 6)]
    assert all(earlier != later for earlier, later in pairwise(texts))


def test_a_complaint_gets_an_apology_and_what_was_understood(chat):
    listed, reply = chat(A_LIST, "你根本没听懂我的话")
    assert all(words in reply.text for words in ("抱歉", "3000", "荣耀"))
    assert reply.constraints == listed.constraints
    assert "转人工" in reply.suggestions


def test_an_apology_does_not_repeat_the_conditions_that_the_reply_states(chat):
    _, reply = chat("推荐三千以内的手机", "不是这个 我说的是两千以内")
    assert "抱歉" in reply.text
    assert reply.text.count("2000元以内") == 1


def test_a_list_with_a_thumb_down_is_not_shown_again(engine):
    first = engine.turn(LiveTable(), "推荐三千以内的手机")
    again = engine.turn(first.table, "推荐三千以内的手机", thumb=-1)
    assert again.verdict.problematic
    assert again.reply.products
    assert set(models(again.reply.products)).isdisjoint(models(first.reply.products))


def test_failures_in_a_row_end_in_a_handoff_with_contact_and_summary(chat, staffed):
    listed, *failures = chat(A_LIST, "你没听懂", "答非所问", "完全不对", on=staffed)
    assert [reply.act == "handoff" for reply in failures] == [False, False, True]
    assert all(words in failures[-1].text for words in (CONTACT, "3000", *models(listed.products)))


def test_failures_with_progress_between_them_do_not(chat, staffed):
    replies = chat(
        "呜啦巴哈", A_LIST, "第一个多重", "叽里咕噜", "第二个多重", "就看看电池多大", "呜啦巴哈", on=staffed
    )
    assert "handoff" not in [reply.act for reply in replies]


def test_a_person_can_be_asked_for_and_the_conversation_goes_on_after(chat, staffed):
    listed, handoff, answer = chat(A_LIST, "帮我找个真人客服", "第二个多重", on=staffed)
    assert handoff.act == "handoff"
    assert CONTACT in handoff.text
    assert answer.focus == listed.products[1].id


def test_a_conversation_that_goes_well_has_no_apology(chat):
    replies = chat("你好", "三千以内", "拍照好点", "推荐几款", "第二个怎么样", "就要这款", "谢谢")
    assert [reply.text for reply in replies if "抱歉" in reply.text] == []


def test_a_wish_that_the_catalogue_has_no_figures_for_leaves_no_empty_summary(chat, shop):
    reply = chat("要大屏的手机", "你没听懂", on=shop([phone("小米17", 4000)]))[-1]
    assert "抱歉" in reply.text
    assert "：。" not in reply.text
