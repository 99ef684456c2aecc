from datetime import date

import pytest

from daogou.catalog.drafting import Wishes, draft_pack, write_pack
from daogou.catalog.importing import read_catalogue
from daogou.catalog.pack import load_pack
from daogou.dialogue.engine import Engine
from daogou.dialogue.live_table import LiveTable


class Drafted:
    """A pack drafted from a table, written out, loaded again and given the table's products."""

    def __init__(self, folder, table, name="goods.csv", **wishes):
        source = folder / name
        source.write_text(table.strip(), encoding="utf-8")
        write_pack(draft_pack(source, folder / "pack", Wishes(**wishes)))
        self.pack = load_pack(folder / "pack")
        self.attributes = self.pack.info.attributes
        self.products = read_catalogue(source, self.pack).products
        self.engine = Engine(self.pack, self.products, today=date(2026, 1, 1))

    def values(self, key):
        return [product.attributes.get(key) for product in self.products]

    def say(self, *messages):
        table = LiveTable()
        for message in messages:
            turn = self.engine.turn(table, message)
            table = turn.table
        return turn.reply


@pytest.fixture(scope="session")
def draft(tmp_path_factory):
    return lambda table, **more: Drafted(tmp_path_factory.mktemp("draft"), table, **more)
