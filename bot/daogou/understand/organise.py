"""Knowledge organisation: each clause's operation says whether its mentions are wishes or topics."""

from daogou.catalog.product import BRAND, PRICE
from daogou.understand.clause import Clause
from daogou.understand.commands import commands
from daogou.understand.facts import Setting, is_option
from daogou.understand.meaning import Context, Meaning, Mention, Question
from daogou.understand.merging import merge_wishes
from daogou.understand.operations import ContextRules
from daogou.understand.references import described

LIST_COMMANDS = frozenset(("list", "more", "similar"))


def organise(clauses: list[Clause], context: Context, rules: ContextRules) -> Meaning:
    # What came before a fresh start is part of what it wipes out.
    restarts = [place for place, each in enumerate(clauses) if "restart" in commands(each, context)]
    if restarts:
        clauses = clauses[restarts[0] :]
        for clause in clauses:
            clause.subjects = [subject for subject in clause.subjects if subject.token.name]
    _forget_the_old_one(clauses, context)
    _drop_idle_pronouns(clauses, context)
    _withdraw_concessions(clauses)
    meaning = Meaning(subjects=[subject for clause in clauses for subject in clause.subjects])
    for clause in clauses:
        meaning.commands.update(commands(clause, context))
    # Every clause is fitted against the patterns' own verdicts on the others.
    operations = [rules.operation(Setting(clause, clauses, meaning, context)) for clause in clauses]
    for clause, operation in zip(clauses, operations, strict=True):
        clause.operation = operation
    for clause in clauses:
        if clause.operation in ("choose", "compare"):
            _gather_options(clause, clauses)
        if clause.operation == "list":
            meaning.commands.add("list")
        if question := _question(clause, clauses, context):
            meaning.questions.append(question)
            meaning.subjects += [subject for subject in question.subjects if subject not in meaning.subjects]
    for clause in clauses:
        if clause.operation in (None, "list"):
            _add_wishes(meaning, clause, context)
    meaning.wishes = merge_wishes(meaning.wishes)
    meaning.shopping = any(_is_about_buying(clause, context) for clause in clauses)
    meaning.has_unknown_words = any(clause.is_foreign for clause in clauses)
    meaning.urges = bool(clauses) and _urges(clauses[-1])
    return meaning


def _urges(clause: Clause) -> bool:
    rest = clause.tokens[clause.mentions[-1].place + 1 :] if clause.mentions else clause.tokens
    return any(token.tag in ("action", "look", "for", "you", "tell") for token in rest)


def _forget_the_old_one(clauses: list[Clause], context: Context) -> None:
    """A model that is only told about, before a wish for another, is the one being replaced."""
    for place, clause in enumerate(() if context.has_list else clauses[:-1]):
        if not clause.subjects or clause.operation or clause.has("WANT", "CMD"):
            continue
        later = clauses[place + 1 :]
        wants_another = any(other.has("WANT") and other.operation in (None, "list") for other in later)
        if (
            wants_another
            and (clause.is_foreign or clause.has("ADJ", "V"))
            and not any(c.subjects for c in later)
        ):
            clause.subjects = [subject for subject in clause.subjects if subject.token.tag != "product"]


def _drop_idle_pronouns(clauses: list[Clause], context: Context) -> None:
    """With nothing to point at, the 这个 of 别超过这个数 must not spoil the wishes around it."""
    has_wishes = any(
        m.kind == "value" or m.direction or m.stance == "waived"
        for clause in clauses
        for m in clause.mentions
    )
    for clause in clauses:
        selected = any(subject.selector for subject in clause.subjects)
        is_pointless = not (context.has_focus or _asks_of_one(clause) or clause.has("CMD") or selected)
        is_idle = (
            has_wishes
            and is_pointless
            and not (context.has_list and (clause.operation or clause.has("ITEMS")))
        )
        clause.subjects = [
            subject
            for subject in clause.subjects
            if not (is_idle and subject.token.tag not in ("product", "place"))
            and not (selected and subject.token.tag == "these" and not subject.selector)
        ]


def _asks_of_one(clause: Clause) -> bool:
    return clause.operation in ("verify", "look_up") and clause.has("MA", "ANOTA", "ASK")


def _withdraw_concessions(clauses: list[Clause]) -> None:
    """In 甲也不错，但是我要乙, only the second is wanted."""
    for place, clause in enumerate(clauses):
        if place and clause.has("but"):
            preferred = {m.key for m in clause.mentions if m.kind == "value" and m.stance == "wanted"}
            for mention in clauses[place - 1].mentions:
                if mention.key in preferred and mention.constraint and mention.constraint.any_of:
                    mention.stance = "remark"


def _gather_options(choice: Clause, clauses: list[Clause]) -> None:
    """The brands to choose among may stand in a clause of their own, before the question."""
    for clause in clauses:
        if clause.operation is None:
            choice.mentions += filter(is_option, clause.mentions)
            clause.mentions = [mention for mention in clause.mentions if not is_option(mention)]


