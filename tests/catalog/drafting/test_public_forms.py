"""Catalogues as public data sets and marketplaces write them."""

import pytest

from daogou.catalog.importing import read_catalogue, write_catalogue

USED_CARS = """
name,year,selling_price,km_driven,fuel,seller_type,owner,mileage,engine
Toyota Ridge GX,2016,91000,70000,Diesel,Dealer,Second Owner,12.5 kmpl,2494 CC
Honda Breeze VX,2018,62000,30000,Petrol,Individual,First Owner,21.0 kmpl,1197 CC
Ford Dale LX,2014,35000,90000,CNG,Dealer,Third Owner,16.2 kmpl,1498 CC
"""
MAKERS = """
厂商,车型名称,指导价(万元),级别
长安汽车,远山 2024款,9.9,紧凑型车
长安福特,朗风 2024款,15.9,中型车
特斯拉中国,云舟 2024款,25.9,中型车
广汽丰田,途岭 2024款,19.9,中型SUV
"""
TITLES = """
商品标题,京东价,评论数,是否自营
海尔（Haier）501升十字对开门一级能效超薄嵌入式电冰箱 BCD-501WA,￥4299.00,2万+,自营
美的（Midea）180L双门三级能效租房电冰箱 BCD-180TB,￥899.00,50万+,非自营
容声（Ronshen）253升三门一级能效变频电冰箱 BCD-253WC,￥1599.00,37,自营
"""
SHIRTS = """
名称,价格,尺码
山岚衬衫,99,"M,L"
溪石衬衫,129,XL
晨光衬衫,159,"XS,2XL"
"""


def found(drafted, message):
    return " ".join(sorted(card.name.split()[0][:2] for card in drafted.say(message).products))


def test_a_unit_outranks_an_ambiguous_header(draft):
    cars = draft(USED_CARS)
    assert cars.attributes["mileage"].label == "燃油经济性"
    assert cars.values("engine") == [2.494, 1.197, 1.498]
    assert found(cars, "省油的二手车") == "Fo Ho"
    assert found(cars, "个人卖家的一手车") == "Ho"
    assert found(cars, "不要日系") == found(cars, "烧天然气的车") == "Fo"


def test_a_joint_venture_is_of_its_brands_country(draft):
    cars = draft(MAKERS)
    assert found(cars, "推荐国产车") == "远山"
    assert found(cars, "推荐美系车") == "云舟 朗风"


def test_titles_give_what_no_column_does(draft):
    fridges = draft(TITLES)
    assert fridges.values("总容积") == [501, 180, 253]
    assert fridges.values("能效等级") == [1, 3, 1]
    assert fridges.values("嵌入式") == [True, None, None]
    assert fridges.values("评论数") == [20_000, 500_000, 37]
    assert fridges.values("是否自营") == [True, False, True]
    assert found(fridges, "300升以下一级能效的冰箱") == "容声"
    assert found(fridges, "要嵌入式的") == "海尔"


@pytest.mark.parametrize(
    ("message", "name"), [("有L码的吗", "山岚"), ("要XL的衣服", "溪石"), ("推荐XXL码的", "晨光")]
)
def test_a_letter_size_matches_itself_alone(draft, message, name):
    assert found(draft(SHIRTS), message) == name


def test_two_spellings_in_titles_are_one_brand_and_one_kind(draft):
    units = draft(
        "标题,价格\nGree/格力空调 1匹挂机,1999\nMidea/美的空调 2匹壁挂式,2999\n米家空调 3匹柜机,4999"
    )
    assert units.values("brand") == ["格力", "美的", "米家"]
    assert len(units.say("推荐挂机").products) == 2
    assert found(units, "小米的空调") == "米家"


@pytest.mark.parametrize(
    "table",
    [
        "名称,价格,0-100km/h加速(s)\n远山,99000,7.5\n云舟,199000,5.1",
        "名称,价格\n【补贴】美的（Midea）电冰箱 A1,999\n海尔（Haier）电冰箱 B2,1999",
    ],
)
def test_an_export_imports_again_unchanged(draft, tmp_path, table):
    drafted, path = draft(table), tmp_path / "export.csv"
    with path.open("wb") as file:
        write_catalogue(drafted.products, drafted.pack, "csv", file)
    assert read_catalogue(path, drafted.pack).products == drafted.products


def test_used_cars_are_asked_for_by_distance_year_and_line(draft):
    cars = draft(USED_CARS)
    assert cars.say("5万公里以内的").constraints == {"km_driven": {"max": 50_000}}
    assert "2014～2018" in cars.say("2014年以后的车").text
    assert "9.1万元" in cars.say("Ridge多少钱").text


def test_variants_go_by_their_trims_where_names_lack_the_brand(draft):
    rows = "大众,朗风 2024款 舒适型,99000\n大众,朗风 2024款 豪华型,119000\n别克,云舟 2023款,239000"
    cars = draft(f"品牌,名称,价格\n{rows}", noun="汽车")
    assert "2024款 豪华型" in cars.say("朗风多少钱").text
