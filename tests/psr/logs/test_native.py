import io
import json
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from daogou.errors import DaogouError
from daogou.psr.log import Dialogue, Exchange
from daogou.psr.logs import json_records, read_log, write_log

RECORD = {
    "id": "c1",
    "shop": {"name": "东门店"},
    "turns": [
        {
            "user": "续航怎么样",
            "bot": "请问您的预算？",
            "problematic": True,
            "act": "ask",
            "thumb": -1,
            "ms": 12,
        },
        {"user": "我问的是续航", "bot": "", "problematic": None, "act": ["inform"], "thumb": True},
    ],
}
LINE = json.dumps(RECORD, ensure_ascii=False)


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8", **options):
        (tmp_path / "log").write_bytes(text.encode(encoding))
        return list(read_log(tmp_path / "log", **options))

    return read


def written(dialogues):
    out = io.StringIO()
    write_log(dialogues, out)
    return out.getvalue()


def test_unknown_fields_survive_a_round_trip(read):
    [dialogue] = read(LINE)
    assert dialogue.turns[0] == Exchange("续航怎么样", "请问您的预算？", True, "ask", -1, {"ms": 12})
    assert (dialogue.turns[1].act, dialogue.turns[1].thumb) == (None, None)
    assert json.loads(written([dialogue])) == RECORD


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "gb18030"])
def test_any_common_encoding_reads_alike(read, encoding):
    assert read(f"\r\n{LINE}\r\n\r\n{LINE}", encoding) == read(f"{LINE}\n{LINE}\n")


@pytest.mark.parametrize("indent", [None, 0, 2])
def test_an_array_or_indented_objects_read_like_lines(read, indent, monkeypatch):
    expected = read(f"{LINE}\n" * 40)
    monkeypatch.setattr(json_records, "_CHUNK", 37)
    assert read(json.dumps([RECORD] * 40, indent=indent)) == expected
    assert read(f"{json.dumps(RECORD, indent=indent)}\n" * 40) == expected


def test_a_log_needs_only_user_and_bot(read):
    assert read('{"turns": [{"user": 3000.0, "bot": null, "problematic": NaN}]}') == [
        Dialogue("1", [Exchange("3000", "")])
    ]


def test_half_an_emoji_is_replaced(read):
    [dialogue] = read(r'{"turns": [{"user": "好\ud83d", "bot": "\ud83d\ude00"}]}')
    assert dialogue.turns == [Exchange("好\ufffd", "😀")]


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        (LINE[:-9], "不是有效的 JSON"),
        ("oops", "不是有效的 JSON"),
        ('{"turns": ' + "[" * 100_000, "不是有效的 JSON"),
        ("7", "JSON 对象"),
        ('{"id": "c2"}', "缺少 turns"),
        ('{"turns": [{"user": "a"}, {"bot": "b"}]}', "第 2 轮"),
        ('{"turns": [{"user": ["a"]}]}', "user 应是文字"),
        ('{"turns": [{"user": "a", "problematic": "maybe"}]}', "看不懂标注“maybe”"),
        ('{"daogou_log": 2, "turns": []}', "版本是 2"),
    ],
    ids=range(9),
)
@pytest.mark.parametrize("line", [1, 3])
def test_a_bad_line_is_reported_by_number(read, bad, cause, line):
    text = f"{bad}\n{LINE}\n{LINE}" if line == 1 else f"{LINE}\n\n{bad}\n{LINE}"
    with pytest.raises(DaogouError, match=f"第 {line} 行.*{cause}"):
        read(text)
    skipped = []
    assert len(read(text, on_skip=skipped.append)) == 2
    assert [f"第 {line} 行" in fault for fault in skipped] == [True]


def test_a_broken_array_names_its_line(read):
    with pytest.raises(DaogouError, match="第 3 行"):
        read(f"[\n{LINE},\n{{oops}},\n{LINE}]")
    with pytest.raises(DaogouError, match="文件不完整"):
        read(f"[\n{LINE},\n")


def test_a_record_past_the_limit_is_refused(read, monkeypatch):
    monkeypatch.setattr(json_records, "MAX_RECORD_CHARACTERS", 50)
    with pytest.raises(DaogouError, match="上限"):
        read(LINE)


def test_dialogues_come_before_the_rest_is_parsed(tmp_path):
    (tmp_path / "log").write_text(f"{LINE}\noops\n", "utf-8")
    assert next(read_log(tmp_path / "log")).id == "c1"


def test_a_dash_is_standard_input(monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(LINE.encode("gbk"))))
    assert [dialogue.turns[0].user for dialogue in read_log(Path("-"))] == ["续航怎么样"]


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(DaogouError, match="找不到文件"):
        list(read_log(tmp_path / "absent"))


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.builds(Exchange, st.text(), st.text(), st.none() | st.booleans()), max_size=3))
def test_any_text_round_trips_on_one_line(tmp_path_factory, turns):
    path, text = tmp_path_factory.getbasetemp() / "round-trip.jsonl", written([Dialogue("c", turns)])
    path.write_text(text, "utf-8")
    assert len(text.splitlines()) == 1
    assert list(read_log(path)) == [Dialogue("c", turns)]
