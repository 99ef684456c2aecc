"""Reinforcement learning of what shoppers care about, which orders the guide's questions."""

from collections.abc import Mapping

from daogou.catalog.pack import Pack
from daogou.dialogue.live_table import LiveTable
from daogou.understand.meaning import Meaning

# A constant step forgets the past at a fixed rate, so the order follows a crowd that changes.
STEP = 0.02
_UNTRIED = 0.15


def learn(pack: Pack, interest: Mapping[str, float], rewards: Mapping[str, float]) -> dict[str, float]:
    """Move each rewarded question's value a step toward its reward: Q ← Q + α(r − Q)."""
    learned = dict(interest)
    for key, reward in rewards.items():
        if question := pack.domain.questions.get(key):
            value = learned.get(key, question.interest)
            learned[key] = value + STEP * (reward - value)
    return learned


def rewards(pack: Pack, before: LiveTable, after: LiveTable, meaning: Meaning) -> dict[str, float]:
    """1 for what the shopper stated or asked about, 0 for a question waived or passed over.

    At an order, what never came up earns a little. So a question that nobody needs
    sinks, and yet not so far that it can never be tried again.
    """
    earned = {before.asks: 0.0} if before.asks and before.asks != after.asks else {}
    held = {*after.conditions, *after.qualities, *after.priorities}
    new = held.difference(before.conditions, before.qualities, before.priorities)
    new.update(mention.key for question in meaning.questions for mention in question.about)
    ordered = after.last is not None and after.last.act == "order"
    for key, question in pack.domain.questions.items() if new or ordered else ():
        # Only an open question is answered by other keys; the rest are just made needless by them.
        if key in new or (key in pack.esem.aspects and not new.isdisjoint(question.settled_by)):
            earned[key] = 1.0
        elif ordered and key not in after.settled and held.isdisjoint((key, *question.settled_by)):
            earned[key] = _UNTRIED
    return earned
