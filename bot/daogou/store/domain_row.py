"""A domain's own row: the version that workers watch, and what they have learned together."""

from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from sqlalchemy import Connection, select, update

from daogou.store.database import Database
from daogou.store.tables import domains


@dataclass(frozen=True, slots=True)
class DomainState:
    version: int = 0
    catalogue: Literal["embedded", "edited", "imported"] = "embedded"
    interest: dict[str, float] = field(default_factory=dict)


class DomainRow:
    def __init__(self, db: Database, name: str) -> None:
        mine = domains.c.name == name
        self._select = select(domains.c.version, domains.c.catalogue, domains.c.interest).where(mine)
        self._locking = self._select.with_for_update()
        self._update = update(domains).where(mine)
        self._create = db.insert(domains).values(name=name, **asdict(DomainState())).on_conflict_do_nothing()

    def read(self, connection: Connection) -> DomainState:
        return DomainState(*connection.execute(self._select).first() or ())

    def lock(self, connection: Connection) -> DomainState:
        """Every change to a domain starts here, so changes happen one after another."""
        connection.execute(self._create)
        return DomainState(*connection.execute(self._locking).one())

    def set(self, connection: Connection, **values: Any) -> None:
        connection.execute(self._update, values)
