import json

import pytest
from typer.testing import CliRunner

from daogou.cli.catalog import app
from daogou.errors import DaogouError

GOODS = "编号,名称,到手价,重量\n1,样机甲,999,50000g\n2,样机乙,1999,190\n"


@pytest.fixture
def catalog(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "goods.csv").write_text(GOODS)

    def run(*arguments):
        result = CliRunner().invoke(app, [*arguments, "--db", "sqlite:///shop.db"], catch_exceptions=False)
        assert result.exit_code == 0, result.output
        return result.stdout

    return run


def names(catalog):
    return [json.loads(line)["name"] for line in catalog("export").splitlines()]


def test_import_reports_and_replaces_the_catalogue(catalog):
    shown = catalog("import", "goods.csv", "--map", "到手价=price")
    assert "100.0%  价格（price）" in shown
    assert "“重量”列超出合理范围（至多 1000g）：第 2 行“50000g”" in shown
    assert names(catalog) == ["样机甲", "样机乙"]


def test_a_dry_run_writes_only_the_report_asked_for(catalog, tmp_path):
    assert "没有改动" in catalog(
        "import", "goods.csv", "--map", "到手价=price", "--dry-run", "--report", "r.csv"
    )
    assert sorted(path.name for path in tmp_path.iterdir()) == ["goods.csv", "r.csv"]
    assert "未导入的值,2,重量,50000g," in (tmp_path / "r.csv").read_text()


def test_a_failed_import_leaves_the_old_catalogue(catalog):
    catalog("import", "goods.csv", "--map", "到手价=price")
    with pytest.raises(DaogouError, match="--map"):
        catalog("import", "goods.csv")
    assert names(catalog) == ["样机甲", "样机乙"]


@pytest.mark.parametrize("file", ["out.csv", "out.XLSX", "out.jsonl"])
def test_an_exported_file_imports_again(catalog, file):
    catalog("import", "goods.csv", "--map", "到手价=price")
    before = catalog("export")
    catalog("export", "--out", file)
    catalog("import", file)
    assert catalog("export") == before


@pytest.mark.parametrize(("file", "cause"), [("out.doc", "看不出"), ("none/out.csv", "无法写入")])
def test_a_bad_destination_is_refused(catalog, file, cause):
    with pytest.raises(DaogouError, match=cause):
        catalog("export", "--out", file)
