"""The learner behind `psr train`: logistic regression on all features and character n-grams."""

import math
from collections import defaultdict
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy import sparse
from scipy.special import expit
from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import LogisticRegression
from threadpoolctl import threadpool_limits

from daogou.psr.features import AFTER_FAILURE, FORM_FEATURES, POSITION_FEATURES, Features, extract
from daogou.psr.model import Model, Scorer
from daogou.psr.samples import Flags, Predictor, Rows, Samples, Scores
from daogou.psr.scene import VIEWS, View


@dataclass(frozen=True, slots=True)
class _Freedom:
    """How far each sort of weight may stray from zero: the scale of its columns."""

    named: float
    # N-grams of the next message, and of all other text.
    following: float
    other_grams: float


# A clean log rewards the named features, and a noisy one the n-grams; the training folds choose.
_FREEDOMS = (_Freedom(1.0, 0.7, 0.15), _Freedom(0.07, 1.3, 0.3))
# The true previous label is known in training only, so it is not allowed to carry much.
_AFTER_FAILURE_FREEDOM = 0.03
# A false flag makes the live guide apologise, so there precision counts for more.
_BETA: dict[View, float] = {"alone": 1.0, "live": 0.5, "log": 1.0}
_RAREST_GRAM = 3
_PRIOR_COUNT = 9
_DECIMALS = 3


class Trainer:
    """Extracts features once, then trains on any of the rows."""

    def __init__(self, samples: Samples) -> None:
        self._views = [_ViewTrainer(samples, view) for view in VIEWS]

    def train(self, rows: Rows) -> Model:
        # The matrices are small: more threads would only spin.
        with threadpool_limits(1):
            return Model(scorers={trainer.view: trainer.scorer(rows) for trainer in self._views})


class _ViewTrainer:
    def __init__(self, samples: Samples, view: View) -> None:
        self.view = view
        self._samples = samples
        vectoriser = DictVectorizer()
        rows = (_columns(extract(scene.narrowed(view))) for scene in samples.scenes)
        self._matrix = vectoriser.fit_transform(rows)
        self._names = [name.split("\t", 1) for name in vectoriser.feature_names_]
        self._sources = np.array([source for source, _ in self._names])
        self._trust = np.array([_trust(name) for _, name in self._names])

    def scorer(self, rows: Rows) -> Scorer:
        samples, trials = self._samples, []
        for freedom in _FREEDOMS:
            scores = samples.held_out_scores(partial(self._learn, freedom), rows)
            trials.append((*samples.best_threshold(rows, scores, _BETA[self.view]), freedom))
        threshold, _, freedom = max(trials, key=lambda trial: trial[1])
        weights, after_failure, bias = self._fit(freedom, rows)
        tables: dict[str, dict[str, float]] = defaultdict(dict)
        for (source, name), weight in zip(self._names, weights.round(_DECIMALS).tolist(), strict=True):
            if weight:
                tables[source][name] = weight
        named = tables.pop("", {}) | {AFTER_FAILURE: round(after_failure, _DECIMALS)}
        bias -= math.log(threshold / (1 - threshold))
        return Scorer(bias=round(bias, _DECIMALS), weights=named, grams=tables)

    def _learn(self, freedom: _Freedom, rows: Rows) -> Predictor:
        weights, after_failure, bias = self._fit(freedom, rows)
        return lambda test: expit(self._matrix[test] @ weights + bias + np.array([[0], [after_failure]]))

    def _fit(self, freedom: _Freedom, rows: Rows) -> tuple[Scores, float, float]:
        """The weights of the columns, that of the previous label, and the bias."""
        samples = self._samples
        rows = rows[samples.labelled[rows]]
        matrix = self._matrix[rows]
        grams = np.where(self._sources == "following", freedom.following, freedom.other_grams)
        scale = np.where(
            self._sources == "", freedom.named * self._trust, grams * _telling(matrix, samples.failed[rows])
        )
        previous = samples.after_failure[rows, None] * _AFTER_FAILURE_FREEDOM
        scaled = sparse.hstack([matrix @ sparse.diags(scale), sparse.csr_matrix(previous)], format="csr")
        learner = LogisticRegression(
            solver="liblinear", class_weight="balanced", tol=1e-3, intercept_scaling=3
        )
        learner.fit(_narrow_indices(scaled), samples.failed[rows])
        *weights, after_failure = learner.coef_[0].tolist()
        return scale * weights, after_failure * _AFTER_FAILURE_FREEDOM, float(learner.intercept_[0])


def _trust(name: str) -> float:
    """Features that may only mirror the habits of one log are held closer to zero."""
    if name in POSITION_FEATURES:
        return 0.1
    return 0.4 if name.startswith(FORM_FEATURES) else 1.0


def _telling(matrix: sparse.csr_matrix, failed: Flags) -> Scores:
    """How one-sided each column is, as its naive Bayes log ratio. Rare columns get 0."""
    counts = [np.bincount(matrix[side].indices, minlength=matrix.shape[1]) for side in (failed, ~failed)]
    prior = _PRIOR_COUNT / len(failed)
    ratio = (counts[0] / failed.sum() + prior) / (counts[1] / (~failed).sum() + prior)
    return np.where(counts[0] + counts[1] >= _RAREST_GRAM, 0.2 + np.abs(np.log(ratio)), 0.0)


def _narrow_indices(matrix: sparse.csr_matrix) -> sparse.csr_matrix:
    """liblinear takes only 32-bit indices."""
    parts = (matrix.data, matrix.indices.astype(np.int32), matrix.indptr.astype(np.int32))
    return sparse.csr_matrix(parts, shape=matrix.shape)


def _columns(features: Features) -> dict[str, float]:
    """Keyed by an n-gram's source, which is empty for a named feature, a tab, and the name."""
    columns = {f"\t{name}": float(value) for name, value in features.named().items() if value}
    for source, found in features.grams.items():
        columns |= {f"{source}\t{gram}": 1 / math.sqrt(len(found)) for gram in found}
    return columns
