"""好, 要, 不用 and 随便, taken as the answer to what the guide last asked or offered."""

from daogou.catalog.constraint import Constraint
from daogou.catalog.product import PRICE
from daogou.dialogue.live_table import LiveTable, appended
from daogou.dialogue.shop import Shop
from daogou.dialogue.subjects import Unclear
from daogou.dialogue.wishes import apply_changes
from daogou.dialogue.wording import say
from daogou.understand.meaning import Command, Meaning

BARE_REPLIES: set[Command] = {"yes", "no", "whatever", "some_use"}


def answers_the_guide(shop: Shop, table: LiveTable, meaning: Meaning) -> bool:
    said = meaning.commands & BARE_REPLIES
    if "some_use" in said and _is_open(shop, table.asks):
        return True
    if said - {"some_use"} and table.offer:
        return True
    if "yes" in said and meaning.urges and table.has_needs and not (table.shown or table.focus):
        return True  # 好，看看吧
    if "yes" in said:
        return _is_yes_or_no(shop, table.asks) or _expects_more(shop, table.asks) or "whatever" in said
    return ("no" in said and table.asks is not None) or "whatever" in said


def take_bare_reply(shop: Shop, table: LiveTable, meaning: Meaning) -> bool:
    """Closes the open question or offer. True when an offer was accepted."""
    asks, offer = table.asks, table.offer
    table.asks, table.offer = None, {}
    changes_something = any(
        wish.constraint or wish.stance != "wanted" or wish.shift or wish.key == PRICE
        for wish in meaning.wishes
    )
    if offer and not changes_something and not meaning.questions:
        # 给我看看 is consent too, unless words that were not understood may say what to show.
        asks_to_see = "list" in meaning.commands and not meaning.has_unknown_words
        if (asks_to_see or meaning.commands & {"yes", "whatever"}) and "no" not in meaning.commands:
            apply_changes(table, offer)
            return True
        if "no" in meaning.commands:
            waivers = [shop.waiver(key) for key in shop.constraints(table)][-3:]
            raise Unclear(say("which_to_relax"), [*waivers, say("start_over")])
    elif asks and "yes" in meaning.commands and _is_yes_or_no(shop, asks) and not meaning.questions:
        if asks in shop.pack.esem.aspects:
            table.priorities = appended(table.priorities, asks)
        elif all(wish.stance == "wanted" for wish in meaning.wishes):
            apply_changes(table, {asks: Constraint(flag=True)})
    elif (
        asks
        and meaning.commands == {"yes"}
        and not (meaning.urges or meaning.shopping or meaning.wishes or meaning.questions or meaning.subjects)
    ):
        table.asks = asks
        raise Unclear(say("say_more", label=shop.index.label(asks)), [say("whatever")])
    return False


def _expects_more(shop: Shop, key: str | None) -> bool:
    """对某某有要求吗 can be answered 有, which leaves the wish still to be told."""
    question = shop.pack.domain.questions.get(key or "")
    return question is not None and question.text.rstrip("？?").endswith("吗")


def _is_open(shop: Shop, key: str | None) -> bool:
    question = shop.pack.domain.questions.get(key or "")
    return question is not None and bool(question.settled_by) and key in shop.pack.esem.aspects


def _is_yes_or_no(shop: Shop, key: str | None) -> bool:
    if key is None:
        return False
    return shop.index.type_of(key) == "flag" or (key in shop.pack.esem.aspects and not _is_open(shop, key))
