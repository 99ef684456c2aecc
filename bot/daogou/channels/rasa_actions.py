"""The rasa-sdk action by which a Rasa assistant hands a turn to the guide.

Serve it with `python -m rasa_sdk --actions daogou.channels.rasa_actions`. The guide runs inside the action
server, on the settings that DAOGOU_CONFIG and the other DAOGOU_ variables give.
"""

import asyncio
import logging
import threading
from functools import cache
from typing import Any

import orjson
from rasa_sdk import Action, Tracker
from rasa_sdk.events import SlotSet
from rasa_sdk.executor import CollectingDispatcher

from daogou.channels.rasa_message import buttons, page_product
from daogou.dialogue.reply import Reply
from daogou.errors import DaogouError
from daogou.guide import Guide

__all__ = ["ActionDaogouReply"]

_APOLOGY = "抱歉，导购暂时无法回答，请稍后再试。"
_log = logging.getLogger(__name__)
_opening = threading.Lock()


class ActionDaogouReply(Action):  # type: ignore[misc]
    """Answers the shopper's latest message, and tells the assistant of an order or a handoff."""

    def name(self) -> str:
        return "action_daogou_reply"

    async def run(
        self, dispatcher: CollectingDispatcher, tracker: Tracker, domain: dict[str, Any]
    ) -> list[dict[str, Any]]:
        conversation = _conversation(tracker)
        try:
            reply = await asyncio.to_thread(_say, conversation, tracker.latest_message)
        except Exception as error:
            # Left to rasa-sdk, the shopper would get silence and Rasa's log the unmasked conversation.
            _log.error("导购未能回答：%s", error, exc_info=not isinstance(error, DaogouError))
            dispatcher.utter_message(text=_APOLOGY)
            return _slot_events(tracker, None)
        # Through JSON, since dataclasses.asdict takes longer than the turn did.
        custom = {"conversation": conversation, **orjson.loads(orjson.dumps(reply))}
        dispatcher.utter_message(text=reply.text, buttons=buttons(reply), json_message=custom)
        return _slot_events(tracker, reply)


@cache
def _guide() -> Guide:
    """Opened on first use, since rasa-sdk pickles its actions to start its workers."""
    return Guide()


def _say(conversation: str, message: dict[str, Any]) -> Reply:
    with _opening:
        guide = _guide()
    product = page_product(message.get("metadata"))
    return guide.say(message.get("text") or "", conversation, product=product, id=message.get("message_id"))


def _conversation(tracker: Tracker) -> str:
    """One for each Rasa session, so that the guide forgets when the assistant does."""
    for event in reversed(tracker.events):
        if event.get("event") in ("session_started", "restart") and event.get("timestamp"):
            return f"{tracker.sender_id}@{int(event['timestamp'] * 1000)}"
    return str(tracker.sender_id)


def _slot_events(tracker: Tracker, reply: Reply | None) -> list[dict[str, Any]]:
    """Every turn sets or clears each slot, so that no rule fires on an earlier turn's order."""
    values = {
        "daogou_order": reply.focus if reply and reply.act == "order" else None,
        "daogou_handoff": True if reply and reply.act == "handoff" else None,
    }
    # Rasa logs an error for a slot that its domain does not declare.
    return [SlotSet(name, value) for name, value in values.items() if name in tracker.slots]
