"""The few function words whose class depends on where they stand."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import takewhile

from daogou.understand.meaning import Context
from daogou.understand.tokens import Token, labels_of

EXCEPTING = ("除了", "除开", "以外", "之外")
_OPERANDS = {"ITEM", "BRAND", "FEAT", "NUM", "PROP", "ADJ"}
_OPENERS = {"ADV", "X", "SHOP", "YOU", "ANOTA"}


@dataclass(slots=True)
class _Spot:
    token: Token
    # Its clause so far, and the whole message on each side of it.
    clause: list[Token]
    before: list[Token]
    after: list[Token]
    context: Context

    def next_is(self, *categories: str) -> bool:
        return bool(self.after) and self.after[0].category in categories

    def read_as(self, category: str, tag: str) -> Token:
        return replace(self.token, category=category, tag=tag)


def in_context(tokens: list[Token], place: int, clause: list[Token], context: Context) -> Token:
    token = tokens[place]
    reading = _READINGS.get(token.text) or _READINGS.get(token.tag)
    return (reading and reading(_Spot(token, clause, tokens[:place], tokens[place + 1 :], context))) or token


def is_attribute_noun(token: Token) -> bool:
    return token.category == "PROP" and token.tag == "attribute"


def _final_negation(spot: _Spot) -> Token | None:
    """防水不 and 有红外没 are questions."""
    is_final = not spot.after or spot.next_is("BREAK", "QM", "SP")
    is_final |= spot.next_is("PN") and any(token.category in ("CAN", "HAVE") for token in spot.clause)
    has_content = any(token.category != "ADV" for token in spot.clause)
    return spot.read_as("MA", "ma") if is_final and has_content else None


def _negative_question(spot: _Spot) -> Token | None:
    """没有便宜点的吗 hopes that there are some. 没有广告的有吗 does refuse something."""
    if any(token.category not in _OPENERS for token in spot.clause):
        return None
    rest = [token.category for token in takewhile(lambda token: token.category != "BREAK", spot.after)]
    is_asked = bool({"MA", "QM"} & {*rest}) or any(token.category == "ANOTA" for token in spot.clause)
    has_other_verb = bool({"HAVE", "CAN", "FREE", "WANT", "NEG", "BE", "V"} & {*rest[1:]})
    if "DE" in rest:
        has_other_verb |= not {*rest[rest.index("DE") + 1 :]} <= {"GOODS", "SP", "MA", "QM"}
    return spot.read_as("HAVE", "have") if is_asked and not has_other_verb else None


def _lacking(spot: _Spot) -> Token | None:
    return _final_negation(spot) or _negative_question(spot)


def _surely(spot: _Spot) -> Token | None:
    """不是有更便宜的吗 denies nothing."""
    return spot.read_as("ADV", "just") if spot.next_is("HAVE") and spot.after[-1].category == "MA" else None


def _why_none(spot: _Spot) -> Token | None:
    """Of a list, 怎么没有折叠的 asks whether there are any."""
    verb = next((token.text for token in spot.after if token.category != "ADV"), "")
    return spot.read_as("ANOTA", "a_not_a") if spot.context.has_list and verb in ("没", "没有") else None


def _the_rest(spot: _Spot) -> Token | None:
    """In 除了某某别的都不要, the others are refused and not asked for."""
    verb = next((token for token in spot.after if token.category not in ("ADV", "DE", "PROP", "PN")), None)
    has_exception = any(token.text in EXCEPTING for token in spot.before)
    return spot.read_as("ADV", "rest") if has_exception and verb and verb.tag == "dont" else None


def _topic_marker(spot: _Spot) -> Token | None:
    """价格嘛，…… only announces a topic."""
    follows_a_topic = len(spot.clause) == 1 and is_attribute_noun(spot.clause[0])
    return spot.read_as("SP", "particle") if follows_a_topic and spot.after else None


def _after_all(spot: _Spot) -> Token | None:
    """还是 offers a choice only after a first option; otherwise it means "after all" or "still"."""
    has_option = any(token.category in _OPERANDS for token in spot.clause)
    has_given_up = any(token.tag in ("dont", "never_mind") for token in spot.clause)
    return spot.read_as("ADV", "just") if not has_option or has_given_up or spot.next_is("DEG") else None


def _place_digit(spot: _Spot) -> Token | None:
    """1和2比呢"""
    has_products = spot.context.has_list or spot.context.has_focus
    if not has_products or any(map(is_attribute_noun, spot.clause)) or spot.next_is("N", "X"):
        return None
    return Token(spot.token.text, "ITEM", "place", places=(int(spot.token.text),))


def _all_so(spot: _Spot) -> Token | None:
    """都好贵"""
    return spot.read_as("DEG", "very") if spot.next_is("ADJ") else None


def _first_in_rank(spot: _Spot) -> Token | None:
    """销量第一"""
    return (
        Token(spot.token.text, "ADJ", "good") if spot.clause and spot.clause[-1].category == "PROP" else None
    )


def _assent(spot: _Spot) -> Token | None:
    """对 with no object is yes."""
    has_object = spot.next_is("PROP", "FEAT", "N", "PN", "BRAND")
    return None if spot.clause or has_object else spot.read_as("CMD", "yes")


def _which_mistyped(spot: _Spot) -> Token | None:
    """那个 is often typed for 哪个."""
    later = labels_of(spot.after)
    if "ADJ" not in later or later & {"MA", "ANOTA", "WHICH"}:
        return None
    if sum(token.category in ("ITEM", "BRAND") for token in spot.before) > 1:
        return spot.read_as("WHICH", "which")
    has_list = spot.context.has_list
    is_described = (
        has_list and bool(spot.clause) and spot.clause[-1].category in ("DE", "ADJ", "ITEM", "BRAND")
    )
    is_ranked = has_list and bool(later & {"most", "more"})
    return (
        spot.read_as("WHICH", "which")
        if not is_described and (is_ranked or not spot.context.has_focus)
        else None
    )


# By word or by class.
_READINGS: dict[str, Callable[[_Spot], Token | None]] = {
    **dict.fromkeys(("不", "否"), _final_negation),
    **dict.fromkeys(("没", "没有"), _lacking),
    **dict.fromkeys(("how_to", "why"), _why_none),
    **dict.fromkeys("123", _place_digit),
    "不是": _surely,
    "others": _the_rest,
    "嘛": _topic_marker,
    "or": _after_all,
    "都好": _all_so,
    "第一": _first_in_rank,
    "对": _assent,
    "that": _which_mistyped,
}
