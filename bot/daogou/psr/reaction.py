"""What a message does in the light of the one before: the paper's retry and negative tags, and its kinds."""

from dataclasses import dataclass
from functools import lru_cache

from daogou.psr.grams import overlap
from daogou.psr.message import Message
from daogou.psr.similarity import similarity

_COMPLAINTS = frozenset({"unmet", "repetition", "contradiction", "forgotten"})
_OBJECTIONS = _COMPLAINTS | {"correction", "denial", "rejection"}
_BLAME = frozenset({"criticism", "insult", "sarcasm"})
_REBUKES = _COMPLAINTS | {"correction", "rejection", "criticism", "insult", "speechless"}
_NOT_RETRIES = frozenset({"more", "greeting", "change", "speechless"})
_RETRY_SIMILARITY = 0.6


@dataclass(slots=True)
class Reaction:
    exact: bool
    similarity: float
    # The same with makers and models left out.
    bare_similarity: float
    same_topic: bool
    new_entity: bool
    retry: bool


# Asked again a turn later, for the previous turn's retry tag.
@lru_cache(maxsize=256)
def react(first: Message, second: Message) -> Reaction:
    exact = first.text == second.text or (bool(first.content) and first.content == second.content)
    bare = whole = similarity(first.content, second.content)
    if first.entities or second.entities:
        bare = similarity(
            *([w for w in m.content if w.tag not in ("brand", "model")] for m in (first, second))
        )
    same_topic = bool(second.topics) and second.topics <= first.topics
    new_entity = not second.entities <= first.entities
    alike = exact or max(whole, bare, overlap(first.grams, second.grams)) >= _RETRY_SIMILARITY
    again = alike or (same_topic and "question" in first.moves and "question" in second.moves)
    # Asking the same of another product, for more, or with another budget is shopping, not a retry.
    moved_on = new_entity or not second.topics <= first.topics or second.budget not in (None, first.budget)
    assent = "accept" in second.moves and "question" not in second.moves
    retry = again and not (moved_on or assent or second.moves & _NOT_RETRIES)
    return Reaction(exact and not assent, whole, bare, same_topic, new_entity, retry)


def objects(message: Message) -> bool:
    return bool(message.moves & _OBJECTIONS) and "own_slip" not in message.moves


def rebukes(message: Message) -> bool:
    """Whether it says in so many words that the bot got something wrong."""
    return bool(message.moves & _REBUKES) and "own_slip" not in message.moves


def is_negative(message: Message) -> bool:
    """Whether it is displeased with the bot. Displeasure with goods or prices does not count."""
    if "own_slip" in message.moves:
        return False
    if message.moves & {"criticism", "insult"}:
        return True
    if "sarcasm" in message.moves:
        return not (message.topics or "grumble" in message.moves) or "you" in message.tags
    displeased = "curse" in message.moves or message.polarity < 0
    return displeased and "grumble" not in message.moves and (not message.topics or "you" in message.tags)


def kind_of(first: Message, second: Message, reaction: Reaction) -> str:
    """As in the paper, a question is named by its intent and a statement by its sentiment."""
    moves = second.moves
    ladder = (
        ("curse", "curse" in moves),
        ("criticism", moves & (_BLAME | _COMPLAINTS)),
        ("greeting", "greeting" in moves),
        ("other", "speechless" in moves or not second.tags),
        ("clarify", moves & {"correction", "denial", "pointing"}),
        ("retry", reaction.retry),
        ("order", moves & {"order", "human"}),
        (
            "exclamation",
            "question" not in moves and (moves & {"grumble", "accept", "give_up"} or second.polarity),
        ),
        ("continue", _stays_on_subject(first, second, reaction)),
    )
    return next((kind for kind, holds in ladder if holds), "switch")


def _stays_on_subject(first: Message, second: Message, reaction: Reaction) -> bool:
    shopping = second.topics or second.entities or second.budget or second.moves & {"more", "change"}
    began = first.topics or first.entities or first.budget or first.moves & {"more", "browse"}
    return bool(shopping and began) or reaction.similarity > 0.2 or "pointer" in second.tags
