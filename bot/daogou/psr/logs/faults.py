"""What is wrong with a line of a log, and what becomes of that line."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from daogou.errors import DaogouError


class BadRecord(Exception):
    """The cause alone; `Faults.at` adds the file and the line."""


@dataclass(frozen=True, slots=True)
class Faults:
    """Stops at a bad line, or, given `on_skip`, reports it there and goes on."""

    name: str
    on_skip: Callable[[str], None] | None = None

    def error(self, line: int, cause: object) -> DaogouError:
        return DaogouError(f"{self.name} 第 {line} 行：{cause}")

    @contextmanager
    def at(self, line: int) -> Iterator[None]:
        try:
            yield
        except BadRecord as cause:
            if self.on_skip is None:
                raise self.error(line, cause) from None
            self.on_skip(str(self.error(line, cause)))
