"""Streams the objects of a JSON Lines file, a JSON array, or indented objects one after another."""

import json
import re
from collections.abc import Iterator
from typing import Any, TextIO

from daogou.psr.logs.faults import BadRecord, Faults

MAX_RECORD_CHARACTERS = 32_000_000
_TOO_LONG = f"一条记录超过了 {MAX_RECORD_CHARACTERS:,} 个字符的上限"
_CHUNK = 1 << 16
_BETWEEN_RECORDS = re.compile(r"[\s,\ufeff]*")
# An array, or an object whose first line opens more than it closes.
_DOCUMENT = re.compile(r'\s*(\[|\{[^\n]*\n\s*"|\{[^\n]*\[\s*\n\s+\{)')
_SURROGATE_ESCAPE = re.compile(r"\\u[dD][89a-fA-F]")
# pandas writes a missing value as NaN.
_DECODER = json.JSONDecoder(parse_constant=lambda _: None, strict=False)

Record = tuple[int, dict[str, Any]]


def json_records(stream: TextIO, faults: Faults) -> Iterator[Record]:
    """Each object with the number of the line on which it starts."""
    is_document = _DOCUMENT.match(stream.read(_CHUNK))
    stream.seek(0)
    return _document(stream, faults) if is_document else _lines(stream, faults)


def _lines(stream: TextIO, faults: Faults) -> Iterator[Record]:
    for number, line in enumerate(iter(lambda: stream.readline(MAX_RECORD_CHARACTERS + 1), ""), 1):
        if len(line) > MAX_RECORD_CHARACTERS:
            raise faults.error(number, _TOO_LONG)
        # Files joined with `cat` carry a byte-order mark in the middle.
        if text := line.lstrip("\ufeff").strip().removesuffix("\x1a"):
            with faults.at(number):
                try:
                    value = _DECODER.decode(text)
                except (ValueError, RecursionError) as error:
                    raise BadRecord(_syntax(error)) from None
                yield number, _checked(value, text)


def _document(stream: TextIO, faults: Faults) -> Iterator[Record]:
    window = _Window(stream, faults)
    in_array = False
    while mark := window.next_mark():
        if mark == "[]"[in_array]:
            in_array = not in_array
            window.take(window.start + 1)
            continue
        line = window.line
        value, source = window.value()
        with faults.at(line):
            yield line, _checked(value, source)
    if in_array:
        raise faults.error(window.line, "文件不完整，JSON 数组缺少结尾的 ]")


class _Window:
    """The unread part of a stream, read no further than the next value needs."""

    def __init__(self, stream: TextIO, faults: Faults) -> None:
        self._stream, self._faults = stream, faults
        self._text = ""
        self.start = 0
        self.line = 1

    def take(self, end: int) -> str:
        taken, self.start = self._text[self.start : end], end
        self.line += taken.count("\n")
        return taken

    def next_mark(self) -> str:
        """The next character that is not a separator; empty at the end."""
        while True:
            if gap := _BETWEEN_RECORDS.match(self._text, self.start):
                self.take(gap.end())
            if self.start < len(self._text) or not self._grow():
                return self._text[self.start : self.start + 1]

    def value(self) -> tuple[object, str]:
        while True:
            try:
                value, end = _DECODER.raw_decode(self._text, self.start)
                return value, self.take(end)
            except (ValueError, RecursionError) as error:
                position = getattr(error, "pos", self.start)
                line = self.line + self._text.count("\n", self.start, position)
                cut_short = position > len(self._text) - 10 or "Unterminated" in str(error)
                if not (cut_short and self._grow()):
                    raise self._faults.error(line, "不是有效的 JSON") from None

    def _grow(self) -> bool:
        unread = self._text[self.start :]
        if len(unread) > MAX_RECORD_CHARACTERS:
            raise self._faults.error(self.line, _TOO_LONG)
        # Doubling keeps the retries on a long value linear in its length.
        more = self._stream.read(max(_CHUNK, len(unread)))
        self._text, self.start = unread + more, 0
        return bool(more)


def _syntax(error: Exception) -> str:
    where = f"（第 {error.pos + 1} 个字符附近）" if isinstance(error, json.JSONDecodeError) else ""
    return f"不是有效的 JSON{where}"


def _checked(value: object, source: str) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise BadRecord("应是一个 JSON 对象")
    if _SURROGATE_ESCAPE.search(source):
        # Half of an emoji, left by a cut message, could never be written out again.
        whole = json.dumps(value, ensure_ascii=False).encode("utf-16", "surrogatepass")
        return dict(json.loads(whole.decode("utf-16", "replace")))
    return value
