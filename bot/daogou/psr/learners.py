"""The paper's four learners on its three sets of features, and the n-gram baseline."""

import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pycrfsuite
from scipy.special import expit
from sklearn.feature_extraction import DictVectorizer
from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.linear_model import LogisticRegression
from sklearn.naive_bayes import BernoulliNB
from sklearn.svm import LinearSVC
from sklearn.tree import DecisionTreeClassifier

from daogou.psr.features import Features, Values, extract
from daogou.psr.samples import Learner, Predictor, Rows, Samples, Scores

SENTIMENT, INTENT, HYBRID = "GF+SSF", "GF+ISF", "GF+ISF+SSF"
_FEATURE_SETS: dict[str, Callable[[Features], Values]] = {
    SENTIMENT: lambda found: found.general | found.sentiment,
    INTENT: lambda found: found.general | found.intent,
    HYBRID: lambda found: found.general | found.intent | found.sentiment,
}
_CLASSIFIERS: dict[str, Callable[[], Any]] = {
    "SVM": partial(LinearSVC, C=0.1, class_weight="balanced", dual=False),
    "DT": partial(
        DecisionTreeClassifier, criterion="entropy", min_samples_leaf=10, max_depth=8, random_state=0
    ),
    "NB": partial(BernoulliNB, binarize=0.25),
}
_CRF_SETTINGS = {"c2": 1.0, "max_iterations": 30}


def paper_learners(samples: Samples) -> Iterator[tuple[str, str, Learner]]:
    """(set of features, learner's name, learner) in the order of the paper's Table 5."""
    extracted = [extract(scene) for scene in samples.scenes]
    for features, choose in _FEATURE_SETS.items():
        values = [{name: float(value) for name, value in choose(row).items() if value} for row in extracted]
        matrix = DictVectorizer(sparse=False).fit_transform(values)
        for name, make in _CLASSIFIERS.items():
            yield features, name, partial(_classifier, samples, matrix, make)
        yield features, "CRF", partial(_crf, samples, values)


def ngram_baseline(samples: Samples, rows: Rows) -> Predictor:
    """Balanced logistic regression on TF-IDF character 1- and 2-grams of the next message."""

    def texts(chosen: Rows) -> list[str]:
        # The mark keeps the vocabulary from being empty where no message follows any reply.
        following = [samples.scenes[row].following for row in chosen]
        return [message.text if message and message.text else "∅" for message in following]

    rows = rows[samples.labelled[rows]]
    vectoriser = TfidfVectorizer(analyzer="char", ngram_range=(1, 2))
    learner = LogisticRegression(class_weight="balanced", solver="liblinear")
    learner.fit(vectoriser.fit_transform(texts(rows)), samples.failed[rows])
    return lambda test: np.tile(learner.predict_proba(vectoriser.transform(texts(test)))[:, 1], (2, 1))


def _classifier(samples: Samples, matrix: Scores, make: Callable[[], Any], rows: Rows) -> Predictor:
    rows = rows[samples.labelled[rows]]
    learner = make().fit(np.column_stack([matrix[rows], samples.after_failure[rows]]), samples.failed[rows])

    def score(test: Rows, after_failure: int) -> Any:
        given = np.column_stack([matrix[test], np.full(len(test), after_failure)])
        if isinstance(learner, LinearSVC):
            return expit(2 * learner.decision_function(given))
        return learner.predict_proba(given)[:, 1]

    return lambda test: np.array([score(test, 0), score(test, 1)])


def _crf(samples: Samples, values: list[Values], rows: Rows) -> Predictor:
    """Its transitions model the previous label, so both of a row's scores are its marginal."""
    trainer = pycrfsuite.Trainer(params=_CRF_SETTINGS, verbose=False)
    for chain in _chains(samples, rows[samples.labelled[rows]]):
        trainer.append(
            [values[row] | {"bias": 1.0} for row in chain], [str(samples.failed[row]) for row in chain]
        )
    tagger = pycrfsuite.Tagger()
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder, "model"))
        trainer.train(path)
        # The tagger reads the whole file as it opens it.
        tagger.open(path)

    def predict(test: Rows) -> Scores:
        marginals: list[float] = []
        for chain in _chains(samples, test):
            tagger.set([values[row] | {"bias": 1.0} for row in chain])
            marginals += [tagger.marginal("True", step) for step in range(len(chain))]
        return np.array([marginals, marginals])

    return predict


def _chains(samples: Samples, rows: Rows) -> list[Rows]:
    return np.split(rows, np.flatnonzero(np.diff(samples.dialogue[rows])) + 1)
