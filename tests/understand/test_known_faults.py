"""Kinds of misreading that other shopping bots have shipped."""

import pytest

from tests.shelves import models

A_LIST = "推荐几款三千左右的手机"


@pytest.mark.parametrize(
    ("figure", "amount"),
    [("三千六", 3600), ("一万3", 13000), ("2k8", 2800), ("1.2万", 12000), ("４５００", 4500)],
)
def test_a_figure_is_read_as_spoken(chat, figure, amount):
    assert chat(f"手机预算{figure}以内")[0].constraints == {"price": {"max": amount}}


@pytest.mark.parametrize(("figures", "low", "high"), [("两三千", 2000, 3000), ("五六百", 500, 600)])
def test_neighbouring_digits_are_a_range(chat, figures, low, high):
    assert chat(f"想要{figures}的手机")[0].constraints == {"price": {"min": low, "max": high}}


@pytest.mark.parametrize(("brand", "price"), [("小米", 1700), ("小米", 1400), ("一加", 1500), ("荣耀", 5000)])
def test_a_price_after_a_brand_is_no_model(chat, brand, price):
    [reply] = chat(f"{brand}{price}元的有没有")
    assert reply.constraints["brand"] == {"in": [brand]}
    assert reply.constraints["price"]["min"] < price <= reply.constraints["price"]["max"]


@pytest.mark.parametrize(
    ("written", "model"),
    [
        ("ｉＱＯＯ　１５", "iQOO 15"),
        ("iqoo15", "iQOO 15"),
        ("iqoo15t", "iQOO 15T"),
        ("mate80", "华为Mate 80"),
        ("mate80pro", "华为Mate 80 Pro"),
        ("MATE 80 promax", "华为Mate 80 Pro Max"),
        ("红米k90", "Redmi K90"),
        ("華為Pura 90", "华为Pura 90"),
    ],
)
def test_a_question_about_a_named_model_is_answered_of_that_model_whole(chat, written, model):
    [reply] = chat(f"{written}的电池是多大的")
    assert (reply.act, models(reply.products), reply.constraints) == ("answer", [model], {})
    assert str(reply.products[0].attributes["battery"]) in reply.text


@pytest.mark.parametrize(
    ("message", "constraints"),
    [
        ("我不太喜欢三星的手机", {"brand": {"not_in": ["三星"]}}),
        ("除了苹果哪个牌子都行", {"brand": {"not_in": ["苹果"]}}),
        ("荣耀挺不错", {"brand": {"in": ["荣耀"]}}),
        ("得有无线充电", {"wireless_charging": {"is": True}}),
        ("你们有没有一加", {"brand": {"in": ["一加"]}}),
        ("真是无语", {}),
        ("不要折叠屏要红外", {"foldable": {"is": False}, "infrared": {"is": True}}),
        ("要红外不要折叠屏", {"foldable": {"is": False}, "infrared": {"is": True}}),
        ("没有无线充电可不行", {"wireless_charging": {"is": True}}),
        ("手机不能重于190g", {"weight": {"max": 190}}),
    ],
)
def test_negation_reaches_what_it_should_and_no_further(chat, message, constraints):
    assert chat(message)[0].constraints == constraints


@pytest.mark.parametrize(("ordinal", "place"), [("第一款", 0), ("第二个", 1), ("第3个", 2), ("最后一个", 2)])
def test_an_ordinal_counts_in_both_text_and_cards(chat, ordinal, place):
    listed, answer = chat(A_LIST, f"{ordinal}有多重")
    assert answer.focus == listed.products[place].id
    assert f"{place + 1}. {listed.products[place].model}" in listed.text


@pytest.mark.parametrize("messages", [(A_LIST, "第九个多重"), (A_LIST, "就要第五个"), ("第二个多少钱",)])
def test_an_ordinal_that_points_at_nothing_gets_a_question_back(chat, messages):
    reply = chat(*messages)[-1]
    assert (reply.act, reply.focus) == ("clarify", None)
