"""Knowledge organisation: the matched pattern says what each clause's mentions are for."""

from dataclasses import dataclass, replace

from daogou.catalog.constraint import Constraint
from daogou.catalog.product import BRAND, PRICE
from daogou.understand.commands import commands
from daogou.understand.grammar import Operation
from daogou.understand.meaning import Context, Meaning, Mention, Question, Reference
from daogou.understand.references import described
from daogou.understand.tokens import Token


@dataclass(slots=True)
class Clause:
    tokens: list[Token]
    mentions: list[Mention]
    subjects: list[Reference]
    # The matched pattern's; None for a statement.
    operation: Operation | None

    def has(self, *categories: str) -> bool:
        return any(token.category in categories for token in self.tokens)


def organise(clauses: list[Clause], context: Context) -> Meaning:
    meaning = Meaning(subjects=[subject for clause in clauses for subject in clause.subjects])
    for clause in clauses:
        is_question = clause.operation is not None or any(m.kind == "policy" for m in clause.mentions)
        meaning.commands.update(commands(clause.tokens, is_question=is_question))
        clause.operation = _operation(clause, clauses, meaning, context)
    for clause in clauses:
        if clause.operation == "list":
            meaning.commands.add("list")
        if question := _question(clause, context):
            meaning.questions.append(question)
            meaning.subjects += [subject for subject in question.subjects if subject not in meaning.subjects]
    asking = bool(meaning.questions) and not meaning.commands & {"list", "more", "similar"}
    for clause in clauses:
        if clause.operation in (None, "list"):
            _add_wishes(meaning, clause, context, asking=asking)
    meaning.wishes = _merged(meaning.wishes)
    meaning.shopping = any(_is_about_buying(clause, context) for clause in clauses)
    return meaning


def _operation(clause: Clause, clauses: list[Clause], meaning: Meaning, context: Context) -> Operation | None:
    """The pattern's operation, unless the conversation lacks what that operation works on."""
    operation, mentions = clause.operation, clause.mentions
    if operation is None and _is_bare_description(clause):
        return "list"
    if operation is None and context.has_focus and not context.asks and _seeks_confirmation(clause):
        return "verify"
    if operation is None or (mentions and all(mention.kind == "policy" for mention in mentions)):
        return "look_up" if any(mention.kind == "policy" for mention in mentions) else operation
    if any(mention.stance == "different" and mention.key == BRAND for mention in mentions):
        return "list"
    if meaning.commands & {"more", "similar"} and not any(mention.kind == "topic" for mention in mentions):
        return "list"
    if operation == "list":
        is_critique = any(mention.degree == "more" for mention in mentions)
        named = any(subject.token.tag != "these" for subject in clause.subjects)
        if named and not is_critique:
            return "look_up"
        return "verify" if context.has_focus and _reads_as_of_the_focus(clause, clauses) else operation
    if operation in ("choose", "compare"):
        return _choice(clause, clauses, meaning, context)
    has_subject = meaning.subjects or context.has_focus or context.has_list
    if has_subject or operation == "define" or any(mention.kind == "policy" for mention in mentions):
        return operation
    if clause.has("GOODS") and clause.has("WANT") and not clause.mentions:
        return None
    # With no product in sight, 有NFC吗 asks for some that have it.
    wishes = [m for m in mentions if m.kind in ("value", "purpose") or m.degree == "most"]
    return "list" if wishes else operation


def _is_bare_description(clause: Clause) -> bool:
    """拍照好的手机, with no verb, asks for some."""
    if clause.has("WANT", "ITEM", "NEG") or not clause.has("GOODS"):
        return False
    wanted = any(mention.stance == "wanted" for mention in clause.mentions)
    is_superlative = any(token.tag == "most" for token in clause.tokens)
    return is_superlative or (wanted and clause.tokens[-1].category == "GOODS")


def _seeks_confirmation(clause: Clause) -> bool:
    """双卡的吧, of the product in focus."""
    features = clause.mentions and all(
        m.token.tag == "flag" and m.stance == "wanted" for m in clause.mentions
    )
    return bool(features) and clause.tokens[-1].category == "BA" and not clause.has("WANT", "ADV")


def _reads_as_of_the_focus(clause: Clause, clauses: list[Clause]) -> bool:
    """Among questions about one product, 有没有…的 asks whether it ever happens, not for other goods."""
    if clause.has("REC", "WHICH", "NE", "CMD", "NUM") or any(m.degree != "plain" for m in clause.mentions):
        return False
    if clause.has("BE") and clause.has("WHAT") and clause.tokens[0].tag in ("be", "adverb"):
        return True
    if clause.has("PEER") or not clause.has("HAVE", "WHAT", "BRAND"):
        return bool(clause.operation)
    others = any(other.operation in ("verify", "look_up") for other in clauses if other is not clause)
    return others and not any(
        mention.kind == "quality" or mention.key == BRAND for mention in clause.mentions
    )


