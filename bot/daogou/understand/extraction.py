"""Information extraction: the attributes, aspects and policies that a clause mentions."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from daogou.catalog.columns import TextColumn
from daogou.catalog.constraint import Constraint
from daogou.catalog.index import Index
from daogou.catalog.ranking import OVERALL
from daogou.understand.amounts import Amounts
from daogou.understand.meaning import Context, Degree, Mention
from daogou.understand.quantities import Quantities
from daogou.understand.stance import mark_stances
from daogou.understand.tokens import Token

_DIRECTIONS = {"big": 1, "small": -1, "good": 1, "bad": -1}
_REACH = 5
_BARE_PHRASE = {"ADJ", "BIT", "DE", "DEG", "WANT", "ADV", "BA", "PN"}
_ASKING = {"WHICH", "WHAT", "MA", "ANOTA", "OR", "HOW", "HOWMUCH"}


class Extractor:
    def __init__(self, index: Index, amounts: Amounts) -> None:
        self._index = index
        self._pack = index.pack
        self._quantities = Quantities(index, amounts)

    def mentions(self, clause: Sequence[Token], context: Context) -> list[Mention]:
        found: list[Mention] = []
        for place, token in enumerate(clause):
            if token.keys or token.amount or token.tag == "that_feature":
                found += self._at(clause, place, context)
        if not found and context.asks and self._index.type_of(context.asks) == "number":
            found += self._bare_adjective(clause, context.asks)
        elif not found and context.has_list:
            found += self._bare_better(clause)
        found = [mention for mention in found if not _is_covered(mention, found)]
        mark_stances(clause, found)
        for mention in found:
            self._settle(clause, mention)
        if context.has_list and len(found) == 1 and found[0].stance == "remark" and found[0].token.amount:
            return [self._quantities.past_faulted(clause, found[0]) or found[0]]
        return found

    def _at(self, clause: Sequence[Token], place: int, context: Context) -> Iterator[Mention]:
        token = clause[place]
        if token.amount:
            yield from filter(None, [self._quantities.mention(clause, place, context)])
        elif token.tag == "that_feature":
            for key in context.last_topics:
                if self._index.type_of(key) == "flag":
                    yield Mention(key, "value", token, place, Constraint(flag=True))
        elif token.tag == "policy":
            # One everyday character, such as 修, is a policy only in a question.
            if len(token.text) > 1 or any(
                other.category in (*_ASKING, "HOWTO", "HOWMUCH") for other in clause
            ):
                yield Mention(token.keys[0], "policy", token, place)
        elif token.tag == "purpose":
            yield from (Mention(key, "purpose", token, place) for key in token.keys)
        elif token.category == "BRAND" and _is_part_of_a_noun(clause, place):
            return
        elif token.constraint:
            yield self._value(clause, place)
        elif token.tag == "quality":
            yield Mention(
                token.keys[0], "quality", token, place, None, token.direction, _degree(clause, place)
            )
        elif token.category == "ADJ":
            yield Mention(
                token.keys[0], "aspect", token, place, None, token.direction, _degree(clause, place)
            )
        else:
            yield self._noun(clause, place)

    def _value(self, clause: Sequence[Token], place: int) -> Mention:
        token = clause[place]
        adjective = _adjective(clause, place) if token.aspect else None
        if token.aspect and adjective is not None and clause[adjective].tag == "good":
            return Mention(token.aspect, "aspect", token, adjective, None, 1, _degree(clause, adjective))
        is_floor = any(after.tag == "at_least_after" for after in clause[place + 1 : place + 3])
        floor = self._tier_and_above(token) if is_floor else None
        return Mention(token.keys[0], "value", token, place, floor or token.constraint)

    def _tier_and_above(self, token: Token) -> Constraint | None:
        """A named value with 以上 is every value in the catalogue whose tier is as high."""
        tiers = self._pack.esem.tiers.get(token.keys[0])
        if not (tiers and token.constraint and token.constraint.any_of):
            return None
        floor = TextColumn([token.constraint.any_of[0]]).tiers(tiers)[0]
        column = self._index.texts(token.keys[0])
        scores = TextColumn([[*cell] for cell in column.distinct]).tiers(tiers)
        above = sorted(
            (score, cell[0]) for score, cell in zip(scores, column.distinct, strict=True) if score >= floor
        )
        return Constraint(any_of=tuple(value for _, value in above)) if above else None

    def _noun(self, clause: Sequence[Token], place: int) -> Mention:
        token = clause[place]
        # In 前置像素, the first noun says which of its attributes the second means.
        before = [other for other in clause[max(place - 2, 0) : place] if other.tag == "attribute"]
        key = next((other.keys[0] for other in before if other.keys[0] in token.keys), token.keys[0])
        if key != token.keys[0]:
            token = replace(token, keys=(key,), aspect=self._pack.concept(key).aspect)
        is_aspect = key in self._pack.esem.aspects and token.tag != "attribute"
        adjective = _adjective(clause, place)
        if adjective is None:
            judged = token.aspect and any(other.category == "HOW" for other in clause)
            if token.aspect and judged:
                return Mention(token.aspect, "aspect", token, place)
            return Mention(key, "aspect" if is_aspect else "topic", token, place)
        tag, degree = clause[adjective].tag, _degree(clause, adjective)
        direction, at = _DIRECTIONS[tag], max(place, adjective)
        concept = self._pack.concept(key)
        if is_aspect:
            return Mention(key, "aspect", token, at, None, -1 if tag == "bad" else 1, degree)
        measurable = self._index.type_of(key) in ("number", "date")
        aspect = token.aspect or (None if measurable else concept.aspect)
        if aspect and (tag in ("good", "bad") or not measurable):
            return Mention(aspect, "aspect", token, at, None, direction, degree)
        if not measurable:
            return Mention(key, "topic", token, place)
        if tag in ("good", "bad") and concept.better == "less":
            direction = -direction
        return Mention(key, "quality", token, at, None, direction, degree)

    def _bare_adjective(self, clause: Sequence[Token], key: str) -> Iterator[Mention]:
        """大一点的, in reply to a question about a size."""
        if all(token.category in _BARE_PHRASE and token.tag != "too" for token in clause):
            for place, token in enumerate(clause):
                if token.tag in ("big", "small"):
                    yield Mention(key, "quality", token, place, None, _DIRECTIONS[token.tag])

    def _bare_better(self, clause: Sequence[Token]) -> Iterator[Mention]:
        """有没有好一点的 asks for more all round."""
        if OVERALL in self._pack.esem.aspects and all(
            t.category in (*_BARE_PHRASE, "HAVE", "ANOTA", "MA") for t in clause
        ):
            for place, token in enumerate(clause):
                if token.tag == "good" and _degree(clause, place) == "more":
                    yield Mention(OVERALL, "aspect", token, place, None, 1, "more")

    def _settle(self, clause: Sequence[Token], mention: Mention) -> None:
        """Work a refusal into the mention, so that what is left says what the shopper does want."""
        refused = mention.stance == "refused"
        if mention.kind == "quality":
            self._settle_quality(clause, mention)
        elif refused and mention.constraint:
            mention.constraint = self._opposite(mention.key, mention.constraint)
            mention.stance = "refused" if mention.constraint else "waived"
        elif refused:
            # 不玩游戏 waives an aspect; 不卡 and 不要拍照差的 ask for it.
            mention.stance = "wanted" if mention.direction else "waived"
        elif mention.kind == "aspect" and mention.direction < 0 and _is_excessive(clause, mention.place):
            mention.degree = "more"

    def _settle_quality(self, clause: Sequence[Token], mention: Mention) -> None:
        mention.adjective = clause[mention.place].text
        refused = mention.stance == "refused"
        too = _is_excessive(clause, mention.place) or (not refused and self._is_grumble(clause, mention))
        if refused and not too and mention.direction == self._better(mention.key):
            # Nobody wants the worse end: 不便宜 is a complaint, and 不是非要便宜的 a waiver.
            is_complaint = clause[mention.place - 1].tag == "not"
            mention.stance, mention.degree = ("wanted", "more") if is_complaint else ("waived", "plain")
        elif refused or too:
            mention.direction, mention.adjective = -mention.direction, ""
            mention.degree = "plain" if refused else "more"
            mention.stance = "wanted" if mention.stance != "remark" else "remark"

    def _better(self, key: str) -> int:
        return {"more": 1, "less": -1, None: 0}[self._pack.concept(key).better]

    def _is_grumble(self, clause: Sequence[Token], mention: Mention) -> bool:
        """好贵啊 and 全是这么贵的 are no wish for a high price; 要贵的 and 最贵 are."""
        is_worse = mention.direction == -self._better(mention.key)
        is_exclaimed = mention.place > 0 and clause[mention.place - 1].text in ("这么", "那么")
        if is_exclaimed and not any(token.category in ("MA", "ANOTA") for token in clause):
            return is_worse
        is_sought = any(
            token.category in ("WANT", "DE", "BIT", "FREE") for token in clause[max(mention.place - 2, 0) :]
        )
        is_plain = len(clause[mention.place].text) == 1 and mention.degree == "plain"
        return is_worse and is_plain and not is_sought and not any(t.category in _ASKING for t in clause)

    def _opposite(self, key: str, constraint: Constraint) -> Constraint | None:
        concept = self._pack.concept(key)
        if constraint.flag is not None:
            # Nobody needs a feature absent, unless its absence has a name of its own.
            return Constraint(flag=not constraint.flag) if concept.opposites else None
        if constraint.any_of or constraint.none_of:
            return Constraint(any_of=constraint.none_of, none_of=constraint.any_of)
        low, high = constraint.min, constraint.max
        if low is None:
            return Constraint(min=high)
        if high is None:
            return Constraint(max=low)
        return Constraint(max=low) if concept.better != "more" else Constraint(min=high)


def _is_part_of_a_noun(clause: Sequence[Token], place: int) -> bool:
    """A brand before a strange noun is the maker of something else, such as an air conditioner."""
    return any(
        after.category == "N" and len(after.text) > 1 and not after.text.isascii()
        for after in clause[place + 1 : place + 2]
    )


def _is_covered(mention: Mention, found: list[Mention]) -> bool:
    """An attribute's noun adds nothing to a figure, a value or a more exact word for the same thing."""
    if mention.token.tag not in ("attribute", "budget"):
        return False
    keys = mention.token.keys
    return any(
        other.token is not mention.token
        and other.key in keys
        and (
            other.kind == "value"
            or (mention.kind != "quality" and len(other.token.keys) < len(keys))
            or (mention.kind == "topic" and other.kind == "quality")
        )
        for other in found
    )


