from dataclasses import replace

import pytest

from daogou.catalog.aspects import Standings
from daogou.catalog.index import Index
from daogou.catalog.semantics import Aspect
from tests.shelves import phone


@pytest.fixture
def scores(phones, today):
    """Each product's score on a key, where `aspect` is the row of the key `judged`."""

    def of(key, *products, aspect=None):
        rows = phones.esem.aspects | ({"judged": aspect} if aspect else {})
        pack = replace(phones, esem=phones.esem.model_copy(update={"aspects": rows}))
        standings = Standings(Index(pack, products, today))
        return [standings.of(product, key) for product in products]

    return of


def test_a_figure_scores_the_share_of_the_shop_below_it_with_ties_counting_half(scores):
    shelf = [phone(str(n), 1000, battery=mah) for n, mah in enumerate([4000, 5000, 5000, 7000])]
    assert scores("battery", *shelf) == [0.125, 0.5, 0.5, 0.875]


def test_a_chip_scores_the_tier_of_the_longest_name_in_it(scores, phones):
    tiers = phones.esem.tiers["chip"]
    chips = ["高通 骁龙 8 Elite Gen5", "高通骁龙8 elite", "没听说过的芯片"]
    found = scores("chip", *(phone(chip, 1000, chip=chip) for chip in chips))
    assert found == [tiers["骁龙 8 Elite Gen5"] / 100, tiers["骁龙 8 Elite"] / 100, None]


@pytest.mark.parametrize(
    ("formula", "big_and_heavy_wins"),
    [({"battery": 3, "weight": -1}, True), ({"battery": 1, "weight": -3}, False)],
)
def test_a_formula_weighs_its_terms_and_a_negative_weight_prefers_less(scores, formula, big_and_heavy_wins):
    shelf = phone("大", 1000, battery=7000, weight=230), phone("小", 1000, battery=4000, weight=160)
    big, small = scores("judged", *shelf, aspect=Aspect(label="评分", formula=formula))
    assert (big > small) == big_and_heavy_wins


def test_a_judgement_needs_most_of_its_evidence(scores):
    shelf = phone("甲", 1000, battery=5000), phone("乙", 1000, weight=160)
    known, unknown = scores(
        "judged", *shelf, aspect=Aspect(label="评分", formula={"battery": 3, "weight": -1})
    )
    assert known is not None
    assert unknown is None


def test_the_shops_column_replaces_the_formula_where_the_catalogue_has_it(scores):
    aspect = Aspect(label="评分", formula={"battery": 1}, column="rating")
    plain = phone("甲", 1000, battery=7000), phone("乙", 1000, battery=4000)
    rated = phone("甲", 1000, battery=7000, rating=60), phone("乙", 1000, battery=4000, rating=95)
    assert scores("judged", *plain, aspect=aspect) == [0.75, 0.25]
    assert scores("judged", *rated, aspect=aspect) == [0.25, 0.75]


@pytest.mark.parametrize("key", ["popularity", "looks", "signal", "heat", "sound"])
def test_with_neither_formula_nor_column_there_is_no_score(engine, key):
    assert not engine.shop.standings.has(key)


def test_every_formula_of_the_pack_can_score_the_embedded_catalogue(engine, phones):
    computed = [key for key, aspect in phones.esem.aspects.items() if aspect.formula]
    assert computed
    assert [key for key in computed if not engine.shop.standings.has(key)] == []
