"""The whole path from a message to its meaning."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from daogou.catalog.index import Index
from daogou.catalog.taught import TaughtWord
from daogou.steps import Steps
from daogou.understand.clause import FOREIGN_TAGS, Clause
from daogou.understand.extraction import Extractor
from daogou.understand.grammar import Grammar
from daogou.understand.meaning import Context, Meaning, Mention
from daogou.understand.operations import ContextRules
from daogou.understand.organise import organise
from daogou.understand.patterns import Match, PatternBase
from daogou.understand.references import references
from daogou.understand.relevance import is_off_topic, may_be_of_a_product, on_topic
from daogou.understand.scanner import Scanner
from daogou.understand.splitting import split_clauses
from daogou.understand.tokens import Token
from daogou.understand.tree import Node, TreeGrammar


@dataclass(slots=True)
class Syntax:
    """One clause at each stage of question recognition."""

    tokens: list[Token]
    tree: Node
    compressed: list[Node]
    match: Match | None

    def sentence(self, noun: str) -> str:
        """The compressed clause. `noun` stands where the shopper left the goods unsaid."""
        words = [
            "".join(token.text for token in self.tokens[leaf.start : leaf.end]) for leaf in self.compressed
        ]
        return "".join(
            noun if leaf.label == "GOODS" and self.tokens[leaf.end - 1].category != "GOODS" else word
            for leaf, word in zip(self.compressed, words, strict=True)
        )


@dataclass(slots=True)
class Reading:
    clauses: list[Syntax]
    meaning: Meaning
    noun: str

    def trace(self) -> list[tuple[str, str]]:
        rows = []
        for clause in self.clauses:
            pattern = "陈述句"
            if match := clause.match:
                parts = match.pattern
                pattern = (
                    f"{match.name}（{parts.type}，{parts.word}，{'/'.join(parts.phrases)}，{parts.structure}）"
                    f"{match.score:.0f}分 → {parts.answer}"
                )
            rows += [
                ("分词", " ".join(f"{token.text}/{token.category}" for token in clause.tokens)),
                ("句法树", clause.tree.bracketed([token.text for token in clause.tokens])),
                ("压缩句", clause.sentence(self.noun)),
                ("句型", pattern),
            ]
        return [*rows, ("语义", str(self.meaning))]


class Reader:
    def __init__(self, grammar: Grammar, index: Index, taught: Sequence[TaughtWord] = ()) -> None:
        self.scanner = Scanner(grammar.words, index, taught)
        self._noun = index.pack.domain.nouns[0]
        self._hints = {
            character: key for key, characters in index.pack.domain.hints.items() for character in characters
        }
        self._trees = TreeGrammar(grammar)
        self._patterns = PatternBase(grammar.patterns)
        self._context_rules = ContextRules(grammar.context)
        self._extractor = Extractor(index, self.scanner.amounts)
        # The tree depends on the categories alone, and many sentences share those.
        self._structure = lru_cache(maxsize=4096)(self._parse_and_compress)

    def read(self, message: str, context: Context) -> Steps[Reading]:
        tokens = self.scanner.scan(message, shopping=context.shopping)
        if context.brand:
            tokens = self.scanner.names.numbered_models(tokens, context.brand)
        yield
        pieces = split_clauses(tokens, context)
        syntax = [self._analyse(piece) for piece in pieces]
        yield
        clauses: list[Clause] = []
        for each in syntax:
            # In 要高刷的 144往上, the figure belongs to what the clause before spoke of.
            recent = tuple(mention.key for mention in clauses[-1].mentions) if clauses else ()
            mentions = self._extractor.mentions(
                each.tokens, replace(context, held=context.held + recent) if recent else context
            )
            subjects = references(each.tokens, mentions, context)
            clauses.append(
                Clause(each.tokens, mentions, subjects, each.match.pattern.answer if each.match else None)
            )
        yield
        meaning = organise(on_topic(clauses, context), context, self._context_rules)
        meaning.off_topic, meaning.may_be_of_a_product = is_off_topic(clauses), may_be_of_a_product(clauses)
        meaning.hints = [*filter(None, map(self._hint, clauses))]
        return Reading(syntax, meaning, self._noun)

    def _hint(self, clause: Clause) -> Mention | None:
        """The last resort for a question in unknown words: a telling character, such as 拍 in 拍黑板."""
        if clause.mentions or clause.operation not in ("verify", "look_up") or clause.has("YOU"):
            return None
        for place, token in enumerate(clause.tokens):
            for character in (
                token.text
                if token.tag in FOREIGN_TAGS or (token.tag == "verb" and len(token.text) == 1)
                else ""
            ):
                if key := self._hints.get(character):
                    return Mention(key, "topic", token, place)
        return None

    def _analyse(self, tokens: list[Token]) -> Syntax:
        tree, leaves = self._structure(tuple([token.category for token in tokens]))
        interrogatives = self._patterns.interrogatives
        phrases = tuple(
            [(leaf.label, tokens[leaf.start].text) for leaf in leaves if leaf.label in interrogatives]
        )
        return Syntax(
            tokens, tree, leaves, self._patterns.match(tuple([leaf.label for leaf in leaves]), phrases)
        )

    def _parse_and_compress(self, categories: tuple[str, ...]) -> tuple[Node, list[Node]]:
        tree = self._trees.parse(categories)
        return tree, self._trees.compress(tree)
