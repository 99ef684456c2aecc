"""An evaluation as tables for the terminal, and as one self-contained HTML page."""

from dataclasses import dataclass
from html import escape
from string import Template

from daogou.psr.evaluation import ALL, BASELINE, Evaluation, Result
from daogou.psr.learners import HYBRID, INTENT, SENTIMENT
from daogou.resources import resource

_NAMES = {
    BASELINE: "字符 n-gram（基线）",
    ALL: "全部特征（psr train）",
    "DT": "决策树",
    "NB": "朴素贝叶斯",
    "LR": "逻辑回归",
}
LEGEND = "GF：通用特征；ISF：意图特征；SSF：情感特征。数字均为百分数。"
# The side of a chart's plotting area, in the units of its viewBox.
_SIDE = 240


@dataclass(frozen=True, slots=True)
class Table:
    title: str
    header: list[str]
    rows: list[list[str]]
    # The columns that hold names; the others hold numbers.
    text_columns: tuple[int, ...]


def summary(evaluation: Evaluation) -> str:
    return (
        f"{evaluation.dialogues} 段对话，{evaluation.labelled} 条带标注的回复，"
        f"其中 {evaluation.problematic} 条有问题；按对话分成 {len(evaluation.table6)} 折。"
    )


def conclusion(evaluation: Evaluation) -> str:
    f1 = {result.features: 100 * result.mean.f1 for result in evaluation.table5}
    ours, baseline = f1[ALL], f1[BASELINE]
    return f"psr train 所用模型的 F1 为 {ours:.2f}，基线为 {baseline:.2f}（{ours - baseline:+.2f}）。"


def tables(evaluation: Evaluation) -> list[Table]:
    means = [[_name(r.features), _name(r.learner), *r.mean.percentages()] for r in evaluation.table5]
    folds = [
        [
            str(fold.fold),
            *fold.measures.percentages(),
            f"{100 * fold.problematic_share:.2f}",
            fold.features,
            _name(fold.learner),
            f"{100 * fold.over_intent:+.2f}",
            f"{100 * fold.over_sentiment:+.2f}",
        ]
        for fold in evaluation.table6
    ]
    measures = ["精确率", "召回率", "F1"]
    by_fold = ["折", *measures, "问题占比", "最佳特征", "学习器", "混合比意图", "混合比情感"]
    return [
        Table("表 5　各折的平均表现", ["特征", "学习器", *measures], means, (0, 1)),
        Table("表 6　每一折里论文各模型中最好的一个", by_fold, folds, (5, 6)),
    ]


def html_page(evaluation: Evaluation, source: str) -> str:
    def having(*features: str) -> list[Result]:
        return [result for result in evaluation.table5 if result.features in features]

    chance = evaluation.problematic / evaluation.labelled
    charts = [
        _chart("psr train 与基线", [(_name(r.features), r) for r in having(ALL, BASELINE)[::-1]], chance)
    ]
    charts += [
        _chart(features, [(_name(r.learner), r) for r in having(features)], chance)
        for features in (HYBRID, INTENT, SENTIMENT)
    ]
    page = Template(resource("grammars", "psr", "report.html").read_text(encoding="utf-8"))
    return page.substitute(
        source=escape(source),
        summary=summary(evaluation),
        conclusion=conclusion(evaluation),
        legend=LEGEND,
        charts="\n".join(charts),
        tables="\n".join(map(_html_table, tables(evaluation))),
    )


def _name(key: str) -> str:
    return _NAMES.get(key, key)


def _html_table(table: Table) -> str:
    def line(tag: str, cells: list[str]) -> str:
        marks = [' class="text"' if column in table.text_columns else "" for column in range(len(cells))]
        return "<tr>" + "".join(
            f"<{tag}{mark}>{cell}</{tag}>" for mark, cell in zip(marks, cells, strict=True)
        )

    body = "\n".join(line("td", row) for row in table.rows)
    head = line("th", table.header)
    return f"<section><h2>{table.title}</h2><table><thead>{head}<tbody>{body}</table></section>"


def _chart(title: str, series: list[tuple[str, Result]], chance: float) -> str:
    shapes = [_axes(), f'<path class="chance" d="M0 {_y(chance)}H{_SIDE}"/>']
    legend = []
    for number, (name, result) in enumerate(series):
        points = " ".join(f"{recall * _SIDE:.1f},{_y(precision)}" for recall, precision in result.curve)
        dot = f'cx="{result.pooled.recall * _SIDE:.1f}" cy="{_y(result.pooled.precision)}" r="3.5"'
        shapes.append(f'<g class="s{number}"><polyline points="{points}"/><circle {dot}/></g>')
        legend.append(f'<li><i class="s{number}"></i>{name}<b>F1 {100 * result.mean.f1:.2f}</b></li>')
    box = f"-44 -10 {_SIDE + 58} {_SIDE + 50}"
    picture = (
        f'<svg viewBox="{box}" role="img" aria-label="{title} 的精确率–召回率曲线">{"".join(shapes)}</svg>'
    )
    return f"<figure><figcaption>{title}</figcaption>{picture}<ul>{''.join(legend)}</ul></figure>"


def _axes() -> str:
    marks = [
        f'<path class="grid" d="M0 {_y(tick / 100)}H{_SIDE}M{tick * _SIDE / 100} 0V{_SIDE}"/>'
        f'<text x="-6" y="{_y(tick / 100)}" dy="4" text-anchor="end">{tick}</text>'
        f'<text x="{tick * _SIDE / 100}" y="{_SIDE + 16}">{tick}</text>'
        for tick in range(0, 101, 20)
    ]
    names = f'<text x="{_SIDE / 2}" y="{_SIDE + 34}">召回率</text>'
    names += f'<text transform="translate(-32 {_SIDE / 2}) rotate(-90)">精确率</text>'
    return f'<g text-anchor="middle">{"".join(marks)}{names}</g>'


def _y(precision: float) -> float:
    return round((1 - precision) * _SIDE, 1)
