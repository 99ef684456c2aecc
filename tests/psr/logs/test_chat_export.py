import pytest
import xlsxwriter

from daogou.errors import DaogouError
from daogou.psr.logs import read_log

EXPECTED = {
    "7": [("想换个新的", "预算多少？\n有喜欢的牌子吗？"), ("3000", "")],
    "8": [("能开发票吗", "可以")],
}
MESSAGES = [
    ["会话ID", "角色", "消息内容"],
    [7, "客服小美", "欢迎光临"],
    [7, "访客1024", "想换个新的"],
    [8, "顾客", "能开发票吗"],
    [7, "机器人", "预算多少？"],
    [7, "系统", "客服已接入"],
    [8, "客服", "可以"],
    [7, "机器人", "有喜欢的牌子吗？"],
    [7, "访客1024", 3000],
]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "export"


def table(rows, delimiter=","):
    return "".join(delimiter.join(map(str, row)) + "\r\n" for row in rows)


def said(path, **options):
    return {each.id: [(turn.user, turn.bot) for turn in each.turns] for each in read_log(path, **options)}


@pytest.mark.parametrize(("delimiter", "encoding"), [(",", "utf-8-sig"), (";", "gbk"), ("\t", "utf-16")])
def test_interleaved_messages_become_turns(path, delimiter, encoding):
    path.write_bytes(table([["十二月聊天记录"], [], *MESSAGES], delimiter).encode(encoding))
    assert said(path) == EXPECTED
    assert next(read_log(path)).extra == {"unprompted": ["欢迎光临"]}


def test_a_workbook_reads_like_the_csv(path):
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet("说明").write_row(0, 0, ["导出人", "店长"])
        sheet = book.add_worksheet("记录")
        for number, row in enumerate(MESSAGES):
            sheet.write_row(number, 0, row)
    assert said(path) == EXPECTED


@pytest.mark.parametrize(
    "header",
    ["session_id,User Message,Bot Reply", "对话编号,问题,答案", "ID,user,bot", "會話編號,顧客,客服回覆"],
)
def test_one_turn_a_row(path, header):
    path.write_text(
        f'{header}\n7,想换个新的,"预算多少？\n有喜欢的牌子吗？"\n,3000,\n8,能开发票吗,可以\n合计,,\n', "utf-8"
    )
    assert said(path) == EXPECTED


def test_labels_and_other_columns_are_kept(path):
    path.write_text("用户,回复,是否有问题,门店\n在吗,没听懂,是,东门\n在吗,在的,FALSE,\n好,嗯,,\n", "utf-8")
    [dialogue] = read_log(path)
    assert [turn.problematic for turn in dialogue.turns] == [True, False, None]
    assert dialogue.turns[0].extra == {"门店": "东门"}


def test_system_is_the_bot_where_there_is_no_other(path):
    path.write_text("speaker,text\nUSER,在吗\nSYSTEM,在的\n", "utf-8")
    assert said(path) == {"1": [("在吗", "在的")]}


@pytest.mark.parametrize(
    "times",
    [
        ["2026/3/10 10:00:01", "2026/3/10 10:00:01", "2026/3/9 9:59", "2026/3/9 9:59"],
        ["2026-03-10T10:00:02Z", "2026-03-10T10:00:01Z", "2026-03-10T09:00:02Z", "2026-03-10T09:00:01Z"],
        [1773000004, 1773000003, 1773000002, 1773000001],
    ],
)
def test_an_export_with_the_newest_first_is_put_in_order(path, times):
    rows = zip(times, ["bot", "user"] * 2, ["不客气", "谢谢", "在的", "在吗"], strict=True)
    path.write_text(table([["时间", "role", "text"], *rows]), "utf-8")
    assert said(path) == {"1": [("在吗", "在的"), ("谢谢", "不客气")]}


@pytest.mark.parametrize(
    ("row", "cause"),
    [("7,张三,你好", "分不清“张三”"), ("7,顾客,贵,太贵", "列数比表头多"), ('7,顾客,"你好', "引号")],
)
def test_a_bad_row_is_reported_by_its_line(path, row, cause):
    path.write_text(f'会话,角色,内容\n7,顾客,"两\n行"\n{row}\n7,客服,好\n', "utf-8")
    with pytest.raises(DaogouError, match=f"第 4 行.*{cause}"):
        said(path)


def test_a_table_of_something_else_says_which_columns_are_needed(path):
    path.write_text("型号,价格\n甲,1999\n", "utf-8")
    with pytest.raises(DaogouError, match="“角色”和“内容”"):
        said(path)
