"""Opens a log, and tells its format by its content."""

import codecs
import csv
import io
import re
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from itertools import chain
from pathlib import Path
from typing import BinaryIO, TextIO

from daogou.errors import DaogouError
from daogou.files.decoding import detect_encoding, open_bytes
from daogou.files.workbooks import is_workbook, read_sheets
from daogou.psr.log import Dialogue
from daogou.psr.logs import rasa
from daogou.psr.logs.chat_export import Row, from_rows, has_header, no_header
from daogou.psr.logs.faults import Faults
from daogou.psr.logs.json_records import json_records
from daogou.psr.logs.native import dialogue_from

_OPENING_CHARACTERS = 1 << 15
_DELIMITERS = ",\t;|，"
_JSON = re.compile(r"^\s*(\{|\[\s*([\[{\]]|$))", re.MULTILINE)


def read_log(
    path: Path, *, encoding: str | None = None, on_skip: Callable[[str], None] | None = None
) -> Iterator[Dialogue]:
    """A bad line raises DaogouError with its number; given `on_skip`, it is reported there and left out."""
    faults = Faults("标准输入" if str(path) == "-" else str(path), on_skip)
    with _seekable(path) as file:
        if is_workbook(file.read(8)):
            yield from _from_workbook(file, faults)
            return
        encoding = encoding or detect_encoding(file, faults.name)
        try:
            yield from _from_text(_as_text(file, encoding), faults)
        except UnicodeError as error:
            raise DaogouError(
                f"{faults.name} 里有不符合 {encoding} 编码的内容，请另存为 UTF-8 后重试"
            ) from error


@contextmanager
def _seekable(path: Path) -> Iterator[BinaryIO]:
    """Finding the encoding takes a pass of its own, so a pipe is first copied to disk."""
    with ExitStack() as stack:
        if str(path) != "-" and not path.is_fifo():
            yield stack.enter_context(open_bytes(path))
            return
        pipe = sys.stdin.buffer if str(path) == "-" else stack.enter_context(path.open("rb"))
        copy = stack.enter_context(tempfile.TemporaryFile())
        shutil.copyfileobj(pipe, copy)
        copy.seek(0)
        yield copy


def _as_text(file: BinaryIO, encoding: str) -> TextIO:
    file.seek(0)
    try:
        return io.TextIOWrapper(file, "utf-8-sig" if codecs.lookup(encoding).name == "utf-8" else encoding)
    except LookupError as error:
        raise DaogouError(f"没有“{encoding}”这种编码") from error


def _from_workbook(file: BinaryIO, faults: Faults) -> Iterator[Dialogue]:
    sheets = read_sheets(file, faults.name, None, None)
    chats = {name: rows for name, rows in sheets.items() if has_header(cells for _, cells in rows)}
    if not chats:
        raise no_header(faults.name)
    for name, rows in chats.items():
        yield from from_rows(rows, Faults(f"{faults.name} 工作表“{name}”", faults.on_skip))


def _from_text(stream: TextIO, faults: Faults) -> Iterator[Dialogue]:
    opening = stream.read(_OPENING_CHARACTERS)
    stream.seek(0)
    if not _JSON.match(opening):
        for delimiter in _DELIMITERS:
            if has_header(csv.reader(opening.split("\n"), delimiter=delimiter, skipinitialspace=True)):
                return from_rows(_rows(stream, delimiter, faults), faults)
        # JSON Lines whose first line is bad still go to the reader that can name that line.
        if opening.strip() and not _JSON.search(opening):
            raise no_header(faults.name)
    return _from_json(stream, faults)


def _rows(stream: TextIO, delimiter: str, faults: Faults) -> Iterator[Row]:
    # Without `strict`, a quote that is never closed would swallow the rest of the file.
    reader = csv.reader(
        (line.lstrip("\ufeff") for line in stream), delimiter=delimiter, skipinitialspace=True, strict=True
    )
    line = 1
    try:
        for cells in reader:
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise faults.error(line, "引号没有配对，或者单元格过长") from error


def _from_json(stream: TextIO, faults: Faults) -> Iterator[Dialogue]:
    records = json_records(stream, faults)
    first = next(records, None)
    if first is None:
        return
    records = chain([first], records)
    if "event" in first[1] and "turns" not in first[1]:
        yield from rasa.from_events(records, faults)
        return
    for position, (line, record) in enumerate(records, 1):
        read = rasa.from_tracker if "events" in record and "turns" not in record else dialogue_from
        with faults.at(line):
            yield read(record, str(position))
