"""Settings, in layers: the bundled config.yml, the shop's file, the environment, the command line."""

import os
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple, get_origin

from pydantic import AfterValidator, BaseModel, Field, IPvAnyNetwork, PositiveInt, ValidationError

from daogou.errors import DaogouError
from daogou.files.yaml_file import Schema, first_fault, read_yaml
from daogou.resources import resource

MIN_KEY_LENGTH = 16


def _origin(written: str) -> str:
    """An origin as browsers send it: lower case, with no path and no default port."""
    origin = written.strip().lower().rstrip("/")
    if origin != "*" and not re.fullmatch(r"[a-z][a-z0-9+.-]*://[^/\s*?#@]+", origin):
        raise ValueError("应写成 https://shop.example.com 这样，带协议、不带路径")
    return origin.removesuffix(":443" if origin.startswith("https:") else ":80")


def checked_key(key: str) -> str:
    if not re.fullmatch(rf"[!-~]{{{MIN_KEY_LENGTH},}}", key):
        raise ValueError(f"密钥至少要 {MIN_KEY_LENGTH} 个字符，只能用英文字母、数字和符号")
    return key


class Shop(Schema):
    name: str
    contact: str | None
    policies: Path | None


class Detection(Schema):
    enabled: bool
    model: Path | None


class Learning(Schema):
    frozen: bool


class Server(Schema):
    host: str = Field(min_length=1)
    port: int = Field(ge=0, le=65535)
    workers: int = Field(ge=1, le=256)
    key: Annotated[str, AfterValidator(checked_key)] | None = Field(repr=False)
    key_file: Path
    origins: list[Annotated[str, AfterValidator(_origin)]]
    trusted_proxies: list[IPvAnyNetwork]
    demo: bool
    log_level: Literal["debug", "info", "warning", "error"]


class Limits(Schema):
    frame_bytes: int = Field(ge=256)
    body_bytes: int = Field(ge=256)
    connections: PositiveInt
    idle_seconds: float = Field(gt=0, le=3600)
    rate_limit: bool
    messages_per_minute: PositiveInt
    turns_per_conversation: PositiveInt
    conversations_per_minute: PositiveInt
    connections_per_address: PositiveInt


class Settings(Schema):
    """The defaults are in config.yml alone."""

    database: str = Field(min_length=1, repr=False)
    domain: str = Field(min_length=1)
    retention_days: float = Field(ge=0, le=36500)
    shop: Shop
    detector: Detection
    learning: Learning
    server: Server
    limits: Limits


class _Entry(NamedTuple):
    key: str
    value: Any
    source: str


def load_settings(config: str | Path | None = None, overrides: Mapping[str, Any] | None = None) -> Settings:
    """`overrides` maps dotted keys to values from the command line, where None means not given."""
    entries = list(_from_file(resource("config.yml")))
    if path := config or os.environ.get("DAOGOU_CONFIG"):
        entries += _from_file(Path(path))
    entries += _from_environment()
    entries += (_Entry(key, value, "参数") for key, value in (overrides or {}).items() if value is not None)
    latest = {entry.key: entry for entry in entries}
    nested: dict[str, Any] = {section: {} for section in _SECTIONS}
    for key, value, _ in latest.values():
        section, _, name = key.rpartition(".")
        (nested[section] if section else nested)[name] = value
    try:
        return Settings.model_validate(nested)
    except ValidationError as error:
        place, fault = first_fault(error)
        key = next(key for key in _KEYS if f"{place}.".startswith(f"{key}."))
        source = latest[key].source if key in latest else resource("config.yml")
        raise DaogouError(f"{source}：{key}：{fault}") from error


def _keys(model: type[BaseModel], prefix: str = "") -> Iterator[tuple[str, Any]]:
    """Each dotted key, and its type without parameters."""
    for name, field in model.model_fields.items():
        kind = field.annotation
        if isinstance(kind, type) and issubclass(kind, BaseModel):
            yield from _keys(kind, f"{name}.")
        else:
            yield prefix + name, get_origin(kind) or kind


_KEYS = dict(_keys(Settings))
_SECTIONS = {key.partition(".")[0] for key in _KEYS if "." in key}


def _from_file(path: Path) -> Iterator[_Entry]:
    for name, value in read_yaml(path, dict[str, Any]).items():
        if name in _SECTIONS and not isinstance(value, dict | None):
            raise DaogouError(f"{path}：{name}：这一节下面应是缩进的“键: 值”")
        pairs = {f"{name}.{k}": v for k, v in (value or {}).items()} if name in _SECTIONS else {name: value}
        for key, setting in pairs.items():
            if key not in _KEYS:
                raise DaogouError(f"{path}：{key}：没有这项设置")
            # pydantic would read "retention_days: yes" as one day.
            if isinstance(setting, bool) and _KEYS[key] is not bool:
                raise DaogouError(f"{path}：{key}：这项设置不是开关，不能写 true、false、yes、no")
            yield _Entry(key, _listed(setting) if _KEYS[key] is list else setting, str(path))


def _from_environment() -> Iterator[_Entry]:
    for key, kind in _KEYS.items():
        variable = "DAOGOU_" + key.upper().replace(".", "_")
        if value := os.environ.get(variable, "").strip():
            yield _Entry(key, _listed(value) if kind is list else value, f"环境变量 {variable}")


def _listed(value: Any) -> Any:
    """A list may be left empty, or written as text with commas."""
    return re.findall(r"[^,，\s]+", value or "") if isinstance(value, str | None) else value
