"""Reinforcement learning of what shoppers care about, which orders the guide's questions."""

from collections.abc import Mapping

from daogou.catalog.pack import Pack

# A constant step forgets the past at a fixed rate, so the order follows a crowd that changes.
STEP = 0.02


def learn(pack: Pack, interest: Mapping[str, float], rewards: Mapping[str, float]) -> dict[str, float]:
    """Move each rewarded question's value a step toward its reward: Q ← Q + α(r − Q)."""
    learned = dict(interest)
    for key, reward in rewards.items():
        if question := pack.domain.questions.get(key):
            value = learned.get(key, question.interest)
            learned[key] = value + STEP * (reward - value)
    return learned
