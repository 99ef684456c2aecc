"""Preprocessing: a message becomes tokens. Known spans come first, and jieba cuts what lies between."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from daogou.catalog.constraint import Constraint
from daogou.catalog.index import Index
from daogou.catalog.taught import TaughtWord
from daogou.text.lexicon import Lexicon, Span, is_latin, longest_cover
from daogou.text.normalise import fold, normalise
from daogou.text.segment import cut
from daogou.text.spelling import Correction, speller_of
from daogou.understand.amounts import Amounts, any_word
from daogou.understand.grammar import Words
from daogou.understand.names import Names
from daogou.understand.tokens import Token
from daogou.understand.vocabulary import build_vocabulary

# 支不支持 and 喜欢不喜欢 become 是否支持 and 是否喜欢, which leaves the word itself whole.
_A_NOT_A = re.compile(r"(?<![不没])([\u4e00-\u9fff]{1,2})(?<![不没])[不没木](?=\1)")
# Function words worth correcting toward; the rest are too like ordinary words.
_ALSO_SPELT = ("recommend", "budget", "more_items", "about_after", "at_most_after")
_MARKS = {" ": Token(" ", "BREAK", "space"), "?": Token("?", "QM", "question_mark")} | {
    mark: Token(mark, "BREAK", "stop") for mark in ",.。!;~…"
}
# jieba's tags, by first letter, as the grammar's categories and our classes.
_OPEN_CLASSES = {"n": ("N", "noun"), "v": ("V", "action"), "a": ("ADJ", "adjective")}


class Scanner:
    def __init__(self, words: Words, index: Index, taught: Sequence[TaughtWord]) -> None:
        domain = index.pack.domain
        self.vocabulary = build_vocabulary(words, index, taught)
        self.amounts = Amounts(words, index)
        self.names = Names(index, self.vocabulary, self.amounts)
        # One character is part of too many other words to be matched blindly: jieba must cut it out.
        entries = {word: token for word, token in self.vocabulary.items() if len(word) > 1}
        plain = {
            word: _open_word(word, cut(word)[-1][1])
            for word, token in entries.items()
            if token.tag == "plain"
        }
        self._lexicon = Lexicon(entries | plain)
        self._slang = {word.lower(): plain for word, plain in (words.slang | domain.slang).items()}
        self._slang_words = Lexicon(self._slang)
        latin = {word for word in self._slang if word.isascii()}
        self._any_slang = re.compile(
            rf"(?<![a-z]){any_word(latin)}(?![a-z])|{any_word(self._slang.keys() - latin)}"
        )
        self._unless = {fold(word): re.compile(any_word(cues)) for word, cues in domain.unless.items()}
        self._numbered = {key for key, concept in index.pack.dsem.items() if concept.numbered}
        suffix = any_word(map(fold, domain.naming.part_suffixes))
        self._part_number = re.compile(
            rf" ?[a-z]{{0,3}} ?\d{{1,5}}(?!\.\d)(?:[a-z]{{1,2}}(?![a-z])|\+)?"
            rf"(?: ?{suffix}(?: ?\d(?!\d))?){{0,4}}"
        )
        self._speller = speller_of(
            frozenset(
                word
                for word, token in entries.items()
                if not token.everyday and (is_domain(token) or token.tag in _ALSO_SPELT)
            )
        )
        self._between = lru_cache(maxsize=8192)(lambda gap: tuple(self._cut(gap)))

    def scan(self, message: str, *, shopping: bool) -> list[Token]:
        """`shopping` says that the conversation is already about the goods, which supports a correction."""
        text = normalise(message)
        if self._slang_words.occur_in(text):
            text = self._any_slang.sub(lambda found: self._slang[found[0]], text)
        text = _A_NOT_A.sub("是否", text)
        spans = self._spans(text)
        corrected = self._corrected(text, spans, shopping)
        if corrected != text:
            text, spans = corrected, self._spans(corrected)
        tokens: list[Token] = []
        position = 0
        for start, end, token in spans:
            if start > position:
                tokens += self._between(text[position:start])
            cues = self._unless.get(token.text)
            tokens.append(Token(token.text, "N", "noun") if cues and cues.search(text) else token)
            position = end
        if position < len(text):
            tokens += self._between(text[position:])
        return tokens

    def _spans(self, text: str) -> list[Span[Token]]:
        words = list(self._lexicon.spans(text))
        parts = [part for span in words if (part := self._with_part_number(text, span))]
        figures = list(self.amounts.spans(text))
        # 4g is a word of its own, but a figure beside the name of an attribute that is measured so.
        named = [figure for figure in figures if _is_named(figure, words)]
        return longest_cover([*named, *words, *parts, *self.names.spans(text, words), *figures], _bonus)

    def _with_part_number(self, text: str, span: Span[Token]) -> Span[Token] | None:
        start, end, token = span
        if token.tag != "value" or token.keys[0] not in self._numbered or not token.constraint:
            return None
        part = self._part_number.match(text, end)
        if not part or len(token.constraint.any_of) != 1:
            return None
        figure = self.amounts.at(text, end + part[0].startswith(" "))
        if figure and figure[1] >= part.end() and (part[0].startswith(" ") or figure[1] > part.end()):
            return None
        whole = Constraint(any_of=(token.constraint.any_of[0] + fold(part[0]),))
        return start, part.end(), replace(token, text=text[start : part.end()], constraint=whole)

    def _corrected(self, text: str, spans: list[Span[Token]], shopping: bool) -> str:
        """Typos are mended only outside known words, and only in talk of shopping."""
        supported = shopping or any(
            is_domain(token) or token.category in ("REC", "WANT") for *_, token in spans
        )
        for fix in reversed(self._speller.corrections(text)):
            if (supported or text[fix.start : fix.end].isascii()) and self._is_safe(text, fix, spans):
                text = text[: fix.start] + fix.word + text[fix.end :]
        return text

    def _is_safe(self, text: str, fix: Correction, spans: list[Span[Token]]) -> bool:
        typed = text[fix.start : fix.end]
        # A slip leaves part of the word right, and spoils no word that was understood as it stood.
        if not any(map(is_latin, typed)) and set(typed).isdisjoint(fix.word):
            return False
        changed = [self.vocabulary[each] for each in set(typed) - set(fix.word) if each in self.vocabulary]
        if any(token.keys or token.category in ("MA", "NE", "BE", "DE", "NEG") for token in changed):
            return False
        overlapping = [(start, end) for start, end, _ in spans if start < fix.end and fix.start < end]
        return all(
            fix.start <= start and end <= fix.end and end - start < len(typed) for start, end in overlapping
        )

    def _cut(self, gap: str) -> Iterator[Token]:
        for word, tag in cut(gap):
            if all(character in self.vocabulary or character in _MARKS for character in word):
                yield from (self.vocabulary.get(character) or _MARKS[character] for character in word)
            else:
                yield _open_word(word, tag)


def _bonus(token: Token) -> int:
    """In a near tie, a brand beats the function words around it."""
    return 2 if token.category == "BRAND" and token.tag == "value" else 0


def _open_word(word: str, tag: str) -> Token:
    if not any(map(str.isalnum, word)):
        return Token(word, "X", "symbol")
    return Token(word, *_OPEN_CLASSES.get("n" if tag == "eng" else tag[:1], ("X", "other")))


def _is_named(figure: Span[Token], words: list[Span[Token]]) -> bool:
    start, end, token = figure
    keys = dict(token.amount.scales) if token.amount else {}
    return any(
        word.tag == "attribute"
        and (0 <= start - right <= 2 or 0 <= left - end <= 1)
        and not keys.keys().isdisjoint(word.keys)
        for left, right, word in words
    )


def is_domain(token: Token) -> bool:
    return bool(token.keys or token.name or token.term) or token.tag in ("goods", "purpose")
