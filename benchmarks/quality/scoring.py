"""The acceptance cases, played by their own judge."""

import re
import shlex
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

_RESULT = re.compile(r"^(\S+): (\d+)/(\d+) turns right", re.MULTILINE)


@dataclass(frozen=True)
class Score:
    right: int
    total: int

    @property
    def share(self) -> float:
        return self.right / self.total

    def __str__(self) -> str:
        return f"{self.right}/{self.total} = {self.share:.1%}"


def judge(script: Path, cases: Sequence[Path], without: str = "") -> dict[str, Score]:
    """Each case file's score, by its name. `without` names stages as `ablated` takes them."""
    command = [sys.executable, "-m", *(["benchmarks.quality.ablated", without] if without else ["daogou"])]
    done = subprocess.run(
        [sys.executable, script, *cases, "--command", shlex.join(command)],
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    if done.returncode:
        sys.exit(f"{script} failed: {done.stderr.strip()}")
    return {name: Score(int(right), int(total)) for name, right, total in _RESULT.findall(done.stdout)}
