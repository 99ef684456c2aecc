"""`daogou chat`."""

import io
import sys
from typing import Annotated

import typer

from daogou.cli.options import ConfigOption, DbOption, DomainOption, settings_from


def chat(
    as_json: Annotated[
        bool, typer.Option("--json", help="每行读入一条 JSON 消息，输出一行 JSON 回复。")
    ] = False,
    trace: Annotated[
        bool, typer.Option("--trace", help="显示每轮的分词、句法树、压缩句、句型和语义。")
    ] = False,
    conversation: Annotated[
        str | None, typer.Option(metavar="ID", help="接着这段对话聊；默认新开一段。")
    ] = None,
    product: Annotated[str | None, typer.Option(metavar="ID", help="从这件商品的页面开始聊。")] = None,
    config: ConfigOption = None,
    db: DbOption = None,
    domain: DomainOption = None,
) -> None:
    """在终端里和导购聊天。"""
    from daogou.channels import json_lines, terminal
    from daogou.store.conversations import random_name
    from daogou.store.service import Service

    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(encoding=None if sys.stdin.isatty() else "utf-8", errors="replace")
    with Service(settings_from(config, db, domain)) as service:
        service.sync()
        channel = json_lines if as_json else terminal
        channel.converse(service, conversation or random_name(), product, trace)
