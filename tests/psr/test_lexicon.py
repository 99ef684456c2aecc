import pytest

from daogou.psr.lexicon import lexicon, read_rules
from daogou.text.normalise import normalise

RULES = [
    pytest.param(section, name, rule, id=f"{section}.{name}")
    for section, rules in read_rules().items()
    for name, rule in rules.items()
]


def is_found(section, name, text):
    if together := {"message": lexicon().moves, "reply": lexicon().signs}.get(section):
        return name in together.matching(normalise(text))
    return lexicon().patterns[section][name].search(normalise(text))


@pytest.mark.parametrize(("section", "name", "rule"), RULES)
def test_a_pattern_matches_its_examples_and_not_its_near_misses(section, name, rule):
    assert rule.examples
    assert [text for text in rule.examples if not is_found(section, name, text)] == []
    assert [text for text in rule.near_misses if is_found(section, name, text)] == []
