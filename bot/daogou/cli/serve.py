"""`daogou serve`."""

import gc
import os
from typing import Annotated

import typer

from daogou.cli.options import ConfigOption, DbOption, DomainOption, settings_from


def serve(
    host: Annotated[str | None, typer.Option(metavar="H", help="监听地址，默认 127.0.0.1。")] = None,
    port: Annotated[int | None, typer.Option(metavar="P", help="端口，默认 8000；0 表示任选一个。")] = None,
    workers: Annotated[int | None, typer.Option(metavar="N", help="工作进程数，默认 1。")] = None,
    no_rate_limit: Annotated[bool, typer.Option("--no-rate-limit", help="取消频率限制，用于压测。")] = False,
    config: ConfigOption = None,
    db: DbOption = None,
    domain: DomainOption = None,
) -> None:
    """启动服务：演示商城、聊天组件、WebSocket 与 HTTP 接口、运营后台。"""
    # Start-up makes little garbage, so looking for it only takes time. The server turns this back on.
    gc.disable()
    # numpy would start a thread for each core, and the guide's arrays are too small to use them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # pydantic would read every installed package's metadata, in search of plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    own = {
        "server.host": host,
        "server.port": port,
        "server.workers": workers,
        "limits.rate_limit": False if no_rate_limit else None,
    }
    settings = settings_from(config, db, domain, own)

    from daogou.channels.server import run

    run(settings)
