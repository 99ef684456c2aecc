import pytest

from daogou.channels.console.mining import unknown_words

KNOWN = {"手机", "电池", "华为", "小屏", "拍照"}
FINE = ["华为手机", "电池耐用的", "拍照好的手机", "送长辈的", "给长辈买", "长辈能用吗", "两千左右"]


def mined(failed, fine=FINE):
    failed, fine = (
        [(f"{side}{at}", text) for at, text in enumerate(texts)] for side, texts in enumerate((failed, fine))
    )
    return [found.word for found in unknown_words(failed, fine, KNOWN.__contains__)]


@pytest.mark.parametrize(
    ("messages", "word"),
    [
        (["有没有菊厂的", "菊厂手机多少钱", "就要菊厂"], "菊厂"),
        (["有菊厂手机吗", "有菊厂手机吗"], "菊厂"),
        (["想要板砖机", "板砖机有吗"], "板砖机"),
        (["小屏党用的", "我是小屏党"], "小屏党"),
        (["支持ＵＷＢ吗", "有uwb的手机"], "uwb"),
    ],
)
def test_the_word_is_found_whole_and_alone(messages, word):
    assert mined(messages) == [word]


def test_the_word_that_fails_most_comes_first():
    assert mined(["绿厂的", "要绿厂", "菊厂的", "要菊厂", "菊厂呢"]) == ["菊厂", "绿厂"]


def test_known_words_figures_and_everyday_words_are_not_offered():
    assert mined(["华为 2500 今天", "今天 2500 的华为"]) == []


def test_a_word_as_common_in_good_turns_is_not_offered():
    assert mined(["长辈要菊厂", "长辈的菊厂", "啊", "哦", "嗯", "哈"]) == ["菊厂"]


def test_one_shopper_repeating_a_word_is_not_enough():
    assert unknown_words([("c", "菊厂的"), ("c", "要菊厂")], [], KNOWN.__contains__) == []


def test_a_shop_with_no_good_turns_yet_still_gets_its_words():
    assert mined(["菊厂的", "要菊厂"], fine=[]) == ["菊厂"]
