"""Sends each question of a message to what answers it."""

from daogou.catalog.product import Product
from daogou.dialogue.answering import about_policies, about_products, about_terms, introduction, not_in_data
from daogou.dialogue.comparing import compare_brands, compare_products
from daogou.dialogue.draft import Draft
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.shop import Shop
from daogou.dialogue.subjects import Subjects, Unclear
from daogou.dialogue.wording import options, say
from daogou.understand.meaning import Meaning, Mention, Question, Reference
from daogou.understand.tokens import Token

_CHOICES = ("choose", "compare")


def answer_all(shop: Shop, table: LiveTable, meaning: Meaning, subjects: Subjects) -> Draft | None:
    """One draft that answers every question. Raises Unclear when none could be answered."""
    drafts: list[Draft] = []
    unclear: Unclear | None = None
    for question in _grouped(meaning, table):
        try:
            drafts += filter(None, [_answer(shop, table, question, meaning, subjects)])
        except Unclear as error:
            unclear = error
    policies = [m.key for question in meaning.questions for m in question.about if m.kind == "policy"]
    if policies:
        drafts.append(about_policies(shop, policies))
        # 第二个有优惠吗 makes that one the focus all the same.
        pointed = [subject for subject in meaning.subjects if subject.token.places or subject.token.name]
        if len(drafts) == 1 and (products := subjects.resolve(pointed[-1:] if subjects.shown else [])):
            table.discuss(*products)
    if not drafts and unclear:
        raise unclear
    # A table goes last, since it stands below the words.
    drafts.sort(key=lambda draft: draft.comparison is not None)
    for earlier in reversed(drafts[:-1]):
        drafts[-1].after(earlier)
    return drafts[-1] if drafts else None


def _grouped(meaning: Meaning, table: LiveTable) -> list[Question]:
    """Questions about the same products become one, and 第二个呢 borrows the topics before it."""
    grouped: list[Question] = []
    for question in meaning.questions:
        about = [mention for mention in question.about if mention.kind != "policy"]
        if question.about and not about:
            continue
        if question.operation == "follow_up" and not about:
            about = list(grouped[-1].about) if grouped else _last_topics(table)
        last = grouped[-1] if grouped else None
        is_pronoun = all(subject.is_pronoun for subject in question.subjects)
        if last and is_pronoun and _kind(last) == _kind(question):
            last.about += about
            last.terms += question.terms
            last.foreign &= question.foreign
        else:
            grouped.append(
                Question(question.operation, about, question.subjects, list(question.terms), question.foreign)
            )
    has_more = len(grouped) > 1 or any(m.kind == "policy" for q in meaning.questions for m in q.about)
    # 怎么样 beside sharper questions is only their preamble.
    sharp = [q for q in grouped if q.about or q.terms or q.operation in _CHOICES]
    return sharp if has_more and (sharp or len(grouped) < len(meaning.questions)) else grouped


def _kind(question: Question) -> str:
    return (
        "choice" if question.operation in _CHOICES else "term" if question.operation == "define" else "fact"
    )


def _last_topics(table: LiveTable) -> list[Mention]:
    return [Mention(key, "topic", Token("", "PROP", "attribute"), 0) for key in table.last_topics]


def _asks_how_much_more(question: Question) -> bool:
    """贵多少"""
    return question.operation == "look_up" and any(mention.kind == "quality" for mention in question.about)


def _references(question: Question, meaning: Meaning) -> list[Reference]:
    """A question's own subjects; for a pronoun or none, those that the message names elsewhere."""
    named = [subject for subject in meaning.subjects if not subject.refused and not subject.is_pronoun]
    own = [subject for subject in question.subjects if not subject.is_pronoun]
    is_anaphor = bool(question.subjects) and bool(named) and meaning.subjects[0] is not question.subjects[0]
    return (
        own or (named if is_anaphor or not question.subjects else []) or question.subjects or meaning.subjects
    )


def _answer(
    shop: Shop, table: LiveTable, question: Question, meaning: Meaning, subjects: Subjects
) -> Draft | None:
    about = [mention for mention in question.about if mention.token.category != "BRAND"]
    brands = [mention for mention in question.about if mention.token.category == "BRAND"]
    named = subjects.resolve(_references(question, meaning))
    if question.operation == "define" and (question.terms or (about and not named)):
        return about_terms(shop, question.terms, about)
    selected = len(named) == 1 and any(subject.selector for subject in meaning.subjects)
    if question.operation in _CHOICES and not selected:
        return _choose(shop, table, _options(meaning, subjects), brands, about, subjects)
    if (
        (question.operation == "follow_up" or _asks_how_much_more(question))
        and about
        and not named
        and subjects.is_weighing_two
    ):
        return compare_products(shop, table, subjects.in_play, about)
    products = named or subjects.in_view
    if not products:
        if question.terms and all(m.token.category != "ASK" for m in about):
            return about_terms(shop, question.terms, about)
        raise subjects.which()
    selectors = [subject.selector for subject in question.subjects or meaning.subjects if subject.selector]
    picked = selectors if question.operation in _CHOICES else []
    if topics := about or (brands if question.operation == "verify" else []) or picked:
        return about_products(
            shop, table, products, [*topics, *meaning.hints], verifying=question.operation == "verify"
        )
    if question.terms:
        return about_terms(shop, question.terms, about)
    if question.foreign or meaning.hints:
        return not_in_data(shop, table, products, meaning.hints)
    if len(products) > 1:
        return compare_products(shop, table, products, [])
    return introduction(shop, table, products[0])


def _options(meaning: Meaning, subjects: Subjects) -> list[Product]:
    """The products named, less those refused; where only refused ones are named, the rest of the list."""
    refused = subjects.refused(meaning.subjects)
    named = subjects.resolve([subject for subject in meaning.subjects if not subject.refused])
    return [product for product in named or (subjects.in_play if refused else []) if product not in refused]


def _choose(
    shop: Shop,
    table: LiveTable,
    named: list[Product],
    brands: list[Mention],
    about: list[Mention],
    subjects: Subjects,
) -> Draft:
    if len(brands) > 1 and len(named) < 2:
        return compare_brands(shop, table, brands, about)
    products = named or (subjects.in_view[:1] if brands else subjects.in_play)
    if len(products) == 1:
        products = _with_rival(shop, products[0], brands, subjects)
    if len(products) > 1:
        return compare_products(shop, table, products, about)
    if products and about:
        return about_products(shop, table, products, about, verifying=True)
    if products and products[0] is not subjects.focus:
        return introduction(shop, table, products[0])
    question = say("compare_with", model=products[0].model) if products else say("compare_what")
    raise Unclear(question, options("unavailable_replies" if products else "openers"))


def _with_rival(shop: Shop, product: Product, brands: list[Mention], subjects: Subjects) -> list[Product]:
    """The other side of a comparison that names one: the named brand's nearest, or the last discussed."""
    if brands and (brand := brands[0].constraint):
        rows = shop.index.without_models(shop.index.matching({brands[0].key: brand}), [product])
        return [product, *shop.ranker.similar(rows, product)[:1]]
    earlier = (subjects.focus, *reversed(subjects.discussed), subjects.former_focus)
    rival = next((other for other in earlier if other and other.model != product.model), None)
    return [rival, product] if rival else [product]