def _question(clause: Clause, clauses: list[Clause], context: Context) -> Question | None:
    policies = [mention for mention in clause.mentions if mention.kind == "policy"]
    if clause.operation in (None, "list"):
        return Question("look_up", policies, [], []) if policies else None
    about = _topics(clause, policies)
    subjects = clause.subjects
    if not subjects and context.has_list and clause.operation in ("look_up", "verify"):
        subjects = [*filter(None, [described(clause.tokens, about)])]
    terms = list(dict.fromkeys(token.term for token in clause.tokens if token.term))
    judged = clause.has("HOW") or clause.has("good", "why")
    foreign = clause.is_foreign or clause.has("purpose")
    has_content = (
        about or terms or subjects or clause.has("GOODS") or clause.operation in ("choose", "compare")
    )
    # With a product in focus, 怎么样 is enough, and so is anything asked beside words of the domain.
    is_of_the_focus = (judged and not foreign) or any(
        other.mentions and not other.operation for other in clauses
    )
    if has_content or (context.has_focus and is_of_the_focus and not clause.has("YOU")):
        return Question(clause.operation, about, subjects, terms, foreign and not judged)
    return None


def _topics(clause: Clause, policies: list[Mention]) -> list[Mention]:
    about = [mention for mention in clause.mentions if mention.stance != "remark" or mention.key != BRAND]
    if len(about) > 1:
        # In 屏容易碎吗, the screen is only where.
        about = [
            m for m in about if not (m.kind == "topic" and m.token.aspect and len(m.token.keys) > 2)
        ] or about
    if policies and sum(token.category in ("ANOTA", "MA", "HOW") for token in clause.tokens) < 2:
        # In 屏摔碎了保修吗 and 学生有优惠吗, what comes first is only the circumstance.
        return [
            mention
            for mention in about
            if (mention.place >= policies[0].place) != (mention.token.category == "ASK")
        ]
    return [mention for mention in about if mention.kind != "purpose" or mention.key == mention.token.keys[0]]


def _add_wishes(meaning: Meaning, clause: Clause, context: Context) -> None:
    """Beside a question, only a firm wish is one. The rest says more of what is being asked."""
    question = meaning.questions[-1] if meaning.questions and not meaning.commands & LIST_COMMANDS else None
    is_of_policy = question is not None and any(asked.kind == "policy" for asked in question.about)
    has_target = meaning.subjects or context.has_focus or context.has_list
    asked = {mention.key for each in meaning.questions for mention in each.about} if context.has_focus else ()
    for mention in clause.mentions:
        if mention.kind == "policy" or mention.stance == "remark" or _is_passing(clause, mention, context):
            continue
        if question and mention.key in asked and mention.token.tag == "flag":
            continue  # 有红外吗 想开电视 gives the reason for asking.
        if question is None or not has_target or _is_firm(clause, mention, meaning, context):
            meaning.wishes.append(mention)
        elif not is_of_policy and _adds_a_topic(mention, meaning):
            question.about.append(mention)


def _adds_a_topic(mention: Mention, meaning: Meaning) -> bool:
    """A purpose is the topic only where nothing sharper was asked."""
    is_needed = mention.kind != "purpose" or not any(question.about for question in meaning.questions)
    return is_needed and mention.stance == "wanted" and mention.key not in (BRAND, PRICE)


def _is_firm(clause: Clause, mention: Mention, meaning: Meaning, context: Context) -> bool:
    if mention.key == PRICE and mention.kind == "value":
        return clause.has("BOUND") or clause.has("budget") or not (context.has_focus or meaning.subjects)
    is_outspoken = (clause.has("WANT", "FREE") or clause.has("dont")) and not clause.has("later", "look")
    return is_outspoken and not clause.subjects and (mention.kind == "value" or not context.has_focus)


def _is_passing(clause: Clause, mention: Mention, context: Context) -> bool:
    """我室友的某某很好用 asks for no brand; 我回去问问我妈 and 考研好累 do not say whom or what it is for."""
    if mention.key == BRAND and mention.stance == "wanted" and clause.operation is None:
        before = {token.tag for token in clause.tokens[: mention.place]}
        is_told_of = "noun" in before or {"person", "action"} <= before
        return (
            is_told_of
            and not clause.has("WANT", "HAVE", "FREE", "NUM", "GOODS", "BA")
            and clause.tokens[-1].category != "DE"
        )
    if mention.kind != "purpose" or not context.has_list:
        return False
    is_commented_on = any(token.category == "ADJ" for token in clause.tokens[mention.place + 1 :])
    return clause.has("later", "tell") or (
        is_commented_on and clause.is_foreign and not clause.has("WANT", "P", "DE")
    )


def _is_about_buying(clause: Clause, context: Context) -> bool:
    """想换个手机 and 送女朋友 set no condition, and still call for guiding."""
    if clause.has("GOODS"):
        # An unknown noun before it is a wish that was not understood.
        described_unknowably = any(
            token.category == "N" and after.category in ("GOODS", "DE")
            for token, after in zip(clause.tokens, clause.tokens[1:], strict=False)
        )
        return not (context.shopping and described_unknowably) and not clause.operation
    if (clause.has("for") and clause.has("purpose")) or (clause.has("own_after") and clause.has("ITEM")):
        return True
    wants = (
        [token.text for token in clause.tokens if token.category == "WANT"] if not context.shopping else []
    )
    return bool(wants) and (
        clause.has("V", "P", "DE", "CAN") or any("买" in verb or "换" in verb for verb in wants)
    )
