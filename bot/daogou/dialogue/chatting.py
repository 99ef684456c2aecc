"""Branch ③: whatever is said, the way back to shopping stays open."""

from collections.abc import Callable

from daogou.dialogue.draft import Draft
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.shop import Shop
from daogou.dialogue.smalltalk import Chat
from daogou.dialogue.wording import options, say

_LEFT_IN_PEACE = ("thanks", "goodbye", "pause", "care")


def chat_back(
    shop: Shop,
    table: LiveTable,
    chat: Chat | None,
    first_question: Callable[[], Draft | None],
    *,
    off_topic: bool,
) -> Draft:
    """`chat` is what AIML made of the message."""
    table.that = chat.text if chat else ""
    suggestions = options("list_replies" if len(table.shown) > 1 else "openers")
    if chat is None and not off_topic:
        return Draft("fallback", say("not_understood", noun=shop.noun), suggestions=suggestions)
    excuses = options("off_topic")
    chat = chat or Chat(excuses[table.turn % len(excuses)], "other")
    draft = Draft("chat", chat.text, suggestions=suggestions, complaint=chat.kind == "complaint")
    if chat.kind in _LEFT_IN_PEACE or (table.last and table.last.act == "order"):
        return draft
    if table.shown or table.focus:
        draft.tail = say("back_to_products")
    elif chat.kind == "greeting" and not table.asks:
        draft.then_ask(first_question())
    else:
        draft.tail = say("back_to_shopping", noun=shop.noun)
    return draft
