"""Whether each thing in a clause is wanted, refused, waived or only remarked on."""

from collections.abc import Sequence

from daogou.catalog.product import PRICE
from daogou.understand.meaning import Mention, Stance
from daogou.understand.tokens import Token

# A negation reaches over these to its object.
_TRANSPARENT = {"ADV", "DEG", "WANT", "HAVE", "BE", "CAN", "V", "BOUND", "P", "REC", "WHAT", "PN"}
_SWITCHES = {"换", "转", "换成", "换到", "转到"}
_BETWEEN_PEERS = {"CC", "DE", "GOODS", "BRAND", "FEAT"}


def mark_stances(clause: Sequence[Token], mentions: list[Mention]) -> None:
    if not mentions:
        return
    for place, token in enumerate(clause):
        if mark := _MARKERS.get(token.category) or _MARKERS.get(token.tag):
            mark(clause, place, mentions)
    if len(mentions) == 1 and _is_ruled_out_in_other_words(clause, mentions[0]):
        mentions[0].stance = "refused"
    owned = owned_places(clause)
    for mention in mentions:
        is_faulted = (
            mention.kind == "value" and mention.stance == "wanted" and _is_faulted(clause, mention, mentions)
        )
        is_owned = mention.place in owned and mention.kind in ("value", "topic")
        if is_owned and mention.token.category == "BRAND" and clause[-1].tag == "dont" and mention.constraint:
            mention.stance = "refused"  # 之前用某某老发热，不想再买了
        elif is_faulted or (is_owned and not _is_money_in_hand(clause, mention)):
            mention.stance = "remark"


def owned_places(clause: Sequence[Token]) -> set[int]:
    """The part of a clause that is about what the shopper has, rather than what they want."""
    owned: set[int] = set()
    start, owning, wishing = 0, False, False
    for place, token in enumerate(clause):
        if token.text in _SWITCHES and place and clause[place - 1].tag == "value" and not wishing:
            owned.add(place - 1)  # 甲转乙
        if token.category in ("WANT", "REC") or (
            token.tag == "for" and not _is_followed_by_own(clause, place)
        ):
            start, owning, wishing = place, False, True
        elif token.keys == (PRICE,):
            owning = False  # 我的预算
        elif token.tag == "own" or (token.tag == "uses" and not wishing and _has_user(clause, place)):
            owning = True
        elif token.tag == "own_after" and not wishing:
            owned.update(range(start, place))
        if owning:
            owned.add(place)
    return owned


def is_refused(clause: Sequence[Token], place: int) -> bool:
    """Whether a negation reaches a token that is no mention, such as a command or a product."""
    is_item = clause[place].category == "ITEM"
    before = next((token for token in reversed(clause[:place]) if token.category not in _TRANSPARENT), None)
    after = [token for token in clause[place + 1 :] if token.category not in ("ADV", "SP", "BA", "DE")]
    return (before is not None and before.category == "NEG") or (
        len(after) == 1 and (after[0].tag == "dont" or (is_item and after[0].tag == "remove"))
    )


def _is_followed_by_own(clause: Sequence[Token], place: int) -> bool:
    return any(token.tag == "own_after" for token in clause[place + 1 : place + 3])


def _is_money_in_hand(clause: Sequence[Token], mention: Mention) -> bool:
    """手里就八百块 is a budget; 之前买的两千块的 is not."""
    return mention.key == PRICE and not any("买" in token.text or token.category == "DE" for token in clause)


def _has_user(clause: Sequence[Token], place: int) -> bool:
    return (
        place == 0
        or clause[place].text.endswith("是")
        or any(token.category == "PN" or token.text[0] in "我俺" for token in clause[:place])
    )


def _negate(clause: Sequence[Token], place: int, mentions: list[Mention]) -> None:
    tag = clause[place].tag
    reached = _reached_after(clause, place, mentions)
    is_besides = clause[place].text == "除了" and reached and reached[-1] is not mentions[-1]
    if is_besides and reached[0].token.tag != "value":
        return  # 除了拍照还要续航
    if not reached and tag != "not" and not any(token.tag == "others" for token in clause[:place]):
        is_last = all(token.category not in ("ADJ", "N", "V", "ITEM") for token in clause[place + 1 :])
        reached = _reached_before(clause, place, mentions) if is_last else []
    for mention in reached:
        # 不用 waives a feature, but one who does not use a brand does not want it.
        shuns = (
            clause[place].text == "不用"
            and mention.token.category == "BRAND"
            and clause[-1].category != "FREE"
        )
        if tag == "needless" and not shuns:
            mention.stance = "waived"
        else:
            # 没有NFC的不要 is refused twice, and so wanted.
            mention.stance = "wanted" if mention.stance == "refused" else "refused"


def _is_ruled_out_in_other_words(clause: Sequence[Token], mention: Mention) -> bool:
    """A brand that is only said not to do something, as in 某某不敢买 and 某某带不进单位."""
    if mention.token.category != "BRAND" or mention.stance != "wanted":
        return False
    if any(token.category in ("WANT", "NEG") for token in clause[: mention.place]):
        return False
    after = clause[mention.place + 1 :]
    negated = any(t.tag == "not" or (t.tag in ("action", "other") and "不" in t.text) for t in after)
    return negated and not any(token.category == "ADJ" or token.tag == "others" for token in after)


