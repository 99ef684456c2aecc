import re
from pathlib import Path

import pytest
from typer.testing import CliRunner

from daogou.catalog import semantics
from daogou.catalog.examples import Example
from daogou.cli.app import app
from daogou.errors import DaogouError
from daogou.files.yaml_file import Schema
from daogou.guide import Guide

MANUAL = (Path(__file__).parents[2] / "docs" / "domains.md").read_text(encoding="utf-8")
KETTLES = "名称,品牌,售价,容量(L),保温\n晨光壶,山岚,99,1.5,否\n午后壶,山岚,199,1.7,是\n夜读壶,溪石,299,2,是\n"


def run(*arguments):
    result = CliRunner().invoke(app, [*map(str, arguments)], catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.output


@pytest.fixture
def source(tmp_path):
    path = tmp_path / "kettles.csv"
    path.write_text(KETTLES, encoding="gbk")
    return path


@pytest.fixture
def pack(source, tmp_path):
    run("domain", "init", source, "--out", tmp_path / "kettles", "--noun", "水壶")
    return tmp_path / "kettles"


def test_from_a_spreadsheet_to_a_guide(source, pack, tmp_path):
    db = f"sqlite:///{tmp_path}/shop.db"
    assert "全部通过" in run("domain", "check", pack)
    source.write_text(KETTLES + "远行壶,溪石,599,3,是\n", encoding="utf-8")
    run("catalog", "import", source, "--domain", pack, "--db", db)
    guide = Guide(db=db, domain=str(pack))
    assert [card.name for card in guide.say("推荐2.8升以上能保温的水壶").products] == ["远行壶"]
    guide.close()


def test_a_pack_is_overwritten_only_on_request_and_keeps_the_shops_own_words(source, pack):
    (pack / "policies.yml").write_text("shipping: 包邮。", encoding="utf-8")
    with pytest.raises(DaogouError, match="--force"):
        run("domain", "init", source, "--out", pack, "--noun", "茶壶")
    assert "茶壶" not in (pack / "domain.yml").read_text(encoding="utf-8")
    run("domain", "init", source, "--out", pack, "--noun", "茶壶", "--force")
    assert "茶壶" in (pack / "domain.yml").read_text(encoding="utf-8")
    assert (pack / "policies.yml").read_text(encoding="utf-8") == "shipping: 包邮。"


def test_the_file_being_read_is_never_overwritten(pack):
    with pytest.raises(DaogouError, match="正是要读的这个文件"):
        run("domain", "init", pack / "catalogue.csv", "--out", pack, "--force")


def test_a_failed_draft_writes_nothing(source, tmp_path):
    source.write_text("名称,颜色\n晨光壶,白色", encoding="utf-8")
    with pytest.raises(DaogouError, match="价格"):
        run("domain", "init", source, "--out", tmp_path / "new")
    assert not (tmp_path / "new").exists()


@pytest.mark.parametrize(
    ("example", "fault"),
    [
        ("{say: 200以内的水壶, sets: {price: {max: 300}}}", "price 应是"),
        ("{say: 200以内的水壶, sets: {}}", "多记了 price"),
        ("{say: 想买水壶, sets: {brand: null}}", "没有记下 brand"),
        ("{say: 想买水壶, act: order}", "act 应是 order"),
        ("{say: 想买水壶, priorities: [value]}", "priorities 里应有 value"),
        ("{say: 晨光壶多少钱, then: [{say: 容量呢, says: [9L]}]}", "“容量呢”：回复里没有“9L”"),
        ("{say: 想买水壶, set: {}}", "0.set：没有这一项"),
    ],
)
def test_check_names_the_example_that_fails(pack, example, fault):
    (pack / "examples.yml").write_text(f"- {example}", encoding="utf-8")
    with pytest.raises(DaogouError, match=fault):
        run("domain", "check", "--domain", pack)


def test_check_finds_a_suggestion_that_the_guide_would_not_understand(pack):
    cover = (
        "{format: 1, name: k, nouns: [水壶], questions: {brand: {text: 哪家, suggestions: [山岚, 呜哩哇]}}}"
    )
    (pack / "domain.yml").write_text(cover, encoding="utf-8")
    (pack / "examples.yml").write_text("# None yet.", encoding="utf-8")
    with pytest.raises(DaogouError, match=r"有 1 处[\s\S]*听不懂“呜哩哇”"):
        run("domain", "check", pack)


@pytest.mark.parametrize("name", ["phones", "computers"])
def test_the_bundled_packs_pass_their_examples(name):
    assert "全部通过" in run("domain", "check", name)


def test_the_manuals_spreadsheet_passes_the_manuals_example(pack):
    assert KETTLES in MANUAL
    (pack / "examples.yml").write_text(MANUAL.split("```yaml")[1].split("```")[0], encoding="utf-8")
    assert "1 个例子全部通过" in run("domain", "check", pack)


def test_the_manual_names_every_field():
    schemas = [
        each for each in vars(semantics).values() if isinstance(each, type) and issubclass(each, Schema)
    ]
    fields = {field for schema in (*schemas, Example) for field in schema.model_fields}
    assert {field for field in fields if not re.search(rf"[`.]{field}[`.]", MANUAL)} == set()
