"""The matched pattern's operation, fitted to the conversation.

A pattern sees one clause's structure. Whether 有NFC吗 is about a product or asks for some that have it
depends on whether there is a product in sight, and that is settled here.
"""

from daogou.catalog.product import BRAND, PRICE
from daogou.understand.clause import Clause
from daogou.understand.grammar import Operation
from daogou.understand.meaning import Context, Meaning, Mention


def fitted_operation(
    clause: Clause, clauses: list[Clause], meaning: Meaning, context: Context
) -> Operation | None:
    operation = clause.operation
    if (
        clause.tagged("policy")
        and clause.mentions
        and (operation is None or all(m.kind == "policy" for m in clause.mentions))
    ):
        return "look_up"
    if operation is None:
        return _implied(clause, clauses, context)
    wants_others = meaning.commands & {"more", "similar"} and not any(
        m.kind == "topic" for m in clause.mentions
    )
    if wants_others or any(m.stance == "different" and m.key == BRAND for m in clause.mentions):
        return "list"
    if operation == "list":
        return _list(clause, clauses, context)
    if operation in ("choose", "compare"):
        return _choice(clause, clauses, meaning, context)
    # In 有快充吗 推荐几个, the question only says what to recommend.
    if (
        operation == "verify"
        and not meaning.subjects
        and not clause.tagged("policy")
        and any(other.has("REC") for other in clauses)
    ):
        return "list"
    # 电池还能再大些吗
    if (
        context.has_list
        and not meaning.subjects
        and clause.tagged("more")
        and any(m.degree == "more" for m in clause.mentions)
    ):
        return "list"
    if (
        meaning.subjects
        or context.has_focus
        or context.has_list
        or operation == "define"
        or clause.tagged("policy")
    ):
        return operation
    return _with_nothing_in_sight(clause, context)


def _implied(clause: Clause, clauses: list[Clause], context: Context) -> Operation | None:
    """Statements that ask all the same."""
    wanted = [mention for mention in clause.mentions if mention.stance == "wanted"]
    if clause.tagged("most") and wanted and any(subject.token.tag == "these" for subject in clause.subjects):
        return "choose"
    # 拍照好的手机, and 给我找拍照好的
    is_description = clause.tagged("most") or (wanted and clause.tokens[-1].category == "GOODS")
    if is_description and clause.has("GOODS") and not clause.has("WANT", "ITEM", "NEG"):
        return "list"
    if (
        wanted
        and not clause.subjects
        and any(token.text[0] in "找来" and token.category == "WANT" for token in clause.tokens)
    ):
        return "list"
    if wanted and (clause.subjects or (context.has_focus and not context.asks)):
        return _implied_of_a_product(clause, wanted, is_alone=len(clauses) == 1)
    return None


def _implied_of_a_product(clause: Clause, wanted: list[Mention], *, is_alone: bool) -> Operation | None:
    # 第一个有NFC, where the question word was mistyped or left out
    if clause.subjects and clause.has("HAVE") and not clause.has("WANT", "THAN", "DE"):
        return "verify"
    # 双卡的吧, 不卡吧
    if (
        clause.tokens[-1].category == "BA"
        and not clause.has("WANT", "NUM", "BRAND")
        and not clause.tagged("just")
    ):
        return "verify" if all(mention.degree == "plain" for mention in wanted) else None
    # 说说续航, 第一个的价钱, and the bare name of an attribute
    nouns = all(mention.kind in ("topic", "aspect") and not mention.direction for mention in wanted)
    is_bare = is_alone and all(token.category in ("PROP", "CC", "DE", "SP") for token in clause.tokens)
    return "look_up" if nouns and (is_bare or clause.subjects or clause.tagged("look", "tell")) else None


def _list(clause: Clause, clauses: list[Clause], context: Context) -> Operation:
    is_critique = any(mention.degree == "more" for mention in clause.mentions)
    if any(subject.token.tag != "these" for subject in clause.subjects) and not is_critique:
        return "look_up"
    return "verify" if context.has_focus and _is_of_the_focus(clause, clauses) else "list"


