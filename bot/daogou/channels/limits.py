"""Limits on rates and on open connections, kept by each worker for itself."""

import math
import time
from collections import Counter, OrderedDict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from ipaddress import IPv6Address, ip_network

from daogou.store.refusal import Refusal


def client_of(address: str) -> str:
    """One subscriber holds a whole IPv6 /64, so it counts as one address."""
    try:
        parsed = IPv6Address(address)
    except ValueError:
        return address
    return str(parsed.ipv4_mapped or ip_network((int(parsed), 64), strict=False))


class Rate:
    """A token bucket for each key: a minute's allowance at once, refilled evenly. None is no limit."""

    def __init__(
        self, per_minute: int | None, what: str, clock: Callable[[], float] = time.monotonic
    ) -> None:
        self._per_minute = per_minute
        self._what = what
        self._clock = clock
        # (tokens left, when), least recently used first.
        self._buckets: OrderedDict[str, tuple[float, float]] = OrderedDict()

    def spend(self, key: str) -> None:
        if not (allowed := self._per_minute):
            return
        now = self._clock()
        # A bucket left alone for a minute is full again, which is the same as having none.
        while self._buckets and next(iter(self._buckets.values()))[1] <= now - 60:
            self._buckets.popitem(last=False)
        tokens, then = self._buckets.get(key, (allowed, now))
        tokens = min(allowed, tokens + (now - then) * allowed / 60)
        if tokens < 1:
            wait = math.ceil((1 - tokens) * 60 / allowed)
            raise Refusal(
                "rate_limited", f"{self._what}太快了（每分钟最多 {allowed} 次），请 {wait} 秒后再试。", wait
            )
        self._buckets[key] = tokens - 1, now
        self._buckets.move_to_end(key)


class Seats:
    """Open connections, in all and for each address."""

    def __init__(self, total: int, per_address: int | None) -> None:
        self._total = total
        self._per_address = per_address or total
        self._taken = 0
        self._by_address: Counter[str] = Counter()

    @contextmanager
    def seat(self, address: str) -> Iterator[None]:
        if self._taken >= self._total:
            raise Refusal("too_many_connections", "现在咨询的人太多了，请稍后再试。")
        if self._by_address[address] >= self._per_address:
            raise Refusal("too_many_connections", f"同一网络最多同时打开 {self._per_address} 个对话窗口。")
        self._taken += 1
        self._by_address[address] += 1
        try:
            yield
        finally:
            self._taken -= 1
            self._by_address[address] -= 1
            if not self._by_address[address]:
                del self._by_address[address]
