"""Throughput, latency, start-up and memory of the server, beside Rasa's and a bare echo's."""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractAsyncContextManager
from dataclasses import dataclass, replace
from functools import partial
from statistics import median
from typing import TypeAlias

from benchmarks.speed import servers
from benchmarks.speed.bench import Bench
from benchmarks.speed.load import Client, Load, drive, rest_client, socket_client
from benchmarks.speed.postgres import scratch_database
from benchmarks.speed.report import Row, Target, number, percentile
from benchmarks.speed.servers import Server
from benchmarks.speed.workload import (
    CATALOGUE,
    Script,
    all_scripts,
    import_catalogue,
    stocked_database,
    warm_up_scripts,
)

# Connects to a port.
Channel: TypeAlias = Callable[[int], AbstractAsyncContextManager[Client]]

CLIENTS = 8
# A shopping request and not a greeting, so that nothing it needs can be left unloaded.
_FIRST = [Script(["推荐一款三千左右拍照好的手机"])]
_ECHO_ROUNDS = 20
_CHANNELS: dict[str, Channel] = {"WebSocket": socket_client, "REST channel": rest_client}


@dataclass(frozen=True)
class Run:
    start_seconds: float
    load: Load
    resident_mb: float


@dataclass(frozen=True)
class Profile:
    """What is measured alike of Daogou and of Rasa."""

    per_second: float
    latency_ms: float
    start_seconds: float
    resident_mb: float


_TARGETS = (
    (f"Turns with {CLIENTS} clients", "per_second", Target(20, at_least=True), "a second"),
    ("Median latency with one client", "latency_ms", Target(1 / 8), "ms"),
    ("Start to first reply", "start_seconds", Target(1 / 12), "s"),
    ("Resident memory", "resident_mb", Target(1 / 5), "MB"),
)


def measure(bench: Bench) -> Iterator[Row]:
    """Rasa and Daogou take turns, so that a machine whose speed drifts slows both."""
    url = stocked_database(bench, "network")
    rasa: list[Profile] = []
    own: dict[str, list[Profile]] = {name: [] for name in _CHANNELS}
    for _ in range(bench.sizes.repeats):
        if bench.rasa:
            with servers.rasa(bench, bench.rasa) as server:
                busy = _run(bench, server, rest_client, CLIENTS)
                # Both runs are on one server, which started once.
                alone = replace(_run(bench, server, rest_client, 1), start_seconds=busy.start_seconds)
                rasa.append(_profile([busy], [alone]))
        for name, channel in _CHANNELS.items():
            own[name].append(_profile(_runs(bench, url, channel, CLIENTS), _runs(bench, url, channel, 1)))
    for name, profiles in own.items():
        for what, field, target, unit in _TARGETS:
            figures, bases = ([getattr(each, field) for each in side] for side in (profiles, rasa))
            yield target.row_of_rounds(f"{what}, {name}, to Rasa's", figures, bases, unit)
    yield from _deployments(bench, url)


def _profile(busy: Sequence[Run], alone: Sequence[Run]) -> Profile:
    return Profile(
        median(run.load.per_second for run in busy),
        median(median(run.load.latencies_ms) for run in alone),
        median(run.start_seconds for run in (*busy, *alone)),
        median(run.resident_mb for run in busy),
    )


def _run(bench: Bench, server: Server, channel: Channel, clients: int) -> Run:
    connect, size = partial(channel, server.port), bench.sizes.conversations
    drive(connect, _FIRST, 1)
    start_seconds = time.perf_counter() - server.process.started
    drive(connect, warm_up_scripts(bench)[:size], CLIENTS)
    scripts = all_scripts(bench)[:size]
    # A median needs fewer, and Rasa is slow.
    load = drive(connect, scripts[::3] if clients == 1 else scripts, clients)
    return Run(start_seconds, load, server.process.resident_mb())


def _runs(bench: Bench, url: str, channel: Channel, clients: int, workers: int = 1) -> list[Run]:
    """Each on a new server, so that no cache has seen the timed messages."""
    runs = []
    for _ in range(bench.sizes.repeats):
        with servers.daogou(bench, url, workers) as server:
            runs.append(_run(bench, server, channel, clients))
    return runs


def _deployments(bench: Bench, sqlite: str) -> Iterator[Row]:
    with servers.echo(bench) as server:
        connect = partial(socket_client, server.port, echoed=True)
        echo = drive(connect, all_scripts(bench) * _ECHO_ROUNDS, CLIENTS).per_second
    yield Row(f"Bare echo server, {CLIENTS} WebSocket clients", f"{number(echo)} a second")
    yield from _by_workers(bench, "SQLite", sqlite, echo)
    if bench.postgres:
        with scratch_database(bench.postgres) as url:
            import_catalogue(bench, bench.shared / CATALOGUE, url)
            yield from _by_workers(bench, "PostgreSQL", url, echo)


def _by_workers(bench: Bench, database: str, url: str, echo: float) -> Iterator[Row]:
    for workers, name in ((1, "one worker"), (2, "two workers")):
        loads = [run.load for run in _runs(bench, url, socket_client, CLIENTS, workers)]
        rate = median(load.per_second for load in loads)
        p99 = percentile([ms for load in loads for ms in load.latencies_ms], 99)
        figure = f"{number(rate)} a second, {rate / echo:.1%} of the echo; p99 {number(p99)} ms"
        yield Row(f"{database}, {name}, {CLIENTS} WebSocket clients", figure)
