"""A drafted pack as files that a person can read and edit."""

import textwrap
from collections.abc import Iterator
from pathlib import Path

import yaml
from pydantic import BaseModel

from daogou.catalog.drafting.drafter import Draft
from daogou.catalog.drafting.lore import lore
from daogou.catalog.drafting.rows import Drafted
from daogou.catalog.examples import Example
from daogou.catalog.importing.exporting import write_csv
from daogou.catalog.importing.headers import IGNORE, Headers
from daogou.catalog.pack import POLICIES
from daogou.errors import DaogouError

# The embedded catalogue is read at every start, so it stays small.
MOST_SAMPLE_ROWS = 3000
_SAMPLE = "catalogue.csv"
# The shop's own writing, which no catalogue could bring back.
_NEVER_REPLACED = ("policies.yml", "glossary.yml")


def check_vacant(folder: Path, source: Path, *, overwrite: bool) -> None:
    if folder.exists() and not folder.is_dir():
        raise DaogouError(f"{folder} 不是目录")
    if (folder / _SAMPLE).resolve() == source.resolve():
        raise DaogouError(f"起草会写出 {folder / _SAMPLE}，正是要读的这个文件：请换一个 --out 目录")
    present = [name for name in (*lore().comments, _SAMPLE) if (folder / name).exists()]
    if present and not overwrite:
        raise DaogouError(f"{folder} 里已经有 {'、'.join(present)}。请换一个目录，或加上 --force 覆盖")


def write_pack(draft: Draft) -> None:
    pack = draft.pack
    bodies = {
        "info.yml": "".join(_info(draft)),
        "dsem.yml": _dump({key: _data(concept) for key, concept in pack.dsem.items()}),
        "esem.yml": _dump(_data(pack.esem)),
        "glossary.yml": "",
        "policies.yml": "".join(f"{key}:\n" for key in POLICIES),
        "examples.yml": "".join(map(_example, draft.examples)),
        # Last, since it is what makes a folder a pack.
        "domain.yml": _dump(_data(pack.domain)),
    }
    try:
        pack.folder.mkdir(parents=True, exist_ok=True)
        with (pack.folder / _SAMPLE).open("wb") as file:
            write_csv(_sample(draft), file)
        for name, body in bodies.items():
            if not (name in _NEVER_REPLACED and (pack.folder / name).exists()):
                comment = textwrap.indent(lore().comments[name], "# ")
                (pack.folder / name).write_text(f"{comment}\n{body}", encoding="utf-8")
    except OSError as error:
        raise DaogouError(f"无法写入 {pack.folder}：{error.strerror}") from error


def _sample(draft: Draft) -> list[list[str]]:
    """The file's own cells, less the columns that are ignored, such as what the shop paid."""
    table = draft.table
    columns = [each for each in Headers(draft.pack.info).columns(table.header, {}) if each.target != IGNORE]
    rows = [row.cells for row in table.rows if len(row.cells) == len(table.header)]
    spread = rows[:: (len(rows) - 1) // MOST_SAMPLE_ROWS + 1]
    return [[each.header for each in columns], *([row[each.index] for each in columns] for row in spread)]


def _info(draft: Draft) -> Iterator[str]:
    head = _data(draft.pack.info.model_copy(update={"attributes": {}}))
    assert isinstance(head, dict)
    del head["attributes"]
    yield f"{_dump(head) if head else ''}\nattributes:\n"
    rows = {row.key: row for row in draft.rows}
    for key, attribute in draft.pack.info.attributes.items():
        remark = "".join(each if each.isprintable() else " " for each in _remark(rows[key]))
        yield textwrap.indent(f"# {remark}\n{_dump({key: _data(attribute)})}", "  ")


def _remark(row: Drafted) -> str:
    cells = "、".join(cell[:16] for cell, _ in row.column.cells.most_common(3)) if row.column else ""
    source = f"如 {cells}" if cells else "从别的列里读出"
    return f"{source}。请核对：{row.doubt}。" if row.doubt else source


def _example(example: Example) -> str:
    return _dump([_data(example)])


def _data(model: BaseModel) -> object:
    return _tidied(model.model_dump(mode="json", exclude_defaults=True))


def _tidied(data: object) -> object:
    if isinstance(data, dict):
        return {key: _tidied(value) for key, value in data.items()}
    if isinstance(data, list):
        return [_tidied(item) for item in data]
    return int(data) if isinstance(data, float) and data.is_integer() else data


def _dump(data: object) -> str:
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, default_flow_style=None, width=110)
