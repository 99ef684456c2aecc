"""The mixed-initiative manager: guide ①, answer ② or chat ③."""

from collections.abc import Mapping
from dataclasses import dataclass

from daogou.catalog.constraint import Constraint
from daogou.catalog.product import PRICE, Product
from daogou.catalog.ranking import LIST_LENGTH
from daogou.dialogue.answering import about_products, asked_variant, introduction
from daogou.dialogue.closing import handoff, order
from daogou.dialogue.comparing import compare_products
from daogou.dialogue.draft import Draft
from daogou.dialogue.guiding import Questions
from daogou.dialogue.live_table import LiveTable, appended
from daogou.dialogue.questions import answer_all
from daogou.dialogue.recommending import recommend, similar
from daogou.dialogue.shop import Shop
from daogou.dialogue.smalltalk import Chat, SmallTalk
from daogou.dialogue.subjects import NotStocked, Subjects, Unclear
from daogou.dialogue.unstocked import missing_makers, near_name, not_stocked
from daogou.dialogue.wishes import Steer, apply_changes, apply_wishes
from daogou.dialogue.wording import options, say
from daogou.understand.meaning import Meaning

_BARE_REPLIES = {"yes", "no", "whatever"}


@dataclass(slots=True)
class Manager:
    """Decides one turn, and writes it into `table`."""

    shop: Shop
    questions: Questions
    small_talk: SmallTalk
    table: LiveTable
    interest: Mapping[str, float]

    def respond(self, meaning: Meaning, text: str) -> Draft:
        if "restart" in meaning.commands:
            self.table.start_over()
        try:
            draft = self._about_goods(meaning, text)
        except Unclear as unclear:
            return unclear.draft
        if "handoff" in meaning.commands:
            return handoff(self.shop, self.table)
        return draft or self._chat(meaning, text)

    def _about_goods(self, meaning: Meaning, text: str) -> Draft | None:
        shop, table = self.shop, self.table
        subjects = Subjects(shop, table)
        if draft := self._unstocked(meaning, subjects):
            return draft
        pending, offer = table.asks, table.offer
        if _is_idle(meaning) and not self._is_bare_reply(meaning, text):
            return None
        table.asks, table.offer = None, {}
        if chosen := self._chosen(meaning, subjects):
            return order(shop, table, chosen)
        if draft := self._variant_question(meaning, subjects):
            return draft
        self._take_bare_reply(meaning, pending, offer)
        is_critique = any(wish.degree == "more" for wish in meaning.wishes) or "similar" in meaning.commands
        pointed = subjects.resolve(meaning.subjects) if is_critique else []
        steer = apply_wishes(shop, table, meaning.wishes, pointed or self._criticised(subjects))
        answer = answer_all(shop, table, meaning, subjects)
        wants_list = bool(meaning.commands & {"list", "more", "similar"} or steer.beyond)
        if answer and not wants_list:
            return self._carry_on(answer, meaning)
        if not wants_list and (remark := self._remark(meaning, subjects)):
            return remark
        draft = self._guide(meaning, steer, subjects, insists=pending is not None or bool(offer))
        return draft.after(answer) if answer else draft

    def _unstocked(self, meaning: Meaning, subjects: Subjects) -> Draft | None:
        missing, near, stocked = missing_makers(self.shop, meaning), [], []
        for subject in meaning.subjects:
            try:
                is_name = subject.token.tag in ("product", "sibling") and not subject.refused
                stocked += subjects.resolve([subject]) if is_name else []
            except NotStocked as absent:
                missing.append(absent.said)
                near = near or near_name(self.shop, absent.name)
            except Unclear:
                continue  # Asked about later, if nothing is missing.
        if not missing:
            return None
        rest = [wish for wish in meaning.wishes if wish.token.category != "BRAND"]
        apply_wishes(self.shop, self.table, rest, [])
        self.table.asks, self.table.offer = None, {}
        offered = list({product.model: product for product in (*stocked, *near)}.values())[:LIST_LENGTH]
        return not_stocked(self.shop, self.table, missing, offered)

    def _is_bare_reply(self, meaning: Meaning, text: str) -> bool:
        """Whether 好, 不用 or 随便 answers the guide, rather than ending or pausing the talk."""
        table = self.table
        if not meaning.commands & _BARE_REPLIES:
            return False
        chat = self.small_talk.respond(text, table.that, table.turn)
        if chat and chat.kind in ("goodbye", "pause"):
            return False
        if "yes" in meaning.commands and not table.offer:
            return table.asks is not None and self._is_yes_or_no(table.asks)
        return bool(table.asks or table.offer or ("whatever" in meaning.commands and table.questions_asked))

    def _is_yes_or_no(self, key: str) -> bool:
        question = self.shop.pack.domain.questions.get(key)
        is_aspect = key in self.shop.pack.esem.aspects and question is not None and not question.settled_by
        return is_aspect or self.shop.index.type_of(key) == "flag"

    def _take_bare_reply(
        self, meaning: Meaning, pending: str | None, offer: dict[str, Constraint | None]
    ) -> None:
        if offer and not meaning.wishes and not meaning.questions:
            if meaning.commands & {"yes", "whatever"}:
                apply_changes(self.table, offer)
                meaning.commands.add("list")
            elif "no" in meaning.commands:
                raise Unclear(say("which_to_relax"), self._ways_to_relax())
        elif pending and "yes" in meaning.commands and self._is_yes_or_no(pending):
            if pending in self.shop.pack.esem.aspects:
                self.table.priorities = appended(self.table.priorities, pending)
            elif not meaning.wishes or all(wish.stance == "wanted" for wish in meaning.wishes):
                apply_changes(self.table, {pending: Constraint(flag=True)})

    def _ways_to_relax(self) -> list[str]:
        labels = [self.shop.index.label(key) for key in self.shop.constraints(self.table)]
        return [*(say("waive", label=label) for label in labels[-3:]), say("start_over")]

    def _chosen(self, meaning: Meaning, subjects: Subjects) -> Product | None:
        if not meaning.commands & {"order", "take"} or meaning.commands & {"list", "more", "similar"}:
            return None
        references = [subject for subject in meaning.subjects if not subject.refused]
        options_only = all(wish.key in self.shop.pack.domain.options for wish in meaning.wishes)
        if (meaning.wishes and not references) or (meaning.questions and "order" not in meaning.commands):
            return None
        products = subjects.resolve(references[-1:]) or subjects.in_view
        if len(products) != 1:
            raise subjects.which()
        known = products[0] in (*subjects.shown, *subjects.discussed) or products[0] is subjects.focus
        if not known and ("order" not in meaning.commands or not options_only):
            return None
        return asked_variant(self.shop, products[0], meaning.wishes)

    def _variant_question(self, meaning: Meaning, subjects: Subjects) -> Draft | None:
        """有白色的吗, just after talk of one product, is about that product."""
        keys = {wish.key for wish in meaning.wishes}
        about_one = subjects.focus and (self.table.last is None or self.table.last.act == "answer")
        if about_one and subjects.focus and meaning.commands == {"list"} and keys:
            if keys <= set(self.shop.pack.domain.options) and all(
                w.stance == "wanted" and w.constraint for w in meaning.wishes
            ):
                return about_products(self.shop, self.table, [subjects.focus], meaning.wishes, verifying=True)
        return None

    def _criticised(self, subjects: Subjects) -> list[Product]:
        """A critique is of the list, unless the talk has moved to a product outside it."""
        return (
            subjects.shown if subjects.focus is None or subjects.focus in subjects.shown else [subjects.focus]
        )

    def _carry_on(self, answer: Draft, meaning: Meaning) -> Draft:
        """After an answer, guiding goes on, unless there are products on the table."""
        if self.table.shown or self.table.focus:
            if meaning.wishes:
                answer.tail = say("noted", needs=self.shop.needs(self.table)) if self.table.has_needs else ""
            return answer
        return answer.then_ask(self.questions.ask(self.table, self.interest))

    def _remark(self, meaning: Meaning, subjects: Subjects) -> Draft | None:
        """Products named with no question get an introduction, or a comparison."""
        references = [subject for subject in meaning.subjects if not subject.refused]
        has_conditions = any(
            w.constraint and w.key not in self.shop.pack.domain.options for w in meaning.wishes
        )
        if "undecided" in meaning.commands and len(subjects.in_play) > 1:
            return compare_products(self.shop, self.table, subjects.in_play, [])
        if not references or has_conditions or len(references) < len(meaning.subjects):
            return None
        products = subjects.resolve(references)
        if len(products) > 1:
            return compare_products(self.shop, self.table, products, [])
        return introduction(self.shop, self.table, asked_variant(self.shop, products[0], meaning.wishes))

    def _guide(self, meaning: Meaning, steer: Steer, subjects: Subjects, *, insists: bool) -> Draft:
        shop, table, commands = self.shop, self.table, meaning.commands
        if "similar" in commands and steer.in_view and not steer.beyond:
            return similar(
                shop,
                table,
                subjects.focus if subjects.focus in steer.in_view and subjects.focus else steer.in_view[0],
            )
        refused = subjects.resolve(
            [
                subject
                for subject in meaning.subjects
                if subject.refused and (subject.token.name is None or subject.token.name.models)
            ]
        )
        table.seen = appended(table.seen, *(product.id for product in refused or subjects.in_view))
        asked_for = bool(commands & {"list", "more", "similar"}) and (
            table.has_needs or insists or bool(steer.extreme)
        )
        is_due = (
            bool(table.shown or steer.beyond or steer.extreme) or len(shop.matching(table)) <= LIST_LENGTH
        )
        if not asked_for and not is_due and (question := self.questions.ask(table, self.interest)):
            question.lead = self._acknowledgement(meaning) + question.lead
            return question
        draft = recommend(shop, table, steer, fresh="more" in commands or bool(refused))
        if draft.act == "recommend" and len(shop.matching(table)) > LIST_LENGTH and not steer.extreme:
            draft.then_ask(self.questions.ask(table, self.interest, only=PRICE))
        return draft

    def _acknowledgement(self, meaning: Meaning) -> str:
        if "restart" in meaning.commands and not self.table.has_needs:
            return say("restarted")
        if meaning.wishes and self.table.has_needs:
            return say("so_far", needs=self.shop.needs(self.table), count=len(self.shop.matching(self.table)))
        return say("fine" if meaning.commands & _BARE_REPLIES or meaning.wishes else "will_help")

    def _chat(self, meaning: Meaning, text: str) -> Draft:
        """Branch ③. Whatever is said, the way back to shopping stays open."""
        table = self.table
        chat = self.small_talk.respond(text, table.that, table.turn)
        table.that = chat.text if chat else ""
        suggestions = options("list_replies" if len(table.shown) > 1 else "openers")
        if chat is None and not meaning.off_topic:
            return Draft("fallback", say("not_understood", noun=self.shop.noun), suggestions=suggestions)
        chat = chat or Chat(options("off_topic")[table.turn % len(options("off_topic"))], "other")
        draft = Draft("chat", chat.text, suggestions=suggestions, complaint=chat.kind == "complaint")
        if chat.kind in ("thanks", "goodbye", "pause", "care") or (table.last and table.last.act == "order"):
            return draft
        if table.shown or table.focus:
            draft.tail = say("back_to_products")
        elif chat.kind == "greeting" and not table.asks:
            draft.then_ask(self.questions.ask(table, self.interest))
        else:
            draft.tail = say("back_to_shopping", noun=self.shop.noun)
        return draft


def _is_idle(meaning: Meaning) -> bool:
    """Whether the message has nothing for branches ① and ②, but perhaps a bare reply."""
    commands = meaning.commands - _BARE_REPLIES - {"handoff"}
    return not (meaning.wishes or meaning.questions or meaning.subjects or commands or meaning.shopping)
