"""A domain pack: the folder that holds everything true of one category."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from daogou.catalog.info import InfoTable
from daogou.catalog.product import PRICE
from daogou.catalog.semantics import Concept, Domain, Evaluation, Term
from daogou.errors import DaogouError
from daogou.files.yaml_file import read_yaml
from daogou.resources import resource

T = TypeVar("T")

POLICIES = (
    "authenticity",
    "shipping",
    "returns",
    "warranty",
    "invoice",
    "instalments",
    "trade_in",
    "discounts",
    "payment",
)
_NO_CONCEPT = Concept()


@dataclass(frozen=True)
class Pack:
    folder: Path
    domain: Domain
    info: InfoTable
    dsem: dict[str, Concept]
    esem: Evaluation
    glossary: dict[str, Term]
    # The shop's own words for each policy that it filled in.
    policies: dict[str, str]

    @property
    def sample_catalogue(self) -> Path | None:
        """The embedded catalogue, served until the shop imports its own."""
        path = self.folder / "catalogue.csv"
        return path if path.is_file() else None

    def concept(self, key: str) -> Concept:
        return self.dsem.get(key, _NO_CONCEPT)

    def label(self, key: str) -> str:
        """An attribute's or aspect's name for people. A column of the shop's own is its own name."""
        named = self.info.attributes.get(key) or self.esem.aspects.get(key)
        return named.label if named else key


def load_pack(name_or_folder: str | Path, policies: Path | None = None) -> Pack:
    """Load a bundled pack by name, or any by folder. `policies` replaces the pack's own policy file."""
    folder = _find(str(name_or_folder))
    pack = Pack(
        folder=folder,
        domain=read_yaml(folder / "domain.yml", Domain),
        info=read_yaml(folder / "info.yml", InfoTable),
        dsem=_optional(folder / "dsem.yml", dict[str, Concept], {}),
        esem=_optional(folder / "esem.yml", Evaluation, Evaluation()),
        glossary=_optional(folder / "glossary.yml", dict[str, Term], {}),
        policies=_policies(policies) if policies else _own_policies(folder),
    )
    if PRICE not in pack.info.attributes or pack.info.attributes[PRICE].type != "number":
        raise DaogouError(f"{folder / 'info.yml'}：attributes.{PRICE}：必须有这个属性，而且类型是 number")
    for file, place, key in _dangling_keys(pack):
        raise DaogouError(f"{folder / file}：{place}：“{key}”没有定义，或不能用在这里")
    return pack


def _find(name: str) -> Path:
    bundled = {path.name: path for path in resource("knowledge").iterdir() if path.is_dir()}
    if (Path(name) / "domain.yml").is_file():
        return Path(name)
    if name in bundled:
        return bundled[name]
    raise DaogouError(
        f"找不到领域包“{name}”：请给出含有 domain.yml 的目录，或内置领域（{'、'.join(sorted(bundled))}）"
    )


def _optional(path: Path, shape: type[T], default: T) -> T:
    return read_yaml(path, shape) if path.is_file() else default


def _own_policies(folder: Path) -> dict[str, str]:
    path = folder / "policies.yml"
    return _policies(path) if path.is_file() else {}


def _policies(path: Path) -> dict[str, str]:
    written = read_yaml(path, dict[str, str | None])
    for key in written.keys() - POLICIES:
        raise DaogouError(f"{path}：{key}：没有这项政策，可用的有 {'、'.join(POLICIES)}")
    return {key: text.strip() for key, text in written.items() if text and text.strip()}


def _dangling_keys(pack: Pack) -> Iterator[tuple[str, str, str]]:
    """(file, place, key) for each key that a table uses and no table defines."""
    attributes, aspects = set(pack.info.attributes), set(pack.esem.aspects)
    numbers = {key for key in attributes if pack.info.attributes[key].type == "number"}
    domain = pack.domain
    uses: list[tuple[str, str, list[str], set[str]]] = [
        ("dsem.yml", "属性", list(pack.dsem), attributes),
        ("esem.yml", "tiers", list(pack.esem.tiers), attributes),
        ("domain.yml", "questions", list(domain.questions), attributes | aspects),
        ("domain.yml", "highlights", domain.highlights, attributes),
        ("domain.yml", "naming.lines", domain.naming.lines, attributes),
        ("domain.yml", "hints", list(domain.hints), attributes | aspects),
        ("domain.yml", "options", domain.options, attributes),
        ("domain.yml", "pair", list(domain.pair or ()), numbers),
    ]
    for key, question in domain.questions.items():
        uses.append(("domain.yml", f"questions.{key}.settled_by", question.settled_by, aspects))
    for key, concept in pack.dsem.items():
        uses.append(("dsem.yml", f"{key}.related", concept.related, attributes))
        uses.append(("dsem.yml", f"{key}.aspect", [concept.aspect] if concept.aspect else [], aspects))
        uses.append(
            ("dsem.yml", f"{key}.part_of", [concept.part_of] if concept.part_of else [], attributes | aspects)
        )
        uses.append(("dsem.yml", f"{key}.shown", concept.shown, set(concept.units)))
    earlier: set[str] = set()
    for key, aspect in pack.esem.aspects.items():
        uses.append(("esem.yml", f"aspects.{key}.formula", list(aspect.formula), attributes | earlier))
        uses.append(("esem.yml", f"aspects.{key}.related", aspect.related, attributes))
        uses.append(("esem.yml", f"aspects.{key}.column", [aspect.column] if aspect.column else [], numbers))
        earlier.add(key)
    for key, purpose in pack.esem.purposes.items():
        uses.append(("esem.yml", f"purposes.{key}.aspects", purpose.aspects, aspects))
    for key, term in pack.glossary.items():
        uses.append(
            ("glossary.yml", f"{key}.topic", [term.topic] if term.topic else [], attributes | aspects)
        )
    for file, place, keys, defined in uses:
        yield from ((file, place, key) for key in keys if key not in defined)
