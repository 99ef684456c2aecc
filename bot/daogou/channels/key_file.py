"""The file that holds the key. There is no default key: the first run makes one."""

import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path

from daogou.errors import DaogouError
from daogou.settings import checked_key
from daogou.store.refusal import Refusal


def stored_key(path: Path) -> str:
    """The key in the file, which the first run makes."""
    try:
        if not path.exists():
            _make_key(path)
        return checked_key(path.read_text(encoding="utf-8-sig").strip())
    except (OSError, ValueError) as error:
        raise DaogouError(f"server.key_file：{path}：{error}") from error


def _make_key(path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    # A temporary file is its owner's alone. Linking it into place lets one of two first runs win whole.
    with tempfile.NamedTemporaryFile("w", dir=path.parent) as draft, suppress(FileExistsError):
        print(secrets.token_hex(24), file=draft, flush=True)
        os.link(draft.name, path)


def check_key(given: str, key: str) -> None:
    if not secrets.compare_digest(given.encode(errors="replace"), key.encode()):
        raise Refusal("unauthorized", "密钥缺失或不正确，请带上请求头 Authorization: Bearer <密钥>。")