def _choice(clause: Clause, clauses: list[Clause], meaning: Meaning, context: Context) -> Operation | None:
    everything = [mention for each in clauses for mention in each.mentions if mention.stance == "wanted"]
    brands = {mention.constraint for mention in everything if mention.token.category == "BRAND"}
    values = [m for m in everything if m.kind == "value" and m.token.category != "BRAND"]
    compared = clause.operation == "compare" or any(each.has("THAN") for each in clauses)
    if meaning.subjects or len(brands) > 1 or (brands and context.has_focus and compared):
        # The options may stand in a clause of their own, before the question.
        for other in clauses:
            if other is not clause and other.operation is None:
                clause.mentions += [m for m in other.mentions if m.token.category == "BRAND"]
                other.mentions = [m for m in other.mentions if m.token.category != "BRAND"]
        return clause.operation
    terms = {token.term for each in clauses for token in each.tokens if token.term}
    rivals = len({mention.key for mention in values}) < len(values)
    if not brands and (rivals or (terms and (compared or len(terms) > 1) and not clause.has("GOODS"))):
        return "define"
    new_conditions = brands or any(m.token.tag != "flag" or m not in clause.mentions for m in values)
    if context.has_focus and any(
        m.kind == "topic" and m.key != BRAND and clause.tokens[m.place - 1].category == "WHICH"
        for m in clause.mentions
    ):
        if not context.has_list:
            return "look_up"  # 哪个颜色好看 chooses within one product.
    if new_conditions or clause.has("SHOP"):
        return "list"
    if not (context.has_list or (compared and context.has_focus)) and clause.has(
        "WHAT", "WHICH", "OR", "GOODS"
    ):
        return "list"
    return clause.operation


def _question(clause: Clause, context: Context) -> Question | None:
    policies = [mention for mention in clause.mentions if mention.kind == "policy"]
    if clause.operation in (None, "list"):
        return Question("look_up", policies, [], []) if policies else None
    about = [mention for mention in clause.mentions if mention.stance != "remark" or mention.key != BRAND]
    if policies:
        # In 屏摔碎了保修吗 and 学生有优惠吗, the rest is only the circumstance.
        asked_twice = sum(token.category in ("ANOTA", "MA", "HOW") for token in clause.tokens) > 1
        about = (
            about if asked_twice else [m for m in about if m.place >= policies[0].place and m.key != PRICE]
        )
    elif any(mention.kind != "purpose" for mention in about):
        about = [m for m in about if m.kind != "purpose" or m.key == m.token.keys[0]]
    subjects = clause.subjects
    if not subjects and context.has_list and clause.operation in ("look_up", "verify"):
        subjects = [*filter(None, [described(clause.tokens, about)])]
    terms = list(dict.fromkeys(token.term for token in clause.tokens if token.term))
    foreign = any(token.tag in ("noun", "action", "adjective", "purpose") for token in clause.tokens)
    judged = clause.has("HOW") or any(token.tag in ("good", "why") for token in clause.tokens)
    is_general = context.has_focus and judged and not foreign and not clause.has("YOU")
    if (
        about
        or terms
        or subjects
        or is_general
        or clause.has("GOODS")
        or clause.operation in ("choose", "compare")
    ):
        return Question(clause.operation, about, subjects, terms, foreign and not judged)
    return None


def _is_about_buying(clause: Clause, context: Context) -> bool:
    """想换个手机 and 送女朋友 set no condition, and still call for guiding."""
    if clause.has("GOODS"):
        return clause.has("WANT", "REC", "P", "V")
    tags = {token.tag for token in clause.tokens}
    return {"for", "purpose"} <= tags or (
        not context.shopping and clause.has("WANT") and clause.has("V", "P")
    )


def _add_wishes(meaning: Meaning, clause: Clause, context: Context, *, asking: bool) -> None:
    """Beside a question, only an outspoken wish is one. The rest says more of what is being asked."""
    outspoken = clause.has("WANT", "FREE") or any(token.tag == "dont" for token in clause.tokens)
    outspoken = outspoken and not any(token.tag == "later" for token in clause.tokens)
    for mention in clause.mentions:
        if mention.kind == "policy" or mention.stance == "remark":
            continue
        is_budget = mention.key == PRICE and (
            clause.has("BOUND") or any(t.tag == "budget" for t in clause.tokens)
        )
        is_firm = (outspoken and not meaning.subjects) or (is_budget and mention.kind == "value")
        if not asking or (is_firm and (mention.kind == "value" or not context.has_focus)):
            meaning.wishes.append(mention)
        elif mention.kind != "purpose" and mention.stance == "wanted" and mention.key != BRAND:
            question = meaning.questions[-1]
            if not any(asked.kind == "policy" for asked in question.about) and mention.key != PRICE:
                question.about.append(mention)


def _merged(wishes: list[Mention]) -> list[Mention]:
    """One condition an attribute. What cannot hold together was a correction, so the later stands."""
    merged: list[Mention] = []
    for wish in wishes:
        earlier = next(
            (m for m in merged if m.key == wish.key and m.constraint and m.stance != "waived"), None
        )
        if earlier and earlier.constraint and wish.constraint and wish.stance != "waived":
            both = _together(earlier, wish, earlier.constraint, wish.constraint)
            merged[merged.index(earlier)] = replace(wish, constraint=both)
        else:
            merged.append(wish)
    return merged


def _together(first: Mention, second: Mention, old: Constraint, new: Constraint) -> Constraint:
    if new.any_of or new.none_of:
        any_of = [value for value in old.any_of + new.any_of if value not in new.none_of]
        none_of = [value for value in old.none_of + new.none_of if value not in new.any_of]
        return Constraint(any_of=tuple(dict.fromkeys(any_of)), none_of=tuple(dict.fromkeys(none_of)))
    if old.min is not None and new.min is not None and 0 < second.place - first.place <= 2:
        # Listed figures, as in 256或512, are alternatives.
        high = None if old.max is None or new.max is None else max(old.max, new.max)
        return Constraint(min=min(old.min, new.min), max=high)
    return old.completed_by(new)
