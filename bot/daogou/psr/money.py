"""The most that a message says its writer will pay."""

import re

from daogou.psr.lexicon import lexicon
from daogou.text.numerals import read_numeral

# Where a sum of three figures or more may begin; digits glued to letters belong to a model's name.
_SUM = re.compile(
    r"(?<![a-z\d.])(?:\d{3}|[\d.]+[千万kw]|[\d.]+[-~到至]\d)|[一二两三四五六七八九]{1,2}[百千万]"
)
_PLAUSIBLE = (100, 200_000)


def budget(text: str, model_numbers: frozenset[str]) -> float | None:
    found = _SUM.search(text)
    patterns = lexicon().patterns["budget"]
    if not found or found[0] in model_numbers or patterns["not_a_ceiling"].search(text):
        return None
    numeral = read_numeral(text, found.start())
    if not numeral or patterns["unit"].match(text[numeral.end :]):
        return None
    # A bare 256 or 512 is a size, not a sum.
    if int(numeral.high).bit_count() == 1:
        return None
    return numeral.high if _PLAUSIBLE[0] <= numeral.high <= _PLAUSIBLE[1] else None
