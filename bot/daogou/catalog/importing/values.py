"""One cell to one attribute's value, by the attribute's type and the pack's rules."""

import re
from collections.abc import Callable, Iterable
from typing import TypeAlias

from daogou.catalog.importing.cells import MAX_CELL_LENGTH, Found, Misfit, plain, yes_or_no
from daogou.catalog.info import Attribute, Clue, Reading, compiled

# Every reply carries its products' attributes.
MAX_TEXT_LENGTH = 80
MAX_LIST_ITEMS = 30

Outcome: TypeAlias = Found | Misfit | None
Parser: TypeAlias = Callable[[str], Outcome]

_DENIAL = compiled(r"不支持|不可|不带|不含|不防|没有|非|无(?!线)|否|no\b|not\b")
_ASSENT = compiled(r"支持|是(?!否)|有(?!线)|yes\b")
_DENIED_PART = compiled(r"(?:不支持|不含|不附?带)[^,;。()\n]*")
_SEPARATOR = re.compile(r"[,、;|/丨\n](?![^()]*\))")
_EDGES = " ,、;|。\n"


class CellReader:
    """Applies an attribute's own rules, or one of its clues, to cells that are free of page text."""

    def __init__(self, attribute: Attribute, reading: Reading, parse: Parser) -> None:
        self._reading, self._parse = reading, parse
        self._is_flag = attribute.type == "flag"
        self._rewrite = rewriter(reading.rewrite)
        self._find = compiled(reading.find) if reading.find else None

    def __call__(self, cell: str) -> Outcome:
        reading = self._reading
        if len(cell) > MAX_CELL_LENGTH:
            return None if isinstance(reading, Clue) else Misfit(f"内容超过 {MAX_CELL_LENGTH} 个字")
        text = self._rewrite(plain(cell)).strip(_EDGES)
        if not text:
            return None
        if isinstance(reading, Clue):
            return self._from_clue(text, reading)
        if self._is_flag:
            return self._flag(text)
        if text in ("无", "没有", "不支持"):
            return None
        part = self._part(text)
        return Misfit("认不出这种写法") if part is None else self._parse(part)

    def _part(self, text: str) -> str | None:
        if self._find is None:
            return text
        match = self._find.search(text)
        return match and (match[1 if self._find.groups and not self._is_flag else 0] or match[0]).strip(
            _EDGES
        )

    def _flag(self, text: str) -> Outcome:
        answer = yes_or_no(text)
        if answer is not None:
            return Found(answer)
        if _DENIAL.match(text):
            return Found(False)
        found = self._find and self._find.search(_DENIED_PART.sub("", text))
        if not found and (self._reading.complete or _DENIED_PART.search(text)):
            return Found(False, weak=True) if self._find else Misfit("看不出是有还是没有")
        return Found(True) if found or _ASSENT.match(text) else Misfit("看不出是有还是没有")

    def _from_clue(self, text: str, clue: Clue) -> Outcome:
        # "不支持NFC" mentions a thing and is no evidence for it.
        part = None if yes_or_no(text) is False else self._part(_DENIED_PART.sub("", text))
        if not part:
            return Found(False, weak=True) if clue.complete and self._is_flag else None
        if self._is_flag:
            return Found(clue.value is not False)
        outcome = self._parse(part if clue.value is None else str(clue.value))
        # The column is about something else, so it is not at fault.
        return outcome if isinstance(outcome, Found) else None


def rewriter(rewrites: dict[str, str]) -> Callable[[str], str]:
    rules = [(compiled(pattern), replacement) for pattern, replacement in rewrites.items()]

    def rewrite(text: str) -> str:
        for pattern, replacement in rules:
            text = pattern.sub(replacement, text)
        return text

    return rewrite


class WordReader:
    """Reads a text or a list, in the pack's spelling of each named value."""

    def __init__(self, attribute: Attribute) -> None:
        self._attribute = attribute
        spellings = {value: [value, *others] for value, others in attribute.values.items()}
        self._spelt = {_key(each): value for value, every in spellings.items() for each in every}
        self._mentions = {value: _mention(every) for value, every in spellings.items() if attribute.closed}

    def __call__(self, text: str) -> Outcome:
        is_list = self._attribute.type == "list"
        if self._attribute.closed:
            named = [value for value, mention in self._mentions.items() if mention.search(text)]
            if not named:
                return Misfit("不是领域包里列出的值", undecided=True)
            return Found(named if is_list else named[0])
        if not is_list:
            return shortened(self._respelt(text.replace("\n", ",")), MAX_TEXT_LENGTH)
        parts = filter(None, (part.strip(_EDGES) for part in _SEPARATOR.split(text)))
        items = list(dict.fromkeys(self._respelt(part)[:MAX_TEXT_LENGTH].strip() for part in parts))
        note = f"项目太多，只留了前 {MAX_LIST_ITEMS} 项" if len(items) > MAX_LIST_ITEMS else ""
        return Found(items[:MAX_LIST_ITEMS], note) if items else None

    def _respelt(self, text: str) -> str:
        """Shops write a name in two languages at once, as 甲(Alpha) or Alpha/甲."""
        named = {self._spelt.get(_key(part)) for part in re.split(r"[()/]", text) if part.strip()}
        both = named.pop() if len(named) == 1 else None
        return self._spelt.get(_key(text)) or both or " ".join(text.split())


def shortened(text: str, limit: int) -> Found:
    if len(text) <= limit:
        return Found(text)
    clauses = re.match(r".{10,}(?=[,，;；。、])", text[: limit - 2], re.DOTALL)
    return Found((clauses[0] if clauses else text[: limit - 3]) + "...", f"太长，只留了前 {limit} 个字以内")


def _key(text: str) -> str:
    return "".join(plain(text).casefold().split())


def _mention(spellings: Iterable[str]) -> re.Pattern[str]:
    """Any of the spellings, but not as the middle of a longer word or number."""
    edges = {"[a-z]": ("(?<![a-z])", "(?![a-z])"), r"\d": (r"(?<![\d.])", r"(?!\d)")}
    alternatives = []
    for spelling in filter(None, map(plain, spellings)):
        before = "".join(guards[0] for kind, guards in edges.items() if compiled(kind).match(spelling[0]))
        after = "".join(guards[1] for kind, guards in edges.items() if compiled(kind).match(spelling[-1]))
        alternatives.append(before + re.escape(spelling) + after)
    return compiled("|".join(alternatives))
