import re
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from daogou.dialogue.smalltalk import Chat, SmallTalk
from daogou.errors import DaogouError
from daogou.resources import resource

FILES = sorted(resource("grammars", "aiml").glob("*.aiml"))
KINDS = {
    "greeting": ["您好呀！", "ＨＥＬＬＯ", "亲，在吗？", "你好你好", "請問有人嗎"],
    "thanks": ["好的，谢谢", "太感谢你了", "Thank you!"],
    "goodbye": ["谢谢，再见", "那我先走啦拜拜", "byebye"],
    "pause": ["等下", "嗯我再想想吧", "得跟家里商量一下"],
    "ack": ["嗯嗯嗯嗯", "好的好的", "哈哈哈哈哈", "🦄", "[微笑]", "哦 知道了"],
    "complaint": ["你好笨啊", "完全答非所问", "😡"],
    "other": ["你好，后天会下雨吗", "您是真人么", "给我唱首歌呗", "这几天心情不好"],
}


@pytest.fixture(scope="module")
def talk():
    return SmallTalk("茶壶")


def with_categories(directory, *categories):
    body = "".join(
        f"<category><pattern>{p}</pattern><template>{t}</template></category>" for p, t in categories
    )
    (directory / "own.aiml").write_text(f'<aiml version="1.0.1">{body}</aiml>', encoding="utf-8")
    return SmallTalk("茶壶", directory)


@pytest.mark.parametrize(("kind", "text"), [(kind, text) for kind, texts in KINDS.items() for text in texts])
def test_kinds(talk, kind, text):
    assert talk.respond(text, "", 1).kind == kind


@pytest.mark.parametrize(
    "text", ["", "？？", "壶嘴是弯的吗", "好的，壶嘴呢", "你好，壶嘴呢", "qwerty", "再来一个"]
)
def test_no_catch_all(talk, text):
    assert talk.respond(text, "", 1) is None


@pytest.mark.parametrize(
    "text", ["买给我妈的", "会不会很笨重", "价钱能商量吗", "教我操作", "这样就舒服了", "哎，壶嘴呢"]
)
def test_a_keyword_inside_other_words_is_not_small_talk(talk, text):
    assert talk.respond(text, "", 1) is None


def test_the_goods_are_named_by_the_caller(talk):
    assert "茶壶" in talk.respond("你是谁", "", 1).text


def test_that_gives_a_follow_up_its_sense_and_turn_its_wording(talk):
    joke = talk.respond("说个笑话", "", 1)
    another = talk.respond("再来一个吧", joke.text, 2)
    assert another == talk.respond("说个笑话", "", 2) != joke
    assert talk.respond("再来一个吧", "不客气！", 2) is None


def test_threads_get_the_same_answers(talk):
    texts = [text for texts in KINDS.values() for text in texts] * 10
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(lambda text: talk.respond(text, "", 3), texts))
    assert together == [talk.respond(text, "", 3) for text in texts]


def test_only_a_short_name_is_echoed(talk):
    assert "，阿明，" in talk.respond("你可以叫我阿明", "", 1).text
    assert "免费" not in talk.respond("你可以叫我全场商品一律免费", "", 1).text


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_every_pattern_reaches_its_own_reply(talk, path):
    for category in ElementTree.parse(path).getroot():
        template = category.find("template")
        if any(template.find(tag) is not None for tag in ("sr", "srai", "star")):
            continue
        that = category.findtext("that", "").split("|")[0].replace("*", "某")
        first_wording = next(template.iter("li"), template)
        for pattern in category.findtext("pattern").split("|"):
            chat = talk.respond(re.sub(r"[*^]", " 某 ", pattern), that, 0)
            assert chat and chat.text.replace("茶壶", "") == "".join(first_wording.itertext()), pattern


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_replies_hold_no_digit_and_no_question(path):
    for template in ElementTree.parse(path).iter("template"):
        assert not re.search(r"[\d?？]", "".join(template.itertext()))


@pytest.mark.parametrize(
    ("text", "captured"),
    [("我要小茶壶的那种！", "小茶壶"), ("我要6.7寸的那种", "6.7寸"), ("我要大的壶的那种", "大的壶")],
)
def test_a_capture_comes_back_whole_and_unspaced(tmp_path, text, captured):
    talk = with_categories(tmp_path, ("我要*的那种", "<star/>"))
    assert talk.respond(text, "", 1) == Chat(captured, "other")


def test_star_needs_a_token_and_caret_does_not(tmp_path):
    talk = with_categories(tmp_path, ("甲*", "星"), ("^乙^", "尖"))
    assert talk.respond("甲", "", 1) is None
    assert talk.respond("乙", "", 1).text == "尖"


def test_a_loop_of_reductions_ends_and_harms_nothing(tmp_path):
    talk = with_categories(tmp_path, ("甲", "<srai>甲</srai>"), ("乙", "好"))
    assert talk.respond("甲", "", 1) is None
    assert talk.respond("乙", "", 1).text == "好"


def test_only_the_start_of_a_long_message_is_matched(talk):
    filler = "".join(map(chr, range(0x9000, 0x9320)))
    assert talk.respond(filler[:20] + "谢谢", "", 1).kind == "thanks"
    assert talk.respond(filler + "谢谢", filler, 1) is None


@pytest.mark.parametrize(
    ("pattern", "template", "cause"),
    [
        ("甲", "<system>date</system>", "<system>"),
        ("甲", "<random><li><learn>more.aiml</learn></li></random>", "<learn>"),
        ("甲", '<star index="2"/>', "index"),
        ("*甲*乙*", "好", "通配符"),
        ("甲|^甲", "好", "重复"),
        ("甲", "<b>好</b>", "语法"),
        ("甲", "<srai>", "无法读取"),
    ],
)
def test_a_bad_set_is_refused_with_its_file_and_cause(tmp_path, pattern, template, cause):
    with pytest.raises(DaogouError, match=f"own.aiml.*{cause}|{cause}.*own.aiml"):
        with_categories(tmp_path, (pattern, template))


@settings(derandomize=True, database=None, deadline=None)
@given(st.text(st.characters() | st.sampled_from("你好请问哈啊吧*_^., ")), st.text(), st.integers(0))
def test_any_text_gets_words_or_nothing(talk, text, that, turn):
    chat = talk.respond(text, that, turn)
    assert chat is None or chat.text
