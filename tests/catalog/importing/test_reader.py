from dataclasses import replace
from datetime import date

import pytest

from daogou.catalog.importing import parse_mapping
from daogou.catalog.info import InfoTable
from daogou.catalog.product import Product
from daogou.errors import DaogouError

CLEAN = (
    "编号,名称,品牌,价格,存储,重量,NFC,上市时间\n"
    "1,Q1,华为,2999,1024,190,是,2025-03-04\n2,Q2,小米,12000,256,201,否,2024-12-25\n"
)


def findings(listed):
    return [(place.row, each.column, each.cause) for each in listed for place in each.places]


def test_a_clean_file_gives_typed_products(imported):
    attributes = {
        "brand": "华为",
        "price": 2999,
        "storage": 1024,
        "weight": 190,
        "nfc": True,
        "released": "2025-03-04",
    }
    assert imported(CLEAN).products[0] == Product("1", "Q1", "华为Q1", attributes)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (CLEAN, "gbk"),
        (CLEAN.replace(",", "\t"), "utf-16"),
        ("本店报价,2025\n\n" + CLEAN.replace("\n", "\n,,\n") + "合计,,,14999\n", "utf-8-sig"),
        (
            "編號,名稱,品牌,價格,儲存,重量,NFC,上市時間\n"
            "1,Q1,華為,2999元,1TB,190克,有,2025年3月4日\n2,Q2,小米,1.2萬,256G,201克,無,2024年12月25日\n",
            "big5",
        ),
        (
            "ID;Product Name;BRAND;Price (CNY);storage_gb;Weight [kg];nfc;Release Date\n"
            "1;Q1;Huawei;CNY 2,999;1024;0,19;Yes;04/03/2025\n2;Q2;XIAOMI;¥12,000;256;0,201;×;25/12/2024\n",
            "cp1252",
        ),
        (
            "序号,*货号,品名：,厂商,售价（万元）,机身存储,机身重量,NFC功能,发布日期,进价\n"
            '1,="1",Q1,华为,0.2999,1T,0.19kg,√,45720,1\n2,2.0,Q2,小米,1.2,256GB,201 g,不支持,20241225,1\n',
            "utf-8",
        ),
        (
            "编号,名称,品牌,价格,存储,重量,NFC,上市时间\n,,,万元,GB,kg,,\n"
            "1,Q1,华为,0.2999,1024,0.19,TRUE,2025/3/4\n2,Q2,小米,1.2,256,0.201,0,2024.12.25\n",
            "utf-8",
        ),
    ],
    ids=["gbk", "unicode text", "title and total", "traditional", "european", "by hand", "row of units"],
)
def test_a_file_as_people_save_it_gives_the_same_catalogue(imported, text, encoding):
    result = imported(text, encoding=encoding)
    assert result.products == imported(CLEAN).products
    assert result.report.left_out == []


def test_a_value_that_does_not_fit_is_left_out_and_reported(imported):
    result = imported("名称,价格,重量,上市时间,NFC\n甲,999,,暂无数据,-\n乙,2024-05-01,50000g,2924,看情况\n")
    assert [product.attributes for product in result.products] == [{"price": 999}, {}]
    assert [(row, column) for row, column, _ in sorted(findings(result.report.left_out))] == [
        (3, "NFC"),
        (3, "上市时间"),
        (3, "价格"),
        (3, "重量"),
    ]


def test_rows_that_are_no_product_are_skipped_and_reported(imported):
    result = imported(
        "名称,价格,颜色\n甲,999,黑\n甲,999,黑\n,888,白\n乙,2,999,\n以上价格含税\n丙,777,白\n丁,666,\n"
    )
    assert [product.name for product in result.products] == ["甲", "丙", "丁"]
    assert [row for row, *_ in findings(result.report.skipped)] == [3, 4, 5, 6]


def test_a_name_that_contradicts_its_column_is_reported(imported):
    result = imported("名称,价格,存储\nQ1 12GB+512GB,999,256\n")
    assert result.products[0].attributes == {"price": 999, "ram": 12, "storage": 256}
    assert findings(result.report.assumed) == [(2, "存储", "与商品名称里写的不一致，以本列为准")]


def test_goods_of_another_category_are_pointed_out(imported):
    result = imported("名称,价格\nQ1,999\nQ Pad 2,1999\n")
    assert len(result.products) == 2
    assert findings(result.report.assumed) == [(3, "名称", "看名称像是别的品类")]


