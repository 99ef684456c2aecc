"""The guide's sentences, from grammars/replies.yml."""

from functools import cache

from daogou.files.yaml_file import read_yaml
from daogou.resources import resource


@cache
def _templates() -> dict[str, str]:
    return read_yaml(resource("grammars", "replies.yml"), dict[str, str])


def say(template: str, /, **parts: object) -> str:
    return _templates()[template].format_map(parts)


def options(template: str) -> list[str]:
    """Replies to tap, which the file separates with a bar."""
    return _templates()[template].split("|")
