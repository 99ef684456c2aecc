"""The `daogou` command with stages swapped out: `python -m benchmarks.quality.ablated STAGES ARGS…`.

STAGES names those to take out, joined by +: `compression`, `patterns`, or `nothing`.
"""

import sys
from contextlib import ExitStack
from unittest.mock import patch

from daogou.cli.app import main
from daogou.understand.grammar import Operation, QuestionPattern
from daogou.understand.patterns import Match, PatternBase
from daogou.understand.tree import Node, TreeGrammar

_OPEN = {"WHAT", "HOWMUCH", "HOW", "HOWTO", "ASK"}
_PATTERN_MATCH = PatternBase.match


def uncompressed(_grammar: TreeGrammar, tree: Node) -> list[Node]:
    return list(tree.leaves())


def match_by_keywords(base: PatternBase, sequence: tuple[str, ...], phrases: tuple) -> Match | None:
    """The sentence types, which are keyword tests already, still tell a question from a statement."""
    if _PATTERN_MATCH(base, sequence, phrases) is None:
        return None
    answer = _operation(set(sequence))
    return Match("keywords", QuestionPattern(type="", word="", structure="", answer=answer, examples=[]), 0)


def _operation(words: set[str]) -> Operation:
    """What a keyword bot would do with the same word classes, in any order."""
    names_one = not words.isdisjoint({"ITEM", "ITEMS"})
    names_goods = not names_one and not words.isdisjoint({"GOODS", "BRAND", "DE"})
    rules: list[tuple[object, Operation]] = [
        ("DEF" in words, "define"),
        ("CMP" in words or ("THAN" in words and "HAVE" not in words), "compare"),
        ("REC" in words, "look_up" if names_one else "list"),
        (words & {"WHICH", "OR"}, "choose"),
        (names_goods and words & {"HAVE", "WHAT", "NE"}, "list"),
        (not names_one and {"HAVE", "WHAT"} <= words and "PROP" not in words, "list"),
        (words & _OPEN, "look_up"),
        ("NE" in words, "follow_up"),
    ]
    return next((operation for applies, operation in rules if applies), "verify")


SWAPS = {
    "compression": patch.object(TreeGrammar, "compress", uncompressed),
    "patterns": patch.object(PatternBase, "match", match_by_keywords),
}

if __name__ == "__main__":
    with ExitStack() as swapped:
        for stage in set(sys.argv.pop(1).split("+")) - {"nothing"}:
            swapped.enter_context(SWAPS[stage])
        main()
