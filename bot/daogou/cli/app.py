"""The `daogou` command: its subcommands, and how a failure is shown."""

import importlib
import io
import sys

import typer

from daogou.errors import DaogouError

app = typer.Typer(
    help="导购：中文对话式购物助手。",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for _name in ("serve", "chat", "catalog", "domain", "logs", "replay", "psr"):
    try:
        _module = importlib.import_module(f"daogou.cli.{_name}")
    except ImportError:
        continue
    if hasattr(_module, "app"):
        app.add_typer(_module.app, name=_name)
    else:
        app.command(_name)(getattr(_module, _name))


@app.callback()
def _root() -> None:
    pass


def main() -> None:
    # Pipes carry UTF-8 whatever the locale says, so that one command's output is another's input.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        app(prog_name="daogou")
    except (DaogouError, OSError) as error:
        sys.exit(f"错误：{error}")
