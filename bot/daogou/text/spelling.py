"""Finds misspelt domain words: homophones, words typed as pinyin, and slips in Latin words."""

import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

import orjson
from ahocorasick import Automaton
from rapidfuzz.distance import OSA

from daogou.resources import library_file
from daogou.text.segment import frequency, is_word, log_likelihood

# Characters with two everyday readings. The further readings of all others are literary.
_POLYPHONES = "行长重乐调还都藏差称传弹便率曲模薄壳降朝觉没似血着参给露系"
_BLURRED = re.compile(r"(?<=^[zcs])h|(?<=[aei]n)g$")
_FIRST_HAN, _LAST_HAN = 0x4E00, 0x9FA5
_HAN_WORD = re.compile(r"[\u4e00-\u9fa5]{2,6}")
_LETTERS = re.compile(r"[a-z]+")
_VOWELS = frozenset("aeiou")

# A stretch is a misspelling where that is likelier than its reading as ordinary words. This is the
# chance of a two-character word with one homophone in it; the factors below lower it.
_MISSPELT = math.log(2e-6)
_FURTHER_CHARACTER = math.log(1e-2)
_FURTHER_MISTAKE = math.log(1e-2)
_NEAR_SOUND = math.log(1e-1)
# Characters on either side that may belong to a word which crosses the stretch's edge.
_CONTEXT = 2


class Correction(NamedTuple):
    start: int
    end: int
    word: str


class Speller:
    """Corrects toward the given words and no others. Digits are never changed."""

    def __init__(self, words: Iterable[str]) -> None:
        self._words = frozenset(words)
        self._by_sound = Automaton()
        # A word typed as pinyin, whole or in part, has its first or its last syllable in letters.
        self._by_outer_syllable: dict[str, list[str]] = defaultdict(list)
        self._latin: dict[str, list[str]] = defaultdict(list)
        for word in sorted(self._words):
            if len(word) >= 5 and _LETTERS.fullmatch(word):
                self._latin[word[0]].append(word)
            elif _HAN_WORD.fullmatch(word) and all(char in _readings() for char in word):
                for sounds in _sound_keys(word):
                    self._by_sound.add_word(sounds, (word, *self._by_sound.get(sounds, ())))
                for syllable in {*_readings()[word[0]], *_readings()[word[-1]]}:
                    self._by_outer_syllable[syllable].append(word)
        self._by_sound.make_automaton()

    def corrections(self, text: str) -> list[Correction]:
        """Candidates in normalised text, left to right and not overlapping."""
        found = _likeliest(self._homophones(text))
        if runs := [run for run in _LETTERS.finditer(text) if run[0] not in self._words]:
            found += [*self._pinyin(text, runs), *self._slips(runs)]
        return _leftmost_longest(found) if found else []

    def _homophones(self, text: str) -> Iterator[tuple[float, Correction]]:
        """Each with how much likelier it is than the text as typed."""
        if not self._by_sound:
            return
        for last, words in self._by_sound.iter(text.translate(_to_sounds())):
            start, end = last + 1 - len(words[0]), last + 1
            typed = text[start:end]
            if typed in self._words or not (meant := _meant(typed, words)):
                continue
            chance, word = meant
            before, after = text[max(start - _CONTEXT, 0) : start], text[end : end + _CONTEXT]
            misspelt = log_likelihood(before) + chance + log_likelihood(after)
            if (gain := misspelt - log_likelihood(before + typed + after)) > 0:
                yield gain, Correction(start, end, word)

    def _pinyin(self, text: str, runs: list[re.Match[str]]) -> list[Correction]:
        """Pinyin counts only where it makes up whole runs of letters, as one word or several."""
        spelt = _leftmost_longest(
            Correction(start, start + len(spelling), word)
            for word in self._maybe_in_pinyin(text)
            for spelling in _pinyin_spellings(word)
            if spelling in text
            for start in range(len(text))
            if text.startswith(spelling, start)
        )
        covered = {position for found in spelt for position in range(found.start, found.end)}
        whole = {p for run in runs if covered.issuperset(range(*run.span())) for p in range(*run.span())}
        return [
            found
            for found in spelt
            if all(p in whole for p in range(found.start, found.end) if "a" <= text[p] <= "z")
        ]

    def _maybe_in_pinyin(self, text: str) -> list[str]:
        """Words whose every character the text has or spells, the commonest first so that it wins a tie."""
        syllables = dict(found for _, found in _syllables().iter(text))
        words = {word for syllable in syllables for word in self._by_outer_syllable.get(syllable, ())}
        present = set(text).union(*syllables.values())
        return sorted(
            filter(present.issuperset, words), key=lambda word: (frequency(word), word), reverse=True
        )

    def _slips(self, runs: list[re.Match[str]]) -> Iterator[Correction]:
        for run in runs:
            # People rarely miss the first letter, and "phone" is no slip of a name that ends with it.
            near = [word for word in self._latin.get(run[0][0], ()) if _is_slip(run[0], word)]
            if near:
                yield Correction(*run.span(), min(near, key=lambda word: OSA.distance(run[0], word)))


@lru_cache(maxsize=1)
def speller_of(words: frozenset[str]) -> Speller:
    """Most changes to a catalogue leave its words as they were, and so keep their speller."""
    return Speller(words)


