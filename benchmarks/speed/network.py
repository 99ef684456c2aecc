"""Throughput, latency, start-up and memory of the server, beside Rasa's and a bare echo's."""

import time
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from statistics import median

from benchmarks.speed import servers
from benchmarks.speed.bench import Bench
from benchmarks.speed.load import Connect, Load, drive, rest_client, socket_client
from benchmarks.speed.postgres import scratch_database
from benchmarks.speed.report import Row, Target, number, percentile
from benchmarks.speed.servers import Server
from benchmarks.speed.workload import CATALOGUE, Script, all_scripts, import_catalogue, stocked_database

CLIENTS = 8
# A shopping request and not a greeting, so that nothing it needs can be left unloaded.
_FIRST = [Script(["推荐一款三千左右拍照好的手机"])]
_FASTER, _SOONER, _STARTS, _LIGHTER = Target(20, at_least=True), Target(1 / 8), Target(1 / 12), Target(1 / 5)


@dataclass(frozen=True)
class Speed:
    per_second: float
    median_ms: float


@dataclass(frozen=True)
class Profile:
    """What is measured alike of Daogou and of Rasa, over Rasa's REST channel."""

    start_seconds: float
    speed: Speed
    resident_mb: float


def measure(bench: Bench) -> Iterator[Row]:
    rasa = None
    if bench.rasa:
        with servers.rasa(bench, bench.rasa) as server:
            # Three times as long, to see a fair share of the messages.
            rasa = _profile(bench, server, 3 * bench.sizes.load_seconds)
    url = stocked_database(bench, "network")
    # The first start also compiles bytecode, as training does for Rasa.
    with servers.daogou(bench, url) as server:
        _first_reply(server)
    with servers.daogou(bench, url) as server:
        own = _profile(bench, server, bench.sizes.load_seconds)
        socket = _speed(bench, partial(socket_client, server.port), bench.sizes.load_seconds)
    for channel, speed in (("WebSocket", socket), ("REST channel", own.speed)):
        yield from _speed_rows(channel, speed, rasa.speed if rasa else None)
    start, memory = (rasa.start_seconds, rasa.resident_mb) if rasa else (None, None)
    yield _STARTS.row("Start to first reply, to Rasa's", own.start_seconds, start, "s")
    yield _LIGHTER.row("Resident memory, to Rasa's", own.resident_mb, memory, "MB")
    yield from _deployments(bench)


def _speed_rows(channel: str, own: Speed, rasa: Speed | None) -> Iterator[Row]:
    throughput = f"Turns with {CLIENTS} clients, {channel}, to Rasa's"
    yield _FASTER.row(throughput, own.per_second, rasa.per_second if rasa else None, "a second")
    latency = f"Median latency with one client, {channel}, to Rasa's"
    yield _SOONER.row(latency, own.median_ms, rasa.median_ms if rasa else None, "ms")


def _first_reply(server: Server) -> float:
    drive(partial(rest_client, server.port), _FIRST, clients=1, seconds=0)
    return time.perf_counter() - server.process.started


def _profile(bench: Bench, server: Server, seconds: float) -> Profile:
    start = _first_reply(server)
    speed = _speed(bench, partial(rest_client, server.port), seconds)
    return Profile(start, speed, server.process.resident_mb())


def _speed(bench: Bench, connect: Connect, seconds: float) -> Speed:
    busy = _busy(bench, connect, seconds)
    return Speed(busy.per_second, median(drive(connect, all_scripts(bench), 1, seconds / 2).latencies_ms))


def _busy(bench: Bench, connect: Connect, seconds: float) -> Load:
    scripts = all_scripts(bench)
    drive(connect, scripts[::-1], CLIENTS, seconds / 4)
    return drive(connect, scripts, CLIENTS, seconds)


def _deployments(bench: Bench) -> Iterator[Row]:
    with servers.echo(bench) as server:
        echo = _busy(bench, partial(socket_client, server.port, echoed=True), bench.sizes.load_seconds / 2)
    yield Row(f"Bare echo server, {CLIENTS} clients", f"{number(echo.per_second)} a second")
    for workers in (1, 2):
        yield _deployment(bench, "SQLite", stocked_database(bench, f"workers-{workers}"), workers, echo)
    if bench.postgres:
        with scratch_database(bench.postgres) as url:
            import_catalogue(bench, bench.shared / CATALOGUE, url)
            for workers in (1, 2):
                yield _deployment(bench, "PostgreSQL", url, workers, echo)


def _deployment(bench: Bench, database: str, url: str, workers: int, echo: Load) -> Row:
    with servers.daogou(bench, url, workers) as server:
        load = _busy(bench, partial(socket_client, server.port), bench.sizes.load_seconds)
    share, p99 = load.per_second / echo.per_second, percentile(load.latencies_ms, 99)
    figure = f"{number(load.per_second)} a second, {share:.1%} of the echo; p99 {number(p99)} ms"
    return Row(f"{database}, {workers} worker{'s' * (workers > 1)}, {CLIENTS} WebSocket clients", figure)
