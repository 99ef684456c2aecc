import csv
import zipfile

import pytest

from daogou.catalog.importing import read_catalogue, write_catalogue
from daogou.catalog.product import Product

FORMULA = '=HYPERLINK("x")'
AWKWARD = Product(
    id="007",
    name=FORMULA,
    model=FORMULA.partition("(")[0],
    attributes={"price": 99.5, "=备注": "@甲,\n乙", "引号": "'=1", "编码": "0012"},
    url="https://shop.example/?a=1",
    stock=0,
)


def exported(tmp_path, products, pack, form):
    path = tmp_path / f"goods.{form}"
    with path.open("wb") as file:
        write_catalogue(products, pack, form, file)
    return path


@pytest.mark.parametrize("form", ["jsonl", "csv", "xlsx"])
def test_an_export_imports_again_unchanged(tmp_path, phone_pack, form):
    products = [*read_catalogue(phone_pack.sample_catalogue, phone_pack).products, AWKWARD]
    assert read_catalogue(exported(tmp_path, products, phone_pack, form), phone_pack).products == products


def test_no_csv_cell_starts_a_formula(tmp_path, phone_pack):
    with exported(tmp_path, [AWKWARD], phone_pack, "csv").open(encoding="utf-8-sig", newline="") as file:
        cells = [cell for row in csv.reader(file) for cell in row]
    assert f"'{FORMULA}" in cells
    assert not any(cell.startswith(("=", "+", "-", "@")) for cell in cells)


def test_no_xlsx_cell_is_a_formula(tmp_path, phone_pack):
    with zipfile.ZipFile(exported(tmp_path, [AWKWARD], phone_pack, "xlsx")) as book:
        sheet = book.read("xl/worksheets/sheet1.xml").decode()
    assert "<t>=HYPERLINK" in sheet
    assert "<f>" not in sheet
