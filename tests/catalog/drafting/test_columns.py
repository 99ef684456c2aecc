"""What each kind of column becomes."""

from collections import Counter

import pytest

from daogou.catalog.drafting.goods import sense_of
from daogou.catalog.drafting.lore import Category, lore
from daogou.catalog.drafting.survey import Surveyed
from daogou.catalog.importing import read_catalogue, write_catalogue
from daogou.errors import DaogouError


def table(header, *cells):
    rows = [f'货{place}号,{100 + place},"{cell}"' for place, cell in enumerate(cells)]
    return "\n".join([f"名称,价格,{header}", *rows])


@pytest.mark.parametrize(
    ("header", "cells", "key", "unit", "values"),
    [
        ("weight_kg", ["1.2", "2"], "weight", "kg", [1.2, 2]),
        ("Top Speed (km/h)", ["180", "210"], "top_speed", "km/h", [180, 210]),
        ("制冷量W", ["3500", "5000"], "制冷量", "W", [3500, 5000]),
        ("容量/升", ["5", "8"], "容量", "L", [5, 8]),
        ("里程(万公里)", ["3.5", "12"], "里程", "公里", [35000, 120000]),
        ("净重", ["500g", "1.2kg", "2kg"], "净重", "kg", [0.5, 1.2, 2]),
        ("硬盘", ["512G", "1T", "256GB"], "硬盘", "GB", [512, 1024, 256]),
        ("能效等级", ["一级", "2级", "新一级"], "能效等级", "级", [1, 2, 1]),
        ("适用面积", ["10-15㎡", "23-34㎡"], "适用面积", "平方米", [15, 34]),
        ("装量", ["12枚", "30枚"], "装量", "枚", [12, 30]),
        ("噪音", ["36", "41"], "噪音", "dB", [36, 41]),
        ("韧度", ["36", "41"], "韧度", "", [36, 41]),
    ],
)
def test_figures_get_their_unit_from_the_header_or_the_cells(draft, header, cells, key, unit, values):
    drafted = draft(table(header, *cells))
    assert drafted.attributes[key].unit == unit
    assert drafted.values(key) == values


@pytest.mark.parametrize(
    ("header", "cells", "key", "values"),
    [
        ("是否变频", ["是", "否"], "是否变频", [True, False]),
        ("天窗", ["●", "○", "标配"], "天窗", [True, False, True]),
        ("self_clean", ["yes", "no"], "self_clean", [True, False]),
        ("power_source", ["USB", "AA"], "power_source", ["USB", "AA"]),
        ("has_wifi", ["1", "0"], "has_wifi", [True, False]),
        ("颜色", ["黑/白", "红"], "颜色", [["黑", "白"], ["红"]]),
        ("fuel", ["Petrol", "Electric"], "fuel", ["汽油", "纯电动"]),
        ("外形", ["450*180*150", "460*181*149"], "外形", ["450*180*150", "460*181*149"]),
        ("年款", ["2023款", "2024款"], "released", ["2023", "2024"]),
        ("Make", ["海尔(Haier)", "HAIER", "甲牌"], "brand", ["海尔", "海尔", "甲牌"]),
    ],
)
def test_other_types(draft, header, cells, key, values):
    assert draft(table(header, *cells)).values(key) == values


@pytest.mark.parametrize("header", ["is_organic", "Is Organic", "IS_ORGANIC"])
@pytest.mark.parametrize("yes", ["organic", "Organic"])
def test_a_cell_that_echoes_its_header_is_a_yes_in_either_case(draft, header, yes):
    assert draft(table(header, yes, "No", yes)).values("is_organic") == [True, False, True]


@pytest.mark.parametrize(
    ("header", "cell"),
    [("价格(万元)", "12.98"), ("指导价", "12.98万"), ("price_wan", "12.98"), ("MSRP", "129800")],
)
def test_a_price_is_held_in_yuan_and_survives_an_export(draft, tmp_path, header, cell):
    drafted = draft(f"名称,{header}\n远山一号,{cell}")
    assert drafted.values("price") == [129800]
    assert "12.98万元" in drafted.say("远山一号多少钱").text
    with (tmp_path / "out.csv").open("wb") as file:
        write_catalogue(drafted.products, drafted.pack, "csv", file)
    assert read_catalogue(tmp_path / "out.csv", drafted.pack).products == drafted.products


