"""A labelled log as rows for learners, and the arithmetic of folds, decoding and thresholds."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from daogou.errors import DaogouError
from daogou.psr.detector import twins_of_last
from daogou.psr.log import Dialogue, Exchange
from daogou.psr.measures import NO_LABELS
from daogou.psr.scene import Scene, scenes

Rows: TypeAlias = NDArray[np.intp]
Scores: TypeAlias = NDArray[np.float64]
Flags: TypeAlias = NDArray[np.bool_]
# Scores rows twice, as a 2 x n array: as if the reply before were fine, and as if it had failed.
Predictor: TypeAlias = Callable[[Rows], Scores]
Learner: TypeAlias = Callable[[Rows], Predictor]

_INNER_FOLDS = 3
_THRESHOLDS = np.linspace(0.02, 0.98, 49)
# Fewer dialogues of either sort than this cannot be split to choose a threshold.
FEWEST_DIALOGUES = 5


def label_of(turn: Exchange) -> bool | None:
    """The log's label, or else the shopper's thumb."""
    return turn.thumb < 0 if turn.problematic is None and turn.thumb else turn.problematic


@dataclass(slots=True)
class Samples:
    """One row for each turn that has a reply, in the log's order."""

    dialogues: list[Dialogue]
    scenes: list[Scene]
    dialogue: Rows
    labelled: Flags
    failed: Flags
    after_failure: Flags
    # For a dialogue's last row, the earlier rows that are the same pair.
    twins: dict[int, list[int]]

    @classmethod
    def of(cls, log: Iterable[Dialogue]) -> "Samples":
        dialogues = [d for d in log if any(label_of(turn) is not None for turn in d.turns)]
        seen: list[Scene] = []
        owners, labels, twins = [], [], {}
        for number, dialogue in enumerate(dialogues):
            replied = [scene for scene in scenes(dialogue.turns) if scene.answer.text]
            row = {scene.position - 1: len(seen) + offset for offset, scene in enumerate(replied)}
            if (last := len(dialogue.turns) - 1) in row:
                twins[row[last]] = [row[twin] for twin in twins_of_last(dialogue) if twin in row]
            seen += replied
            owners += [number] * len(replied)
            labels += [label_of(dialogue.turns[index]) for index in row]
        owner, failed = np.array(owners, np.intp), np.array([bool(label) for label in labels], bool)
        labelled = np.array([label is not None for label in labels], bool)
        after_failure = np.roll(failed, 1) & (np.diff(owner, prepend=-1) == 0)
        return cls(dialogues, seen, owner, labelled, failed, after_failure, twins)

    @property
    def rows(self) -> Rows:
        return np.arange(len(self.scenes))

    def require(self, fewest: int = FEWEST_DIALOGUES) -> None:
        if not self.labelled.any():
            raise DaogouError(NO_LABELS)
        for name, chosen in (
            ("有问题（true）", self.failed),
            ("没问题（false）", self.labelled & ~self.failed),
        ):
            if (count := len(np.unique(self.dialogue[chosen]))) < fewest:
                raise DaogouError(f"标注太少：含{name}回复的对话只有 {count} 段，至少需要 {fewest} 段")

    def folds(self, rows: Rows, count: int, seed: int = 0) -> Iterator[tuple[Rows, Rows]]:
        """(training, test) rows. A dialogue is never split, and each sort of dialogue is dealt out evenly."""
        owners = self.dialogue[rows]
        shuffled = np.random.default_rng(seed).permutation(np.unique(owners))
        has_failure = np.isin(shuffled, owners[self.failed[rows]])
        has_success = np.isin(shuffled, owners[(self.labelled & ~self.failed)[rows]])
        dealt = shuffled[np.argsort(has_failure * (2 - has_success), kind="stable")]
        for fold in range(count):
            tested = np.isin(owners, dealt[fold::count])
            yield rows[~tested], rows[tested]

    def decode(self, rows: Rows, scores: Scores, thresholds: Scores) -> Scores:
        """Each row's score at each threshold, given the label predicted for the row before it."""
        decoded = np.zeros((len(self.scenes), len(thresholds)))
        opens = np.diff(self.dialogue[rows], prepend=-1) != 0
        for row, first, fine, failed in zip(rows.tolist(), opens, *scores, strict=True):
            decoded[row] = fine if first else np.where(decoded[row - 1] >= thresholds, failed, fine)
            if twins := self.twins.get(row):
                decoded[row] = decoded[[row, *twins]].max(axis=0)
        return decoded[rows]

    def held_out_scores(self, learner: Learner, rows: Rows) -> Scores:
        scores = np.zeros((2, len(self.scenes)))
        for training, test in self.folds(rows, _INNER_FOLDS):
            scores[:, test] = learner(training)(test)
        return scores[:, rows]

    def best_threshold(self, rows: Rows, scores: Scores, beta: float = 1.0) -> tuple[float, float]:
        """The threshold with the best F-measure, and that measure. A beta under 1 favours precision."""
        known = self.labelled[rows]
        flagged = (self.decode(rows, scores, _THRESHOLDS) >= _THRESHOLDS)[known]
        failed = self.failed[rows][known]
        measure = (1 + beta**2) * flagged[failed].sum(axis=0) / (beta**2 * failed.sum() + flagged.sum(axis=0))
        # Smoothed, so that the middle of a plateau wins over a lucky spike.
        smooth = np.convolve(np.pad(measure, 4, mode="edge"), np.hanning(9) / 4, mode="valid")
        best = np.flatnonzero(smooth >= smooth.max() - 1e-9)
        return float(_THRESHOLDS[best[len(best) // 2]]), float(smooth.max())
