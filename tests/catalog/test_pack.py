import pytest

from daogou.catalog.pack import POLICIES, load_pack
from daogou.errors import DaogouError

# The keys that shops and scripts rely on.
UNITS = {
    "price": "元",
    "ram": "GB",
    "storage": "GB",
    "battery": "mAh",
    "wired_charging": "W",
    "screen_size": "英寸",
    "refresh_rate": "Hz",
    "rear_camera": "百万像素",
    "front_camera": "百万像素",
    "weight": "g",
    "thickness": "mm",
}
FLAGS = """
    nfc infrared five_g dual_sim wireless_charging headphone_jack memory_card waterproof curved_screen
    foldable telephoto fingerprint face_unlock
"""
NAMED = """
    brand chip os colour screen_panel resolution carriers body_material port input_method released
    box_contents
"""
ASPECTS = """
    camera selfie battery_life charging performance gaming display portability durability elderly value
    popularity looks signal heat sound overall
"""
SHOP_POLICIES = "authenticity shipping returns warranty invoice instalments trade_in discounts"

SMALLEST_PACK = {
    "domain.yml": "format: 1\nname: kettles\nnouns: [水壶]\n",
    "info.yml": "attributes:\n  price: {label: 价格, type: number}\n  brand: {label: 品牌, type: text}\n",
}


def test_the_phone_pack_is_as_large_as_the_papers(phones):
    assert len(phones.info.attributes) >= 89
    assert sum(bool(concept.words) for concept in phones.dsem.values()) >= 77


def test_the_public_keys_keep_their_types_and_units(phones):
    attributes = phones.info.attributes
    assert {key: attributes[key].unit for key in UNITS} == UNITS
    assert {attributes[key].type for key in UNITS} == {"number"}
    assert {attributes[key].type for key in FLAGS.split()} == {"flag"}
    assert {attributes[key].type for key in NAMED.split()} <= {"text", "list", "date"}
    assert set(ASPECTS.split()) <= phones.esem.aspects.keys()
    assert set(SHOP_POLICIES.split()) <= set(POLICIES)


def test_the_bundled_pack_promises_nothing_for_the_shop(phones):
    assert phones.policies == {}


@pytest.fixture
def folder(tmp_path):
    for name, text in SMALLEST_PACK.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    return tmp_path


def test_two_files_make_a_pack(folder):
    pack = load_pack(folder)
    assert (pack.domain.name, pack.label("price"), pack.sample_catalogue) == ("kettles", "价格", None)


def test_a_policy_file_replaces_the_packs_and_blank_entries_are_no_policy(folder):
    (folder / "policies.yml").write_text("invoice: 可以开票。\n", encoding="utf-8")
    (folder / "ours.yml").write_text("shipping: 包邮。\nreturns:\nwarranty: '  '\n", encoding="utf-8")
    assert load_pack(folder).policies == {"invoice": "可以开票。"}
    assert load_pack(folder, folder / "ours.yml").policies == {"shipping": "包邮。"}


@pytest.mark.parametrize(
    ("file", "text", "named"),
    [
        ("domain.yml", "format: 2\nname: a\nnouns: [壶]", "format"),
        ("domain.yml", "format: 1\nname: a\nnouns: []", "nouns"),
        ("domain.yml", "format: 1\nname: a\nnouns: [壶]\nhighlight: []", "highlight"),
        ("domain.yml", "format: 1\nname: a\nnouns: [壶]\nhighlights: [volume]", "volume"),
        ("domain.yml", "format: 1\nname: a\nnouns: [壶]\nquestions: {volume: {text: 多大}}", "volume"),
        ("domain.yml", "format: 1\nname: a\nnouns: [壶]\npair: [price, brand]", "pair"),
        ("info.yml", "attributes: {price: {label: 价格, type: money}}", "attributes.price.type"),
        ("info.yml", "attributes: {brand: {label: 品牌, type: text}}", "price"),
        ("info.yml", "attributes: {price: {label: 价格, type: text}}", "price"),
        ("dsem.yml", "volume: {words: [容量]}", "volume"),
        ("dsem.yml", "price: {high: 70}", "price.high"),
        ("dsem.yml", "price: {aspect: value}", "price.aspect"),
        ("dsem.yml", "price: {shown: [万]}", "price.shown"),
        ("dsem.yml", "price: {units: {万: 0}}", "price.units"),
        ("esem.yml", "aspects: {value: {label: 实惠, formula: {value: 1}}}", "aspects.value.formula"),
        ("esem.yml", "aspects: {value: {label: 实惠, column: brand}}", "aspects.value.column"),
        ("esem.yml", "purposes: {tea: {words: [泡茶], aspects: [speed]}}", "purposes.tea.aspects"),
        ("esem.yml", "aspects:\n  a: {label: 甲\n", "第 2 行"),
        ("glossary.yml", "steel: {words: [不锈钢], text: 一种钢。, topic: body}", "steel.topic"),
        ("policies.yml", "shiping: 包邮", "shiping"),
    ],
)
def test_a_bad_pack_names_its_file_and_key(folder, file, text, named):
    (folder / file).write_text(text, encoding="utf-8")
    with pytest.raises(DaogouError) as refusal:
        load_pack(folder)
    assert str(folder / file) in str(refusal.value)
    assert named in str(refusal.value).replace(str(folder), "")


def test_a_missing_info_table_is_named(folder):
    (folder / "info.yml").unlink()
    with pytest.raises(DaogouError, match=r"info\.yml"):
        load_pack(folder)


def test_a_missing_pack_lists_the_bundled_ones():
    with pytest.raises(DaogouError, match=r"teapots.*phones"):
        load_pack("teapots")
