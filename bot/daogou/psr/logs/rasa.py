"""Rasa's conversation trackers and event streams."""

from collections.abc import Iterable, Iterator
from typing import Any

from daogou.psr.log import Dialogue
from daogou.psr.logs.cells import as_text
from daogou.psr.logs.faults import BadRecord, Faults
from daogou.psr.logs.grouping import grouped
from daogou.psr.logs.json_records import Record
from daogou.psr.logs.transcript import Transcript

# Rasa records these as user events, though no shopper wrote them.
_MACHINE_MADE = ("/session_start", "/restart", "EXTERNAL: ")

# (speaker, text, message id)
Message = tuple[str, str, str]


def from_tracker(tracker: dict[str, Any], default_id: str) -> Dialogue:
    events = tracker["events"]
    if not isinstance(events, list) or not all(isinstance(event, dict) for event in events):
        raise BadRecord("events 应是事件对象的列表")
    name = as_text(tracker.get("sender_id"), "sender_id") or default_id
    return _dialogue(name, filter(None, map(_message, events)))


def from_events(records: Iterable[Record], faults: Faults) -> Iterator[Dialogue]:
    for sender, messages in grouped(_by_sender(records, faults)):
        yield _dialogue(sender, messages)


def _by_sender(records: Iterable[Record], faults: Faults) -> Iterator[tuple[str, Message]]:
    for line, event in records:
        with faults.at(line):
            if "event" not in event:
                raise BadRecord("这是 Rasa 事件流，每条记录都应有 event")
            if message := _message(event):
                # A tracker's bare list of events names no sender, and is one conversation.
                yield as_text(event.get("sender_id"), "sender_id") or "default", message


def _message(event: dict[str, Any]) -> Message | None:
    """Other events are passed over, `rewind` too: the turns that it undoes are the bot's failures."""
    if event.get("event") == "bot":
        return "bot", as_text(event.get("text"), "text") or _rich_content(event.get("data")), ""
    if event.get("event") != "user":
        return None
    text = as_text(event.get("text"), "text")
    speaker = "machine" if text.startswith(_MACHINE_MADE) else "user"
    return speaker, text, as_text(event.get("message_id"), "message_id")


def _rich_content(data: object) -> str:
    """A reply of cards alone must not read as silence."""
    if not isinstance(data, dict) or not any(data.values()):
        return ""
    custom = data.get("custom")
    text = custom.get("text") if isinstance(custom, dict) else None
    return text if isinstance(text, str) else "[图片]" if data.get("image") else "[卡片]"


def _dialogue(name: str, messages: Iterable[Message]) -> Dialogue:
    transcript, seen = Transcript(name), set()
    for speaker, text, message_id in messages:
        if speaker == "bot":
            transcript.bot(text)
        elif speaker == "machine":
            transcript.interrupt()
        elif not message_id or message_id not in seen:
            seen.add(message_id)
            transcript.user(text)
    return transcript.dialogue
