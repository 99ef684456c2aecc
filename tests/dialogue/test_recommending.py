"""Lists, and what is said when the shop has nothing to list."""

from statistics import fmean

import pytest

from daogou.dialogue.live_table import LiveTable
from tests.shelves import models, phone, values

A_LIST = "推荐四千以内的手机"


def test_a_list_has_three_models_each_argued_from_the_shoppers_wishes(chat):
    [reply] = chat("推荐四千以内续航长的手机")
    assert len(set(models(reply.products))) == 3
    for card in reply.products:
        assert str(card.attributes["battery"]) in card.reasons[0]
        assert all(reason in reply.text for reason in card.reasons)
    assert any(card.drawback and card.drawback in reply.text for card in reply.products)


def test_another_batch_never_repeats_a_model(chat):
    shown = [model for reply in chat(A_LIST, "换一批", "还有别的吗") for model in models(reply.products)]
    assert len(set(shown)) == 9


@pytest.mark.parametrize(
    ("critique", "key", "way"),
    [("便宜点的", "price", -1), ("再轻一些", "weight", -1), ("屏幕再大点", "screen_size", 1)],
)
def test_a_critique_is_relative_to_the_list(chat, critique, key, way):
    before, after = (fmean(values(reply.products, key)) for reply in chat(A_LIST, critique))
    assert way * (after - before) > 0


def test_similar_ones_are_other_models_of_a_like_price(chat):
    asked, similar = chat("小米17怎么样", "有没有类似的")
    assert len(set(models(similar.products)) - {"小米17"}) == 3
    price = asked.products[0].attributes["price"]
    assert values(similar.products, "price") == pytest.approx([price] * 3, rel=0.25)


def test_a_superlative_is_over_the_whole_shop(chat, sample_products):
    [reply] = chat("店里最轻的手机是哪款")
    assert reply.products[0].attributes["weight"] == min(filter(None, values(sample_products, "weight")))


@pytest.fixture(scope="module")
def small_shop(shop):
    return shop(
        [
            phone("华为nova 15", 2200, battery=6000),
            phone("华为Mate 80", 4700, battery=5750),
            phone("小米17", 1900, brand="小米", battery=7000),
            phone("华为nova 14", 1500, battery=5500, stock=0),
            phone("华为nova 13", battery=5000),
            phone("华为nova 19", 1600, battery=8000, released="2099-01"),
        ]
    )


def test_no_match_shows_nothing_and_names_the_smallest_relaxation_with_its_count(chat, small_shop):
    [reply] = chat("两千以内的华为", on=small_shop)
    assert (reply.act, reply.products, reply.matches) == ("no_match", [], 0)
    assert "2200" in reply.text
    assert "1款" in reply.text


@pytest.mark.parametrize("consent", ["好", "可以", "行吧", "嗯，看看"])
def test_consent_applies_the_relaxation(chat, small_shop, consent):
    reply = chat("两千以内的华为", consent, on=small_shop)[-1]
    assert reply.constraints == {"price": {"max": 2200}, "brand": {"in": ["华为"]}}
    assert models(reply.products) == ["华为nova 15"]


@pytest.mark.parametrize("after", [["不用了"], ["不行"], ["不用了", "好"], ["小米17电池多大", "好"]])
def test_nothing_is_relaxed_without_consent(chat, small_shop, after):
    offer, *_, reply = chat("两千以内的华为", *after, on=small_shop)
    assert reply.constraints == offer.constraints
    assert reply.act != "recommend"


def test_the_same_unmet_wish_is_recorded_in_the_same_words(small_shop):
    first, second = (small_shop.turn(LiveTable(), m).unmet for m in ("两千以内的华为", "华为，不超过2000块"))
    assert first
    assert first == second


@pytest.mark.parametrize("message", ["推荐华为的手机", "最便宜的华为", "电池最大的华为", "有华为nova 12吗"])
def test_what_cannot_be_bought_is_never_offered(chat, small_shop, message):
    for reply in chat(message, "换一批", on=small_shop):
        assert reply.products
        assert set(models(reply.products)) <= {"华为nova 15", "华为Mate 80", "小米17"}


@pytest.mark.parametrize(("model", "why"), [("nova 14", "缺货"), ("nova 13", "报价"), ("nova 19", "上市")])
def test_what_cannot_be_bought_can_be_asked_about_but_not_ordered(chat, small_shop, model, why):
    answer, order = chat(f"{model}电池多大", "就要这款", on=small_shop)
    assert str(answer.products[0].attributes["battery"]) in answer.text
    assert order.act != "order"
    assert why in order.text


@pytest.mark.parametrize(
    ("message", "brand"),
    [("小米16多少钱", "小米"), ("mate80ultra有货吗", "华为"), ("iPhone 17 mini怎么样", "苹果")],
)
def test_a_model_that_is_not_stocked_is_never_taken_for_its_sibling(chat, message, brand):
    [reply] = chat(message)
    assert (reply.act, reply.focus) == ("not_stocked", None)
    assert set(values(reply.products, "brand")) == {brand}


def test_a_brand_that_is_not_stocked_is_named_and_the_other_wishes_kept(chat):
    [reply] = chat("有三千以内的索尼吗")
    assert (reply.act, reply.constraints) == ("not_stocked", {"price": {"max": 3000}})
    assert "索尼" in reply.text
    assert max(values(reply.products, "price")) <= 3000


def test_an_empty_shop_says_so(chat, shop):
    assert chat("推荐个手机", on=shop([]))[0].act == "no_match"


@pytest.mark.parametrize("message", ["小米17多少钱不要小米99", "不要小米99，小米17多重"])
def test_refusing_a_model_that_is_not_stocked_leaves_the_question_answered(chat, message):
    [reply] = chat(message)
    assert (reply.act, models(reply.products)) == ("answer", ["小米17"])


@pytest.mark.parametrize("message", ["荣耀Magic V Flip2和pro哪个好", "荣耀Magic V Flip2小pro"])
def test_a_bare_suffix_that_names_no_stocked_sibling_is_not_stocked(chat, message):
    assert chat(message)[0].act == "not_stocked"
