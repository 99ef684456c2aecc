"""Prometheus metrics. With several workers, any one of them reports the sum of all."""

import os
from functools import cache

from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, generate_latest, multiprocess

# prometheus_client reads this variable when it is imported, so the workers must inherit it.
SHARED_FOLDER = "PROMETHEUS_MULTIPROC_DIR"

_registry = CollectorRegistry()
_TURNS = Counter("daogou_turns", "Turns stored.", ["channel", "act"], registry=_registry)
FLAGGED = Counter("daogou_flagged_turns", "Replies that the detector flagged.", registry=_registry)
ERRORS = Counter("daogou_errors", "Errors sent to clients.", ["code"], registry=_registry)
CONNECTIONS = Gauge("daogou_connections", "Open WebSockets.", registry=_registry, multiprocess_mode="livesum")
TURN_SECONDS = Histogram(
    "daogou_turn_seconds",
    "From a message's arrival to its commit.",
    buckets=(0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5),
    registry=_registry,
)


@cache
def turns(channel: str, act: str) -> Counter:
    return _TURNS.labels(channel, act)


def report() -> bytes:
    if SHARED_FOLDER not in os.environ:
        return generate_latest(_registry)
    everyone = CollectorRegistry()
    multiprocess.MultiProcessCollector(everyone)  # type: ignore[no-untyped-call]
    return generate_latest(everyone)
