import pytest

from tests.databases import SHELF, open_service, postgres_schema


@pytest.fixture(params=["sqlite", "postgres"])
def url(request, tmp_path):
    """An empty database of each kind."""
    if request.param == "sqlite":
        yield f"sqlite:///{tmp_path}/shop.db"
    else:
        with postgres_schema() as url:
            yield url


@pytest.fixture
def service(url):
    with open_service(url) as service:
        service.catalogue.replace(SHELF)
        yield service
