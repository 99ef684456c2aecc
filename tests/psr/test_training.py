import random
from dataclasses import replace
from itertools import islice

import numpy as np
import pytest

from daogou.psr.detector import Detector
from daogou.psr.evaluation import evaluate
from daogou.psr.log import Dialogue, Exchange
from daogou.psr.measures import Measures
from daogou.psr.samples import Samples
from daogou.psr.training import Trainer
from training.build import build, read_corpus


def test_measures():
    outcomes = [(True, True), (True, False), (True, False), (False, True), (False, False)]
    assert Measures.of(outcomes) == Measures(1 / 2, 1 / 3, 2 / 5)
    assert Measures.of([(False, False)]) == Measures(0, 0, 0)


def test_the_bundled_model_is_what_the_corpus_builds():
    rebuilt, bundled = Detector(build()), Detector.load()
    gaps = [
        abs(fresh.score - shipped.score)
        for dialogue in islice(read_corpus(), 0, None, 3)
        for fresh, shipped in zip(
            rebuilt.judge_dialogue(dialogue), bundled.judge_dialogue(dialogue), strict=True
        )
    ]
    assert max(gaps) < 0.03, "run: python -m training.build"


def test_folds_test_each_row_once_and_never_split_a_dialogue():
    samples = Samples.of(islice(read_corpus(), 40))
    folds = list(samples.folds(samples.rows, 10))
    assert sorted(np.concatenate([test for _, test in folds])) == list(samples.rows)
    for training, test in folds:
        assert not set(samples.dialogue[training]) & set(samples.dialogue[test])


def test_decoding_follows_the_predicted_label_and_not_the_true_one():
    turns = [Exchange(text, "好", problematic=False) for text in "甲乙丙"]
    samples = Samples.of([Dialogue("a", turns), Dialogue("b", turns[:1])])
    scores = np.array([[0.6, 0.1, 0.2, 0.3], [0.0, 0.9, 0.8, 0.7]])
    decoded = samples.decode(samples.rows, scores, np.array([0.5, 0.7]))
    assert decoded.T.tolist() == [[0.6, 0.9, 0.8, 0.3], [0.6, 0.1, 0.2, 0.3]]


def test_a_shop_teaches_its_own_signs_by_labels_or_thumbs():
    def dialogue(word, **marks):
        return Dialogue("c", [Exchange("看看", "好的", **marks), Exchange(word, "好")])

    log = [dialogue("喵喵", thumb=-1), dialogue("汪汪", problematic=False)] * 8
    samples = Samples.of(log)
    detector = Detector(Trainer(samples).train(samples.rows))
    assert detector.judge_dialogue(dialogue("喵喵"))[0].problematic
    assert not detector.judge_dialogue(dialogue("汪汪"))[0].problematic


def test_no_learner_does_well_on_shuffled_labels():
    """A label that leaked into a feature, a thumb or a threshold would show here."""
    chance = random.Random(0)

    def relabelled(turn):
        failed = chance.random() < 0.3
        return replace(turn, problematic=failed, thumb=-1 if failed else 1)

    log = [Dialogue(d.id, list(map(relabelled, d.turns))) for d in islice(read_corpus(), 70)]
    evaluation = evaluate(Samples.of(log), 2, 0, lambda *_: None)
    everything_flagged = 2 * evaluation.problematic / (evaluation.problematic + evaluation.labelled)
    assert max(result.pooled.f1 for result in evaluation.table5) < everything_flagged + 0.1
    assert evaluation.table6[0].problematic_share == pytest.approx(0.3, abs=0.1)
