"""What a message means, and what the reader must know of the conversation to tell."""

from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from daogou.catalog.constraint import Constraint
from daogou.understand.grammar import Operation
from daogou.understand.tokens import Token

Kind: TypeAlias = Literal["value", "quality", "topic", "aspect", "purpose", "policy"]
# `also` adds to what was wanted; `different` asks for other values than those shown;
# a `remark` is said in passing and asks for nothing.
Stance: TypeAlias = Literal["wanted", "refused", "waived", "also", "different", "remark"]
Degree: TypeAlias = Literal["plain", "more", "most"]
# `some_use` is a statement of use that no table knows, which still answers 主要用来做什么.
Command: TypeAlias = Literal[
    "list",
    "more",
    "similar",
    "first_list",
    "former_list",
    "restart",
    "handoff",
    "order",
    "take",
    "yes",
    "no",
    "whatever",
    "undecided",
    "some_use",
]


@dataclass(slots=True)
class Context:
    asks: str | None = None
    # The keys of the conditions in force.
    held: tuple[str, ...] = ()
    last_topics: tuple[str, ...] = ()
    # The brand in focus or asked for, whose models need only their numbers.
    brand: str | None = None
    has_list: bool = False
    has_focus: bool = False
    last_act: str = ""
    # The keys that a buyer picks within one model, and the features of the product in focus.
    options: tuple[str, ...] = ()
    features: tuple[str, ...] = ()
    # Whether the conversation is already about the goods.
    shopping: bool = False


@dataclass(slots=True)
class Mention:
    """One attribute, aspect or policy in a clause: a wish in a statement, a topic in a question."""

    key: str
    kind: Kind
    token: Token
    # The index in its clause of the token that a negation must reach.
    place: int
    constraint: Constraint | None = None
    # 1 for more, -1 for less.
    direction: int = 0
    degree: Degree = "plain"
    stance: Stance = "wanted"
    # A figure to add to the present bound, as in 再加五百.
    shift: float = 0
    # The adjective that gave the direction, for a reply to echo.
    adjective: str = ""

    def __str__(self) -> str:
        detail = self.constraint.as_json() if self.constraint else {1: "+", -1: "-", 0: ""}[self.direction]
        notes = [note for note in (self.degree, self.stance) if note not in ("plain", "wanted")]
        return " ".join(filter(None, [self.key, str(detail), *notes]))


@dataclass(slots=True)
class Reference:
    """Words that point at products."""

    token: Token
    # What picks it out of the list, as 便宜 does in 便宜的那个.
    selector: Mention | None = None
    refused: bool = False

    @property
    def is_pronoun(self) -> bool:
        return self.token.tag in ("this", "that") and self.selector is None


@dataclass(slots=True)
class Question:
    operation: Operation
    about: list[Mention]
    subjects: list[Reference]
    terms: list[str]
    # Whether it names something that no table knows.
    foreign: bool = False


@dataclass(slots=True)
class Meaning:
    wishes: list[Mention] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    # Every product that the message points at, in order.
    subjects: list[Reference] = field(default_factory=list)
    commands: set[Command] = field(default_factory=set)
    # Whether it says that the shopper is after the goods at all.
    shopping: bool = False
    has_unknown_words: bool = False
    # Whether it ends by telling the guide to do something that no table knows, as 上单子 does.
    urges: bool = False
    # Whether it is plainly about something else, as against a wish that was not understood.
    off_topic: bool = False
    # Whether it asks something unknown that may be about the product in view.
    may_be_of_a_product: bool = False
    # Topics that the characters of such a question suggest.
    hints: list[Mention] = field(default_factory=list)

    def __str__(self) -> str:
        parts = [f"要求 {wish}" for wish in self.wishes]
        parts += [f"{q.operation}({', '.join([*map(str, q.about), *q.terms])})" for q in self.questions]
        parts += [f"对象 {subject.token.text}" for subject in self.subjects]
        return "；".join([*parts, *sorted(self.commands)]) or "（无领域信息）"
