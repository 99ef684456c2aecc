import json
import subprocess
import sys
from dataclasses import fields

import pytest
import typer
from typer.testing import CliRunner

from daogou import Reply
from daogou.cli.app import app
from tests.databases import stocked
from tests.serving import own_environment

COMMAND = [sys.executable, "-m", "daogou"]


@pytest.fixture
def db(tmp_path):
    return ["--db", stocked(f"sqlite:///{tmp_path}/shop.db")]


def test_each_line_is_answered_at_once_whatever_the_locale(db):
    env = own_environment() | {"PYTHONIOENCODING": "ascii"}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen([*COMMAND, "chat", "--json", *db], env=env, **pipes) as chat:
        for turn in (1, 2):
            print('{"conversation": "c1", "text": "你好"}', file=chat.stdin, flush=True)
            reply = json.loads(chat.stdout.readline())
            assert (reply["turn"], list(reply)) == (turn, [field.name for field in fields(Reply)])
        assert (chat.communicate()[0], chat.returncode) == ("", 0)


def test_a_bad_line_gets_an_error_in_its_place(db):
    lines = [
        b'\xef\xbb\xbf{"conversation": 7, "text": "hi"}\r',
        b"",
        b"not json",
        b'{"conversation": 7}',
        b'{"conversation": 7, "text": "\xff"}',
        b'{"conversation": "", "text": "hi"}',
        b"[" * 5000,
        b"x" * (17 * 1024 * 1024),
        json.dumps({"conversation": "7", "text": "长" * 100_000}).encode(),
    ]
    result = CliRunner().invoke(app, ["chat", "--json", *db], input=b"\n".join(lines))
    first, *errors, last = map(json.loads, result.stdout.splitlines())
    assert (first["turn"], last["turn"], last["act"]) == (1, 2, "fallback")
    assert [(error["type"], error["line"]) for error in errors] == [("error", line) for line in range(3, 9)]
    assert "第 4 行：text" in result.stderr


def test_the_terminal_shows_products_stages_and_markup_as_text(db):
    typed = "推荐3000元以内的手机\n\n[red]哈[/bold]\x1b[2J\n对比青鸟A1和青鸟B2\n退出\n不会读到\n"
    result = CliRunner().invoke(app, ["chat", "--trace", *db], input=typed)
    assert result.exit_code == 0
    assert [
        part for part in ("青鸟 A1", "分词", "[red]哈[/bold]", "已记下") if part not in result.stdout
    ] == []
    assert "不会读到" not in result.stdout
    assert "\x1b" not in result.stdout


def test_a_failure_is_one_line_on_stderr(tmp_path):
    ran = subprocess.run([*COMMAND, "chat", "--db", f"sqlite:///{tmp_path}"], capture_output=True, text=True)
    assert (ran.returncode, ran.stdout, len(ran.stderr.splitlines())) == (1, "", 1)
    assert str(tmp_path) in ran.stderr


def test_every_command_takes_the_shared_options():
    def leaves(command):
        children = getattr(command, "commands", {}).values()
        return [leaf for child in children for leaf in leaves(child)] or [command]

    commands = leaves(typer.main.get_command(app))
    assert len(commands) >= 10
    for command in commands:
        assert {"--config", "--db", "--domain"} <= {flag for each in command.params for flag in each.opts}
