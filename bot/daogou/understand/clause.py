"""A clause, with what has been found in it."""

from daogou.understand.grammar import Operation
from daogou.understand.meaning import Mention, Reference
from daogou.understand.tokens import Token

FOREIGN_TAGS = frozenset(("noun", "action", "adjective", "other"))


class Clause:
    __slots__ = ("_categories", "_tags", "mentions", "operation", "subjects", "tokens")

    def __init__(
        self,
        tokens: list[Token],
        mentions: list[Mention],
        subjects: list[Reference],
        operation: Operation | None,
    ) -> None:
        self.tokens = tokens
        self.mentions = mentions
        self.subjects = subjects
        # The matched pattern's; None for a statement.
        self.operation = operation
        self._categories = {token.category for token in tokens}
        self._tags = {token.tag for token in tokens}

    def has(self, *categories: str) -> bool:
        return not self._categories.isdisjoint(categories)

    def tagged(self, *tags: str) -> bool:
        return not self._tags.isdisjoint(tags)

    @property
    def is_foreign(self) -> bool:
        """Whether it has a word that no table knows."""
        return not self._tags.isdisjoint(FOREIGN_TAGS)
