import json
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from daogou.errors import DaogouError
from daogou.psr.detector import DEFAULT_MODEL, Detector
from daogou.psr.log import Dialogue, Exchange
from daogou.psr.model import Model, Scorer
from daogou.psr.scene import VIEWS

LIST = "给您挑了：荣耀X9 1500元、vivo Y9 1600元、一加9 1700元。"
OTHER_LIST = "再看看：真我V9 1400元、魅族19 1800元。"


@pytest.fixture(scope="module")
def detector():
    return Detector.load()


@pytest.mark.parametrize(
    ("user", "bot", "message", "cue"),
    [
        ("它能用几张卡", "抱歉，这句我没太明白。", "能插几张卡", "兜底"),
        ("魅族19有多厚", "魅族19售价1800元。", "我是问它的厚度", "纠正"),
        ("魅族19有多厚", "您想买什么牌子？", "魅族19有多厚", "又"),
        ("别给我荣耀", LIST, "怎么还有荣耀", "排除"),
        ("六百以内的", LIST, "？？", "预算"),
    ],
)
def test_a_failure_is_flagged_live_with_its_cue(detector, user, bot, message, cue):
    verdict = detector.judge(None, Exchange(user, bot), message, 1)
    assert verdict.problematic
    assert cue in "".join(verdict.cues)


@pytest.mark.parametrize(
    "message",
    [
        "换一批",
        "太贵了",
        "便宜点",
        "第二个呢",
        "那重量呢",
        "不要苹果",
        "随便",
        "不用",
        "预算改成三千",
        "都好丑",
    ],
)
@pytest.mark.parametrize("earlier", [None, Exchange("两千以内", OTHER_LIST, False)])
def test_ordinary_shopping_is_not_flagged(detector, earlier, message):
    verdict = detector.judge(earlier, Exchange("换一批" if earlier else "两千以内", LIST), message, 2)
    assert (verdict.problematic, verdict.cues) == (False, ())


@pytest.mark.parametrize(
    ("user", "bot", "message"),
    [
        ("魅族19有多厚", "魅族19厚8mm。", "真我v9有多厚"),
        ("魅族19烫手吗", "店里没有这项数据。", "那续航呢"),
        ("三百以内", "抱歉，店里暂时没有符合这些要求的。如果放宽到600元，就有3款，要看看吗？", "不用了"),
        ("魅族19啥价", "1800元。", "我打错了，是魅族20"),
    ],
)
def test_a_fair_answer_is_not_flagged(detector, user, bot, message):
    assert not detector.judge(None, Exchange(user, bot), message, 2).problematic


def test_thumbs_overrule_the_text(detector):
    down = detector.judge(None, Exchange("啥价", "1800元。", thumb=-1), "好的", 1)
    assert (down.problematic, down.cues[0]) == (True, "顾客点了“没帮助”")
    assert not detector.judge(None, Exchange("啥价", "没听懂", thumb=1), "啥价", 1).problematic


def test_our_own_act_marks_a_fallback_whatever_its_words(detector):
    assert not detector.judge_reply([Exchange("嘿嘿", "咱们接着挑吧。")]).problematic
    assert detector.judge_reply([Exchange("嘿嘿", "咱们接着挑吧。", act="fallback")]).problematic


def test_a_log_is_judged_without_its_labels_and_an_empty_reply_is_no_failure(detector):
    pairs = [("在吗", ""), ("魅族19多厚", "没听懂"), ("厚度", "8mm。")]
    for label in (True, False, None):
        verdicts = detector.judge_dialogue(Dialogue("c", [Exchange(*pair, label) for pair in pairs]))
        assert [verdict.problematic for verdict in verdicts] == [False, True, False]
    assert detector.judge_dialogue(Dialogue("c", [])) == []


def hand_made(**weights):
    return Detector(Model(scorers=dict.fromkeys(VIEWS, Scorer(bias=-1, weights=weights, grams={}))))


def test_the_last_pair_shares_the_flag_of_its_twin():
    pair = Exchange("有多厚", "很好看")
    verdicts = hand_made(retry=2).judge_dialogue(Dialogue("c", [pair, pair]))
    assert [verdict.problematic for verdict in verdicts] == [True, True]
    assert verdicts[1].cues == ("同样的一问一答前面已经出过问题",)


def test_the_previous_verdict_is_a_feature():
    detector, last = hand_made(after_failure=2), Exchange("啥价", "9元")
    assert detector.judge(Exchange("a", "b", True), last, "好", 2).problematic
    assert not detector.judge(Exchange("a", "b", False), last, "好", 2).problematic


TEXTS = st.text(max_size=30) | st.text("第一二九千万0159.k-¥元不要苹果最后那个? ", max_size=12)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.lists(st.tuples(TEXTS, TEXTS), max_size=3))
def test_any_text_gets_a_score_that_agrees_with_its_flag(detector, pairs):
    for verdict in detector.judge_dialogue(Dialogue("c", [Exchange(*pair) for pair in pairs])):
        assert 0 <= verdict.score <= 1
        assert verdict.problematic == (verdict.score >= 0.5) == bool(verdict.cues)


@pytest.mark.parametrize(
    ("change", "cause"),
    [({"version": 2}, "第 2 版"), ({"format": "other"}, "不是"), ({"scorers": {}}, "已损坏")],
)
def test_a_model_of_another_version_or_shape_is_refused(tmp_path, change, cause):
    path = tmp_path / "model.json"
    path.write_text(json.dumps(json.loads(DEFAULT_MODEL.read_bytes()) | change))
    with pytest.raises(DaogouError, match=cause):
        Detector.load(path)


def test_predicting_imports_no_learner():
    code = (
        "import sys; from daogou.psr.detector import Detector, Exchange;"
        "Detector.load().judge(None, Exchange('a', 'b'), 'c', 1);"
        "print({'sklearn', 'pycrfsuite', 'scipy'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
