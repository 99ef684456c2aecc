"""The mixed-initiative manager: guide ①, answer ② or chat ③."""

from collections.abc import Mapping

from daogou.catalog.index import MODEL
from daogou.catalog.product import PRICE, Product
from daogou.catalog.ranking import LIST_LENGTH
from daogou.dialogue.answering import about_policies, asked_variant, introduction, not_in_data
from daogou.dialogue.bare_replies import BARE_REPLIES, answers_the_guide, take_bare_reply
from daogou.dialogue.chatting import chat_back
from daogou.dialogue.closing import handoff, order
from daogou.dialogue.comparing import compare_products
from daogou.dialogue.draft import Draft
from daogou.dialogue.guiding import Questions
from daogou.dialogue.live_table import LiveTable, appended
from daogou.dialogue.questions import answer_all
from daogou.dialogue.recommending import recommend, similar
from daogou.dialogue.shop import Shop
from daogou.dialogue.smalltalk import SmallTalk
from daogou.dialogue.subjects import Subjects, Unclear
from daogou.dialogue.unstocked import unstocked
from daogou.dialogue.wishes import Steer, apply_wishes
from daogou.dialogue.wording import say
from daogou.understand.meaning import Meaning
from daogou.understand.organise import LIST_COMMANDS


class Manager:
    """Decides one turn, and writes it into the live-table."""

    def __init__(
        self,
        shop: Shop,
        questions: Questions,
        table: LiveTable,
        meaning: Meaning,
        interest: Mapping[str, float],
    ) -> None:
        if "restart" in meaning.commands:
            table.start_over()
        self._shop = shop
        self._questions = questions
        self._table = table
        self._meaning = meaning
        self._interest = interest
        self._subjects = Subjects(shop, table)
        self._needs_before = shop.wishes(table)
        self._was_asked = table.asks is not None or bool(table.offer)

    def respond(self, text: str, small_talk: SmallTalk) -> Draft:
        shop, table, meaning = self._shop, self._table, self._meaning
        if "handoff" in meaning.commands:
            apply_wishes(shop, table, meaning.wishes, [])
            return handoff(shop, table)
        try:
            return self._aside(text, small_talk) or self._about_goods()
        except Unclear as unclear:
            if (
                self._table.has_needs
                and not self._table.shown
                and any(s.token.places for s in self._meaning.subjects)
            ):
                # They count in a list that was never shown, so it is time for one.
                return recommend(self._shop, self._table, Steer())
            return unclear.draft

    def _aside(self, text: str, small_talk: SmallTalk) -> Draft | None:
        """The reply to a message with no domain information; None for any other, and for a bare reply."""
        shop, table, meaning = self._shop, self._table, self._meaning
        if (
            "yes" in meaning.commands
            and meaning.urges
            and table.has_needs
            and not table.shown
            and not table.focus
        ):
            return None  # 好，看看吧
        # An everyday adjective, as in 今天真热, is no wish where small talk has a better reading.
        wishes = [wish for wish in meaning.wishes if not (wish.token.everyday and wish.kind == "aspect")]
        if (
            wishes
            or meaning.questions
            or meaning.subjects
            or meaning.shopping
            or meaning.commands - BARE_REPLIES
        ):
            return None
        chat = small_talk.respond(text, table.that, table.turn)
        if meaning.wishes and (chat is None or meaning.commands):
            return None
        is_leaving = chat is not None and chat.kind in ("goodbye", "pause", "care")
        is_leaving |= chat is not None and chat.kind == "thanks" and not self._was_asked
        if not is_leaving and answers_the_guide(shop, table, meaning):
            return None
        if chat is None and meaning.may_be_of_a_product and self._subjects.in_view:
            return not_in_data(shop, table, self._subjects.in_view, meaning.hints)
        return chat_back(shop, table, chat, self._ask, off_topic=meaning.off_topic)

    def _about_goods(self) -> Draft:
        shop, table, meaning, subjects = self._shop, self._table, self._meaning, self._subjects
        accepted = take_bare_reply(shop, table, meaning)
        if draft := unstocked(shop, table, meaning, subjects) or self._order():
            return draft
        steer = apply_wishes(shop, table, meaning.wishes, self._criticised())
        wants_list = accepted or bool(meaning.commands & LIST_COMMANDS or steer.beyond)
        try:
            answer = answer_all(shop, table, meaning, subjects)
        except Unclear:
            if not (wants_list or meaning.wishes):
                raise
            answer = None  # The wishes are clear, and a list gives the question something to be about.
        if answer and not wants_list:
            return self._carry_on(answer)
        if not wants_list and (remark := self._remark()):
            return remark
        draft = self._guide(steer, wants_list=wants_list, relaxed=accepted)
        return draft.after(answer) if answer else draft

    def _order(self) -> Draft | None:
        meaning, subjects = self._meaning, self._subjects
        if not meaning.commands & {"order", "take"} or meaning.commands & LIST_COMMANDS:
            return None
        references = [subject for subject in meaning.subjects if not subject.refused]
        is_outright = "order" in meaning.commands
        topics = [mention for question in meaning.questions for mention in question.about]
        policies = [mention.key for mention in topics if mention.kind == "policy"]
        if (meaning.wishes and not references) or len(policies) < len(topics):
            return None
        if meaning.questions and not (is_outright or policies):
            return None
        products = subjects.resolve(references[-1:]) or subjects.in_view
        if len(products) != 1:
            raise subjects.which()
        # 我要某某, of a model that has not come up, opens the talk of it.
        if not is_outright and products[0] not in (*subjects.shown, *subjects.discussed, subjects.focus):
            return None
        last = self._table.last
        if last and last.act == "order" and products[0] is subjects.focus and not meaning.wishes:
            draft = about_policies(self._shop, [*policies, "payment"])
            draft.lead = say("how_to_pay") + draft.lead
            return draft
        draft = order(self._shop, self._table, asked_variant(self._shop, products[0], meaning.wishes))
        return draft.after(about_policies(self._shop, policies)) if policies else draft

    def _criticised(self) -> list[Product]:
        """What 便宜点 and 类似的 are relative to: a product pointed at or in focus, or else the list."""
        meaning, subjects = self._meaning, self._subjects
        is_relative = "similar" in meaning.commands or any(wish.degree == "more" for wish in meaning.wishes)
        if is_relative and (pointed := subjects.resolve(meaning.subjects)):
            return pointed
        moved_on = subjects.focus is not None and subjects.focus not in subjects.shown
        return subjects.in_view if moved_on or "similar" in meaning.commands else subjects.shown

    def _carry_on(self, answer: Draft) -> Draft:
        """After an answer, guiding goes on, unless there are products on the table."""
        if self._table.shown or self._table.focus:
            answer.tail = say("noted", needs=news) if (news := self._news()) else answer.tail
            return answer
        return answer.then_ask(self._ask()) if self._was_asked or self._table.has_needs else answer

    def _remark(self) -> Draft | None:
        """Products named with no question get an introduction, or a comparison."""
        shop, meaning, subjects = self._shop, self._meaning, self._subjects
        leaves_it_to_us = "whatever" in meaning.commands and not self._was_asked and not meaning.wishes
        if (
            ("undecided" in meaning.commands or leaves_it_to_us)
            and not meaning.subjects
            and len(subjects.in_play) > 1
        ):
            return compare_products(shop, self._table, subjects.in_play, [])
        only_priorities = meaning.wishes and all(w.kind in ("aspect", "purpose") for w in meaning.wishes)
        if only_priorities and subjects.is_weighing_two and not self._table.conditions:
            return compare_products(shop, self._table, subjects.in_play, [])
        has_conditions = any(w.constraint and w.key not in shop.pack.domain.options for w in meaning.wishes)
        if not meaning.subjects or has_conditions or any(subject.refused for subject in meaning.subjects):
            return None
        products = subjects.resolve(meaning.subjects)
        if len(products) > 1:
            return compare_products(shop, self._table, products, [])
        return introduction(shop, self._table, asked_variant(shop, products[0], meaning.wishes))

    def _guide(self, steer: Steer, *, wants_list: bool, relaxed: bool) -> Draft:
        shop, table, commands = self._shop, self._table, self._meaning.commands
        if "similar" in commands and steer.in_view and not steer.beyond:
            return similar(shop, table, steer)
        count = len(shop.matching(table))
        was_refused = table.last is not None and table.last.act == "no_match" and "restart" not in commands
        is_due = bool(table.shown or steer.extreme) or was_refused or count <= LIST_LENGTH
        is_asked_for = wants_list and (table.has_needs or self._was_asked or table.focus is not None)
        # Someone who has said this much, and more that was not understood, is not questioned further.
        is_due |= self._meaning.urges and (PRICE in table.conditions or len(shop.wishes(table)) > 1)
        if not is_due and not is_asked_for and (question := self._ask()):
            question.lead = self._acknowledgement(count) + question.lead
            return question
        refused = self._subjects.refused(self._meaning.subjects)
        table.seen = appended(table.seen, *(product.id for product in refused or self._subjects.in_view))
        news = say("relaxed", needs=self._news()) if relaxed else self._news()
        draft = recommend(shop, table, steer, news, fresh="more" in commands or bool(refused))
        if draft.act == "recommend" and count > LIST_LENGTH and not steer.extreme:
            draft.then_ask(self._ask(only=PRICE))
        return draft

    def _ask(self, only: str | None = None) -> Draft | None:
        return self._questions.ask(self._table, self._interest, only)

    def _acknowledgement(self, count: int) -> str:
        if news := self._news():
            return (
                say("so_far", needs=news, count=count)
                if self._table.conditions
                else say("fine_with", needs=news)
            )
        if "restart" in self._meaning.commands:
            return say("restarted")
        return say("fine" if self._was_asked else "will_help")

    def _news(self) -> str:
        """What this message changed in the live-table, so that the shopper sees how it was understood."""
        before, now = self._needs_before, self._shop.wishes(self._table)
        dropped = [
            say("waive", label=self._shop.index.label(key))
            for key in before
            if key not in now and key != MODEL
        ]
        return self._shop.phrase(
            {key: label for key, label in now.items() if before.get(key) != label}, dropped
        )
