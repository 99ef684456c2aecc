"""`daogou chat --json`: one message a line in, one reply a line out."""

import codecs
import sys
from collections.abc import Iterator
from typing import BinaryIO

import orjson
from pydantic import ValidationError

from daogou.channels.wire import Said, error_fields, explain, with_reply
from daogou.store.refusal import Refusal
from daogou.store.service import Service
from daogou.store.turns import Answer, Message

MAX_LINE_BYTES = 16 * 1024 * 1024


class _Line(Said):
    conversation: str | None = None


def converse(service: Service, conversation: str, product: str | None, trace: bool) -> None:
    """A line that fails gets an error line in its place, so that replies stay in step with messages."""
    for number, line in enumerate(_lines(sys.stdin.buffer), 1):
        if not line.strip():
            continue
        try:
            said = _read(line)
            name = conversation if said.conversation is None else said.conversation
            answer = service.say(Message(name, said.text, said.product or product, said.id, "terminal"))
            product = None
            written = _traced(answer) if trace else answer.json
        except Exception as error:
            refusal = (
                error if isinstance(error, Refusal) else Refusal("internal", f"这条消息没能处理：{error}")
            )
            print(f"第 {number} 行：{refusal}", file=sys.stderr)
            written = orjson.dumps({"type": "error", **error_fields(refusal), "line": number}).decode()
        print(written, flush=True)


def _lines(stream: BinaryIO) -> Iterator[bytes]:
    """Of a line past the limit, only enough to tell that it is."""
    while line := stream.readline(MAX_LINE_BYTES + 1):
        rest = line
        while len(rest) > MAX_LINE_BYTES and not rest.endswith(b"\n"):
            rest = stream.readline(MAX_LINE_BYTES + 1)
        yield line if len(line) > MAX_LINE_BYTES else line.removeprefix(codecs.BOM_UTF8)


def _read(line: bytes) -> _Line:
    if len(line) > MAX_LINE_BYTES:
        raise Refusal("too_large", f"一行不能超过 {MAX_LINE_BYTES} 字节")
    try:
        return _Line.model_validate_json(line)
    except ValidationError as error:
        raise Refusal("bad_request", explain(error.errors())) from error


def _traced(answer: Answer) -> str:
    return with_reply({"trace": answer.turn.trace() if answer.turn else []}, answer.json)
