"""Which products the shopper means."""

from collections.abc import Sequence

from daogou.catalog.product import BRAND, PRICE, Product
from daogou.dialogue.draft import Draft
from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.shop import Shop
from daogou.dialogue.wording import options, say
from daogou.text.normalise import fold
from daogou.understand.meaning import Mention, Reference
from daogou.understand.tokens import Name, Token

_STEPS = {"next": 1, "previous": -1}
_TWO = set("两俩二")


class Unclear(Exception):
    """The words refer to nothing, or to several things. Carries the question to ask back."""

    def __init__(self, question: str, suggestions: list[str]) -> None:
        super().__init__(question)
        self.draft = Draft("clarify", question, suggestions=suggestions)


class NotStocked(Unclear):
    """Where nothing better is made of it, the name is asked about like any that refers to nothing."""

    def __init__(self, name: Name) -> None:
        self.title = f"{name.brand or ''} {name.core.title()}".strip()
        super().__init__(say("not_stocked", names=self.title), options("openers"))
        self.name = name


class Subjects:
    """Resolves against the list and the focus as they were when the message came."""

    def __init__(self, shop: Shop, table: LiveTable) -> None:
        self._shop = shop
        self._table = table
        self.shown = shop.index.get_all(table.shown)
        self.discussed = shop.discussed(table)
        self.focus = shop.index.get(table.focus)
        self.former_focus = shop.index.get(table.former_focus)

    @property
    def in_play(self) -> list[Product]:
        """What 哪个 chooses among: the list, unless the talk has moved on to other products."""
        moved_on = len(self.discussed) > 1 and any(product not in self.shown for product in self.discussed)
        return self.discussed if moved_on or not self.shown else self.shown

    @property
    def is_weighing_two(self) -> bool:
        last = self._table.last
        return last is not None and last.act == "compare" and len(self.in_play) == 2

    @property
    def in_view(self) -> list[Product]:
        """What a message with no subject is about."""
        return [self.focus] if self.focus else self.shown

    def resolve(self, references: list[Reference], earlier: Sequence[Product] = ()) -> list[Product]:
        """`earlier` are products named before these in the message, which a bare suffix may continue."""
        found: dict[str, Product] = {}
        for reference in references:
            if reference.refused and reference.token.name and not reference.token.name.models:
                continue  # Refusing what is not stocked asks nothing of the shop.
            for product in self._products(reference, [*earlier, *found.values()]):
                found.setdefault(product.id, product)
        return list(found.values())

    def refused(self, references: list[Reference]) -> list[Product]:
        return self.resolve([reference for reference in references if reference.refused])

    def which(self) -> Unclear:
        if self.shown:
            places = options("places")[: len(self.shown)]
            return Unclear(say("which_of_list", count=len(self.shown)), places)
        return Unclear(say("which_product", noun=self._shop.noun), options("openers"))

    def _products(self, reference: Reference, earlier: list[Product]) -> list[Product]:
        token = reference.token
        if reference.selector:
            return self._selected(reference.selector)
        if token.name:
            return [self._named(token.name, earlier)]
        if token.places:
            return [self._placed(place) for place in token.places]
        if token.tag == "sibling":
            return [self._sibling(token, earlier)]
        if token.tag == "these":
            found = (
                self.discussed[-2:] if _TWO & set(token.text) and len(self.discussed) > 1 else self.in_play
            )
        elif token.tag in _STEPS and self.focus in self.shown and self.focus:
            return [self._placed(self._table.shown.index(self.focus.id) + 1 + _STEPS[token.tag] or -1)]
        elif token.tag == "previous" and len(self.discussed) > 1:
            found = self.discussed[-2:-1]
        elif token.tag == "the_other":
            found = [product for product in self.in_play if product is not self.focus][-1:]
        else:
            found = [self.focus] if self.focus else []
        if not found and not earlier:
            raise self.which()
        return found

    def _placed(self, place: int) -> Product:
        """Counts in the list as it was shown, although the catalogue may have lost a product since."""
        table = self._table
        ids = table.shown or tuple(product.id for product in self.discussed)
        if place > len(ids) and set(ids) <= set(table.former_list):
            ids = table.former_list
        if not ids:
            raise Unclear(say("no_list_yet", noun=self._shop.noun), options("openers"))
        if abs(place) > len(ids):
            raise Unclear(say("list_too_short", count=len(ids)), options("places")[: len(ids)])
        product = self._shop.index.get(ids[len(ids) // 2 if place == 0 else place - (place > 0)])
        if product is None:
            raise Unclear(say("withdrawn"), options("more_replies"))
        return product

    def _selected(self, selector: Mention) -> list[Product]:
        index, standings, pool = self._shop.index, self._shop.standings, self.in_play
        if selector.constraint:
            meets = index.meets(selector.key, selector.constraint)
            found = [product for product in pool if meets[index.row(product)]]
            if not found and selector.key == PRICE:
                # An answer also quotes the prices of a model's other variants.
                variants = (variant for product in self.in_view for variant in index.variants[product.model])
                found = [variant for variant in variants if meets[index.row(variant)]]
        else:
            scored = [(score, p) for p in pool if (score := standings.of(p, selector.key)) is not None]
            found = [max(scored, key=lambda pair: pair[0] * selector.direction)[1]] if scored else []
        if not found:
            raise self.which()
        return [self.focus] if len(found) > 1 and self.focus and self.focus in found else found

    def _named(self, name: Name, earlier: list[Product]) -> Product:
        if not name.models:
            raise NotStocked(name)
        for product in (*filter(None, [self.focus]), *self.shown, *self.discussed):
            if product.model in name.models:
                return product
        candidates = [self._variant(model) for model in name.models]
        wanted = self._table.conditions.get(BRAND)
        brands = {p.attributes.get(BRAND) for p in (*earlier, *self.in_view)} | set(
            wanted.any_of if wanted else ()
        )
        for prefer in (lambda p: p.attributes.get(BRAND) in brands, self._shop.index.on_sale):
            candidates = list(filter(prefer, candidates)) or candidates
        if len({product.attributes.get(BRAND) for product in candidates}) > 1:
            models = [product.model for product in candidates[:4]]
            raise Unclear(say("which_model", models="、".join(models)), models)
        return min(candidates, key=lambda product: len(product.model))

    def _sibling(self, token: Token, earlier: list[Product]) -> Product:
        """pro呢: the model in view, with this suffix in place of its own."""
        base = earlier[-1] if earlier else self.focus
        suffix = fold(token.text)
        listed = [product for product in self.in_play if fold(product.model).endswith(suffix)]
        if len(listed) == 1 and not earlier:
            return listed[0]
        if base is None:
            raise self.which()
        name = self._shop.reader.scanner.names.sibling(base, suffix)
        return self._named(name, earlier)

    def _variant(self, model: str) -> Product:
        """The cheapest variant that meets the shopper's conditions, or else the cheapest."""
        index = self._shop.index
        masks = [index.meets(key, held) for key, held in self._shop.constraints(self._table).items()]
        variants = index.variants[model]
        fitting = (v for v in variants if index.on_sale(v) and all(mask[index.row(v)] for mask in masks))
        return next(fitting, variants[0])
