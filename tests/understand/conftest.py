import pytest

from daogou.steps import finish
from daogou.understand.meaning import Context

AMONG_PRODUCTS = Context(has_list=True, has_focus=True, shopping=True)


@pytest.fixture(scope="session")
def syntax(engine):
    """The stages of a one-clause sentence, said with products in view."""

    def of(sentence):
        [clause] = finish(engine.shop.reader.read(sentence, AMONG_PRODUCTS)).clauses
        return clause

    return of
