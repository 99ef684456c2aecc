"""Work that pauses between its stages, so that a batch can go through each stage together.

A stage's code and tables are then still in the processor's caches for the next message, which saves
about a seventh of a turn.
"""

from collections.abc import Generator, Iterable
from itertools import zip_longest
from typing import TypeAlias, TypeVar

T = TypeVar("T")
# A generator with a bare `yield` between stages, which returns its result.
Steps: TypeAlias = Generator[None, None, T]


def finish(steps: Steps[T]) -> T:
    try:
        while True:
            next(steps)
    except StopIteration as end:
        result: T = end.value
        return result


def finish_together(works: Iterable[Steps[None]]) -> None:
    for _ in zip_longest(*works):
        pass
