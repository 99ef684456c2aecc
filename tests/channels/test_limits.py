import pytest

from daogou.channels.limits import Rate, Seats, client_of
from daogou.store.refusal import Refusal


def test_a_rate_refills_evenly_and_forgets_idle_keys():
    now = 0.0
    rate = Rate(2, "发送", lambda: now)
    for key in "aab":
        rate.spend(key)
    with pytest.raises(Refusal) as refused:
        rate.spend("a")
    now += refused.value.retry_after
    rate.spend("a")
    assert now == 30
    with pytest.raises(Refusal):
        rate.spend("a")
    now += 61
    rate.spend("c")
    assert list(rate._buckets) == ["c"]


def test_seats_are_counted_in_all_and_by_address_and_given_back():
    seats = Seats(2, 1)
    for _ in range(2):
        with seats.seat("a"):
            with pytest.raises(Refusal, match="同一网络"), seats.seat("a"):
                pass
            with seats.seat("b"), pytest.raises(Refusal, match="人太多"), seats.seat("c"):
                pass


def test_one_ipv6_network_is_one_client():
    assert client_of("2001:db8::1") == client_of("2001:db8::2") != client_of("2001:db8:1::1")
    assert client_of("::ffff:192.0.2.1") == client_of("192.0.2.1") == "192.0.2.1"
