"""What shoppers care about, learned by all workers together."""

import threading
from collections.abc import Mapping

from daogou.catalog.pack import Pack
from daogou.dialogue.learning import learn
from daogou.store.database import Database
from daogou.store.domain_row import DomainRow


class SharedInterest:
    """Rewards count here at once, and are replayed onto the stored values at each `exchange`.

    Storing them with each turn would make every conversation wait for one row.
    """

    def __init__(self, db: Database, pack: Pack) -> None:
        self._db = db
        self._pack = pack
        self._row = DomainRow(db, pack.domain.name)
        self._lock = threading.Lock()
        self._unshared: list[Mapping[str, float]] = []
        with db.read() as connection:
            self.values = self._row.read(connection).interest

    def reward(self, rewards: Mapping[str, float]) -> None:
        with self._lock:
            self._unshared.append(rewards)
            self.values = learn(self._pack, self.values, rewards)

    def exchange(self, stored: dict[str, float]) -> None:
        """Share this worker's rewards, and take up the others' from `stored`. One caller at a time."""
        if shared := self._unshared[:]:
            with self._db.write() as connection:
                stored = self._after(self._row.lock(connection).interest, shared)
                self._row.set(connection, interest=stored)
        with self._lock:
            del self._unshared[: len(shared)]
            self.values = self._after(stored, self._unshared)

    @property
    def has_unshared(self) -> bool:
        return bool(self._unshared)

    def _after(self, values: dict[str, float], rewards: list[Mapping[str, float]]) -> dict[str, float]:
        for each in rewards:
            values = learn(self._pack, values, each)
        return values
