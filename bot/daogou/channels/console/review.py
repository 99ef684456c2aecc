"""Routes for reading conversations and ruling on flagged turns."""

from dataclasses import dataclass
from typing import Annotated

from fastapi import APIRouter, Query
from fastapi.responses import StreamingResponse
from pydantic import BaseModel, StrictBool

from daogou.channels.console.parameters import UNCACHED, Moment, RowId, ServiceDep, Text, TurnNumber
from daogou.dialogue.live_table import LiveTable
from daogou.psr.logs.native import log_line
from daogou.store.refusal import Refusal
from daogou.store.review import browsing, labels, trends
from daogou.store.review.export import stored_dialogues
from daogou.store.service import Service

_MOST_DEMANDS = 100

router = APIRouter()


@dataclass(frozen=True)
class Shop:
    name: str
    reviews: dict[labels.State, int]


@dataclass(frozen=True)
class Overview:
    periods: list[trends.Period]
    # As long a stretch just before them, as one period.
    earlier: trends.Period
    acts: dict[str, int]


@dataclass(frozen=True)
class Conversation:
    listing: browsing.Listing
    turns: list[labels.StoredTurn]


@dataclass(frozen=True)
class Rerun:
    text: str
    act: str
    trace: list[tuple[str, str]]


class Ruling(BaseModel):
    label: StrictBool | None


class Trial(BaseModel):
    text: Text


@router.get("/shop")
def shop(service: ServiceDep) -> Shop:
    return Shop(service.settings.shop.name, labels.review_counts(service))


@router.get("/overview")
def overview(
    service: ServiceDep,
    since: Moment,
    step: Annotated[int, Query(ge=60, le=31 * 86400)],
    count: Annotated[int, Query(ge=1, le=400)],
) -> Overview:
    [earlier] = trends.periods(service, since - step * count, step * count, 1)
    return Overview(trends.periods(service, since, step, count), earlier, trends.acts(service, since))


@router.get("/unmet")
def unmet(service: ServiceDep, since: Moment = 0) -> list[trends.Demand]:
    return trends.unmet_demand(service, since, _MOST_DEMANDS)


@router.get("/conversations")
def conversations(
    service: ServiceDep, having: browsing.Having = "any", search: Text = "", before: RowId | None = None
) -> list[browsing.Listing]:
    return browsing.list_conversations(service, having, search.strip(), before)


@router.get("/conversations/{key}")
def conversation(service: ServiceDep, key: RowId) -> Conversation:
    for listing in browsing.listings(service, [key]):
        return Conversation(listing, labels.turns_of(service, [key]))
    raise _gone()


@router.get("/conversations/{key}/turns/{number}/trace")
def trace(service: ServiceDep, key: RowId, number: TurnNumber) -> Rerun:
    """Traces are not stored, so today's guide takes the conversation again up to this turn."""
    turns = labels.turns_of(service, [key])[:number]
    if not turns or turns[-1].number != number:
        raise _gone()
    return _rerun(service, [(turn.user_text, turn.product, turn.thumb) for turn in turns])


@router.post("/trial")
def trial(service: ServiceDep, body: Trial) -> Rerun:
    return _rerun(service, [(body.text, None, None)])


@router.put("/conversations/{key}/turns/{number}/label")
def rule(service: ServiceDep, key: RowId, number: TurnNumber, ruling: Ruling) -> Ruling:
    if not labels.set_label(service, key, number, ruling.label):
        raise _gone()
    return ruling


@router.get("/problems")
def problems(
    service: ServiceDep, state: labels.State = "pending", before: RowId | None = None, turn: TurnNumber = 0
) -> list[labels.TurnInContext]:
    return labels.review_queue(service, state, None if before is None else (before, turn))


@router.get("/log")
def log(service: ServiceDep, labelled: bool = False) -> StreamingResponse:
    lines = map(log_line, stored_dialogues(service, labelled=labelled))
    return StreamingResponse(lines, media_type="application/jsonl", headers=UNCACHED)


def _rerun(service: Service, messages: list[tuple[str, str | None, int | None]]) -> Rerun:
    """Each message comes with its page's product, and the thumb that its reply then got."""
    engine, table, last_thumb = service.engine, LiveTable(), None
    for text, product, thumb in messages:
        turn = engine.turn(table, text, product, interest=service.interest, thumb=last_thumb)
        table, last_thumb = turn.table, thumb
    return Rerun(turn.reply.text, turn.reply.act, turn.trace())


def _gone() -> Refusal:
    return Refusal("not_found", "这段对话不存在，或已经被删除。")
