"""Thousands of open WebSockets, each sending now and then."""

import asyncio
import gc
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from statistics import median

import uvloop
from websockets.exceptions import WebSocketException

from benchmarks.speed import servers
from benchmarks.speed.bench import Bench, BenchError, Sizes
from benchmarks.speed.load import PATIENCE_SECONDS, socket_client
from benchmarks.speed.report import Row, Target, number, percentile
from benchmarks.speed.servers import Server
from benchmarks.speed.workload import exported, many_scripts, stocked_database, texts_of

_LEVEL = Target(1.1)
# Memory is first read after this many rounds, when every socket is open and the caches have filled.
_SETTLING_ROUNDS = 3


@dataclass
class Soak:
    server: Server
    sizes: Sizes
    texts: Sequence[str]
    latencies_ms: list[float] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    # The server's, at the end of each round.
    resident_mb: list[float] = field(default_factory=list)

    async def run(self) -> None:
        """Sockets open evenly through the first period, and all stay open to the end."""
        sizes = self.sizes
        start = time.perf_counter() + sizes.soak_period / 10
        end = start + (sizes.soak_rounds + 1) * sizes.soak_period
        opening = [start + sizes.soak_period * at / sizes.sockets for at in range(sizes.sockets)]
        await asyncio.gather(self._weigh(start), *(self._shop(*each, end) for each in enumerate(opening)))

    async def _weigh(self, start: float) -> None:
        for round_ in range(self.sizes.soak_rounds):
            await _sleep_until(start + (round_ + 1.95) * self.sizes.soak_period)
            self.resident_mb.append(self.server.process.resident_mb())

    async def _shop(self, shopper: int, opening: float, end: float) -> None:
        await _sleep_until(opening)
        try:
            async with (
                asyncio.timeout(end - opening + PATIENCE_SECONDS),
                socket_client(self.server.port) as client,
            ):
                await client.begin()
                for turn in range(1, self.sizes.soak_rounds + 1):
                    due = opening + turn * self.sizes.soak_period
                    await _sleep_until(due)
                    text = self.texts[(shopper * self.sizes.soak_rounds + turn) % len(self.texts)]
                    if (given := (await client.say(text, None))["turn"]) != turn:
                        raise BenchError(f"turn {turn} came back as turn {given}")
                    # From when it was due, so that a stall cannot hide by holding messages back.
                    self.latencies_ms.append((time.perf_counter() - due) * 1000)
                await _sleep_until(end)
        except (BenchError, OSError, WebSocketException) as error:
            self.errors.append(repr(error))


async def _sleep_until(moment: float) -> None:
    await asyncio.sleep(max(0, moment - time.perf_counter()))


def measure(bench: Bench) -> Iterator[Row]:
    sizes, url = bench.sizes, stocked_database(bench, "soak")
    empty_bytes = _bytes_on_disk(url)
    with servers.daogou(bench, url) as server:
        soak, idle_cpu = Soak(server, sizes, texts_of(many_scripts(bench))), server.process.cpu_seconds()
        # The client's own collections would count as the server's latency.
        gc.disable()
        uvloop.run(soak.run())
        gc.enable()
        cpu_seconds = server.process.cpu_seconds() - idle_cpu
        if not soak.latencies_ms:
            raise server.process.failure(f"answered nothing ({soak.errors[0]})")
    # The server has been killed, so this counts only what it had committed.
    stored = sum(len(dialogue["turns"]) for dialogue in exported(bench, "logs", url))
    yield from _verdicts(soak, stored)
    cpu_ms, kilobytes = cpu_seconds * 1000 / stored, (_bytes_on_disk(url) - empty_bytes) / 1024 / stored
    yield Row(
        "Soak: cost of a turn", f"{number(cpu_ms)} ms of the server's CPU, {number(kilobytes)} KB on disk"
    )


def _verdicts(soak: Soak, stored: int) -> Iterator[Row]:
    sizes, latencies = soak.sizes, soak.latencies_ms
    planned, seconds = sizes.sockets * sizes.soak_rounds, sizes.soak_rounds * sizes.soak_period
    measure = f"Soak: {sizes.sockets:,} sockets, each sending every {sizes.soak_period} s for {seconds} s"
    figure = (
        f"{len(soak.errors)} errors; of {planned:,} turns, {len(latencies):,} answered, {stored:,} stored"
    )
    if soak.errors:
        figure += f"; the first error: {soak.errors[0]}"
    whole = not soak.errors and planned == len(latencies) == stored
    yield Row(measure, figure, "no error, nothing lost", whole)
    settled, last = soak.resident_mb[_SETTLING_ROUNDS - 1], soak.resident_mb[-1]
    yield _LEVEL.row(f"Soak: memory at the end, to round {_SETTLING_ROUNDS}", last, settled, "MB")
    p50, p99 = number(median(latencies)), number(percentile(latencies, 99))
    yield Row("Soak: latency", f"median {p50} ms, p99 {p99} ms, worst {number(max(latencies))} ms")


def _bytes_on_disk(url: str) -> int:
    return Path(url.removeprefix("sqlite:///")).stat().st_size
