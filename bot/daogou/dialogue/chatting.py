"""Branch ③: whatever is said, the way back to shopping stays open."""

from collections.abc import Callable

from daogou.dialogue.bare_replies import BARE_REPLIES, answers_the_guide
from daogou.dialogue.draft import Draft
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.shop import Shop
from daogou.dialogue.smalltalk import Chat
from daogou.dialogue.wording import options, say
from daogou.understand.meaning import Meaning

_LEAVING = ("goodbye", "pause", "care")


def has_domain_information(meaning: Meaning) -> bool:
    """Whether the message is for branch ① or ② whatever AIML might make of it."""
    # An everyday adjective, as in 今天真热, may be small talk.
    is_sure = any(not (wish.token.everyday and wish.kind == "aspect") for wish in meaning.wishes)
    return bool(
        is_sure
        or meaning.questions
        or meaning.subjects
        or meaning.shopping
        or meaning.commands - BARE_REPLIES
    )


def is_small_talk(shop: Shop, table: LiveTable, meaning: Meaning, chat: Chat | None) -> bool:
    """For a message with no sure domain information. `chat` is what AIML made of it."""
    if meaning.wishes:
        return chat is not None and not meaning.commands
    is_asked = table.asks is not None or bool(table.offer)
    if chat and (chat.kind in _LEAVING or (chat.kind == "thanks" and not is_asked)):
        return True
    return not answers_the_guide(shop, table, meaning)


def chat_back(
    shop: Shop,
    table: LiveTable,
    meaning: Meaning,
    chat: Chat | None,
    first_question: Callable[[], Draft | None],
) -> Draft:
    table.that = chat.text if chat else ""
    suggestions = options("list_replies" if len(table.shown) > 1 else "openers")
    chat = chat or _unscripted(table, meaning)
    if chat is None:
        return Draft("fallback", say("not_understood", noun=shop.noun), suggestions=suggestions)
    draft = Draft("chat", chat.text, suggestions=suggestions, complaint=chat.kind == "complaint")
    if chat.kind in ("thanks", *_LEAVING) or (table.last and table.last.act == "order"):
        return draft
    if table.shown or table.focus:
        draft.tail = say("back_to_products")
    elif chat.kind == "greeting" and not table.asks:
        draft.then_ask(first_question())
    else:
        draft.tail = say("back_to_guiding") if table.has_needs else say("back_to_shopping", noun=shop.noun)
    return draft


def _unscripted(table: LiveTable, meaning: Meaning) -> Chat | None:
    """For what AIML has no category for; None where it may be a wish that was not understood."""
    if meaning.commands & {"yes", "no"} and not meaning.has_unknown_words:
        return Chat(say("fine"), "ack")
    excuses = options("off_topic")
    return Chat(excuses[table.turn % len(excuses)], "other") if meaning.off_topic else None
