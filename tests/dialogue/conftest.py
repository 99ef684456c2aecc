import pytest

from daogou.dialogue.engine import Engine


@pytest.fixture(scope="session")
def shop(phones, sample_products, today):
    """Builds an engine that differs from the usual one, and has no detector unless given one."""

    def build(products=sample_products, pack=phones, **options):
        return Engine(pack, products, today=today, **options)

    return build