def _rule_out(clause: Sequence[Token], place: int, mentions: list[Mention]) -> None:
    """某某不行 refuses it, and 没有某某可不行 requires it. 某某不行吗 only asks."""
    if clause[-1].category == "MA":
        return
    for mention in _reached_before(clause, place, mentions):
        between = clause[mention.place + 1 : place]
        is_next = all(
            token.category in ("ADV", "CAN", "DE", "CC", "BRAND", "FEAT", "SP") for token in between
        )
        if mention.kind == "value" and is_next and clause[place].text.startswith("不"):
            mention.stance = "wanted" if mention.stance == "refused" else "refused"


def _free(clause: Sequence[Token], place: int, mentions: list[Mention]) -> None:
    """随便 waives what it follows. 也行 accepts a value, and waives a feature."""
    if any(token.tag == "others" for token in clause[:place]):
        # 别的都行 leaves what was named alone, but 别的牌子也行 frees the brand.
        for mention in mentions:
            mention.stance = "waived" if mention.stance == "different" else mention.stance
        return
    accepts = clause[place].tag == "okay"
    reached = _reached_before(clause, place, mentions)
    # 随便来个便宜的 waives nothing: only an object right after it is let go.
    if not reached and not any(
        token.category in ("WANT", "REC", "V") for token in clause[place + 1 : place + 2]
    ):
        reached = _reached_after(clause, place, mentions) if clause[place].tag != "okay" else []
    for mention in reached:
        is_feature = not mention.shift and (mention.constraint is None or mention.constraint.flag is not None)
        stance: Stance = "waived"
        if clause[place].tag == "remove" and mention.constraint and mention.constraint.any_of:
            stance = "refused"
        elif accepts and mention.kind == "quality":
            # 贵点也行 gives the price leave to rise; 重点也行 asks for nothing.
            stance = "also" if mention.key == PRICE and mention.degree == "more" else "remark"
        elif accepts and not is_feature:
            stance = mention.stance if mention.stance != "wanted" else "also"
        elif mention.stance == "refused" and not is_feature:
            stance = "refused"
        mention.stance = stance


def _reached_after(clause: Sequence[Token], place: int, mentions: list[Mention]) -> list[Mention]:
    later = [mention for mention in mentions if mention.place > place]
    if not later:
        return []
    between = clause[place + 1 : later[0].place]
    if clause[place].tag == "needless" and later[0].kind != "value":
        between = [token for token in between if token.category not in ("ADJ", "DE")]  # 不用太好的拍照
    if all(
        token.category in _TRANSPARENT or token.tag == "attribute" or token is later[0].token
        for token in between
    ):
        return _with_peers(clause, later)
    return []


def _reached_before(clause: Sequence[Token], place: int, mentions: list[Mention]) -> list[Mention]:
    return _with_peers(clause, [mention for mention in reversed(mentions) if mention.place < place])


def _with_peers(clause: Sequence[Token], mentions: list[Mention]) -> list[Mention]:
    """The first mention, and those that are listed with it."""
    reached = mentions[:1]
    for mention in mentions[1:]:
        last = reached[-1]
        low, high = sorted((last.place, mention.place))
        between = {token.category for token in clause[low + 1 : high]}
        alike = mention.key == last.key or mention.token.tag == last.token.tag != "amount"
        if not (
            between <= _BETWEEN_PEERS and ("CC" in between or alike) and mention.direction == last.direction
        ):
            break
        reached.append(mention)
    return reached


def _is_faulted(clause: Sequence[Token], mention: Mention, mentions: list[Mention]) -> bool:
    """A value followed by a complaint, as in 某某太贵了 or 128不够用, is no wish for it."""
    for place in range(mention.place + 1, len(clause)):
        token = clause[place]
        is_second_negation = token.tag == "bad" and any(
            before.tag == "not" for before in clause[: mention.place]
        )
        if (
            is_second_negation
            or token.category in ("NEG", "WANT")
            or any(m.place == place and m.kind == "value" for m in mentions)
        ):
            return False
        if token.tag in ("bad", "lack", "too"):
            return True
    return False


def _shrug(clause: Sequence[Token], place: int, mentions: list[Mention]) -> None:
    """牌子我不懂 waives the attribute, but 我不懂 after a value takes nothing back."""
    for mention in _reached_before(clause, place, mentions):
        if mention.kind == "topic":
            mention.stance = "waived"


def _differ(_: Sequence[Token], place: int, mentions: list[Mention]) -> None:
    """别的牌子"""
    for mention in mentions:
        if mention.kind == "topic" and 0 < mention.place - place <= 2:
            mention.stance = "different"


def _include(clause: Sequence[Token], place: int, mentions: list[Mention]) -> None:
    """加上某某 adds a value to those already wanted."""
    for mention in _reached_after(clause, place, mentions) or _reached_before(clause, place, mentions):
        if mention.constraint and mention.constraint.any_of:
            mention.stance = "also"


def _let_go(clause: Sequence[Token], place: int, mentions: list[Mention]) -> None:
    """某某算了 drops it, but 买某某算了 settles for it."""
    is_last = mentions[-1].place < place and all(
        token.category != "WANT" and token.tag != "just" for token in clause
    )
    for mention in _reached_before(clause, place, mentions) if is_last else ():
        mention.stance = "refused" if mention.constraint and mention.constraint.any_of else "waived"


# By category or class, what a word does to the mentions around it.
_MARKERS = {
    "NEG": _negate,
    "FREE": _free,
    "unsure": _shrug,
    "bad": _rule_out,
    "others": _differ,
    "include": _include,
    "never_mind": _let_go,
}
