"""`daogou logs`: the stored conversations."""

import sys
from datetime import datetime
from typing import Annotated

import typer

from daogou.cli.options import ConfigOption, DbOption, DomainOption, settings_from

app = typer.Typer(help="已保存的对话记录。", no_args_is_help=True)


@app.command(help="把已保存的会话作为对话日志（JSON Lines）写到标准输出。")
def export(
    since: Annotated[
        datetime | None,
        typer.Option(
            formats=["%Y-%m-%d"], metavar="YYYY-MM-DD", help="只导出这一天（本地时间）起还有消息的会话。"
        ),
    ] = None,
    labelled: Annotated[bool, typer.Option("--labelled", help="只导出在控制台里标注过的会话。")] = False,
    config: ConfigOption = None,
    db: DbOption = None,
    domain: DomainOption = None,
) -> None:
    from daogou.psr.logs import write_log
    from daogou.store.review.export import stored_dialogues
    from daogou.store.service import Service

    with Service(settings_from(config, db, domain)) as service:
        write_log(stored_dialogues(service, since.timestamp() if since else 0, labelled=labelled), sys.stdout)
