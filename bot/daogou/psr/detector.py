"""Judges replies, live or on a log."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from daogou.psr.answer import read_answer
from daogou.psr.features import AFTER_FAILURE, Values, extract
from daogou.psr.lexicon import lexicon
from daogou.psr.log import Dialogue, Exchange, Verdict
from daogou.psr.message import read_message
from daogou.psr.model import Model, read_model
from daogou.psr.reaction import kind_of
from daogou.psr.scene import Pair, Scene, scenes
from daogou.resources import resource
from daogou.steps import Steps, finish

DEFAULT_MODEL = resource("grammars", "psr", "model.json")
_MOST_CUES = 4


class Detector:
    """Holds no state between calls, so one serves every conversation."""

    def __init__(self, model: Model) -> None:
        self._scorers = model.scorers
        self._cues = lexicon().cues

    @classmethod
    def load(cls, path: Path | None = None) -> "Detector":
        return cls(_default_model() if path is None else read_model(path))

    def judge(self, earlier: Exchange | None, last: Exchange, message: str, position: int) -> Verdict:
        """Judge `last.bot` by the `message` that followed it. `earlier.problematic` is our verdict before."""
        return finish(self.judge_in_steps(earlier, last, message, position))

    def judge_in_steps(
        self, earlier: Exchange | None, last: Exchange, message: str, position: int
    ) -> Steps[Verdict]:
        asked, following = read_message(last.user), read_message(message)
        yield
        before = (Pair.of(earlier),) if earlier else ()
        scene = Scene(before, asked, read_answer(last.bot), last.act, position, following)
        yield
        return self._verdict(scene, last.thumb, bool(earlier and earlier.problematic))

    def judge_dialogue(self, dialogue: Dialogue) -> list[Verdict]:
        """One verdict a turn. The log's own labels are never looked at."""
        verdicts: list[Verdict] = []
        after_failure = False
        for turn, scene in zip(dialogue.turns, scenes(dialogue.turns), strict=True):
            verdicts.append(self._verdict(scene, turn.thumb, after_failure))
            if scene.answer.text:
                after_failure = verdicts[-1].problematic
        if verdicts and not verdicts[-1].problematic and dialogue.turns[-1].thumb != 1:
            failed = [verdicts[twin].score for twin in twins_of_last(dialogue) if verdicts[twin].problematic]
            if failed:
                cues = (self._cues["last_pair"],)
                verdicts[-1] = replace(verdicts[-1], problematic=True, score=max(failed), cues=cues)
        return verdicts

    def judge_reply(self, turns: Sequence[Exchange]) -> Verdict:
        """Judge the last reply, which nobody has reacted to, by itself and the turns before it."""
        *_, scene = scenes(turns)
        return self._verdict(scene, None, False)

    def _verdict(self, scene: Scene, thumb: int | None, after_failure: bool) -> Verdict:
        features = extract(scene)
        kind = "other"
        if scene.following and features.reaction:
            kind = kind_of(scene.message, scene.following, features.reaction)
        if not scene.answer.text or thumb == 1:
            return Verdict(False, 0.0, kind)
        named = features.named()
        named[AFTER_FAILURE] = after_failure
        if thumb == -1:
            return Verdict(True, 1.0, kind, (self._cues["thumb_down"], *self._explain(named)))
        score = self._scorers[scene.view].score(named, features.grams)
        if score < 0.5:
            return Verdict(False, score, kind)
        return Verdict(True, score, kind, self._explain(named) or (self._cues["wording"],))

    def _explain(self, named: Values) -> tuple[str, ...]:
        """The signs of failure that an operator can check."""
        cues = dict.fromkeys(cue for name, cue in self._cues.items() if named.get(name))
        return tuple(cues)[:_MOST_CUES]


def twins_of_last(dialogue: Dialogue) -> list[int]:
    """Earlier turns that are the same pair as the last, which by the paper's rule shares their flag."""
    *earlier, last = dialogue.turns
    pair = (last.user.strip(), last.bot.strip())
    return [index for index, turn in enumerate(earlier) if (turn.user.strip(), turn.bot.strip()) == pair]


@cache
def _default_model() -> Model:
    return read_model(DEFAULT_MODEL)
