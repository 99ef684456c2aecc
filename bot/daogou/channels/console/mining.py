"""Finds the words that the guide lacks, from the statistics of the messages that it failed on."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache

from daogou.text.normalise import normalise
from daogou.text.segment import EVERYDAY, cut, frequency

MIN_CONVERSATIONS = 2
_MAX_PIECES = 4
_MAX_LENGTH = 12
# New words come in short messages; a pasted page would only cost time.
_MAX_MESSAGE = 120
# In bits: the parts must meet twice as often as by chance, and the neighbours vary like two equal choices.
_MIN_COHESION = 1.0
_MIN_ENTROPY = 0.9
# Particles, pronouns, prepositions, conjunctions and interjections, by their tag's first letter.
_FUNCTION_TAGS = "uyrpce"
_FUNCTION_WORD = re.compile(
    "有?没有?|有|不?要|想[要买]?|买|[不就还]?是|[就还也都很太挺再又才只能会得来带找说问好]|一?[个款台部点些下]|"
    "不[能会了]|[啊呀哦啦]|看看?|请问|比较|可以|支持|喜欢|需要|推荐|多少|怎么样"
)

# (conversation, text)
Message = tuple[str, str]


@dataclass(frozen=True, slots=True)
class UnknownWord:
    word: str
    # Conversations in which a message with the word failed, and in which one went well.
    failed: int
    fine: int
    # In bits. A word of one piece has no cohesion to measure.
    cohesion: float | None
    entropy: float
    contrast: float
    score: float
    examples: list[str]


@dataclass(slots=True)
class _Sightings:
    pieces: list[str]
    # One message a conversation, so that a shopper who repeats a word counts once.
    texts: dict[str, str] = field(default_factory=dict)
    # None stands for a sure boundary: the edge of a phrase, or a word that the guide knows.
    left: list[str | None] = field(default_factory=list)
    right: list[str | None] = field(default_factory=list)


def unknown_words(
    failed: list[Message], fine: list[Message], knows: Callable[[str], bool]
) -> list[UnknownWord]:
    """The likeliest first."""
    known = cache(knows)
    candidates = {
        word: seen
        for word, seen in _sightings(failed, known).items()
        if len(seen.texts) >= MIN_CONVERSATIONS and _may_be_new(word, seen.pieces, known)
    }
    corpus = _Corpus(failed, fine)
    measured = (corpus.measure(word, seen) for word, seen in candidates.items())
    return sorted(filter(_stands_out, measured), key=lambda found: (-found.score, found.word))


def _stands_out(found: UnknownWord) -> bool:
    holds_together = found.cohesion is None or found.cohesion >= _MIN_COHESION
    return holds_together and found.entropy >= _MIN_ENTROPY and found.contrast > 0


def _phrases(text: str) -> Iterator[list[str]]:
    """The runs of pieces between punctuation and function words."""
    phrase: list[str] = []
    for piece, tag in cut(normalise(text[:_MAX_MESSAGE])):
        if _is_content(piece, tag):
            phrase.append(piece)
        elif phrase:
            yield phrase
            phrase = []
    if phrase:
        yield phrase


def _is_content(piece: str, tag: str) -> bool:
    grammatical = (tag != "eng" and tag[0] in _FUNCTION_TAGS) or _FUNCTION_WORD.fullmatch(piece)
    return piece.isalnum() and not grammatical


def _stretches(text: str) -> Iterator[tuple[list[str], int, int]]:
    for phrase in _phrases(text):
        for start in range(len(phrase)):
            for end in range(start + 1, min(start + _MAX_PIECES, len(phrase)) + 1):
                yield phrase, start, end


def _sightings(messages: Iterable[Message], known: Callable[[str], bool]) -> dict[str, _Sightings]:
    def neighbour(pieces: list[str]) -> str | None:
        return None if not pieces or (len(pieces[0]) > 1 and known(pieces[0])) else pieces[0]

    found: dict[str, _Sightings] = {}
    for conversation, text in messages:
        for phrase, start, end in _stretches(text):
            seen = found.setdefault("".join(phrase[start:end]), _Sightings(phrase[start:end]))
            if conversation not in seen.texts:
                seen.texts[conversation] = text
                seen.left.append(neighbour(phrase[max(start - 1, 0) : start]))
                seen.right.append(neighbour(phrase[end : end + 1]))
    return found


def _may_be_new(word: str, pieces: list[str], known: Callable[[str], bool]) -> bool:
    if not 2 <= len(word) <= _MAX_LENGTH or word.isdigit() or frequency(word) > EVERYDAY or known(word):
        return False
    # A known word beside a longer rest is two words; with one more character it may be a new one.
    splits = (split for pair in _splits(pieces) for split in (pair, pair[::-1]))
    return not any(len(part) > 1 and len(rest) > 1 and known(part) for part, rest in splits)


def _splits(pieces: list[str]) -> list[tuple[str, str]]:
    return [("".join(pieces[:at]), "".join(pieces[at:])) for at in range(1, len(pieces))]


class _Corpus:
    def __init__(self, failed: list[Message], fine: list[Message]) -> None:
        self._failed, self._fine = _conversations_with(failed), _conversations_with(fine)
        self._failed_total = len({conversation for conversation, _ in failed})
        self._fine_total = len({conversation for conversation, _ in fine})
        self._characters = sum(len(text[:_MAX_MESSAGE]) for _, text in (*failed, *fine))

    def measure(self, word: str, seen: _Sightings) -> UnknownWord:
        failed, fine = len(seen.texts), self._fine[word]
        cohesion = min((self._mutual_information(*split) for split in _splits(seen.pieces)), default=None)
        entropy = min(_entropy(seen.left), _entropy(seen.right))
        # Smoothed, so that a word never seen in a good turn has a finite ratio above one.
        usual = (fine + 0.5 * failed / self._failed_total) / (self._fine_total + 1)
        contrast = math.log2(failed / self._failed_total / usual)
        score = (
            math.log2(1 + failed)
            * failed
            / (failed + fine)
            * min(entropy, 3)
            / math.log10(100 + frequency(word))
        )
        examples = list(dict.fromkeys(seen.texts.values()))[:3]
        return UnknownWord(word, failed, fine, cohesion, entropy, contrast, score, examples)

    def _mutual_information(self, first: str, second: str) -> float:
        both, left, right = (
            self._failed[part] + self._fine[part] for part in (first + second, first, second)
        )
        return math.log2(both * self._characters / (left * right))


def _conversations_with(messages: Iterable[Message]) -> Counter[str]:
    """For each stretch of pieces, the number of conversations that have it."""
    found: defaultdict[str, set[str]] = defaultdict(set)
    for conversation, text in messages:
        found[conversation].update("".join(phrase[start:end]) for phrase, start, end in _stretches(text))
    return Counter(word for words in found.values() for word in words)


def _entropy(neighbours: list[str | None]) -> float:
    """Each sure boundary counts as a neighbour of its own."""
    counts = [*Counter(filter(None, neighbours)).values(), *[1] * neighbours.count(None)]
    return sum(count / len(neighbours) * math.log2(len(neighbours) / count) for count in counts)
