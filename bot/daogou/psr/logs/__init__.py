"""Dialogue logs, read as a stream from any of the formats that shops have."""

from collections.abc import Callable, Iterator
from pathlib import Path

from daogou.errors import DaogouError
from daogou.psr.log import Dialogue
from daogou.psr.logs.faults import Faults
from daogou.psr.logs.json_records import json_records
from daogou.psr.logs.native import dialogue_from, write_log

__all__ = ["read_log", "write_log"]


def read_log(path: Path, *, on_skip: Callable[[str], None] | None = None) -> Iterator[Dialogue]:
    """A bad line raises DaogouError with its number; given `on_skip`, it is reported there and left out."""
    faults = Faults(str(path), on_skip)
    try:
        with path.open(encoding="utf-8-sig") as stream:
            for line, record in json_records(stream, faults):
                with faults.at(line):
                    yield dialogue_from(record, str(line))
    except (OSError, UnicodeError) as error:
        raise DaogouError(f"无法读取 {path}：{error}") from error
