"""Times the detector's load and its live judgement on this guide's own replies.

python -m benchmarks.detector
"""

import time
from itertools import pairwise

from daogou.psr.answer import read_answer
from daogou.psr.detector import Detector
from daogou.psr.log import Dialogue
from daogou.psr.message import read_message
from training.build import read_corpus

ROUNDS = 30


def seconds_to_judge(detector: Detector, dialogue: Dialogue) -> float:
    # Nothing read in an earlier round may speed up this one.
    read_message.cache_clear()
    read_answer.cache_clear()
    earlier, start = None, time.perf_counter()
    for position, (turn, following) in enumerate(pairwise(dialogue.turns), 1):
        detector.judge(earlier, turn, following.user, position)
        earlier = turn
    return time.perf_counter() - start


def main() -> None:
    start = time.perf_counter()
    detector = Detector.load()
    print(f"load: {1000 * (time.perf_counter() - start):.0f} ms")
    dialogues = [dialogue for dialogue in read_corpus() if dialogue.id.startswith("own_guide")]
    rounds = [[seconds_to_judge(detector, dialogue) for dialogue in dialogues] for _ in range(ROUNDS)]
    best = sum(map(min, zip(*rounds, strict=True)))
    calls = sum(len(dialogue.turns) - 1 for dialogue in dialogues)
    print(f"judge: {1e6 * best / calls:.0f} µs a call (each dialogue's best of {ROUNDS} rounds)")


if __name__ == "__main__":
    main()
