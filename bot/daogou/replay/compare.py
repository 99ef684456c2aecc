"""Plays a logged conversation to today's guide, and sets each new reply beside the old one."""

from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from rapidfuzz import fuzz

from daogou.dialogue.engine import Engine
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.reply import Reply
from daogou.psr.detector import Detector
from daogou.psr.lexicon import lexicon
from daogou.psr.log import Dialogue, Exchange

Outcome: TypeAlias = Literal["regressed", "mended", "changed", "reworded", "same"]

_UNCHANGED = ("same", "reworded")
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
        table, thumb = LiveTable(), None
        previous: Comparison | None = None
        old_turns: deque[Exchange] = deque(maxlen=_CONTEXT)
        new_turns: deque[Exchange] = deque(maxlen=_CONTEXT)
        logged = zip(dialogue.turns, self._as_logged(dialogue), strict=True)
        for number, (old, before) in enumerate(logged, 1):
            product = _field(old, "product")
            turn = self.engine.turn(table, old.user, product, interest=self.interest, thumb=thumb)
            old_turns.append(Exchange(old.user, old.bot, act=old.act))
            new_turns.append(Exchange(old.user, turn.reply.text, act=turn.reply.act))
            outcome, after = self._judge(before, turn.reply, old_turns, new_turns)
            if outcome == "regressed" and previous and previous.outcome == "mended":
                # The shopper was answering a failure that no longer happens.
                outcome, after = "changed", replace(after, problematic=False, cues=())
            off_script = previous is not None and previous.outcome not in _UNCHANGED
            previous = Comparison(dialogue.id, number, old.user, before, after, outcome, off_script)
            yield previous
            table, thumb = turn.table, _thumb_in_time(old) if outcome in _UNCHANGED else None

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
        faults = self._faults(new_turns)
        after = Side(reply.text, reply.act, reply.branch, bool(faults), faults)
        if before.problematic:
            return "changed" if faults else "mended", after
        # Only a test that the old reply passes too can show that the new one is worse.
        return "regressed" if faults and before.text and not self._faults(old_turns) else "changed", after

    def _faults(self, turns: Sequence[Exchange]) -> tuple[str, ...]:
        """What is wrong with the last reply. With no reaction to go by, mere wording is too weak a sign."""
        verdict = self.detector.judge_reply(list(turns))
        return tuple(cue for cue in verdict.cues if verdict.problematic and cue != lexicon().cues["wording"])


def _thumb_in_time(turn: Exchange) -> int | None:
    """A thumb decides the live verdict, so one that disagrees with it came after the next message."""
    return None if turn.extra.get("flagged") == (turn.thumb == 1) else turn.thumb


def _field(turn: Exchange, name: str) -> str | None:
    value = turn.extra.get(name)
    return value if isinstance(value, str) else None
