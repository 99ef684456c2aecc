import json

import pytest
from typer.testing import CliRunner

from daogou import Guide
from daogou.cli.app import app
from daogou.errors import DaogouError
from tests.databases import stocked

MESSAGES = ["推荐3000元以内的手机", "第一个多少钱", "就要这个"]


def run(*args, **options):
    return CliRunner().invoke(app, list(map(str, args)), catch_exceptions=False, **options)


@pytest.fixture
def db(tmp_path):
    url = stocked(f"sqlite:///{tmp_path}/shop.db")
    guide = Guide(db=url)
    for text in MESSAGES:
        guide.say(text, conversation="c1")
    guide.close()
    return url


def test_an_export_replays_unchanged_and_the_database_is_not_touched(db, tmp_path):
    log = run("logs", "export", "--db", db).stdout
    assert [turn["user"] for turn in json.loads(log)["turns"]] == MESSAGES
    stored = (tmp_path / "shop.db").read_bytes()
    result = run("replay", "-", "--json", "--fail-on-regression", "--db", db, input=log)
    report = json.loads(result.stdout)
    assert (result.exit_code, report["outcomes"]["same"], report["changes"]) == (0, 3, [])
    assert (tmp_path / "shop.db").read_bytes() == stored


@pytest.mark.parametrize("option", [["--labelled"], ["--since", "2999-01-01"]])
def test_an_export_can_be_narrowed(db, option):
    assert run("logs", "export", "--db", db, *option).stdout == ""


@pytest.mark.parametrize(
    ("options", "status"),
    [([], 0), (["--fail-on-regression"], 3), (["--fail-on-regression", "--allow", 1], 0)],
)
def test_a_regression_fails_only_when_asked_to(db, options, status):
    turn = {"user": "咕噜咕噜是多少", "bot": "咕噜咕噜是 12 个。", "act": "answer", "problematic": False}
    result = run("replay", "-", "--db", db, *options, input=json.dumps({"turns": [turn]}))
    assert (result.exit_code, "【变差】共 1 轮" in result.stdout) == (status, True)


def test_a_bad_line_stops_the_run_unless_it_may_be_skipped(tmp_path):
    log, db = '{"turns": [{"user": "你好", "bot": "您好"}]}\n{oops\n', f"sqlite:///{tmp_path}/absent.db"
    with pytest.raises(DaogouError, match="第 2 行"):
        run("replay", "-", "--db", db, input=log)
    result = run("replay", "-", "--json", "--skip-bad-lines", "--db", db, input=log)
    assert (json.loads(result.stdout)["skipped_lines"], "第 2 行" in result.stderr) == (1, True)
    assert list(tmp_path.iterdir()) == []


def test_an_empty_log_does_not_pass(db):
    with pytest.raises(DaogouError, match="没有顾客的消息"):
        run("replay", "-", "--fail-on-regression", "--db", db, input="")


def test_a_database_with_no_catalogue_is_pointed_out(db, tmp_path):
    log = run("logs", "export", "--db", db).stdout
    assert "示例商品" in run("replay", "-", "--db", f"sqlite:///{tmp_path}/typo.db", input=log).stderr
    assert run("replay", "-", "--db", db, input=log).stderr == ""
