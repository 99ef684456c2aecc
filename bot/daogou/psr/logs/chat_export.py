"""Chat exports in a table: one message a row with a speaker column, or one turn a row."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, groupby, islice
from typing import NamedTuple

from daogou.errors import DaogouError
from daogou.psr.log import Dialogue
from daogou.psr.logs.cells import as_label, folded
from daogou.psr.logs.faults import BadRecord, Faults
from daogou.psr.logs.grouping import grouped
from daogou.psr.logs.headers import Speaker, find_columns, speaker_of
from daogou.psr.logs.transcript import Transcript

_ROWS_ABOVE_HEADER = 20
# Only a number, or a time that starts with its year, sorts the same in every country.
_NUMBER = re.compile(r"\d{1,20}(\.\d+)?")
_TIME = re.compile(r"(\d{4})\D(\d\d?)\D(\d\d?)日?(?:[ t]*(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?z?)?")
# Fields of our own log, which a column of the same name must not overwrite.
_RESERVED = {"", "user", "bot", "problematic"}

Row = tuple[int, list[str]]


class _Message(NamedTuple):
    line: int
    speaker: Speaker
    text: str
    label: bool | None
    order: list[float] | None
    extra: dict[str, str]


def has_header(rows: Iterable[Sequence[str]]) -> bool:
    return any(map(find_columns, islice(filter(any, rows), _ROWS_ABOVE_HEADER)))


def no_header(name: str) -> DaogouError:
    return DaogouError(
        f"{name} 第 1 行：既不是 JSON，也不是聊天记录的表头。每行一条消息的表格需要“角色”和“内容”两列，"
        "每行一轮的表格需要“用户”和“回复”两列，不同的会话用“会话ID”一列区分"
    )


def from_rows(rows: Iterable[Row], faults: Faults) -> Iterator[Dialogue]:
    trimmed = ((line, [cell.strip() for cell in cells]) for line, cells in rows)
    filled = ((line, cells) for line, cells in trimmed if any(cells))
    for _, header in filled:
        if columns := find_columns(header):
            for name, messages in grouped(_messages(filled, header, columns, faults)):
                dialogue = _dialogue(name, [_Message(*message) for message in messages])
                # A row of totals or of units has no shopper's message.
                if dialogue.turns:
                    yield dialogue


def _messages(
    rows: Iterable[Row], header: list[str], columns: dict[str, int], faults: Faults
) -> Iterator[tuple[str, _Message]]:
    others = {
        at: name for at, name in enumerate(header) if at not in columns.values() and name not in _RESERVED
    }
    conversation = "1"
    for line, cells in rows:
        # Exports joined end to end repeat their header.
        if cells == header:
            continue
        with faults.at(line):
            if any(cells[len(header) :]):
                raise BadRecord("列数比表头多：含有分隔符的内容应放在英文双引号里")
            cells += [""] * (len(header) - len(cells))
            fields = {field: cells[at] for field, at in columns.items()}
            # A merged cell names the conversation on its first row alone.
            conversation = fields.get("conversation") or conversation
            extra = {name: cells[at] for at, name in others.items() if cells[at]}
            yield from ((conversation, message) for message in _row_messages(line, fields, extra))


def _row_messages(line: int, fields: dict[str, str], extra: dict[str, str]) -> list[_Message]:
    label, order = as_label(fields.get("label")), _order(fields.get("order", ""))
    if "speaker" in fields:
        return [_Message(line, speaker_of(fields["speaker"]), fields["text"], label, order, extra)]
    reply = _Message(line, "bot", fields["bot"], label, order, {})
    return [_Message(line, "user", fields["user"], None, order, extra), reply] if fields["user"] else [reply]


def _order(cell: str) -> list[float] | None:
    text = folded(cell)
    if _NUMBER.fullmatch(text):
        return [float(text)]
    time = _TIME.fullmatch(text)
    return [float(part) for part in time.groups("0")] if time else None


def _in_order(messages: list[_Message]) -> list[_Message]:
    orders = [message.order for message in messages if message.order]
    if len(orders) < len(messages):
        return messages
    # Where the newest come first, so do they among the messages of one second.
    rows = [list(row) for _, row in groupby(messages, lambda message: message.line)]
    if orders[0] > orders[-1]:
        rows.reverse()
    return sorted(chain.from_iterable(rows), key=lambda message: message.order or [])


def _dialogue(name: str, messages: list[_Message]) -> Dialogue:
    # "System" is the bot's name in some exports, and marks notices in those that have a bot besides.
    answering = "bot" if any(message.speaker == "bot" for message in messages) else "system"
    transcript = Transcript(name)
    for message in _in_order(messages):
        if message.speaker == answering:
            transcript.bot(message.text, message.label)
        elif message.speaker == "user":
            transcript.user(message.text, message.label, message.extra)
    return transcript.dialogue
