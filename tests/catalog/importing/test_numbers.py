import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from daogou.catalog.importing.cells import Found, Misfit, plain
from daogou.catalog.importing.numbers import NumberReader
from daogou.catalog.info import Attribute


def reader(unit, pick=None, scale=1, cells=(), **rest):
    return NumberReader(Attribute(label="某项", type="number", unit=unit, **rest), pick, scale, cells)


@pytest.mark.parametrize(
    ("unit", "cell", "value"),
    [
        *(
            ("元", cell, 2999)
            for cell in ["￥2,999", "2999元", "２９９９", "2 999", "2,999.00", "RMB2999", "¥2999元"]
        ),
        *(
            ("元", cell, 2999)
            for cell in ["2999起", "约2999元", "售价：2999元", "2.999,00", "2.999E+03", "2999 CNY"]
        ),
        ("元", "CNY 5,799", 5799),
        ("元", "1.2万", 12000),
        ("元", "¥1.299万", 12990),
        ("元", "15.98万元", 159800),
        ("GB", "1TB", 1024),
        ("GB", "512 MB", 0.5),
        ("GB", "256G", 256),
        ("g", "0.19kg", 190),
        ("g", "约 190 克（含电池）", 190),
        ("kg", "3斤", 1.5),
        ("英寸", '6.1"', 6.1),
        ("英寸", "6,78", 6.78),
        ("mAh", "3,600mAh", 3600),
        ("年", "18个月", 1.5),
        ("核", "八核", 8),
        ("匹", "1.5匹", 1.5),
        ("℃", "-18℃", -18),
        ("", "4.5", 4.5),
    ],
)
def test_a_figure_is_read_in_the_attributes_unit(unit, cell, value):
    assert reader(unit)(plain(cell)).value == value


@pytest.mark.parametrize(
    ("unit", "cell", "cause"),
    [
        *(
            ("元", cell, "不是以“元”计")
            for cell in ["2024-05-01", "2024/5", "2024年5月", "面议", "定金100元", "1万2千元"]
        ),
        *(("元", cell, "不是人民币") for cell in ["$799", "USD 799", "799美元", "HK$5,999"]),
        ("元", "2.999", "千位分隔符"),
        ("元", "0", "不是合理的数"),
        ("元", "-5", "不是合理的数"),
        ("g", "5000mAh", "不是以“g”计"),
        ("g", "256GB", "不是以“g”计"),
        ("GB", "8GB/12GB", "几个不同的数"),
        ("kg", "1.5-2kg", "几个不同的数"),
    ],
)
def test_what_is_not_one_figure_of_that_unit_is_a_misfit(unit, cell, cause):
    assert cause in reader(unit)(plain(cell)).cause


@pytest.mark.parametrize(("pick", "value"), [("first", 90), ("min", 60), ("max", 120)])
def test_the_pack_chooses_among_figures_and_the_choice_is_noted(pick, value):
    found = reader("Hz", pick)("90/60/120Hz")
    assert found.value == value
    assert "有几个数" in found.note


def test_a_range_shares_its_multiplier():
    assert reader("元", "min")("12.5-18万").value == 125000
    assert reader("元", "min")("9000-1.2万").value == 9000


def test_the_headers_unit_serves_only_figures_that_have_none():
    read = reader("元", scale=10_000)
    assert [read(cell).value for cell in ("1.2", "1.2万", "8000元", "1.299")] == [12000, 12000, 8000, 12990]


def test_decimal_commas_in_a_column_settle_its_points():
    cells = ["2.999", "12.999,50"]
    assert [reader("元", cells=cells)(cell).value for cell in cells] == [2999, 12999.5]


PIECES = st.sampled_from([*"0123456789.,-/ ~'万千亿元¥$eE+八()", "kg", "g", "000", "约"])


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(PIECES, min_size=1, max_size=12).map("".join), st.sampled_from(["元", "g", ""]))
def test_any_cell_gives_a_figure_in_bounds_or_a_cause(cell, unit):
    outcome = reader(unit, "min", cells=[cell], min=1, max=1e6)(cell)
    assert isinstance(outcome, Misfit) or (isinstance(outcome, Found) and 1 <= outcome.value <= 1e6)


def test_a_point_that_may_group_thousands_is_pointed_out():
    assert "千位分隔符" in reader("公里", max=500_000)("101.000").note
    assert reader("kg", max=10)("1.234") == Found(1.234)
