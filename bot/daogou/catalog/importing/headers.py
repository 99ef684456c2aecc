"""What each column of a file is: an attribute, a product's id or name, evidence, or the shop's own."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from difflib import get_close_matches
from fnmatch import translate
from functools import lru_cache

from daogou.catalog.importing import units
from daogou.catalog.importing.cells import page_cleaner, plain, simplified
from daogou.catalog.info import InfoTable, Role, compiled
from daogou.catalog.product import BRAND, PRICE, RELEASED
from daogou.errors import DaogouError
from daogou.files.grid import Table

IGNORE = "ignore"
KEEP = "keep"

# The first header of each is its label, and the best that a file has is the one that counts.
ROLE_HEADERS: dict[Role, str] = {
    "id": "商品编号 id 商品id sku skuid sku编号 商品编码 产品编号 "
    "productid itemid sourceproductid 货号 编号 编码",
    "name": "商品名称 产品名称 商品名 品名 名称 name productname 商品标题 标题 title modelname "
    "型号 机型 商品 产品 product item 产品型号 model",
    "model": "所属型号 model spu名称",
    "url": "商品链接 url 链接 网址 详情页 购买链接 link producturl sourceurl",
    "image": "商品图片 image 图片 主图 图片链接 图片地址 imageurl img picture photo",
    "stock": "库存 stock 库存数量 库存量 可售库存 inventory quantity qty",
    "currency": "币种 currency 货币",
}
# Equally good, unlike a pack's own `headers`: two of these that disagree make a file ambiguous.
_USUAL_HEADERS = {
    PRICE: "价格 售价 单价 现价 价钱 销售价 销售价格 零售价 商品价格 报价 参考价 参考价格 "
    "价格含税 sellingprice saleprice unitprice",
    BRAND: "品牌 品牌名称 牌子 厂商 厂家 制造商 brandname company companyname manufacturer make",
    RELEASED: "上市时间 上市日期 发布时间 发布日期 发售日期 上市年份 releasedate launchdate releaseyear",
}
# A row number means nothing to shoppers, and what the shop paid must never reach them.
_PRIVATE = re.compile(
    r"序号|行号|no|index|unnamed\d+|.*(成本|进价|进货价|采购价|毛利|利润|供应商).*|(unit)?cost(price)?|supplier"
)
_QUALIFIED = re.compile(r"(.+?) ?(?:[(\[【](?:单位:?)?([^()\[\]【】]+)[)\]】]|[_/ ]([^_/ (\[【]+))")


@dataclass(frozen=True)
class Column:
    index: int
    header: str
    # A role, an attribute's key, KEEP or IGNORE.
    target: str
    # Among the columns of one target, the lowest is read first.
    rank: int = 0
    # The size of the unit that the header names, in the attribute's unit.
    scale: float = 1
    # Whether the user chose the target.
    chosen: bool = False


@lru_cache(maxsize=4096)
def header_key(header: str) -> str:
    return re.sub(r"[\W_]+", "", plain(header).casefold())


def bare_header(header: str) -> str:
    """On one line, without the star of a required field or a closing colon."""
    return plain(header).replace("\n", " ").strip("*: ")


def role_label(role: Role) -> str:
    return ROLE_HEADERS[role].split()[0]


def parse_mapping(pairs: Iterable[str]) -> dict[str, str]:
    """The user's choices, each written as header=target."""
    mapping: dict[str, str] = {}
    for pair in pairs:
        header, _, target = (part.strip() for part in pair.replace("＝", "=").rpartition("="))
        if not header or not target:
            raise DaogouError(f"“{pair}”应写成 列名=属性，如 到手价=price")
        if mapping.setdefault(header, target) != target:
            raise DaogouError(f"“{header}”列被指定了两次")
    return mapping


def with_units_in_header(table: Table) -> Table:
    """Some sheets give each column's unit in a row of its own, under the header."""
    cells = [plain(cell).strip("()[]-—/ ") for cell in table.rows[0].cells]
    if len(cells) > len(table.header) or not any(cells) or not all(map(units.is_unit, filter(None, cells))):
        return table
    header = [
        f"{name}({unit})" if unit and unit != _split_unit(name)[1] else name
        for name, unit in zip(table.header, cells, strict=True)
    ]
    return Table(header, table.rows[1:], table.form)


