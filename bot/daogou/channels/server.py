"""`daogou serve`: checks the set-up, says where things are, and runs the workers."""

import errno
import gc
import os
import signal
import socket
import sys
import tempfile
from contextlib import suppress
from functools import partial

import uvicorn
from starlette.applications import Starlette

from daogou.channels import metrics
from daogou.channels.app import create_app
from daogou.channels.json_log import log_config
from daogou.channels.key_file import stored_key
from daogou.channels.transport import OVERSIZE_FACTOR, GuardedProtocol
from daogou.errors import DaogouError
from daogou.settings import Settings
from daogou.store.service import Service

# How worker processes, which start afresh, get the settings that this one resolved.
_HANDED_DOWN = "_DAOGOU_WORKER_SETTINGS"
_SHUTDOWN_SECONDS = 10


def run(settings: Settings) -> None:
    server = settings.server
    port = _free_port(server.host, server.port)
    _allow_many_sockets()
    # Built here even for other workers, so that a bad pack or model is one plain error.
    service = _ready_service(settings)
    if server.workers > 1 and service.db.in_memory:
        raise DaogouError("内存数据库不能由多个进程共用：请换成文件，或去掉 --workers")
    key = _key(settings)
    _announce(settings, port)
    serve = partial(
        uvicorn.run,
        host=server.host,
        port=port,
        ws=GuardedProtocol,
        ws_max_size=settings.limits.frame_bytes * OVERSIZE_FACTOR,
        # A compressor for each connection would take more memory than all the rest of it.
        ws_per_message_deflate=False,
        proxy_headers=bool(server.trusted_proxies),
        forwarded_allow_ips=[str(network) for network in server.trusted_proxies],
        timeout_graceful_shutdown=_SHUTDOWN_SECONDS,
        log_config=log_config(server.log_level),
        access_log=False,
        server_header=False,
    )
    # uvicorn raises the signal again once it has shut down; being asked to stop is no failure.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    if server.workers == 1:
        serve(create_app(service, key), workers=1)
        return
    service.close()
    with tempfile.TemporaryDirectory(prefix="daogou-metrics-") as folder:
        os.environ.update({metrics.SHARED_FOLDER: folder, _HANDED_DOWN: settings.model_dump_json()})
        serve(f"{__name__}:worker_app", factory=True, workers=server.workers)


def worker_app() -> Starlette:
    settings = Settings.model_validate_json(os.environ[_HANDED_DOWN])
    return create_app(_ready_service(settings), _key(settings))


def _ready_service(settings: Settings) -> Service:
    service = Service(settings)
    # Modules and the pack last as long as the process, so collections need not walk them. An engine does not.
    gc.freeze()
    service.sync()
    # With the default of 700, collections keep walking the objects of turns that are about to end.
    # The older generations' turns come sooner to match, or replaced engines would pile up.
    gc.set_threshold(50_000, 1, 1)
    # Straight to the oldest generation, or the engine would be walked once more on the way there.
    gc.collect()
    gc.enable()
    return service


def _key(settings: Settings) -> str:
    return settings.server.key or stored_key(settings.server.key_file)


def _free_port(host: str, port: int) -> int:
    """The port itself, or for 0 one that the system picks."""
    try:
        # Bound and never listening, or a script that waits for the port would take the server for ready.
        with socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET) as probe:
            probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            probe.bind((host, port))
            return int(probe.getsockname()[1])
    except (OSError, TypeError) as error:
        taken = isinstance(error, OSError) and error.errno == errno.EADDRINUSE
        cause = "端口已被占用，请用 --port 换一个" if taken else error
        raise DaogouError(f"无法监听 {host}:{port}：{cause}") from error


def _allow_many_sockets() -> None:
    with suppress(ImportError, ValueError, OSError):
        import resource

        _, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        resource.setrlimit(resource.RLIMIT_NOFILE, (hard, hard))


def _announce(settings: Settings, port: int) -> None:
    server = settings.server
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(server.host, server.host)
    url = f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"
    if server.demo:
        print(f"演示商城  {url}/")
    print(f"运营后台  {url}/console")
    print(f"接口密钥  {'见设置项 server.key' if server.key else server.key_file.resolve()}", flush=True)
