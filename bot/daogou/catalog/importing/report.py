"""What an import made of a file, as data that the terminal and the console both show."""

from dataclasses import asdict, dataclass, replace
from typing import Any, Literal, NamedTuple


class Place(NamedTuple):
    row: int
    # The cell's text, cut short.
    text: str


@dataclass(frozen=True)
class ColumnReport:
    header: str
    use: Literal["product", "attribute", "clue", "kept", "ignored", "empty"]
    # The role or the attribute, for the first two uses.
    key: str
    # `use` and `key` in words.
    became: str
    # The number of products whose cell holds anything.
    filled: int


@dataclass(frozen=True)
class Finding:
    """One thing that happened to cells of one column, or to whole rows where `column` is empty."""

    column: str
    cause: str
    count: int
    places: list[Place]


@dataclass(frozen=True)
class Report:
    form: str
    rows: int
    products: int
    models: int
    priced: int
    # Products whose release date lies ahead.
    unreleased: int
    columns: list[ColumnReport]
    # Rows that became no product.
    skipped: list[Finding]
    # Values that did not fit their attribute.
    left_out: list[Finding]
    # Values that were kept, after a choice that the shop may want to check.
    assumed: list[Finding]

    def as_json(self, places: int = 20) -> dict[str, Any]:
        """The report with only the first few places of each finding, each as [row, text]."""

        def abridged(findings: list[Finding]) -> list[Finding]:
            return [replace(finding, places=finding.places[:places]) for finding in findings]

        skipped, left_out, assumed = map(abridged, (self.skipped, self.left_out, self.assumed))
        return asdict(replace(self, skipped=skipped, left_out=left_out, assumed=assumed))


class Findings:
    """Gathers places by column and cause."""

    def __init__(self) -> None:
        self._places: dict[tuple[str, str], list[Place]] = {}

    def add(self, column: str, cause: str, row: int, text: str) -> None:
        shown = text if len(text) <= 40 else f"{text[:40]}…"
        self._places.setdefault((column, cause), []).append(Place(row, shown))

    def listed(self) -> list[Finding]:
        return [
            Finding(column, cause, len(places), places) for (column, cause), places in self._places.items()
        ]
