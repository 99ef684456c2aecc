"""Everyday units of measure, and how they convert."""

from daogou.catalog.importing.cells import plain

YUAN = "元"
MULTIPLIERS = {"千": 1e3, "万": 1e4, "百万": 1e6, "亿": 1e8}
FOREIGN_CURRENCIES = {
    "usd": ["$", "us$", "美元", "美金", "dollars"],
    "eur": ["€", "欧元", "euro", "euros"],
    "gbp": ["£", "英镑"],
    "jpy": ["日元", "円"],
    "hkd": ["hk$", "港元", "港币"],
    "twd": ["nt$", "新台币", "台币"],
    "krw": ["₩", "韩元"],
    "inr": ["₹", "rs", "卢比"],
    "pkr": [],
    "aed": [],
}

# One measure a row: the spellings of each unit, with its size.
_MEASURES: list[dict[str, float]] = [
    {"元 块 块钱 人民币 元人民币 ¥ rmb cny yuan": 1},
    {"mg 毫克": 1e-3, "g 克 gram grams": 1, "kg 千克 公斤": 1e3, "斤": 500, "吨": 1e6,
     "lb lbs 磅": 453.592, "oz 盎司": 28.3495},
    {"mm 毫米": 1, "cm 厘米 公分": 10, "m 米": 1e3, "km 公里 千米": 1e6,
     "英寸 寸 吋 inch inches in \" ” ″ ′′ ''": 25.4},
    {"kb": 2**-20, "mb m": 2**-10, "gb g": 1, "tb t": 2**10},
    {"ml 毫升 cc": 1, "l 升": 1e3},
    {"w 瓦 watt watts": 1, "kw 千瓦": 1e3},
    {"hz 赫兹": 1, "khz": 1e3, "mhz": 1e6, "ghz": 1e9},
    {"mah 毫安 毫安时": 1, "ah 安时": 1e3},
    {"wh 瓦时": 1, "kwh 千瓦时": 1e3},
    {"s 秒": 1, "min 分钟": 60, "h 小时 hour hours": 3600, "天 day days": 86400},
    {"月 个月 month months": 1, "年 year years": 12},
    {"db 分贝": 1},
    {"%": 1},
]  # fmt: skip
_SIZES = [{unit: size for units, size in row.items() for unit in units.split()} for row in _MEASURES]
_FOREIGN = {spelling for code, spellings in FOREIGN_CURRENCIES.items() for spelling in (code, *spellings)}


def conversions(unit: str, extra: dict[str, float]) -> dict[str, float]:
    """Each unit that converts to `unit`, in lower case, with its size in `unit`."""
    unit = plain(unit).lower()
    measure = next((sizes for sizes in _SIZES if unit in sizes), {unit: 1} if unit else {})
    sizes = {name: size / measure[unit] for name, size in measure.items()}
    for name, size in extra.items():
        sizes |= dict.fromkeys([plain(name).lower(), *FOREIGN_CURRENCIES.get(name.lower(), ())], size)
    return sizes


def size_of(unit: str, sizes: dict[str, float]) -> float | None:
    """The size of a unit that may carry a multiplier, as 万元 does."""
    unit = unit.lower()
    if unit in sizes:
        return sizes[unit]
    for word, times in MULTIPLIERS.items():
        rest = unit.removeprefix(word)
        if rest != unit and (not rest or rest in sizes):
            return times * sizes.get(rest, 1)
    return None


def is_unit(text: str) -> bool:
    text = text.lower()
    return text.lstrip("".join(MULTIPLIERS)) in _FOREIGN or any(size_of(text, sizes) for sizes in _SIZES)
