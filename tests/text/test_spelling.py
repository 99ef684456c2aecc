from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from daogou.text.spelling import Correction, Speller

WORDS = """续航 电池 推荐 华为 像素 预算 小米 手机 荣耀 苹果 内存 屏幕 性能 分辨率 实用 长焦 绿色 一加
iphone huawei samsung helio apple honor mate80 小米14 redmi"""


@pytest.fixture(scope="module")
def speller():
    return Speller(WORDS.split())


def corrected(speller, text):
    for start, end, word in reversed(speller.corrections(text)):
        text = text[:start] + word + text[end:]
    return text


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("续行好一点的", "续航好一点的"),
        ("电尺要大", "电池要大"),
        ("推见一款花为的", "推荐一款华为的"),
        ("像数高吗", "像素高吗"),
        ("分辨绿多少", "分辨率多少"),
        ("带常焦吗", "带长焦吗"),
        ("类存多大", "内存多大"),
        ("频幕大的", "屏幕大的"),
        ("yusuan3000", "预算3000"),
        ("xiaomishouji", "小米手机"),
        ("xu hang好吗", "续航好吗"),
        ("华wei或者xiao米", "华为或者小米"),
        ("lv色的", "绿色的"),
        ("iphoen15", "iphone15"),
        ("huawie samsang honer", "huawei samsung honor"),
    ],
)
def test_corrects_toward_domain_words(speller, typed, meant):
    assert corrected(speller, typed) == meant


@pytest.mark.parametrize(
    "text",
    [
        "华为的电池",
        "努力化为泡影",
        "我们一家都在收集邮票",
        "他批评过我",
        "这是用来喝水的",
        "这种花为什么不开",
        "小米13 mate70",
        "hello apply phone",
        "xiaomiao",
        "huawei",
        "",
    ],
)
def test_leaves_ordinary_text_and_digits_alone(speller, text):
    assert speller.corrections(text) == []


def test_gives_positions(speller):
    assert speller.corrections("看看电尺") == [Correction(2, 4, "电池")]


def test_of_overlapping_readings_the_likelier_wins():
    assert Speller(["文化", "华为"]).corrections("问华危") == [Correction(1, 3, "华为")]


def test_no_words_no_corrections():
    assert Speller([]).corrections("电尺 iphoen") == []


@settings(derandomize=True, database=None, deadline=None)
@given(
    st.lists(
        st.sampled_from(["电", "尺", "花", "wei", "xiao", "mi", "iphoen", "1", " "]) | st.text(max_size=2)
    )
)
def test_corrections_are_ordered_domain_words_that_touch_no_digit(speller, pieces):
    text = "".join(pieces)
    found = speller.corrections(text)
    assert all(first.end <= second.start for first, second in pairwise(found))
    for start, end, word in found:
        assert word in WORDS.split()
        assert not any(map(str.isdigit, text[start:end]))
