"""`daogou catalog`: import a shop's catalogue, and export the one being served."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, BinaryIO

import typer

from daogou.cli.options import ConfigOption, DbOption, DomainOption, settings_from
from daogou.errors import DaogouError

if TYPE_CHECKING:
    from daogou.catalog.importing.report import Finding, Report

app = typer.Typer(help="导入和导出商品目录。", no_args_is_help=True)

_PLACES_SHOWN = 5


class Order(StrEnum):
    dmy = "dmy"
    mdy = "mdy"
    ymd = "ymd"


class Format(StrEnum):
    jsonl = "jsonl"
    csv = "csv"
    xlsx = "xlsx"


@app.command("import", help="用一个文件替换整个商品目录。导入失败或中断时，原来的目录照常使用。")
def import_(
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="CSV、TSV、xlsx、xls、JSON 或 JSON Lines 文件。")
    ],
    pairs: Annotated[
        list[str] | None,
        typer.Option(
            "--map", metavar="列名=属性", help="指定一列的含义，可重复；keep 是原样保留，ignore 是忽略。"
        ),
    ] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="只预览，不做任何改动。")] = False,
    sheet: Annotated[str | None, typer.Option(metavar="NAME", help="要导入的工作表。")] = None,
    encoding: Annotated[str | None, typer.Option(metavar="NAME", help="文字编码，默认自动识别。")] = None,
    date_order: Annotated[Order | None, typer.Option(help="01/02/2024 这类日期里日、月、年的顺序。")] = None,
    report: Annotated[
        Path | None, typer.Option(metavar="FILE", help="把每一处问题写进这个 CSV 文件。")
    ] = None,
    config: ConfigOption = None,
    db: DbOption = None,
    domain: DomainOption = None,
) -> None:
    from daogou.catalog.importing import Options, parse_mapping, read_catalogue
    from daogou.catalog.pack import load_pack
    from daogou.store.service import Service

    if report and report.resolve() == file.resolve():
        raise DaogouError("--report 不能是要导入的文件本身")
    settings = settings_from(config, db, domain)
    options = Options(parse_mapping(pairs or []), sheet, encoding, date_order.value if date_order else None)
    with _progress() as progress:
        result = read_catalogue(file, load_pack(settings.domain), options, progress)
        if report:
            _write_findings(result.report, report)
        if not dry_run:
            progress("正在写入数据库")
            with Service(settings) as service:
                service.catalogue.replace(result.products)
    _show(result.report)
    print("这只是预览，商品目录没有改动。" if dry_run else "已导入。")


@app.command(help="导出商品目录。默认写到标准输出，每行一件商品（JSON Lines）。")
def export(
    out: Annotated[
        Path | None, typer.Option("--out", "-o", metavar="FILE", help="写到文件，格式看扩展名。")
    ] = None,
    form: Annotated[Format | None, typer.Option("--format", help="导出的格式。")] = None,
    config: ConfigOption = None,
    db: DbOption = None,
    domain: DomainOption = None,
) -> None:
    from daogou.catalog.importing import write_catalogue
    from daogou.store.service import Service

    form = form or _format_of(out)
    if form is Format.xlsx and out is None and sys.stdout.isatty():
        raise DaogouError("xlsx 不能显示在终端里，请用 --out 指定文件")
    with Service(settings_from(config, db, domain)) as service:
        products, pack = service.catalogue.products(), service.pack
    if out is None:
        write_catalogue(products, pack, form.value, sys.stdout.buffer)
        return
    with _created(out) as file:
        write_catalogue(products, pack, form.value, file)
    print(f"已把 {len(products):,} 件商品导出到 {out}", file=sys.stderr)


def _format_of(out: Path | None) -> Format:
    try:
        return Format(out.suffix.lower().lstrip(".")) if out else Format.jsonl
    except ValueError:
        raise DaogouError(f"看不出 {out} 的格式：扩展名请用 .jsonl、.csv 或 .xlsx，或加上 --format") from None


@contextmanager
def _created(path: Path) -> Iterator[BinaryIO]:
    try:
        with path.open("wb") as file:
            yield file
    except OSError as error:
        raise DaogouError(f"无法写入 {path}：{error.strerror}") from error


@contextmanager
def _progress() -> Iterator[Callable[[str], None]]:
    """A status line in a terminal, and a line every few seconds in a log."""
    from rich.console import Console

    console = Console(stderr=True)
    last = time.monotonic()

    def log(step: str) -> None:
        nonlocal last
        if time.monotonic() - last > 2:
            last = time.monotonic()
            print(step, file=sys.stderr, flush=True)

    if console.is_terminal:
        with console.status("正在读取") as status:
            yield status.update
    else:
        yield log


def _sections(report: "Report") -> list[tuple[str, list["Finding"]]]:
    return [
        ("跳过的行", report.skipped),
        ("未导入的值", report.left_out),
        ("已导入、请留意的值", report.assumed),
    ]


def _show(report: "Report") -> None:
    from rich.cells import cell_len

    width = min(max(cell_len(column.header) for column in report.columns), 32)
    print(f"读到 {report.rows:,} 行（{report.form}）\n\n列{' ' * (width - 2)}  填写率  导入为")
    for column in report.columns:
        header, share = _printable(column.header), column.filled / report.products
        became = f"{column.became}（{column.key}）" if column.key else column.became
        print(f"{header}{' ' * (width - cell_len(header))}  {share:>6.1%}  {became}")
    for title, findings in _sections(report):
        if findings:
            print(f"\n{title}：{sum(finding.count for finding in findings):,} 处")
        for finding in findings:
            print(_printable(_described(finding)))
    if any(each.count > _PLACES_SHOWN for _, findings in _sections(report) for each in findings):
        print("\n加上 --report 问题.csv 可以列出每一处。")
    print(f"\n共 {report.products:,} 件商品，{report.models:,} 个型号，其中 {report.priced:,} 件有价格。")
    if report.unreleased:
        print(f"{report.unreleased:,} 件还没到上市时间，上市前不会被推荐。")


def _described(finding: "Finding") -> str:
    places = "、".join(f"第 {row} 行“{text}”" for row, text in finding.places[:_PLACES_SHOWN])
    more = f" 等 {finding.count:,} 处" if finding.count > _PLACES_SHOWN else ""
    column = f"“{finding.column}”列" if finding.column else ""
    return f"  {column}{finding.cause}：{places}{more}"


def _printable(text: str) -> str:
    """A cell may hold line breaks, or escapes that a terminal would obey."""
    return "".join(each if each.isprintable() else " " for each in text)


def _write_findings(report: "Report", path: Path) -> None:
    from daogou.catalog.importing.exporting import write_csv

    rows: Iterator[list[str | int]] = (
        [title, row, finding.column, text, finding.cause]
        for title, findings in _sections(report)
        for finding in findings
        for row, text in finding.places
    )
    with _created(path) as file:
        write_csv([["类别", "行", "列", "内容", "原因"], *rows], file)
