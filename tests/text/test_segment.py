import math
import os
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from daogou.text.segment import cut, is_word, log_likelihood


def test_words_come_with_their_tags():
    assert cut("我喜欢漂亮的衣服") == [("我", "r"), ("喜欢", "v"), ("漂亮", "a"), ("的", "uj"), ("衣服", "n")]


def test_figures_latin_words_and_marks():
    assert cut("6.7 mate80?") == [("6.7", "m"), (" ", "x"), ("mate80", "eng"), ("?", "x")]


def test_only_common_words_are_words():
    assert is_word("容易")
    assert not any(map(is_word, ["电尺", "中华人", ""]))


@settings(derandomize=True, database=None, deadline=None)
@given(st.text(st.characters() | st.sampled_from("我们想买一个好的.5a\n")))
def test_words_join_up_to_the_text(text):
    assert "".join(word for word, _ in cut(text)) == text


@pytest.mark.filterwarnings("ignore")  # jieba has invalid escapes and may import pkg_resources.
def test_cuts_and_chances_are_jiebas_own_on_the_words_that_are_kept(tmp_path):
    import jieba

    with jieba.get_dict_file() as file:
        rows = [line.split() for line in file.read().decode().splitlines()]
    kept = {word: int(count) for word, count, _ in rows if len(word.encode()) <= 6 or int(count) > 3}
    path = tmp_path / "kept.txt"
    path.write_text("".join(f"{word} {count}\n" for word, count in kept.items()), encoding="utf-8")
    tokenizer = jieba.Tokenizer()
    tokenizer.FREQ, tokenizer.total = tokenizer.gen_pfdict(path.open("rb"))
    tokenizer.initialized = True
    words = [word for word, *_ in rows[::-197] if all("一" <= character <= "鿕" for character in word)]
    for text in map("".join, zip(words, reversed(words), words[1:], strict=False)):
        route = {}
        tokenizer.calc(text, tokenizer.get_DAG(text), route)
        assert math.isclose(log_likelihood(text), route[0][0], rel_tol=1e-12)
        assert [word for word, _ in cut(text)] == tokenizer.lcut(text, HMM=False)


def test_loading_from_many_threads_is_silent_and_leaves_no_file(tmp_path):
    script = (
        "from concurrent.futures import ThreadPoolExecutor; from daogou.text.segment import cut;"
        "assert {len(words) for words in ThreadPoolExecutor(4).map(cut, ['今天下雨'] * 8)} == {2}"
    )
    environment = os.environ | {"TMPDIR": str(tmp_path)}
    done = subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True, check=True)
    assert (done.stdout, done.stderr, list(tmp_path.iterdir())) == (b"", b"", [])
