"""Every word that the guide knows: the grammar's, the pack's, the catalogue's and the operator's."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import fields, replace
from operator import attrgetter

from daogou.catalog.constraint import Constraint
from daogou.catalog.index import MODEL, Index
from daogou.catalog.pack import Pack
from daogou.catalog.product import BRAND, PRICE
from daogou.catalog.taught import TaughtWord
from daogou.text.normalise import fold
from daogou.text.segment import is_word
from daogou.understand.grammar import Words
from daogou.understand.tokens import Name, Token

# A longer catalogue value is a description, not a word.
_LONGEST_VALUE = 16
_BEFORE_NUMBER = re.compile(r"(?<=[^\W\d])(?=\d{2})")
# The topic of 有货吗, which is no attribute.
STOCK = "stock"
_KEYS_OF_CLASSES = {"budget": (PRICE,), "stock": (STOCK,)}
_all_but_text = attrgetter(*(each.name for each in fields(Token)[1:]))


def build_vocabulary(words: Words, index: Index, taught: Sequence[TaughtWord]) -> dict[str, Token]:
    """Where two sources have the same word, the grammar yields to the pack, and the pack to the operator."""
    pack = index.pack
    known: dict[str, Token] = {}
    for token in (*_table_words(words, index), *_aspect_words(pack)):
        known[token.text] = _merged(known[token.text], token) if token.text in known else token
    for token in (*_function_words(words, pack), *_label_words(index), *_catalogue_words(index)):
        known.setdefault(token.text, token)
    for key, term in pack.glossary.items():
        for word in map(fold, term.words):
            topic = (term.topic,) if term.topic else ()
            known[word] = replace(known.get(word, Token(word, "FEAT", "term", topic)), term=key)
    for word in map(fold, (*words.everyday.split(), *pack.domain.everyday)):
        if word in known:
            known[word] = replace(known[word], everyday=True)
    for lesson in taught:
        known.update((token.text, token) for token in _taught_words(lesson, index))
    known.pop("", None)
    for written in _spaced_values(index):
        if (word := fold(written)) in known:
            known.setdefault(written, known[word])
    return known


def _spaced_values(index: Index) -> Iterator[str]:
    """Named values with their spaces: as the tables write them, and before a part number."""
    pack = index.pack
    values = [
        word for c in pack.dsem.values() for value, aliases in c.values.items() for word in (value, *aliases)
    ]
    values += [
        value for key in _keys_with_words(index) for cell in index.texts(key).distinct for value in cell
    ]
    for value in set(values):
        yield " ".join(map(fold, value.split()))
        yield _BEFORE_NUMBER.sub(" ", fold(value))


def _keys_with_words(index: Index) -> list[str]:
    """The attributes whose values in the catalogue are words of the vocabulary."""
    return [
        key
        for key, attribute in index.pack.info.attributes.items()
        if attribute.type in ("text", "list") and (key == BRAND or index.pack.concept(key).catalogue_values)
    ]


def _tokens(words: Iterable[str], model: Token) -> Iterator[Token]:
    rest = _all_but_text(model)
    return (Token(fold(word), *rest) for word in words)


def _merged(first: Token, second: Token) -> Token:
    """A word of several attributes keeps them all; context chooses."""
    if first.tag == second.tag == "attribute":
        return replace(first, keys=tuple(dict.fromkeys(first.keys + second.keys)))
    if second.tag == "aspect" and first.tag != "aspect" and not first.aspect:
        return replace(first, aspect=second.keys[0])
    return first


def _function_words(words: Words, pack: Pack) -> Iterator[Token]:
    yield from _tokens(pack.domain.nouns, Token("", "GOODS", "goods"))
    for word, places in words.places.items():
        yield Token(word, "ITEM" if len(places) == 1 else "ITEMS", "place", places=tuple(places))
    for key, line in words.policies.items():
        yield from _tokens(line.split(), Token("", "PROP", "policy", (key,)))
    for category, classes in words.classes.items():
        for tag, line in classes.items():
            yield from _tokens(line.split(), Token("", category, tag, _KEYS_OF_CLASSES.get(tag, ())))
    yield from _tokens((*words.plain.split(), *pack.domain.plain), Token("", "X", "plain"))


def _table_words(words: Words, index: Index) -> Iterator[Token]:
    pack = index.pack
    for key, concept in pack.dsem.items():
        yield from _tokens(concept.words, _noun(index, key))
        yield from _tokens(
            concept.opposites, Token("", "FEAT", "flag", (key,), constraint=Constraint(flag=False))
        )
        yield from _spoken_of(key, concept.asks, concept.more, concept.less)
        for value, aliases in concept.values.items():
            # One character, such as a colour's, is a part of the value but too little for a word.
            yield from _tokens([value, *aliases] if len(value) > 1 else aliases, _value(key, value))
        for group in concept.groups:
            constraint = Constraint(any_of=tuple(group.any_of), none_of=tuple(group.none_of))
            yield from _tokens(group.words, Token("", "FEAT", "value", (key,), constraint=constraint))
    for key, lines in words.concepts.items():
        if key in pack.info.attributes:
            nouns, asks, more, less = (
                lines.get(part, "").split() for part in ("words", "asks", "more", "less")
            )
            yield from _tokens(nouns, _noun(index, key))
            yield from _spoken_of(key, asks, more, less)


def _spoken_of(key: str, asks: list[str], more: list[str], less: list[str]) -> Iterator[Token]:
    yield from _tokens(asks, Token("", "ASK", "attribute", (key,)))
    yield from _tokens(more, Token("", "ADJ", "quality", (key,), direction=1))
    yield from _tokens(less, Token("", "ADJ", "quality", (key,), direction=-1))


def _aspect_words(pack: Pack) -> Iterator[Token]:
    for key, aspect in pack.esem.aspects.items():
        yield from _tokens((aspect.label, *aspect.words), Token("", "PROP", "aspect", (key,)))
        yield from _tokens(aspect.asks, Token("", "ASK", "aspect", (key,)))
        yield from _tokens(aspect.good, Token("", "ADJ", "aspect", (key,), direction=1))
        yield from _tokens(aspect.bad, Token("", "ADJ", "aspect", (key,), direction=-1))
    for purpose in pack.esem.purposes.values():
        yield from _tokens(purpose.words, Token("", "PROP", "purpose", tuple(purpose.aspects), everyday=True))


def _label_words(index: Index) -> Iterator[Token]:
    """Any attribute can be asked about by its label, and a column of the shop's own by its header."""
    for key in (*index.pack.info.attributes, *index.own_keys, MODEL):
        yield from _tokens([index.label(key)], _noun(index, key))


