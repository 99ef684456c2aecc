"""What a clause tells the guide to do, apart from any wish or question."""

from collections.abc import Iterator

from daogou.understand.clause import Clause
from daogou.understand.meaning import Command, Context
from daogou.understand.stance import is_refused

_PLAIN: dict[str, Command] = {
    "more_items": "more",
    "similar": "similar",
    "first_list": "first_list",
    "former_list": "former_list",
    "restart": "restart",
    "undecided": "undecided",
}
# What a bare reply to the guide's question is made of, and what each part says.
_BARE: dict[str, Command] = {
    **dict.fromkeys(("yes", "good", "take", "want", "look", "can", "be", "have"), "yes"),
    **dict.fromkeys(("no", "not", "dont", "needless", "never_mind"), "no"),
    **dict.fromkeys(("any", "okay", "unsure", "remove"), "whatever"),
}
_PADDING = {"ADV", "SP", "BA", "DE", "DEG", "PN", "WHAT", "WHICH", "HOWMUCH", "BIT"}


def commands(clause: Clause, context: Context) -> Iterator[Command]:
    is_question = clause.operation is not None or clause.has("policy")
    for place, token in enumerate(clause.tokens if clause.has("CMD") else ()):
        if token.category == "CMD" and not is_refused(clause.tokens, place):
            yield from _command(clause, token.tag, is_question=is_question)
    if clause.has("later"):
        return
    if not is_question:
        yield from _choice(clause, context)
        if context.has_focus and not context.asks and _is_bare_purchase(clause):
            yield "order"
        if clause.has("verb", "uses", "purpose") and not clause.has("YOU"):
            yield "some_use"
    if not is_question or clause.tokens[-1].category == "BA":
        yield from _bare_reply(clause)


def _command(clause: Clause, tag: str, *, is_question: bool) -> Iterator[Command]:
    if tag == "similar" and is_question and not clause.has("HAVE", "WHAT", "REC", "NE"):
        return  # 这个价位的够用吗
    if tag in ("more_items", "order") and clause.has("later"):
        return
    if tag == "order" and clause.mentions and not (clause.subjects or is_question):
        return  # 就要拍照好的
    if tag == "more_items" and any(mention.kind == "topic" for mention in clause.mentions):
        return  # 还有啥颜色
    if tag in _PLAIN:
        yield _PLAIN[tag]
    elif tag == "others" and not clause.has("any", "okay", "needless", "dont", "attribute", "keep"):
        yield "more"
    elif (
        tag == "handoff"
        and not (is_question and clause.mentions and not clause.has("policy"))
        and not (clause.has("BE") and (is_question or clause.has("YOU")))
    ):
        yield "handoff"
    elif tag == "order" and (clause.has("how_to") or not is_question):
        yield "order"


def _choice(clause: Clause, context: Context) -> Iterator[Command]:
    """就第二个 orders. 要第二个 takes, which orders only what has been discussed."""
    tokens = clause.tokens
    for place, token in enumerate(tokens):
        if token.category == "ITEM" and not is_refused(tokens, place):
            tags = {before.tag for before in tokens[:place]}
            commented = any(after.category in ("ADJ", "PROP", "V", "NEG") for after in tokens[place + 1 :])
            if context.last_act == "order" and token.places and not commented and "want" in tags:
                yield "take"  # 换成第二个
            if commented or tags & {"look", "tell", "than", "and", "want"}:
                continue
            if "just" in tags:
                yield "order"
            elif tags & {"take", "fetch"} or (tokens[-1].category == "BA" and token.places):
                yield "take"


def _is_bare_purchase(clause: Clause) -> bool:
    """我要买, 来一个"""
    verbs = [token for token in clause.tokens if token.category not in _PADDING]
    return all(verb.tag in ("take", "fetch") for verb in verbs) and any(
        verb.text[0] in "买来" for verb in verbs
    )


def _bare_reply(clause: Clause) -> Iterator[Command]:
    said = [
        _BARE.get(token.tag)
        for token in clause.tokens
        if token.category not in _PADDING and (clause.subjects or token.tag != "this")
    ]
    if clause.has("any") and not clause.mentions and not clause.subjects:
        yield "whatever"
    elif None not in said:
        yield from [command for command in ("whatever", "no", "yes") if command in said][:1]
