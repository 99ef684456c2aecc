"""A turn: (live-table, message) → (live-table, reply)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date

from daogou.catalog.pack import POLICIES, Pack
from daogou.catalog.product import BRAND, PRICE, Product
from daogou.catalog.taught import TaughtWord
from daogou.dialogue.draft import Draft
from daogou.dialogue.guiding import Questions
from daogou.dialogue.learning import rewards
from daogou.dialogue.live_table import LiveTable, Said
from daogou.dialogue.manager import Manager
from daogou.dialogue.recovery import recover
from daogou.dialogue.reply import Chip, Reply
from daogou.dialogue.shop import Shop
from daogou.dialogue.smalltalk import SmallTalk
from daogou.dialogue.wording import options, say
from daogou.psr.detector import Detector
from daogou.psr.log import Exchange, Verdict
from daogou.steps import Steps, finish
from daogou.text.normalise import fold, normalise
from daogou.understand.meaning import Context, Meaning
from daogou.understand.reader import Reading

MAX_MESSAGE_LENGTH = 1000


@dataclass(slots=True)
class Turn:
    table: LiveTable
    reply: Reply
    # The detector's judgement of the previous reply.
    verdict: Verdict | None
    # What this turn showed of the shopper's interests, for `learning.learn`.
    rewards: dict[str, float]
    # Demand that the catalogue could not meet.
    unmet: str | None
    reading: Reading

    def trace(self) -> list[tuple[str, str]]:
        """Each stage of understanding, with what it produced."""
        return self.reading.trace()


class Engine:
    """Holds no conversation, so threads may share it. A changed catalogue needs a new one."""

    def __init__(
        self,
        pack: Pack,
        products: Sequence[Product],
        *,
        today: date,
        contact: str = "",
        taught: Sequence[TaughtWord] = (),
        detector: Detector | None = None,
    ) -> None:
        self.shop = Shop(pack, products, today, contact, taught)
        self._questions = Questions(self.shop)
        self._small_talk = SmallTalk(self.shop.noun)
        self._detector = detector

    def turn(
        self,
        table: LiveTable,
        text: str,
        product: str | None = None,
        *,
        interest: Mapping[str, float] | None = None,
        thumb: int | None = None,
    ) -> Turn:
        """`table` is left as it is. `thumb` is the shopper's on the previous reply."""
        return finish(self.turn_in_steps(table, text, product, interest or {}, thumb))

    def turn_in_steps(
        self,
        table: LiveTable,
        text: str,
        product: str | None,
        interest: Mapping[str, float],
        thumb: int | None,
    ) -> Steps[Turn]:
        before, table = table, table.next_turn()
        if len(text) > MAX_MESSAGE_LENGTH or not text.strip():
            words = (
                say("too_long", limit=MAX_MESSAGE_LENGTH)
                if text.strip()
                else say("empty", noun=self.shop.noun)
            )
            reply = self._reply(table, Draft("fallback", words, suggestions=options("openers")))
            return Turn(table, reply, None, {}, None, Reading([], Meaning(), self.shop.noun))
        # A pack may have dropped an aspect since the conversation was stored.
        table.priorities = tuple(filter(self.shop.pack.esem.aspects.__contains__, table.priorities))
        if viewed := self.shop.index.get(product):
            table.discuss(viewed)
        reading = yield from self.shop.reader.read(text, self._context(table))
        yield
        verdict = yield from self._judge(before, text, thumb)
        yield
        manager = Manager(self.shop, self._questions, table, reading.meaning, interest)
        draft = recover(self.shop, before, table, manager.respond(text, self._small_talk), verdict)
        yield
        reply = self._reply(table, draft)
        last = before.last
        table.earlier = last and Said(last.user, last.bot, last.act, verdict.problematic if verdict else None)
        table.last = Said(text, reply.text, reply.act)
        if reply.act not in ("chat", "fallback", "clarify"):
            table.last_topics = tuple(topic for topic in draft.topics if topic not in POLICIES)
        earned = rewards(self.shop.pack, before, table, reading.meaning)
        return Turn(table, reply, verdict, earned, draft.unmet, reading)

    def knows(self, word: str) -> bool:
        """Whether the word is already in the guide's vocabulary."""
        scanner = self.shop.reader.scanner
        tokens = scanner.scan(word, shopping=False)
        is_whole = len(tokens) == 1 and bool(tokens[0].amount or (tokens[0].name and tokens[0].name.models))
        return is_whole or fold(normalise(word)) in scanner.vocabulary

    def _context(self, table: LiveTable) -> Context:
        focus = self.shop.index.get(table.focus)
        attributes = focus.attributes if focus else {}
        has_list = bool(table.shown) or len(self.shop.discussed(table)) > 1
        wanted = table.conditions[BRAND].any_of if BRAND in table.conditions else ()
        # A figure after an offer to relax one condition is about that condition.
        offered = (key for key, relaxed in table.offer.items() if relaxed and key != PRICE)
        return Context(
            asks=table.asks or next(offered, None),
            held=tuple(table.conditions),
            last_topics=table.last_topics,
            brand=str(attributes.get(BRAND, "")) or (wanted[0] if len(wanted) == 1 else None),
            has_list=has_list,
            has_focus=focus is not None,
            last_act=table.last.act if table.last else "",
            options=tuple(self.shop.pack.domain.options),
            features=() if has_list else tuple(key for key, value in attributes.items() if value is True),
            shopping=has_list or focus is not None or table.has_needs or bool(table.settled),
        )

    def _judge(self, table: LiveTable, message: str, thumb: int | None) -> Steps[Verdict | None]:
        last, earlier = table.last, table.earlier
        if self._detector is None or last is None:
            return None
        before = Exchange(earlier.user, earlier.bot, earlier.problematic, earlier.act) if earlier else None
        judged = Exchange(last.user, last.bot, None, last.act, thumb)
        return (yield from self._detector.judge_in_steps(before, judged, message, table.turn))

    def _reply(self, table: LiveTable, draft: Draft) -> Reply:
        shop = self.shop
        constraints = shop.constraints(table)
        broader = (shop.pack.concept(topic).part_of for topic in draft.topics)
        labels = shop.wishes(table)
        return Reply(
            turn=table.turn,
            text=draft.text,
            branch=draft.branch,
            act=draft.act,
            constraints={key: held.as_json() for key, held in constraints.items()},
            priorities=list(table.priorities),
            topics=list(dict.fromkeys([*draft.topics, *filter(None, broader)])),
            unknown=draft.unknown,
            matches=len(shop.index.matching(constraints)),
            products=draft.cards,
            focus=table.focus if shop.index.get(table.focus) else None,
            asks=draft.asks,
            suggestions=draft.suggestions,
            lead=draft.lead,
            tail=draft.tail,
            chips=[Chip(key, label, shop.recall(Shop.waiver, key)) for key, label in labels.items()],
            comparison=draft.comparison,
        )
