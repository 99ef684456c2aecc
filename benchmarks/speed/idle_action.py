"""The baseline's custom action, run by Rasa's own Python. It does no work, so the time is all Rasa's."""

from typing import Any

from rasa_sdk import Action, Tracker
from rasa_sdk.executor import CollectingDispatcher


class IdleAction(Action):  # type: ignore[misc]
    def name(self) -> str:
        return "action_daogou_reply"

    async def run(self, dispatcher: CollectingDispatcher, tracker: Tracker, domain: Any) -> list[Any]:
        dispatcher.utter_message(text="好的。")
        return []
