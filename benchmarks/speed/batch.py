"""How `daogou catalog import` and `daogou replay` grow with their input."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from benchmarks.speed.bench import Bench
from benchmarks.speed.processes import DAOGOU, Usage, run
from benchmarks.speed.report import Row, Target, number
from benchmarks.speed.scaling import write_catalogue, write_chat_export, write_log
from benchmarks.speed.workload import CATALOGUE, Script, import_catalogue, many_scripts, stocked_database

# An input this small shows what starting the command costs.
_TINY = 10
_FLAT = Target(1.1)


def import_size(bench: Bench) -> Iterator[Row]:
    def seconds(rows: int) -> float:
        file = bench.scratch / "catalogue.csv"
        write_catalogue(bench.shared / CATALOGUE, rows, file)
        return import_catalogue(bench, file, stocked_database(bench, f"import-{rows}"))

    size = bench.sizes.import_rows
    yield from _growth("Import", "rows", size, [seconds(rows) for rows in (_TINY, size, 10 * size)])


def replay_size(bench: Bench) -> Iterator[Row]:
    url = stocked_database(bench, "replay")

    def usage(turns: int, write: Callable[[Sequence[Script], int, Path], None]) -> Usage:
        log = bench.scratch / "log"
        write(many_scripts(bench), turns, log)
        return run([*DAOGOU, "replay", log, "--json", "--db", url], bench.scratch)

    size = bench.sizes.replay_turns
    for form, write in (("JSON Lines", write_log), ("CSV", write_chat_export)):
        tiny, small, large = (usage(turns, write) for turns in (_TINY, size, 10 * size))
        yield from _growth("Replay", f"turns in {form}", size, [tiny.seconds, small.seconds, large.seconds])
        yield _FLAT.row("Replay's peak memory, the same two logs", large.peak_mb, small.peak_mb, "MB")


def _growth(command: str, unit: str, size: int, seconds: Sequence[float]) -> Iterator[Row]:
    start, small, large = seconds
    yield Target(11).row(f"{command} of {10 * size:,} {unit}, to {size:,}", large, small, "s")
    # Start-up flatters that ratio, so show the work alone too.
    figure = f"{number(large - start)} against {number(small - start)} s"
    yield Row(f"The same, less {number(start)} s of start-up", figure)
