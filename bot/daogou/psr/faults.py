"""Checks of a reply against what was asked of it. They go past the paper, and need no later message."""

import re
from collections.abc import Iterator
from itertools import takewhile

from daogou.psr.answer import Answer
from daogou.psr.message import Message
from daogou.psr.reaction import rebukes
from daogou.psr.scene import Scene

_DIGITS = re.compile(r"\d+")
_NAME_PARTS = re.compile(r"\d+|[a-z]+|..版")
# "About 2000" stretches this far.
_BUDGET_SLACK = 1.25


def faults(scene: Scene) -> list[str]:
    if scene.canned:
        return [*_repeats(scene), "canned"]
    if "lacking" in scene.answer.signs or scene.act in ("no_match", "not_stocked", "handoff"):
        return []
    # "I never asked the price" names what is not wanted, so the reply cannot be held to its words.
    if rebukes(scene.message) and "negation" in scene.message.tags and not scene.message.excluded:
        return [*_repeats(scene), *_deafness(scene)]
    return [
        *_repeats(scene),
        *_deafness(scene),
        *_evasions(scene),
        *_wrong_goods(scene),
        *_over_budget(scene),
    ]


def is_inquiry(message: Message) -> bool:
    """A question about a fact, as against a request to be shown goods."""
    return "question" in message.moves and not message.moves & {"browse", "more", "greeting"}


def addresses(answer: Answer, message: Message) -> float:
    """The share of the message's topics and nouns that the reply takes up; 1 where it has none."""
    if message.topics:
        return len(message.topics & answer.topics) / len(message.topics)
    letters = {letter for word in message.content if word.tag == "noun" for letter in word.text}
    return sum([letter in answer.text for letter in letters]) / len(letters) if letters else 1.0


def _repeats(scene: Scene) -> Iterator[str]:
    answer, message = scene.answer, scene.message
    for earlier in scene.before:
        same_list = len(answer.prices) > 1 and answer.prices == earlier.answer.prices
        # Two products may well share a short answer.
        same_text = answer.text == earlier.answer.text and (len(answer.text) > 7 or answer.only_asks)
        if (same_text and not (message.entities and is_inquiry(message))) or (
            same_list and "more" in message.moves
        ):
            yield "repeated"
            break
    if answer.only_asks and scene.before:
        told = [message, *(earlier.message for earlier in scene.before)]
        if "price" in answer.asks and any(said.budget for said in told):
            yield "asked_known"
        elif any(answer.asks & earlier.answer.asks for earlier in scene.before):
            yield "asked_again"


def _deafness(scene: Scene) -> Iterator[str]:
    message, answer = scene.message, scene.answer
    if "human" in message.moves and not is_inquiry(message):
        if not answer.signs & {"hands_over", "apology"}:
            yield "handoff_ignored"
    elif rebukes(message) and answer.signs & {"brush_off", "promotion", "off_topic"}:
        yield "complaint_ignored"


def _evasions(scene: Scene) -> Iterator[str]:
    answer, message = scene.answer, scene.message
    if not is_inquiry(message):
        if answer.signs & {"brush_off", "promotion"} and not message.moves & {"greeting", "accept"}:
            yield "brushed_off"
        return
    # "And the second?" asks the question before it again.
    if message.entities and scene.before and len(message.content) == len(message.entities):
        message = scene.before[0].message if is_inquiry(scene.before[0].message) else message
    taken_up = addresses(answer, message)
    if answer.only_asks:
        yield "counter_question"
    elif taken_up == 0 and "yes_or_no" not in answer.signs:
        # A bare "一年。" answers without naming its topic; a reply on another topic does not.
        yield (
            "topic_missed" if message.topics and (answer.topics or len(answer.text) > 12) else "words_missed"
        )
    elif 0 < taken_up < 1 and message.topics and message.target not in answer.topics:
        yield "half_answered"
    if answer.signs & {"brush_off", "promotion"}:
        yield "brushed_off"


def _wrong_goods(scene: Scene) -> Iterator[str]:
    answer, message = scene.answer, scene.message
    excluded = message.excluded.union(*[earlier.message.excluded for earlier in scene.before])
    if not (excluded or message.entities or message.ordinal) or not answer.brands:
        return
    if not (excluded - message.wanted).isdisjoint(answer.brands):
        yield "excluded_brand"
    if message.wanted and message.wanted.isdisjoint(answer.brands) and "grumble" not in message.moves:
        yield "other_brand"
    if message.ordinal:
        listed = next((earlier.answer for earlier in scene.before if len(earlier.answer.prices) > 1), None)
        # Makers tell a list's items apart only where each has its own.
        distinct = listed and len(listed.brands) == len(listed.prices) >= message.ordinal
        if listed and distinct and listed.brands[max(message.ordinal - 1, -1)] not in answer.brands:
            yield "other_model"
    elif message.models and _DIGITS.search(answer.text):
        named = {part for model in message.models for part in _DIGITS.findall(model) or [model]}
        if not named <= set(_NAME_PARTS.findall(answer.text)):
            yield "other_model"


def _over_budget(scene: Scene) -> Iterator[str]:
    prices, message = scene.answer.prices, scene.message
    ceiling = message.budget
    # An earlier budget binds only while the shopper is still being shown lists within it.
    if (
        not ceiling
        and len(prices) > 1
        and not message.entities
        and not message.moves & {"change", "upmarket"}
    ):
        # Where nothing met it, the shopper may have agreed to go over.
        standing = takewhile(lambda earlier: "lacking" not in earlier.answer.signs, scene.before)
        ceiling = next((earlier.message.budget for earlier in standing if earlier.message.budget), None)
    if ceiling and prices and 2 * sum([price > ceiling * _BUDGET_SLACK for price in prices]) > len(prices):
        yield "over_budget"