def test_the_report_says_what_each_column_became(imported):
    year = date.today().year + 1
    result = imported(
        f"名称,价格,产地,成本价,屏幕类型,颜色,上市时间\n甲,999,东莞,500,直屏,,{year}\n乙,,,400,,,2020\n"
    )
    report = result.report
    assert [(column.use, column.filled) for column in report.columns] == [
        *[("product", 2), ("attribute", 1), ("kept", 1), ("ignored", 2)],
        *[("clue", 1), ("empty", 0), ("attribute", 2)],
    ]
    assert (report.products, report.priced, report.unreleased) == (2, 1, 1)
    assert result.products[0].attributes["产地"] == "东莞"
    assert "成本价" not in result.products[0].attributes
    assert report.as_json()["columns"][1]["became"] == "价格"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("名称,到手价\n甲,999\n", "--map 列名=price"),
        ("名称,价格(美元)\n甲,999\n", "--map 列名=price"),
        ("名称,价格\n甲,$999\n", "第 2 行“\\$999”不是人民币"),
        ("名称,价格,币种\n甲,999,USD\n", "不是人民币"),
        ("叫法,价格\n甲,999\n", "--map 列名=name"),
        ("名称,价格,售价\n甲,999,899\n", "第2列“价格”和第3列“售价”"),
        ("名称,名称,价格\n甲,乙,899\n", "第1列“名称”和第2列“名称”"),
        ("编号,名称,价格\n1,甲,999\n1,乙,899\n", "与第 2 行重复"),
        ("编号,名称,价格\n1.23457E+12,甲,999\n", "科学计数法"),
    ],
)
def test_an_ambiguous_or_unpriced_file_is_refused(imported, text, cause):
    with pytest.raises(DaogouError, match=cause):
        imported(text)


def test_a_mapping_settles_columns(imported):
    mapping = parse_mapping(["叫法=name", "第3列=价格", "分量(kg)=weight", "颜色=ignore", "内存＝保留"])
    (product,) = imported(
        "叫法,价格,售价,分量(kg),颜色,内存\n甲,999,899,0.2,黑,很大\n", mapping=mapping
    ).products
    assert product.attributes == {
        "price": 899,
        "weight": 200,
        "价格（第2列）": "999",
        "内存（第6列）": "很大",
    }


@pytest.mark.parametrize(
    ("pair", "cause"),
    [
        ("价格", "列名=属性"),
        ("没有=price", "没有“没有”这一列"),
        ("价格=prise", "是不是“price”"),
        ("价(USD)=price", "无法换算"),
    ],
)
def test_a_bad_mapping_is_refused(imported, pair, cause):
    with pytest.raises(DaogouError, match=cause):
        imported("名称,价格,价(USD)\n甲,999,99\n", mapping=parse_mapping([pair]))


def test_made_up_ids_are_distinct_and_survive_reordering(imported):
    before = imported("名称,价格\n甲,999\n乙,899\n乙,799\n").products
    after = imported("名称,价格\n乙,699\n甲,599\n").products
    assert len({product.id for product in before}) == 3
    assert [product.id for product in after] == [before[1].id, before[0].id]


def test_links_and_stock_come_from_their_usual_columns(imported):
    result = imported(
        "名称,价格,链接,图片,库存\n甲,999,https://shop.example/1,/1.png,12台\n乙,999,javascript:alert(1),,缺货\n丙,999,,,有货\n"
    )
    assert [(each.url, each.image, each.stock) for each in result.products] == [
        ("https://shop.example/1", "/1.png", 12),
        (None, None, 0),
        (None, None, None),
    ]
    assert [(row, column) for row, column, _ in findings(result.report.left_out)] == [(3, "链接")]


def test_another_category_needs_only_its_own_info_table(imported, phone_pack):
    attributes = {
        "brand": {"label": "品牌", "type": "text"},
        "price": {
            "label": "价格",
            "type": "number",
            "unit": "元",
            "headers": ["指导价"],
            "units": {"USD": 7},
        },
        "range": {"label": "续航", "type": "number", "unit": "km"},
        "sunroof": {
            "label": "天窗",
            "type": "flag",
            "clues": [{"columns": ["配置"], "find": "天窗", "complete": True}],
        },
    }
    info = InfoTable(attributes=attributes, columns={"name": ["车型"]}, names={"variants": [r" \d{4}款.*"]})
    text = (
        "车型,品牌,指导价(万元),续航,配置\n"
        "远山 2025款 长续航,某牌,15.98,605公里,全景天窗\n"
        '远山 2024款,某牌,"$20,000",420,雷达\n'
    )
    products = imported(text, pack=replace(phone_pack, info=info)).products
    assert {product.model for product in products} == {"某牌远山"}
    assert [product.attributes for product in products] == [
        {"brand": "某牌", "price": 159800, "range": 605, "sunroof": True},
        {"brand": "某牌", "price": 140000, "range": 420, "sunroof": False},
    ]


def test_a_pack_may_compose_the_names_that_a_file_lacks(imported, phone_pack):
    info = InfoTable(attributes=phone_pack.info.attributes, names={"compose": ["品牌", "系列", "颜色"]})
    pack = replace(phone_pack, info=info)
    (product,) = imported("系列,品牌,颜色,价格\n远山,某牌,-,999\n", pack=pack).products
    assert (product.name, product.attributes["brand"]) == ("某牌 远山", "某牌")
    assert imported("名称,品牌,价格\n近水,某牌,999\n", pack=pack).products[0].name == "近水"
