"""After a reply that let the shopper down, the guide does something different."""

from daogou.dialogue.closing import handoff
from daogou.dialogue.draft import Draft
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.recommending import recommend
from daogou.dialogue.shop import Shop
from daogou.dialogue.wishes import Steer
from daogou.dialogue.wording import options, say

FAILURES_BEFORE_HANDOFF = 3


def recover(shop: Shop, before: LiveTable, table: LiveTable, draft: Draft, *, flagged: bool) -> Draft:
    """`flagged` is the detector's verdict on the previous reply; `draft` is what the guide would say next."""
    last = before.last
    same_words = last is not None and last.bot.endswith(draft.text) and draft.act not in ("chat", "handoff")
    same_list = (
        draft.act == "recommend"
        and table.shown == before.shown
        and last is not None
        and last.act == "recommend"
    )
    stuck = draft.act == "fallback" or draft.complaint or (flagged and (same_words or same_list))
    table.failures = table.failures + 1 if stuck or flagged else 0
    if draft.act in ("handoff", "order"):
        return draft
    if stuck and table.failures >= FAILURES_BEFORE_HANDOFF:
        return handoff(shop, table, "handoff_after_failures")
    if draft.complaint or (draft.act == "fallback" and (flagged or same_words)):
        draft = _take_stock(shop, table)
    elif flagged and same_list and table.conditions == before.conditions:
        draft = recommend(shop, table, Steer(), fresh=True)
        draft.lead = (
            say("sorry_understood", needs=shop.needs(table)) + draft.lead if table.has_needs else draft.lead
        )
    elif flagged and draft.act != "chat":
        draft.lead = say("sorry") + draft.lead
    if same_words and draft.act != "clarify":
        draft.tail = say("if_not_that")
        draft.suggestions = [*draft.suggestions[:3], say("ask_for_person")]
    if last is not None and draft.text == last.bot:
        draft.lead = say("once_more") + draft.lead
    return draft


def _take_stock(shop: Shop, table: LiveTable) -> Draft:
    """Says what has been understood, and offers ways forward."""
    understood = say("sorry_understood", needs=shop.needs(table)) if table.has_needs else say("sorry")
    ways = options("ways_with_list" if table.shown else "ways_forward")
    return Draft("clarify", understood + say("try_these", noun=shop.noun), suggestions=ways)
