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


def seconds_a_call(detector: Detector, dialogues: list[Dialogue]) -> float:
    calls, start = 0, time.perf_counter()
    for dialogue in dialogues:
        # Nothing that one shopper said may speed up the next.
        read_message.cache_clear()
        read_answer.cache_clear()
        earlier = None
        for position, (turn, following) in enumerate(pairwise(dialogue.turns), 1):
            detector.judge(earlier, turn, following.user, position)
            earlier, calls = turn, calls + 1
    return (time.perf_counter() - start) / calls


def main() -> None:
    start = time.perf_counter()
    detector = Detector.load()
    print(f"load: {1000 * (time.perf_counter() - start):.0f} ms")
    dialogues = [dialogue for dialogue in read_corpus() if dialogue.id.startswith("own_guide")]
    best = min(seconds_a_call(detector, dialogues) for _ in range(ROUNDS))
    print(f"judge: {1e6 * best:.0f} µs a call (mean of the best of {ROUNDS} rounds)")


if __name__ == "__main__":
    main()
