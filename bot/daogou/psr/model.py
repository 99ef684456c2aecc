"""A trained detector as plain data: one linear scorer for each view."""

import math
from itertools import repeat
from pathlib import Path
from typing import Literal

import orjson
from pydantic import ConfigDict, ValidationError, model_validator

from daogou.errors import DaogouError
from daogou.files.yaml_file import Schema
from daogou.psr.features import Values
from daogou.psr.scene import VIEWS, View

FORMAT = "daogou-psr"
VERSION = 1


class Scorer(Schema):
    model_config = ConfigDict(allow_inf_nan=False)

    # The threshold is folded into the bias, so a reply is flagged from a score of 0.5.
    bias: float
    weights: dict[str, float]
    grams: dict[str, dict[str, float]]

    def score(self, named: Values, grams: dict[str, frozenset[str]]) -> float:
        weights = self.weights
        total = self.bias + sum([weights.get(name, 0.0) * value for name, value in named.items() if value])
        for source, found in grams.items():
            if found and source in self.grams:
                total += sum(map(self.grams[source].get, found, repeat(0.0))) / math.sqrt(len(found))
        return 0.5 + 0.5 * math.tanh(total / 2)


class Model(Schema):
    format: Literal["daogou-psr"] = "daogou-psr"
    version: int = VERSION
    scorers: dict[View, Scorer]

    @model_validator(mode="after")
    def _has_every_view(self) -> "Model":
        if len(self.scorers) < len(VIEWS):
            raise ValueError("a view is missing")
        return self

    def save(self, path: Path) -> None:
        """A failed write leaves any model already at `path` whole."""
        draft = path.with_name(path.name + ".part")
        try:
            draft.write_bytes(orjson.dumps(self.model_dump(), option=orjson.OPT_SORT_KEYS) + b"\n")
            draft.replace(path)
        except OSError as error:
            draft.unlink(missing_ok=True)
            raise DaogouError(f"无法写入模型 {path}：{error.strerror}") from error


def read_model(path: Path) -> Model:
    try:
        data = orjson.loads(path.read_bytes().removeprefix(b"\xef\xbb\xbf"))
    except OSError as error:
        raise DaogouError(f"无法读取模型 {path}：{error.strerror}") from error
    except orjson.JSONDecodeError:
        data = None
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise DaogouError(f"{path} 不是 daogou psr train 生成的模型文件")
    if data.get("version") != VERSION:
        raise DaogouError(
            f"{path} 是第 {data.get('version')} 版模型，本程序只能读第 {VERSION} 版，请重新训练"
        )
    try:
        return Model.model_validate(data)
    except ValidationError as error:
        where = ".".join(map(str, error.errors()[0]["loc"])) or "scorers"
        raise DaogouError(f"模型 {path} 已损坏（{where}），请重新训练") from error
