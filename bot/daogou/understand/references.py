"""The words of a clause that point at products."""

from collections.abc import Sequence

from daogou.catalog.constraint import Constraint
from daogou.catalog.product import BRAND, PRICE
from daogou.understand.meaning import Context, Mention, Reference
from daogou.understand.stance import is_refused, owned_places
from daogou.understand.tokens import Token

_PRONOUNS = ("this", "that", "these")


def references(clause: Sequence[Token], mentions: list[Mention], context: Context) -> list[Reference]:
    """A mention that only serves to pick a product out of the list is taken from `mentions`."""
    places = [place for place, token in enumerate(clause) if token.category in ("ITEM", "ITEMS")]
    owned = owned_places(clause) if places else set()
    found = []
    for place in places:
        token = clause[place]
        is_pronoun = token.tag in _PRONOUNS
        # 这两个牌子 points at brands, not products.
        of_brands = is_pronoun and any(
            after.keys == (BRAND,) and not after.constraint for after in clause[place + 1 : place + 2]
        )
        # 这个无所谓 points at the guide's question.
        of_question = (
            is_pronoun
            and context.asks
            and any(after.category in ("FREE", "NEG") for after in clause[place + 1 :])
        )
        if (
            (place in owned and not token.places)
            or of_brands
            or of_question
            or (is_pronoun and _repeats(clause, place))
        ):
            continue
        selector = None
        if is_pronoun and context.has_list:
            selector = (
                _price_tag(clause, place, mentions)
                or _selector(clause, place, mentions)
                # 那个某某的
                or next(
                    (m for m in mentions if m.place == place + 1 and m.key == BRAND and m.constraint), None
                )
            )
        if selector:
            mentions.remove(selector)
        found.append(Reference(token, selector, is_refused(clause, place)))
    return found


def _price_tag(clause: Sequence[Token], place: int, mentions: list[Mention]) -> Mention | None:
    """2999那个 names a product by its exact price. A round figure may be a budget after a hesitant 那个."""
    before = place - 2 if place and clause[place - 1].category == "DE" else place - 1
    if any(token.category == "BOUND" for token in clause):
        return None
    for mention in mentions:
        amount = mention.token.amount
        if amount and mention.key == PRICE and mention.place in (before, place + 1) and amount.low % 100:
            mention.constraint = Constraint(min=amount.low, max=amount.high)
            return mention
    return None


def _repeats(clause: Sequence[Token], place: int) -> bool:
    """The pronoun of 第二个那台 and 排第二的那台 adds nothing."""
    before = [token.category for token in clause[max(place - 2, 0) : place]]
    return before[-1:] in (["ITEM"], ["ITEMS"]) or before == ["ITEM", "DE"]


def described(clause: Sequence[Token], mentions: list[Mention]) -> Reference | None:
    """The subject of 最便宜的多少钱, where no pronoun follows the description."""
    for place, token in enumerate(clause[:-1]):
        selector = _selector(clause, place, mentions) if token.category == "DE" else None
        if selector and mentions[-1] is not selector:
            mentions.remove(selector)
            return Reference(token, selector)
    return None


def _selector(clause: Sequence[Token], place: int, mentions: list[Mention]) -> Mention | None:
    before = [mention for mention in mentions if mention.place < place]
    if not before or any(
        token.category not in ("DE", "BIT") for token in clause[before[-1].place + 1 : place]
    ):
        return None
    last = before[-1]
    is_modifier = clause[place - 1].category == "DE" or clause[place].category == "DE"
    return (
        last
        if last.direction or last.token.category == "BRAND" or (last.constraint and is_modifier)
        else None
    )
