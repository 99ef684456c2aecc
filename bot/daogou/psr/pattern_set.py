"""Tells which of many regular expressions a text has, without running most of them.

Each pattern is split at its outer bars. An alternative runs only when the text has one of its triggers:
strings without which it cannot match. Syntax that is not read here merely gives no trigger.
"""

import re
from collections.abc import Iterator, Mapping
from typing import TypeAlias

from daogou.text.lexicon import automaton_of

_Alternative: TypeAlias = tuple[str, re.Pattern[str]]

_ESCAPE_OR_CLASS = r"\\.|\[\^?\]?(?:\\.|[^\\\]])*\]"
_STRUCTURE = re.compile(rf"{_ESCAPE_OR_CLASS}|[()|]", re.DOTALL)
_LITERAL = r"[^\\\[\](){}|?*+.^$]"
_REQUIRED = r"(?![?*{])"
_STEP = re.compile(
    rf"(?P<word>(?:{_LITERAL}{_REQUIRED})+)|\[(?P<any>[^\\\]^-]+)\]{_REQUIRED}|{_ESCAPE_OR_CLASS}|\{{[\d,]*\}}|.",
    re.DOTALL,
)
# Inline flags, conditions, and escapes that go by number or name would be misread or cut off.
_UNSPLITTABLE = re.compile(r"\(\?[aiLmsux#(-]|\\[\dxuUN]")
_REFERENCE = re.compile(r"\(\?P=(\w+)\)")
_ANY = re.compile("")


class PatternSet:
    def __init__(self, patterns: Mapping[str, str]) -> None:
        self._untriggered: list[_Alternative] = []
        triggered: list[tuple[str, _Alternative]] = []
        for name, pattern in patterns.items():
            sources = _alternatives(pattern)
            if _UNSPLITTABLE.search(pattern) or any(map(_refers_outside, sources)):
                self._untriggered.append((name, re.compile(pattern)))
                continue
            for source in sources:
                triggers = _triggers(source)
                alternative = (name, _ANY if triggers == {source} else re.compile(source))
                triggered += [(trigger, alternative) for trigger in triggers]
                if not triggers:
                    self._untriggered.append(alternative)
        self._automaton = automaton_of(triggered)

    def matching(self, text: str) -> frozenset[str]:
        """The names of the patterns that are found in the text."""
        possible = list(self._untriggered)
        for _, alternatives in self._automaton.iter(text) if len(self._automaton) else ():
            possible += alternatives
        return frozenset([name for name, pattern in possible if pattern.search(text)])


def _marks(source: str, start: int = 0) -> Iterator[tuple[int, str, int]]:
    """The place of each bracket and bar, with the depth of groups just after it."""
    depth = 0
    for found in _STRUCTURE.finditer(source, start):
        depth += (found[0] == "(") - (found[0] == ")")
        yield found.start(), found[0], depth


def _alternatives(source: str) -> list[str]:
    bars = [place for place, mark, depth in _marks(source) if mark == "|" and not depth]
    return [source[start + 1 : end] for start, end in zip([-1, *bars], [*bars, len(source)], strict=True)]


def _refers_outside(alternative: str) -> bool:
    return any(f"(?P<{name}>" not in alternative for name in _REFERENCE.findall(alternative))


def _triggers(alternative: str) -> set[str]:
    """Those of its most telling step: the longest strings, and then the fewest."""
    return max(
        filter(None, _steps(alternative)), key=lambda its: (min(map(len, its)), -len(its)), default=set()
    )


def _steps(alternative: str) -> Iterator[set[str]]:
    """For each step that cannot be left out, strings of which a match must have one."""
    place = 0
    while step := _STEP.match(alternative, place):
        place = step.end()
        if step["word"]:
            yield {step["word"]}
        elif step["any"]:
            yield set(step["any"])
        elif step[0] == "(":
            end = next(at for at, _, depth in _marks(alternative, step.start()) if not depth)
            inside, place = alternative[place:end], end + 1
            if not inside.startswith("?") and not alternative.startswith(("?", "*", "{"), place):
                choices = [_triggers(choice) for choice in _alternatives(inside)]
                yield set().union(*choices) if all(choices) else set()
