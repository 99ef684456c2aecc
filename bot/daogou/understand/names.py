"""Product names, stocked or not, as spans of a message.

A name is always read to its end before it is looked up, so a model is never taken for its sibling.
"""

import re
from collections.abc import Iterator, Mapping, Sequence

from daogou.catalog.constraint import Constraint
from daogou.catalog.index import MODEL, Index
from daogou.catalog.product import BRAND, Product
from daogou.text.lexicon import Span, is_latin
from daogou.text.normalise import fold
from daogou.text.numerals import read_numeral
from daogou.text.segment import is_word
from daogou.understand.amounts import Amounts, any_word
from daogou.understand.tokens import Name, Token

_SPELT_NUMBER = r"(?:[二三四五六七八九]?十[一二三四五六七八九]?)(?![个款台部几分足来]|多(?![少大重钱厚]))"
_SPELT_DIGITS = r"(?<=[a-z])[一二三四五六七八九]{1,2}(?![个款台部样般点些下直定起共十百千万星加])"
_SPELT = re.compile(f"{_SPELT_NUMBER}|{_SPELT_DIGITS}")
_CODE_START = re.compile(r"(?<![a-z\d.+])(?:[a-z]{1,8} ?\d|\d{1,3} ?[a-z])")
_AFTER_BRAND = re.compile(r" ?(?:的(?=[a-z\d]))?")
_LINK = re.compile(r" ?(?:和|跟|与|还是|或者|或|、|vs|比) ?")
_LINE = re.compile(r" ?([a-z]+|[\u4e00-\u9fff]{2})? ?系列")
_SHORT_SUFFIX = re.compile(r"(?<=\d)[a-z]+$")
_LONGEST_NAME = 40


