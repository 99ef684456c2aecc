"""A pack's examples: what shoppers say, and what the guide must make of it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, Literal, Protocol

from pydantic import Field

from daogou.files.yaml_file import Schema, read_yaml

Condition = dict[Literal["min", "max", "is", "in", "not_in"], bool | int | float | list[str]]


class Step(Schema):
    """One message. Only what is written is checked."""

    say: str = Field(min_length=1)
    act: str | None = None
    # Every condition in force afterwards. A key with no condition only has to be there.
    sets: dict[str, Condition | None] | None = None
    priorities: list[str] = Field(default=[])
    topics: list[str] = Field(default=[])
    # Pieces of the reply's text.
    says: list[str] = Field(default=[])


class Example(Step):
    """A new conversation."""

    then: list[Step] = Field(default=[])


class Heard(Protocol):
    """The fields of a reply that an example can check."""

    @property
    def act(self) -> str: ...
    @property
    def text(self) -> str: ...
    @property
    def constraints(self) -> Mapping[str, Mapping[str, Any]]: ...
    @property
    def priorities(self) -> Sequence[str]: ...
    @property
    def topics(self) -> Sequence[str]: ...


def load_examples(folder: Path) -> list[Example]:
    path = folder / "examples.yml"
    # A file with nothing but comments reads as an empty mapping.
    if not path.is_file() or not read_yaml(path, list[Any] | dict[Any, Any]):  # type: ignore[arg-type]
        return []
    return read_yaml(path, list[Example])


def faults(step: Step, reply: Heard) -> Iterator[str]:
    if step.act and reply.act != step.act:
        yield f"act 应是 {step.act}，实际是 {reply.act}"
    elif not step.act and reply.act == "fallback":
        yield "导购没听懂"
    if step.sets is not None:
        yield from _condition_faults(step.sets, reply.constraints)
    for field, wanted, got in (
        ("priorities", step.priorities, reply.priorities),
        ("topics", step.topics, reply.topics),
    ):
        if missing := [key for key in wanted if key not in got]:
            yield f"{field} 里应有 {'、'.join(missing)}，实际是 {'、'.join(got) or '空的'}"
    yield from (f"回复里没有“{piece}”" for piece in step.says if piece not in reply.text)


def _condition_faults(
    wanted: Mapping[str, Condition | None], held: Mapping[str, Mapping[str, Any]]
) -> Iterator[str]:
    for key, condition in wanted.items():
        if key not in held:
            yield f"没有记下 {key} 的条件"
        elif condition and _unordered(condition.items()) != _unordered(held[key].items()):
            yield f"{key} 应是 {condition}，实际是 {held[key]}"
    yield from (f"多记了 {key} 的条件 {held[key]}" for key in held if key not in wanted)


def _unordered(condition: Iterable[tuple[str, Any]]) -> dict[str, Any]:
    return {operator: set(value) if isinstance(value, list) else value for operator, value in condition}
