"""Throwaway databases, and a way to cut one off."""

import os
import secrets
import select
import socket
import socketserver
import threading
from contextlib import contextmanager, suppress

import pytest
from sqlalchemy import create_engine, text

from daogou.catalog.product import Product
from daogou.settings import load_settings
from daogou.store.connecting import parse_url
from daogou.store.service import Service

SHELF = [
    Product("p1", "青鸟 A1", "青鸟 A1", {"brand": "小米", "price": 1299, "battery": 5000}),
    Product("p2", "青鸟 B2", "青鸟 B2", {"brand": "华为", "price": 2599, "nfc": True}, stock=4),
    Product("p3", "青鸟 C3", "青鸟 C3", {"brand": "荣耀", "price": 3999.5}, url="https://shop.example/3"),
]


def open_service(url, overrides=None, **options):
    return Service(load_settings(None, {"database": url, **(overrides or {})}), **options)


def stocked(url):
    with open_service(url) as service:
        service.catalogue.replace(SHELF)
    return url


@contextmanager
def postgres_schema():
    """The URL of an empty schema on the server that DAOGOU_TEST_POSTGRES names."""
    if not (given := os.environ.get("DAOGOU_TEST_POSTGRES")):
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("DAOGOU_TEST_POSTGRES is not set")
    url, schema = parse_url(given), f"test_{secrets.token_hex(6)}"
    engine = create_engine(url, isolation_level="AUTOCOMMIT")
    with engine.connect() as connection:
        connection.execute(text(f"CREATE SCHEMA {schema}"))
        try:
            yield url.update_query_dict({"options": f"-csearch_path={schema}"}).render_as_string(False)
        finally:
            connection.execute(text(f"DROP SCHEMA {schema} CASCADE"))
    engine.dispose()


class Cable:
    """A TCP relay to PostgreSQL that a test can unplug. `url` goes through it."""

    def __init__(self, url):
        target = parse_url(url)
        self._target = (target.host, target.port or 5432)
        self._plugged = True
        self._ends = []
        self._relay = socketserver.ThreadingTCPServer(("127.0.0.1", 0), lambda near, *_: self._carry(near))
        self._relay.daemon_threads = True
        self.url = target.set(host="127.0.0.1", port=self._relay.server_address[1]).render_as_string(False)
        threading.Thread(target=self._relay.serve_forever, args=(0.05,), daemon=True).start()

    def _carry(self, near):
        if not self._plugged:
            return
        with suppress(OSError), socket.create_connection(self._target) as far:
            self._ends.append(near)
            other = {near: far, far: near}
            for end in other:
                end.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            while True:
                for end in select.select(list(other), [], [])[0]:
                    if not (data := end.recv(65536)) or not self._plugged:
                        return
                    other[end].sendall(data)

    @contextmanager
    def unplugged(self):
        self._plugged = False
        while self._ends:
            with suppress(OSError):
                self._ends.pop().shutdown(socket.SHUT_RDWR)
        try:
            yield
        finally:
            self._plugged = True

    def close(self):
        self._relay.shutdown()
        self._relay.server_close()
