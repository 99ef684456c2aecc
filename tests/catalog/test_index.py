import pytest

from daogou.catalog.constraint import Constraint
from daogou.catalog.index import Index
from tests.shelves import phone

SHELF = [
    phone("甲", 3000, variant="大", storage=512, nfc=True, chip="高通 骁龙 8 Elite", colour=["黑色", "白色"]),
    phone("甲", 2500, variant="小", storage=256, nfc=True, chip="高通 骁龙 8 Elite", colour=["黑色"]),
    phone("乙", 2000, storage=128, nfc=False, chip="天玑 8400", stock=3),
    phone("丙", 1000, 赠品="耳机"),
    phone("缺货", 1500, stock=0),
    phone("无价"),
    phone("未上市", 1500, released="2099-01"),
]


@pytest.fixture(scope="module")
def index(phones, today):
    return Index(phones, SHELF, today)


def matching(index, **constraints):
    return {index.products[row].id for row in index.matching(constraints)}


@pytest.mark.parametrize(
    ("constraints", "ids"),
    [
        ({}, {"甲小", "乙", "丙"}),
        ({"price": Constraint(min=2000, max=2500)}, {"甲小", "乙"}),
        ({"storage": Constraint(min=512)}, {"甲大"}),
        ({"storage": Constraint(max=512)}, {"甲小", "乙"}),
        ({"storage": Constraint(min=512), "price": Constraint(max=2800)}, set()),
        ({"nfc": Constraint(flag=True)}, {"甲小"}),
        ({"nfc": Constraint(flag=False)}, {"乙", "丙"}),
        ({"chip": Constraint(any_of=("骁龙8elite",))}, {"甲小"}),
        ({"chip": Constraint(none_of=("骁龙",))}, {"乙", "丙"}),
        ({"colour": Constraint(any_of=("白",))}, {"甲大"}),
        ({"colour": Constraint(any_of=("色白",))}, set()),
        ({"battery": Constraint(min=0)}, set()),
    ],
)
def test_a_search_gives_the_cheapest_matching_variant_of_each_model(index, constraints, ids):
    assert matching(index, **constraints) == ids


@pytest.mark.parametrize("product_id", ["缺货", "无价", "未上市"])
def test_what_cannot_be_bought_can_still_be_looked_up(index, product_id):
    assert not index.on_sale(index.get(product_id))


def test_a_model_is_left_out_with_all_its_variants(index):
    rows = index.without_models(index.matching({}), [index.get("甲大")])
    assert {index.products[row].id for row in rows} == {"乙", "丙"}


def test_quantiles_are_values_on_sale(index):
    assert [index.quantile("price", share) for share in (0, 0.34, 1)] == [1000, 2000, 3000]
    assert index.quantile("battery", 0.5) is None


def test_ids_that_are_gone_are_skipped(index):
    assert index.get_all(["下架", "乙"]) == [index.get("乙")]


def test_a_column_of_the_shops_own_is_kept(index):
    assert index.own_keys == ["赠品"]


def test_an_empty_catalogue_matches_nothing(phones, today):
    assert matching(Index(phones, [], today), brand=Constraint(any_of=("华为",))) == set()
