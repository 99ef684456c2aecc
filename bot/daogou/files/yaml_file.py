"""YAML files checked against a type, with errors that name the file and the key."""

from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ConfigDict, TypeAdapter, ValidationError

from daogou.errors import DaogouError
from daogou.files.decoding import read_text
from daogou.files.grid import check_size

T = TypeVar("T")

MAX_YAML_BYTES = 16 << 20

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
# By pydantic's error type, or by its first word.
_FAULTS = {
    "missing": "缺少这一项",
    "extra_forbidden": "没有这一项，请检查拼写和缩进",
    "literal_error": "只能是 {expected}",
    "value_error": "{error}",
    "greater_than": "应大于 {gt}",
    "greater_than_equal": "不能小于 {ge}",
    "less_than": "应小于 {lt}",
    "less_than_equal": "不能大于 {le}",
    "too_short": "至少要有 {min_length} 项",
    "too_long": "至多只能有 {max_length} 项",
    "string_too_short": "至少要有 {min_length} 个字",
    "string_too_long": "至多只能有 {max_length} 个字",
    "string_pattern_mismatch": "应符合 {pattern}",
    "string": "应是文字（yes、no、日期和含有冒号的内容要加引号）",
    "int": "应是整数",
    "float": "应是数字",
    "finite": "应是数字",
    "bool": "应是 true 或 false",
    "list": "应是列表，如 [甲, 乙]",
    "tuple": "应是列表，如 [甲, 乙]",
    "dict": "应是“键: 值”，用半角冒号，后面空一格",
    "model": "应是“键: 值”，用半角冒号，后面空一格",
    "path": "应是文件路径",
    "ip": "应是 IP 地址或网段",
}


class Schema(BaseModel):
    """A misspelt key is an error, and a bare 5 or 2.5 may stand for text."""

    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)


def read_yaml(path: Path, shape: type[T]) -> T:
    if path.is_file():
        check_size(f"{path} ", path.stat().st_size, MAX_YAML_BYTES)
    data = _parse(read_text(path), path)
    try:
        return TypeAdapter(shape).validate_python({} if data is None else data)
    except ValidationError as error:
        place, fault = first_fault(error)
        raise DaogouError("：".join(filter(None, (str(path), place, fault)))) from error


def first_fault(error: ValidationError) -> tuple[str, str]:
    """The dotted key that is wrong, and what is wrong with it."""
    # A misspelt key also leaves one missing, and the misspelling is the one to point at.
    first = min(error.errors(), key=lambda each: each["type"] != "extra_forbidden")
    wording = _FAULTS.get(first["type"]) or _FAULTS.get(first["type"].partition("_")[0], "写法不对")
    fault = wording.format(**first.get("ctx", {}))
    if first["type"] == "literal_error":
        fault = fault.replace("' or '", "' 或 '")
    return ".".join(str(part) for part in first["loc"] if part != "[key]"), fault


def _parse(text: str, path: Path) -> Any:
    loader = _LOADER(text)
    try:
        root = loader.get_single_node()
        if root is None:
            return None
        _refuse_repeated_keys(root, path, set())
        return loader.construct_document(root)
    except yaml.MarkedYAMLError as error:
        marks = [mark for mark in (error.context_mark, error.problem_mark) if mark]
        lines = "到第 ".join(dict.fromkeys(f"{mark.line + 1} 行" for mark in marks))
        raise DaogouError(
            f"{path} 第 {lines}不是有效的 YAML：请用空格缩进、用半角冒号，并检查引号和括号（{error.problem}）"
        ) from error
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        raise DaogouError(f"{path} 不是有效的 YAML（{error}）") from error
    finally:
        loader.dispose()


def _refuse_repeated_keys(node: yaml.Node, path: Path, visited: set[int]) -> None:
    """YAML readers keep the last of two equal keys, and the first would be lost in silence."""
    if isinstance(node, yaml.ScalarNode) or id(node) in visited:
        return
    visited.add(id(node))
    children = node.value
    if isinstance(node, yaml.MappingNode):
        children = [value for _, value in node.value]
        lines: dict[str, int] = {}
        for key, _ in node.value:
            name, line = str(key.value), key.start_mark.line + 1
            if name in lines:
                raise DaogouError(f"{path}：{name}：写了两次（第 {lines[name]} 行和第 {line} 行）")
            lines[name] = line
    for child in children:
        _refuse_repeated_keys(child, path, visited)
