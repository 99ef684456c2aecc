from dataclasses import replace

import pytest

from daogou import DaogouError
from daogou.catalog.product import Product
from daogou.catalog.taught import TaughtWord
from daogou.store.catalogue import CatalogueStore
from tests.databases import SHELF, open_service


def test_products_come_back_whole_and_in_order(service):
    service.catalogue.replace(SHELF[::-1])
    assert service.catalogue.products() == SHELF[::-1]


def test_a_failed_replacement_keeps_the_old_catalogue(service):
    with pytest.raises(DaogouError):
        service.catalogue.replace([SHELF[0], SHELF[0]])
    assert service.catalogue.products() == SHELF


def test_edits_are_all_kept_or_none(service):
    new = Product("p0", "新品", "新品", {})
    edits = [("p0", lambda _: new), ("p1", lambda _: None), ("p2", lambda old: replace(old, stock=0))]
    with pytest.raises(ZeroDivisionError):
        service.catalogue.edit([*edits, ("p3", lambda _: 1 / 0)])
    assert service.catalogue.products() == SHELF
    service.catalogue.edit(edits)
    assert service.catalogue.products() == [replace(SHELF[1], stock=0), SHELF[2], new]


def test_the_sample_is_served_and_can_be_edited_until_an_import(url):
    with open_service(url) as service:
        first, *rest = service.catalogue.products()
        assert service.catalogue.product(first.id) == first
        service.catalogue.edit([(first.id, lambda _: None)])
        assert service.catalogue.products() == rest != []
        assert service.sync().is_sample
        service.catalogue.replace([])
        assert (service.sync().is_sample, service.catalogue.products()) == (False, [])


def test_domains_do_not_see_each_other(service, tmp_path):
    cover = service.pack.domain.model_copy(update={"name": "kettles"})
    other = CatalogueStore(service.db, replace(service.pack, folder=tmp_path, domain=cover))
    assert other.products() == []
    other.replace([Product("p1", "水壶", "水壶", {})])
    other.teach(TaughtWord("壶嘴", "attribute", "price"))
    assert (service.catalogue.products(), service.catalogue.taught()) == (SHELF, [])


def test_a_word_is_taught_again_and_forgotten(service):
    service.catalogue.teach(TaughtWord("菊厂", "value", "brand", "小米"))
    service.catalogue.teach(word := TaughtWord("菊厂", "value", "brand", "华为"))
    assert service.catalogue.taught() == [word]
    assert [service.catalogue.forget("菊厂") for _ in range(2)] == [True, False]
