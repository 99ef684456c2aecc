"""Pairs single messages into turns."""

from typing import Any

from daogou.psr.log import Dialogue, Exchange


class Transcript:
    """Each shopper's message opens a turn, and all that the bot says until the next one is its reply."""

    def __init__(self, name: str) -> None:
        self.dialogue = Dialogue(name, [])

    def user(self, text: str, label: bool | None = None, extra: dict[str, Any] | None = None) -> None:
        self.dialogue.turns.append(Exchange(text, "", label, extra=extra or {}))

    def bot(self, text: str, label: bool | None = None) -> None:
        if not self.dialogue.turns:
            # A welcome answers nothing, so it is no turn.
            if text:
                self.dialogue.extra.setdefault("opening", []).append(text)
            return
        turn = self.dialogue.turns[-1]
        turn.bot = "\n".join(filter(None, (turn.bot, text)))
        if label is not None:
            turn.problematic = label or bool(turn.problematic)
