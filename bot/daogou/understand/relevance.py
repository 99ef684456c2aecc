"""Whether a clause is about shopping at all. Off-topic talk borrows the domain's words freely."""

from collections.abc import Sequence

from daogou.catalog.product import PRICE
from daogou.understand.meaning import Context
from daogou.understand.organise import Clause
from daogou.understand.scanner import is_domain


def on_topic(clauses: Sequence[Clause], context: Context) -> list[Clause]:
    """The clauses that the guide should act on."""
    heard = [clause for clause in clauses if not _is_about_the_guide(clause)]
    if any(map(_is_anchored, heard)):
        return [clause for clause in heard if _is_anchored(clause) or not _asks_of_other_things(clause)]
    if context.shopping or any(map(_opens_shopping, heard)):
        return [clause for clause in heard if not _asks_of_other_things(clause) and not _is_chatter(clause)]
    return []


def is_off_topic(clauses: Sequence[Clause]) -> bool:
    """For a message with nothing to act on: whether it is a sentence, and not framed as a wish for goods."""
    if any(clause.has("YOU") and not clause.has("REC", "GOODS") for clause in clauses):
        return True
    is_wish = any(clause.has("GOODS", "ITEM", "REC") or _has_wish_frame(clause) for clause in clauses)
    return not is_wish and any(clause.has("PN", "SP", "ADV", "DEG") or clause.operation for clause in clauses)


def may_be_of_a_product(clauses: Sequence[Clause]) -> bool:
    """Whether a question that no table knows could still be about the product in view, as 折痕明显吗 is."""
    asked = [clause for clause in clauses if clause.operation in ("verify", "look_up", "follow_up")]
    return bool(asked) and not any(clause.has("YOU", "PN", "SHOP", "HOWTO") for clause in clauses)


def _has_wish_frame(clause: Clause) -> bool:
    return clause.has("WANT", "HAVE") and (clause.has("DE") or not clause.has("PN"))


def _is_anchored(clause: Clause) -> bool:
    for mention in clause.mentions:
        amount = mention.token.amount
        if amount and (amount.scales or mention.key == PRICE) and not clause.has("N"):
            return True
    anchors = [token for token in clause.tokens if is_domain(token) and not token.everyday]
    # Many brands are ordinary words too, which show in a plain statement about something else.
    if all(token.category == "BRAND" for token in anchors) and clause.has("N") and not clause.operation:
        return bool(anchors) and clause.has("WANT", "NEG", "FREE", "ADJ")
    return bool(anchors)


def _is_about_the_guide(clause: Clause) -> bool:
    """你会拍照吗 asks about the guide, not its goods."""
    if not clause.has("YOU") or clause.has("REC", "CMD", "ITEM", "ITEMS", "BRAND", "NUM", "FREE"):
        return False
    if clause.has("GOODS") and (clause.has("WANT") or clause.operation in ("list", "choose")):
        return False
    if clause.operation == "choose" and any(token.text.startswith("哪") for token in clause.tokens):
        return False
    return not any(mention.kind == "policy" and not mention.token.everyday for mention in clause.mentions)


def _asks_of_other_things(clause: Clause) -> bool:
    """有什么好听的歌 has the shape of a request for goods."""
    wants_some = clause.operation in ("list", "choose", "compare") or clause.has("CMD")
    return (
        wants_some
        and clause.has("N")
        and not any(token.tag == "handoff" for token in clause.tokens)
        and not clause.mentions
        and not clause.subjects
    )


def _is_chatter(clause: Clause) -> bool:
    """An everyday word beside a noun of another world, as in 今天天气好热."""
    if clause.subjects or clause.has("WANT", "P", "NUM", "FREE"):
        return False
    borrowed = [
        m for m in clause.mentions if m.kind != "purpose" and (m.token.direction or not clause.operation)
    ]
    return clause.has("N") and bool(borrowed) and len(borrowed) == len(clause.mentions)


def _opens_shopping(clause: Clause) -> bool:
    """With no sure word of the domain, only a plain request will do."""
    tags = {token.tag for token in clause.tokens}
    if tags & {"handoff", "restart"}:
        return True
    # Words that no table knows.
    foreign = any(t.category == "N" or t.tag in ("adjective", "action", "other") for t in clause.tokens)
    if any(subject.token.tag in ("place", "these", "product") for subject in clause.subjects):
        return (clause.operation is not None or "order" in tags or "take" in tags) and not foreign
    if "take" in tags and any(token.text.startswith("用") for token in clause.tokens):
        return True  # 买个查资料用的
    if not clause.mentions:
        return (clause.has("REC") or _asks_for_some(clause) or "more_items" in tags) and not foreign
    if clause.has("REC") or any(token.text.endswith(("买", "买个")) for token in clause.tokens):
        return not clause.has("N") or "for" in tags
    if clause.operation:
        is_shop_question = any(m.kind == "policy" or m.key == PRICE for m in clause.mentions)
        return not foreign and (is_shop_question or clause.has("ITEM") or _asks_for_some(clause))
    # 给妈妈用的, 拍照好的, 主要打游戏
    is_wish = clause.tokens[-1].text.endswith(("的", "用")) or bool(tags & {"take", "want", "good"})
    return is_wish and not foreign and (not clause.has("PN") or bool(tags & {"take", "for"}))


def _asks_for_some(clause: Clause) -> bool:
    return clause.operation in ("list", "choose") and clause.has("HAVE", "WANT") and not clause.has("PN")
