"""Scripted guides and detectors, so that each rule of the comparison is seen alone."""

import io
import json
from types import SimpleNamespace

import pytest

from daogou.psr.lexicon import lexicon
from daogou.psr.log import Dialogue, Exchange, Verdict
from daogou.replay.compare import Replayer
from daogou.replay.report import write_json, write_text
from daogou.replay.summary import Summary

SORRY, ODD, COMPLAINT = "没听懂", "怪怪的", "答非所问"


class Guide:
    def __init__(self, replies):
        self.replies, self.heard = iter(replies), []

    def turn(self, table, text, product, *, interest, thumb):
        self.heard.append((product, thumb))
        return SimpleNamespace(
            table=table, reply=SimpleNamespace(text=next(self.replies), act="answer", branch="answer")
        )


class Judge:
    """Flags an apology, and on a log any reply that the shopper complains of."""

    def judge_reply(self, turns):
        assert len(turns) <= 3
        if turns[-1].bot == ODD:
            return Verdict(True, 0.6, "other", (lexicon().cues["wording"],))
        return Verdict(True, 1, "other", ("兜底",)) if SORRY in turns[-1].bot else Verdict(False, 0, "other")

    def judge_dialogue(self, dialogue):
        following = [turn.user for turn in dialogue.turns[1:]] + [""]
        pairs = zip(dialogue.turns, following, strict=True)
        return [Verdict(turn.bot == SORRY or said == COMPLAINT, 0, "other") for turn, said in pairs]


def compare(turns, replies):
    return list(Replayer(Guide(replies), Judge(), {}).compare(Dialogue("c", turns)))


@pytest.mark.parametrize(
    ("old", "label", "reaction", "new", "outcome", "before", "after"),
    [
        ("预算多少", None, COMPLAINT, "预算多少", "same", True, True),
        ("这一款现在的价格是1999元", None, COMPLAINT, "这一款现在的价格是1899元", "reworded", True, True),
        ("预算多少", None, COMPLAINT, "有三种颜色", "mended", True, False),
        ("预算多少", None, COMPLAINT, SORRY, "changed", True, True),
        ("有三种颜色", None, "好的", SORRY, "regressed", False, True),
        ("有三种颜色", None, "好的", "黑色和白色", "changed", False, False),
        ("预算多少", True, "好的", "有三种颜色", "mended", True, False),
        (SORRY, False, "好的", f"{SORRY}，请换个说法试试", "changed", False, True),
        ("有三种颜色", None, "好的", ODD, "changed", False, False),
        ("", None, "好的", SORRY, "changed", False, True),
    ],
)
def test_a_reaction_counts_only_for_the_reply_that_drew_it(old, label, reaction, new, outcome, before, after):
    first, second = compare([Exchange("什么颜色", old, label), Exchange(reaction, "嗯")], [new, "嗯"])
    assert (first.outcome, first.before.problematic, first.after.problematic) == (outcome, before, after)
    assert second.off_script == (outcome not in ("same", "reworded"))


def test_the_page_product_is_replayed_and_a_thumb_only_on_an_unchanged_reply():
    turns = [
        Exchange("一", "甲", thumb=-1, extra={"product": "p1"}),
        Exchange("二", "乙", thumb=-1),
        Exchange("三", "丙"),
    ]
    guide = Guide(["甲", "别的", "丙"])
    list(Replayer(guide, Judge(), {}).compare(Dialogue("c", turns)))
    assert guide.heard == [("p1", None), (None, -1), (None, None)]


def test_a_thumb_that_came_too_late_for_the_live_guide_is_not_replayed():
    turns = [Exchange("问", "答", thumb=-1, extra={"flagged": flagged}) for flagged in (False, True, None)]
    guide = Guide(["答"] * 3)
    list(Replayer(guide, Judge(), {}).compare(Dialogue("c", turns)))
    assert [thumb for _, thumb in guide.heard] == [None, None, -1]


def test_the_complaint_about_a_mended_reply_cannot_regress():
    turns = [Exchange("什么颜色", SORRY), Exchange(COMPLAINT, "为您转人工")]
    assert [each.outcome for each in compare(turns, ["黑色", SORRY])] == ["mended", "changed"]


@pytest.fixture
def comparisons():
    turns = [
        Exchange("\x1b[2J二", "乙", extra={"branch": "chat"}),
        Exchange("一", SORRY),
        *[Exchange("三", "丙")] * 2,
    ]
    return compare(turns, [SORRY, "甲", "丙", "丙"])


def test_a_mended_turn_does_not_hide_a_regression(comparisons):
    out = io.StringIO()
    write_json(comparisons, Summary(), out)
    report = json.loads(out.getvalue())
    assert report["problem_rate"] == {"before": 0.25, "after": 0.25, "after_cautious": 0.5}
    assert report["outcomes"] == {"regressed": 1, "mended": 1, "changed": 0, "reworded": 0, "same": 2}
    assert report["branches"]["before"] == {"guide": 0, "answer": 0, "chat": 1, "unknown": 3}
    assert [(change["turn"], change["outcome"]) for change in report["changes"]] == [
        (1, "regressed"),
        (2, "mended"),
    ]


def test_the_report_gives_its_caveat_and_no_terminal_escapes(comparisons):
    out = io.StringIO()
    write_text(comparisons, Summary(), out, shown=5)
    assert "对着旧回复写的" in out.getvalue()
    assert "问答 0 → 4" in out.getvalue()
    assert "[2J二" in out.getvalue()
    assert "\x1b" not in out.getvalue()
