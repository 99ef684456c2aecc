"""The cost of a turn with no network: beside jieba, as a conversation grows, and as the catalogue does."""

import gc
import logging
import multiprocessing
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from datetime import date
from itertools import cycle, islice
from pathlib import Path
from statistics import mean, median
from typing import ParamSpec, TypeVar

from benchmarks.speed.bench import Bench
from benchmarks.speed.report import Row, Target, percentile
from benchmarks.speed.scaling import scaled_products
from benchmarks.speed.workload import (
    Script,
    all_scripts,
    dialogues,
    other_scripts,
    stocked_database,
    texts_of,
)

P = ParamSpec("P")
T = TypeVar("T")

_EARLY_TURN = 10
_SMALL_CATALOGUE = 1000


def turn_cost(bench: Bench) -> Iterator[Row]:
    url, warm_up, scripts = stocked_database(bench, "turn"), other_scripts(bench), dialogues(bench)
    turns, taggings = [], []
    for _ in range(bench.sizes.repeats):
        turns.append(mean(_afresh(_turn_times, url, warm_up, scripts)))
        taggings.append(mean(_afresh(_tagging_times, bench.scratch, warm_up, scripts)))
    yield Target(2).row_of_rounds("Mean turn in process, to jieba's tagging", turns, taggings, "ms")


def conversation_length(bench: Bench) -> Iterator[Row]:
    length, url = bench.sizes.long_conversation, stocked_database(bench, "length")
    texts = list(islice(cycle(texts_of(all_scripts(bench))), length - 1 + bench.sizes.probes))
    late, early = _afresh(_late_and_early_times, url, texts, length)
    yield Target(1.2).row(f"Stored turn {length:,}, to turn {_EARLY_TURN}", median(late), median(early), "ms")


def catalogue_size(bench: Bench) -> Iterator[Row]:
    url, size = stocked_database(bench, "catalogue"), bench.sizes.large_catalogue
    # Half of the single messages warm up, and the other half are timed with the dialogues.
    others = other_scripts(bench)
    warm_up, scripts = others[::2], others[1::2] + dialogues(bench)
    large, small = (
        percentile(_afresh(_turn_times, url, warm_up, scripts, products), 95)
        for products in (size, _SMALL_CATALOGUE)
    )
    yield Target(5).row(f"p95 turn at {size:,} products, to {_SMALL_CATALOGUE:,}", large, small, "ms")


def _afresh(function: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
    """In a new process, so that no cache has seen the timed messages."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(function, *args, **kwargs).result()


def _timed(function: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> tuple[T, float]:
    started = time.perf_counter()
    result = function(*args, **kwargs)
    return result, (time.perf_counter() - started) * 1000


def _turn_times(url: str, warm_up: Sequence[Script], scripts: Sequence[Script], size: int = 0) -> list[float]:
    from daogou.dialogue.engine import Engine
    from daogou.dialogue.live_table import LiveTable
    from daogou.settings import load_settings
    from daogou.store.service import Service

    with Service(load_settings(None, {"database": url})) as service:
        products = service.catalogue.products()
        products = scaled_products(products, size or len(products))
        engine = Engine(service.pack, products, today=date.today(), detector=service.detector)

    def times(script: Script) -> Iterator[float]:
        table = LiveTable()
        for text in script.texts:
            turn, ms = _timed(engine.turn, table, text, script.product)
            table = turn.table
            yield ms

    return _after_warm_up(times, warm_up, scripts)


def _tagging_times(cache: Path, warm_up: Sequence[Script], scripts: Sequence[Script]) -> list[float]:
    import jieba.posseg

    jieba.setLogLevel(logging.WARNING)
    jieba.dt.tmp_dir = str(cache)

    def times(script: Script) -> Iterator[float]:
        return (_timed(jieba.posseg.lcut, text)[1] for text in script.texts)

    return _after_warm_up(times, warm_up, scripts)


def _after_warm_up(
    times: Callable[[Script], Iterator[float]], warm_up: Sequence[Script], scripts: Sequence[Script]
) -> list[float]:
    # As the server does once it has started.
    gc.freeze()
    for script in warm_up:
        list(times(script))
    return [ms for script in scripts for ms in times(script)]


def _late_and_early_times(url: str, texts: Sequence[str], length: int) -> tuple[list[float], list[float]]:
    """Each message from `length` on is also sent as the tenth of a new conversation, after the same nine."""
    from daogou import Guide

    times: dict[bool, list[float]] = {True: [], False: []}
    with Guide(db=url) as guide:
        for text in texts[: length - 1]:
            guide.say(text, "long")
        for at in range(length - 1, len(texts)):
            for text in texts[at - _EARLY_TURN + 1 : at]:
                guide.say(text, f"short-{at}")
            # They take turns to go first, since the second finds warm caches.
            for late in (True, False) if at % 2 else (False, True):
                times[late].append(_timed(guide.say, texts[at], "long" if late else f"short-{at}")[1])
    return times[True], times[False]
