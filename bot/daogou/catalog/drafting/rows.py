"""One attribute's rows of the Info-table and the DSem-table, while they are being drafted."""

from dataclasses import dataclass

from daogou.catalog.drafting.goods import Sense
from daogou.catalog.drafting.survey import Surveyed
from daogou.catalog.info import Attribute
from daogou.catalog.semantics import Concept


@dataclass
class Drafted:
    key: str
    attribute: Attribute
    concept: Concept
    sense: Sense
    # None for an attribute that is read out of another column.
    column: Surveyed | None = None
    # A guess that the operator should check.
    doubt: str = ""

    @property
    def interest(self) -> float:
        return self.sense.usual.interest * (1 if self.sense.exact or not self.sense.key else 0.8)

    def read_with(self, **rules: object) -> None:
        self.attribute = self.attribute.model_copy(update=rules)

    def spoken_of(self, **words: object) -> None:
        self.concept = self.concept.model_copy(update=words)
