"""A shallow reading of a bot's reply. Replies are long, so they are scanned once and never segmented."""

import re
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import chain
from operator import itemgetter

from daogou.psr.grams import grams
from daogou.psr.lexicon import lexicon
from daogou.text.normalise import narrow, normalise

_LONGEST = 400
_OPENING = 60
_GREETING = 6
_GRAMS = 20
# A bound that the reply repeats back is not the price of anything.
_PRICE = re.compile(r"(\d(?<![\d~]\d)\d{1,5})(?:\.\d+)? ?[元块](?!以[内上下]|左右|~\d)")
_SIGNED_PRICE = re.compile(r"¥ ?(\d{2,6})")
_SENTENCE_ENDS = "。!?~\n;"
_ASKING = re.compile(r"\?|[吗呢么]\W*$|请问|请(?:告诉|提供|说)")
_STATEMENT = re.compile(r"[。;\n]|\d")


@dataclass
class Answer:
    text: str
    prices: tuple[int, ...]
    # The names of the patterns that its opening matches.
    signs: frozenset[str]
    # Whether it is a question and little else, and the topics of its closing question.
    only_asks: bool
    asks: frozenset[str]
    grams: frozenset[str]

    # These two scan the whole text, and most turns need neither.
    @cached_property
    def topics(self) -> frozenset[str]:
        return _topics(self.text)

    @cached_property
    def brands(self) -> tuple[str, ...]:
        """Makers that it puts forward, in order, not those that it says it left out."""
        known = lexicon()
        brands: list[str] = []
        for last, (word, *_) in known.brands.iter(self.text):
            start, end = last + 1 - len(word.text), last + 1
            if word.meaning not in brands and not known.rules_out(self.text, start, end):
                brands.append(word.meaning)
        return tuple(brands)


@lru_cache(maxsize=256)
def read_answer(raw: str) -> Answer:
    text = narrow(raw[:_LONGEST]).lower().strip()
    # The opening stops where a list begins, but runs on past a line that is only a greeting.
    line_end = text.find("\n", _GREETING, _OPENING)
    signs, opening_grams = _read_opening(text[: line_end if line_end > 0 else _OPENING])
    last_sentence = max([text.rfind(mark, 0, -1) for mark in _SENTENCE_ENDS]) + 1
    asking = bool(_ASKING.search(text, last_sentence)) and "courtesy" not in signs
    return Answer(
        text=text,
        prices=tuple(map(int, (_SIGNED_PRICE if "¥" in text else _PRICE).findall(text))),
        signs=signs,
        only_asks=asking and last_sentence < 16 and not _STATEMENT.search(text, 6),
        asks=_topics(text[last_sentence:]) if asking else frozenset(),
        grams=opening_grams,
    )


# A bot opens many of its replies alike.
@lru_cache(maxsize=512)
def _read_opening(raw: str) -> tuple[frozenset[str], frozenset[str]]:
    opening = normalise(raw)
    return lexicon().signs.matching(opening), grams(opening[:_GRAMS])


def _topics(text: str) -> frozenset[str]:
    return frozenset(chain.from_iterable(map(itemgetter(1), lexicon().reply_topics.iter(text))))
