"""Prints the acceptance scores, an ablation and a simulated shopper's results, beside their targets.

The exit status is 1 when a target is missed.
"""

import argparse
import sys
from collections import Counter
from collections.abc import Iterator
from datetime import date
from itertools import product
from pathlib import Path
from statistics import fmean, stdev

from benchmarks.quality.needs import SHIFTED_CROWD, USUAL_CROWD
from benchmarks.quality.scoring import judge
from benchmarks.quality.simulation import (
    PAPER_ORDER,
    Simulation,
    Visit,
    by_interest,
    fixed_order,
    with_camera_question,
)
from daogou.catalog.importing import read_catalogue
from daogou.catalog.pack import load_pack
from daogou.dialogue.engine import Engine
from daogou.psr.detector import Detector

JUDGE = "bin/score"
CATALOGUE = "data/catalogues/zol_phones_20260623.csv"
CATALOGUE_DATE = date(2026, 6, 23)
SCORE_TARGETS = {"dialogues.jsonl": 0.95, "questions.jsonl": 0.95, "smalltalk.jsonl": 0.97}
ABLATIONS = {
    "no compression": "compression",
    "keywords for patterns": "patterns",
    "neither": "compression+patterns",
}
# A target in words, and whether it was met.
Check = tuple[str, bool]


def cases(args: argparse.Namespace) -> Iterator[Check]:
    files = args.cases or [args.shared / "cases" / name for name in SCORE_TARGETS]
    scores = judge(args.shared / JUDGE, files)
    print_row("Turns right", *scores)
    print_row("whole guide", *scores.values())
    for label, stages in ABLATIONS.items():
        print_row(label, *judge(args.shared / JUDGE, files, stages).values())
    for name, target in SCORE_TARGETS.items():
        if name in scores:
            yield f"{name} ≥ {target:.0%}", scores[name].share >= target


def shoppers(args: argparse.Namespace) -> Iterator[Check]:
    """One guide learns from the usual crowd, and then from a crowd with other interests."""
    pack, detector = load_pack("phones"), Detector.load()
    products = read_catalogue(args.shared / CATALOGUE, pack).products
    engine = Engine(pack, products, today=CATALOGUE_DATE, detector=detector)
    papers = Engine(with_camera_question(pack), products, today=CATALOGUE_DATE, detector=detector)
    fixed = {"the paper's order": (papers, PAPER_ORDER), "the pack's order": (engine, by_interest(pack, {}))}
    learner, orders = Simulation(engine, learning=True), []
    for place, (name, crowd) in enumerate(
        {"usual crowd": USUAL_CROWD, "shifted crowd": SHIFTED_CROWD}.items()
    ):
        seeds = range(args.seed + place * args.runs, args.seed + (place + 1) * args.runs)
        rivals = {
            "learning frozen": Simulation(engine, learning=False, interest=learner.interest).run(crowd, seeds)
        }
        for label, (rival, order) in fixed.items():
            with fixed_order(order):
                rivals[label] = Simulation(rival, learning=False).run(crowd, seeds)
        learned = learner.run(crowd, seeds)
        orders.append(by_interest(pack, learner.interest))
        print_policies(f"{args.runs}, {name}", learned, rivals)
        print_order(orders[-1], learned)
        if args.transcripts:
            print_transcripts(learned)
        yield f"{name}: success ≥ 97%", success(learned) >= 0.97
        yield f"{name}: mean turns ≤ 6", mean_turns(learned) <= 6
        yield f"{name}: flagged turns in successful conversations ≤ 3%", flagged_share(learned) <= 0.03
        for label in fixed:
            extra, margin = extra_turns(learned, rivals[label])
            yield f"{name}: fewer turns than {label}, beyond chance", extra > margin
    yield from overtakings(*orders)


