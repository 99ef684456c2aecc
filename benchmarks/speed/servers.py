"""The three servers that are measured: Daogou, a bare echo, and Rasa."""

import shutil
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from benchmarks.speed.bench import Bench
from benchmarks.speed.processes import DAOGOU, HOST, Process, free_port, is_open, run, running

_HERE = Path(__file__).resolve().parent
_ASSISTANT = _HERE.parents[1] / "examples/rasa"


@dataclass(frozen=True)
class Server:
    process: Process
    port: int


@contextmanager
def _listening(command: Sequence[object], folder: Path) -> Iterator[Server]:
    """The command's last argument, the port, is added here."""
    port = free_port()
    with running([*command, port], folder) as process:
        process.wait_until(lambda: is_open(port))
        yield Server(process, port)


@contextmanager
def daogou(bench: Bench, url: str, workers: int = 1) -> Iterator[Server]:
    options = ["--db", url, "--workers", workers, "--no-rate-limit", "--host", HOST, "--port"]
    with _listening([*DAOGOU, "serve", *options], bench.scratch) as server:
        # Else the first worker to start would take every client.
        server.process.wait_until(lambda: server.process.printed().count('"started"') >= workers)
        yield server


@contextmanager
def echo(bench: Bench) -> Iterator[Server]:
    # -P keeps this folder's modules from shadowing others.
    with _listening([sys.executable, "-P", _HERE / "echo.py"], bench.scratch) as server:
        yield server


@cache
def _trained(bench: Bench, venv: Path) -> Path:
    ignored = shutil.ignore_patterns("models", ".rasa")
    folder = shutil.copytree(_ASSISTANT, bench.scratch / "rasa", ignore=ignored)
    shutil.copy(_HERE / "idle_action.py", folder)
    run([venv / "bin/rasa", "train"], folder)
    return folder


@contextmanager
def rasa(bench: Bench, venv: Path) -> Iterator[Server]:
    """The example assistant with Rasa's defaults. Its action server is up before Rasa's clock starts."""
    folder = _trained(bench, venv)
    action_server = [venv / "bin/python", "-m", "rasa_sdk", "--actions", "idle_action", "--port"]
    with _listening(action_server, folder) as actions:
        endpoints = f"action_endpoint:\n  url: http://{HOST}:{actions.port}/webhook\n"
        (folder / "endpoints.yml").write_text(endpoints)
        with _listening([venv / "bin/rasa", "run", "--interface", HOST, "--port"], folder) as server:
            yield server
