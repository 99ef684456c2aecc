"""The matched pattern's operation, fitted to the conversation by the rules of grammars/context.yml."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from daogou.errors import DaogouError
from daogou.understand.facts import FACTS, Setting
from daogou.understand.grammar import ContextRule, Operation


@dataclass(frozen=True, slots=True)
class _Names:
    """One of a rule's lists. Its words are tested before its facts, since that is much cheaper."""

    words: frozenset[str]
    facts: tuple[Callable[[Setting], object], ...]

    @classmethod
    def of(cls, names: list[str]) -> "_Names":
        for name in names:
            if "-" in name and name not in FACTS:
                raise DaogouError(f"grammars/context.yml：{name}：没有这个条件")
        return cls(
            frozenset(n for n in names if n not in FACTS), tuple(FACTS[n] for n in names if n in FACTS)
        )


class ContextRules:
    def __init__(self, rules: Sequence[ContextRule]) -> None:
        self._rules: dict[str, list[tuple[ContextRule, _Names, _Names, _Names]]] = {}
        for rule in rules:
            compiled = (rule, _Names.of(rule.all), _Names.of(rule.any), _Names.of(rule.none))
            for operation in rule.given:
                self._rules.setdefault(operation, []).append(compiled)

    def deciding(self, setting: Setting) -> ContextRule | None:
        """The first rule that applies to the clause."""
        words = setting.clause.labels
        for rule, every, some, none in self._rules.get(setting.clause.operation or "statement", ()):
            if not every.words <= words or not none.words.isdisjoint(words):
                continue
            if not all(fact(setting) for fact in every.facts) or any(fact(setting) for fact in none.facts):
                continue
            if not rule.any or not some.words.isdisjoint(words) or any(fact(setting) for fact in some.facts):
                return rule
        return None

    def operation(self, setting: Setting) -> Operation | None:
        rule = self.deciding(setting)
        if rule is None or rule.answer == "same":
            return setting.clause.operation
        return None if rule.answer == "statement" else rule.answer
