import json

import pytest

from daogou.errors import DaogouError
from daogou.psr.logs import read_log

EVENTS = [
    {"event": "user", "text": "/session_start"},
    {"event": "session_started"},
    {"event": "user", "text": "来个能打的", "message_id": "m1", "timestamp": 9},
    {"event": "bot", "text": "没听懂", "timestamp": 8},
    {"event": "rewind"},
    {"event": "user", "text": "来个能打的", "message_id": "m1"},
    {"event": "an_event_of_tomorrow", "text": "?"},
    {"event": "user", "text": "打游戏用", "message_id": "m2", "timestamp": 1},
    {"event": "bot", "text": "看看这些", "data": {"buttons": None}},
    {"event": "bot", "text": None, "data": {"custom": {"cards": [1]}}},
    {"event": "user", "text": "EXTERNAL: remind"},
    {"event": "bot", "text": "还在吗"},
    {"event": "user", "text": None},
    {"event": "bot", "text": "看不了图片"},
]
TURNS = [("来个能打的", "没听懂"), ("打游戏用", "看看这些\n[卡片]"), ("", "看不了图片")]
TRACKERS = [{"sender_id": sender, "slots": {}, "events": EVENTS} for sender in "ba"]
STREAM = [{"sender_id": sender, **event} for event in EVENTS for sender in "ba"]


def lines(records):
    return "\n".join(map(json.dumps, records))


@pytest.mark.parametrize(
    ("text", "senders"),
    [
        (json.dumps(TRACKERS[0], indent=2), ["b"]),
        (json.dumps(TRACKERS), ["b", "a"]),
        (lines(TRACKERS), ["b", "a"]),
        (lines(STREAM), ["b", "a"]),
        (json.dumps(EVENTS, indent=1), ["default"]),
    ],
    ids=["tracker", "array", "trackers", "stream", "bare events"],
)
def test_rewound_turns_stay_and_repeats_go(tmp_path, text, senders):
    (tmp_path / "log").write_text(text)
    found = [(each.id, [(turn.user, turn.bot) for turn in each.turns]) for each in read_log(tmp_path / "log")]
    assert found == [(sender, TURNS) for sender in senders]


@pytest.mark.parametrize("records", [[STREAM[0], {"text": "?"}], [TRACKERS[0], {"events": [1]}]])
def test_a_bad_record_is_reported_by_its_line(tmp_path, records):
    (tmp_path / "log").write_text(lines(records))
    with pytest.raises(DaogouError, match="第 2 行"):
        list(read_log(tmp_path / "log"))
