"""Every phrase and compression rule is run on its own example."""

from dataclasses import replace

import pytest

from daogou.errors import DaogouError
from daogou.understand.grammar import CompressionRule, PhraseRule, load_grammar
from daogou.understand.tree import TreeGrammar

GRAMMAR = load_grammar()


def each(rules):
    return pytest.mark.parametrize("rule", rules, ids=[rule.example for rule in rules])


def without(rules, rule):
    return [other for other in rules if other is not rule]


def phrases(node, label):
    own = {(node.start, node.end)} if node.label == label and node.children else set()
    return own.union(*(phrases(child, label) for child in node.children))


@each(GRAMMAR.phrases)
def test_a_phrase_rule_builds_a_phrase_of_its_example_that_no_other_rule_would(syntax, rule):
    clause, label = syntax(rule.example), rule.rule.split()[0]
    others = TreeGrammar(replace(GRAMMAR, phrases=without(GRAMMAR.phrases, rule)))
    assert phrases(clause.tree, label) - phrases(others.parse([t.category for t in clause.tokens]), label)


@each(GRAMMAR.compression)
def test_a_compression_rule_gives_its_example_and_no_earlier_rule_takes_it(syntax, rule):
    clause, place = syntax(rule.example), GRAMMAR.compression.index(rule)
    before, with_it = (
        TreeGrammar(replace(GRAMMAR, compression=GRAMMAR.compression[:end])) for end in (place, place + 1)
    )
    assert clause.sentence("手机") == rule.gives
    assert before.compress(clause.tree) != with_it.compress(clause.tree)


def test_the_papers_sentence_is_compressed_as_in_the_paper(syntax):
    assert syntax("在你们店有什么2000块以下的手机？").sentence("手机") == "有什么手机?"


def test_what_compression_prunes_is_still_understood(chat):
    [reply] = chat("在你们店有什么2000块以下的手机？")
    assert (reply.act, reply.constraints) == ("recommend", {"price": {"max": 2000}})


@pytest.mark.parametrize("rule", ["NP -> ADJ N", "NP → (ADJ N", "NP → *N", "NP → N1 N1"])
def test_a_bad_phrase_rule_is_named_with_its_file(rule):
    with pytest.raises(DaogouError, match=r"phrases\.yml") as refusal:
        TreeGrammar(replace(GRAMMAR, phrases=[PhraseRule(rule=rule, example="例")]))
    assert rule.split(" → ")[-1] in str(refusal.value)


@pytest.mark.parametrize("rule", ["NP → N", "(NP (ADJ N1)) → (NP N2)", "(NP ([N)) → ()"])
def test_a_bad_compression_rule_is_refused_with_its_file(rule):
    with pytest.raises(DaogouError, match=r"compression\.yml"):
        TreeGrammar(replace(GRAMMAR, compression=[CompressionRule(rule=rule, example="例", gives="例")]))
