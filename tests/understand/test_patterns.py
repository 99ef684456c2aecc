"""The pattern base's examples, and the paper's Algorithms 1 and 2."""

import json
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from daogou.errors import DaogouError
from daogou.files.yaml_file import read_yaml
from daogou.understand.grammar import Patterns, load_grammar
from daogou.understand.patterns import PatternBase

BASE = load_grammar().patterns
WEIGHTS = {"default": 1, "N": 4, "WH": 6}
seeded = settings(derandomize=True, database=None, deadline=None)
sequences = st.lists(st.sampled_from(["N", "WH", "V", "SP"]), min_size=1, max_size=5).map(tuple)


@pytest.mark.parametrize("name", BASE.patterns)
def test_a_pattern_has_examples_and_each_matches_it_and_no_other(syntax, name):
    examples = BASE.patterns[name].examples
    assert examples
    matched = {example: (match := syntax(example).match) and match.name for example in examples}
    assert matched == dict.fromkeys(examples, name)


def test_the_base_is_as_large_as_the_papers():
    assert len(BASE.patterns) >= 30
    assert {pattern.type for pattern in BASE.patterns.values()} >= {"wh", "yes_no", "a_not_a", "alternative"}


@pytest.mark.parametrize("statement", ["我想要小米的", "什么牌子都行", "两千的吧", "有没有红外都无所谓"])
def test_a_statement_matches_no_pattern(syntax, statement):
    assert syntax(statement).match is None


@pytest.mark.parametrize(
    ("question", "act"),
    [
        ("有没有带红外的", "recommend"),
        ("第一个带不带红外", "answer"),
        ("哪个带红外", "compare"),
    ],
)
def test_the_pattern_decides_what_is_done_with_the_same_mention(chat, question, act):
    reply = chat("推荐三千左右的手机", question)[-1]
    assert reply.act == act
    assert ("infrared" in reply.constraints) == (act == "recommend")


def small_base(factors=(0.2, 0.3, 0.5), **patterns):
    common = {"type": "wh", "word": "WH", "structure": "N ~", "answer": "list", "examples": ["例"]}
    return PatternBase(
        Patterns(
            factors=factors,
            weights=WEIGHTS,
            types={"wh": {"marks": ["WH"]}, "yes_no": {"marks": ["SP"], "unless": ["WH"]}},
            patterns={name: common | parts for name, parts in patterns.items()},
        )
    )


@pytest.mark.parametrize(
    ("source", "score"),
    [
        ("N WH", 100),
        ("N WH SP", 95),  # 10 kept, less half of 1 deleted
        ("N N WH", 80),
        ("WH", 40),  # 6 kept, less half of 4 added
        ("V WH", 35),  # 6 kept, less halves of 1 and 4 replaced
        ("WH N", 20),
        ("V", -55),
    ],
)
def test_algorithm_2_on_worked_examples(source, score):
    assert small_base(only={}).similarity(source.split(), ["N", "WH"]) == pytest.approx(score)


@cache
def best_edit(source, target):
    """The paper's four operations, tried in every order."""
    if not source or not target:
        return -sum(WEIGHTS.get(category, 1) for category in source + target) / 2
    old, new = WEIGHTS.get(source[0], 1), WEIGHTS.get(target[0], 1)
    return max(
        best_edit(source[1:], target[1:]) + (old if source[0] == target[0] else -(old + new) / 2),
        best_edit(source[1:], target) - old / 2,
        best_edit(source, target[1:]) - new / 2,
    )


@seeded
@given(sequences, sequences)
def test_algorithm_2_agrees_with_its_definition(source, target):
    score = small_base(only={}).similarity(source, target)
    assert score == pytest.approx(100 * best_edit(source, target) / best_edit(target, target))
    assert (score == 100) == (source == target)


@pytest.mark.parametrize(
    ("parts", "score"),
    [
        ({}, 100),
        ({"type": "yes_no"}, 80),
        ({"phrases": ["哪*"]}, 70),
        ({"phrases": ["*么"]}, 100),
        ({"structure": "~ N"}, 60),
    ],
)
def test_algorithm_1_adds_type_phrase_and_structure_by_their_factors(parts, score):
    assert small_base(only=parts).match(("N", "WH"), (("WH", "什么"),)).score == pytest.approx(score)


@seeded
@given(sequences, st.lists(sequences, min_size=2, max_size=4))
def test_algorithm_1_returns_the_highest_scoring_pattern(sentence, structures):
    patterns = {
        f"p{place}": {"structure": " ".join(structure), "type": ["wh", "yes_no"][place % 2]}
        for place, structure in enumerate(structures)
    }
    asked = ((*sentence, "WH"), (("WH", "什么"),))
    alone = {name: small_base(only=parts).match(*asked).score for name, parts in patterns.items()}
    assert alone[small_base(**patterns).match(*asked).name] == max(alone.values())


@pytest.mark.parametrize("parts", [{"type": "rhetorical"}, {"structure": " "}])
def test_a_bad_pattern_is_named_with_its_file(parts):
    with pytest.raises(DaogouError, match=r"patterns\.yml.*broken"):
        small_base(broken=parts)


@pytest.mark.parametrize(
    ("key", "value"), [("patterns", {}), ("weights", {"N": 1}), ("weights", {"default": 0}), ("factors", [1])]
)
def test_a_bad_pattern_file_is_named_with_its_key(tmp_path, key, value):
    path = tmp_path / "patterns.yml"
    path.write_text(json.dumps(BASE.model_dump() | {key: value}), encoding="utf-8")
    with pytest.raises(DaogouError, match=rf"patterns\.yml：{key}"):
        PatternBase(read_yaml(path, Patterns))
