"""The `daogou` command: its subcommands, and how a failure is shown."""

import io
import sys

import typer

from daogou.cli import catalog, chat, domain, logs, psr, replay, serve
from daogou.cli.complaints import complaint
from daogou.errors import DaogouError

app = typer.Typer(
    help="导购：中文对话式购物助手。",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command()(serve.serve)
app.command()(chat.chat)
app.command()(replay.replay)
app.add_typer(catalog.app, name="catalog")
app.add_typer(domain.app, name="domain")
app.add_typer(logs.app, name="logs")
app.add_typer(psr.app, name="psr")


def main() -> None:
    # Pipes carry UTF-8 whatever the locale says, so that one command's output is another's input.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        sys.exit(app(prog_name="daogou", standalone_mode=False))
    except typer.TyperException as error:
        # A command given nothing has printed its help, and has no complaint.
        if error.format_message():
            print(complaint(error), file=sys.stderr)
        sys.exit(error.exit_code)
    except typer.Abort:
        sys.exit("已中止")
    except (DaogouError, OSError) as error:
        sys.exit(f"错误：{error}")
