"""Our own dialogue log: one JSON object a conversation."""

import json
from collections.abc import Iterable
from typing import Any, TextIO

from daogou.psr.log import Dialogue, Exchange
from daogou.psr.logs.cells import as_label, as_text
from daogou.psr.logs.faults import BadRecord

# Our export marks each line, so that any slice of it still carries its version.
VERSION_FIELD = "daogou_log"
VERSION = 1
# JSON allows these raw, but some tools take them for line ends.
_LINE_BREAKS = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}


def write_log(dialogues: Iterable[Dialogue], stream: TextIO) -> None:
    stream.writelines(map(log_line, dialogues))


def log_line(dialogue: Dialogue) -> str:
    record = {"id": dialogue.id, **dialogue.extra, "turns": [_turn_record(turn) for turn in dialogue.turns]}
    return json.dumps(record, ensure_ascii=False).translate(_LINE_BREAKS) + "\n"


def _turn_record(turn: Exchange) -> dict[str, Any]:
    known = {name: value for name, value in (("act", turn.act), ("thumb", turn.thumb)) if value is not None}
    return {"user": turn.user, "bot": turn.bot, "problematic": turn.problematic, **known, **turn.extra}


def dialogue_from(record: dict[str, Any], default_id: str) -> Dialogue:
    extra = dict(record)
    if extra.get(VERSION_FIELD, VERSION) != VERSION:
        raise BadRecord(f"日志格式的版本是 {extra[VERSION_FIELD]}，本程序只能读版本 {VERSION}，请升级 daogou")
    turns = extra.pop("turns", None)
    if not isinstance(turns, list):
        raise BadRecord("缺少 turns 列表（Rasa 的记录则应有 events 或 event）")
    name = as_text(extra.pop("id", None), "id") or default_id
    return Dialogue(name, [_numbered(turn, number) for number, turn in enumerate(turns, 1)], extra)


def _numbered(record: object, number: int) -> Exchange:
    try:
        return _exchange_from(record)
    except BadRecord as cause:
        raise BadRecord(f"第 {number} 轮：{cause}") from None


def _exchange_from(record: object) -> Exchange:
    if not isinstance(record, dict) or "user" not in record:
        raise BadRecord("应是带有 user 和 bot 的对象")
    extra = dict(record)
    user, bot = as_text(extra.pop("user"), "user"), as_text(extra.pop("bot", None), "bot")
    turn = Exchange(user, bot, as_label(extra.pop("problematic", None)), extra=extra)
    # Another bot's log may use these names for something else; that stays among its own fields.
    if isinstance(extra.get("act"), str):
        turn.act = extra.pop("act")
    if type(extra.get("thumb")) is int and extra["thumb"] in (1, -1):
        turn.thumb = extra.pop("thumb")
    return turn
