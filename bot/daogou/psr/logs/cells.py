"""Texts and labels, as JSON and spreadsheets spell them."""

import unicodedata

from daogou.psr.logs.faults import BadRecord

_LABELS: dict[str, bool | None] = {
    **dict.fromkeys(
        ("true", "1", "1.0", "yes", "y", "t", "是", "有", "真", "有问题", "不满意", "√", "✓"), True
    ),
    **dict.fromkeys(
        ("false", "0", "0.0", "no", "n", "f", "否", "无", "假", "没问题", "无问题", "正常", "满意", "×"),
        False,
    ),
    **dict.fromkeys(("", "null", "none", "nan", "n/a", "na", "-", "未标注"), None),
}


def folded(cell: object) -> str:
    """A header or keyword without the case, width and padding that people vary."""
    return unicodedata.normalize("NFKC", str(cell)).strip().casefold()


def as_text(cell: object, name: str) -> str:
    if isinstance(cell, dict | list):
        raise BadRecord(f"{name} 应是文字")
    # A data frame writes the message 3000 as the number 3000.0.
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return "" if cell is None else str(cell)


def as_label(cell: object) -> bool | None:
    if cell is None or isinstance(cell, bool):
        return cell
    if folded(cell) not in _LABELS:
        raise BadRecord(
            f"看不懂标注“{str(cell)[:40]}”：有问题请写 true 或“是”，没问题写 false 或“否”，未标注则留空"
        )
    return _LABELS[folded(cell)]
