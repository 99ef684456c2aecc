"""Text from bytes, in whichever encoding an editor or a spreadsheet saved it."""

import codecs
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import BinaryIO

from daogou.errors import DaogouError

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_SAMPLE_BYTES = 1 << 16
_ADVICE = "请另存为 UTF-8 后重试；导入商品或读取日志时，也可以用 --encoding 指明编码"
_CYRILLIC_WORD = re.compile(rb"[\xc0-\xdf]?[\xe0-\xff]{3,}")
# The commonest syllables of Korean.
_HANGUL = frozenset(
    "이다는의에을하고가지한로서기은사리도대시자어를인정수일나아들전해부적스상주구제으보국게장있라그것만성과동"
    "소원화문우여신조경용마위비요공니면계연학무개미내유오했세치관회생방산실선트중진모분물울름격품명색삼폰"
)


@contextmanager
def open_bytes(path: Path) -> Iterator[BinaryIO]:
    """Open a user's file for reading more than once, with a failure that says what is wrong."""
    try:
        file = path.open("rb")
    except FileNotFoundError as error:
        raise DaogouError(f"找不到文件 {path}") from error
    except IsADirectoryError as error:
        raise DaogouError(f"{path} 是目录，不是文件") from error
    except OSError as error:
        raise DaogouError(f"无法读取 {path}：{error.strerror}") from error
    with file:
        yield file if file.seekable() else io.BytesIO(file.read())


def read_text(path: Path) -> str:
    return "".join(read_lines(path))


def read_lines(path: Path) -> Iterator[str]:
    """A file's lines, one at a time, each ending in \\n however it was saved."""
    with open_bytes(path) as file:
        yield from decode_lines(file, str(path))


def decode_lines(file: BinaryIO, source: str, encoding: str | None = None) -> Iterator[str]:
    encoding = encoding or detect_encoding(file, source)
    file.seek(0)
    try:
        text = io.TextIOWrapper(file, encoding)
    except LookupError as error:
        raise DaogouError(f"没有“{encoding}”这种编码，常用的有 utf-8、gbk、big5、cp1252") from error
    try:
        # Files that were joined end to end carry a mark at each seam.
        yield from (line.lstrip("\ufeff") for line in text)
    except UnicodeError as error:
        raise DaogouError(f"{source} 里有不符合 {encoding} 编码的内容，{_ADVICE}") from error
    finally:
        if not file.closed:
            text.detach()


def detect_encoding(file: BinaryIO, source: str) -> str:
    file.seek(0)
    head = file.read(_SAMPLE_BYTES)
    for mark, encoding in _MARKS.items():
        if head.startswith(mark):
            return encoding
    if b"\0" in head:
        return _unmarked_utf16(head, source)
    file.seek(0)
    for number, line in enumerate(file, 1):
        try:
            line.decode()
        except UnicodeDecodeError:
            return _legacy_encoding(_non_ascii_sample(file), f"{source} 第 {number} 行")
    return "gb18030" if _is_utf8_by_accident(_non_ascii_sample(file)) else "utf-8"


def _is_utf8_by_accident(sample: bytes) -> bool:
    """A few characters of GBK, such as 元, are also the UTF-8 of letters that hardly anyone writes."""
    text = sample.decode()
    if re.search("[\u0800-\U0010ffff]", text) or not re.search("[\u0220-\u02af\u0500-\u052f]", text):
        return False
    return _everyday_share(sample, "gb18030") == 1


def _unmarked_utf16(head: bytes, source: str) -> str:
    """Digits and separators put their zero byte on one side; a binary file has them on both."""
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) < max(4 * min(even, odd), len(head) / 50):
        raise DaogouError(f"{source} 不是文本文件，或者已经损坏")
    return "utf-16-be" if even > odd else "utf-16-le"


def _non_ascii_sample(file: BinaryIO) -> bytes:
    file.seek(0)
    sample = bytearray()
    for line in file:
        if not line.isascii():
            sample += line
        if len(sample) > _SAMPLE_BYTES:
            break
    return bytes(sample)


def _legacy_encoding(sample: bytes, place: str) -> str:
    """Most bytes are valid in several code pages, so take the one that yields everyday characters."""
    as_utf8 = sample.decode(errors="replace")
    broken = as_utf8.count("\ufffd")
    sound = sum(character > "\x7f" for character in as_utf8) - broken
    if sound > 3 * broken or _has_utf8_words(sample):
        raise DaogouError(f"{place}有损坏的字符，或混用了几种编码，{_ADVICE}")
    if foreign := _foreign_code_page(sample):
        raise DaogouError(f"{place}像是 {foreign} 编码，而不是中文编码，{_ADVICE}")
    shares = {encoding: _everyday_share(sample, encoding) for encoding in ("gb18030", "cp950")}
    chinese = max(shares, key=shares.__getitem__)
    # Western text has accents one or two at a time, where Chinese has long runs of high bytes.
    western = not re.search(rb"[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]", sample)
    western = western and sum(byte > 0x7F for byte in sample) < 0.4 * len(sample)
    if shares[chinese] >= (0.9 if western else 0.6):
        return chinese
    if western:
        return "cp1252"
    raise DaogouError(f"{place}的文字编码无法识别，{_ADVICE}")


def _has_utf8_words(sample: bytes) -> bool:
    """Whether whole runs are UTF-8 of everyday characters or of accents inside words, as GBK seldom is."""
    runs = re.findall(rb"[\x80-\xff]+", sample)
    everyday = _everyday_characters()
    chinese = sum(len(run) > 2 and set(run.decode(errors="replace")) <= everyday for run in runs)
    accents = len(re.findall(rb"[A-Za-z]\xc3[\xa0-\xbf](?![\x80-\xff])", sample))
    return chinese + accents > len(runs) / 4


def _foreign_code_page(sample: bytes) -> str | None:
    """Russian and Korean are mostly valid GBK too, and would come out as nonsense."""
    runs = re.findall(rb"[\x80-\xff]{3,}", sample)
    if sum(bool(_CYRILLIC_WORD.fullmatch(run)) for run in runs) > 0.6 * len(runs):
        return "cp1251"
    letters = {each for each in sample.decode("euc_kr", "replace") if each > "\x7f"}
    # Nearly half of Chinese characters lie past the bytes that Korean syllables use.
    if len(letters) > 2 and all("가" <= each <= "힣" for each in letters):
        return "cp949" if len(letters) > 20 or len(letters & _HANGUL) > 0.4 * len(letters) else None
    return None


def _everyday_share(sample: bytes, encoding: str) -> float:
    characters = [each for each in sample[: 4 * _SAMPLE_BYTES].decode(encoding, "replace") if each > "\x7f"]
    everyday = _everyday_characters()
    return sum(each in everyday for each in characters) / max(len(characters), 1)


@cache
def _everyday_characters() -> frozenset[str]:
    """The first, frequent level of GB 2312 and of Big5, with common punctuation."""
    levels = (("gb2312", range(0xB0A1, 0xD7FA)), ("big5", range(0xA440, 0xC67F)))
    text = "".join(code.to_bytes(2).decode(name, "ignore") for name, codes in levels for code in codes)
    return frozenset(text + "，。、；：？！（）【】《》“”‘’￥×√—…·°～＋／　")
