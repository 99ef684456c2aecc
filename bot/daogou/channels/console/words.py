"""Routes for the words that the guide lacks, and for teaching it them."""

from collections import Counter
from dataclasses import dataclass
from itertools import islice
from typing import Literal

from fastapi import APIRouter
from pydantic import BaseModel

from daogou.catalog.taught import TaughtWord
from daogou.channels.console.mining import UnknownWord, unknown_words
from daogou.channels.console.parameters import Moment, ServiceDep, Text
from daogou.store.refusal import Refusal
from daogou.store.review import trends
from daogou.store.service import Service
from daogou.text.normalise import fold, normalise

MAX_WORD_LENGTH = 20
# The latest messages of each kind; more would slow the page and surface old troubles.
_FAILED_MESSAGES = 3000
_FINE_MESSAGES = 10_000
_MOST_WORDS = 50
_MOST_CHOICES = 30

router = APIRouter(prefix="/words")


class Lesson(BaseModel):
    word: Text
    kind: Literal["attribute", "value", "product"]
    key: Text
    value: Text = ""


@dataclass(frozen=True)
class Taught:
    lesson: TaughtWord
    label: str
    # Why it has no effect any more, as when its product has left the catalogue.
    fault: str | None


@dataclass(frozen=True)
class Target:
    key: str
    label: str
    kind: Literal["aspect", "attribute", "named"]


@router.get("/unknown")
def unknown(service: ServiceDep, since: Moment = 0) -> list[UnknownWord]:
    failed = trends.messages(service, since, _FAILED_MESSAGES, failed=True)
    fine = trends.messages(service, since, _FINE_MESSAGES, failed=False)
    return unknown_words(failed, fine, service.engine.knows)[:_MOST_WORDS]


@router.get("/targets")
def targets(service: ServiceDep) -> list[Target]:
    pack = service.pack
    aspects = [Target(key, pack.label(key), "aspect") for key in pack.esem.aspects]
    attributes = [
        Target(key, attribute.label, "named" if attribute.type in ("text", "list") else "attribute")
        for key, attribute in pack.info.attributes.items()
    ]
    return (
        aspects + attributes + [Target(key, key, "attribute") for key in service.engine.shop.index.own_keys]
    )


@router.get("/choices")
def choices(service: ServiceDep, key: Text | None = None, search: Text = "") -> list[str]:
    """An attribute's values, the commonest first; with no `key`, the models."""
    names = _Names(service)
    wanted = fold(search)
    found = (name for name in (names.models if key is None else names.values(key)) if wanted in fold(name))
    return list(islice(found, _MOST_CHOICES))


@router.get("")
def taught(service: ServiceDep) -> list[Taught]:
    names = _Names(service)
    return [
        Taught(word, service.pack.label(word.key), names.fault(word)) for word in service.catalogue.taught()
    ]


@router.put("")
def teach(service: ServiceDep, lesson: Lesson) -> TaughtWord:
    text = normalise(lesson.word)
    if len(text) > MAX_WORD_LENGTH or not any(map(str.isalpha, text)):
        raise Refusal("bad_request", f"词语最长 {MAX_WORD_LENGTH} 个字，且不能只有数字或标点。")
    word = TaughtWord(
        text, lesson.kind, lesson.key.strip(), lesson.value.strip() if lesson.kind == "value" else ""
    )
    if fault := _Names(service).fault(word):
        raise Refusal("bad_request", f"{fault}，请从列表中选择。")
    service.catalogue.teach(word)
    service.sync()
    return word


@router.delete("", status_code=204)
def forget(service: ServiceDep, word: Text) -> None:
    if not service.catalogue.forget(word):
        raise Refusal("not_found", f"没有教过“{word}”。")
    service.sync()


class _Names:
    """What a word can stand for in today's pack and catalogue, each list worked out once."""

    def __init__(self, service: Service) -> None:
        self._pack, self._products = service.pack, service.edition.products
        self._own_columns = service.engine.shop.index.own_keys
        self._values: dict[str, list[str]] = {}
        self.models = dict.fromkeys(product.model for product in self._products)

    def values(self, key: str) -> list[str]:
        if key not in self._values:
            cells = (product.attributes.get(key) for product in self._products)
            lists = (cell if isinstance(cell, list) else [cell] for cell in cells)
            counts = Counter(value for values in lists for value in values if isinstance(value, str))
            attribute = self._pack.info.attributes.get(key)
            listed = attribute.values if attribute else {}
            self._values[key] = list(dict.fromkeys([*dict(counts.most_common()), *listed]))
        return self._values[key]

    def fault(self, word: TaughtWord) -> str | None:
        if word.kind == "product":
            return None if word.key in self.models else f"商品库里没有“{word.key}”"
        is_topic = word.kind == "attribute" and word.key in (*self._pack.esem.aspects, *self._own_columns)
        if not is_topic and word.key not in self._pack.info.attributes:
            return f"没有“{word.key}”这个属性"
        # A condition matches any value that contains it, so a family's name will do.
        if word.kind == "value" and not (
            word.value and any(fold(word.value) in fold(each) for each in self.values(word.key))
        ):
            return f"{self._pack.label(word.key)}里没有“{word.value}”"
        return None
