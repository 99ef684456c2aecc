"""A hard condition on one attribute."""

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True, slots=True)
class Constraint:
    # Both inclusive.
    min: float | None = None
    max: float | None = None
    flag: bool | None = None
    # An entry matches any value that contains it.
    any_of: tuple[str, ...] = ()
    none_of: tuple[str, ...] = ()

    @property
    def only_excludes(self) -> bool:
        """Such a condition is the only kind that an unknown value meets."""
        return self.min is None and self.max is None and not self.flag and not self.any_of

    def completed_by(self, newer: "Constraint") -> "Constraint":
        """A floor and a ceiling that agree make a range. Otherwise the newer condition stands alone."""
        for floor, ceiling in ((self, newer), (newer, self)):
            one_sided = floor.max is None and ceiling.min is None
            if one_sided and floor.min is not None and ceiling.max is not None and floor.min < ceiling.max:
                return Constraint(min=floor.min, max=ceiling.max)
        return newer

    def as_json(self) -> dict[str, Any]:
        """The form that replies carry."""
        written: dict[str, Any] = {}
        if self.min is not None:
            written["min"] = tidy(self.min)
        if self.max is not None:
            written["max"] = tidy(self.max)
        if self.flag is not None:
            written["is"] = self.flag
        if self.any_of:
            written["in"] = list(self.any_of)
        if self.none_of:
            written["not_in"] = list(self.none_of)
        return written


def tidy(number: float) -> int | float:
    """A number as people write it: no trailing .0 and no floating-point dust."""
    rounded = round(number, 4)
    return int(rounded) if rounded == int(rounded) else rounded
