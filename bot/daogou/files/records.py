"""JSON and JSON Lines as a table: one object a row, one key a column."""

import json
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any

from daogou.errors import DaogouError
from daogou.files import grid
from daogou.files.grid import OnRows, Row, Table


def read_records(lines: Iterator[str], size: int, source: str, on_rows: OnRows | None) -> Table:
    numbered = ((number, line) for number, line in enumerate(lines, 1) if line.strip())
    first, second = next(numbered), next(numbered, None)
    records: Iterable[tuple[int, Any]]
    if second and first[1].strip().startswith("{") and first[1].strip().endswith("}"):
        form = "JSON Lines"
        records = (
            (number, _parse(line, source, number)) for number, line in chain([first, second], numbered)
        )
    else:
        form = "JSON"
        grid.check_size(f"{source}（更大的文件请用 JSON Lines 或 CSV）", size, grid.MAX_JSON_BYTES)
        opening = first[1] + ("\n" * (second[0] - first[0] - 1) + second[1] if second else "")
        records = enumerate(_listed(_parse(opening + "".join(lines), source, first[0]), source), 1)
    places: dict[str, int] = {}
    rows = grid.collect((_row(number, record, places, source) for number, record in records), source, on_rows)
    for row in rows:
        row.cells.extend([""] * (len(places) - len(row.cells)))
    return Table(list(places), rows, form)


def _parse(text: str, source: str, first_line: int) -> Any:
    try:
        # Whole numbers stay text, so that a long id keeps every digit.
        return json.loads(
            text.rstrip(), parse_int=str, parse_constant=lambda _: None, object_pairs_hook=_object
        )
    except json.JSONDecodeError as error:
        line = first_line + error.lineno - 1
        raise DaogouError(f"{source} 第 {line} 行第 {error.colno} 个字符处不是有效的 JSON") from error
    except RecursionError as error:
        raise DaogouError(f"{source} 的 JSON 嵌套太深") from error
    except KeyError as error:
        raise DaogouError(f"{source} 的同一条记录里“{error.args[0]}”出现了两次，值却不同") from error


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    record = dict(pairs)
    if len(record) < len(pairs):
        for key, value in pairs:
            if record[key] != value:
                raise KeyError(key)
    return record


def _listed(document: Any, source: str) -> list[Any]:
    """The records of a document: itself, or the one list that an export has wrapped in an object."""
    if isinstance(document, list):
        return document
    found = dict(_lists_of_objects(document))
    if len(found) > 1:
        raise DaogouError(f"{source} 里有几组记录（{'、'.join(found)}），请只保留要导入的一组")
    return next(iter(found.values()), [document])


def _lists_of_objects(document: dict[str, Any]) -> Iterator[tuple[str, list[Any]]]:
    for key, value in document.items():
        if isinstance(value, dict):
            yield from ((f"{key}.{inner}", found) for inner, found in _lists_of_objects(value))
        elif isinstance(value, list) and value and isinstance(value[0], dict):
            yield key, value


def _row(number: int, record: Any, places: dict[str, int], source: str) -> Row:
    if not isinstance(record, dict):
        raise DaogouError(f"{source} 的第 {number} 条记录不是 {{…}} 形式的对象")
    try:
        filled = {places.setdefault(key.strip(), len(places)): text for key, text in _flat(record)}
        "".join([*record, *filled.values()]).encode()
    except (RecursionError, UnicodeEncodeError) as error:
        raise DaogouError(f"{source} 的第 {number} 条记录嵌套太深，或含有不完整的字符") from error
    return Row(number, [filled.get(place, "") for place in range(len(places))])


def _flat(record: dict[str, Any]) -> Iterator[tuple[str, str]]:
    """An inner object's keys are columns too, under the outer key only where the name is taken."""
    taken = set(record)
    for key, value in record.items():
        if not isinstance(value, dict):
            yield key, grid.cell_text(value)
            continue
        for inner, text in _flat(value):
            yield f"{key}.{inner}" if inner in taken else inner, text
            taken.add(inner)
