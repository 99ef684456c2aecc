"""Dialogue logs, read as a stream from any of the formats that shops have."""

from daogou.psr.logs.native import write_log
from daogou.psr.logs.reading import read_log

__all__ = ["read_log", "write_log"]
