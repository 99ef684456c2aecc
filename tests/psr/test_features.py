import pytest

from daogou.psr.faults import faults
from daogou.psr.features import extract
from daogou.psr.lexicon import Word
from daogou.psr.log import Exchange
from daogou.psr.message import read_message
from daogou.psr.reaction import is_negative, kind_of, react
from daogou.psr.scene import scenes
from daogou.psr.similarity import similarity

LIST = ("看看", "荣耀X9 1500元、vivo Y9 1600元、一加9 1700元。")


def scenes_of(*pairs):
    return list(scenes([Exchange(*pair) for pair in pairs]))


def test_similarity_is_half_shared_words_and_half_alignment():
    weight, heavy = Word("重量", "topic", "weight"), Word("多重", "topic", "weight")
    box, tree = Word("盒子", "noun"), Word("树", "noun")
    # One word of five is shared both ways; the alignments are (0.9 + 1) / 2 and (0.9 + 1 + 0) / 3.
    assert similarity([weight, box], [heavy, box, tree]) == pytest.approx(
        0.5 * 0.4 + 0.5 * (0.95 + 1.9 / 3) / 2
    )
    assert similarity([weight], [weight]) == 1
    assert similarity([], [weight]) == 0


@pytest.mark.parametrize(
    ("text", "most"),
    [("两千五以内", 2500), ("预算3k", 3000), ("1500到2000", 2000), ("5000毫安的", None), ("三千以上", None),
     ("荣耀400咋样", None), ("x200呢", None), ("512的呢", None)],
)  # fmt: skip
def test_budgets(text, most):
    assert read_message(text).budget == most


@pytest.mark.parametrize(
    ("first", "second", "kind"),
    [
        ("它有多重", "重量是多少", "retry"),
        ("它有多重", "它有多重？", "retry"),
        ("k70有多重", "k60有多重", "continue"),
        ("它有多重", "保修几年", "continue"),
        ("它有多重", "月亮离地球多远", "switch"),
        ("它有多重", "我问的是蓝色那台", "clarify"),
        ("它有多重", "再见", "greeting"),
        ("它有多重", "你真笨", "criticism"),
        ("它有多重", "有点沉", "exclamation"),
        ("它有多重", "滚蛋", "curse"),
        ("它有多重", "讲个笑话", "order"),
        ("它有多重", "。。。", "other"),
    ],
)
def test_kinds(first, second, kind):
    first, second = read_message(first), read_message(second)
    assert kind_of(first, second, react(first, second)) == kind


@pytest.mark.parametrize(
    ("text", "negative"),
    [("你太笨了", True), ("一点也不靠谱", True), ("太贵了", False), ("卧槽这么贵", False), ("不错", False)],
)
def test_only_displeasure_with_the_bot_is_negative(text, negative):
    assert is_negative(read_message(text)) is negative


@pytest.mark.parametrize(
    ("pairs", "expected"),
    [
        ([("有多重", "没听懂您的话")], ["canned"]),
        ([("啥价", "售价{price}元")], ["canned"]),
        ([("有多重", "您喜欢什么颜色？")], ["counter_question"]),
        ([("有多重", "售价1999元。")], ["topic_missed"]),
        ([("价格和重量是多少", "售价1999元。")], ["half_answered"]),
        ([("别给我三星", "三星A9 1999元")], ["excluded_brand"]),
        ([("别给我三星", "已排除三星，看看荣耀X9 1999元")], []),
        ([("看看魅族", "荣耀X9 1999元")], ["other_brand"]),
        ([("荣耀x9啥价", "荣耀X8 1999元")], ["other_model"]),
        ([LIST, ("第二个啥价", "一加9 1700元")], ["other_model"]),
        ([LIST, ("最后一个啥价", "一加9 1700元")], []),
        ([("九百以内", "荣耀X9 1999元")], ["over_budget"]),
        ([("九百以内", "没有符合的，最便宜的是荣耀X9 1999元")], []),
        ([LIST, ("换一批", LIST[1])], ["repeated"]),
        ([("九百以内", "做什么用？"), ("看剧", "预算多少？")], ["asked_known"]),
        ([("给我转人工", "看看这款吧")], ["handoff_ignored"]),
        ([("会发烫吗", "店里没有这项数据。")], []),
    ],
)
def test_faults_of_a_reply(pairs, expected):
    assert faults(scenes_of(*pairs)[-1]) == expected


def test_displeasure_after_a_real_time_inquiry_is_filtered_out():
    assert extract(scenes_of(("保修几年", "一年"), ("妈的", ""))[0]).sentiment["negative"]
    assert "negative" not in extract(scenes_of(("明天天气如何", "有暴雨"), ("妈的", ""))[0]).sentiment


def test_the_live_view_sees_nothing_after_the_next_message():
    opening = ("有多重", "1999元")
    one = scenes_of(opening, ("重量", "抱歉，看错了，190克"), ("笨死了", "抱歉"))[0]
    other = scenes_of(opening, ("重量", "190克"))[0]
    assert extract(one) != extract(other)
    assert extract(one.narrowed("live")) == extract(other.narrowed("live"))
