"""Branch ③: greetings, thanks, goodbyes and off-topic talk, answered from an AIML set."""

import re
from dataclasses import dataclass
from functools import cache
from itertools import islice
from pathlib import Path
from typing import Literal, get_args

from daogou.dialogue.aiml_set import EMOJI, AimlSet, Element, tokenise
from daogou.resources import resource
from daogou.text.normalise import normalise

# Where a message's clauses differ in kind, the earliest here is answered.
Kind = Literal["care", "complaint", "goodbye", "other", "pause", "thanks", "greeting", "ack"]
_KINDS: tuple[Kind, ...] = get_args(Kind)

_CLAUSE = re.compile(rf"(?P<emoji>[{EMOJI}])|(?:[\w ']|(?<=[0-9])\.(?=[0-9]))+")
_MOST_CLAUSES = 6
_MOST_REDUCTIONS = 6
# A reply repeats a name, never a sentence that the shopper put in its mouth.
_LONGEST_ECHO = 4
# The pattern that answers an emoji with no category of its own.
_ANY_EMOJI = ["emoji"]


@dataclass(frozen=True, slots=True)
class Chat:
    text: str
    kind: Kind


class SmallTalk:
    """Keeps nothing between calls, so one instance serves every conversation and thread."""

    def __init__(self, noun: str, directory: Path | None = None) -> None:
        self._noun = noun
        self._set = AimlSet(directory) if directory else _own_set()

    def respond(self, text: str, that: str, turn: int) -> Chat | None:
        """`that` is the guide's last small talk, and `turn` picks among wordings. None if nothing fits."""
        context = tokenise(normalise(that)) if that else []
        chats: list[Chat | None] = []
        for clause in islice(_CLAUSE.finditer(normalise(text)), _MOST_CLAUSES):
            if tokens := tokenise(clause[0]):
                chat = self._answer(tokens, context, turn)
                chats.append(chat or (self._answer(_ANY_EMOJI, context, turn) if clause["emoji"] else None))
        best = min(filter(None, chats), key=lambda chat: _KINDS.index(chat.kind), default=None)
        # An answer to 好的 or 你好 would hide that the rest of the message was not understood.
        return None if best and best.kind in ("ack", "greeting") and None in chats else best

    def _answer(self, tokens: list[str], that: list[str], turn: int) -> Chat | None:
        for _ in range(_MOST_REDUCTIONS):
            category = self._set.match(tokens, that)
            if category is None:
                return None
            star = category.capture(tokens) if _has_star(category.template) else []
            target = _child(category.template, "srai", "sr")
            if target is None:
                echo = star if len(_unspaced(star)) <= _LONGEST_ECHO else ["朋友"]
                kind = category.file if category.file in _KINDS else "other"
                return Chat(self._render(category.template, echo, turn).strip(), kind)
            tokens = star if target[0] == "sr" else tokenise(normalise(self._render(target, star, turn)))
        return None

    def _render(self, element: Element, star: list[str], turn: int) -> str:
        tag, _, *children = element
        if tag == "text":
            return str(children[0])
        if tag == "star":
            return _unspaced(star)
        if tag == "bot":
            return self._noun
        if tag == "random" and children:
            children = [children[turn % len(children)]]
        return "".join(self._render(child, star, turn) for child in children)


@cache
def _own_set() -> AimlSet:
    """Read once, since each change to the catalogue makes a new engine."""
    return AimlSet(resource("grammars", "aiml"))


def _child(element: Element, *tags: str) -> Element | None:
    return next((child for child in element[2:] if child[0] in tags), None)


def _has_star(element: Element) -> bool:
    return element[0] in ("star", "sr") or (element[0] != "text" and any(map(_has_star, element[2:])))


def _unspaced(tokens: list[str]) -> str:
    """Only two Latin words keep the space between them."""
    return re.sub(r"(?<![a-z]) | (?![a-z])", "", " ".join(tokens))
