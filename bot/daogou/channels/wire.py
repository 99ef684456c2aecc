"""What the JSON channels share: a message coming in, and a turn or an error going out."""

from collections.abc import Iterable, Mapping
from typing import Any

import orjson
from pydantic import BaseModel, ConfigDict, Field

from daogou.store.conversations import StoredTurn
from daogou.store.refusal import Refusal

MAX_TURN = 2**31 - 1

_PROBLEMS = {
    "missing": "缺少这一项",
    "extra_forbidden": "没有这一项",
    "json_invalid": "不是有效的 JSON（应为 UTF-8 编码）",
    "string_type": "应是文本",
    "string_unicode": "含有无效的字符",
    "model_type": "应是 JSON 对象",
    "model_attributes_type": "应是 JSON 对象（Content-Type: application/json）",
    "dict_type": "应是 JSON 对象",
    "list_type": "应是 JSON 数组",
    "int_type": "应是整数",
    "int_parsing": "应是整数",
    "int_from_float": "应是整数",
    "greater_than_equal": "不能小于 {ge}",
    "less_than_equal": "不能大于 {le}",
    "string_too_short": "不能为空",
    "string_too_long": "不能超过 {max_length} 个字符",
    "too_long": "不能超过 {max_length} 项",
    "literal_error": "应是 {expected}",
    "union_tag_not_found": "缺少 type",
    "union_tag_invalid": "type 应是 {expected_tags} 之一",
    "value_error": "{error}",
}


class Incoming(BaseModel):
    # Shops' ids are often numbers.
    model_config = ConfigDict(coerce_numbers_to_str=True)


class Said(Incoming):
    text: str = Field(description="What the shopper wrote.")
    product: str | None = Field(default=None, description="The product whose page the shopper is on.")
    id: str | None = Field(default=None, description="Sent again, it gets the same reply and makes no turn.")


class Addressed(Said):
    conversation: str = Field(description="Any id of the caller's. A new one starts a conversation.")


def explain(errors: Iterable[Mapping[str, Any]]) -> str:
    """The first of pydantic's errors, with its place and without the input."""
    error = next(iter(errors))
    known = _PROBLEMS.get(error["type"])
    problem = known.format_map(error.get("ctx", {})) if known else error["msg"]
    place = ".".join(map(str, error["loc"]))
    return f"{place}：{problem}" if place else str(problem)


def with_reply(fields: Mapping[str, Any], reply_json: str) -> str:
    """One JSON object of the fields and the reply's own. The reply is spliced in as it was stored."""
    return f"{orjson.dumps(fields).decode()[:-1]},{reply_json[1:]}"


def turn_list(turns: Iterable[StoredTurn]) -> list[orjson.Fragment]:
    def fields(turn: StoredTurn) -> dict[str, Any]:
        return {"id": turn.message_id, "user": turn.user, "thumb": turn.thumb, "time": turn.created_at}

    return [orjson.Fragment(with_reply(fields(turn), turn.reply_json)) for turn in turns]


def error_fields(refusal: Refusal) -> dict[str, Any]:
    wait = {"retry_after": refusal.retry_after} if refusal.retry_after else {}
    return {"code": refusal.code, "message": str(refusal), **wait}
