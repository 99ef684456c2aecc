"""What the rules of grammars/context.yml may ask about a clause, its message and the conversation."""

from collections.abc import Callable
from dataclasses import dataclass

from daogou.catalog.product import BRAND, PRICE
from daogou.understand.clause import Clause
from daogou.understand.meaning import Context, Meaning, Mention


@dataclass(slots=True)
class Setting:
    clause: Clause
    # All the message's clauses, this one among them.
    clauses: list[Clause]
    meaning: Meaning
    context: Context

    @property
    def others(self) -> list[Clause]:
        return [other for other in self.clauses if other is not self.clause]

    def mentions(self, kind: str) -> bool:
        return any(mention.kind == kind for mention in self.clause.mentions)


def is_option(mention: Mention) -> bool:
    return mention.token.category == "BRAND" and mention.stance == "wanted"


def _is_compared(setting: Setting) -> bool:
    return setting.clause.operation == "compare" or any(each.has("THAN") for each in setting.clauses)


def _brand_options(setting: Setting) -> int:
    """Brands joined by 或者 are a condition; brands merely named are options to choose among."""
    naming = [each for each in setting.clauses if not each.has("either") or _is_compared(setting)]
    return len({mention.constraint for each in naming for mention in each.mentions if is_option(mention)})


def _has_new_conditions(setting: Setting) -> bool:
    own = setting.clause.mentions
    stated = [
        m for other in setting.others if not other.operation for m in other.mentions if m.stance != "remark"
    ]
    return any(m.kind == "value" and m.token.tag != "flag" for m in own) or any(
        m.kind == "value" or (m.kind != "purpose" and not own) for m in stated
    )


def _has_rival_values(setting: Setting) -> bool:
    keys = [mention.key for mention in setting.clause.mentions if mention.kind == "value"]
    return len(set(keys)) < len(keys) and PRICE not in keys


def _wants_only(setting: Setting, keys: tuple[str, ...]) -> bool:
    mentions = [mention for clause in setting.clauses for mention in clause.mentions]
    return bool(mentions) and all(m.key in keys and m.constraint and m.stance == "wanted" for m in mentions)


def _has_only_nouns(setting: Setting) -> bool:
    wanted = [mention for mention in setting.clause.mentions if mention.stance == "wanted"]
    return bool(wanted) and all(m.kind in ("topic", "aspect") and not m.direction for m in wanted)


def _asks_which_attribute(setting: Setting) -> bool:
    tokens = setting.clause.tokens
    topics = [
        mention for mention in setting.clause.mentions if mention.kind == "topic" and mention.key != BRAND
    ]
    return any(tokens[topic.place - 1].category == "WHICH" for topic in topics)


def _has_nothing_in_sight(setting: Setting) -> bool:
    context = setting.context
    return not (
        setting.meaning.subjects or context.has_focus or context.has_list or setting.mentions("policy")
    )


FACTS: dict[str, Callable[[Setting], object]] = {
    # The conversation
    "list-shown": lambda s: s.context.has_list,
    "in-focus": lambda s: s.context.has_focus,
    "has-conditions": lambda s: s.context.held,
    "of-a-product": lambda s: s.clause.subjects or (s.context.has_focus and not s.context.asks),
    "nothing-in-sight": _has_nothing_in_sight,
    "just-discussed": lambda s: s.context.has_focus and s.context.last_act in ("", "answer", "order"),
    "just-answered": lambda s: s.context.last_act == "answer" and s.context.last_topics,
    "just-ordered": lambda s: s.context.last_act == "order",
    # The message
    "only-options": lambda s: _wants_only(s, s.context.options),
    "only-its-features": lambda s: _wants_only(s, s.context.features),
    "is-alone": lambda s: len(s.clauses) == 1,
    "beside-a-request": lambda s: any(other.has("REC") for other in s.others),
    "beside-a-question": lambda s: any(other.operation in ("verify", "look_up") for other in s.others),
    "message-has-subject": lambda s: s.meaning.subjects,
    "message-has-subjects": lambda s: len(s.meaning.subjects) > 1,
    "message-has-term": lambda s: any(token.term for each in s.clauses for token in each.tokens),
    "wants-others": lambda s: s.meaning.commands & {"more", "similar"},
    "is-compared": _is_compared,
    "has-brand-option": _brand_options,
    "has-brand-options": lambda s: _brand_options(s) > 1,
    "has-new-conditions": _has_new_conditions,
    # The clause's words
    "is-foreign": lambda s: s.clause.is_foreign,
    "ends-in-goods": lambda s: s.clause.tokens[-1].category == "GOODS",
    "ends-in-ba": lambda s: s.clause.tokens[-1].category == "BA",
    "has-subject": lambda s: s.clause.subjects,
    "has-one-product": lambda s: any(subject.token.tag != "these" for subject in s.clause.subjects),
    # The clause's mentions
    "has-mention": lambda s: s.clause.mentions,
    "has-wish": lambda s: any(m.stance == "wanted" for m in s.clause.mentions),
    "has-value": lambda s: s.mentions("value"),
    "has-quality": lambda s: s.mentions("quality"),
    "has-purpose": lambda s: s.mentions("purpose"),
    "has-policy": lambda s: s.mentions("policy"),
    "has-topic": lambda s: any(m.kind == "topic" and m.key != BRAND for m in s.clause.mentions),
    "has-term": lambda s: any(m.token.term for m in s.clause.mentions),
    "has-price": lambda s: any(m.key == PRICE for m in s.clause.mentions),
    "has-fault": lambda s: any(m.kind == "aspect" and m.direction < 0 for m in s.clause.mentions),
    "has-shift": lambda s: any(m.shift for m in s.clause.mentions),
    "has-judgement": lambda s: any(m.direction or m.kind == "aspect" for m in s.clause.mentions),
    "has-rival-values": _has_rival_values,
    "only-policies": lambda s: (
        s.mentions("policy") and all(m.kind == "policy" or m.stance == "remark" for m in s.clause.mentions)
    ),
    "only-nouns": _has_only_nouns,
    "which-attribute": _asks_which_attribute,
    "is-comparative": lambda s: any(m.degree == "more" for m in s.clause.mentions),
    "is-superlative": lambda s: any(m.degree == "most" for m in s.clause.mentions),
    "wants-other-brands": lambda s: any(
        m.stance == "different" and m.key == BRAND for m in s.clause.mentions
    ),
}
