"""A cell's text made ready for reading, and the ways in which reading it can end."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import opencc

from daogou.catalog.info import compiled
from daogou.catalog.product import Value

# Patterns may take quadratic time, and no specification is this long.
MAX_CELL_LENGTH = 2000

_INVISIBLE = re.compile("\x1b\\[[\\d;]*m|[\x00-\x08\x0e-\x1f\x7f\u200b\u200e\u200f\u2060\ufeff]")
_BLANK = compiled(
    r"[-—–_/\\?？.,，、\s]*|n/?a|null|none|nan|unknown|tb[ad]|暂无(数据|报价|信息)?|未知|不详|待定|未公布"
)
_YES = compiled(r"(是|有|支持|[√✓✔☑✅]\ufe0f?|y|yes|t|true|1(\.0)?|supported)")
_NO = compiled(r"(否|无|没有|不是|不支持|[×✗✘☒❌x]|n|no|f|false|0(\.0)?|not supported)")


@dataclass(frozen=True, slots=True)
class Found:
    value: Value
    # What was assumed or cut on the way, for the report.
    note: str = ""
    # Inferred from silence, so that any other evidence overrules it.
    weak: bool = False


@dataclass(frozen=True, slots=True)
class Misfit:
    cause: str
    # Nothing is wrong with the cell, so it is not worth a report if another column settles the value.
    undecided: bool = False


def page_cleaner(page_text: list[str]) -> Callable[[str], str]:
    """A function from a raw cell to its own words, or to nothing where it only says "unknown"."""
    patterns = [compiled(pattern) for pattern in page_text]

    def clean(cell: str) -> str:
        text = _INVISIBLE.sub("", cell).replace("\xa0", " ")
        for pattern in patterns if len(text) <= MAX_CELL_LENGTH else ():
            text = pattern.sub("", text)
        return "" if _BLANK.fullmatch(text) else text.strip()

    return clean


def plain(text: str) -> str:
    """Half-width, in simplified characters, with single spaces and line breaks."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text)
        if _may_be_traditional(text):
            text = _converter().convert(text)
    return "\n".join(" ".join(words) for line in text.splitlines() if (words := line.split()))


def simplified(text: str) -> str:
    """Character for character, where `plain` would also swap Taiwan's words for the mainland's."""
    return str(_converter("t2s").convert(text))


def yes_or_no(text: str) -> bool | None:
    """The answer of a cell that is nothing but a yes or a no."""
    return True if _YES.fullmatch(text) else False if _NO.fullmatch(text) else None


def _may_be_traditional(text: str) -> bool:
    """Simplified text is left alone: the converter would rewrite some of its words too."""
    unencodable = text.encode("gb2312", "ignore").decode("gb2312") != text
    return unencodable and simplified(text) != text


@cache
def _converter(scheme: str = "tw2sp") -> opencc.OpenCC:
    return opencc.OpenCC(scheme)