class Headers:
    """The headers that a pack understands."""

    def __init__(self, info: InfoTable) -> None:
        self._info = info
        self._clean = page_cleaner(info.page_text)
        self._ignored = compiled("|".join(translate(plain(each)) for each in info.ignored) or "(?!)")
        self._targets: dict[str, tuple[str, int]] = {}
        # Later entries win: a pack's word for a thing outranks the usual meaning of that word.
        for role, usual in reversed(ROLE_HEADERS.items()):
            self._learn(role, usual.split(), first_rank=100)
        for key in _USUAL_HEADERS.keys() & info.attributes.keys():
            self._targets |= dict.fromkeys(_USUAL_HEADERS[key].split(), (key, 0))
        for key, attribute in info.attributes.items():
            self._learn(key, attribute.headers, first_rank=1)
        for key, attribute in info.attributes.items():
            self._targets |= dict.fromkeys(map(header_key, (key, attribute.label)), (key, 0))
        for role, own in info.columns.items():
            self._learn(role, own, first_rank=0)

    def _learn(self, target: str, headers: list[str], first_rank: int) -> None:
        self._targets |= {header_key(each): (target, rank) for rank, each in enumerate(headers, first_rank)}

    def knows(self, header: str) -> bool:
        return len(header) < 60 and self.target_of(header) not in (KEEP, IGNORE)

    def target_of(self, header: str) -> str:
        return self._guess(0, header).target

    def columns(self, header: list[str], mapping: Mapping[str, str]) -> list[Column]:
        """Each column's target: the user's choice in `mapping`, or else a guess from its header."""
        names = [" ".join(text.split()) or f"第{place}列" for place, text in enumerate(header, 1)]
        columns = [self._guess(index, name) for index, name in enumerate(names)]
        for wanted, target in mapping.items():
            index = _place_of(wanted, names)
            columns[index] = self._chosen(index, names[index], self._target_named(target))
        return columns

    def with_name_column(self, table: Table, mapping: Mapping[str, str]) -> Table:
        """The table, with names composed as the pack says where it has none of its own."""
        keys = list(map(header_key, table.header))
        parts = [keys.index(key) for key in map(header_key, self._info.names.compose) if key in keys]
        if not parts or any(column.target == "name" for column in self.columns(table.header, mapping)):
            return table
        width = len(table.header)
        for _, cells in table.rows:
            cells.insert(width, " ".join(filter(None, (self._clean(cells[part]) for part in parts))))
        return Table([*table.header, role_label("name")], table.rows, table.form)

    def _guess(self, index: int, header: str) -> Column:
        column = self._match(index, header)
        return (
            column
            if column.target != KEEP
            else replace(self._match(index, simplified(header)), header=header)
        )

    def _match(self, index: int, header: str) -> Column:
        key = header_key(header)
        if self._ignored.match(plain(header)):
            return Column(index, header, IGNORE)
        stem, unit = _split_unit(header)
        if key in self._targets:
            target, rank = self._targets[key]
            return Column(index, header, target, rank, self._scale(target, unit) or 1)
        target, rank = self._targets.get(header_key(stem), (KEEP, 0))
        if scale := self._scale(target, unit):
            return Column(index, header, target, rank, scale)
        return Column(index, header, IGNORE if _PRIVATE.fullmatch(key) else KEEP)

    def _scale(self, target: str, unit: str) -> float | None:
        if target == "stock":
            return 1 if unit in ("件", "台", "个", "部") else None
        attribute = self._info.attributes.get(target)
        if attribute is None or attribute.type != "number":
            return None
        return units.size_of(unit, units.conversions(attribute.unit, attribute.units))

    def _chosen(self, index: int, header: str, target: str) -> Column:
        unit = _split_unit(header)[1]
        scale = self._scale(target, unit)
        attribute = self._info.attributes.get(target)
        if attribute and attribute.type == "number" and scale is None and units.is_unit(unit):
            raise DaogouError(
                f"“{header}”列以 {unit} 计，无法换算成{attribute.label}的单位“{attribute.unit}”"
            )
        return Column(index, header, target, scale=scale or 1, chosen=True)

    def _target_named(self, name: str) -> str:
        special = {IGNORE: IGNORE, "忽略": IGNORE, KEEP: KEEP, "保留": KEEP}
        if name in self._info.attributes or name in ROLE_HEADERS:
            return name
        if target := special.get(name) or self._targets.get(header_key(name), ("", 0))[0]:
            return target
        near = get_close_matches(name, [*self._info.attributes, *self._targets], n=1)
        raise DaogouError(
            f"没有“{name}”这个属性{f'，是不是“{near[0]}”？' if near else '。'}"
            f"可以写 info.yml 里的属性，或 {'、'.join([*ROLE_HEADERS, KEEP, IGNORE])}"
        )


def _split_unit(header: str) -> tuple[str, str]:
    match = _QUALIFIED.fullmatch(bare_header(header))
    return (match[1], (match[2] or match[3]).strip()) if match else (header, "")


def _place_of(wanted: str, names: list[str]) -> int:
    numbered = re.fullmatch(r"第(\d{1,4})列", wanted)
    if numbered and 0 < int(numbered[1]) <= len(names):
        return int(numbered[1]) - 1
    places = [place for place, name in enumerate(names) if name == wanted] or [
        place for place, name in enumerate(names) if header_key(name) == header_key(wanted)
    ]
    if not places:
        raise DaogouError(f"文件里没有“{wanted}”这一列，只有：{'、'.join(names)}")
    if len(places) > 1:
        raise DaogouError(f"文件里有几列都叫“{wanted}”，请按位置指定，如“第{places[-1] + 1}列”")
    return places[0]
