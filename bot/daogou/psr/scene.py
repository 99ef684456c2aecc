"""A reply with as much of its surroundings as the detector may see."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from daogou.psr.answer import Answer, read_answer
from daogou.psr.log import Exchange
from daogou.psr.message import Message, read_message

# alone: no message followed. live: the next message is known. log: so is all that came after it.
View: TypeAlias = Literal["alone", "live", "log"]
VIEWS: tuple[View, ...] = ("alone", "live", "log")
_REACH = 4


@dataclass(slots=True)
class Pair:
    message: Message
    answer: Answer

    @classmethod
    def of(cls, exchange: Exchange) -> "Pair":
        return cls(read_message(exchange.user), read_answer(exchange.bot))


@dataclass(slots=True)
class Scene:
    # Earlier turns, nearest first.
    before: Sequence[Pair]
    message: Message
    answer: Answer
    act: str | None
    position: int
    following: Message | None = None
    # Later turns, beginning with that of `following`.
    after: Sequence[Pair] = ()

    @property
    def view(self) -> View:
        return "alone" if self.following is None else "log" if self.after else "live"

    @property
    def canned(self) -> bool:
        return self.act == "fallback" or not self.answer.signs.isdisjoint(("canned", "broken"))

    def narrowed(self, view: View) -> "Scene":
        """The same reply with less in sight."""
        before = self.before[:1] if view == "live" else self.before
        following = None if view == "alone" else self.following
        after = self.after if view == "log" else ()
        return Scene(before, self.message, self.answer, self.act, self.position, following, after)


def scenes(turns: Sequence[Exchange]) -> Iterator[Scene]:
    """One for each turn, with everything in sight."""
    pairs = [Pair.of(turn) for turn in turns]
    for index, (turn, pair) in enumerate(zip(turns, pairs, strict=True)):
        before, after = pairs[max(0, index - _REACH) : index][::-1], pairs[index + 1 : index + 1 + _REACH]
        following = after[0].message if after else None
        yield Scene(before, pair.message, pair.answer, turn.act, index + 1, following, after)
