"""Routes for the catalogue: look at it, preview a file, import it, and export it."""

import io
import tempfile
from collections.abc import AsyncIterator
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Query, Request, Response
from starlette.requests import ClientDisconnect

from daogou.catalog.importing import ImportResult, Options, parse_mapping, read_catalogue, write_catalogue
from daogou.catalog.importing.dates import DateOrder
from daogou.catalog.importing.headers import IGNORE, KEEP, ROLE_HEADERS, role_label
from daogou.catalog.product import BRAND, PRICE, Value
from daogou.channels.console.parameters import UNCACHED, RowId, ServiceDep, Text
from daogou.store.refusal import Refusal
from daogou.text.normalise import fold

# The file is parsed inside a worker that is also serving shoppers; the command takes larger ones.
MAX_UPLOAD_BYTES = 512 << 20
_PAGE = 20

router = APIRouter(prefix="/catalogue")


@dataclass(frozen=True)
class Item:
    id: str
    name: str
    brand: Value | None
    price: Value | None
    stock: int | None
    attributes: int


@dataclass(frozen=True)
class Shelf:
    is_sample: bool
    products: int
    models: int
    priced: int
    max_upload_bytes: int
    # What a column can be mapped to, with its name for people.
    targets: dict[str, str]


@router.get("")
def shelf(service: ServiceDep) -> Shelf:
    edition = service.edition
    targets = {
        KEEP: "原样保留",
        IGNORE: "忽略",
        **{role: role_label(role) for role in ROLE_HEADERS},
        **{key: attribute.label for key, attribute in service.pack.info.attributes.items()},
    }
    models = len({product.model for product in edition.products})
    priced = sum(PRICE in product.attributes for product in edition.products)
    return Shelf(edition.is_sample, len(edition.products), models, priced, MAX_UPLOAD_BYTES, targets)


@router.get("/products")
def products(service: ServiceDep, search: Text = "", skip: RowId = 0) -> list[Item]:
    found = service.edition.products
    if wanted := fold(search):
        found = [
            each for each in found if wanted in fold(f"{each.attributes.get(BRAND, '')}{each.name}{each.id}")
        ]
    return [
        Item(
            each.id,
            each.name,
            each.attributes.get(BRAND),
            each.attributes.get(PRICE),
            each.stock,
            len(each.attributes),
        )
        for each in found[skip : skip + _PAGE]
    ]


@router.get("/export")
def export(service: ServiceDep, form: Literal["csv", "xlsx"]) -> Response:
    file = io.BytesIO()
    write_catalogue(service.edition.products, service.pack, form, file)
    return Response(file.getbuffer(), media_type="application/octet-stream", headers=UNCACHED)


async def _received(request: Request) -> AsyncIterator[Path]:
    """The request's body as a file. A preview keeps nothing, so any worker can take the import."""
    _check_size(int(request.headers.get("content-length", 0)))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "upload")
        with path.open("wb") as file:
            try:
                async for chunk in request.stream():
                    _check_size(file.tell() + len(chunk))
                    file.write(chunk)
            except ClientDisconnect as error:
                raise Refusal("bad_request", "上传中断了，请重试。") from error
        yield path


def _check_size(size: int) -> None:
    if size > MAX_UPLOAD_BYTES:
        advice = "更大的文件请用 daogou catalog import 命令导入"
        raise Refusal("too_large", f"上传的文件不能超过 {MAX_UPLOAD_BYTES >> 20} MB，{advice}。")


def _read(
    service: ServiceDep,
    path: Annotated[Path, Depends(_received)],
    name: Text = "上传的文件",
    pairs: Annotated[list[Text] | None, Query(alias="map")] = None,
    sheet: Text | None = None,
    encoding: Text | None = None,
    date_order: DateOrder | None = None,
) -> ImportResult:
    options = Options(parse_mapping(pairs or []), sheet, encoding, date_order, source=name)
    return read_catalogue(path, service.pack, options)


@router.post("/preview")
def preview(read: Annotated[ImportResult, Depends(_read)]) -> dict[str, Any]:
    return read.report.as_json()


@router.post("/import")
def replace(service: ServiceDep, read: Annotated[ImportResult, Depends(_read)]) -> dict[str, Any]:
    service.catalogue.replace(read.products)
    service.sync()
    return read.report.as_json()
