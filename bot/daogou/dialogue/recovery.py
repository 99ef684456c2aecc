"""After a reply that let the shopper down, the guide does something different."""

from daogou.dialogue.closing import handoff
from daogou.dialogue.draft import Draft
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.recommending import recommend
from daogou.dialogue.shop import Shop
from daogou.dialogue.wishes import Steer
from daogou.dialogue.wording import options, say
from daogou.psr.log import Verdict

FAILURES_BEFORE_HANDOFF = 3
# How a shopper shows that they noticed; after any other turn an apology would only puzzle them.
_PROTESTS = ("retry", "clarify", "criticism", "curse")


def recover(shop: Shop, before: LiveTable, table: LiveTable, draft: Draft, verdict: Verdict | None) -> Draft:
    """`verdict` is the detector's on the previous reply; `draft` is what the guide would say next."""
    last = before.last
    flagged = verdict is not None and verdict.problematic
    same_words = last is not None and draft.act != "chat" and draft.text in last.bot
    same_list = last is not None and draft.act == last.act == "recommend" and table.shown == before.shown
    # Only small talk that leads back to shopping can be a complaint in disguise; thanks and goodbyes are not.
    is_rebuke = verdict is not None and flagged and verdict.kind in ("criticism", "curse")
    draft.complaint |= is_rebuke and draft.act == "chat" and bool(draft.tail)
    stuck = draft.act == "fallback" or draft.complaint or (flagged and (same_words or same_list))
    table.failures = table.failures + 1 if stuck or flagged else 0
    if stuck and table.failures >= FAILURES_BEFORE_HANDOFF and draft.act not in ("handoff", "order"):
        return handoff(shop, table, "handoff_after_failures")
    if draft.complaint or (draft.act == "fallback" and (flagged or same_words)):
        draft = _take_stock(shop, table)
    elif verdict and flagged and draft.act not in ("handoff", "order"):
        if same_list and shop.wishes(table) == shop.wishes(before):
            draft = recommend(shop, table, Steer(), fresh=True)
        _make_amends(shop, table, draft, protested=verdict.kind in _PROTESTS, same_words=same_words)
    if last is not None and draft.text == last.bot:
        draft.lead = say("once_more_lightly" if draft.act == "chat" else "once_more") + draft.lead
    return draft


def _make_amends(shop: Shop, table: LiveTable, draft: Draft, *, protested: bool, same_words: bool) -> None:
    if protested and draft.act != "chat":
        needs = shop.needs(table)
        is_unsaid = draft.act in ("recommend", "no_match") and needs not in draft.lead
        apology = say("sorry_understood", needs=needs) if is_unsaid else say("sorry")
        draft.lead = apology + draft.lead
    if same_words and not draft.asks:
        draft.tail = say("if_not_that")
    draft.suggestions = list(dict.fromkeys([*draft.suggestions[:4], say("ask_for_person")]))


def _take_stock(shop: Shop, table: LiveTable) -> Draft:
    """Says what has been understood, and offers ways forward."""
    if table.last and table.last.act == "clarify" and table.failures > 1:
        return Draft("clarify", say("sorry_again"), suggestions=options("ways_forward"))
    needs = shop.needs(table)
    understood = say("sorry_understood", needs=needs) if needs else say("sorry")
    ways = options("ways_with_list" if table.shown else "ways_forward")
    return Draft("clarify", understood + say("try_these", noun=shop.noun), suggestions=ways)
