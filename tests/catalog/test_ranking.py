import pytest

from daogou.catalog.aspects import Standings
from daogou.catalog.constraint import Constraint
from daogou.catalog.index import Index
from daogou.catalog.ranking import Ranker, Taste
from tests.shelves import models, phone


@pytest.fixture
def best(phones, today):
    def of(*products, **taste):
        index = Index(phones, products, today)
        return models(Ranker(index, Standings(index)).best(index.matching({}), Taste(**taste)))

    return of


def test_fit_comes_first(best):
    shelf = (
        phone("耐用", 2000, battery=8000, weight=230, released="2025-06"),
        phone("轻巧", 2000, battery=4000, weight=160, released="2026-01"),
    )
    assert best(*shelf, priorities=["battery_life"])[0] == "耐用"
    assert best(*shelf, priorities=["portability"])[0] == "轻巧"


def test_most_of_a_ceiling_is_spent_and_a_range_is_aimed_at_its_middle(best):
    shelf = [phone(str(price), price) for price in (600, 2000, 2700)]
    assert best(*shelf, budget=Constraint(max=3000)) == ["2700", "2000", "600"]
    assert best(*shelf, budget=Constraint(min=1000, max=3000))[0] == "2000"


def test_a_current_model_goes_before_an_old_one(best):
    assert best(phone("a", 2000, released="2022-03"), phone("b", 2000, released="2026-03")) == ["b", "a"]


def test_a_list_has_three_and_varies_its_brands(best):
    listed = best(*(phone(name, 2000) for name in "abcd"), phone("z", 2000, brand="小米"))
    assert len(listed) == 3
    assert "z" in listed


def test_a_superlative_goes_by_its_figure_alone_with_unknowns_last(best):
    shelf = (
        phone("不详", 2000, released="2026-03"),
        phone("较轻", 2000, weight=180, released="2026-03"),
        phone("最轻", 9000, weight=179, released="2020-03"),
    )
    assert best(*shelf, extreme=("weight", -1)) == ["最轻", "较轻", "不详"]


def test_similar_ones_are_near_in_price_and_figures(phones, today):
    own = phone("本款", 3000, battery=7000)
    shelf = [
        own,
        phone("贵", 9000, battery=7000),
        phone("电小", 3100, battery=4000),
        phone("像", 3100, battery=7000),
    ]
    index = Index(phones, shelf, today)
    others = index.without_models(index.matching({}), [own])
    assert models(Ranker(index, Standings(index)).similar(others, own)) == ["像", "电小", "贵"]
