"""A clause, with what has been found in it."""

from daogou.understand.grammar import Operation
from daogou.understand.meaning import Mention, Reference
from daogou.understand.tokens import Token, labels_of

FOREIGN_TAGS = frozenset(("noun", "action", "adjective", "other"))


class Clause:
    __slots__ = ("labels", "mentions", "operation", "subjects", "tokens")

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
        self.labels = labels_of(tokens)

    def has(self, *labels: str) -> bool:
        return not self.labels.isdisjoint(labels)

    @property
    def is_foreign(self) -> bool:
        """Whether it has a word that no table knows."""
        return not self.labels.isdisjoint(FOREIGN_TAGS)
