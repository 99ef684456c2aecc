"""Simulated shoppers meet the guide, under its own question policy and under fixed orders."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from random import Random
from unittest.mock import patch

from benchmarks.quality.needs import Crowd, draw_needs
from benchmarks.quality.shopper import Shopper
from daogou.catalog.pack import Pack
from daogou.catalog.semantics import GuidingQuestion
from daogou.dialogue.engine import Engine
from daogou.dialogue.guiding import Questions
from daogou.dialogue.learning import learn
from daogou.dialogue.live_table import LiveTable

# The shopper gives up after this many messages.
PATIENCE = 12
# The rows of the live-table in the paper's Figure 3.
PAPER_ORDER = ("brand", "price", "rear_camera", "screen_size")


@dataclass
class Visit:
    shopper: Shopper
    # (the shopper's message, the reply's text)
    lines: list[tuple[str, str]] = field(default_factory=list)
    asked: list[str] = field(default_factory=list)
    # The places in `lines` of the replies that the detector flagged.
    flagged: list[int] = field(default_factory=list)
    succeeded: bool = False


class Simulation:
    """With `learning`, what each turn shows of the shopper goes into `interest`, as it does in a shop."""

    def __init__(self, engine: Engine, *, learning: bool, interest: dict[str, float] | None = None) -> None:
        self.interest = interest or {}
        self._engine = engine
        self._learning = learning

    def run(self, crowd: Crowd, seeds: range) -> list[Visit]:
        """A seed gives the same needs under every policy."""
        index = self._engine.shop.index
        on_sale = index.products[: index.on_sale_count]
        randoms = map(Random, seeds)
        return [self._visit(Shopper(draw_needs(on_sale, crowd, random), random)) for random in randoms]

    def _visit(self, shopper: Shopper) -> Visit:
        visit, table, message = Visit(shopper), LiveTable(), shopper.opening()
        for place in range(PATIENCE):
            turn = self._engine.turn(table, message, interest=self.interest)
            table, reply = turn.table, turn.reply
            if self._learning:
                self.interest = learn(self._engine.shop.pack, self.interest, turn.rewards)
            visit.lines.append((message, reply.text))
            visit.asked += [reply.asks] if reply.asks else []
            visit.flagged += [place - 1] if turn.verdict and turn.verdict.problematic else []
            if reply.act == "order":
                visit.succeeded = shopper.is_content(reply.products[0])
                break
            message = shopper.respond(reply)
        return visit


def with_camera_question(pack: Pack) -> Pack:
    """The paper's guide asks for the camera's pixels, which the pack has no question for."""
    questions = {"rear_camera": GuidingQuestion(text="摄像头像素有什么要求吗？"), **pack.domain.questions}
    return replace(pack, domain=pack.domain.model_copy(update={"questions": questions}))


def by_interest(pack: Pack, interest: dict[str, float]) -> list[str]:
    questions = pack.domain.questions
    return sorted(questions, key=lambda key: -interest.get(key, questions[key].interest))


@contextmanager
def fixed_order(order: Sequence[str]) -> Iterator[None]:
    """Only the choice of question changes: the guide still asks three at most, and none twice."""

    def next_in_order(_questions, table, _rows, _interest, only):
        return next((key for key in order if key not in table.settled and only in (None, key)), None)

    with patch.object(Questions, "_best", next_in_order):
        yield
