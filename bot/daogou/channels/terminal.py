"""`daogou chat`: the guide in a terminal."""

import re
import sys
from collections.abc import Iterator
from contextlib import suppress

from rich import box
from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from daogou.dialogue.reply import Comparison, Reply
from daogou.store.service import Service
from daogou.store.turns import Message

_PROMPT = "你 › "
_SPEAKER = ("导购 › ", "bold cyan")
_QUIT = {"/quit", "/exit", "quit", "exit", "退出"}
# A product's name must not be able to drive the terminal.
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def converse(service: Service, conversation: str, product: str | None, trace: bool) -> None:
    console = Console(highlight=False)
    _welcome(console, service)
    for text in _typed(console):
        try:
            answer = service.say(Message(conversation, text, product, channel="terminal"))
        except Exception as error:  # One failed turn does not end the chat.
            print(f"错误：{error}", file=sys.stderr)
            continue
        product = None
        if trace and answer.turn:
            console.print(Padding(_stages(answer.turn.trace()), (0, 0, 0, 2), expand=False))
        _show(console, answer.reply)


def _welcome(console: Console, service: Service) -> None:
    edition, domain = service.edition, service.pack.domain
    console.rule(_plain(f"{service.settings.shop.name} · {domain.nouns[0]}导购", "bold"), style="cyan")
    if not edition.products:
        console.print("还没有商品，请先用 daogou catalog import 导入商品目录。", style="yellow")
    elif edition.is_sample:
        console.print(_plain(f"现在用的是示例商品。{domain.sample_notice}", "dim"), soft_wrap=True)
    console.print("输入“退出”或按 Ctrl-D 结束。\n", style="dim")
    console.print(
        Text.assemble(_SPEAKER, _plain(f"您好，想挑什么样的{domain.nouns[0]}？说说预算和需求就行。\n"))
    )


def _typed(console: Console) -> Iterator[str]:
    if sys.stdin.isatty():
        with suppress(ImportError):
            import readline  # noqa: F401  (importing it gives input() history and whole-character editing)
    while True:
        try:
            text = input(_PROMPT).strip().lstrip("\ufeff")
        except (EOFError, KeyboardInterrupt):
            console.print()
            return
        if not sys.stdin.isatty():
            console.print(_plain(text))
        if text.lower() in _QUIT:
            return
        if text:
            yield text


def _show(console: Console, reply: Reply) -> None:
    text = _plain(reply.lead if reply.comparison else reply.text)
    text.highlight_words([_CONTROL.sub("", card.name) for card in reply.products], "bold")
    text.highlight_regex(r"\d+(\.\d+)? ?元", "yellow")
    # The terminal folds long lines: rich would break them only at spaces, which Chinese seldom has.
    console.print(Text.assemble(_SPEAKER, text), soft_wrap=True)
    if reply.comparison:
        console.print(_comparison(reply.comparison))
        if reply.tail:
            console.print(_plain(reply.tail), soft_wrap=True)
    if reply.chips:
        wishes = " · ".join(chip.label for chip in reply.chips)
        console.print(_plain(f"  已记下：{wishes}（符合的有 {reply.matches} 款）", "dim"), soft_wrap=True)
    if reply.suggestions:
        console.print(_plain(f"  可以说：{' ｜ '.join(reply.suggestions)}", "green"), soft_wrap=True)
    console.print()


def _comparison(comparison: Comparison) -> Table:
    table = Table(box=box.SIMPLE_HEAD)
    for heading in ("", *comparison.columns):
        table.add_column(_plain(heading), overflow="fold")
    for row in comparison.rows:
        cells = [_plain(cell, "bold green" if at == row.best else "") for at, cell in enumerate(row.cells)]
        table.add_row(_plain(row.label, "dim"), *cells)
    return table


def _stages(trace: list[tuple[str, str]]) -> Table:
    table = Table.grid(padding=(0, 2))
    table.add_column(style="magenta", no_wrap=True)
    table.add_column(style="dim", overflow="fold")
    for stage, result in trace:
        table.add_row(_plain(stage), _plain(result))
    return table


def _plain(text: str, style: str = "") -> Text:
    return Text(_CONTROL.sub("", text), style)
