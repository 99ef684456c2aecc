"""Typer's complaints about a command line, in Chinese. It has no translations of its own."""

import re

import typer

# Applied in order, each to what the ones before left. Wording that none knows stays as Typer wrote it.
_WORDING = {
    r"^No such option: (\S+)": r"没有 \1 这个选项",
    r"^No such command '(.*?)'\.": r"没有 \1 这个命令",
    r" \(Possible options: (.+)\)$| Did you mean (.+)\?$": r"，是不是 \1\2？",
    r"^Missing command\.": "缺少命令",
    r"^Missing (?:argument|option) '(.+?)'\.": r"缺少 \1",
    r"^Option '(.+)' requires .*": r"\1 后面缺少取值",
    r"^Option '(.+)' does not take a value\.": r"\1 不带取值",
    r"^Got unexpected extra argument\S* \((.*)\)": r"多了参数 \1（含空格的内容要加引号）",
    r"^Invalid value for '(.+?)': ": r"\1：",
    r"Input should be a valid integer.*": "应是整数",
    r"Input should be greater than or equal to ": "不能小于 ",
    r"Input should be less than or equal to ": "不能大于 ",
    r"Value error, .* is not one of (.+)\.$": r"只能是 \1",
}


def complaint(error: typer.TyperException) -> str:
    message = error.format_message()
    for english, chinese in _WORDING.items():
        message = re.sub(english, chinese, message)
    context = getattr(error, "ctx", None)
    return f"错误：{message}\n用法见 {context.command_path if context else 'daogou'} -h"
