"""What the guide knows of the shop: the same for every conversation."""

from collections.abc import Callable, Sequence
from datetime import date
from functools import lru_cache
from statistics import median
from typing import NamedTuple, TypeAlias, TypeVar, TypeVarTuple, cast

from daogou.catalog.aspects import Standings
from daogou.catalog.columns import Rows
from daogou.catalog.constraint import Constraint
from daogou.catalog.index import Index, number
from daogou.catalog.pack import Pack
from daogou.catalog.product import PRICE, Product
from daogou.catalog.ranking import Ranker, Taste
from daogou.catalog.taught import TaughtWord
from daogou.dialogue.describing import Describer, round_price
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.wording import say
from daogou.understand.grammar import load_grammar
from daogou.understand.reader import Reader

T = TypeVar("T")
Arguments = TypeVarTuple("Arguments")
_Items: TypeAlias = tuple[tuple[str, T], ...]

# Where "much" starts and "little" ends for an attribute whose DSem row does not say.
_HIGH, _LOW = 0.65, 0.35


class _Needs(NamedTuple):
    constraints: dict[str, Constraint]
    words: dict[str, str]


class Shop:
    def __init__(
        self, pack: Pack, products: Sequence[Product], today: date, contact: str, taught: Sequence[TaughtWord]
    ) -> None:
        self.pack = pack
        self.noun = pack.domain.nouns[0]
        self.contact = contact
        self.index = Index(pack, products, today)
        self.standings = Standings(self.index)
        self.ranker = Ranker(self.index, self.standings)
        self.describe = Describer(self.index)
        self.reader = Reader(load_grammar(), self.index, taught)
        directions = {key: self.desirable(key) for key in pack.domain.highlights}
        self._judged = [(key, better) for key, better in directions.items() if better and key != PRICE]
        # Each aspect as a wish, and the labels of those that have no wording of their own.
        self._cares = {
            key: row.wish or say("cares", aspect=row.label) for key, row in pack.esem.aspects.items()
        }
        self._labels = {key: row.label for key, row in pack.esem.aspects.items() if not row.wish}
        self._known = lru_cache(maxsize=8192)(lambda work, *arguments: work(self, *arguments))

    def recall(self, work: Callable[["Shop", *Arguments], T], *arguments: *Arguments) -> T:
        """What `work` makes of this shop and these arguments, done once. Callers share the result."""
        return cast("T", self._known(work, *arguments))

    def constraints(self, table: LiveTable) -> dict[str, Constraint]:
        """The stated conditions, and each quality as a range of today's catalogue."""
        return dict(self._needs(table).constraints)

    def _needs(self, table: LiveTable) -> _Needs:
        """A turn asks many times, and a long conversation may hold many conditions."""
        return self.recall(Shop._needs_of, tuple(table.conditions.items()), tuple(table.qualities.items()))

    def _needs_of(self, conditions: _Items[Constraint], qualities: _Items[int]) -> _Needs:
        # A pack may have dropped an attribute since the conversation was stored.
        held = {key: condition for key, condition in conditions if self.index.type_of(key)}
        for key, direction in qualities:
            if self.index.type_of(key) != "number":
                continue
            wanted = self.quality_range(key, direction)
            if wanted and not len(self.index.matching(held | {key: wanted})):
                # A dear brand's 便宜 is the cheap end of that brand.
                wanted = self.quality_range(key, direction, self.index.mask(held).nonzero()[0]) or wanted
            if wanted:
                held[key] = wanted
        return _Needs(held, {key: self.describe.condition(key, each) for key, each in held.items()})

    def quality_range(self, key: str, direction: int, among: Rows | None = None) -> Constraint | None:
        concept = self.pack.concept(key)
        share = concept.high if direction > 0 else concept.low
        bound = self.index.quantile(
            key, (_HIGH if direction > 0 else _LOW) if share is None else share, among
        )
        if bound is None:
            return None
        if key == PRICE:
            bound = round_price(bound, up=direction < 0)
        return Constraint(min=bound) if direction > 0 else Constraint(max=bound)

    def matching(self, table: LiveTable) -> Rows:
        return self.index.matching(self._needs(table).constraints)

    def discussed(self, table: LiveTable) -> list[Product]:
        """Each model once, as the variant that came up last."""
        return list({product.model: product for product in self.index.get_all(table.discussed)}.values())

    def taste(self, table: LiveTable, extreme: tuple[str, int] | None = None) -> Taste:
        # With no budget stated, the list in view is the best sign of what the shopper means to spend.
        prices = [price for each in self.index.get_all(table.shown) if (price := number(each, PRICE))]
        return Taste(
            table.priorities, self.constraints(table).get(PRICE), extreme, median(prices) if prices else None
        )

    def wishes(self, table: LiveTable) -> dict[str, str]:
        """Each condition and priority in words, by key."""
        words = dict(self._needs(table).words)
        for key in table.priorities:
            if key in self._cares:
                words[key] = self._cares[key]
        return words

    def waiver(self, key: str) -> str:
        """The words that drop a wish."""
        return say("waive", label=self.index.label(key))

    def needs(self, table: LiveTable) -> str:
        return self.phrase(self.wishes(table))

    def phrase(self, wishes: dict[str, str], before: Sequence[str] = ()) -> str:
        """Wishes as one phrase, with the priorities said together."""
        aspects = [label for key, label in self._labels.items() if key in wishes]
        conditions = [words for key, words in wishes.items() if key not in self._labels]
        return "，".join(
            [*before, *conditions, *([say("cares", aspect="、".join(aspects))] if aspects else [])]
        )

    def merits(self, product: Product) -> list[tuple[float, str]]:
        """The highlights that have a better end, from the strongest for its price to the weakest."""
        return self.recall(Shop._merits_of_row, self.index.row(product))

    def _merits_of_row(self, row: int) -> list[tuple[float, str]]:
        merits = []
        for key, better in self._judged:
            if (standing := self.standings.among_peers(self.index.products[row], key)) is not None:
                merits.append((standing if better > 0 else 1 - standing, key))
        return sorted(merits, reverse=True)

    def desirable(self, key: str) -> int:
        """As `better`, counting a feature as better present."""
        return self.better(key) or int(self.index.type_of(key) == "flag")

    def better(self, key: str) -> int:
        """1 where more is better, -1 where less is, 0 where it is a matter of taste."""
        concept = self.pack.concept(key)
        if concept.better:
            return 1 if concept.better == "more" else -1
        if key == PRICE:
            return -1
        return int(key in self.pack.esem.aspects or key in self.pack.esem.tiers)
