"""Tokens become clauses, whether or not the shopper punctuates."""

from dataclasses import replace

from daogou.catalog.product import PRICE
from daogou.understand.ambiguity import EXCEPTING, in_context, is_attribute_noun
from daogou.understand.meaning import Context
from daogou.understand.tokens import Token

# Before a space or comma, a run of only these is the start of what follows, as in "甲 乙都不要".
_FRAGMENT = {"ITEM", "ITEMS", "BRAND", "FEAT", "GOODS", "CC", "ADV"}
_CLOSERS = {"MA", "NE", "HOW", "QM"}
_TRAILERS = {"QM", "BREAK", "SP", "MA", "NE", "BA", "DE"}
_BEFORE_A_FIGURE = {"attribute", "budget", "at_most", "at_least", "want", "take", "dont"}
_SUBJECTS = {"我", "俺", "你", "您", "他", "她", "我要"}
_AWAITS_AN_OBJECT = {"P", "V", "WANT", "CC", "THAN", "CAN", "BE", "REC", "NEG", "HAVE", "OR"}
_AROUND_A_REFUSAL = {"NEG", "ADV", "SP", "BA", "PN", "DEG", "WANT"}


def split_clauses(tokens: list[Token], context: Context) -> list[list[Token]]:
    clauses: list[list[Token]] = [[]]
    for place, token in enumerate(tokens):
        clause = clauses[-1]
        if token.category == "BREAK":
            if not _runs_on(clause, token, tokens[place + 1 : place + 2]):
                clauses.append([])
            continue
        token = in_context(tokens, place, clause, context)
        if clause and _begins_anew(clause, token):
            clauses.append([token])
        else:
            clause.append(token)
    return _with_afterthoughts([clause for clause in clauses if clause])


def _with_afterthoughts(clauses: list[list[Token]]) -> list[list[Token]]:
    """A clause that only adds to the one before becomes part of it."""
    joined = clauses[:1]
    for clause in clauses[1:]:
        before = joined[-1]
        added = (
            _shrug(before, clause)
            or _refusal(before, clause)
            or _all_the_rest(before, clause)
            or _owned_figure(before, clause)
        )
        if added:
            joined[-1] = before + added
        else:
            joined.append(clause)
    return joined


def _shrug(before: list[Token], clause: list[Token]) -> list[Token]:
    """最好有某某，没有也行"""
    is_shrug = [token.tag for token in clause[:2]] == ["not", "okay"]
    return clause[1:2] if is_shrug and any(token.tag == "flag" for token in before) else []


def _refusal(before: list[Token], clause: list[Token]) -> list[Token]:
    """A refusal with no object of its own: 游戏戒了，不用考虑了."""
    if not all(token.category in _AROUND_A_REFUSAL or token.tag in ("this", "order") for token in clause):
        return []
    if not any(token.keys for token in before) or any(token.category in ("WANT", "NEG") for token in before):
        return []
    negations = [token for token in clause if token.category == "NEG"][:1]
    if not negations or negations[0].tag != "not":
        return negations
    # A plain 不 refuses only as in 不想再买了.
    is_no_more = clause[-1].text.endswith("了") and any(token.category in ("WANT", "CMD") for token in clause)
    return [replace(negations[0], tag="dont")] if is_no_more else []


def _all_the_rest(before: list[Token], clause: list[Token]) -> list[Token]:
    """除了某某，别的都不要"""
    return clause if clause[0].tag == "rest" and any(token.text in EXCEPTING for token in before) else []


def _owned_figure(before: list[Token], clause: list[Token]) -> list[Token]:
    """我的是某某 128G"""
    is_spec = all(
        token.amount and token.amount.scales and token.amount.scales[0][0] != PRICE for token in clause
    )
    return clause if is_spec and any(token.tag == "own" for token in before) else []


def _begins_anew(clause: list[Token], token: Token) -> bool:
    """With no punctuation, a clause ends after a question word, and before a new subject or a 但是."""
    last = clause[-1].category
    if last in _CLOSERS:
        return token.category not in _TRAILERS
    starts_a_clause = (
        token.text in _SUBJECTS
        or token.tag == "but"
        or (last in ("SP", "BA") and token.tag in ("dont", "a_not_a"))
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
    return all(token.category in _FRAGMENT or is_attribute_noun(token) for token in clause)
