"""What a network client is told when something fails. The server's own troubles go to the log alone."""

from logging import ERROR, WARNING

from starlette.exceptions import HTTPException
from starlette.responses import JSONResponse

from daogou.channels import metrics
from daogou.channels.json_log import log
from daogou.channels.wire import error_fields
from daogou.errors import DaogouError
from daogou.store.refusal import Code, Refusal

_STATUS: dict[Code, int] = {
    "unauthorized": 401,
    "not_found": 404,
    "bad_token": 404,
    "too_large": 413,
    "bad_request": 422,
    "message_too_long": 422,
    "rate_limited": 429,
    "internal": 500,
    "unavailable": 503,
}
_FRAMEWORK_WORDS = {
    400: "无法读取请求体，应是 UTF-8 编码的 JSON。",
    404: "没有这个地址。",
    405: "这个地址不支持这种请求方法。",
}


def told(error: Exception) -> Refusal:
    """The failure as a client may hear it, counted and, if it is ours, logged."""
    if not isinstance(error, Refusal):
        log(ERROR, "internal_error", error)
        refusal = Refusal("internal", "抱歉，这次没有处理成功，请再试一次。")
    elif error.code == "unavailable":
        log(WARNING, "database_unavailable", cause=str(error))
        refusal = Refusal("unavailable", "服务暂时不可用（数据库连接不上），之前的对话都还在，请稍后重试。")
    else:
        refusal = error
    metrics.ERRORS.labels(refusal.code).inc()
    return refusal


def error_response(error: Exception) -> JSONResponse:
    status, headers = None, {}
    if isinstance(error, HTTPException):
        status, headers = error.status_code, dict(error.headers or {})
        codes = [code for code, its in _STATUS.items() if its == status]
        error = Refusal(codes[0] if codes else "bad_request", _FRAMEWORK_WORDS.get(status, error.detail))
    elif isinstance(error, DaogouError) and not isinstance(error, Refusal):
        status, error = 400, Refusal("bad_request", str(error))
    refusal = told(error)
    if refusal.retry_after:
        headers["Retry-After"] = str(refusal.retry_after)
    if refusal.code == "unauthorized":
        headers["WWW-Authenticate"] = "Bearer"
    return JSONResponse(error_fields(refusal), status or _STATUS.get(refusal.code, 400), headers)
