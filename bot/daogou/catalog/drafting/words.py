"""What a single word or value is: its parts, its synonyms, and whether it is too common to claim."""

import re
from collections.abc import Iterable, Iterator

from daogou.catalog.drafting.lore import lore
from daogou.catalog.drafting.survey import unit_names
from daogou.text.normalise import fold
from daogou.text.segment import EVERYDAY, cut, frequency, is_word

_PIECES = re.compile(r"[^,;、/|()+·]+")
# A figure keeps the character after it, which is most likely its unit.
_RUNS = re.compile(r"[\d.]+[\u4e00-\u9fff]|[\u4e00-\u9fff]+|[a-z][a-z\d]+", re.IGNORECASE)


def sides(lines: list[str]) -> Iterator[tuple[list[str], list[str]]]:
    for line in lines:
        left, _, right = line.partition("=")
        yield left.split(), right.split()


def kin(value: str, values: Iterable[str]) -> list[str]:
    """The column's other values that a shopper who names this one means too, as 挂机 means 壁挂式."""
    lines = [parts or words for words, parts in sides(lore().words.synonyms) if value in words]
    others = [each for each in values if value not in each]
    return [each for each in others if any(as_written(each, part) for parts in lines for part in parts)]


def synonyms_of(label: str) -> list[str]:
    lines = [line.split() for line in lore().words.synonyms if "=" not in line]
    return [word for words in lines if fold(label) in words for word in words]


def as_written(text: str, part: str) -> re.Match[str] | None:
    return re.search(rf"(?<![a-z]){part}(?![a-z])" if part.isascii() else part, text, re.IGNORECASE)


def is_judgement(word: str) -> bool:
    return any(word in (aspect.label, *aspect.words) for aspect in lore().aspects.values())


def is_grammar(word: str) -> bool:
    """Whether it is only the grammar's words side by side, as 最大 is."""
    return any({word[:at], word[at:]} <= lore().reserved for at in range(1, len(word)))


def is_stray(text: str) -> bool:
    """Two letters, or a unit, are too little to go by."""
    return bool(unit_names(text)) or (text.isascii() and text.isalpha() and len(text) < 3)


def parts_of(value: str) -> Iterator[str]:
    """A value's pieces, those without their endings, and the words in them."""
    for piece in _PIECES.findall(value.replace(" - ", ",")):
        for part in dict.fromkeys([piece.strip(), *piece.split(), *_RUNS.findall(piece)]):
            yield part
            yield from (part.removesuffix(ending) for ending in lore().words.endings if part.endswith(ending))
            if not part.isascii():
                words = (word for word, tag in cut(part) if tag[0] in "nvbaz" and is_word(word))
                yield from (word for word in words if frequency(word) < EVERYDAY * 3)
