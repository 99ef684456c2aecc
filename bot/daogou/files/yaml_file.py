"""YAML files checked against a type, with errors that name the file and the key."""

from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ConfigDict, TypeAdapter, ValidationError

from daogou.errors import DaogouError

T = TypeVar("T")


class Schema(BaseModel):
    """A misspelt key is an error, and a bare 5 or 2.5 may stand for text."""

    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)


def read_yaml(path: Path, shape: type[T]) -> T:
    try:
        data: Any = yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        return TypeAdapter(shape).validate_python({} if data is None else data)
    except (OSError, yaml.YAMLError) as error:
        raise DaogouError(f"无法读取 {path}：{error}") from error
    except ValidationError as error:
        first = error.errors()[0]
        raise DaogouError(f"{path}：{'.'.join(map(str, first['loc']))}：{first['msg']}") from error
