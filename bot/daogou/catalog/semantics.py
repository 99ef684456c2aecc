"""The semantic base's schema: how shoppers speak of a category (DSem) and judge it (ESem)."""

from typing import Literal

from pydantic import Field, PositiveFloat

from daogou.files.yaml_file import Schema


class Group(Schema):
    """Words that stand for several values at once, or for all but some."""

    words: list[str]
    any_of: list[str] = []
    none_of: list[str] = []


class Concept(Schema):
    """One attribute's row of the DSem-table."""

    # Conceptual knowledge: nouns for the attribute, and whole questions about it.
    words: list[str] = []
    asks: list[str] = []
    # Words for a yes-or-no attribute's absence.
    opposites: list[str] = []
    # How the guide says that a value is wanted, with {value} in it.
    wish: str = ""
    # How replies say that it is present and absent, where 支持… and 不支持… will not do.
    says: tuple[str, str] | None = None
    values: dict[str, list[str]] = {}
    groups: list[Group] = []
    # Whether the catalogue's own values are words too.
    catalogue_values: bool = False
    # Whether letters and digits after a value belong to it, as a part number does.
    numbered: bool = False

    # Qualitative knowledge: adjectives that name both the attribute and a direction.
    more: list[str] = []
    less: list[str] = []
    better: Literal["more", "less"] | None = None
    # The quantiles of today's catalogue where "much" starts and "little" ends.
    high: float | None = Field(default=None, ge=0, le=1)
    low: float | None = Field(default=None, ge=0, le=1)
    # The aspect to rank by when a wish has no figure and no quantile applies.
    aspect: str | None = None

    # Quantitative knowledge: spoken units with their size in the Info-table's unit.
    # The unit "" lets a bare figure mean this attribute, where it is plausible.
    units: dict[str, PositiveFloat] = {}
    # The units that replies use, largest first.
    shown: list[str] = []
    # How to read a figure with no 以上 or 以下, and how wide 左右 is.
    figure: Literal["at_least", "at_most", "about", "exactly"] = "about"
    tolerance: float = Field(default=0.15, ge=0, lt=1)

    # The broader attribute or aspect that a question about this one is also about.
    part_of: str | None = None
    # Attributes to give with this one in an answer.
    related: list[str] = []


class Aspect(Schema):
    """One row of the ESem-table: a judgement, and what it is computed from."""

    label: str
    words: list[str] = []
    # Whole questions about it.
    asks: list[str] = []
    # Adjectives that name the aspect and praise or fault it.
    good: list[str] = []
    bad: list[str] = []
    # Weights of attributes or earlier aspects, each scaled to 0..1; a negative weight prefers less.
    formula: dict[str, float] = {}
    # The attribute that holds the shop's own score. Where the catalogue has it, it replaces the formula.
    column: str | None = None
    # The specifications that an answer quotes; the formula's attributes by default.
    related: list[str] = []
    # Whether an answer says where the product stands, or only quotes the specifications.
    graded: bool = True
    # How the guide says that the shopper cares about it, where 看重… will not do.
    wish: str = ""
    # How a list praises a product that excels at it.
    praise: str = ""
    # What specifications cannot tell.
    caveat: str = ""


class Purpose(Schema):
    """A use or a user, and the aspects that matter for it."""

    words: list[str]
    aspects: list[str] = []


class Evaluation(Schema):
    """The ESem-table."""

    aspects: dict[str, Aspect] = {}
    purposes: dict[str, Purpose] = {}
    # Scores from 0 to 100 for named values, by attribute. The longest name found in a value counts.
    tiers: dict[str, dict[str, float]] = {}


class GuidingQuestion(Schema):
    """Something the guide may ask, keyed by an attribute or an aspect."""

    text: str
    # Replies to tap; drawn from the remaining products when empty.
    suggestions: list[str] = []
    # The priorities that make it needless. An aspect's question that has these is an open one, about use.
    settled_by: list[str] = []
    # How much shoppers care, before any learning.
    interest: float = Field(default=0.5, ge=0, le=1)


class Term(Schema):
    """A glossary entry."""

    words: list[str]
    text: str
    topic: str | None = None


class Naming(Schema):
    """How the category's model names are built, beyond what the catalogue shows."""

    # Product lines by brand, so that a model which is not stocked is still known for one.
    series: dict[str, list[str]] = {}
    # Attributes whose values belong to certain brands, as a product line does.
    lines: list[str] = []
    suffixes: list[str] = []
    # Suffixes that mean the model with no suffix.
    plain: list[str] = []
    # What may follow the number of a `numbered` value.
    part_suffixes: list[str] = []
    # Short forms of suffixes.
    short: dict[str, str] = {}
    # Words of a name that shoppers leave out.
    optional: list[str] = []
    # A sub-brand's parent, by whose name shoppers also call its models.
    parents: dict[str, str] = {}


class Domain(Schema):
    """A pack's cover page."""

    format: Literal[1]
    name: str
    # What the goods are called; replies use the first.
    nouns: list[str] = Field(min_length=1)
    questions: dict[str, GuidingQuestion] = {}
    # The specifications that introduce a product and fill a comparison.
    highlights: list[str] = []
    naming: Naming = Naming()
    # Two figures joined by a plus sign give these attributes, in order.
    pair: tuple[str, str] | None = None
    # What a buyer picks within one model, so that 有…的吗 may be about the model in focus.
    options: list[str] = []
    # Rewritten before anything else is read: slang, nicknames and common slips.
    slang: dict[str, str] = {}
    # Domain words that are everyday words too, and so do not by themselves mean shopping.
    everyday: list[str] = []
    # By attribute or aspect: characters that suggest it, in a question whose words no table knows.
    hints: dict[str, str] = {}
    # A word loses its domain sense in a message that has one of these cues.
    unless: dict[str, list[str]] = {}
    # Longer words that contain a domain word and have nothing to do with it.
    plain: list[str] = []
    # Where the prices of the embedded catalogue come from, and when.
    sample_notice: str = ""
