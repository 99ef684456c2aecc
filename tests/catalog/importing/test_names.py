import pytest

from daogou.catalog.importing.names import Namer, one_spelling


@pytest.mark.parametrize(
    ("name", "listed", "brand", "model"),
    [
        ("HUAWEI Mate Q9(12GB/256GB)", "华为", "华为", "华为Mate Q9"),
        ("华为 Mate Q9 16GB+1TB 曜石黑", None, "华为", "华为Mate Q9"),
        ("Mate Q9 12+256", "华为", "华为", "华为Mate Q9"),
        ("Redmi  Note 99Pro+（16GB/11B）", "小米", "红米", "Redmi Note 99 Pro+"),
        ("小米 红米 Q1 8G+128G", None, "红米", "Redmi Q1"),
        ("vivo(Q50 12GB/512GB)", "vivo", "vivo", "vivo Q50"),
        ("vivo iQOO 99 5G版", "vivo", "iQOO", "iQOO 99"),
        ("Apple（苹果）iPhone Q 1TB", "苹果", "苹果", "苹果iPhone Q"),
        ("OPPO Q1 5G(8GB/128GB)", "OPPO", "OPPO", "OPPO Q1 5G"),
        ("一加Q5（至尊版/12GB）", "一加", "一加", "一加Q5 至尊版"),
        ("小米99 Pro16GB/1TB)", "小米", "小米", "小米99 Pro"),
        ("某牌Q1 64GB", "某牌", "某牌", "某牌Q1"),
        ("Motorway 1", None, None, "Motorway 1"),
    ],
)
def test_a_name_gives_its_brand_and_model(phone_pack, name, listed, brand, model):
    namer = Namer(phone_pack.info)
    assert namer.brand(name, listed) == brand
    assert namer.model(name, brand) == model
    assert namer.model(model, brand) == model


def test_a_name_that_is_only_a_brand_takes_its_model_from_another_column(phone_pack):
    assert Namer(phone_pack.info).model("OPPO (8GB/1TB)", "OPPO", "OPPO Q7") == "OPPO Q7"


def test_spellings_merge_and_siblings_do_not():
    siblings = ["Q1 Pro+", "Q1", "Q1 至尊版", "Q1 5G", "Q15G"]
    assert one_spelling(["q1pro", "Q1 Pro", "Q1 Pro", *siblings]) == ["Q1 Pro"] * 3 + siblings
