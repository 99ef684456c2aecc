"""Catalogues and logs of any size, made from the real ones."""

import csv
import json
import random
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import cycle, islice
from pathlib import Path
from string import ascii_uppercase
from typing import TypeVar

from benchmarks.speed.workload import Script
from daogou.catalog.product import BRAND, PRICE, Product

T = TypeVar("T")

_VARIANT = re.compile("[(（].*")
# Never today's reply, so replay has every turn to report: the worst case for its memory.
_OLD_REPLY = "请稍等。"


class _Inventor:
    """Names like 华为 QK317: the same for the variants of one copy of a model, and else distinct."""

    def __init__(self) -> None:
        self._numbers: dict[tuple[str, int], int] = {}

    def model(self, brand: object, model: str, copy: int) -> str:
        number = self._numbers.setdefault((model, copy), len(self._numbers))
        digits, letters = divmod(number, 26 * 26)
        return f"{brand} {ascii_uppercase[letters // 26]}{ascii_uppercase[letters % 26]}{100 + digits}"


def _copies(items: Sequence[T], size: int) -> Iterator[tuple[int, T]]:
    return ((at // len(items), items[at % len(items)]) for at in range(size))


def scaled_products(products: Sequence[Product], size: int) -> list[Product]:
    """The real products, then copies with new model names and prices within a tenth."""
    inventor, chance = _Inventor(), random.Random(0)

    def copied(copy: int, product: Product) -> Product:
        attributes = dict(product.attributes)
        if isinstance(price := attributes.get(PRICE), int | float):
            attributes[PRICE] = round(price * chance.uniform(0.9, 1.1))
        model = inventor.model(attributes.get(BRAND, ""), product.model, copy)
        name = model + _variant(product.name)
        return replace(product, id=f"{product.id}-{copy}", name=name, model=model, attributes=attributes)

    return [copied(copy, product) if copy else product for copy, product in _copies(products, size)]


def write_catalogue(source: Path, size: int, path: Path) -> None:
    """The ZOL file's rows, raw cells and all, then copies under new ids and model names."""
    with source.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    inventor = _Inventor()
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        for copy, row in _copies(rows, size):
            if copy:
                model = inventor.model(row["品牌"], _VARIANT.sub("", row["型号"]), copy)
                name = model + _variant(row["型号"])
                row = row | {"id": f"{row['id']}-{copy}", "型号": name, "产品型号": model}
            writer.writerow(row)


def write_log(scripts: Sequence[Script], turns: int, path: Path) -> None:
    """As JSON Lines."""
    with path.open("w", encoding="utf-8") as file:
        for name, texts in _conversations(scripts, turns):
            logged = [{"user": text, "bot": _OLD_REPLY} for text in texts]
            print(json.dumps({"id": name, "turns": logged}, ensure_ascii=False), file=file)


def write_chat_export(scripts: Sequence[Script], turns: int, path: Path) -> None:
    """As CSV, with each conversation's rows as far apart as they can be: the worst case for gathering."""
    steps = [
        (step, name, text)
        for name, texts in _conversations(scripts, turns)
        for step, text in enumerate(texts)
    ]
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["会话ID", "角色", "内容"])
        for _, name, text in sorted(steps):
            writer.writerows([[name, "用户", text], [name, "客服", _OLD_REPLY]])


def _conversations(scripts: Sequence[Script], turns: int) -> Iterator[tuple[str, Sequence[str]]]:
    for number, script in enumerate(islice(cycle(scripts), turns)):
        if not (texts := script.texts[:turns]):
            break
        turns -= len(texts)
        yield f"c{number}", texts


def _variant(name: str) -> str:
    found = _VARIANT.search(name)
    return found[0] if found else ""
