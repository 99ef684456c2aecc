"""Checks of a reply against what was asked of it. They go past the paper, and need no later message."""

import re
from collections.abc import Iterator

from daogou.psr.answer import Answer
from daogou.psr.message import Message
from daogou.psr.scene import Scene

_DIGITS = re.compile(r"\d+")
# "About 2000" stretches this far.
_BUDGET_SLACK = 1.25


def faults(scene: Scene) -> list[str]:
    found = list(_repeats(scene))
    if scene.canned:
        return [*found, "canned"]
    if "lacking" in scene.answer.signs or scene.act in ("no_match", "not_stocked", "handoff"):
        return found
    return [*found, *_evasions(scene), *_wrong_goods(scene)]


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
        same_text = answer.text == earlier.answer.text and len(answer.text) > 7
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


def _evasions(scene: Scene) -> Iterator[str]:
    answer, message = scene.answer, scene.message
    if not is_inquiry(message):
        if answer.signs & {"brush_off", "promotion"} and not message.moves & {"greeting", "accept"}:
            yield "brushed_off"
        return
    taken_up = addresses(answer, message)
    if answer.only_asks:
        yield "counter_question"
    elif taken_up == 0 and "yes_or_no" not in answer.signs:
        yield "topic_missed" if message.topics else "words_missed"
    if answer.signs & {"brush_off", "promotion"}:
        yield "brushed_off"


def _wrong_goods(scene: Scene) -> Iterator[str]:
    answer, message = scene.answer, scene.message
    told = [message, *(earlier.message for earlier in scene.before)]
    if answer.brands:
        if any((said.excluded - message.wanted) & answer.brands for said in told):
            yield "excluded_brand"
        if message.wanted and not message.wanted & answer.brands:
            yield "other_brand"
        numbers = {digits for model in message.models for digits in _DIGITS.findall(model)}
        if numbers and not numbers <= set(_DIGITS.findall(answer.text)):
            yield "other_model"
    # An earlier budget binds only while the shopper is still asking to be shown goods.
    ceiling = next((said.budget for said in told if said.budget), None)
    binding = message.budget or (
        len(answer.prices) > 1 and not message.entities and "change" not in message.moves
    )
    if ceiling and binding and answer.prices:
        over = sum([price > ceiling * _BUDGET_SLACK for price in answer.prices])
        if 2 * over >= len(answer.prices):
            yield "over_budget"
