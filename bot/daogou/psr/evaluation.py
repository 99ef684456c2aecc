"""Cross-validation by dialogue: the paper's Tables 5 and 6, with a baseline and our own learner."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from statistics import fmean
from typing import TypeAlias

import numpy as np
from sklearn.metrics import precision_recall_curve
from threadpoolctl import threadpool_limits

from daogou.psr.detector import Detector
from daogou.psr.learners import HYBRID, INTENT, SENTIMENT, ngram_baseline, paper_learners
from daogou.psr.log import Dialogue, Exchange
from daogou.psr.measures import Measures
from daogou.psr.samples import FEWEST_DIALOGUES, Flags, Learner, Rows, Samples, Scores
from daogou.psr.training import Trainer

BASELINE, ALL = "n-gram", "all"
# Trains on the first rows, and gives the scores and flags of the second.
_Trial: TypeAlias = Callable[[Rows, Rows], tuple[Scores, Flags]]
_RECALLS = np.linspace(0, 1, 51)


@dataclass(frozen=True, slots=True)
class Result:
    """A row of Table 5."""

    features: str
    learner: str
    mean: Measures
    # Over all folds' predictions taken together.
    pooled: Measures
    folds: list[Measures]
    # (recall, the best precision at that recall or more).
    curve: list[tuple[float, float]]


@dataclass(frozen=True, slots=True)
class Fold:
    """A row of Table 6: the best of the paper's twelve models in one fold."""

    fold: int
    measures: Measures
    problematic_share: float
    features: str
    learner: str
    # The best hybrid model's F1 less that of the best intent model, and of the best sentiment model.
    over_intent: float
    over_sentiment: float


@dataclass(frozen=True, slots=True)
class Evaluation:
    dialogues: int
    labelled: int
    problematic: int
    seed: int
    table5: list[Result]
    table6: list[Fold]
    version: int = 1


def evaluate(
    samples: Samples, folds: int, seed: int, progress: Callable[[str, int, int], None]
) -> Evaluation:
    """`progress` is told the model at work, the steps done and the steps in all."""
    samples.require(max(folds, FEWEST_DIALOGUES))
    splits = list(samples.folds(samples.rows, folds, seed))
    trials = list(_trials(samples))
    results = []
    with threadpool_limits(1):
        for number, (features, learner, trial) in enumerate(trials):
            outcomes = []
            for fold, (training, test) in enumerate(splits):
                progress(f"{features} {learner}", number * folds + fold, len(trials) * folds)
                outcomes.append((test, *trial(training, test)))
            results.append(_result(samples, features, learner, outcomes))
    table6 = [_fold(samples, results, number, test) for number, (_, test) in enumerate(splits)]
    counts = len(samples.dialogues), int(samples.labelled.sum()), int(samples.failed.sum())
    return Evaluation(*counts, seed, results, table6)


def _trials(samples: Samples) -> Iterator[tuple[str, str, _Trial]]:
    for features, name, learner in paper_learners(samples):
        yield features, name, partial(_thresholded, samples, learner)
    yield BASELINE, "LR", partial(_thresholded, samples, partial(ngram_baseline, samples))
    yield ALL, "LR", partial(_as_shipped, samples, Trainer(samples))


def _thresholded(samples: Samples, learner: Learner, training: Rows, test: Rows) -> tuple[Scores, Flags]:
    threshold, _ = samples.best_threshold(training, samples.held_out_scores(learner, training))
    scores = samples.decode(test, learner(training)(test), np.array([threshold]))[:, 0]
    return scores, scores >= threshold


def _as_shipped(samples: Samples, trainer: Trainer, training: Rows, test: Rows) -> tuple[Scores, Flags]:
    """The very path of `psr train` and `psr predict`, less the thumbs, which may be the labels."""
    detector = Detector(trainer.train(training))
    verdicts = {}
    for number in np.unique(samples.dialogue[test]).tolist():
        dialogue: Dialogue = samples.dialogues[number]
        turns = [Exchange(turn.user, turn.bot, act=turn.act) for turn in dialogue.turns]
        verdicts[number] = detector.judge_dialogue(replace(dialogue, turns=turns))
    chosen = [verdicts[samples.dialogue[row]][samples.scenes[row].position - 1] for row in test]
    return np.array([v.score for v in chosen]), np.array([v.problematic for v in chosen])


def _result(
    samples: Samples, features: str, learner: str, outcomes: list[tuple[Rows, Scores, Flags]]
) -> Result:
    def measure(rows: Rows, flags: Flags) -> Measures:
        known = samples.labelled[rows]
        return Measures.of(zip(samples.failed[rows][known].tolist(), flags[known].tolist(), strict=True))

    folds = [measure(rows, flags) for rows, _, flags in outcomes]
    mean = Measures(
        fmean(m.precision for m in folds), fmean(m.recall for m in folds), fmean(m.f1 for m in folds)
    )
    rows, scores, flags = (np.concatenate(parts) for parts in zip(*outcomes, strict=True))
    known = samples.labelled[rows]
    precision, recall, _ = precision_recall_curve(samples.failed[rows][known], scores[known])
    # The last point is scikit-learn's own (recall 0, precision 1), which no threshold gives.
    curve = [
        (round(float(at), 2), round(float(precision[:-1][recall[:-1] >= at].max()), 4)) for at in _RECALLS
    ]
    return Result(features, learner, mean, measure(rows, flags), folds, curve)


def _fold(samples: Samples, results: list[Result], number: int, test: Rows) -> Fold:
    def f1(result: Result) -> float:
        return result.folds[number].f1

    hybrid, intent, sentiment = (
        max((result for result in results if result.features == features), key=f1)
        for features in (HYBRID, INTENT, SENTIMENT)
    )
    best = max(intent, sentiment, hybrid, key=f1)
    share = float(samples.failed[test].sum() / samples.labelled[test].sum())
    gains = f1(hybrid) - f1(intent), f1(hybrid) - f1(sentiment)
    return Fold(number + 1, best.folds[number], share, best.features, best.learner, *gains)
