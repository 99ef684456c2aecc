"""A guide on the embedded catalogue, with no database behind it."""

from datetime import date

import pytest

from daogou.catalog.importing import read_catalogue
from daogou.catalog.pack import load_pack
from daogou.dialogue.engine import Engine
from daogou.dialogue.live_table import LiveTable
from daogou.psr.detector import Detector


@pytest.fixture(scope="session")
def today():
    return date(2026, 12, 1)


@pytest.fixture(scope="session")
def phones():
    return load_pack("phones")


@pytest.fixture(scope="session")
def sample_products(phones):
    return read_catalogue(phones.sample_catalogue, phones).products


@pytest.fixture(scope="session")
def engine(phones, sample_products, today):
    return Engine(phones, sample_products, today=today, detector=Detector.load())


@pytest.fixture(scope="session")
def chat(engine):
    """`chat("a", "b")` plays one fresh conversation and returns its replies.

    `product` is the page that the first message is sent from; `on` is another engine to talk to.
    """

    def play(*messages, product=None, on=engine):
        table, replies = LiveTable(), []
        for message in messages:
            turn = on.turn(table, message, None if replies else product)
            table = turn.table
            replies.append(turn.reply)
        return replies

    return play
