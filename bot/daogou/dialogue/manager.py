"""The mixed-initiative manager: guide ①, answer ② or chat ③."""

from collections.abc import Mapping

from daogou.catalog.index import MODEL
from daogou.catalog.product import PRICE, Product
from daogou.catalog.ranking import LIST_LENGTH
from daogou.dialogue.answering import not_in_data
from daogou.dialogue.bare_replies import take_bare_reply
from daogou.dialogue.chatting import chat_back, has_domain_information, is_small_talk
from daogou.dialogue.closing import handoff, take_order
from daogou.dialogue.draft import Draft
from daogou.dialogue.guiding import Questions
from daogou.dialogue.live_table import LiveTable, appended
from daogou.dialogue.questions import answer_all
from daogou.dialogue.recommending import earlier_list, recommend, similar
from daogou.dialogue.remarks import remark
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
        if not has_domain_information(meaning):
            chat = small_talk.respond(text, table.that, table.turn)
            if is_small_talk(shop, table, meaning, chat):
                if chat is None and meaning.may_be_of_a_product and self._subjects.in_view:
                    return not_in_data(shop, table, self._subjects.in_view, meaning.hints)
                return chat_back(shop, table, meaning, chat, self._ask)
        try:
            return self._about_goods()
        except Unclear as unclear:
            if table.has_needs and not table.shown and any(each.token.places for each in meaning.subjects):
                # They count in a list that was never shown, so it is time for one.
                return recommend(shop, table, Steer())
            return unclear.draft

    def _about_goods(self) -> Draft:
        shop, table, meaning, subjects = self._shop, self._table, self._meaning, self._subjects
        accepted = take_bare_reply(shop, table, meaning)
        if meaning.commands & {"first_list", "former_list"} and table.shown:
            return earlier_list(shop, table, first="first_list" in meaning.commands)
        if draft := unstocked(shop, table, meaning, subjects) or take_order(shop, table, meaning, subjects):
            return draft
        steer = apply_wishes(shop, table, meaning.wishes, self._criticised())
        wants_list = accepted or bool(meaning.commands & LIST_COMMANDS or steer.beyond)
        try:
            answer = answer_all(shop, table, meaning, subjects)
        except Unclear:
            if not (wants_list or meaning.wishes):
                raise
            answer = None  # The wishes are clear, and a list gives the question something to be about.
        is_impossible = bool(steer.newest) and not table.focus and not len(shop.matching(table))
        if answer and not wants_list and not is_impossible:
            return self._carry_on(answer)
        if not wants_list and (draft := remark(shop, table, meaning, subjects, was_asked=self._was_asked)):
            return draft
        draft = self._guide(steer, wants_list=wants_list, relaxed=accepted)
        return draft.after(answer) if answer else draft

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
        dropped = [self._shop.waiver(key) for key in before if key not in now and key != MODEL]
        return self._shop.phrase(
            {key: label for key, label in now.items() if before.get(key) != label}, dropped
        )