def _adjective(clause: Sequence[Token], place: int) -> int | None:
    """Where the general adjective that describes this noun stands: after it, or else just before."""
    for other in range(place + 1, min(place + 1 + _REACH, len(clause))):
        token = clause[other]
        if token.tag in _DIRECTIONS:
            return other
        if token.keys or token.amount or token.category in ("N", "ITEM", "GOODS"):
            break
    for other in range(place - 1, max(place - 4, -1), -1):
        if clause[other].tag in _DIRECTIONS:
            taken = any(before.keys for before in clause[max(other - 2, 0) : other])
            return None if taken else other
        if clause[other].category not in ("DE", "BIT"):
            break
    return None


def _degree(clause: Sequence[Token], place: int) -> Degree:
    before = {token.tag for token in clause[max(place - 2, 0) : place]}
    if "most" in before or (place and clause[place - 1].text == "越" and clause[-1].category not in _ASKING):
        return "most"
    following = clause[place + 1 : place + 3]
    compared = any(token.category == "THAN" for token in clause[:place])
    if compared or before & {"more", "lack"} or any(token.category == "BIT" for token in following):
        return "more"
    return "plain"


def _is_excessive(clause: Sequence[Token], place: int) -> bool:
    return any(token.tag == "too" for token in clause[max(place - 1, 0) : place]) or any(
        token.tag == "too_after" for token in clause[place + 1 : place + 2]
    )
