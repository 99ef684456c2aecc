"""The guide for Python programs."""

from copy import deepcopy
from pathlib import Path
from typing import Self

from daogou.dialogue.reply import Reply
from daogou.settings import load_settings
from daogou.store.conversations import random_name
from daogou.store.service import Service
from daogou.store.turns import Message


class Guide:
    """A shopping guide on the shop's database. One object serves any number of threads and conversations.

    The arguments are the command line's --config, --db and --domain.
    """

    def __init__(
        self, config: str | Path | None = None, *, db: str | None = None, domain: str | Path | None = None
    ) -> None:
        self._service = Service(load_settings(config, {"database": db, "domain": domain and str(domain)}))
        self._service.sync()
        self._own = random_name()

    def say(
        self, text: str, conversation: str | None = None, *, product: str | None = None, id: str | None = None
    ) -> Reply:
        """Take one turn and store it.

        With no `conversation` it goes on with this object's own. `product` is the id of the product whose
        page the shopper is on. A message `id` that is sent again gets the same reply and makes no new turn.
        """
        name = self._own if conversation is None else conversation
        reply = self._service.say(Message(name, text, product, id)).reply
        for card in reply.products:
            # They are the catalogue's own, and a caller may change the reply that it was given.
            card.attributes = deepcopy(card.attributes)
        return reply

    def close(self) -> None:
        self._service.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