def test_bare_prices_too_low_for_the_category_are_in_ten_thousands_and_flagged(draft):
    drafted = draft("名称,价格\n远山一号,12.98", noun="汽车")
    assert drafted.values("price") == [129800]
    assert "请核对：表里没写单位" in (drafted.pack.folder / "info.yml").read_text(encoding="utf-8")


def test_the_selling_price_wins_and_the_cost_is_written_nowhere(draft):
    drafted = draft("名称,参考价,评价数,售价,进货价\n甲壶,120,7,99,61.37\n乙壶,220,8,199,61.37")
    assert drafted.values("price") == [99, 199]
    assert list(drafted.pack.domain.questions) == ["price"]
    assert not any("61.37" in path.read_text(encoding="utf-8") for path in drafted.pack.folder.iterdir())


def test_a_foreign_price_needs_a_rate(draft):
    with pytest.raises(DaogouError, match=r"USD.*--rate"):
        draft("name,price_usd\nAlpha,30")
    assert draft("name,price_usd\nAlpha,30", rate=7).values("price") == [210]


def test_no_price_is_refused_until_its_column_is_named(draft):
    with pytest.raises(DaogouError, match="--price"):
        draft("名称,要收\n甲壶,99")
    assert draft("名称,要收\n甲壶,99", columns={"price": "要收"}).values("price") == [99]


def test_a_slip_of_the_unit_is_left_out(draft):
    assert draft(table("weight_kg", *["1.4", "2"] * 10, "975")).values("weight")[-1] is None


def test_brands_come_from_names_where_they_have_no_column(draft):
    drafted = draft("名称,价格\n海尔BCD-1,1000\nMidea M2,2000\n山岚冷藏柜,900\n山岚酒柜,950")
    assert drafted.values("brand") == ["海尔", "Midea", "山岚", "山岚"]


def test_names_are_composed_where_they_have_no_column(draft):
    drafted = draft("型号,品牌,类型,洗涤容量,价格\n,海尔,滚筒,10kg,2000\n,海尔,波轮,8kg,900")
    assert [product.name for product in drafted.products] == ["海尔 滚筒 10kg", "海尔 波轮 8kg"]


def test_two_columns_under_one_header_are_both_kept(draft):
    drafted = draft("名称,价格,类型,类型\n甲茶,10,绿茶,散装\n乙茶,20,红茶,礼盒")
    assert {"绿茶", "散装"} <= set(drafted.products[0].attributes.values())


@pytest.mark.parametrize(
    ("names", "more", "noun"),
    [
        (["A1 对开门冰箱", "B2 三门冰箱"], {}, "冰箱"),
        (["A1", "B2"], {"name": "air_conditioners.csv"}, "空调"),
        (["A1 民谣吉他", "B2 民谣吉他", "C3 民谣吉他"], {}, "民谣吉他"),
        (["A1", "B2"], {"name": "2026年猫粮价格表.csv"}, "猫粮"),
        (["A1 冰箱", "B2 空调", "C3 洗衣机"], {}, "家电"),
        (["A1", "B2"], {}, "商品"),
        (["A1 冰箱", "B2 冰箱"], {"noun": "酒柜"}, "酒柜"),
    ],
)
def test_the_noun(draft, names, more, noun):
    drafted = draft("\n".join(["名称,价格", *(f"{name},100" for name in names)]), **more)
    assert drafted.pack.domain.nouns[0] == noun


def test_the_lore_refers_only_to_what_it_defines():
    tables = [lore().columns, *(category.columns for category in lore().categories.values())]
    keys = {key for columns in tables for key in columns}
    assert {unit for columns in tables for usual in columns.values() for unit in usual.units} <= {
        *lore().units
    }
    assert {term for aspect in lore().aspects.values() for term in aspect.formula} <= keys | {"overall"}
    assert {key for category in lore().categories.values() for key in category.purposes} <= {*lore().aspects}


def test_every_header_that_the_lore_lists_is_known_as_it_is_written():
    for category in (Category(nouns=("货",), columns=lore().columns), *lore().categories.values()):
        for header in (each for usual in category.columns.values() for each in usual.headers):
            assert sense_of(Surveyed(header, header, "", Counter(["甲"])), category).exact, header