def _is_slip(typed: str, word: str) -> bool:
    allowed = 2 if len(word) >= 8 else 1
    if OSA.distance(typed, word, score_cutoff=allowed) > allowed:
        return False
    if len(typed) == len(word) == 5 and sorted(typed) != sorted(word):
        # One other consonant makes another English word of one this short: hello, apply.
        return all(a == b or {a, b} <= _VOWELS for a, b in zip(typed, word, strict=True))
    return True


@lru_cache(maxsize=4096)
def _meant(typed: str, homophones: tuple[str, ...]) -> tuple[float, str] | None:
    """The word likeliest to have been typed so, after the chance of that. None for an ordinary word."""
    if not _HAN_WORD.fullmatch(typed) or is_word(typed):
        return None
    chance, _, word = max((_chance_of_typing(typed, word), frequency(word), word) for word in homophones)
    return chance, word


def _chance_of_typing(typed: str, word: str) -> float:
    readings = _readings()
    wrong = [(a, b) for a, b in zip(typed, word, strict=True) if a != b]
    near = sum(set(readings[a]).isdisjoint(readings[b]) for a, b in wrong)
    further = _FURTHER_CHARACTER * (len(word) - 2) + _FURTHER_MISTAKE * (len(wrong) - 1)
    return _MISSPELT + further + _NEAR_SOUND * near


def _likeliest(scored: Iterable[tuple[float, Correction]]) -> list[Correction]:
    """Of candidates that overlap, the longest, and of those the likeliest."""
    kept: list[Correction] = []
    taken: set[int] = set()
    for _, candidate in sorted(scored, key=lambda pair: (len(pair[1].word), pair[0]), reverse=True):
        positions = range(candidate.start, candidate.end)
        if taken.isdisjoint(positions):
            taken.update(positions)
            kept.append(candidate)
    return kept


def _leftmost_longest(candidates: Iterable[Correction]) -> list[Correction]:
    kept: list[Correction] = []
    for candidate in sorted(candidates, key=lambda found: (found.start, -found.end)):
        if not kept or kept[-1].end <= candidate.start:
            kept.append(candidate)
    return kept


def _pinyin_spellings(word: str) -> Iterator[str]:
    """The word in pinyin, whole (with or without spaces) or in part: xiaomi, xiao mi, 小mi, xiao米."""
    for syllables in product(*(_readings()[char] for char in word)):
        # Shorter pinyin is too often English: "like", "make".
        if len("".join(syllables)) >= 5:
            yield "".join(syllables)
            yield " ".join(syllables)
        for split in range(1, len(word)):
            head, tail = "".join(syllables[:split]), "".join(syllables[split:])
            if len(head) > 1:
                yield head + word[split:]
            if len(tail) > 1:
                yield word[:split] + tail


def _sound_keys(word: str) -> Iterator[str]:
    """Every string of sound codes that a homophone of the word translates to."""
    codes = _codes_by_sound()
    choices = [{code for reading in _readings()[char] for code in codes[_blur(reading)]} for char in word]
    return map("".join, product(*choices))


@cache
def _blur(syllable: str) -> str:
    """One sound for those that many speakers merge: z and zh, n and ng, l and n."""
    return _BLURRED.sub("", "l" + syllable[1:] if syllable[0] == "n" else syllable)


@cache
def _sound_codes() -> dict[str, str]:
    """For each character, the first one that sounds like it."""
    firsts: dict[frozenset[str], str] = {}
    return {
        char: firsts.setdefault(frozenset(map(_blur, readings)), char)
        for char, readings in _readings().items()
    }


@cache
def _to_sounds() -> str:
    """Those codes as a table for `str.translate`, so that text is searched by sound. A dict is slower."""
    return "".join(map(chr, range(_LAST_HAN + 1))).translate(str.maketrans(_sound_codes()))


@cache
def _codes_by_sound() -> dict[str, list[str]]:
    codes = defaultdict(list)
    for code in set(_sound_codes().values()):
        for reading in _readings()[code]:
            codes[_blur(reading)].append(code)
    return codes


@cache
def _syllables() -> Automaton:
    """Finds each pinyin syllable, with the characters that are read so."""
    characters: dict[str, str] = defaultdict(str)
    for char, readings in _readings().items():
        for reading in readings:
            characters[reading] += char
    automaton = Automaton()
    for syllable, spelt in characters.items():
        automaton.add_word(syllable, (syllable, spelt))
    automaton.make_automaton()
    return automaton


@cache
def _readings() -> dict[str, tuple[str, ...]]:
    """Toneless pinyin of the characters in everyday use, which are those of GB2312."""
    # Importing pypinyin would load 50 MB of phrases for good, so only its table of characters is read.
    table: dict[str, str] = orjson.loads(library_file("pypinyin", "pinyin_dict.json").read_bytes())
    everyday = "".join(map(chr, range(_FIRST_HAN, _LAST_HAN + 1))).encode("gb2312", "ignore").decode("gb2312")
    toneless = cache(_toneless)
    readings = {}
    for char in everyday:
        toned = table[str(ord(char))].split(",")
        distinct = tuple(dict.fromkeys(map(toneless, toned if char in _POLYPHONES else toned[:1])))
        readings[char] = distinct[:2]
    return readings


def _toneless(syllable: str) -> str:
    """As a keyboard spells it: lǜ is lv."""
    letters = unicodedata.normalize("NFD", syllable).replace("u\u0308", "v")
    return letters.encode("ascii", "ignore").decode()