class Names:
    def __init__(self, index: Index, vocabulary: Mapping[str, Token], amounts: Amounts) -> None:
        self._amounts = amounts
        naming = index.pack.domain.naming
        self._short = naming.short
        self._parents = naming.parents
        brand_words = [word for word, token in vocabulary.items() if token.category == "BRAND"]
        self._leading_brand = re.compile(rf"^(?:[(]?{any_word(brand_words)}[)]? ?)+")
        self._optional = re.compile(rf"(?<![a-z\d]){any_word(map(fold, naming.optional))}(?![a-z])")
        self._series = {
            fold(word): brand for brand, words in naming.series.items() for word in words if word.strip()
        }
        # Each core's (brand, model) pairs.
        self.cores: dict[str, list[tuple[str | None, str]]] = {}
        for model, variants in index.variants.items():
            brand = variants[0].attributes.get(BRAND)
            for core in self.cores_of(model):
                self.cores.setdefault(core, []).append((str(brand) if brand else None, model))
        self._openings = {word[:2] for word in (*self._series, *self.cores) if not word[0].isdigit()}
        self._initials = {opening[0] for opening in self._openings}
        # Atomic and counted, since suffixes that overlap could otherwise be matched in countless ways.
        suffix = f"(?>{any_word(map(fold, [*naming.suffixes, *naming.plain]))})"
        self._suffixes = re.compile(rf"(?<![a-z\d])(?:{suffix} ?){{0,3}}{suffix}\+?(?![a-z])")
        self._ending = re.compile(rf"(?:{suffix}|\+){{1,4}}$")
        self._plain_suffixes = set(map(fold, naming.plain))
        self._run = re.compile(
            rf"(?P<line>(?:{any_word(self._series)} ?)?(?:[a-z]{{1,8}} ?)??)"
            rf"(?:\d{{1,4}}(?![\d]|\.\d)|{_SPELT.pattern})(?:(?!{suffix})[a-z]{{1,2}}(?![a-z]))?"
            rf"(?: ?{suffix}|\+(?!\d)){{0,4}}"
            rf"|(?:{any_word(self._series)} ?)?(?:[a-z]{{1,2}} ?)??(?: ?{suffix}){{1,4}}(?![a-z])"
            r"|[a-z]{1,2}(?![a-z\d])"
        )

    def cores_of(self, model: str) -> list[str]:
        """The ways to write a model's name without its brand."""
        spaced = self._leading_brand.sub("", " ".join(map(fold, model.split())))
        cores = [fold(spaced) or fold(model)]
        while (shorter := self._optional.sub("", spaced, count=1)) != spaced:
            cores.append(fold(spaced := shorter))
        return [core for core in dict.fromkeys(cores) if core]

    def sibling(self, product: Product, suffix: str) -> Name:
        """The name of the same model with another suffix."""
        brand = str(product.attributes.get(BRAND, "")) or None
        stem = self._ending.sub("", self.cores_of(product.model)[0])
        core = next((core for core in (stem + suffix, stem) if self._models(core, brand)), "")
        core = core if suffix in self._plain_suffixes else stem + suffix
        return Name(self._models(core, brand) if core else (), brand, core or stem)

    def numbered_models(self, tokens: list[Token], brand: str) -> list[Token]:
        """A bare figure that is one of this brand's models, as in 跟17比呢, becomes that model."""
        found = list(tokens)
        for place, token in enumerate(tokens):
            if token.tag == "amount" and len(token.text) > 1 and (models := self._models(token.text, brand)):
                beside = [*tokens[max(place - 2, 0) : place], *tokens[place + 1 : place + 2]]
                # Alone, a round figure is more likely a budget.
                is_budget = token.text.endswith("00") and not any(
                    t.category in ("ASK", "CC", "THAN") for t in beside
                )
                if not is_budget and not any(other.category in ("BOUND", "PROP") for other in beside):
                    found[place] = Token(token.text, "ITEM", "product", name=Name(models, brand, token.text))
        return found

    def spans(self, text: str, words: Sequence[Span[Token]]) -> Iterator[Span[Token]]:
        """`words` are the vocabulary's spans in the same text."""
        word_ends = {start: end for start, end, token in words if token.keys or token.category == "GOODS"}
        for start, end, token in words:
            if token.category == "BRAND" and token.constraint and (gap := _AFTER_BRAND.match(text, end)):
                yield from self._after_brand(text, start, gap.end(), token.constraint.any_of[0], word_ends)
        for start in {*self._starts(text), *(found.start() for found in _CODE_START.finditer(text))}:
            if span := self._at(text, start, start, None, word_ends):
                yield span
        for found in self._suffixes.finditer(text):
            yield *found.span(), Token(found[0], "ITEM", "sibling", everyday=True)

    def _starts(self, text: str) -> Iterator[int]:
        """Where the first two characters of some name or line stand."""
        for start, character in enumerate(text[:-1]):
            if character not in self._initials:
                continue
            second = text[start + 2 : start + 3] if text[start + 1] == " " else text[start + 1]
            if character + second in self._openings and not (
                is_latin(character) and is_latin(text[start - 1 : start])
            ):
                yield start

    def _after_brand(
        self, text: str, start: int, at: int, brand: str, word_ends: Mapping[int, int]
    ) -> Iterator[Span[Token]]:
        """The name after a brand, and those that share the brand with it, as in 某某15和17."""
        while span := self._at(text, start, at, brand, word_ends):
            yield span
            link = _LINK.match(text, span[1])
            if not link or not text[link.end() : link.end() + 1].isdigit():
                return
            start = at = link.end()

    def _at(
        self, text: str, start: int, at: int, brand: str | None, word_ends: Mapping[int, int]
    ) -> Span[Token] | None:
        if (line := _LINE.match(text, at)) and line[1] and (brand or line[1] in self._series):
            if word_ends.get(line.start(1), 0) >= line.end(1):
                return None  # The pack has a word of its own for this line.
            return start, line.end(), _line_token(text[start : line.end()], line[1], brand)
        end, core = self._longest_core(text, at, brand)
        run = self._run.match(text, at)
        if run and run.end() > end and self._is_name(text, run, brand, word_ends):
            end, core = run.end(), _SPELT.sub(_as_digits, fold(run[0]))
        elif end and self._is_figure(text, at, end):
            return None
        series = next(filter(text[at:].startswith, self._series), None)
        if not end:
            if not series:
                return None
            return start, at + len(series), _line_token(text[start : at + len(series)], series, brand)
        short = _SHORT_SUFFIX.search(core)
        if short and short[0] in self._short and not self._models(core, brand):
            core = core[: short.start()] + self._short[short[0]]
        models = self._models(core, brand)
        name = Name(models, brand or self._series.get(series or ""), core)
        # A bare code that the shop does not stock may be anything.
        vague = not (name.brand or (models and len(core) > 2))
        return start, end, Token(text[start:end], "ITEM", "product", name=name, everyday=vague)

    def _longest_core(self, text: str, at: int, brand: str | None) -> tuple[int, str]:
        longest, core = (0, ""), ""
        for end, character in enumerate(text[at : at + _LONGEST_NAME], at + 1):
            if character == " ":
                continue
            core += character
            if core in self.cores and self._models(core, brand) and (brand or _is_telling(core)):
                after = text[end : end + 1]
                cut_short = (is_latin(character) and is_latin(after)) or (
                    character.isascii() and after.isdigit()
                )
                longest = longest if cut_short else (end, core)
        return longest

    def _models(self, core: str, brand: str | None) -> tuple[str, ...]:
        found = self.cores.get(core, [])
        own = tuple(model for maker, model in found if brand in (None, maker))
        if own or core[:1].isdigit():
            return own
        return tuple(model for maker, model in found if self._parents.get(maker or "") == brand)

    def _is_name(
        self, text: str, run: re.Match[str], brand: str | None, word_ends: Mapping[int, int]
    ) -> bool:
        """Whether letters and digits that no stocked name explains are a name all the same."""
        at, line = run.start(), (run["line"] or "").strip()
        if word_ends.get(at, 0) >= (at + len(line) if line else run.end()):
            return False
        if run[0][0].isdigit():
            sure = brand or self._suffixes.search(run[0].lstrip("0123456789"))
            return bool(sure) and not self._is_figure(text, at, run.end()) and not _is_round_figure(run[0])
        in_series = any(map(run[0].startswith, self._series))
        if run["line"] is None:
            return in_series or (
                brand is not None and (text[at - 1] != " " or bool(self._ending.search(run[0])))
            )
        number = at + len(run["line"])
        spaced_figure = run["line"].endswith(" ") and self._is_figure(text, number, run.end())
        return not spaced_figure and (brand is not None or in_series or len(run["line"]) == 1)

    def _is_figure(self, text: str, at: int, end: int) -> bool:
        """Whether the digits here are a quantity, by their unit, multiplier, range or bound."""
        span = self._amounts.at(text, at) if text[at].isdigit() else None
        if not span or span[1] < end:
            return False
        amount = span[2].amount
        if amount is None:
            return span[1] > end + 1
        if amount.scales and not any(
            self._amounts.is_within_stock(key, amount.low * size) for key, size in amount.scales
        ):
            return span[1] > end  # 3t is no capacity that anything has.
        plain = text[at : span[1]].isdigit()
        return not plain or (amount.low >= 100 and text[span[1] :].lstrip().startswith(self._amounts.bounds))


def _is_round_figure(run: str) -> bool:
    """After a brand, 1400 is a price and 5230 a model."""
    return len(run) > 3 and run[:4].isdigit() and (int(run[:4]) % 50 == 0 or run[2:4] in ("99", "98"))


def _is_telling(core: str) -> bool:
    """Whether a name less its brand is recognisable alone."""
    if core.isascii():
        return not core.isdigit() and (not core.isalpha() or len(core) > 5)
    return len(core) > 1 and not is_word(core)


def _line_token(text: str, series: str, brand: str | None) -> Token:
    return Token(
        text, "BRAND", "line", (MODEL,), constraint=Constraint(any_of=(series,)), name=Name((), brand, series)
    )


def _as_digits(spelt: re.Match[str]) -> str:
    parts = [spelt[0]] if "十" in spelt[0] else spelt[0]
    return "".join(str(int(numeral.low)) for part in parts if (numeral := read_numeral(part, 0)))
