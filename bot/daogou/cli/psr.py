"""`daogou psr`: find the replies that let a shopper down, and train and measure the detector."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from daogou.cli.options import ConfigOption, DbOption, DomainOption, settings_from
from daogou.errors import DaogouError

if TYPE_CHECKING:
    from daogou.psr.evaluation import Evaluation
    from daogou.psr.log import Dialogue

app = typer.Typer(help="问题检测：找出让顾客不满意的回复。", no_args_is_help=True)

Log = Annotated[Path, typer.Argument(metavar="LOG", help="对话日志（JSON Lines、CSV、Excel 或 Rasa）。")]
ModelOption = Annotated[
    Path | None,
    typer.Option("--model", metavar="FILE", help="psr train 生成的模型；默认按设置，或用自带的。"),
]
SkipOption = Annotated[bool, typer.Option("--skip-bad-lines", help="读不懂的行只报告行号，不中止。")]
EncodingOption = Annotated[
    str | None, typer.Option(metavar="NAME", help="日志的编码，如 big5；默认自动识别。")
]
JsonOption = Annotated[bool, typer.Option("--json", help="输出 JSON。")]


@app.command(help="原样输出日志，并给每一轮填上 problematic、score、kind 和 cues。")
def predict(
    log: Log,
    model: ModelOption = None,
    skip: SkipOption = False,
    encoding: EncodingOption = None,
    config: ConfigOption = None,
    db: DbOption = None,
    domain: DomainOption = None,
) -> None:
    from daogou.psr.detector import Detector
    from daogou.psr.logs import write_log

    settings = settings_from(config, db, domain)
    detector = Detector.load(model or settings.detector.model)

    def judged(dialogue: "Dialogue") -> "Dialogue":
        for turn, verdict in zip(dialogue.turns, detector.judge_dialogue(dialogue), strict=True):
            turn.problematic = verdict.problematic
            turn.extra |= {"score": round(verdict.score, 4), "kind": verdict.kind, "cues": list(verdict.cues)}
        return dialogue

    write_log(map(judged, _read(log, skip, encoding)), sys.stdout)


@app.command(help="用带标注的日志训练模型。")
def train(
    logs: Annotated[list[Path], typer.Argument(metavar="LOG...", help="一份或几份带标注的对话日志。")],
    out: Annotated[Path, typer.Option(metavar="FILE", help="模型写到哪里。")],
    skip: SkipOption = False,
    encoding: EncodingOption = None,
    config: ConfigOption = None,
    db: DbOption = None,
    domain: DomainOption = None,
) -> None:
    from daogou.psr.samples import Samples
    from daogou.psr.training import Trainer

    settings_from(config, db, domain)
    _check_output(out, logs)
    samples = Samples.of(dialogue for log in logs for dialogue in _read(log, skip, encoding))
    samples.require()
    Trainer(samples).train(samples.rows).save(out)
    labelled, failed = samples.labelled.sum(), samples.failed.sum()
    print(f"已用 {labelled} 条带标注的回复（{failed} 条有问题）训练，模型已写入 {out}")


@app.command(help="在带标注的日志上给现成的模型打分，不训练。")
def score(
    log: Log,
    model: ModelOption = None,
    live: Annotated[bool, typer.Option("--live", help="像在线时那样，只看到顾客的下一句话。")] = False,
    as_json: JsonOption = False,
    skip: SkipOption = False,
    encoding: EncodingOption = None,
    config: ConfigOption = None,
    db: DbOption = None,
    domain: DomainOption = None,
) -> None:
    from daogou.psr.detector import Detector
    from daogou.psr.measures import score_log

    settings = settings_from(config, db, domain)
    labelled, measures = score_log(
        Detector.load(model or settings.detector.model), _read(log, skip, encoding), live
    )
    if as_json:
        _print_json({"version": 1, "labelled": labelled, "measures": measures})
    else:
        print("{} 条带标注的回复：精确率 {}%，召回率 {}%，F1 {}%".format(labelled, *measures.percentages()))


@app.command(help="按对话做交叉验证，比较各种特征和学习器。")
def evaluate(
    log: Log,
    folds: Annotated[int, typer.Option(min=2, max=100, metavar="N", help="分成几折。")] = 10,
    seed: Annotated[int, typer.Option(min=0, metavar="N", help="分折用的随机种子。")] = 0,
    as_json: JsonOption = False,
    html: Annotated[Path | None, typer.Option(metavar="FILE", help="另写一份带曲线的网页报告。")] = None,
    skip: SkipOption = False,
    encoding: EncodingOption = None,
    config: ConfigOption = None,
    db: DbOption = None,
    domain: DomainOption = None,
) -> None:
    from daogou.psr.evaluation import evaluate as cross_validate
    from daogou.psr.report import html_page
    from daogou.psr.samples import Samples

    settings_from(config, db, domain)
    if html:
        _check_output(html, [log])
    samples = Samples.of(_read(log, skip, encoding))
    with _progress() as progress:
        evaluation = cross_validate(samples, folds, seed, progress)
    (_print_json if as_json else _print_tables)(evaluation)
    if html:
        html.write_text(html_page(evaluation, log.name), encoding="utf-8")
        _tell(f"报告已写入 {html}")


def _read(log: Path, skip: bool, encoding: str | None) -> Iterator["Dialogue"]:
    from daogou.psr.logs import read_log

    return read_log(
        log, on_skip=(lambda fault: _tell(f"已跳过 {fault}")) if skip else None, encoding=encoding
    )


def _tell(message: str) -> None:
    print(message, file=sys.stderr)


def _check_output(path: Path, logs: list[Path]) -> None:
    """Refuses before the long work, not after it."""
    if path.is_dir() or not path.parent.is_dir():
        raise DaogouError(f"无法写入 {path}：{'这是一个目录' if path.is_dir() else '所在的目录不存在'}")
    if path.exists() and any(log.exists() and path.samefile(log) for log in logs):
        raise DaogouError(f"{path} 就是要读的日志，请换一个输出文件")


@contextmanager
def _progress() -> Iterator[Callable[[str, int, int], None]]:
    """A bar on a terminal, and otherwise a line for each model."""
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty()) as bar:
        task = bar.add_task("正在提取特征", total=None)

        def report(model: str, done: int, total: int) -> None:
            description = f"正在评估 {model}"
            if bar.disable and description != bar.tasks[0].description:
                _tell(f"[{done / total:4.0%}] {description}")
            bar.update(task, description=description, completed=done, total=total)

        yield report


def _print_json(result: object) -> None:
    import orjson

    print(orjson.dumps(result).decode())


def _print_tables(evaluation: "Evaluation") -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table

    from daogou.psr.report import LEGEND, conclusion, summary, tables

    # Wide enough for Table 6 whatever the terminal, so that no figure is cut short.
    console = Console(width=120, highlight=False)
    console.print(summary(evaluation) + "\n" + LEGEND + "\n")
    for table in tables(evaluation):
        shown = Table(title=table.title, title_justify="left", box=box.SIMPLE_HEAD, collapse_padding=True)
        for column, name in enumerate(table.header):
            shown.add_column(name, justify="left" if column in table.text_columns else "right")
        for row in table.rows:
            shown.add_row(*row)
        console.print(shown)
    console.print(conclusion(evaluation))
