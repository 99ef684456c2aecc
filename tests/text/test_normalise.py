import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from opencc import OpenCC

from daogou.text.normalise import fold, narrow, normalise


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("ｉＱＯＯ　１５", "iqoo 15"),
        ("螢幕大一點，記憶體要夠", "屏幕大一点,内存要够"),
        ("妳好", "你好"),
        ("程序里的文件效果显著", "程序里的文件效果显著"),
        ("程序卡住了，謝謝", "程序卡住了,谢谢"),
        ("黑色&nbsp;&amp;&#30333;色", "黑色 &白色"),
        ("a&notb", "a&notb"),
        ("\ufeff小\u200b米\x00\ud83d&#x200b;", "小米"),
        ("  一行\r\n\t两行\u2028", "一行 两行"),
        ("❤\ufe0f", "❤"),
    ],
)
def test_normalise(typed, read):
    assert normalise(typed) == read


def test_no_traditional_character_passes_for_simplified():
    convert = OpenCC("t2s").convert
    everyday = "".join(map(chr, range(0x4E00, 0xA000))).encode("gb2312", "ignore").decode("gb2312")
    assert [char for char in everyday if convert(char) != char == normalise(char)] == []
    assert normalise("反覆找藉口，沈默") == "反复找借口,沉默"


@settings(derandomize=True, database=None)
@given(st.text(st.characters() | st.sampled_from("，：；（）？！～｜\u0301\u0338")))
def test_narrowing_is_nfkc(text):
    assert narrow(text) == unicodedata.normalize("NFKC", text)


def test_fold_ignores_width_case_and_spaces():
    assert fold("Ｍate 80\u3000Pro＋") == "mate80pro+"


@settings(derandomize=True, database=None)
@given(st.text(st.characters(exclude_categories=())))
def test_any_text_becomes_one_clean_line(text):
    line = normalise(text).encode().decode()
    assert line == " ".join(line.split())
    assert all(char >= " " for char in line)
