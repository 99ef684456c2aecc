import pytest
from pydantic import ValidationError

from daogou.catalog.pack import load_pack
from daogou.catalog.product import Product
from daogou.channels.product_edits import Change, changed, created
from daogou.store.refusal import Refusal

INFO = load_pack("phones").info
OLD = Product(
    "p", "青鸟 A1", "青鸟 A1", {"price": 1299, "nfc": True, "仓库": "北京"}, "https://shop.example/p"
)


def test_what_is_left_out_stays_and_null_makes_unknown():
    change = Change(price=999.0, stock=0, attributes={"nfc": None, "brand": "XIAOMI", "仓库": "上海"})
    new = changed(INFO, OLD, change)
    assert new == Product(
        "p", OLD.name, OLD.model, {"price": 999, "仓库": "上海", "brand": "小米"}, OLD.url, None, 0
    )
    assert changed(INFO, new, Change(price=None, url=None, stock=None)) == Product(
        "p", OLD.name, OLD.model, {"仓库": "上海", "brand": "小米"}
    )


def test_a_new_variant_finds_its_brand_and_model():
    small, large = (created(INFO, "n", Change(name=f"华为 青鸟9(12GB/{size}GB)")) for size in (256, 512))
    assert (small.model, small.attributes) == (large.model, {"brand": "华为"})


def test_a_new_product_needs_a_name_and_may_bring_columns_of_its_own():
    assert created(INFO, "n", Change(name="新品", attributes={"销量": 7})).attributes == {"销量": 7}
    with pytest.raises(Refusal, match="name"):
        created(INFO, "n", Change(price=999))


@pytest.mark.parametrize(
    ("key", "value"),
    [
        *(("price", value) for value in ("999元", True, -1, 0, float("nan"), float("inf"), 10**400, [1])),
        ("nfc", 1),
        ("brand", ""),
        ("brand", "小\0米"),
        ("released", "2025-13"),
        ("released", "2025/11"),
        ("仓库", {"a": 1}),
        ("prise", 999),
    ],
    ids=lambda value: ascii(value)[:12],
)
def test_a_wrong_value_is_refused_by_product_and_key(key, value):
    with pytest.raises(Refusal, match=f"商品 p：.*{key}"):
        changed(INFO, OLD, Change(attributes={key: value}))


@pytest.mark.parametrize(
    "fields", [{"url": "javascript:alert(1)"}, {"stock": -1}, {"stok": 1}, {"name": " "}]
)
def test_a_wrong_field_is_refused(fields):
    with pytest.raises(ValidationError):
        Change(**fields)
