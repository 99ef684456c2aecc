"""Measures Daogou's speed, memory and scaling, and prints each figure beside its target.

It needs Linux, and talks only to servers that it starts on 127.0.0.1 and to a local PostgreSQL.
The exit status is 1 when a target is missed.
"""

import argparse
import resource
import signal
import sys
import tempfile
from pathlib import Path

from benchmarks.speed import batch, in_process, network, soak
from benchmarks.speed.bench import FULL, SMOKE, Bench, BenchError
from benchmarks.speed.postgres import check_local
from benchmarks.speed.report import print_report
from benchmarks.speed.workload import CASES, CATALOGUE, SERVICE_CHATS

PARTS = {
    "network": network.measure,
    "turn": in_process.turn_cost,
    "length": in_process.conversation_length,
    "catalogue": in_process.catalogue_size,
    "import": batch.import_size,
    "replay": batch.replay_size,
    "soak": soak.measure,
}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.speed", description=__doc__)
    add = parser.add_argument
    add("shared", type=Path, metavar="SHARED_DIR", help="the folder that holds cases/ and data/")
    add("--rasa", type=Path, metavar="VENV", help="a venv with rasa==3.6.21 and jieba, for the baseline")
    add("--postgres", metavar="URL", help="a local server, on which a scratch database is made and dropped")
    add("--only", nargs="+", choices=PARTS, default=list(PARTS), metavar="PART", help=", ".join(PARTS))
    add("--skip", nargs="+", choices=PARTS, default=[], metavar="PART", help="soak takes over five minutes")
    add("--smoke", action="store_true", help="tiny sizes, to see that it runs; no verdicts")
    return parser.parse_args()


def check_inputs(args: argparse.Namespace) -> None:
    needed = [args.shared / name for name in (CASES, CATALOGUE, SERVICE_CHATS)]
    for path in needed + ([args.rasa / "bin/rasa"] if args.rasa else []):
        if not path.exists():
            raise BenchError(f"{path} does not exist")
    if args.postgres:
        check_local(args.postgres)


def run(args: argparse.Namespace, scratch: Path) -> bool:
    check_inputs(args)
    rasa = args.rasa and args.rasa.resolve()
    bench = Bench(args.shared.resolve(), scratch, SMOKE if args.smoke else FULL, rasa, args.postgres)
    rows = []
    try:
        for name, part in PARTS.items():
            if name in args.only and name not in args.skip:
                print(f"Measuring {name}…", file=sys.stderr)
                for row in part(bench):
                    rows.append(row)
    finally:
        # A part that fails does not cost the figures before it.
        print_report(rows, judged=not args.smoke)
    return args.smoke or not any(row.passed is False for row in rows)


def main() -> None:
    args = parse_arguments()
    _, most_files = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (most_files, most_files))
    # Unwind, so that the servers are stopped.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit("Stopped"))
    with tempfile.TemporaryDirectory(prefix="daogou-speed-") as scratch:
        try:
            sys.exit(0 if run(args, Path(scratch)) else 1)
        except BenchError as error:
            print(f"error: {error}", file=sys.stderr)
            sys.exit(2)


if __name__ == "__main__":
    main()
