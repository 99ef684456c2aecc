"""The sheets of an Excel or OpenDocument workbook."""

import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import IO, TYPE_CHECKING, BinaryIO

from daogou.errors import DaogouError
from daogou.files import grid
from daogou.files.grid import OnRows, Row

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

_ZIP = b"PK\x03\x04"
_OLE = b"\xd0\xcf\x11\xe0"
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, OSError, ValueError)
_COLUMN = re.compile(rb""" r=["']([A-Z]{1,3})\d""")
_ROW = re.compile(rb"""row r=["'](\d{1,10})""")


def is_workbook(head: bytes) -> bool:
    return head.startswith((_ZIP, _OLE))


def read_sheets(
    file: BinaryIO, source: str, only: str | None, on_rows: OnRows | None
) -> dict[str, list[Row]]:
    """The rows of the sheet named `only`, or of each visible sheet that has any."""
    # Imported late: every server loads this module, and few ever open a workbook.
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    try:
        file.seek(0)
        if file.read(len(_ZIP)) == _ZIP:
            _check_unpacked(file, source)
        file.seek(0)
        book = CalamineWorkbook.from_filelike(file)
        if only is not None and only not in book.sheet_names:
            raise DaogouError(f"{source} 里没有工作表“{only}”，只有：{'、'.join(book.sheet_names)}")
        visible = [each.name for each in book.sheets_metadata if each.visible == SheetVisibleEnum.Visible]
        sheets = {
            name: grid.collect(_rows(book.get_sheet_by_name(name)), source, on_rows)
            for name in ([only] if only else visible)
        }
    except BaseException as error:
        # Some damage makes calamine panic, with an exception that is no Exception and cannot be imported.
        if not isinstance(error, (CalamineError, *_DAMAGE)) and type(error).__name__ != "PanicException":
            raise
        raise DaogouError(f"{source} 打不开：文件已损坏、设了密码，或者不是 Excel 工作簿") from error
    return {name: rows for name, rows in sheets.items() if rows}


def _check_unpacked(file: BinaryIO, source: str) -> None:
    with zipfile.ZipFile(file) as archive:
        parts = archive.infolist()
        grid.check_size(f"{source} 解压后", sum(part.file_size for part in parts), grid.MAX_UNPACKED_BYTES)
        for part in parts:
            if "worksheets/" in part.filename and part.filename.endswith(".xml"):
                with archive.open(part) as sheet:
                    _check_extent(sheet, source)


def _check_extent(sheet: IO[bytes], source: str) -> None:
    """Calamine allocates the whole rectangle, so one stray cell in a far corner would exhaust memory."""
    rows = columns = 0
    tail = b""
    while chunk := sheet.read(1 << 20):
        text, tail = tail + chunk, chunk[-32:]
        rows = max([rows, *map(int, _ROW.findall(text))])
        columns = max([columns, *map(_column_number, set(_COLUMN.findall(text)))])
        grid.check_shape(source, rows - 1, columns)
        if rows * columns > grid.MAX_WORKBOOK_CELLS:
            raise DaogouError(f"{source} 超过了 {grid.MAX_WORKBOOK_CELLS:,} 个单元格的上限，请另存为 CSV")


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("@")) * 26**place for place, letter in enumerate(reversed(letters)))


def _rows(sheet: "CalamineSheet") -> Iterator[Row]:
    values = sheet.to_python(skip_empty_area=False)
    # A cell merged down a column speaks for every row that it spans.
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        for below in values[top + 1 : bottom + 1]:
            if left < len(below):
                below[left] = values[top][left]
    for number, cells in enumerate(values, 1):
        yield Row(number, [grid.cell_text(cell) for cell in cells])
