"""A replay's report, for people and for scripts."""

import json
import re
import shutil
import tempfile
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from typing import TextIO

from daogou.replay.compare import Comparison, Outcome, Side
from daogou.replay.summary import BRANCHES, CAVEAT, Summary

VERSION = 1
_OUTCOMES: dict[Outcome, str] = {
    "regressed": "变差",
    "mended": "可能修复",
    "changed": "其他变化",
    "reworded": "措辞微调",
    "same": "没有变化",
}
_BRANCH_NAMES = {"guide": "导购", "answer": "问答", "chat": "闲聊", "unknown": "未记录"}
_LONGEST_QUOTE = 160
# A logged message must not steer the terminal.
_CONTROLS = re.compile(r"[\s\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]+")


def write_json(comparisons: Iterable[Comparison], summary: Summary, out: TextIO) -> None:
    """The changes wait on disk, so that the totals come first and a failed run prints no half document."""
    with tempfile.TemporaryFile("w+", encoding="utf-8") as changes:
        separator = "\n"
        for comparison in _changes(comparisons, summary):
            changes.write(separator + json.dumps(asdict(comparison), ensure_ascii=False))
            separator = ",\n"
        totals = json.dumps({"daogou_replay": VERSION, **summary.as_json()}, ensure_ascii=False)
        out.write(totals.removesuffix("}") + ', "changes": [')
        changes.seek(0)
        shutil.copyfileobj(changes, out)
        out.write("\n]}\n")


def write_text(comparisons: Iterable[Comparison], summary: Summary, out: TextIO, shown: int) -> None:
    examples: defaultdict[Outcome, list[Comparison]] = defaultdict(list)
    for comparison in _changes(comparisons, summary):
        if len(examples[comparison.outcome]) < shown:
            examples[comparison.outcome].append(comparison)
    lines: list[str] = []
    # The worst and the totals come last, where a terminal leaves them in view.
    for outcome in reversed(_OUTCOMES):
        if listed := examples[outcome]:
            lines += [f"【{_OUTCOMES[outcome]}】共 {summary.outcomes[outcome]} 轮，列出 {len(listed)} 轮", ""]
            lines += [line for comparison in listed for line in _example(comparison)]
    out.writelines(f"{line}\n" for line in (*lines, *_totals(summary)))


def _changes(comparisons: Iterable[Comparison], summary: Summary) -> Iterator[Comparison]:
    for comparison in comparisons:
        summary.add(comparison)
        if comparison.outcome != "same":
            yield comparison


def _example(comparison: Comparison) -> list[str]:
    warning = "（上一条回复已经变了，顾客未必还会这样说）" if comparison.off_script else ""
    return [
        f"会话 {_quote(comparison.conversation)} 第 {comparison.turn} 轮{warning}",
        f"  顾客：{_quote(comparison.user)}",
        f"  原来：{_judged(comparison.before)}",
        f"  现在：{_judged(comparison.after)}",
        "",
    ]


def _judged(side: Side) -> str:
    cues = f"：{_quote('；'.join(side.cues))}" if side.cues else ""
    return (_quote(side.text) or "（没有回复）") + (f"〔有问题{cues}〕" if side.problematic else "")


def _quote(text: str) -> str:
    line = _CONTROLS.sub(" ", text).strip()
    return line if len(line) <= _LONGEST_QUOTE else line[:_LONGEST_QUOTE] + "…"


def _totals(summary: Summary) -> list[str]:
    skipped = f"；跳过了 {summary.skipped_lines} 行坏数据" if summary.skipped_lines else ""
    counts = ((name, summary.before.branches[name], summary.after.branches[name]) for name in BRANCHES)
    branches = (f"{_BRANCH_NAMES[name]} {old} → {new}" for name, old, new in counts if old or new)
    rate = {when: f"{count / summary.turns:.1%}（{count} 轮）" for when, count in summary.problems.items()}
    return [
        f"重放了 {summary.conversations} 个会话、{summary.turns} 轮{skipped}",
        "回复：" + "，".join(f"{name} {summary.outcomes[outcome]}" for outcome, name in _OUTCOMES.items()),
        "各分支轮数：" + "，".join(branches),
        f"问题率：{rate['before']} → {rate['after']}，保守估计 {rate['after_cautious']}",
        "",
        f"注意：{CAVEAT}本次有 {summary.off_script} 条消息紧跟在已经变了的回复之后。",
    ]
