"""A reply in the shape of a Rasa bot message."""

from typing import Any

import orjson
from pydantic import BaseModel

from daogou.dialogue.reply import Reply


class Button(BaseModel):
    title: str
    # What the client sends back as the next message when the button is tapped.
    payload: str


class BotMessage(BaseModel):
    recipient_id: str
    text: str
    # Rasa leaves the key out when there are none.
    buttons: list[Button] | None = None
    custom: dict[str, Any]


def bot_message(recipient: str, conversation: str, reply: Reply) -> BotMessage:
    return BotMessage(
        recipient_id=recipient,
        text=reply.text,
        buttons=[Button(title=text, payload=text) for text in reply.suggestions] or None,
        # Through JSON, since dataclasses.asdict takes longer than the turn did.
        custom={"conversation": conversation, **orjson.loads(orjson.dumps(reply))},
    )


def page_product(metadata: object) -> str | None:
    """The product whose page the shopper is on. The rest of a message's metadata is the client's own."""
    product = metadata.get("product") if isinstance(metadata, dict) else None
    return str(product) if type(product) in (str, int) else None
