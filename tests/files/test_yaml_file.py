from typing import Literal

import pytest
from pydantic import Field

from daogou.errors import DaogouError
from daogou.files.yaml_file import Schema, read_yaml


class Shop(Schema):
    name: str
    port: int = Field(default=80, ge=1)
    mode: Literal["a", "b"] = "a"


def read(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "shop.yml"
    path.write_bytes(text.encode(encoding))
    return read_yaml(path, dict[str, Shop])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "gbk"])
def test_a_file_reads_in_any_usual_encoding(tmp_path, encoding):
    assert read(tmp_path, "shop:\r\n  name: 小王的店\r\n", encoding) == {"shop": Shop(name="小王的店")}


def test_a_merged_key_may_be_overridden(tmp_path):
    shops = read(tmp_path, "one: &base {name: 甲, port: 1}\ntwo: {<<: *base, port: 2}")
    assert shops["two"] == Shop(name="甲", port=2)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("shop:\n  name: 甲\n  name: 乙", "name：写了两次（第 2 行和第 3 行）"),
        ("shop: {nmae: 甲}", "shop.nmae：没有这一项"),
        ("shop: {}", "shop.name：缺少这一项"),
        ("shop: {name: 甲, port: 0}", "shop.port：不能小于 1"),
        ("shop: {name: 甲, port: 八十}", "shop.port：应是整数"),
        ("shop: {name: 甲, mode: c}", "shop.mode：只能是 'a' 或 'b'"),
        ("shop: {name: no}", "shop.name：应是文字"),
        ("shop：甲", "用半角冒号"),
        ("shop:\n\tname: 甲", "第 2 行不是有效的 YAML"),
        ("shop: {name: 2025-13-45}", "不是有效的 YAML"),
    ],
)
def test_a_fault_names_the_file_and_the_key(tmp_path, text, message):
    with pytest.raises(DaogouError, match=r"shop\.yml") as caught:
        read(tmp_path, text)
    assert message in str(caught.value)
