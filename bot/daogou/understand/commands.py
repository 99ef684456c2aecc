"""What a clause tells the guide to do, apart from any wish or question."""

from collections.abc import Iterator, Sequence

from daogou.understand.meaning import Command
from daogou.understand.stance import is_refused
from daogou.understand.tokens import Token

_PLAIN: dict[str, Command] = {"more_items": "more", "similar": "similar", "restart": "restart"}
# What a bare reply to the guide's question is made of, and what each part says.
_BARE: dict[str, Command] = {
    "yes": "yes",
    "good": "yes",
    "take": "yes",
    "want": "yes",
    "can": "yes",
    "be": "yes",
    "have": "yes",
    "no": "no",
    "not": "no",
    "dont": "no",
    "needless": "no",
    "never_mind": "no",
    "any": "whatever",
    "okay": "whatever",
    "unsure": "whatever",
}
_PADDING = {"ADV", "SP", "BA", "DE", "DEG", "PN", "WHAT", "WHICH", "HOWMUCH", "BIT"}


def commands(clause: Sequence[Token], *, is_question: bool) -> Iterator[Command]:
    tags = {token.tag for token in clause}
    for place, token in enumerate(clause):
        if token.category != "CMD" or is_refused(clause, place):
            continue
        if token.tag in _PLAIN:
            yield _PLAIN[token.tag]
        elif token.tag == "others" and not tags & {"any", "okay", "needless", "dont", "attribute"}:
            yield "more"
        elif token.tag == "handoff" and not ("be" in tags and (is_question or "you" in tags)):
            yield "handoff"
        elif token.tag == "order" and ("how_to" in tags or not is_question) and "later" not in tags:
            yield "order"
        elif token.tag == "undecided":
            yield "undecided"
    if not is_question and "later" not in tags:
        yield from _choice(clause)
        yield from _bare_reply(clause)
        if tags & {"verb", "uses", "purpose"} and "you" not in tags:
            yield "some_use"


def _choice(clause: Sequence[Token]) -> Iterator[Command]:
    """就第二个 orders. 要第二个 takes, which orders only what has been discussed."""
    for place, token in enumerate(clause):
        if token.category == "ITEM" and not is_refused(clause, place):
            tags = {before.tag for before in clause[:place]}
            commented = any(after.category in ("ADJ", "PROP", "V", "NEG") for after in clause[place + 1 :])
            if commented or tags & {"look", "than", "and", "want"}:
                continue
            if "just" in tags:
                yield "order"
            elif "take" in tags:
                yield "take"


def _bare_reply(clause: Sequence[Token]) -> Iterator[Command]:
    said = [_BARE.get(token.tag) for token in clause if token.category not in _PADDING or token.tag in _BARE]
    if said and None not in said:
        for command in ("whatever", "no", "yes"):
            if command in said:
                yield command
                return
