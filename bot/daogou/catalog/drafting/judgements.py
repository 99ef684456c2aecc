"""The ESem-table and the cover page: what to rank by, what to ask, and what to show."""

from collections.abc import Sequence

from daogou.catalog.drafting.lexicon import Lexicon
from daogou.catalog.drafting.lore import Category, lore
from daogou.catalog.drafting.rows import Drafted
from daogou.catalog.product import BRAND, PRICE, RELEASED, Product
from daogou.catalog.ranking import OVERALL
from daogou.catalog.semantics import Aspect, Evaluation, GuidingQuestion, Purpose

VALUE = "value"
_MOST_QUESTIONS, _MOST_HIGHLIGHTS, _MOST_CHOICES = 8, 8, 25
_FIXED_INTEREST = {PRICE: 0.95, BRAND: 0.5}


def draft_evaluation(rows: list[Drafted], category: Category, lexicon: Lexicon) -> Evaluation:
    """Also points each attribute at the aspect that it counts towards."""
    by_sense = {row.sense.key: row for row in reversed(rows) if row.attribute.type not in ("text", "list")}
    tiers = {row.key: scores for row in rows if (scores := _tiers(row))}
    aspects = {
        f"{row.key}_grade": Aspect(label=row.attribute.label, formula={row.key: 1})
        for row in rows
        if row.key in tiers
    }
    for key, aspect in lore().aspects.items():
        formula = {by_sense[term].key: weight for term, weight in aspect.formula.items() if term in by_sense}
        if key == OVERALL:
            graded = [row for row in rows if row.concept.better and row.key not in (PRICE, RELEASED)]
            formula = {
                row.key: round(row.interest * (1 if row.concept.better == "more" else -1), 2)
                for row in graded[:_MOST_HIGHLIGHTS]
            }
        elif key == VALUE and aspects[OVERALL].formula:
            formula[OVERALL] = 1
        if formula or key == OVERALL:
            aspects[key] = aspect.model_copy(update={"formula": formula})
    for row in rows:
        towards = [key for key, aspect in aspects.items() if row.key in aspect.formula and key != OVERALL]
        row.spoken_of(aspect=next(iter(towards), None))
    purposes = {
        key: Purpose(words=[*filter(lexicon.is_free, words)], aspects=[key])
        for key, words in category.purposes.items()
        if key in aspects
    }
    used = {word for purpose in purposes.values() for word in purpose.words}
    anyone = [word for word in lore().words.anyone if lexicon.is_free(word) and word not in used]
    return Evaluation(aspects=aspects, purposes=purposes | {"anyone": Purpose(words=anyone)}, tiers=tiers)


def _tiers(row: Drafted) -> dict[str, float]:
    """Scores for a column of grades."""
    if row.attribute.type != "text" or not row.column or len(row.column.cells) < 2:
        return {}
    scale = next((each for each in lore().words.scales if row.column.cells.keys() <= set(each)), ())
    return {grade: round(100 * place / len(scale)) for place, grade in enumerate(scale, 1)}


def draft_questions(
    rows: list[Drafted], products: Sequence[Product], noun: str
) -> dict[str, GuidingQuestion]:
    """For the attributes that most products have and that tell them apart, the most telling first."""
    wording = lore().words.questions
    questions: dict[str, GuidingQuestion] = {}
    for row in rows:
        kind = row.attribute.type
        values = [each.attributes[row.key] for each in products if row.key in each.attributes]
        distinct = {item for value in values for item in (value if isinstance(value, list) else [value])}
        is_choice = kind in ("number", "flag") or row.key == BRAND or len(distinct) <= _MOST_CHOICES
        has_answers = kind != "number" or bool(row.attribute.unit)
        if kind == "date" or len(distinct) < 2 or len(values) < len(products) / 2:
            continue
        if is_choice and has_answers and row.interest >= 0.2 and not row.attribute.label.isascii():
            own = row.sense.usual.question if row.sense.exact else ""
            text = own or wording.get(row.key if row.key in _FIXED_INTEREST else kind, wording["text"])
            # With nothing else to go by, a column of a few kinds is what shoppers choose by.
            is_kind = not row.sense.key and kind == "text" and len(distinct) <= 8
            text = text.replace("{noun}", noun).replace("{label}", row.attribute.label)
            interest = _FIXED_INTEREST.get(row.key, 0.4 if is_kind else round(row.interest, 2))
            if all(text != asked.text for asked in questions.values()):
                questions[row.key] = GuidingQuestion(text=text, interest=interest)
    return dict(sorted(questions.items(), key=lambda item: -item[1].interest)[:_MOST_QUESTIONS])


def draft_highlights(rows: list[Drafted], products: Sequence[Product]) -> list[str]:
    def is_telling(row: Drafted) -> bool:
        values = [str(each.attributes[row.key]) for each in products if row.key in each.attributes]
        return len(values) >= 0.3 * len(products) and (len(set(values)) > 1 or len(products) == 1)

    specifications = [
        row for row in rows if row.key not in (PRICE, BRAND, RELEASED) and row.column and row.interest
    ]
    return [row.key for row in specifications if is_telling(row)][:_MOST_HIGHLIGHTS]
