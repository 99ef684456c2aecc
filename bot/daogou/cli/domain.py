"""`daogou domain`: draft a pack for a new category, and check one."""

import math
import shlex
from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from daogou.cli.catalog import Order
from daogou.cli.options import ConfigOption, DbOption, DomainOption, settings_from
from daogou.errors import DaogouError

if TYPE_CHECKING:
    from daogou.catalog.drafting import Draft
    from daogou.catalog.examples import Example
    from daogou.dialogue.engine import Engine

app = typer.Typer(help="为新的品类起草领域包，或检查一个领域包。", no_args_is_help=True)

_TYPES = {"number": "数字", "flag": "有或没有", "text": "文字", "list": "列表", "date": "日期"}


def _header_option(what: str) -> typer.models.OptionInfo:
    option: typer.models.OptionInfo = typer.Option(metavar="列名", help=f"{what}在哪一列，默认自动识别。")
    return option


@app.command(help="根据任何品类的商品表起草一个领域包，不用修改就能对话。")
def init(
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="CSV、TSV、xlsx、xls、JSON 或 JSON Lines 文件。")
    ],
    out: Annotated[Path, typer.Option("--out", "-o", metavar="DIR", help="领域包写到这个目录。")],
    noun: Annotated[str | None, typer.Option(metavar="叫法", help="商品叫什么，默认根据内容猜。")] = None,
    name: Annotated[str | None, _header_option("商品名称")] = None,
    price: Annotated[str | None, _header_option("价格")] = None,
    brand: Annotated[str | None, _header_option("品牌")] = None,
    rate: Annotated[float | None, typer.Option(metavar="汇率", help="价格是外币时，1 单位合多少元。")] = None,
    sheet: Annotated[str | None, typer.Option(metavar="NAME", help="要读的工作表。")] = None,
    encoding: Annotated[str | None, typer.Option(metavar="NAME", help="文字编码，默认自动识别。")] = None,
    date_order: Annotated[Order | None, typer.Option(help="01/02/2024 这类日期里日、月、年的顺序。")] = None,
    force: Annotated[bool, typer.Option("--force", help="覆盖已有的领域包，店铺政策和术语表除外。")] = False,
    config: ConfigOption = None,
    db: DbOption = None,
    domain: DomainOption = None,
) -> None:
    from daogou.catalog.drafting import Wishes, check_vacant, draft_pack, write_pack
    from daogou.catalog.importing import Options

    if rate is not None and not (math.isfinite(rate) and rate > 0):
        raise DaogouError("--rate 应是大于 0 的数")
    if noun is not None and not (noun.isalnum() and len(noun) <= 12):
        raise DaogouError("--noun 应是一个词：不超过 12 个字，不含空格和标点")
    check_vacant(out, file, overwrite=force)
    named = {"name": name, "price": price, "brand": brand}
    reading = Options(sheet=sheet, encoding=encoding, date_order=date_order.value if date_order else None)
    wishes = Wishes(noun, {key: header for key, header in named.items() if header}, rate, reading)
    draft = draft_pack(file, out, wishes)
    write_pack(draft)
    for line in _summary(draft, shlex.quote(str(file)), shlex.quote(str(out))):
        print("".join(each if each.isprintable() else " " for each in line))


def _summary(draft: "Draft", file: str, folder: str) -> Iterator[str]:
    pack, report = draft.pack, draft.imported.report
    yield f"读到 {report.rows:,} 行（{report.form}）。"
    yield f"已起草领域包 {folder}：{report.products:,} 件商品，{len(pack.info.attributes)} 个属性。"
    yield f"导购把商品叫作“{pack.domain.nouns[0]}”，不合适的话请改 domain.yml 里的 nouns。"
    yield ""
    for column in report.columns:
        attribute = pack.info.attributes.get(column.key)
        kind = attribute and "，".join(filter(None, (column.key, _TYPES[attribute.type], attribute.unit)))
        yield f"  {column.header} → {column.became}{f'（{kind}）' if kind else ''}"
    yield ""
    yield from (f"请核对 info.yml 里的 {row.key}：{row.doubt}。" for row in draft.rows if row.doubt)
    if lost := sum(finding.count for finding in (*report.skipped, *report.left_out)):
        yield f"有 {lost:,} 处内容读不进来，导入时会逐项列出。"
    yield "接下来："
    yield f"  daogou catalog import {file} --domain {folder}"
    yield f"  daogou chat --domain {folder}"


@app.command(help="检查领域包的各个文件，并用它自带的商品（catalogue.csv）试一遍 examples.yml。")
def check(
    folder: Annotated[
        str | None, typer.Argument(metavar="[NAME_OR_DIR]", help="要检查的领域包，也可以用 --domain 给出。")
    ] = None,
    config: ConfigOption = None,
    db: DbOption = None,
    domain: DomainOption = None,
) -> None:
    from daogou.catalog.examples import load_examples
    from daogou.catalog.importing import read_catalogue
    from daogou.catalog.pack import load_pack
    from daogou.dialogue.engine import Engine
    from daogou.store.service import Service

    settings = settings_from(config, db, folder or domain)
    pack = load_pack(settings.domain, settings.shop.policies)
    examples = load_examples(pack.folder)
    if pack.sample_catalogue:
        products = read_catalogue(pack.sample_catalogue, pack).products
    else:
        with Service(settings) as service:
            products = service.catalogue.products()
    if not products:
        raise DaogouError("没有商品可用来检查：请在领域包里放一份 catalogue.csv，或先导入商品目录")
    engine = Engine(pack, products, today=date.today())
    print(f"领域包 {pack.domain.name}：{len(pack.info.attributes)} 个属性，{len(products):,} 件商品。")
    failures = [*filter(None, (_play(engine, example) for example in examples)), *_unheard(engine)]
    if failures:
        raise DaogouError(f"有 {len(failures)} 处没通过：\n" + "\n".join(failures))
    print(f"各文件格式正确，{len(examples)} 个例子全部通过。")


def _play(engine: "Engine", example: "Example") -> str | None:
    """What is wrong with the first turn that fails."""
    from daogou.catalog.examples import faults
    from daogou.dialogue.live_table import LiveTable

    table, said = LiveTable(), []
    for step in (example, *example.then):
        turn = engine.turn(table, step.say)
        table = turn.table
        said.append(f"“{step.say}”")
        if wrong := list(faults(step, turn.reply)):
            return f"  examples.yml：{' → '.join(said)}：{'；'.join(wrong)}"
    return None


def _unheard(engine: "Engine") -> Iterator[str]:
    """The replies that the pack offers to tap and the guide would make nothing of."""
    from daogou.dialogue.live_table import LiveTable

    for key, question in engine.shop.pack.domain.questions.items():
        for suggestion in question.suggestions:
            table = LiveTable()
            table.settle(key)
            table.asks = key
            if not engine.turn(table, suggestion).reading.meaning.wishes:
                yield f"  domain.yml：questions.{key}.suggestions：导购听不懂“{suggestion}”"
