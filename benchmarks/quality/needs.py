"""What simulated shoppers need, and the ways that they say it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from random import Random

from daogou.catalog.product import Product, Value

# The share of shoppers who have each need, where the phone that they are drawn from allows it.
Crowd = Mapping[str, float]
USUAL_CROWD: Crowd = {
    "price": 0.9,
    "brand": 0.5,
    "storage": 0.4,
    "battery": 0.3,
    "nfc": 0.25,
    "rear_camera": 0.2,
    "ram": 0.2,
    "screen_size": 0.2,
    "wireless_charging": 0.15,
    "telephoto": 0.15,
    "waterproof": 0.15,
    "infrared": 0.1,
    "weight": 0.1,
    "wired_charging": 0.1,
}
SHIFTED_CROWD: Crowd = {**USUAL_CROWD, "brand": 0.05, "storage": 0.05, "ram": 0.8, "screen_size": 0.8}

# The round figures that people name.
_CEILINGS = {
    "price": (1000, 1500, 2000, 2500, 3000, 3500, 4000, 5000, 6000, 7000, 8000, 10000, 15000, 20000),
    "weight": (180, 190, 200),
}
_FLOORS = {
    "storage": (256, 512),
    "ram": (8, 12, 16),
    "battery": (5000, 6000, 7000),
    "rear_camera": (50, 100, 200),
    "screen_size": (6.5, 6.7, 6.8),
    "wired_charging": (60, 80, 100),
}
_FEATURES = {
    "nfc": ("NFC", "nfc功能"),
    "wireless_charging": ("无线充电", "无线充"),
    "telephoto": ("长焦", "长焦镜头"),
    "waterproof": ("防水", "防水功能"),
    "infrared": ("红外", "红外遥控"),
}

# Each need as a short answer to the question about it, and as a sentence that stands alone.
_WORDING = {
    "price": (
        "{}以内|不超过{}|最多{}吧|{}块以下|{}封顶",
        "预算{}以内|价格别超过{}|我最多出{}块|得控制在{}元以内|有没有{}以下的",
    ),
    "brand": ("{}|{}吧|{}的|就{}", "我只考虑{}|想要{}的|有没有{}的|还是看看{}吧|牌子要{}"),
    "storage": (
        "{}G以上|至少{}|{}g起步|最少{}G吧",
        "存储至少{}G|存储空间要{}G以上|容量不能低于{}G|要{}G以上存储的",
    ),
    "ram": (
        "{}G以上|至少{}|{}g起步|最少{}G吧",
        "运存至少{}G|运行内存要{}G以上|运存不能低于{}个G|有没有{}G以上运存的",
    ),
    "battery": (
        "{}毫安以上|至少{}|{}mAh起步|不低于{}吧",
        "电池至少{}毫安|电池要{}以上的|有没有{}毫安以上的|电池不能小于{}mAh",
    ),
    "rear_camera": ("{}以上|至少{}像素|不低于{}吧", "主摄至少{}像素|后置要{}像素以上|有没有{}像素以上的"),
    "screen_size": ("{}寸以上|至少{}英寸|不小于{}吧", "屏幕至少{}寸|屏幕要{}英寸以上的|屏幕不能小于{}寸"),
    "weight": ("{}克以内|别超过{}g", "重量别超过{}克|要{}克以内的|机身不能重于{}g"),
    "wired_charging": ("{}瓦以上|至少{}W", "快充至少{}瓦|充电要{}W以上的|有没有{}瓦以上快充的"),
}
_FEATURE_WORDING = (
    "要|需要|要的|嗯，需要|这个得有|必须的",
    "要有{}|得支持{}|必须带{}|有没有带{}的|没有{}可不行",
)
_DIGITS = "零一两三四五六七八九"


@dataclass(frozen=True)
class Need:
    key: str
    value: Value

    def is_met(self, attributes: Mapping[str, Value]) -> bool:
        """A figure that the shop does not give meets no need."""
        actual = attributes.get(self.key)
        if actual is None:
            return False
        if self.key in _CEILINGS:
            return actual <= self.value
        return actual >= self.value if self.key in _FLOORS else actual == self.value

    def in_words(self, random: Random, *, asked: bool) -> str:
        short, whole = _WORDING.get(self.key, _FEATURE_WORDING)
        forms = short if asked and random.random() < 0.7 else whole
        return random.choice(forms.split("|")).format(self._spoken(random))

    def _spoken(self, random: Random) -> str:
        if self.key in _FEATURES:
            return random.choice(_FEATURES[self.key])
        if self.key == "rear_camera":
            return f"{self.value // 100}亿" if self.value >= 100 else f"{self.value * 100}万"
        if self.key in ("price", "battery") and self.value < 10000 and random.random() < 0.5:
            thousands, hundreds = divmod(self.value // 100, 10)
            return f"{_DIGITS[thousands]}千{_DIGITS[hundreds] if hundreds else ''}"
        return str(self.value)


def draw_needs(on_sale: Sequence[Product], crowd: Crowd, random: Random) -> list[Need]:
    """Two needs or more, all of which one phone on sale meets."""
    while True:
        attributes = random.choice(on_sale).attributes
        wanted = [key for key, share in crowd.items() if random.random() < share and key in attributes]
        needs = [need for key in wanted if (need := _tightest(key, attributes[key]))]
        if len(needs) >= 2:
            return needs


def _tightest(key: str, value: Value) -> Need | None:
    if key in _CEILINGS:
        bound = min((figure for figure in _CEILINGS[key] if figure >= value), default=math.inf)
    elif key in _FLOORS:
        bound = max((figure for figure in _FLOORS[key] if figure <= value), default=math.inf)
    else:
        return Need(key, value) if value else None
    return None if bound == math.inf else Need(key, bound)
