"""Code knows no category: what is true of one belongs in its pack."""

import ast
import re
from itertools import pairwise
from pathlib import Path

import pytest

import daogou
from daogou.catalog.drafting.lore import lore
from daogou.catalog.pack import load_pack
from daogou.catalog.product import BRAND, PRICE, RELEASED
from daogou.resources import resource

SOURCES = sorted(Path(daogou.__file__).parent.rglob("*.py"))
# Words of some pack that have an ordinary meaning too, in which the code uses them.
ORDINARY = {
    *("weight", "length", "width", "colour", "form", "features", "series", "sales", "contrast", "speakers"),
    *("os", "network", "port", "ips", "mg", "chip", "converse", "sharp", "nothing"),
    *("型号", "系列", "类别", "版本", "大小", "接口", "扩展", "系统", "机器", "内存", "机型"),
}


def category_words():
    words = set()
    for folder in resource("knowledge").iterdir():
        pack = load_pack(folder)
        words |= {*pack.domain.nouns, pack.domain.name, pack.domain.name.removesuffix("s")}
        for key, attribute in pack.info.attributes.items():
            if key not in (PRICE, RELEASED):
                for values in (attribute.values, pack.concept(key).values):
                    words |= {
                        *values,
                        *(other for others in values.values() for other in others if key == BRAND),
                    }
            if key not in (PRICE, RELEASED, BRAND):
                words |= {key, attribute.label, *pack.concept(key).words}
    for category in lore().categories.values():
        words |= {*category.nouns, *(brand for every in category.brand_spellings for brand in every)}
    return {word.lower() for word in words if len(word) > 1} - ORDINARY


def words_in_code(source, words):
    """(line, word) for each of the words in a name or a string, other than a docstring."""
    tree = ast.parse(source)
    statements = {node.value for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    docstrings = {node for node in statements if isinstance(node, ast.Constant)}
    chinese = [word for word in words if not word.isascii()]
    for node in ast.walk(tree):
        fields = [] if node in docstrings else [value for _, value in ast.iter_fields(node)]
        for text in (field for field in fields if isinstance(field, str)):
            parts = re.findall(r"[a-z\d]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text).lower())
            latin = {text.lower(), *parts, *map("_".join, pairwise(parts))}
            found = latin & words | {word for word in chinese if not text.isascii() and word in text}
            yield from ((node.lineno, word) for word in found)


def test_no_source_file_has_a_word_of_one_category():
    words = category_words()
    found = [
        f"{path}:{line}: {word}"
        for path in SOURCES
        for line, word in words_in_code(path.read_text(encoding="utf-8"), words)
    ]
    assert len(SOURCES) > 50
    assert found == []


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ('if brand == "华为": pass', {"华为"}),
        ('text = f"这款{name}手机"', {"手机"}),
        ("def best_battery(product): pass", {"battery"}),
        ("product.refresh_rate", {"refresh_rate"}),
        ('key = "Lenovo"', {"lenovo"}),
        ('"""A 手机 docstring."""\nprogram = 1  # 华为, ram', set()),
    ],
)
def test_the_search_sees_code_and_not_comments(source, expected):
    assert {word for _, word in words_in_code(source, category_words())} == expected
