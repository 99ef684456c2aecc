import re

import pytest

from daogou.psr.lexicon import lexicon, read_rules
from daogou.text.normalise import normalise

RULES = [
    pytest.param(lexicon().patterns[section][name], rule, id=f"{section}.{name}")
    for section, rules in read_rules().items()
    for name, rule in rules.items()
]


@pytest.mark.parametrize(("pattern", "rule"), RULES)
def test_a_pattern_matches_its_examples_and_not_its_near_misses(pattern: re.Pattern, rule):
    assert rule.examples
    assert [text for text in rule.examples if not pattern.search(normalise(text))] == []
    assert [text for text in rule.near_misses if pattern.search(normalise(text))] == []
