import math
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from daogou.text.numerals import NUMERAL_START, Numeral, find_numerals, read_numeral

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=200)


def table(rows):
    return [row.split("=") for row in rows.split()]


EXACT = """
两千五=2500 二千七=2700 3k5=3500 1w=10000 1w2=12000 1.2万=12000 一万2=12000 2千5=2500 2,999=2999 12,999=12999
6.7=6.7 六点七=6.7 6点7=6.7 六点七八=6.78 十点五=10.5 一点五万=15000 1.1w=11000 2.5k=2500 三k=3000 一亿=1e8
5000万=5e7 1.08亿=1.08e8 一亿零八百万=1.08e8 俩=2 仨=3 叁仟伍佰=3500 贰万=20000 两千零八=2008 一百一=110
2千500=2500 1万2千=12000 1w2k=12000 一万两千五=12500 千五=1500 十二=12 二五六=256 一九九九=1999 100w=1e6 零=0
"""
BOUNDED = {
    "range": """
三四千=3000=4000 两三千=2000=3000 一两千=1000=2000 两千七八=2700=2800 一千五六百=1500=1600 三五百=300=500
十五六万=150000=160000 七八十=70=80 三、四千=3000=4000 2、3千=2000=3000 34千=3000=4000 2000-3000=2000=3000
2到3千=2000=3000 1k5到2k=1500=2000 三千到四千五=3000=4500 2~3k=2000=3000 两千至三千=2000=3000 2-3000=2000=3000
1.5-2万=15000=20000 500到1千=500=1000 八千到一万=8000=10000 二十到三十万=2e5=3e5 三到五千万=3e7=5e7
6.1-6.5=6.1=6.5 3000到2000=2000=3000 两千到三千多=2000=4000 一到二十=1=20 2000——2500=2000=2500
""",
    "over": """
两千多=2000=3000 2000多=2000=3000 两千出头=2000=2400 3k出头=3000=3400 两千多一点=2000=2400 两千来=2000=2400
一千五百多=1500=1600 三千几=3000=4000 三千几百=3000=4000 十几万=1e5=2e5 一百多万=1e6=2e6 1.5万多=15000=16000
""",
    "vague": """
几百=200=900 几千=2000=9000 大几千=5000=9000 上万=10000=20000 千把=800=1500 小三千=2550=3000 几千万=2e7=9e7
""",
}


@pytest.mark.parametrize(("text", "value"), table(EXACT))
def test_exact(text, value):
    assert read_numeral(text, 0) == Numeral(0, len(text), float(value), float(value), "exact")


@pytest.mark.parametrize(
    ("kind", "text", "low", "high"), [(kind, *row) for kind, rows in BOUNDED.items() for row in table(rows)]
)
def test_bounded(kind, text, low, high):
    assert find_numerals(f"要{text}块的") == [Numeral(1, len(text) + 1, float(low), float(high), kind)]


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("12+256", "12|256"),
        ("2000元到3000元", "2000|3000"),
        ("2000 到 3000", "2000 到 3000"),
        ("两千 五", "两千|五"),
        ("5000 万", "5000 万"),
        ("3kg 5wifi 2千克", "3|5|2"),
        ("128,256", "128|256"),
        ("3000,5000", "3000|5000"),
        ("两千三千", "两千|三千"),
        ("八千一万", "八千|一万"),
        ("三千一台", "三千|一"),
        ("两千三星的", "两千"),
        ("3k5g", "3k|5"),
        ("2k120hz", "2k|120"),
        ("120w5000", "120w|5000"),
        ("便宜一点三千吧", "一|三千"),
        ("大一点六点七", "一|六点七"),
        ("15多少钱", "15"),
        ("80多重", "80"),
        ("三千来一个", "三千|一"),
        ("3000万一不够", "3000|一"),
        ("3000千万别超", "3000"),
        ("2025-12", "2025|12"),
        ("最小三千", "三千"),
        ("大陆的,收拾好,统一发四川,马上百度", ""),
    ],
)
def test_where_numerals_end(text, found):
    assert "|".join(text[n.start : n.end] for n in find_numerals(text)) == found


def test_reading_starts_exactly_where_told():
    assert read_numeral("型号152000元", 4) == Numeral(4, 8, 2000, 2000, "exact")
    assert read_numeral("约2000", 0) is None
    assert read_numeral("2000", 4) is None


def in_words(number):
    for size, word in [(10**8, "亿"), (10**4, "万"), (1000, "千"), (100, "百"), (10, "十")]:
        if number >= size:
            head, rest = divmod(number, size)
            gap = "零" if rest < size // 10 else ""
            return in_words(head) + word + (gap + in_words(rest) if rest else "")
    return "零一二三四五六七八九"[number]


@seeded
@given(st.lists(st.sampled_from("0001123456789"), min_size=1, max_size=12))
def test_a_number_in_words_reads_back(digits):
    number = int("".join(digits))
    text = in_words(number)
    assert read_numeral(text, 0) == Numeral(0, len(text), number, number, "exact")


def assert_sound(text):
    numerals = find_numerals(text)
    assert all(first.end <= second.start for first, second in pairwise(numerals))
    for numeral in numerals:
        assert numeral.start < numeral.end <= len(text)
        assert NUMERAL_START.match(text, numeral.start)
        assert 0 <= numeral.low <= numeral.high < math.inf
        assert numeral.kind != "exact" or numeral.low == numeral.high


@seeded
@given(st.text("0129.,、 -到零一二两三四九十百千万亿kw点多几来出头小上把拾", max_size=20))
def test_any_text_gives_ordered_finite_numerals(text):
    assert_sound(text)


@pytest.mark.parametrize("piece", ["9", "九", "万", "九亿", "1,000", "1-", "0.", "十", "一点"])
def test_long_repetition_does_not_overflow(piece):
    assert_sound("9" + piece * 5000 + "多")
