"""Tokens become clauses, whether or not the shopper punctuates."""

from dataclasses import replace

from daogou.catalog.product import PRICE
from daogou.understand.meaning import Context
from daogou.understand.tokens import Token

# Before a space or comma, a run of only these is the start of what follows, as in "甲 乙都不要".
_FRAGMENT = {"ITEM", "ITEMS", "BRAND", "FEAT", "GOODS", "CC", "ADV"}
_CLOSERS = {"MA", "NE", "HOW", "QM"}
_TRAILERS = {"QM", "BREAK", "SP", "MA", "NE", "BA", "DE"}
_OPERANDS = {"ITEM", "BRAND", "FEAT", "NUM", "PROP"}
_BEFORE_A_FIGURE = {"attribute", "budget", "at_most", "at_least", "want", "take", "dont"}
_SUBJECTS = {"我", "俺", "你", "您", "他", "她", "我要"}
_AWAITS_AN_OBJECT = {"P", "V", "WANT", "CC", "THAN", "CAN", "BE", "REC", "NEG", "HAVE", "OR"}
_AROUND_A_REFUSAL = {"NEG", "ADV", "SP", "BA", "PN", "DEG", "WANT"}
_PLACE_DIGITS = {"1", "2", "3"}
_MAY_END_A_QUESTION = {"不", "没", "没有", "否"}


def split_clauses(tokens: list[Token], context: Context) -> list[list[Token]]:
    clauses: list[list[Token]] = [[]]
    for place, token in enumerate(tokens):
        clause = clauses[-1]
        if token.category == "BREAK":
            if not _runs_on(clause, token, tokens[place + 1 : place + 2]):
                clauses.append([])
            continue
        token = _in_context(token, clause, tokens, place, context)
        if clause and _begins_anew(clause, token):
            clauses.append([token])
        else:
            clause.append(token)
    return _with_afterthoughts([clause for clause in clauses if clause])


def _with_afterthoughts(clauses: list[list[Token]]) -> list[list[Token]]:
    """A refusal with no object of its own, as in 游戏戒了，不用考虑了, belongs to the clause before."""
    joined = clauses[:1]
    for clause in clauses[1:]:
        is_bare = all(
            token.category in _AROUND_A_REFUSAL or token.tag in ("this", "order") for token in clause
        )
        refusal = next((token for token in clause if token.category == "NEG"), None) if is_bare else None
        if refusal and refusal.tag == "not":
            # 不想再买了
            refusal = (
                replace(refusal, tag="dont")
                if clause[-1].text.endswith("了") and any(t.category in ("WANT", "CMD") for t in clause)
                else None
            )
        before = joined[-1]
        is_open = any(token.keys for token in before) and all(
            t.category not in ("WANT", "NEG") for t in before
        )
        is_owned_figure = all(
            t.category == "NUM" and t.amount and t.amount.scales and t.amount.scales[0][0] != PRICE
            for t in clause
        ) and any(t.tag == "own" for t in before)
        shrug = [token for token in clause if token.tag == "okay"]
        if shrug and clause[0].tag == "not" and clause[1:2] == shrug and any(t.tag == "flag" for t in before):
            joined[-1] = before + shrug  # 最好有某某，没有也行
        elif refusal and is_open:
            joined[-1] = [*before, refusal]
        elif is_owned_figure:
            joined[-1] = before + clause
        else:
            joined.append(clause)
    return joined


def _begins_anew(clause: list[Token], token: Token) -> bool:
    """With no punctuation, a clause ends after a question word, and before a new subject or a 但是."""
    last = clause[-1].category
    if last in _CLOSERS:
        return token.category not in _TRAILERS
    starts_a_clause = (
        token.text in _SUBJECTS or token.tag == "but" or (last in ("SP", "BA") and token.tag == "dont")
    )
    return starts_a_clause and len(clause) > 2 and last not in _AWAITS_AN_OBJECT


def _runs_on(clause: list[Token], mark: Token, following: list[Token]) -> bool:
    if not clause or not following:
        return not clause
    if following[0].tag in ("or", "at_most_after", "at_least_after", "about_after"):
        return True
    awaits_a_figure = clause[-1].tag in _BEFORE_A_FIGURE and clause[-1].category != "ASK"
    if awaits_a_figure and mark.tag == "space" and following[0].category == "NUM":
        return True
    return all(token.category in _FRAGMENT or _is_noun(token) for token in clause)


def _is_followed_by(tokens: list[Token], place: int, *categories: str) -> bool:
    return any(after.category in categories for after in tokens[place + 1 : place + 2])


def _is_noun(token: Token) -> bool:
    return token.category == "PROP" and token.tag == "attribute"


def _in_context(
    token: Token, clause: list[Token], tokens: list[Token], place: int, context: Context
) -> Token:
    """The few words whose class depends on where they stand."""
    if token.text in _MAY_END_A_QUESTION:
        ends = place + 1 == len(tokens) or tokens[place + 1].category in ("BREAK", "QM", "SP")
        if ends and any(before.category != "ADV" for before in clause):
            return replace(token, category="MA", tag="ma")
    elif token.text == "嘛" and len(clause) == 1 and _is_noun(clause[0]) and place + 1 < len(tokens):
        return replace(token, category="SP", tag="particle")  # 价格嘛，…… only announces a topic.
    elif token.tag == "or" and token.category == "OR":
        # 还是 offers a choice only after a first option; otherwise it means "after all".
        if (
            _is_followed_by(tokens, place, "DEG")
            or not any(before.category in _OPERANDS or before.category == "ADJ" for before in clause)
            or any(before.tag in ("dont", "never_mind") for before in clause)
        ):
            return replace(token, category="ADV", tag="just")
    elif (
        token.text in _PLACE_DIGITS
        and (context.has_list or context.has_focus)
        and not any(map(_is_noun, clause))
        and not _is_followed_by(tokens, place, "N", "X")
    ):
        return Token(token.text, "ITEM", "place", places=(int(token.text),))
    elif token.tag == "okay" and token.text.endswith("好") and _is_followed_by(tokens, place, "ADJ"):
        return replace(token, category="DEG", tag="very")  # 都好贵
    elif token.text == "第一" and clause and clause[-1].category == "PROP":
        return Token(token.text, "ADJ", "good")  # 销量第一
    elif (
        token.text == "对"
        and not clause
        and not _is_followed_by(tokens, place, "PROP", "FEAT", "N", "PN", "BRAND")
    ):
        return replace(token, category="CMD", tag="yes")
    elif token.tag == "that":
        # 那个 is often typed for 哪个.
        options = sum(before.category in ("ITEM", "BRAND") for before in tokens[:place])
        judged = any(after.category == "ADJ" for after in tokens[place + 1 :])
        asked = any(after.category in ("MA", "ANOTA", "WHICH") for after in tokens[place + 1 :])
        ranked = context.has_list and any(after.tag in ("most", "more") for after in tokens[place + 1 :])
        described = (
            context.has_list
            and bool(clause)
            and clause[-1].category in ("DE", "ADJ", "ITEM", "BRAND")
            and options < 2
        )
        if judged and not asked and not described and (options > 1 or not context.has_focus or ranked):
            return replace(token, category="WHICH", tag="which")
    return token