def _catalogue_words(index: Index) -> Iterator[Token]:
    for key in _keys_with_words(index):
        for value, spellings in index.pack.info.attributes[key].values.items():
            yield from _tokens((value, *spellings), _value(key, value))
        for value in sorted(set().union(*index.texts(key).distinct)):
            if 1 < len(value) <= _LONGEST_VALUE and not value.isdecimal():
                yield replace(_value(key, value), text=fold(value), everyday=key != BRAND and is_word(value))


def _taught_words(lesson: TaughtWord, index: Index) -> Iterator[Token]:
    """Nothing, where the catalogue or the pack no longer has what the word was mapped to."""
    word, key = fold(lesson.word), lesson.key
    if lesson.kind == "product":
        if key in index.variants:
            yield Token(word, "ITEM", "product", name=Name((key,), None, word))
    elif key in index.pack.esem.aspects:
        yield Token(word, "PROP", "aspect", (key,))
    elif lesson.kind == "value" and index.type_of(key) in ("text", "list"):
        yield replace(_value(key, lesson.value), text=word)
    elif index.type_of(key) or key in index.own_keys:
        yield replace(_noun(index, key), text=word)


def _noun(index: Index, key: str) -> Token:
    if index.type_of(key) == "flag":
        return Token("", "FEAT", "flag", (key,), constraint=Constraint(flag=True))
    return Token("", "PROP", "attribute", (key,))


def _value(key: str, value: str) -> Token:
    category = "BRAND" if key == BRAND else "FEAT"
    return Token("", category, "value", (key,), constraint=Constraint(any_of=(value,)))
