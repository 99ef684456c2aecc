"""The guide's sentences, from grammars/replies.yml."""

from functools import cache

from daogou.errors import DaogouError
from daogou.files.yaml_file import read_yaml
from daogou.resources import resource


@cache
def _templates() -> dict[str, str]:
    return read_yaml(resource("grammars", "replies.yml"), dict[str, str])


def say(template: str, /, **parts: object) -> str:
    try:
        return _templates()[template].format_map(parts)
    except (LookupError, ValueError, AttributeError) as error:
        raise DaogouError(
            f"grammars/replies.yml：{template}：缺少这一条，或花括号里的名字不对（{error}）"
        ) from error


def options(template: str) -> list[str]:
    """Replies to tap, which the file separates with a bar."""
    return say(template).split("|")
