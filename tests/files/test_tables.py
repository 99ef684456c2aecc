from datetime import date
from pathlib import Path

import pytest
import xlsxwriter

from daogou.errors import DaogouError
from daogou.files import grid
from daogou.files.tables import read_table

HEADER = ["名称", "价格", "日期"]
CELLS = [["甲", "2999", "2025-03-04"], ["乙", "6.5", ""]]


@pytest.fixture
def read(tmp_path):
    def read_text(text):
        path = tmp_path / "table"
        path.write_text(text, newline="")
        return read_table(path)

    return read_text


def workbook(tmp_path, **sheets):
    path = tmp_path / "book.xlsx"
    with xlsxwriter.Workbook(path, {"default_date_format": "yyyy/m/d"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in rows.items():
                sheet.write_row(number, 0, row)
    return path


@pytest.mark.parametrize(
    "text",
    [
        "名称,价格,日期\n甲,2999,2025-03-04\n乙,6.5,\n",
        "名称;价格;日期\r\n甲;2999;2025-03-04\r\n乙;6.5\r\n",
        "名称\t价格\t日期\r甲\t2999\t2025-03-04\r乙\t6.5\t",
        "sep=;\n名称;价格;日期\n甲;2999;2025-03-04\n乙;6.5;\n",
        '三月报价单,,\n\n名称, 价格 ,日期\n,,\n"甲", "2999",2025-03-04\n名称,价格,日期\n乙,6.5,\n\n',
        "名称,价格,日期\n甲,2999,2025-03-04,\n乙,6.5,,\n",
        '[{"名称": "甲", "价格": 2999.0, "日期": "2025-03-04"},\n{"价格": 6.5, "名称": "乙", "日期": null}]',
        '{"名称": "甲", "价格": 2999, "日期": "2025-03-04"}\n\n{"名称": "乙", "价格": 6.5}\n',
        '{"code": 0, "data": {"list": [{"名称": "甲", "参数": {"价格": 2999, "日期": "2025-03-04"}},'
        '{"名称": "乙", "参数": {"价格": 6.5}}]}}',
    ],
)
def test_every_text_form_gives_the_same_table(read, text):
    table = read(text)
    assert (table.header, [row.cells for row in table.rows]) == (HEADER, CELLS)


def test_workbooks_give_the_same_table(tmp_path):
    rows = {0: ["报价单"], 2: HEADER, 3: ["甲", 2999, date(2025, 3, 4)], 5: ["乙", 6.5]}
    new, old = read_table(workbook(tmp_path, 库存=rows)), read_table(Path(__file__).with_name("excel97.xls"))
    for table in (new, old):
        assert (table.header, [row.cells for row in table.rows]) == (HEADER, CELLS)
    assert [row.number for row in new.rows] == [4, 6]


def test_rows_are_numbered_as_a_spreadsheet_shows_them(read):
    assert [row.number for row in read('标题\na,b\n"两\n行",1\n\nc,2\n').rows] == [3, 5]


def test_a_stray_delimiter_leaves_its_row_longer_than_the_header(read):
    assert [len(row.cells) for row in read("a,b,c\n甲,1,\n乙,2,999,\n丙,3,\n").rows] == [3, 4, 3]


def test_a_long_json_number_keeps_its_digits(read):
    assert read('{"id": 123456789012345678901234}').rows[0].cells == ["123456789012345678901234"]


def test_a_cell_merged_downwards_fills_its_rows(tmp_path):
    path = tmp_path / "merged.xlsx"
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["品牌", "名称"])
        sheet.merge_range(1, 0, 2, 0, "某牌")
        sheet.write_column(1, 1, ["甲", "乙"])
    assert [row.cells for row in read_table(path).rows] == [["某牌", "甲"], ["某牌", "乙"]]


def test_of_several_sheets_one_must_stand_out_or_be_named(tmp_path):
    path = workbook(tmp_path, 说明={0: ["项", "含义"], 1: ["x", "y"]}, 三月={0: HEADER, 1: CELLS[0]}, 空={})
    with pytest.raises(DaogouError, match="几张工作表（说明、三月）"):
        read_table(path)
    assert read_table(path, known=HEADER.__contains__).header == HEADER
    assert read_table(path, sheet="说明").header == ["项", "含义"]
    with pytest.raises(DaogouError, match="没有工作表“四月”"):
        read_table(path, sheet="四月")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "没有数据行"),
        ("a,b\n", "没有数据行"),
        ("[]", "没有数据行"),
        ('a,b\n1,2\n"3,4\n5,6\n', "第 3 行的引号没有配对"),
        ('{"a": 1}\n{"a": 2,}\n', "第 2 行第 9 个字符"),
        ('[{"a": 1}, 2]', "第 2 条记录不是"),
        ('[{"a": 1, "a": 2}]', "“a”出现了两次"),
        ('[{"a": "\\ud800"}]', "不完整的字符"),
        ('{"x": [{"a": 1}], "y": [{"a": 2}]}', "几组记录（x、y）"),
        ("[" * 100_000, "嵌套太深"),
        ('// 导出\n[{"a": 1}]', "前面有注释"),
        ("<html><table></table></html>", "其实是网页"),
        ("PK\x03\x04 cut short", "打不开"),
    ],
    ids=lambda text: text[:20],
)
def test_a_broken_file_is_refused_with_its_cause(read, text, cause):
    with pytest.raises(DaogouError, match=cause):
        read(text)


@pytest.mark.parametrize(
    ("limit", "text"),
    [
        ("MAX_FILE_BYTES", "a,b\n1,2\n"),
        ("MAX_JSON_BYTES", '[{"a": 1}]'),
        ("MAX_ROWS", "a,b\n" + "1,2\n" * 99),
        ("MAX_ROWS", '{"a": 1}\n' * 9),
        ("MAX_COLUMNS", "a,b,c,d\n1,2,3,4\n"),
    ],
)
def test_text_past_a_limit_is_refused(read, monkeypatch, limit, text):
    monkeypatch.setattr(grid, limit, 3)
    with pytest.raises(DaogouError, match="上限"):
        read(text)


def test_a_workbook_is_measured_before_it_is_unpacked(tmp_path, monkeypatch):
    sparse = workbook(tmp_path, 表={0: HEADER, 900_000: [None] * 900 + ["x"]})
    with pytest.raises(DaogouError, match="单元格的上限"):
        read_table(sparse)
    monkeypatch.setattr(grid, "MAX_UNPACKED_BYTES", 1000)
    with pytest.raises(DaogouError, match="解压后"):
        read_table(sparse)
