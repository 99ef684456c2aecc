"""A small phrase grammar builds a clause's tree, and compression rules prune it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from daogou.errors import DaogouError
from daogou.understand.grammar import Grammar

_LABEL = re.compile(r"([A-Z]+)(\d?)")
_PHRASE_RULE = re.compile(r"([A-Z]+) → (.+)")
_COMPRESSION_RULE = re.compile(r"\(([A-Z]+) \((.+)\)\) → \((?:[A-Z]+ ?)?([A-Z\d ]*)\)")


@dataclass(slots=True)
class Node:
    """A phrase, or a leaf that covers the clause's tokens from `start` to `end`."""

    label: str
    start: int
    end: int
    children: tuple["Node", ...] = ()

    def leaves(self) -> Iterator["Node"]:
        if not self.children:
            yield self
        for child in self.children:
            yield from child.leaves()

    def bracketed(self, words: Sequence[str]) -> str:
        inside = " ".join(child.bracketed(words) for child in self.children)
        return f"({self.label} {inside or ''.join(words[self.start : self.end])})"


class TreeGrammar:
    """Rules are regular expressions over labels. Each label is coded as one character, so `re` runs them."""

    def __init__(self, grammar: Grammar) -> None:
        self._codes: dict[str, str] = {}
        self._phrases: list[tuple[str, re.Pattern[str]]] = []
        self._compression: dict[str, list[tuple[re.Pattern[str], list[str]]]] = {}
        for phrase in grammar.phrases:
            label, children = _parts(_PHRASE_RULE, phrase.rule, "phrases.yml")
            self._phrases.append((label, self._compile(children, "phrases.yml")))
            self._code(label)
        for rule in grammar.compression:
            label, children, kept = _parts(_COMPRESSION_RULE, rule.rule, "compression.yml")
            pattern = self._compile(children, "compression.yml")
            if any(name[-1].isdigit() and name not in pattern.groupindex for name in kept.split()):
                raise DaogouError(f"grammars/compression.yml：{rule.rule}：箭头右边用到了左边没有的成分")
            self._compression.setdefault(label, []).append((pattern, kept.split()))

    def parse(self, categories: Sequence[str]) -> Node:
        """Apply each phrase rule in turn, left to right."""
        nodes = [Node(category, place, place + 1) for place, category in enumerate(categories)]
        coded = self._coded(nodes)
        for label, pattern in self._phrases:
            if not pattern.search(coded):
                continue
            for found in reversed([*pattern.finditer(coded)]):
                start, end = found.span()
                if children := tuple(nodes[start:end]):
                    nodes[start:end] = [Node(label, children[0].start, children[-1].end, children)]
                    coded = coded[:start] + self._codes[label] + coded[end:]
        return Node("S", 0, len(categories), tuple(nodes))

    def compress(self, node: Node) -> list[Node]:
        """The leaves that are left when the first rule that fits has rewritten each phrase."""
        if not node.children:
            return [node]
        kept: Sequence[Node] = node.children
        rules = self._compression.get(node.label, ())
        coded = self._coded(kept) if rules else ""
        for pattern, names in rules:
            if found := pattern.fullmatch(coded):
                kept = [child for name in names for child in _rewritten(node, found, name)]
                break
        leaves: list[Node] = []
        for child in kept:
            leaves += self.compress(child) if child.children else (child,)
        return leaves

    def _compile(self, children: str, file: str) -> re.Pattern[str]:
        def coded(label: re.Match[str]) -> str:
            code = "." if label[1] == "ANY" else self._code(label[1])
            return f"(?P<{label[0]}>{code})" if label[2] else code

        try:
            return re.compile(_LABEL.sub(coded, children).replace(" ", ""))
        except (re.error, OverflowError) as error:
            raise DaogouError(f"grammars/{file}：{children}：{error}") from error

    def _code(self, label: str) -> str:
        return self._codes.setdefault(label, chr(0x4E00 + len(self._codes)))

    def _coded(self, nodes: Sequence[Node]) -> str:
        return "".join([self._codes.get(node.label, "_") for node in nodes])


def _rewritten(node: Node, found: re.Match[str], name: str) -> Sequence[Node]:
    """A numbered label keeps that child; a bare one stands for the whole phrase."""
    if name[-1].isdigit():
        return node.children[found.start(name) : found.end(name)]
    return [Node(name, node.start, node.end)]


def _parts(notation: re.Pattern[str], rule: str, file: str) -> tuple[str, ...]:
    found = notation.fullmatch(rule)
    if not found:
        raise DaogouError(f"grammars/{file}：{rule}：看不懂这条规则的写法")
    return found.groups()
