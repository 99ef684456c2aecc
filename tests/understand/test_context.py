"""The rules that fit a pattern's answer to the conversation."""

import pytest

from daogou.dialogue.live_table import LiveTable
from daogou.errors import DaogouError
from daogou.understand.facts import FACTS
from daogou.understand.grammar import load_grammar
from daogou.understand.operations import ContextRules

RULES = load_grammar().context


@pytest.mark.parametrize("rule", RULES, ids=range(len(RULES)))
def test_a_rule_decides_its_example(engine, monkeypatch, rule):
    table = LiveTable()
    for message in rule.example[:-1]:
        table = engine.turn(table, message).table
    decided, deciding = [], ContextRules.deciding

    def watched(self, setting):
        decided.append(deciding(self, setting))
        return decided[-1]

    monkeypatch.setattr(ContextRules, "deciding", watched)
    engine.turn(table, rule.example[-1])
    assert rule in decided, rule.example


def test_rules_name_only_what_exists_and_use_every_fact():
    classes = load_grammar().words.classes
    words = {*classes, *(tag for tags in classes.values() for tag in tags), "GOODS", "BRAND", "NUM"}
    named = {name for rule in RULES for name in (*rule.all, *rule.any, *rule.none)}
    assert named - words == set(FACTS)


def test_an_unknown_fact_is_named_with_its_file():
    with pytest.raises(DaogouError, match=r"context\.yml.*no-such-fact"):
        ContextRules([RULES[0].model_copy(update={"all": ["no-such-fact"]})])
