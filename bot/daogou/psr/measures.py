"""Precision, recall and F1 of the problematic class."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from daogou.errors import DaogouError
from daogou.psr.detector import Detector
from daogou.psr.log import Dialogue, Verdict

NO_LABELS = "日志里没有带标注的回复：请把各轮的 problematic 标为 true 或 false"


@dataclass(frozen=True, slots=True)
class Measures:
    precision: float
    recall: float
    f1: float

    @classmethod
    def of(cls, outcomes: Iterable[tuple[bool, bool]]) -> "Measures":
        """From (failed, flagged) pairs. A measure with nothing to count is 0."""
        counts = Counter(outcomes)
        caught = counts[True, True]
        flagged, failed = caught + counts[False, True], caught + counts[True, False]
        return cls(caught / max(flagged, 1), caught / max(failed, 1), 2 * caught / max(flagged + failed, 1))

    def percentages(self) -> list[str]:
        return [f"{100 * value:.2f}" for value in (self.precision, self.recall, self.f1)]


def score_log(detector: Detector, log: Iterable[Dialogue], live: bool) -> tuple[int, Measures]:
    """How many labelled replies the detector judged, and how well."""
    outcomes = [
        (turn.problematic, verdict.problematic)
        for dialogue in log
        # Live, the last reply is never judged.
        for turn, verdict in zip(
            dialogue.turns,
            _as_live(detector, dialogue) if live else detector.judge_dialogue(dialogue),
            strict=False,
        )
        if turn.problematic is not None and turn.bot.strip()
    ]
    if not outcomes:
        raise DaogouError(NO_LABELS)
    return len(outcomes), Measures.of(outcomes)


def _as_live(detector: Detector, dialogue: Dialogue) -> Iterator[Verdict]:
    earlier = None
    for position, (turn, following) in enumerate(pairwise(dialogue.turns), 1):
        verdict = detector.judge(earlier, turn, following.user, position)
        earlier = replace(turn, problematic=verdict.problematic)
        yield verdict
