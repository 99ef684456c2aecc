from itertools import combinations, pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from daogou.text.lexicon import Lexicon, longest_cover


def cover(text, *words):
    return [word for _, _, word in longest_cover(Lexicon({word: word for word in words}).spans(text))]


def test_spans_give_every_occurrence_with_its_place():
    spans = Lexicon({"充电": 1, "无线充电": 2}).spans("要无线充电，充电快")
    assert sorted(spans) == [(1, 5, 2), (3, 5, 1), (6, 8, 1)]


def test_an_empty_lexicon_finds_nothing():
    assert cover("随便什么") == []


@pytest.mark.parametrize(
    ("text", "word", "found"),
    [
        ("小米1400元", "小米14", False),
        ("小米14多少钱", "小米14", True),
        ("15g", "5g", False),
        ("2.5g", "5g", False),
        ("要5g的", "5g", True),
        ("mini", "mi", False),
        ("买mi的", "mi", True),
        ("oppovivo", "vivo", True),
    ],
)
def test_a_word_never_cuts_into_a_number_or_a_latin_word(text, word, found):
    assert bool(cover(text, word)) == found


def test_a_long_word_beats_a_short_one_that_starts_before_it():
    assert cover("有无线充电", "有", "有无", "无线充电") == ["有", "无线充电"]


def test_of_two_spans_with_one_extent_the_first_wins():
    assert longest_cover([(0, 2, "first"), (0, 2, "second")]) == [(0, 2, "first")]


def worth(spans):
    return sum((end - start) ** 2 for start, end, _ in spans)


def are_apart(spans):
    return all(left[1] <= right[0] for left, right in pairwise(spans))


@settings(derandomize=True, database=None, deadline=None)
@given(st.lists(st.tuples(st.integers(0, 9), st.integers(1, 4)), max_size=7))
def test_the_cover_is_the_best_of_all(extents):
    spans = sorted((start, start + length, None) for start, length in set(extents))
    choices = [choice for size in range(len(spans) + 1) for choice in combinations(spans, size)]
    chosen = longest_cover(spans)
    assert are_apart(chosen)
    assert worth(chosen) == max(map(worth, filter(are_apart, choices)))
