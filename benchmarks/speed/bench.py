"""What every part of one run shares."""

from dataclasses import dataclass
from pathlib import Path


class BenchError(Exception):
    """The run cannot go on, for the reason given."""


@dataclass(frozen=True)
class Sizes:
    repeats: int
    # How many conversations a network run plays; None for all.
    conversations: int | None
    long_conversation: int
    probes: int
    large_catalogue: int
    import_rows: int
    replay_turns: int
    sockets: int
    soak_period: float
    soak_rounds: int


FULL = Sizes(
    repeats=3,
    conversations=None,
    long_conversation=1000,
    probes=200,
    large_catalogue=100_000,
    import_rows=1000,
    replay_turns=3000,
    sockets=5000,
    soak_period=20,
    soak_rounds=15,
)
SMOKE = Sizes(
    repeats=1,
    conversations=16,
    long_conversation=50,
    probes=10,
    large_catalogue=3000,
    import_rows=50,
    replay_turns=100,
    sockets=100,
    soak_period=1,
    soak_rounds=5,
)


@dataclass(frozen=True)
class Bench:
    shared: Path
    scratch: Path
    sizes: Sizes
    rasa: Path | None
    postgres: str | None
