import sys

import pytest

from daogou.cli.app import main


def run(monkeypatch, line):
    monkeypatch.setattr(sys, "argv", ["daogou", *line.split()])
    with pytest.raises(SystemExit) as end:
        main()
    return end.value.code


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("serve --prot 1", "没有 --prot 这个选项，是不是 --host, --port？"),
        ("serv", "没有 serv 这个命令，是不是 'serve'？"),
        ("--", "缺少命令"),
        ("catalog import", "缺少 FILE"),
        ("psr train log.jsonl", "缺少 --out"),
        ("serve --port", "--port 后面缺少取值"),
        ("chat --json=1", "--json 不带取值"),
        ("catalog import my phones.csv", "多了参数 phones.csv（含空格的内容要加引号）"),
        ("serve --port x", "--port：应是整数"),
        ("psr evaluate log.jsonl --folds 1", "--folds：不能小于 2"),
        ("psr evaluate log.jsonl --folds 101", "--folds：不能大于 100"),
        ("catalog import a.csv --date-order z", "--date-order：只能是 'dmy', 'mdy', 'ymd'"),
    ],
)
def test_a_wrong_command_line_is_explained_in_chinese(monkeypatch, capsys, line, said):
    assert run(monkeypatch, line) == 2
    assert capsys.readouterr().err.splitlines()[0] == f"错误：{said}"


@pytest.mark.parametrize(("line", "status"), [("catalog -h", 0), ("catalog", 2)])
def test_help_comes_with_no_complaint(monkeypatch, capsys, line, status):
    assert run(monkeypatch, line) == status
    printed = capsys.readouterr()
    assert ("导入和导出商品目录" in printed.out, printed.err) == (True, "")
