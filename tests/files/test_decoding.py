import codecs
import io

import pytest

from daogou.errors import DaogouError
from daogou.files.decoding import decode_lines, read_lines, read_text

SIMPLIFIED = "名称,价格\n华为样机,2999元\n"
TRADITIONAL = "名稱,價格\n華為樣機,2999元\n"


def decode(data, encoding=None):
    return "".join(decode_lines(io.BytesIO(data), "文件", encoding))


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *(
            (SIMPLIFIED, each)
            for each in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "gbk")
        ),
        (TRADITIONAL, "big5"),
        (TRADITIONAL, "gbk"),
        ("小米", "gbk"),
        ("name,brand\nA,华硕\nB,联想\nC,海尔\n", "gbk"),
        ("name,colour\nA,黑\nB,白\nC,蓝\nD,红\n", "gbk"),
        ("name,price\nA,2999元\n", "gbk"),
        ("name,price\nCafé crème – 6.1”,€5\n", "cp1252"),
        ("name\nZürich\nMünchen\n", "cp1252"),
    ],
)
def test_text_reads_the_same_however_it_was_saved(text, encoding):
    assert decode(text.encode(encoding)) == text


def test_a_legacy_character_late_in_a_long_file_is_found():
    text = "a,1\n" * 50_000 + "华为,2\n"
    assert decode(text.encode("gbk")) == text


def test_line_endings_and_marks_at_seams_are_evened_out(tmp_path):
    path = tmp_path / "joined.txt"
    path.write_bytes(codecs.BOM_UTF8 + b"a\r\n" + codecs.BOM_UTF8 + b"b\rc")
    assert list(read_lines(path)) == ["a\n", "b\n", "c"]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (SIMPLIFIED.encode() + b"\xff\n", "第 3 行有损坏的字符"),
        ("Zoë à Besançon, déjà\n".encode() + b"\xff", "第 2 行有损坏的字符"),
        ("name\n华为\nA".encode() + b"\xe9e\n", "第 3 行有损坏的字符"),
        ("name\nJosé\nRen".encode() + b"\xe9e\n", "第 3 行有损坏的字符"),
        ("city\nМосква\nСочи\n".encode("cp1251"), "cp1251.*--encoding"),
        ("이름,가격\n삼성 휴대폰,1\n".encode("cp949"), "cp949.*--encoding"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0", "不是文本文件"),
        ("ガィジカのウサコ".encode("cp932"), "编码无法识别"),
    ],
)
def test_what_cannot_be_decoded_is_refused(data, cause):
    with pytest.raises(DaogouError, match=cause):
        decode(data)


def test_a_named_encoding_is_used_and_checked():
    assert decode("Москва".encode("cp1251"), encoding="cp1251") == "Москва"
    with pytest.raises(DaogouError, match="没有“nonesuch”这种编码"):
        decode(b"a", encoding="nonesuch")
    with pytest.raises(DaogouError, match="不符合 utf-8"):
        decode("华为".encode("gbk"), encoding="utf-8")


def test_a_missing_file_and_a_folder_are_told_apart(tmp_path):
    with pytest.raises(DaogouError, match="找不到文件"):
        read_text(tmp_path / "none.csv")
    with pytest.raises(DaogouError, match="是目录"):
        read_text(tmp_path)
