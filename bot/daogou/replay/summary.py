"""The totals of a replay, in memory that does not grow with the log."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any, get_args

from daogou.dialogue.reply import Branch
from daogou.replay.compare import Comparison, Outcome, Side

BRANCHES: tuple[str, ...] = (*get_args(Branch), "unknown")
CAVEAT = (
    "顾客后面的消息是对着旧回复写的，所以重放后的问题率只是估计。回复没有实质变化时，沿用原来的判断；"
    "回复变了，就不看顾客后来的反应，只凭这条回复和上文来判断，因此可能漏判。"
    "“保守估计”假定可能修复的回复其实都没有修好。"
)


@dataclass
class Tally:
    problems: int = 0
    branches: Counter[str] = field(default_factory=Counter)

    def add(self, side: Side) -> None:
        self.problems += side.problematic
        self.branches[side.branch if side.branch in BRANCHES else "unknown"] += 1


@dataclass
class Summary:
    conversations: int = 0
    skipped_lines: int = 0
    off_script: int = 0
    outcomes: Counter[Outcome] = field(default_factory=Counter)
    before: Tally = field(default_factory=Tally)
    after: Tally = field(default_factory=Tally)

    def add(self, comparison: Comparison) -> None:
        self.conversations += comparison.turn == 1
        self.off_script += comparison.off_script
        self.outcomes[comparison.outcome] += 1
        self.before.add(comparison.before)
        self.after.add(comparison.after)

    @property
    def turns(self) -> int:
        return self.outcomes.total()

    @property
    def problems(self) -> dict[str, int]:
        unproven = self.outcomes["mended"]
        return {
            "before": self.before.problems,
            "after": self.after.problems,
            "after_cautious": self.after.problems + unproven,
        }

    def as_json(self) -> dict[str, Any]:
        tallies = {"before": self.before, "after": self.after}
        return {
            "conversations": self.conversations,
            "turns": self.turns,
            "skipped_lines": self.skipped_lines,
            "off_script": self.off_script,
            "outcomes": {outcome: self.outcomes[outcome] for outcome in get_args(Outcome)},
            "branches": {
                when: {name: tally.branches[name] for name in BRANCHES} for when, tally in tallies.items()
            },
            "problems": self.problems,
            "problem_rate": {when: round(count / self.turns, 4) for when, count in self.problems.items()},
            "note": CAVEAT,
        }
