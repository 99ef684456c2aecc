"""Joint slot accuracy on RiSAWOZ's computer dialogues, for a drafted pack and for the finished one.

Usage: python benchmarks/risawoz.py DIRECTORY [--misses]

DIRECTORY holds catalogues/risawoz_pc.json and dialogues/risawoz_pc.jsonl. Only the user turns are played.
A turn is right when the guide's constraints match every labelled slot and it holds no other constraint.

A slot is the attribute that its column of the catalogue was imported as (SLOTS).
- A named value is right when the products that meet the constraint have the labelled value and no other.
- Memory is right when the lower bound is the labelled size, and a screen when the range is centred on it.
- A price band is right when each end is within 15% of the band's, which allows for 左右.

Two figures are given. "As labelled" uses the labels untouched. But the annotators also label the series,
brand or CPU of whatever the corpus's own clerk recommended, which a guide that hears only the shopper cannot
know, and they label a series now with its brand and now without. "As said" therefore expects those three
slots only once the shopper has said the value, and accepts a series' brand where no brand is labelled.
The ceiling is the share of turns whose labels hold nothing that the shopper has not said.
"""

import argparse
import json
import re
import tempfile
from collections import Counter
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from daogou.catalog.constraint import Constraint
from daogou.catalog.drafting import Wishes, draft_pack, write_pack
from daogou.catalog.importing import read_catalogue
from daogou.catalog.pack import Pack, load_pack
from daogou.dialogue.engine import Engine
from daogou.dialogue.live_table import LiveTable
from daogou.text.normalise import fold

SLOTS = {
    "pricerange": "价格",
    "brand": "品牌",
    "series": "系列",
    "computer_type": "产品类别",
    "usage": "分类",
    "memory_capacity": "内存容量",
    "screen_size": "屏幕尺寸",
    "CPU": "CPU",
}
# The finished pack reads the CPU column's i5 or i7 as the processor's family.
FINISHED_KEYS = {"cpu_family": "CPU"}


@dataclass
class Scorer:
    engine: Engine
    # The file's rows by product name, and the slot of each attribute that has one.
    rows: dict[str, dict]
    slots: dict[str, str]

    def wrong_slots(self, held: dict[str, Constraint], labels: dict[str, str]) -> list[str]:
        wrong = [slot for slot in labels if slot not in map(self.slots.get, held)]
        for key, constraint in held.items():
            slot = self.slots.get(key, key)
            if slot not in labels or not self.agrees(slot, key, constraint, labels[slot]):
                wrong.append(slot)
        return wrong

    def agrees(self, slot: str, key: str, constraint: Constraint, label: str) -> bool:
        figures = [float(each) for each in re.findall(r"[\d.]+", label)]
        low, high = constraint.min or 0, constraint.max or 0
        if slot == "pricerange":
            band = [0, *figures] if "小于" in label else [*figures, 0] if "大于" in label else figures
            return all(
                abs(end - wanted) <= 0.15 * wanted for end, wanted in zip((low, high), band, strict=True)
            )
        if slot == "memory_capacity":
            return low == figures[0]
        if slot == "screen_size":
            return abs((low + high) / 2 - figures[0]) < 0.05
        index = self.engine.shop.index
        met = zip(index.products, index.meets(key, constraint), strict=True)
        return {fold(self.rows[each.name][SLOTS[slot]]) for each, meets in met if meets} == {fold(label)}


def as_said(labels: dict[str, str], said: str, held: dict[str, Constraint]) -> dict[str, str]:
    said = re.sub("[-的]", "", fold(said))
    maker, _, series = fold(labels.get("series", "")).rpartition("-")
    series = series.removesuffix("系列")
    is_said = {
        "series": f"{maker}{series}" in said or f"{series}系列" in said,
        **{slot: fold(labels.get(slot, "")) in said for slot in ("brand", "CPU")},
    }
    kept = {slot: label for slot, label in labels.items() if is_said.get(slot, True)}
    return {"brand": maker} | kept if maker and "series" in kept and "brand" in held else kept


def make_scorer(pack: Pack, catalogue: Path) -> Scorer:
    imported = read_catalogue(catalogue, pack)
    keys = {column.header: column.key for column in imported.report.columns}
    slots = {keys[header]: slot for slot, header in SLOTS.items()} | FINISHED_KEYS
    rows = {row["商品名称"].strip(): row for row in json.loads(catalogue.read_text(encoding="utf-8"))}
    return Scorer(Engine(pack, imported.products, today=date.today()), rows, slots)


def report(title: str, scorer: Scorer, dialogues: list[dict], show_misses: bool) -> None:
    right: Counter[str] = Counter()
    by_slot: Counter[str] = Counter()
    for dialogue in dialogues:
        table, said, earlier = LiveTable(), "", []
        for turn in dialogue["turns"]:
            table = scorer.engine.turn(table, turn["user"]).table
            said += turn["user"]
            held = scorer.engine.shop.constraints(table)
            labels = {slot.removeprefix("pc-"): label for slot, label in turn["state"].items()}
            wrong = scorer.wrong_slots(held, as_said(labels, said, held))
            right.update({"as said": not wrong, "as labelled": not scorer.wrong_slots(held, labels)})
            right["ceiling as labelled"] += as_said(labels, said, {}) == labels
            by_slot.update(set(wrong))
            if show_misses and (fresh := set(wrong) - set(earlier)):
                print(f"  {turn['user']}  {fresh}: { ({key: each.as_json() for key, each in held.items()}) }")
            earlier = wrong
    turns = sum(len(dialogue["turns"]) for dialogue in dialogues)
    print(f"{title}: " + ", ".join(f"{name} {n}/{turns} = {n / turns:.1%}" for name, n in right.items()))
    print(f"  turns wrong by slot, as said: {dict(by_slot.most_common())}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("directory", type=Path)
    parser.add_argument("--misses", action="store_true", help="list the turns at which a slot goes wrong")
    arguments = parser.parse_args()
    catalogue = arguments.directory / "catalogues" / "risawoz_pc.json"
    lines = (arguments.directory / "dialogues" / "risawoz_pc.jsonl").read_text(encoding="utf-8").splitlines()
    dialogues = [json.loads(line) for line in lines]
    with tempfile.TemporaryDirectory() as folder:
        write_pack(draft_pack(catalogue, Path(folder), Wishes()))
        packs = {"drafted pack": load_pack(folder), "finished pack": load_pack("computers")}
    for title, pack in packs.items():
        report(title, make_scorer(pack, catalogue), dialogues, arguments.misses)


if __name__ == "__main__":
    main()
