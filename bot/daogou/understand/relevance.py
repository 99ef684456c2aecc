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
    if context.shopping:
        return [clause for clause in heard if not _asks_of_other_things(clause) and not _is_chatter(clause)]
    return [clause for clause in heard if _opens_shopping(clause)]


def _is_anchored(clause: Clause) -> bool:
    for mention in clause.mentions:
        amount = mention.token.amount
        if amount and (amount.scales or mention.key == PRICE) and not clause.has("N"):
            return True
    return any(is_domain(token) and not token.everyday for token in clause.tokens)


def _is_about_the_guide(clause: Clause) -> bool:
    """你会拍照吗 asks about the guide, not its goods."""
    if not clause.has("YOU") or clause.has("REC", "CMD", "WHICH", "ITEM", "ITEMS", "BRAND", "NUM", "FREE"):
        return False
    if clause.has("GOODS") and clause.operation == "list":
        return False
    return not any(mention.kind == "policy" for mention in clause.mentions)


def _asks_of_other_things(clause: Clause) -> bool:
    """有什么好听的歌 has the shape of a request for goods."""
    wants_some = clause.operation in ("list", "choose", "compare") or clause.has("CMD")
    return wants_some and clause.has("N") and not clause.mentions and not clause.subjects


def _is_chatter(clause: Clause) -> bool:
    """An everyday word beside a noun of another world, as in 今天天气好热."""
    if clause.subjects or clause.has("WANT", "P", "NUM", "FREE"):
        return False
    return clause.has("N") and any(mention.kind != "purpose" for mention in clause.mentions)


def _opens_shopping(clause: Clause) -> bool:
    """With no sure word of the domain, only a plain request will do."""
    if any(token.tag in ("handoff", "restart") for token in clause.tokens):
        return True
    if clause.has("N") or any(token.tag == "adjective" for token in clause.tokens):
        return clause.has("REC") and bool(clause.mentions)
    if clause.mentions:
        ends_as_modifier = clause.operation is None and clause.has("DE") and not clause.has("PN", "V")
        buying = any(token.tag in ("take", "for") for token in clause.tokens) and not clause.has("V")
        return clause.has("REC") or ends_as_modifier or buying or _asks_for_some(clause)
    if any(subject.token.tag in ("place", "these", "product") for subject in clause.subjects):
        return clause.operation is not None and not clause.has("V")
    return (clause.has("REC") or _asks_for_some(clause)) and not clause.has("V")


def _asks_for_some(clause: Clause) -> bool:
    return clause.operation in ("list", "choose") and clause.has("HAVE", "WANT") and not clause.has("PN")
