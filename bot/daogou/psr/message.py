"""A shallow reading of a shopper's message: words, entities, topics and what it does."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from daogou.psr.grams import grams
from daogou.psr.lexicon import Word, lexicon
from daogou.psr.money import budget
from daogou.text.normalise import normalise

# Reading stops here, so that a pasted page costs no more than a long sentence.
_LONGEST = 120
_UNLISTED = re.compile(
    r"第[一二三四五六七八九1-9][个款台]?|[a-z\d]+|[\u4e00-\u9fff]+?(?=第|[^\u4e00-\u9fff]|$)"
)
_QUANTITY = re.compile(r"\d+(?:[gtkw]b?|hz|mah|mm|cm|kg|ml|l|k\d)?")
_ORDINALS = {
    f"第{name}": number
    for number, names in enumerate(zip("一二三四五六七八九", "123456789", strict=True), 1)
    for name in names
}
_DIGIT = re.compile(r"\d")
_ENTITIES = frozenset({"brand", "model"})
_CONTENT = _ENTITIES | {"topic", "noun", "number", "positive", "negative"}
_SUBJECTS = _ENTITIES | {"you", "me", "pointer"}
_PREDICATES = frozenset({"negative", "positive", "question", "verb"})


@dataclass(slots=True, eq=False)
class Message:
    text: str
    # The paper's words less stop words.
    content: tuple[Word, ...]
    # Neighbouring pairs of word classes, which stand in for dependency relations.
    structure: frozenset[tuple[str, str]]
    tags: frozenset[str]
    entities: frozenset[str]
    models: frozenset[str]
    # Which of a list it points to, counted from 1; -1 for the last, 0 if none.
    ordinal: int
    wanted: frozenset[str]
    excluded: frozenset[str]
    topics: frozenset[str]
    # What the message is about: its last topic, or else its last noun.
    target: str
    # The class of its subject and of what is said of it, such as "you>negative".
    clause: str
    polarity: int
    budget: float | None
    # The names of the patterns that it matches.
    moves: frozenset[str]
    grams: frozenset[str]


# Each message is read three times: as the next one, the current one and the earlier one.
@lru_cache(maxsize=256)
def read_message(raw: str) -> Message:
    text = normalise(raw[:_LONGEST])
    tags: list[str] = []
    content: list[Word] = []
    # Topics and makers by their meanings; nouns and models as they were spelt.
    named: dict[str, list[str]] = {"topic": [], "noun": [], "brand": [], "model": []}
    ruled_out, ordinal = [], 0
    for start, word in _words(text):
        spelt, tag, meaning = word
        if tag != "particle":
            tags.append(tag)
        if tag in _CONTENT:
            content.append(word)
        if tag in named:
            named[tag].append(meaning if tag in ("topic", "brand") else spelt)
        if tag == "brand" and lexicon().rules_out(text, start, start + len(spelt)):
            ruled_out.append(meaning)
        elif tag == "model" and meaning and not ordinal:
            ordinal = int(meaning[1:])
    brands, models, excluded = frozenset(named["brand"]), frozenset(named["model"]), frozenset(ruled_out)
    return Message(
        text=text,
        content=tuple(content),
        structure=frozenset(zip(["^", *tags], [*tags, "$"], strict=True)),
        tags=frozenset(tags),
        entities=models | brands,
        models=models,
        ordinal=-1 if "last" in tags else ordinal,
        wanted=brands - excluded,
        excluded=excluded,
        topics=frozenset(named["topic"]),
        target=(named["topic"] or named["noun"] or [""])[-1],
        clause=_clause(tags),
        polarity=_polarity(tags),
        budget=budget(text, models),
        moves=lexicon().moves.matching(text),
        grams=grams(text),
    )


def _words(text: str) -> Iterator[tuple[int, Word]]:
    """The longest listed word at each place, and what lies between, each with its start."""
    longest = {end + 1 - len(found[0].text): found[0] for end, found in lexicon().message_words.iter(text)}
    done, tag = 0, ""
    for start in sorted(longest):
        if start >= done:
            if start > done:
                yield from _unlisted(text, done, start, tag)
            word = longest[start]
            yield start, word
            done, tag = start + len(word.text), word.tag
    if done < len(text):
        yield from _unlisted(text, done, len(text), tag)


def _unlisted(text: str, start: int, end: int, tag_before: str) -> Iterator[tuple[int, Word]]:
    for match in _UNLISTED.finditer(text, start, end):
        piece = match[0]
        if piece[:2] in _ORDINALS:
            yield match.start(), Word(piece[:2], "model", f"#{_ORDINALS[piece[:2]]}")
        elif not _DIGIT.search(piece):
            yield match.start(), Word(piece, "noun")
        else:
            # A short bare number straight after a maker's name is a model; a long one is a price.
            named = tag_before == "brand" and match.start() <= start + 1 and len(piece) <= 3
            yield match.start(), Word(piece, "model" if named or not _QUANTITY.fullmatch(piece) else "number")


def _clause(tags: list[str]) -> str:
    subject = next(filter(_SUBJECTS.__contains__, tags), "")
    return f"{subject}>{next(filter(_PREDICATES.__contains__, reversed(tags)), '')}"


def _polarity(tags: list[str]) -> int:
    """1, 0 or -1. A negation turns praise into blame, and blame into nothing."""
    total, negated = 0, False
    for tag in tags:
        if tag == "positive":
            total += -1 if negated else 1
        elif tag == "negative" and not negated:
            total -= 1
        negated = tag == "negation" or (negated and tag == "adverb")
    return (total > 0) - (total < 0)