def _is_of_the_focus(clause: Clause, clauses: list[Clause]) -> bool:
    """Among questions about one product, 有没有…的 asks whether it ever happens, not for other goods."""
    if (
        clause.has("REC", "WHICH", "NE", "CMD")
        or (clause.has("NUM") and clause.has("HAVE", "GOODS", "BOUND", "DE"))
        or any(m.degree != "plain" for m in clause.mentions)
    ):
        return False
    asks_of_an_attribute = any(m.kind == "topic" and m.key != BRAND for m in clause.mentions) and not any(
        m.kind in ("value", "quality") for m in clause.mentions
    )
    if asks_of_an_attribute or clause.has("PEER") or not clause.has("HAVE", "WHAT", "BRAND"):
        return True
    if clause.has("BE") and clause.has("WHAT") and clause.tokens[0].tag in ("be", "adverb"):
        return True
    among_questions = any(
        other.operation in ("verify", "look_up") for other in clauses if other is not clause
    )
    return among_questions and not any(m.kind == "quality" or m.key == BRAND for m in clause.mentions)


def _with_nothing_in_sight(clause: Clause, context: Context) -> Operation | None:
    mentions = clause.mentions
    if not mentions and clause.has("HAVE") and not clause.is_foreign and not clause.has("ADJ", "CAN"):
        return "list"  # A bare 有吗, after the conditions.
    if clause.has("GOODS") and clause.has("WANT") and not mentions:
        return None
    # 8G够用吗 asks about the figure itself.
    if clause.has("NUM") and clause.has("ADJ", "CAN") and not clause.has("HAVE", "DE", "WHAT", "WANT"):
        return "define" if mentions and all(mention.key != PRICE for mention in mentions) else "list"
    # 折叠屏容易坏吗 asks about the kind.
    if (
        clause.operation == "verify"
        and not clause.has("HAVE", "CAN", "GOODS", "BRAND")
        and any(m.token.term for m in mentions)
        and clause.has("ADJ")
    ):
        return "define"
    if any(m.kind in ("value", "purpose") or m.degree == "most" for m in mentions) and not clause.has(
        "HOWTO"
    ):
        return "list"
    # 续航好的是哪些, and 得多少钱 of all that meets the conditions
    if any(m.direction or m.kind == "aspect" for m in mentions) and clause.has("WHAT", "HAVE"):
        return "list"
    return "list" if context.held and any(m.key == PRICE for m in mentions) else clause.operation


def _choice(clause: Clause, clauses: list[Clause], meaning: Meaning, context: Context) -> Operation | None:
    """A choice needs options: products, brands or terms. Without them it asks for a list."""
    statements = [other for other in clauses if other is not clause and other.operation is None]
    compared = clause.operation == "compare" or any(each.has("THAN") for each in clauses)
    # Brands that the shopper wants are conditions; brands merely named are the options.
    named = [each for each in clauses if each is clause or compared or not each.tagged("either")]
    brands = {m.constraint for each in named for m in each.mentions if _is_option(m)}
    if meaning.subjects or len(brands) > 1 or (brands and context.has_focus and compared):
        for other in statements:
            clause.mentions += filter(_is_option, other.mentions)
            other.mentions = [mention for mention in other.mentions if not _is_option(mention)]
        return clause.operation
    if context.has_focus and not context.has_list and _is_within_a_product(clause):
        return "look_up"
    if not brands and _is_between_terms(clause, clauses, compared=compared):
        return "define"
    stated = [mention for other in statements for mention in other.mentions if mention.stance != "remark"]
    has_conditions = any(m.kind == "value" and m.token.tag != "flag" for m in clause.mentions) or (
        any(m.kind == "value" or (m.kind != "purpose" and not clause.mentions) for m in stated)
    )
    has_options = context.has_list or (compared and context.has_focus)
    if (
        has_conditions
        or clause.has("SHOP")
        or (not has_options and clause.has("WHAT", "WHICH", "OR", "GOODS"))
    ):
        return "list"
    return clause.operation


def _is_option(mention: Mention) -> bool:
    return mention.token.category == "BRAND" and mention.stance == "wanted"


def _is_between_terms(clause: Clause, clauses: list[Clause], *, compared: bool) -> bool:
    keys = [mention.key for mention in clause.mentions if mention.kind == "value"]
    terms = {token.term for each in clauses for token in each.tokens if token.term}
    is_rivalry = len(set(keys)) < len(keys) and PRICE not in keys
    return is_rivalry or (bool(terms) and compared and not clause.has("GOODS"))


def _is_within_a_product(clause: Clause) -> bool:
    """哪个颜色好看, and 是屏下的还是侧边的"""
    return (clause.has("OR") and clause.has("BE") and not clause.has("BRAND")) or any(
        mention.kind == "topic"
        and mention.key != BRAND
        and clause.tokens[mention.place - 1].category == "WHICH"
        for mention in clause.mentions
    )
