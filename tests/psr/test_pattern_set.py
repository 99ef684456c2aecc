import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from daogou.psr.lexicon import read_rules
from daogou.psr.pattern_set import PatternSet
from daogou.text.normalise import normalise
from training.build import read_corpus

ATOMS = st.sampled_from(
    [*"好的吗.", "好的", "[好吗]", "[^的]", "[]|(]", "[a-c]", r"\d", r"\|", r"\(", r"\x62"]
)
REPEATS = st.sampled_from(["", "", "", "?", "*", "+", "{0,2}", "{2}", "+?"])
GROUPS = st.sampled_from(["(%s)", "(%s)?", "(%s)+", "(%s){0,1}", "(?:%s)", "(?!%s)", "(?=%s)", "(?i:%s)"])
PATTERNS = st.recursive(
    st.builds(str.__add__, ATOMS, REPEATS) | st.sampled_from(["", "^", "$", "(?<!的)"]),
    lambda inner: (
        st.lists(inner, min_size=2, max_size=3).map("".join)
        | st.lists(inner, min_size=2, max_size=3).map("|".join)
        | st.builds(str.__mod__, GROUPS, inner)
    ),
    max_leaves=8,
)


def searched(patterns, text):
    return {name for name, pattern in patterns.items() if re.search(pattern, text)}


@settings(derandomize=True, database=None, deadline=None, max_examples=300)
@given(PATTERNS, st.lists(st.text("好的吗b2B|(]", max_size=5), min_size=10, max_size=10))
def test_it_finds_what_a_plain_search_finds(pattern, texts):
    patterns = {"it": pattern}
    together = PatternSet(patterns)
    assert [together.matching(text) for text in texts] == [searched(patterns, text) for text in texts]


@pytest.mark.parametrize("pattern", [r"(好)吗|(.)\2", "(?i)好|ab", "(?P<x>A)?|(?P=x)"])
def test_alternatives_that_depend_on_each_other_stay_together(pattern):
    assert PatternSet({"it": pattern}).matching("AAB") == {"it"}


@pytest.mark.parametrize(("section", "side"), [("message", "user"), ("reply", "bot")])
def test_the_detectors_own_patterns_find_the_same_on_its_corpus(section, side):
    patterns = {name: "|".join(rule.any) for name, rule in read_rules()[section].items()}
    together = PatternSet(patterns)
    texts = {normalise(getattr(turn, side)[:60]) for dialogue in read_corpus() for turn in dialogue.turns}
    assert [text for text in texts if together.matching(text) != searched(patterns, text)] == []
