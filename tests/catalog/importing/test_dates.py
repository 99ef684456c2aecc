import pytest

from daogou.catalog.importing.dates import DateReader
from daogou.errors import DaogouError


def read(*cells, order=None):
    reader = DateReader("上市时间", cells, order)
    return [reader(cell) for cell in cells]


@pytest.mark.parametrize(
    "cell",
    [
        *[
            "2025-11-25",
            "2025/11/25",
            "2025.11.25",
            "20251125",
            "2025年11月25日",
            "25年11月25号",
            "2025年,11月25日",
        ],
        *[
            "2025-11-25T08:00:00Z",
            "2025/11/25 0:00",
            "2025年11月25日 星期二",
            "二〇二五年十一月二十五日",
            "45986",
        ],
        *["Nov 25, 2025", "25 November 2025", "25-Nov-25", "November 25th, 2025", "25/11/2025", "11/25/2025"],
    ],
)
def test_a_day_in_any_usual_spelling(cell):
    assert read(cell)[0].value == "2025-11-25"


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        *((cell, "2025-03") for cell in ["2025年3月", "2025-3", "202503", "03/2025", "March 2025", "Mar-25"]),
        *((cell, "2025") for cell in ["2025", "2025年", "2025.0", "2025 Q3", "预计2025年下半年"]),
    ],
)
def test_a_date_is_no_more_exact_than_its_cell(cell, value):
    assert read(cell)[0].value == value


@pytest.mark.parametrize(
    ("cell", "cause"),
    [("2924", "年份不合理"), ("2025-02-30", "没有这一天"), ("即将", "不是日期"), ("Nov 25", "不是日期")],
)
def test_an_impossible_date_is_a_misfit(cell, cause):
    assert cause in read(cell)[0].cause


def test_the_column_or_the_user_settles_the_order_of_day_and_month():
    assert read("01/02/2024", "25/12/2024")[0].value == "2024-02-01"
    assert read("01/02/2024", "12/25/2024")[0].value == "2024-01-02"
    assert read("01/02/2024", order="dmy")[0].value == "2024-02-01"
    assert read("03/03/2024")[0].value == "2024-03-03"


@pytest.mark.parametrize("cells", [["01/02/2024"], ["01/02/2024", "25/12/2024", "12/25/2024"]])
def test_an_order_that_nothing_settles_is_refused(cells):
    with pytest.raises(DaogouError, match="--date-order"):
        read(*cells)
