import csv

import pytest

from daogou.catalog.importing import Options, read_catalogue
from daogou.catalog.pack import load_pack


@pytest.fixture(scope="session")
def phone_pack():
    return load_pack("phones")


@pytest.fixture
def imported(tmp_path, phone_pack):
    """Import CSV text, or rows of cells."""

    def run(table, pack=phone_pack, encoding="utf-8", **options):
        path = tmp_path / "goods.csv"
        with path.open("w", encoding=encoding, newline="") as file:
            if isinstance(table, str):
                file.write(table)
            else:
                csv.writer(file).writerows(table)
        return read_catalogue(path, pack, Options(**options))

    return run
