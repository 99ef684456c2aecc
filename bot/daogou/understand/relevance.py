"""Whether a clause is about shopping at all. Off-topic talk borrows the domain's words freely."""

from collections.abc import Sequence

from daogou.catalog.product import PRICE
from daogou.understand.clause import FOREIGN_TAGS, Clause
from daogou.understand.meaning import Context
from daogou.understand.scanner import is_domain


def on_topic(clauses: Sequence[Clause], context: Context) -> list[Clause]:
    """The clauses that the guide should act on."""
    # Beside words of the domain, 有啥两全的 asks for the goods.
    has_wishes = any(clause.mentions and _is_anchored(clause, context) for clause in clauses)
    heard = [
        clause
        for clause in clauses
        if not _is_about_the_guide(clause) and (has_wishes or not _asks_of_other_things(clause))
    ]
    if any(_is_anchored(clause, context) for clause in heard):
        return heard
    if context.shopping or any(map(_opens_shopping, heard)):
        return [
            clause
            for clause in heard
            if (context.has_focus and (clause.operation or clause.has("BA"))) or not _is_chatter(clause)
        ]
    return []


def is_off_topic(clauses: Sequence[Clause]) -> bool:
    """For a message with nothing to act on: whether it is a sentence, and not framed as a wish for goods."""
    if any(clause.has("YOU") and not clause.has("REC", "GOODS") for clause in clauses):
        return True
    is_wish = any(clause.has("GOODS", "ITEM", "REC") or _has_wish_frame(clause) for clause in clauses)
    return not is_wish and any(clause.has("PN", "SP", "ADV", "DEG") or clause.operation for clause in clauses)


def may_be_of_a_product(clauses: Sequence[Clause]) -> bool:
    """Whether a question that no table knows could still be about the product in view, as 折痕明显吗 is."""
    asked = any(
        clause.operation in ("verify", "look_up", "follow_up", "choose")
        and (clause.is_foreign or clause.has("V"))
        for clause in clauses
    )
    return asked and not any(clause.has("YOU", "PN", "SHOP", "HOWTO") for clause in clauses)


def _has_wish_frame(clause: Clause) -> bool:
    return clause.has("WANT", "HAVE") and (clause.has("DE") or not clause.has("PN"))


def _is_anchored(clause: Clause, context: Context) -> bool:
    """Whether it has a word or figure that is surely of the domain."""
    for mention in clause.mentions:
        amount = mention.token.amount
        if (
            amount
            and (amount.scales or mention.key == PRICE)
            and (not clause.has("N") or clause.has("BOUND"))
        ):
            return True
    tokens = clause.tokens
    anchors = [place for place, token in enumerate(tokens) if is_domain(token) and not token.everyday]
    if len(anchors) != 1 or not clause.has("N") or context.shopping:
        return bool(anchors)
    if sum(token.tag in FOREIGN_TAGS for token in tokens) > 1 and not _has_shopping_cue(clause):
        return False
    # One such word among strange nouns is borrowed, as in 三星连珠 and 脑子内存不够.
    [place] = anchors
    if tokens[place].category == "BRAND":
        is_compound = place + 1 < len(tokens) and tokens[place + 1].category == "N"
        return not is_compound and bool(clause.operation or clause.has("WANT", "NEG", "FREE", "ADJ"))
    return tokens[place].tag != "attribute" or tokens[place - 1].category != "N" or clause.has("WANT")


def _has_shopping_cue(clause: Clause) -> bool:
    is_request = clause.operation in ("list", "choose", "compare", "define") and not clause.has("BE")
    is_wish = clause.has("WANT", "FREE", "GOODS", "ITEM", "ASK") or clause.has(
        "dont", "for", "policy", "budget"
    )
    return is_request or is_wish or clause.tokens[-1].category == "DE"


def _is_about_the_guide(clause: Clause) -> bool:
    """你会拍照吗 asks about the guide, not its goods."""
    if not clause.has("YOU") or clause.has("REC", "CMD", "ITEM", "ITEMS", "BRAND", "NUM", "FREE"):
        return False
    is_of_its_habits = clause.has("verb", "uses") and not clause.has("WANT", "PN")
    if (
        clause.has("GOODS")
        and (clause.has("WANT", "P") or clause.operation in ("list", "choose"))
        and not is_of_its_habits
    ):
        return False
    if clause.operation in ("choose", "list") and any("哪" in token.text for token in clause.tokens):
        return False
    return not any(mention.kind == "policy" and not mention.token.everyday for mention in clause.mentions)


def _asks_of_other_things(clause: Clause) -> bool:
    """有啥好玩的地方 has the shape of a request for goods."""
    if not clause.has("N") or clause.mentions or clause.subjects or clause.has("GOODS", "ITEM"):
        return False
    return clause.operation in ("list", "choose", "compare") and not clause.has("CMD")


def _is_chatter(clause: Clause) -> bool:
    """Everyday words beside a noun of another world, as in 今天天气好热."""
    if (
        not (clause.mentions and clause.has("N"))
        or clause.subjects
        or clause.has("WANT", "P", "NUM", "FREE", "REC")
    ):
        return False
    return all(
        m.kind not in ("purpose", "policy") and (m.token.direction or not clause.operation)
        for m in clause.mentions
    )


def _opens_shopping(clause: Clause) -> bool:
    """With no sure word of the domain, only a plain request will do."""
    if clause.has("handoff") or (
        clause.has("restart", "any") and not clause.is_foreign and not clause.has("WHAT")
    ):
        return True
    if any(subject.token.tag in ("place", "these", "product") for subject in clause.subjects):
        return (clause.operation is not None or clause.has("order", "take")) and not clause.is_foreign
    # 买个查资料用的
    is_buying = any("买" in token.text and token.category in ("WANT", "V") for token in clause.tokens)
    if is_buying and (clause.tokens[-1].text.endswith(("的", "用", "个")) or clause.mentions):
        return clause.tokens[-1].category != "N"
    if not clause.mentions and not clause.has("purpose"):
        return (
            clause.has("REC") or _asks_for_some(clause) or clause.has("more_items")
        ) and not clause.is_foreign
    if clause.has("REC"):
        return bool(clause.mentions) and (not clause.has("N") or clause.has("for"))
    if clause.tokens[-1].tag == "purpose" and any(
        token.text.startswith("送") for token in clause.tokens[:-1]
    ):
        return True
    return not clause.is_foreign and (
        _is_shop_question(clause) if clause.operation else _is_plain_wish(clause)
    )


def _is_shop_question(clause: Clause) -> bool:
    of_the_shop = any(mention.kind == "policy" or mention.key == PRICE for mention in clause.mentions)
    return of_the_shop or clause.has("ITEM") or _asks_for_some(clause)


def _is_plain_wish(clause: Clause) -> bool:
    """给妈妈用的, 拍照好的, 主要打游戏"""
    is_wish = clause.tokens[-1].text.endswith(("的", "用")) or clause.has(
        "take", "fetch", "want", "good", "dont"
    )
    is_for_goods = clause.has("take", "for") or (clause.has("WANT") and clause.has("DE"))
    return is_wish and (not clause.has("PN") or is_for_goods)


def _asks_for_some(clause: Clause) -> bool:
    return clause.operation in ("list", "choose") and clause.has("HAVE", "WANT") and not clause.has("PN")
