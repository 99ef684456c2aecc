"""A reply in the making."""

from dataclasses import dataclass, field

from daogou.dialogue.reply import Act, Branch, Card, Comparison

_BRANCHES: dict[Act, Branch] = {
    "ask": "guide",
    "recommend": "guide",
    "no_match": "guide",
    "order": "guide",
    "answer": "answer",
    "compare": "answer",
    "not_stocked": "answer",
    "clarify": "answer",
    "handoff": "chat",
    "chat": "chat",
    "fallback": "chat",
}


@dataclass(slots=True)
class Draft:
    act: Act
    lead: str
    # What cards or a table show, as lines for a screen that has neither.
    body: list[str] = field(default_factory=list)
    tail: str = ""
    cards: list[Card] = field(default_factory=list)
    comparison: Comparison | None = None
    topics: list[str] = field(default_factory=list)
    unknown: list[str] = field(default_factory=list)
    asks: str | None = None
    suggestions: list[str] = field(default_factory=list)
    # Demand that the catalogue could not meet.
    unmet: str | None = None
    # Whether the shopper found fault with the guide itself.
    complaint: bool = False

    @property
    def branch(self) -> Branch:
        return _BRANCHES[self.act]

    @property
    def text(self) -> str:
        return "\n".join(filter(None, [self.lead, *self.body, self.tail]))

    def after(self, earlier: "Draft") -> "Draft":
        """This draft, preceded by the words of another."""
        if earlier.text not in self.lead:
            self.lead = f"{earlier.text}\n{self.lead}"
        self.topics = list(dict.fromkeys(earlier.topics + self.topics))
        self.unknown = list(dict.fromkeys(earlier.unknown + self.unknown))
        if self.act == "answer":
            own = {card.id for card in self.cards}
            self.cards = [card for card in earlier.cards if card.id not in own] + self.cards
        self.suggestions = self.suggestions or earlier.suggestions
        return self

    def then_ask(self, question: "Draft | None") -> "Draft":
        if question:
            self.tail, self.asks, self.suggestions = question.lead, question.asks, question.suggestions
        return self
