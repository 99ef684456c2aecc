"""Takes phone numbers, e-mail addresses and ID-card numbers out of a message."""

import re

# Full-width forms map one to one, so a match in the narrowed text has the same place in the original.
_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | dict.fromkeys(
    map(ord, "\u3000\xa0\t\n\r\u200b"), 0x20
)
_NARROW |= dict.fromkeys(map(ord, "‐‑–—−"), ord("-"))
_SPOKEN = "〇零幺一二三四五六七八九"
_NARROW_AND_SPOKEN = _NARROW | {
    ord(spoken): ord(digit) for spoken, digit in zip(_SPOKEN, "001123456789", strict=True)
}

_GAP = r"[ .-]{0,3}"
_BIRTHDAY = rf"\d\d{_GAP}(?:0[1-9]|1[0-2]){_GAP}(?:[0-2]\d|3[01])"
_COUNTRY = r"(?:\(?(?:\+|00)?86\)?[ -]?)?"
# Only the groupings that people write, so that a budget such as 1500-2000 is never a phone number.
_MOBILE = (
    rf"1[3-9]\d(?:,?{_GAP}\d{{4}},?{_GAP}\d{{4}}|\d{_GAP}\d{{3}}{_GAP}\d{{4}}|\d{_GAP}\d{{4}}{_GAP}\d{{3}}"
    rf"|{_GAP}\d{{3}}{_GAP}\d{{3}}{_GAP}\d\d)"
)
_LANDLINE = rf"\(?0(?:10|2\d|[3-9]\d\d)\)?{_GAP}[2-9]\d{{2,3}}[ -]?\d{{4}}"
_ABROAD = r"\+[1-9]\d{0,2}(?:[ -]?\d){8,11}"

_PLACEHOLDERS = {"email": "[邮箱]", "card": "[证件号]", "number": "[号码]"}
_PERSONAL = re.compile(
    r"(?P<email>[\w.%+-]{1,64} ?@ ?[a-z\d-]{1,63}(?:[.。][a-z\d-]{1,63}){0,4}[.。][a-z]{2,24})"
    rf"|(?<!\d)(?P<card>[1-9]\d{{5}}{_GAP}(?:(?:18|19|20){_BIRTHDAY}{_GAP}\d{{3}}[\dx]|{_BIRTHDAY}\d{{3}}))(?!\d)"
    rf"|(?<!\d)(?P<number>{_COUNTRY}(?:{_MOBILE}|{_LANDLINE})|(?<![\dg]){_ABROAD})(?!\d)",
    re.ASCII | re.IGNORECASE,
)
# An at sign, or as many digits as the shortest number has. Few messages have either.
_MAY_BE_PERSONAL = re.compile(rf"[@＠]|\A(?:[^\d{_SPOKEN}]*+.){{9}}")


def mask(text: str) -> str:
    """The placeholders hold no digit, so nothing that is left can be read as a price."""
    if not _MAY_BE_PERSONAL.search(text):
        return text
    # Spoken digits come second, or the 三 of 张三 would lengthen the number after it out of recognition.
    return _masked(_masked(text, _NARROW), _NARROW_AND_SPOKEN)


def _masked(text: str, narrowing: dict[int, int]) -> str:
    pieces: list[str] = []
    end = 0
    for match in _PERSONAL.finditer(text.translate(narrowing)):
        pieces += text[end : match.start()], _PLACEHOLDERS[str(match.lastgroup)]
        end = match.end()
    return "".join(pieces) + text[end:]
