"""The benchmark reaches into the guide to swap its parts, so a change to those must not go unnoticed."""

import pytest

from benchmarks.quality.ablated import SWAPS
from benchmarks.quality.needs import USUAL_CROWD
from benchmarks.quality.simulation import Simulation, fixed_order
from daogou.dialogue.engine import Engine
from daogou.dialogue.live_table import LiveTable


@pytest.mark.parametrize(("stage", "row"), [("compression", "压缩句"), ("patterns", "句型")])
def test_a_swap_changes_its_stage(engine, phones, sample_products, today, stage, row):
    def traced(guide):
        return dict(guide.turn(LiveTable(), "店里有啥三千以内的手机").trace())[row]

    with SWAPS[stage]:
        swapped = traced(Engine(phones, sample_products, today=today))
    assert swapped != traced(engine)


def test_simulated_shoppers_buy_under_a_fixed_order(engine):
    with fixed_order(["brand", "price"]):
        visits = Simulation(engine, learning=False).run(USUAL_CROWD, range(20))
    assert {visit.asked[0] for visit in visits} == {"brand"}
    assert all(visit.succeeded for visit in visits)
