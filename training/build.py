"""Rebuilds the default detector from the corpus beside this file: python -m training.build"""

import argparse
from collections.abc import Iterator
from pathlib import Path

from daogou.psr.detector import DEFAULT_MODEL
from daogou.psr.log import Dialogue, Exchange
from daogou.psr.logs import write_log
from daogou.psr.model import Model
from daogou.psr.samples import Samples
from daogou.psr.training import Trainer

CORPUS = Path(__file__).parent / "corpus"


def read_corpus() -> Iterator[Dialogue]:
    """A turn is a line, `message | reply`, with `! ` in front if the reply failed and ⏎ for a line break.

    A blank line ends a dialogue, and a line that begins with # is a comment.
    """
    for path in sorted(CORPUS.glob("*.txt")):
        blocks = path.read_text(encoding="utf-8").split("\n\n")
        for number, block in enumerate(blocks, 1):
            if turns := [_turn(line) for line in block.splitlines() if line and not line.startswith("#")]:
                yield Dialogue(f"{path.stem}-{number}", turns)


def _turn(line: str) -> Exchange:
    user, bot = line.removeprefix("! ").split(" |", 1)
    return Exchange(user, bot.strip().replace("⏎", "\n"), problematic=line.startswith("! "))


def build() -> Model:
    samples = Samples.of(read_corpus())
    return Trainer(samples).train(samples.rows)


def main() -> None:
    parser = argparse.ArgumentParser(description="用自带语料重新训练默认的问题检测模型。")
    parser.add_argument("--log", type=Path, metavar="FILE", help="不训练，只把语料写成对话日志")
    if log := parser.parse_args().log:
        with log.open("w", encoding="utf-8") as stream:
            write_log(read_corpus(), stream)
    else:
        build().save(DEFAULT_MODEL)
        print(f"已写入 {DEFAULT_MODEL}")


if __name__ == "__main__":
    main()
