"""Branch ①: which question is asked, how often, and how its answer is taken."""

import pytest

from daogou.dialogue.learning import learn
from daogou.dialogue.live_table import LiveTable
from tests.shelves import phone, values

OPENING = "想买个手机"


def only_interest(pack, **interest):
    return dict.fromkeys(pack.domain.questions, 0.0) | interest


@pytest.fixture
def answer(engine, phones):
    """The turn that follows the guide's question about `key`."""

    def to(key, message):
        asked = engine.turn(LiveTable(), OPENING, interest=only_interest(phones, **{key: 1}))
        assert asked.reply.asks == key
        return engine.turn(asked.table, message)

    return to


def test_three_questions_at_most_come_before_a_list_however_many_are_worth_asking(engine, phones):
    table, acts = LiveTable(), []
    for message in (OPENING, "随便", "都行", "无所谓"):
        turn = engine.turn(table, message, interest=dict.fromkeys(phones.domain.questions, 1.0))
        table = turn.table
        acts.append(turn.reply.act)
    assert acts == ["ask", "ask", "ask", "recommend"]
    assert turn.reply.constraints == {}


def test_nothing_is_asked_twice_even_when_it_goes_unanswered(chat):
    replies = chat(OPENING, "要有红外", "你叫什么", "要防水的", "包邮吗", "要NFC", "换一批")
    asked = [reply.asks for reply in replies if reply.asks]
    assert len(set(asked)) == len(asked) > 1


def test_what_the_shopper_has_said_is_not_asked(chat):
    replies = chat("想买个四千以内的华为，主要拍照", "随便", "随便")
    assert {reply.asks for reply in replies}.isdisjoint({"price", "brand", "overall"})


@pytest.mark.parametrize(
    ("key", "message", "held"),
    [
        ("price", "3000以内", {"max": 3000}),
        ("storage", "512", {"min": 512}),
        ("ram", "16", {"min": 16}),
        ("battery", "6000以上", {"min": 6000}),
        ("brand", "荣耀吧", {"in": ["荣耀"]}),
        ("wireless_charging", "要", {"is": True}),
        ("wireless_charging", "不用", None),
        ("price", "随便", None),
        ("brand", "这个不挑", None),
    ],
)
def test_a_bare_reply_answers_the_open_question(answer, key, message, held):
    reply = answer(key, message).reply
    assert reply.constraints == ({key: held} if held else {})
    assert reply.branch == "guide"
    assert reply.asks != key


@pytest.mark.parametrize("question", ["NFC是干什么用的", "能开发票吗"])
def test_a_question_is_answered_and_the_guiding_carries_on(chat, question):
    before, reply = chat("想买个三千以内的手机", question)
    assert (reply.branch, reply.constraints) == ("answer", before.constraints)
    assert reply.asks


@pytest.mark.parametrize(("count", "act"), [(1, "recommend"), (3, "recommend"), (4, "ask")])
def test_three_models_or_fewer_are_shown_at_once(chat, shop, count, act):
    shelf = [phone(f"畅享{n}0", 1000 * n) for n in range(1, count + 1)]
    shelf += [phone("畅享10", 1200, variant="高配"), phone("小米17", 4000, brand="小米")]
    [reply] = chat("我要华为的", on=shop(shelf))
    assert (reply.act, reply.matches) == (act, count)


def test_a_question_that_splits_nothing_is_not_asked_however_popular(shop, phones):
    shelf = [phone(f"畅享{n}0", 1000, nfc=True, infrared=n % 2 == 0) for n in range(1, 9)]
    interest = only_interest(phones, nfc=1, price=1, infrared=0.5)
    assert shop(shelf).turn(LiveTable(), OPENING, interest=interest).reply.asks == "infrared"


def test_a_condition_can_be_changed_dropped_or_all_cleared(chat):
    _, changed, dropped, cleared = chat("三千以内的小米，拍照好", "还是看荣耀吧", "价格不限", "重新开始")
    assert changed.constraints == {"price": {"max": 3000}, "brand": {"in": ["荣耀"]}}
    assert (dropped.constraints, dropped.priorities) == ({"brand": {"in": ["荣耀"]}}, ["camera"])
    assert (cleared.constraints, cleared.priorities, cleared.focus) == ({}, [], None)


def test_cheap_follows_the_catalogue(chat, shop):
    for scale in (100, 1000):
        shelf = [phone(f"畅享{n}0", scale * n) for n in range(1, 10)]
        [reply] = chat("推荐便宜的手机", on=shop(shelf))
        assert 2 * scale <= reply.constraints["price"]["max"] <= 4 * scale
        assert max(values(reply.products, "price")) <= 4 * scale


def test_an_answer_is_rewarded_and_a_waiver_is_not(answer):
    assert answer("storage", "512G以上").rewards == {"storage": 1}
    assert answer("storage", "随便").rewards == {"storage": 0}


def test_a_shoppers_own_question_is_rewarded(engine):
    assert engine.turn(LiveTable(), "小米17防水吗").rewards == {"waterproof": 1}


def test_a_wish_that_makes_a_question_needless_does_not_promote_it(engine):
    assert not engine.turn(LiveTable(), "想要续航长的手机").rewards.get("battery")


def test_learning_moves_a_value_part_of_the_way_to_its_reward(phones):
    learned = learn(phones, {"ram": 0.5, "nfc": 0.5, "brand": 0.5}, {"ram": 1, "nfc": 0, "no_question": 1})
    assert 0 < learned["nfc"] < learned["brand"] == 0.5 < learned["ram"] < 1
    assert "no_question" not in learned


def test_the_first_question_follows_the_crowd_and_follows_it_again(engine, phones):
    interest = {}
    for key, wish in (("brand", "要荣耀的"), ("storage", "存储要512G以上")):
        for _ in range(120):
            table = LiveTable()
            for message in (wish, "推荐几款", "就要第一个"):
                turn = engine.turn(table, message, interest=interest)
                table, interest = turn.table, learn(phones, interest, turn.rewards)
        assert engine.turn(LiveTable(), OPENING, interest=interest).reply.asks == key
