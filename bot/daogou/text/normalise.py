"""One spelling for text that can be typed in many: width, case, script and spacing."""

import codecs
import html
import re
import unicodedata
from functools import cache, lru_cache

from opencc import OpenCC

# Only entities with their semicolon: html.unescape alone would read "a&notb" as "a¬b".
_ENTITY = re.compile(r"&(?:#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6}|[a-zA-Z][a-zA-Z0-9]{1,30});")
# Controls that are not white space, zero-width and direction marks, fillers, variation selectors,
# tag characters and lone surrogates.
_INVISIBLE = re.compile(
    r"[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\xad\u034f\u061c\u115f\u1160\u180b-\u180f\u200b-\u200f"
    r"\u202a-\u202e\u2060-\u206f\u3164\ud800-\udfff\ufe00-\ufe0f\ufeff\uffa0\ufff9-\ufffb"
    r"\U000e0000-\U000e01ef]"
)
_CLAUSE = re.compile(r"\w+")
_COMMON_WIDE_MARKS = tuple(zip("，：；（）？！～｜", ",:;()?!~|", strict=True))
# The characters of GB2312, the simplified set, that OpenCC may change: alone, or in words such as 藉口.
_ALSO_TRADITIONAL = re.compile("[乾吒夥後徵拚捱摺於榘菸薹袷醣麴麽沈藉哩覆坏]")
_to_gb2312 = codecs.getencoder("gb2312")
# Opened on first use, since most text needs neither.
_converter = cache(OpenCC)


# Within one turn, the reader, the detector and small talk each ask for the same message.
@lru_cache(maxsize=64)
def normalise(text: str) -> str:
    """Half-width, lower-case, simplified text with single spaces and nothing invisible."""
    if "&" in text:
        text = _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)
    text = narrow(_INVISIBLE.sub("", text)).lower()
    if _is_traditional(text):
        text = _CLAUSE.sub(_simplify, text)
    return " ".join(text.replace("妳", "你").split())


def narrow(text: str) -> str:
    """Unicode's NFKC form. That is slow on Chinese unless there is nothing to change, so these go first."""
    for wide, plain in _COMMON_WIDE_MARKS:
        text = text.replace(wide, plain)
    return unicodedata.normalize("NFKC", text)


def fold(text: str) -> str:
    """The form in which names and values are compared."""
    return "".join(unicodedata.normalize("NFKC", text).lower().split())


def _is_traditional(text: str) -> bool:
    return not _is_surely_simplified(text) and bool(_converter("t2s").convert(text) != text)


def _is_surely_simplified(text: str) -> bool:
    """Quicker than asking OpenCC."""
    try:
        _to_gb2312(text)
    except UnicodeEncodeError:
        return False
    return not _ALSO_TRADITIONAL.search(text)


def _simplify(clause: re.Match[str]) -> str:
    # Taiwan's wording would harm simplified text (程序 → 进程, 显著 → 显着), so a clause must earn it.
    text = clause[0]
    return str(_converter("tw2sp").convert(text)) if _is_traditional(text) else text
