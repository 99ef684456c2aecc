"""A request turned down, with a code that clients can act on."""

from typing import Literal, TypeAlias

from daogou.errors import DaogouError

Code: TypeAlias = Literal[
    "bad_frame",
    "bad_request",
    "bad_token",
    "conversation_full",
    "hello_required",
    "hello_timeout",
    "internal",
    "message_too_long",
    "not_found",
    "origin_not_allowed",
    "rate_limited",
    "too_large",
    "too_many_connections",
    "unauthorized",
    "unavailable",
]


class Refusal(DaogouError):
    def __init__(self, code: Code, message: str, retry_after: int | None = None) -> None:
        super().__init__(message)
        self.code = code
        self.retry_after = retry_after


def no_conversation() -> Refusal:
    return Refusal("bad_token", "这段对话已过期或不存在，请开始新的对话。")
