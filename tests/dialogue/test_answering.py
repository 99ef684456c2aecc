"""Branch ②: products, comparisons, aspects, terms and policies."""

from dataclasses import replace

import pytest

from tests.shelves import models, phone, values

A_LIST = "推荐四千以内的手机"


def test_each_question_of_a_message_is_answered(chat):
    [reply] = chat("小米17多重电池多大有没有红外")
    assert reply.topics == ["weight", "battery", "infrared"]
    assert all(str(reply.products[0].attributes[key]) in reply.text for key in ("weight", "battery"))


def test_ellipsis_keeps_the_product_or_the_topic(chat):
    listed, _, weight, other = chat(A_LIST, "第一个电池多大", "那重量呢", "第三个呢")
    assert (weight.focus, weight.topics) == (listed.products[0].id, ["weight"])
    assert (other.focus, other.topics) == (listed.products[2].id, ["weight"])


@pytest.mark.parametrize("question", ["第二个防水吗", "第一个是512G的吗", "它们支持无线充电不"])
def test_a_question_about_a_product_never_becomes_a_filter(chat, question):
    listed, reply = chat(A_LIST, question)
    assert (reply.branch, reply.constraints, reply.priorities) == ("answer", listed.constraints, [])


def test_a_price_comes_with_the_other_variants(chat, sample_products):
    prices = values(
        [product for product in sample_products if product.model == "华为畅享90 Pro Max"], "price"
    )
    [reply] = chat("畅享90 Pro Max多少钱")
    assert len(prices) > 1
    assert all(str(price) in reply.text for price in prices)


def test_a_comparison_is_a_table_whose_winner_takes_the_focus(chat):
    listed, reply = chat(A_LIST, "这几个哪个最便宜")
    prices = values(listed.products, "price")
    cheapest = prices.index(min(prices))
    assert (reply.act, reply.focus) == ("compare", listed.products[cheapest].id)
    assert reply.comparison.columns == models(listed.products)


def test_brands_are_compared_by_a_model_of_each(chat):
    [reply] = chat("荣耀和vivo哪个好")
    assert (reply.act, reply.constraints) == ("compare", {})
    assert reply.comparison.columns == values(reply.products, "brand") == ["荣耀", "vivo"]


@pytest.fixture(scope="module")
def two_phones(shop):
    return shop(
        [
            phone("华为nova 15", 2500, battery=7000, weight=220, sales=120),
            phone("华为Mate 80", 4700, battery=5000, weight=170, sales=9800, nfc=False),
        ]
    )


@pytest.mark.parametrize(("wish", "winner"), [("续航要长", "华为nova 15"), ("要便携的", "华为Mate 80")])
def test_the_verdict_is_for_this_shopper(chat, two_phones, wish, winner):
    assert chat(f"买手机，{wish}", "nova 15和Mate 80哪个好", on=two_phones)[-1].focus == winner


def test_another_variant_is_ordered_by_its_quoted_price(chat, shop):
    small, large = (phone("华为nova 15", price, variant=size) for price, size in ((2699, "小"), (2999, "大")))
    shelf = shop([small, large, phone("华为Mate 80", 4699)])
    *_, reply = chat("推荐三千以内的手机", "第一个多少钱", "就要2999那个", on=shelf)
    assert (reply.act, reply.products[0].id) == ("order", large.id)


def test_a_missing_figure_is_unknown_and_a_no_is_not(chat, two_phones):
    missing, absent = chat("nova 15有NFC吗", "Mate 80有NFC吗", on=two_phones)
    assert (missing.unknown, absent.unknown) == (["nfc"], [])
    assert "不支持" not in missing.text
    assert "不支持" in absent.text


def test_an_aspect_with_a_formula_is_answered_with_its_figures(chat, two_phones):
    [reply] = chat("nova 15续航怎么样", on=two_phones)
    assert (reply.topics, reply.unknown) == (["battery_life"], [])
    assert "7000" in reply.text


def test_an_aspect_with_a_column_is_answered_only_where_the_shop_fills_it(chat, two_phones):
    [supplied], [lacking] = chat("Mate 80销量怎么样", on=two_phones), chat("Mate 80销量怎么样")
    assert "9800" in supplied.text
    assert supplied.unknown == []
    assert lacking.unknown == lacking.topics != []
    assert chat("推荐最热门的手机", on=two_phones)[0].products[0].model == "华为Mate 80"


@pytest.mark.parametrize(
    ("question", "aspect", "related"), [("会不会发烫", "heat", "chip"), ("信号好不好", "signal", "wifi")]
)
def test_an_aspect_with_neither_gets_related_figures_and_no_verdict(chat, question, aspect, related):
    [reply] = chat(f"Mate 80{question}")
    assert reply.unknown == reply.topics == [aspect]
    assert "没有" in reply.text
    assert reply.products[0].attributes[related] in reply.text


def test_terms_are_explained_from_the_glossary(chat, phones):
    [reply] = chat("LCD跟OLED差别在哪")
    assert (reply.act, reply.constraints) == ("answer", {})
    assert any(
        term.text in reply.text for term in phones.glossary.values() if "OLED" in map(str.upper, term.words)
    )


POLICY_QUESTIONS = {
    "authenticity": "保证是正品吗",
    "shipping": "几天能发货",
    "returns": "不喜欢可以退货吗",
    "warranty": "保修几年",
    "invoice": "给开发票不",
    "instalments": "能不能分期",
    "trade_in": "支持以旧换新吗",
    "discounts": "现在有啥优惠",
}


@pytest.fixture(scope="module")
def with_policies(shop, phones):
    return shop(pack=replace(phones, policies={key: f"本店关于 {key} 的说明。" for key in POLICY_QUESTIONS}))


@pytest.mark.parametrize(("key", "question"), POLICY_QUESTIONS.items())
def test_a_policy_is_the_shops_own_words_and_a_blank_one_is_never_promised(
    chat, with_policies, key, question
):
    [filled], [blank] = chat(question, on=with_policies), chat(question)
    assert (filled.topics, filled.unknown) == ([key], [])
    assert f"本店关于 {key} 的说明。" in filled.text
    assert (blank.act, blank.unknown) == ("answer", [key])
    assert "人工" in blank.text