def overtakings(before: list[str], after: list[str]) -> Iterator[Check]:
    """Each need that became common should pass each that became rare."""
    risen = [key for key in USUAL_CROWD if SHIFTED_CROWD[key] > USUAL_CROWD[key]]
    fallen = [key for key in USUAL_CROWD if SHIFTED_CROWD[key] < USUAL_CROWD[key]]
    for up, down in product(risen, fallen):
        passed = before.index(up) > before.index(down) and after.index(up) < after.index(down)
        yield f"{up} overtakes {down} in the learned order", passed


def extra_turns(ours: list[Visit], theirs: list[Visit]) -> tuple[float, float]:
    """The mean over the same shoppers, and its 95% margin."""
    extra = [len(their.lines) - len(our.lines) for our, their in zip(ours, theirs, strict=True)]
    return fmean(extra), 1.96 * stdev(extra) / len(extra) ** 0.5


def success(visits: list[Visit]) -> float:
    return fmean(visit.succeeded for visit in visits)


def mean_turns(visits: list[Visit]) -> float:
    return fmean(len(visit.lines) for visit in visits)


def flagged_share(visits: list[Visit]) -> float:
    """Of the replies that were judged: the last of a conversation never is."""
    good = [visit for visit in visits if visit.succeeded]
    return sum(len(visit.flagged) for visit in good) / max(sum(len(visit.lines) - 1 for visit in good), 1)


def print_policies(title: str, learned: list[Visit], rivals: dict[str, list[Visit]]) -> None:
    print()
    print_row(title, "success", "mean turns", "flagged", "extra turns (95%)")
    for label, visits in {"learning": learned, **rivals}.items():
        extra, margin = extra_turns(learned, visits)
        print_row(
            label,
            f"{success(visits):.1%}",
            f"{mean_turns(visits):.2f}",
            f"{flagged_share(visits):.1%}",
            "" if visits is learned else f"{extra:+.2f} ± {margin:.2f}",
        )


def print_order(order: list[str], visits: list[Visit]) -> None:
    asked = Counter(key for visit in visits for key in visit.asked).most_common()
    print(f"Learned order: {', '.join(order)}")
    print(f"Asked of: {', '.join(f'{key} {count / len(visits):.0%}' for key, count in asked)}")


def print_transcripts(visits: list[Visit]) -> None:
    for visit in visits:
        if visit.flagged or not visit.succeeded:
            needs = ", ".join(f"{need.key} {need.value}" for need in visit.shopper.needs)
            print(f"\n{'FLAGGED' if visit.succeeded else 'FAILED'}: {needs}")
            for place, (message, reply) in enumerate(visit.lines):
                print(f"  {message} → {'⚑ ' * (place in visit.flagged)}{reply[:70]!r}")


def print_row(label: str, *cells: object) -> None:
    print(f"{label:<24}" + "".join(f"{cell!s:>20}" for cell in cells), flush=True)


PARTS = {"cases": cases, "shoppers": shoppers}


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.quality", description=__doc__)
    add = parser.add_argument
    add("shared", type=Path, metavar="SHARED_DIR", help=f"the folder that holds {JUDGE} and {CATALOGUE}")
    add("--only", choices=PARTS)
    add("--cases", type=Path, nargs="+", metavar="FILE", help="score these in place of SHARED_DIR/cases")
    add("--runs", type=int, default=1000, help="shoppers for each policy")
    add("--seed", type=int, default=0, help="the first shopper's; the rest follow on")
    add("--transcripts", action="store_true", help="print the conversations that failed or were flagged")
    args = parser.parse_args()
    for path in (args.shared / JUDGE, args.shared / CATALOGUE):
        if not path.is_file():
            parser.error(f"{path} does not exist")
    if args.runs < 2:
        parser.error("--runs must be 2 or more")
    checks = [check for name, part in PARTS.items() if args.only in (None, name) for check in part(args)]
    print()
    for target, met in checks:
        print(f"{'met   ' if met else 'MISSED'} {target}")
    return 0 if all(met for _, met in checks) else 1


if __name__ == "__main__":
    sys.exit(main())
