"""What the columns and the speakers of a chat export are called."""

import re
from collections.abc import Sequence
from typing import Literal

from daogou.psr.logs.cells import folded
from daogou.psr.logs.faults import BadRecord

Speaker = Literal["user", "bot", "system"]

_USER = (
    "用户|用戶|客户|客戶|顾客|顧客|买家|買家|访客|訪客|user|usr|customer|buyer|visitor|shopper|client|guest"
)
_BOT = "机器人|機器人|客服|导购|導購|助手|卖家|賣家|商家|坐席|座席|chatbot|bot|robot|assistant|agent|seller"
_SYSTEM = "系统|系統|system|sys"
_TALK = "会话|會話|对话|對話|聊天|conversation|conv|session|dialogue|dialog|chat|thread"
_ID = "id|编号|編號|号|號|标识|no"
_MESSAGE = "消息|訊息|信息|message|msg"
_CONTENT = "内容|內容|文本|正文|content|text|body"
_SAID = f"{_MESSAGE}|{_CONTENT}|说|說|发言|發言|输入|輸入|问题|問題|提问|提問|回复|回覆|回答|答案|"
_SAID += "input|query|question|utterance|reply|response|answer|output"

# For each field, its headers from the surest to the loosest.
_HEADERS = {
    "conversation": [f"({_TALK})({_ID})", f"(sender|{_USER})({_ID})", "会话|會話|conversation|session", "id"],
    "speaker": [
        "角色|role|身份|(发送|發送|发言|發言|说话|說話)[者人方]?(角色|类型|類型|身份)|(sender|speaker|author)(role|type)",
        "(发送|發送|发言|發言|说话|說話)[者人方]|speaker|sender|from|author|who",
        f"({_MESSAGE})?(来源|來源|方向)|direction",
    ],
    "text": [
        f"({_MESSAGE}|{_TALK}|发言|發言)?({_CONTENT})",
        f"{_MESSAGE}|utterance|发言|發言|聊天记录|聊天記錄",
    ],
    "user": [f"({_USER})({_SAID})+", "问题|問題|提问|提問|问|問|question|query|input|q", _USER],
    "bot": [
        f"({_BOT}|{_SYSTEM})({_SAID})+",
        "(回复|回覆|回答)(内容|內容)?|答案|答|answer|reply|response|output|a",
        f"{_BOT}|{_SYSTEM}",
    ],
    "label": ["(is)?problematic|(是否)?有(问题|問題)|(是否)?不(满意|滿意)", "(人工)?(标注|標註)"],
    "order": [
        "轮次|輪次|turn(id|no|index|number)?",
        f"({_MESSAGE}|发送|發送|创建|創建|日期)?(时间|時間)|(send|sent|create|date)?time(stamp)?|(created|sent)at",
    ],
}
_SPEAKERS: dict[Speaker, re.Pattern[str]] = {
    "user": re.compile(f"(?<![a-z])({_USER})(?![a-z])|^(q|u|问|問|human|in|inbound|incoming)$"),
    "bot": re.compile(f"(?<![a-z])({_BOT})(?![a-z])|^(a|答|ai|人工|out|outbound|outgoing)$"),
    "system": re.compile(f"^({_SYSTEM})({_MESSAGE}|通知|提示)?$"),
}


def find_columns(row: Sequence[object]) -> dict[str, int] | None:
    """Each field's column, if the row is the header of one message a row or of one turn a row."""
    names = [re.sub(r"[\W_]", "", folded(cell)) for cell in row]
    found = {field: at for field in _HEADERS if (at := _column(field, names)) is not None}
    for needed, unused in ((("speaker", "text"), ("user", "bot")), (("user", "bot"), ("speaker", "text"))):
        if all(field in found for field in needed):
            return {field: at for field, at in found.items() if field not in unused}
    return None


def _column(field: str, names: list[str]) -> int | None:
    matching = (
        at for header in _HEADERS[field] for at, name in enumerate(names) if re.fullmatch(header, name)
    )
    return next(matching, None)


def speaker_of(cell: str) -> Speaker:
    """The side that a role or a name such as 客服小美 or 访客1024 stands for."""
    name = folded(cell)
    sides = [side for side, pattern in _SPEAKERS.items() if pattern.search(name)]
    if len(sides) != 1:
        raise BadRecord(f"分不清“{cell[:40]}”是顾客还是客服：说话人一列请写“用户”或“客服”（user 或 bot）")
    return sides[0]
