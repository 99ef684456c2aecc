"""Starts, weighs and stops the processes under test."""

import os
import signal
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from benchmarks.speed.bench import BenchError

HOST = "127.0.0.1"
KEY = os.urandom(16).hex()
DAOGOU = (sys.executable, "-m", "daogou")
_PATIENCE_SECONDS = 900


@dataclass(frozen=True)
class Process:
    child: subprocess.Popen[bytes]
    output: IO[bytes]
    started: float

    def printed(self) -> str:
        # pread leaves alone the offset at which the child writes.
        return os.pread(self.output.fileno(), 2**24, 0).decode(errors="replace")

    def failure(self, what: str) -> BenchError:
        return BenchError(f"{self.child.args!r} {what}:\n{self.printed()[-2000:]}")

    def resident_mb(self) -> float:
        pages = int(Path(f"/proc/{self.child.pid}/statm").read_text().split()[1])
        return pages * os.sysconf("SC_PAGE_SIZE") / 2**20

    def cpu_seconds(self) -> float:
        fields = Path(f"/proc/{self.child.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    def wait_until(self, is_ready: Callable[[], bool]) -> None:
        while not is_ready():
            if self.child.poll() is not None or time.perf_counter() - self.started > _PATIENCE_SECONDS:
                raise self.failure("did not start")
            time.sleep(0.01)


@dataclass(frozen=True)
class Usage:
    seconds: float
    peak_mb: float


def free_port() -> int:
    with socket.create_server((HOST, 0)) as probe:
        return int(probe.getsockname()[1])


def is_open(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex((HOST, port)) == 0


def _environment() -> dict[str, str]:
    """Default settings, loopback only, and cached bytecode as any installed program has."""
    dropped = ("DAOGOU_", "PYTHONDONTWRITEBYTECODE")
    return {name: value for name, value in os.environ.items() if not name.startswith(dropped)} | {
        "DAOGOU_SERVER_KEY": KEY,
        "RASA_TELEMETRY_ENABLED": "false",
        "SANIC_HOST": HOST,
    }


@contextmanager
def running(command: Sequence[object], folder: Path, stdout: IO[bytes] | None = None) -> Iterator[Process]:
    with tempfile.TemporaryFile() as output:
        started = time.perf_counter()
        child = subprocess.Popen(
            [str(word) for word in command],
            cwd=folder,
            env=_environment(),
            stdin=subprocess.DEVNULL,
            stdout=stdout or output,
            stderr=output,
            start_new_session=True,
        )
        try:
            yield Process(child, output, started)
        finally:
            # Its workers too. Nothing that they hold outlives the run.
            with suppress(ProcessLookupError):
                os.killpg(child.pid, signal.SIGKILL)
            child.wait()


def run(command: Sequence[object], folder: Path, stdout: IO[bytes] | None = None) -> Usage:
    """Run a command to its end."""
    with running(command, folder, stdout) as process:
        peak = 0.0
        while process.child.poll() is None:
            if time.perf_counter() - process.started > _PATIENCE_SECONDS:
                raise process.failure("did not end")
            # Not rusage, whose peak starts from that of the process that forked it.
            peak = max(peak, _peak_mb(process.child.pid))
            time.sleep(0.01)
        if process.child.returncode:
            raise process.failure("failed")
        return Usage(time.perf_counter() - process.started, peak)


def _peak_mb(pid: int) -> float:
    _, found, rest = Path(f"/proc/{pid}/status").read_text().partition("VmHWM:")
    return int(rest.split()[0]) / 1024 if found else 0
