"""Shows how the time and peak memory of `daogou replay` grow with the log.

python benchmarks/replay.py [TURNS ...]
"""

import csv
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import TextIO

MESSAGES = ("预算{}元左右", "不要苹果，拍照好一点", "第二个电池多大", "前两个对比一下", "就要第一个")
OLD_REPLY = "好的，请稍等。"


def conversations(turns: int) -> Iterator[tuple[int, list[str]]]:
    for number in range(turns // len(MESSAGES)):
        yield number, [message.format(1500 + number % 5000) for message in MESSAGES]


def write_lines(turns: int, file: TextIO) -> None:
    for number, texts in conversations(turns):
        print(
            json.dumps({"id": number, "turns": [{"user": text, "bot": OLD_REPLY} for text in texts]}),
            file=file,
        )


def write_table(turns: int, file: TextIO) -> None:
    """Each conversation's rows lie as far apart as they can, the worst case for gathering them."""
    rows = csv.writer(file)
    rows.writerow(["会话ID", "角色", "内容"])
    for step in range(len(MESSAGES)):
        for number, texts in conversations(turns):
            rows.writerows([[number, "用户", texts[step]], [number, "客服", OLD_REPLY]])


def measure(log: Path) -> tuple[float, float]:
    """CPU seconds, start-up included, and peak megabytes (Linux)."""
    command = [sys.executable, "-m", "daogou", "replay", str(log), "--json", "--db", "sqlite://"]
    _, status, usage = os.wait4(subprocess.Popen(command, stdout=subprocess.DEVNULL).pid, 0)
    if status:
        sys.exit("replay failed")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main() -> None:
    print("| Log | Turns | CPU seconds | Peak MB |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        log = Path(folder, "log")
        for form, write in (("JSON Lines", write_lines), ("CSV", write_table)):
            for turns in map(int, sys.argv[1:] or ["3000", "30000"]):
                with log.open("w", encoding="utf-8", newline="") as file:
                    write(turns, file)
                seconds, megabytes = measure(log)
                print(f"| {form} | {turns:,} | {seconds:.1f} | {megabytes:.0f} |", flush=True)


if __name__ == "__main__":
    main()
