"""The paper's three groups of features, and ours beside them."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypeAlias

from daogou.psr.faults import addresses, faults, is_inquiry
from daogou.psr.grams import overlap
from daogou.psr.message import Message
from daogou.psr.reaction import Reaction, is_negative, objects, react, rebukes
from daogou.psr.scene import Scene

Values: TypeAlias = dict[str, float]

# The previous reply's label. It is added last, because at test time it is itself a prediction.
AFTER_FAILURE = "after_failure"
POSITION_FEATURES = ("first_turn", "turns_before", "turns_after")
FORM_FEATURES = ("tag:", "clause:", "ending:")
_INTENT_MOVES = frozenset(
    {"correction", "denial", "own_slip", "rejection", "pointing", "more", "change", "browse", "order"}
)
_DOUBTFUL_FAULTS = frozenset({"words_missed", "topic_missed", "counter_question", "half_answered"})
_ENDINGS = frozenset("吗呢吧啊呀嘛哦了么?!。.~")


@dataclass(slots=True)
class Features:
    general: Values
    intent: Values
    sentiment: Values
    # Past the paper: checks of the reply, later turns, and character n-grams by where they were found.
    beyond: Values
    grams: dict[str, frozenset[str]]
    reaction: Reaction | None

    def named(self) -> Values:
        return {**self.general, **self.intent, **self.sentiment, **self.beyond}


def extract(scene: Scene) -> Features:
    following = scene.following
    found = faults(scene)
    grams = {"message": scene.message.grams, "answer": scene.answer.grams}
    beyond = _reply(scene, found)
    if following is None:
        return Features(_general(scene), {}, {}, beyond, grams, None)
    reaction = react(scene.message, following)
    grams["following"] = following.grams
    beyond |= _agreement(scene, following, reaction, _is_faulty(found))
    if scene.after:
        beyond |= _later(scene, following)
        grams["next_answer"] = scene.after[0].answer.grams
        grams["nearby"] = frozenset().union(
            *(pair.message.grams for pair in [*scene.before, *scene.after[1:]])
        )
    intent, sentiment = _intent(scene, following, reaction), _sentiment(scene, following)
    return Features(_general(scene), intent, sentiment, beyond, grams, reaction)


def _flags(prefix: str, names: Iterable[str]) -> Values:
    return dict.fromkeys(map(prefix.__add__, names), 1.0)


def _is_faulty(found: list[str]) -> bool:
    """Good answers often share no word with the question, so that alone is no fault."""
    return any(fault != "words_missed" for fault in found)


def _general(scene: Scene) -> Values:
    return {
        "default_reply": scene.canned,
        "realtime": "realtime" in scene.message.moves,
        "first_turn": scene.position == 1,
        "turns_before": min(scene.position - 1, 20) / 20,
        "turns_after": len(scene.after) / 4,
        "answer_similarity": overlap(scene.message.grams, scene.answer.grams),
    }


def _intent(scene: Scene, following: Message, reaction: Reaction) -> Values:
    message = scene.message
    return _flags("next:", following.moves & _INTENT_MOVES) | {
        "exact_match": reaction.exact and "more" not in following.moves,
        "entity_count": min(len(following.entities), 3) / 3,
        "entity_similarity": overlap(message.entities, following.entities),
        "new_entity": reaction.new_entity,
        "similarity": reaction.similarity,
        "bare_similarity": reaction.bare_similarity,
        "same_target": bool(message.target) and message.target == following.target,
        "structure_similarity": overlap(message.structure, following.structure),
        "retry": reaction.retry,
        "was_retry": bool(scene.before) and react(scene.before[0].message, message).retry,
    }


def _sentiment(scene: Scene, following: Message) -> Values:
    values = _flags("next:", following.moves - _INTENT_MOVES) | _flags("tag:", following.tags)
    values["clause:" + following.clause] = 1.0
    values["was_negative"] = is_negative(scene.message)
    values["length"] = min(len(following.text), 40) / 40
    if following.text[-1:] in _ENDINGS:
        values["ending:" + following.text[-1]] = 1.0
    # The paper's filter: displeasure after a real-time inquiry may be with the news, not the reply.
    if "realtime" in scene.message.moves and not scene.canned:
        for name in ("next:curse", "next:sarcasm", "next:speechless", "tag:negative"):
            values.pop(name, None)
        return values
    values["negative"] = is_negative(following)
    values["polarity"] = following.polarity
    return values


def _reply(scene: Scene, found: list[str]) -> Values:
    message, answer = scene.message, scene.answer
    unhappy = is_negative(message) or objects(message)
    mended = bool(answer.signs & {"apology", "admission"})
    values = _flags("fault:", found) | _flags("reply:", answer.signs)
    values["any_fault"] = _is_faulty(found)
    # Rare faults borrow strength from each other.
    values["plain_fault"] = not _DOUBTFUL_FAULTS.issuperset(found)
    values["unaddressed"] = 1 - addresses(answer, message) if is_inquiry(message) else 0.0
    values["complaint_ignored"] = unhappy and not (mended or answer.prices or "human" in message.moves)
    values["complaint_met"] = unhappy and mended and not scene.canned
    values["courtesy_turn"] = (
        bool(message.moves & {"greeting", "accept", "give_up", "human"}) and not message.topics
    )
    values["only_asks"] = answer.only_asks
    return values


def _agreement(scene: Scene, following: Message, reaction: Reaction, faulty: bool) -> Values:
    """Weak signs that are strong together."""
    message, answer = scene.message, scene.answer
    protest = is_negative(following) or objects(following) or "speechless" in following.moves
    same = reaction.same_topic or bool(following.entities & message.entities) or reaction.similarity > 0.3
    echo = same and ("accept" not in following.moves or "question" in following.moves)
    restated = bool(following.budget and following.budget == message.budget) or bool(
        following.excluded & message.excluded
    )
    return {
        "protest": protest,
        "rebuke": rebukes(following),
        "protest_on_same": protest and echo,
        "fault_then_echo": faulty and (echo or reaction.retry),
        "fault_then_leaves": faulty and bool(following.moves & {"give_up", "human", "pointing", "emphasis"}),
        "restated": restated and not following.moves & {"more", "accept"},
        # A word or two that only names again what was asked.
        "prompts": is_inquiry(message)
        and echo
        and len(following.text) < 8
        and not following.moves - {"emphasis"},
        "insists": echo and "emphasis" in following.moves and "grumble" not in following.moves,
        "answers_question": bool(
            answer.asks & following.topics or ("price" in answer.asks and following.budget)
        ),
        "new_topic": not protest and not following.topics <= message.topics,
    }


def _later(scene: Scene, following: Message) -> Values:
    message, answer, next_answer = scene.message, scene.answer, scene.after[0].answer
    around = [pair.message for pair in [*scene.before, *scene.after[1:]]]
    bad_news = next_answer.signs & {"canned", "lacking"} or "grumble" in following.moves
    owed = is_inquiry(message) and addresses(next_answer, message) > addresses(answer, message)
    return {
        "then_apology": "apology" in next_answer.signs and not bad_news,
        "then_admission": "admission" in next_answer.signs and "canned" not in next_answer.signs,
        "then_answered": owed and following.topics <= message.topics,
        "then_unanswered": not next_answer.text,
        "mood_nearby": sum([is_negative(said) or objects(said) for said in around]) / 4,
    }
