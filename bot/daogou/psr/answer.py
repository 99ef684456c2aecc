"""A shallow reading of a bot's reply. Replies are long, so they are scanned once and never segmented."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from daogou.psr.grams import grams
from daogou.psr.lexicon import lexicon

_LONGEST = 400
_OPENING = 80
_GRAMS = 30
_PRICE = re.compile(r"(\d{2,6})(?:\.\d+)? ?[元块]")
_SIGNED_PRICE = re.compile(r"¥ ?(\d{2,6})")
_SENTENCE_ENDS = "。!?~\n;"
_ASKING = re.compile(r"\?|[吗呢么]\W*$|请问|请(?:告诉|提供|说)")
_STATEMENT = re.compile(r"[。;\n]|\d")


@dataclass(slots=True)
class Answer:
    text: str
    topics: frozenset[str]
    # Makers that it puts forward, in order, not those that it says it left out.
    brands: tuple[str, ...]
    prices: tuple[int, ...]
    # The names of the patterns that its opening matches.
    signs: frozenset[str]
    # Whether it is a question and little else, and the topics of its closing question.
    only_asks: bool
    asks: frozenset[str]
    grams: frozenset[str]


@lru_cache(maxsize=1024)
def read_answer(raw: str) -> Answer:
    text = unicodedata.normalize("NFKC", raw[:_LONGEST]).lower().strip()
    known = lexicon()
    signs = known.matching("reply", text[:_OPENING])
    last_sentence = max([text.rfind(mark, 0, -1) for mark in _SENTENCE_ENDS]) + 1
    asking = bool(_ASKING.search(text, last_sentence)) and "courtesy" not in signs
    topics, asks = set(), set()
    brands: list[str] = []
    for end, readings in known.reply_words.iter(text):
        for word in readings:
            if word.tag == "topic":
                topics.add(word.meaning)
                if asking and end >= last_sentence:
                    asks.add(word.meaning)
            elif word.meaning not in brands and not known.rules_out(text, end + 1 - len(word.text), end + 1):
                brands.append(word.meaning)
    prices = (_SIGNED_PRICE if "¥" in text else _PRICE).findall(text)
    return Answer(
        text=text,
        topics=frozenset(topics),
        brands=tuple(brands),
        prices=tuple(map(int, prices)),
        signs=signs,
        only_asks=asking and last_sentence < 16 and not _STATEMENT.search(text, 6),
        asks=frozenset(asks),
        grams=grams(text[:_GRAMS]),
    )
