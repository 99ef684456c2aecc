"""The engine joined to the database: what every channel talks to."""

import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Self

from daogou.catalog.pack import load_pack
from daogou.catalog.product import Product
from daogou.dialogue.engine import Engine, Turn
from daogou.dialogue.live_table import LiveTable
from daogou.psr.detector import Detector
from daogou.settings import Settings
from daogou.steps import Steps
from daogou.store.catalogue import CatalogueStore
from daogou.store.conversations import ConversationStore, Opening
from daogou.store.database import open_database
from daogou.store.domain_row import DomainRow, DomainState
from daogou.store.interest import SharedInterest
from daogou.store.refusal import Refusal
from daogou.store.turns import Answer, Message, TurnStore

SYNC_SECONDS = 0.25


@dataclass(frozen=True)
class Edition:
    """An engine, and what it was built from."""

    version: int
    today: date
    is_sample: bool
    products: Sequence[Product]
    engine: Engine


class Service:
    """Blocking, and safe to share between threads. It holds nothing of any conversation."""

    def __init__(self, settings: Settings, *, read_only: bool = False) -> None:
        self.settings = settings
        self.pack = load_pack(settings.domain, settings.shop.policies)
        self.db = open_database(settings.database, read_only=read_only)
        domain = self.pack.domain.name
        self.catalogue = CatalogueStore(self.db, self.pack)
        self.conversations = ConversationStore(self.db, domain)
        self._turns = TurnStore(self.db, domain)
        self._row = DomainRow(self.db, domain)
        self._interest = SharedInterest(self.db, self.pack)
        self._edition: Edition | None = None
        self._syncing = threading.Lock()
        self._next_sync = 0.0

    @cached_property
    def detector(self) -> Detector | None:
        return Detector.load(self.settings.detector.model) if self.settings.detector.enabled else None

    @property
    def edition(self) -> Edition:
        return self._edition or self.sync()

    @property
    def engine(self) -> Engine:
        return self.edition.engine

    @property
    def interest(self) -> dict[str, float]:
        return self._interest.values

    def sync(self) -> Edition:
        """Catch up with the other workers. Turns go on with the old engine while a new one is built."""
        with self._syncing:
            with self.db.read() as connection:
                state = self._row.read(connection)
            edition = self._edition
            if edition is None or (edition.version, edition.today) != (state.version, date.today()):
                edition = self._edition = self._build(state)
            self._interest.exchange(state.interest)
            self._next_sync = time.monotonic() + SYNC_SECONDS
            return edition

    def _build(self, state: DomainState) -> Edition:
        # The version was read before the products, so a change in between only costs one more build.
        products, today = self.catalogue.products(), date.today()
        engine = Engine(
            self.pack,
            products,
            today=today,
            contact=self.settings.shop.contact or "",
            taught=self.catalogue.taught(),
            detector=self.detector,
        )
        return Edition(state.version, today, state.catalogue != "imported", products, engine)

    def say(self, message: Message) -> Answer:
        """One turn, for a caller with no background task to call `sync`."""
        if time.monotonic() >= self._next_sync:
            self.sync()
        [outcome] = self.take([message])
        if isinstance(outcome, Exception):
            raise outcome
        return outcome

    def take(
        self, messages: Sequence[Message], openings: Sequence[Opening] = (), *, wait: bool = True
    ) -> list[Answer | Exception]:
        engine = self.engine

        def think(table: LiveTable, text: str, product: str | None, thumb: int | None) -> Steps[Turn]:
            return engine.turn_in_steps(table, text, product, self.interest, thumb)

        outcomes = self._turns.take(messages, think, openings, wait=wait)
        if not self.settings.learning.frozen:
            for outcome in outcomes:
                if isinstance(outcome, Answer) and outcome.turn and outcome.turn.rewards:
                    self._interest.reward(outcome.turn.rewards)
        return outcomes

    def purge(self) -> int:
        """Erase some of the conversations that are past retention. Call it until it counts none."""
        days = self.settings.retention_days
        return self.conversations.purge(time.time() - days * 86400) if days else 0

    def close(self) -> None:
        if self._interest.has_unshared:
            # A moment's learning is not worth failing over.
            with self._syncing, suppress(Refusal):
                self._interest.exchange(self.interest)
        self.db.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
