"""Plays a logged conversation to today's guide, and sets each new reply beside the old one."""

from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from rapidfuzz import fuzz

from daogou.dialogue.engine import Engine
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.reply import Reply
from daogou.psr.detector import Detector
from daogou.psr.log import Dialogue, Exchange

Outcome: TypeAlias = Literal["regressed", "mended", "changed", "reworded", "same"]

# How many turns the detector sees of a reply that nobody has answered; a fixed number keeps replay linear.
_CONTEXT = 3
# Replies of one act this alike (of 100) say the same thing, with a new price or another turn of phrase.
_ALIKE = 85


@dataclass(frozen=True, slots=True)
class Side:
    text: str
    # Another bot's log has neither.
    act: str | None
    branch: str | None
    problematic: bool
    cues: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Comparison:
    conversation: str
    turn: int
    user: str
    before: Side
    after: Side
    outcome: Outcome
    # The message was written to a reply that the guide no longer gives.
    off_script: bool


@dataclass(frozen=True)
class Replayer:
    engine: Engine
    detector: Detector
    interest: Mapping[str, float]

    def compare(self, dialogue: Dialogue) -> Iterator[Comparison]:
        table, off_script, thumb = LiveTable(), False, None
        old_turns: deque[Exchange] = deque(maxlen=_CONTEXT)
        new_turns: deque[Exchange] = deque(maxlen=_CONTEXT)
        for number, (old, before) in enumerate(
            zip(dialogue.turns, self._as_logged(dialogue), strict=True), 1
        ):
            turn = self.engine.turn(
                table, old.user, _field(old, "product"), interest=self.interest, thumb=thumb
            )
            old_turns.append(Exchange(old.user, old.bot, act=old.act))
            new_turns.append(Exchange(old.user, turn.reply.text, act=turn.reply.act))
            outcome, after = self._judge(before, turn.reply, old_turns, new_turns)
            yield Comparison(dialogue.id, number, old.user, before, after, outcome, off_script)
            table, off_script = turn.table, outcome not in ("same", "reworded")
            thumb = None if off_script else old.thumb

    def _as_logged(self, dialogue: Dialogue) -> Iterator[Side]:
        """The old replies, judged by their label or else by how the shopper took them."""
        for turn, verdict in zip(dialogue.turns, self.detector.judge_dialogue(dialogue), strict=True):
            problematic = verdict.problematic if turn.problematic is None else turn.problematic
            cues = verdict.cues if problematic else ()
            yield Side(turn.bot, turn.act, _field(turn, "branch"), problematic, cues)

    def _judge(
        self, before: Side, reply: Reply, old_turns: Sequence[Exchange], new_turns: Sequence[Exchange]
    ) -> tuple[Outcome, Side]:
        """The shopper's reaction counts only for the reply that they saw; a new one is judged alone."""
        if before.act in (None, reply.act) and fuzz.ratio(before.text, reply.text) >= _ALIKE:
            after = Side(reply.text, reply.act, reply.branch, before.problematic, before.cues)
            return "same" if before.text == reply.text else "reworded", after
        verdict = self.detector.judge_reply(list(new_turns))
        after = Side(reply.text, reply.act, reply.branch, verdict.problematic, verdict.cues)
        if before.problematic:
            return "changed" if after.problematic else "mended", after
        # Only a test that the old reply passes too can show that the new one is worse.
        if after.problematic and before.text and not self.detector.judge_reply(list(old_turns)).problematic:
            return "regressed", after
        return "changed", after


def _field(turn: Exchange, name: str) -> str | None:
    value = turn.extra.get(name)
    return value if isinstance(value, str) else None
