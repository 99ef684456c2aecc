"""The messages and the catalogue that the measurements run on, read at run time."""

import json
import random
import shutil
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from benchmarks.speed.bench import Bench
from benchmarks.speed.processes import DAOGOU, run

CASES = "cases"
CATALOGUE = "data/catalogues/zol_phones_20260623.csv"
SERVICE_CHATS = "data/dialogues/jddc_valid.jsonl"
_JOINED_TURNS = 5


@dataclass(frozen=True)
class Script:
    """One shopper's messages."""

    texts: Sequence[str]
    # The id of the product whose page the shopper is on.
    product: str | None = None


def import_catalogue(bench: Bench, file: Path, url: str) -> float:
    return run([*DAOGOU, "catalog", "import", file, "--db", url], bench.scratch).seconds


@cache
def _stocked_file(bench: Bench) -> Path:
    folder = bench.scratch / "stocked"
    folder.mkdir()
    import_catalogue(bench, bench.shared / CATALOGUE, f"sqlite:///{folder}/daogou.db")
    return folder


def stocked_database(bench: Bench, name: str) -> str:
    """The URL of a new SQLite database that holds the catalogue and no conversation."""
    folder = shutil.copytree(_stocked_file(bench), bench.scratch / name)
    return f"sqlite:///{folder}/daogou.db"


def exported(bench: Bench, what: str, url: str) -> list[dict[str, Any]]:
    """What `daogou catalog export` or `daogou logs export` prints."""
    path = bench.scratch / "export.jsonl"
    with path.open("wb") as file:
        run([*DAOGOU, what, "export", "--db", url], bench.scratch, file)
    return _json_lines(path)


@cache
def dialogues(bench: Bench) -> list[Script]:
    """The shopping conversations, each on its product page if it names one."""
    products = exported(bench, "catalog", stocked_database(bench, "pages"))

    def page(name: str | None) -> str | None:
        return next((p["id"] for p in products if name and _fold(name) in _fold(p["name"])), None)

    cases = _json_lines(bench.shared / CASES / "dialogues.jsonl")
    return [Script([turn["say"] for turn in case["turns"]], page(case.get("page"))) for case in cases]


def other_scripts(bench: Bench) -> list[Script]:
    """Real questions and small talk. They come singly, so they are shuffled and joined in fives."""
    files = (bench.shared / CASES / name for name in ("questions.jsonl", "smalltalk.jsonl"))
    texts = [turn["say"] for file in files for case in _json_lines(file) for turn in case["turns"]]
    random.Random(0).shuffle(texts)
    return [Script(texts[at : at + _JOINED_TURNS]) for at in range(0, len(texts), _JOINED_TURNS)]


def all_scripts(bench: Bench) -> list[Script]:
    scripts = dialogues(bench) + other_scripts(bench)
    random.Random(0).shuffle(scripts)
    return scripts


def warm_up_scripts(bench: Bench) -> list[Script]:
    """Shopping conversations that are never timed."""
    return _logged(bench.shared / CASES / "psr_shop.jsonl")


def many_scripts(bench: Bench) -> list[Script]:
    """For runs so long that they must repeat: with real service chats added, it takes thousands of turns."""
    scripts = all_scripts(bench) + _logged(bench.shared / SERVICE_CHATS)
    random.Random(0).shuffle(scripts)
    return scripts


def texts_of(scripts: Sequence[Script]) -> list[str]:
    return [text for script in scripts for text in script.texts]


def _logged(path: Path) -> list[Script]:
    return [Script([turn["user"] for turn in dialogue["turns"]]) for dialogue in _json_lines(path)]


def _json_lines(path: Path) -> list[dict[str, Any]]:
    with path.open(encoding="utf-8") as file:
        return [json.loads(line) for line in file if line.strip()]


def _fold(name: str) -> str:
    return "".join(unicodedata.normalize("NFKC", name).lower().split())
