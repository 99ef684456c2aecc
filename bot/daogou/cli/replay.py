"""`daogou replay`: what today's guide would say to the messages in a log."""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from daogou.cli.options import ConfigOption, DbOption, DomainOption, settings_from
from daogou.errors import DaogouError

# Apart from 1 (an error) and 2 (wrong usage), so that a script can tell them.
REGRESSED = 3


def replay(
    log: Annotated[
        Path,
        typer.Argument(
            metavar="LOG", help="对话日志：JSON Lines、CSV、Excel 或 Rasa 的记录；- 表示标准输入。"
        ),
    ],
    as_json: Annotated[bool, typer.Option("--json", help="输出 JSON，含全部有变化的回复。")] = False,
    show: Annotated[int, typer.Option(min=0, metavar="N", help="每类变化最多列出几轮。")] = 10,
    fail_on_regression: Annotated[
        bool,
        typer.Option("--fail-on-regression", help=f"有回复变差时以状态码 {REGRESSED} 退出，供 CI 使用。"),
    ] = False,
    allow: Annotated[int, typer.Option(min=0, metavar="N", help="--fail-on-regression 容许几轮变差。")] = 0,
    skip_bad_lines: Annotated[
        bool, typer.Option("--skip-bad-lines", help="报告并跳过坏行，而不是停下。")
    ] = False,
    encoding: Annotated[
        str | None, typer.Option(metavar="NAME", help="日志的文字编码，默认自动识别。")
    ] = None,
    config: ConfigOption = None,
    db: DbOption = None,
    domain: DomainOption = None,
) -> None:
    """把日志里顾客的消息重放给现在的导购，报告回复有什么变化。不会改动数据库。"""
    from rich.console import Console
    from rich.progress import Progress, SpinnerColumn

    from daogou.psr.detector import Detector
    from daogou.psr.logs import read_log
    from daogou.replay.compare import Comparison, Replayer
    from daogou.replay.report import write_json, write_text
    from daogou.replay.summary import Summary
    from daogou.store.service import Service

    settings, summary = settings_from(config, db, domain), Summary()
    with Service(settings, read_only=True) as service:
        replayer = Replayer(service.engine, Detector.load(settings.detector.model), service.interest)
        # A mistyped --db opens nothing, and every reply would seem to have changed.
        if service.edition.is_sample:
            print("注意：数据库里没有导入过商品，重放用的是示例商品。", file=sys.stderr)

    def skip(fault: str) -> None:
        summary.skipped_lines += 1
        print(f"已跳过 {fault}", file=sys.stderr)

    def comparisons() -> Iterator[Comparison]:
        dialogues = read_log(log, encoding=encoding, on_skip=skip if skip_bad_lines else None)
        columns = (SpinnerColumn(), "已重放 {task.completed:.0f} 个会话")
        with Progress(
            *columns, console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty()
        ) as progress:
            for dialogue in progress.track(dialogues):
                yield from replayer.compare(dialogue)
        # An empty log must not pass a shop's CI.
        if not summary.turns:
            raise DaogouError(f"{log} 里没有顾客的消息")

    if as_json:
        write_json(comparisons(), summary, sys.stdout)
    else:
        write_text(comparisons(), summary, sys.stdout, show)
    if fail_on_regression and summary.outcomes["regressed"] > allow:
        print(f"未通过：{summary.outcomes['regressed']} 轮回复变差，容许 {allow} 轮", file=sys.stderr)
        raise typer.Exit(REGRESSED)
