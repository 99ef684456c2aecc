"""A real `daogou serve` process on a free loopback port."""

import json
import os
import secrets
import signal
import socket
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager, suppress

import httpx
from websockets.sync.client import connect

KEY = "a-key-for-the-tests-only"


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def own_environment():
    """The caller's, less any setting of Daogou's."""
    return {name: value for name, value in os.environ.items() if not name.startswith("DAOGOU_")}


def eventually(check, seconds=20):
    """The first true result of `check`."""
    deadline = time.monotonic() + seconds
    while not (result := check()):
        assert time.monotonic() < deadline, "it never came true"
        time.sleep(0.02)
    return result


class Server:
    def __init__(self, folder, *args, db=None, port=0, env=None):
        self.folder = folder
        self.port = port or free_port()
        self.db = db or f"sqlite:///{folder / 'daogou.db'}"
        self.url = f"http://127.0.0.1:{self.port}"
        self.ws_url = f"ws://127.0.0.1:{self.port}/ws"
        self._env = own_environment() | {"DAOGOU_SERVER_KEY": KEY} | (env or {})
        self.key = self._env["DAOGOU_SERVER_KEY"]
        self.headers = {"Authorization": f"Bearer {self.key}"}
        self._args = ["--port", str(self.port), "--db", self.db, *map(str, args)]
        self._output = folder / f"server-{self.port}.log"
        self.process = None

    def launch(self):
        with self._output.open("ab") as output:
            self.process = subprocess.Popen(
                [sys.executable, "-m", "daogou", "serve", *self._args],
                cwd=self.folder,
                env=self._env,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                start_new_session=True,
            )

    def wait(self):
        eventually(self._is_up, 60)

    def start(self):
        self.launch()
        self.wait()

    def stop(self):
        """Ask it to stop, and give its exit code."""
        self.process.terminate()
        try:
            return self.process.wait(20)
        finally:
            self.kill()

    def kill(self):
        """SIGKILL, to its workers too."""
        if self.process.poll() is None:
            os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()

    @property
    def output(self):
        return self._output.read_text(encoding="utf-8")

    def events(self, name):
        entries = [json.loads(line) for line in self.output.splitlines() if line.endswith("}")]
        return [entry for entry in entries if entry["event"] == name]

    def _is_up(self):
        assert self.process.poll() is None, self.output
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with suppress(OSError), direct.open(f"{self.url}/healthz", timeout=5):
            return True
        return False


@contextmanager
def serve(folder, *args, db=None, port=0, env=None):
    server = Server(folder, *args, db=db, port=port, env=env)
    server.launch()
    try:
        server.wait()
        yield server
    finally:
        server.stop()


def http(server):
    """A client that carries the key."""
    return httpx.Client(base_url=server.url, headers=server.headers, trust_env=False, timeout=30)


class Shopper:
    """A WebSocket client for a `with` block."""

    def __init__(self, server, **options):
        self.socket = connect(server.ws_url, proxy=None, max_size=None, close_timeout=1, **options)

    def receive(self):
        return json.loads(self.socket.recv(30))

    def ask(self, kind, **fields):
        self.socket.send(json.dumps({"type": kind, **fields}))
        return self.receive()

    def say(self, text, id=None, **fields):
        return self.ask("message", id=id or secrets.token_hex(6), text=text, **fields)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.socket.close()
