"""Pairs single messages into turns."""

from typing import Any

from daogou.psr.log import Dialogue, Exchange


class Transcript:
    """Each shopper's message opens a turn, and all that the bot says until the next one is its reply."""

    def __init__(self, name: str) -> None:
        self.dialogue = Dialogue(name, [])
        self._answering = False

    def interrupt(self) -> None:
        """What the bot says next was prompted by something other than the shopper."""
        self._answering = False

    def user(self, text: str, label: bool | None = None, extra: dict[str, Any] | None = None) -> None:
        self.dialogue.turns.append(Exchange(text, "", label, extra=extra or {}))
        self._answering = True

    def bot(self, text: str, label: bool | None = None) -> None:
        if not self._answering:
            # A welcome or a reminder answers nothing, so it is no turn.
            if text:
                self.dialogue.extra.setdefault("unprompted", []).append(text)
            return
        turn = self.dialogue.turns[-1]
        turn.bot = "\n".join(filter(None, (turn.bot, text)))
        if label is not None:
            turn.problematic = label or bool(turn.problematic)
