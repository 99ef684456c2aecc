"""The parts of a Rasa message, going out and coming in."""

from daogou.dialogue.reply import Reply


def buttons(reply: Reply) -> list[dict[str, str]]:
    """A tapped button's payload is sent back as the next message."""
    return [{"title": text, "payload": text} for text in reply.suggestions]


def page_product(metadata: object) -> str | None:
    """The product whose page the shopper is on. The rest of a message's metadata is the client's own."""
    product = metadata.get("product") if isinstance(metadata, dict) else None
    return str(product) if type(product) in (str, int) else None
