"""A back end's changes to products, held to the Info-table's types as an imported file is."""

import math
from dataclasses import replace
from datetime import date
from typing import Annotated, Any

from pydantic import AfterValidator, ConfigDict, Field, StrictInt

from daogou.catalog.importing.names import Namer
from daogou.catalog.info import Attribute, InfoTable
from daogou.catalog.product import BRAND, PRICE, Product, Value
from daogou.channels.wire import Incoming
from daogou.store.refusal import Refusal
from daogou.text.normalise import fold

MAX_TEXT = 2000
_OWN_COLUMN = Attribute(label="", type="text")
_EXPECTED = {
    "number": "数字",
    "flag": "true 或 false",
    "text": f"不超过 {MAX_TEXT} 字的文本",
    "list": "文本的数组",
    "date": "2025、2025-11 或 2025-11-25 这样的日期文本",
}


def _is_text(value: object) -> bool:
    """Control characters and halves of surrogate pairs are no part of a name, and not all can be stored."""
    if not isinstance(value, str) or not value.strip() or len(value) > MAX_TEXT:
        return False
    return not any((each < " " and each not in "\t\r\n") or "\ud800" <= each <= "\udfff" for each in value)


def _text(value: str) -> str:
    if not _is_text(value):
        raise ValueError(f"应是{_EXPECTED['text']}，不能为空，也不能含控制字符")
    return value.strip()


def _link(value: str) -> str:
    if not value.lower().startswith(("http://", "https://", "/")):
        raise ValueError("应以 https://、http:// 或 / 开头")
    return value


_Text = Annotated[str, AfterValidator(_text)]
_Link = Annotated[_Text, AfterValidator(_link)]


class Change(Incoming):
    """A field that is left out stays as it is. null makes it unknown."""

    model_config = ConfigDict(extra="forbid")

    id: _Text | None = Field(default=None, description="Needed only where the path has none.")
    name: _Text | None = None
    model: _Text | None = Field(
        default=None, description="Variants share one. By default, read from the name."
    )
    price: Any = Field(default=None, description="A number; short for attributes.price.")
    stock: StrictInt | None = Field(default=None, ge=0, le=2**31 - 1, description="0 is not recommended.")
    url: _Link | None = None
    image: _Link | None = None
    attributes: dict[_Text, Any] = Field(default={}, description="By the pack's keys, in the pack's units.")

    @property
    def given_attributes(self) -> dict[str, Any]:
        return self.attributes | ({PRICE: self.price} if "price" in self.model_fields_set else {})


def created(info: InfoTable, product_id: str, change: Change) -> Product:
    if change.name is None:
        raise Refusal("bad_request", f"商品 {product_id}：缺少 name")
    product = _merged(info, Product(product_id, change.name, change.name, {}), change)
    # As an import does, so that a new variant joins its model.
    namer, listed = Namer(info), product.attributes.get(BRAND)
    brand = namer.brand(product.name, listed if isinstance(listed, str) else None)
    return replace(
        product,
        model=change.model or namer.model(product.name, brand),
        attributes=product.attributes | ({BRAND: brand} if brand else {}),
    )


def changed(info: InfoTable, product: Product, change: Change) -> Product:
    # Otherwise a misspelt key would quietly become a column of the shop's own.
    for key in change.attributes.keys() - info.attributes.keys() - product.attributes.keys():
        raise Refusal("bad_request", f"商品 {product.id}：attributes.{key}：没有这个属性")
    return _merged(info, product, change)


def _merged(info: InfoTable, product: Product, change: Change) -> Product:
    attributes = dict(product.attributes)
    for key, value in change.given_attributes.items():
        try:
            if value is None:
                attributes.pop(key, None)
            else:
                attributes[key] = _typed(info.attributes.get(key) or _own_column(value), value)
        except ValueError as error:
            raise Refusal("bad_request", f"商品 {product.id}：{key}：{error}") from error
    return replace(
        product,
        name=change.name or product.name,
        model=change.model or product.model,
        attributes=attributes,
        **change.model_dump(include={"stock", "url", "image"}, exclude_unset=True),
    )


def _own_column(value: object) -> Attribute:
    kinds = {bool: "flag", int: "number", float: "number", list: "list"}
    return _OWN_COLUMN.model_copy(update={"type": kinds.get(type(value), "text")})


def _typed(attribute: Attribute, value: Any) -> Value:
    match attribute.type, value:
        case "flag", bool():
            return bool(value)
        case "number", int() | float() if not isinstance(value, bool):
            return _plausible(attribute, value)
        case "text", str() if _is_text(value):
            return _spelt(attribute, value)
        case "list", [_, *_] if all(map(_is_text, value)):
            return [_spelt(attribute, each) for each in value]
        case "date", str() if _is_date(value):
            return str(value)
    raise ValueError(f"应是{_EXPECTED[attribute.type]}")


def _plausible(attribute: Attribute, value: float) -> float:
    low = -1e15 if attribute.min is None else attribute.min
    high = 1e15 if attribute.max is None else attribute.max
    if not low <= value <= high:
        raise ValueError(f"应在 {low:g} 到 {high:g}{attribute.unit} 之间")
    return int(value) if value == math.floor(value) else value


def _spelt(attribute: Attribute, value: str) -> str:
    """The catalogue's own spelling of a named value, so that one brand does not become two."""
    for name, others in attribute.values.items():
        if fold(value) in map(fold, (name, *others)):
            return name
    return value.strip()


def _is_date(value: str) -> bool:
    try:
        return len(value) in (4, 7, 10) and str(date.fromisoformat(f"{value}-01-01"[:10])).startswith(value)
    except ValueError:
        return False
