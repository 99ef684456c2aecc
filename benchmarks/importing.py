"""Shows how the time and peak memory of `daogou catalog import` grow with the file.

python benchmarks/importing.py [--like FILE.csv] [ROWS ...]

The rows of FILE (by default the sample catalogue) are repeated, each under a new id and name.
"""

import argparse
import csv
import os
import subprocess
import sys
import tempfile
import time
from itertools import cycle
from pathlib import Path

from daogou.catalog.importing.headers import Headers
from daogou.catalog.pack import load_pack
from daogou.files.tables import read_table


def write_rows(like: Path, count: int, path: Path) -> None:
    table = read_table(like)
    columns = Headers(load_pack("phones").info).columns(table.header, {})
    with path.open("w", encoding="utf-8", newline="") as file:
        out = csv.writer(file)
        out.writerow(table.header)
        for number, row in zip(range(count), cycle(table.rows)):
            marks = {"id": f"-{number}", "name": f" 第{number // len(table.rows)}批"}
            out.writerow(row.cells[column.index] + marks.get(column.target, "") for column in columns)


def measure(path: Path) -> str:
    command = [sys.executable, "-m", "daogou", "catalog", "import", str(path), "--db", f"sqlite:///{path}.db"]
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit("The import failed")
    wall, cpu = time.perf_counter() - start, usage.ru_utime + usage.ru_stime
    return f"{wall:6.1f} s wall {cpu:6.1f} s CPU {usage.ru_maxrss / 1024:6.0f} MB peak"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--like", type=Path, default=load_pack("phones").sample_catalogue)
    parser.add_argument("rows", type=int, nargs="*", default=[2_000, 20_000, 200_000])
    arguments = parser.parse_args()
    for count in arguments.rows:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "goods.csv"
            write_rows(arguments.like, count, path)
            print(f"{count:>9,} rows {path.stat().st_size / 2**20:6.0f} MB {measure(path)}", flush=True)


if __name__ == "__main__":
    main()
