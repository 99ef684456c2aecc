import pytest

from daogou.catalog.constraint import Constraint


@pytest.mark.parametrize(
    ("constraint", "written"),
    [
        (Constraint(min=2125.0, max=2500 * 1.15), "{'min': 2125, 'max': 2875}"),
        (Constraint(min=0, max=6.1), "{'min': 0, 'max': 6.1}"),
        (Constraint(flag=False), "{'is': False}"),
        (Constraint(any_of=("华为",), none_of=("苹果",)), "{'in': ['华为'], 'not_in': ['苹果']}"),
    ],
)
def test_replies_carry_the_documented_operators_and_tidy_figures(constraint, written):
    assert str(constraint.as_json()) == written


@pytest.mark.parametrize(
    ("older", "newer", "held"),
    [
        (Constraint(min=2000), Constraint(max=3000), Constraint(min=2000, max=3000)),
        (Constraint(max=3000), Constraint(min=2000), Constraint(min=2000, max=3000)),
        (Constraint(min=4000), Constraint(max=3000), Constraint(max=3000)),
        (Constraint(max=2000), Constraint(max=3000), Constraint(max=3000)),
        (Constraint(min=1000, max=2000), Constraint(max=3000), Constraint(max=3000)),
    ],
)
def test_only_a_floor_and_a_ceiling_that_agree_make_a_range(older, newer, held):
    assert older.completed_by(newer) == held
