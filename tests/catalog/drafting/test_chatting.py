"""A drafted pack, unedited, in conversation."""

import pytest

CARS = """
厂商,车系,车型,指导价(万元),级别,能源类型,变速箱,座位数(个),综合油耗(L/100km),纯电续航(km),轴距(mm),全景天窗,上市时间
比亚迪,远山,2024款 舒适型,9.98,紧凑型车,插电式混合动力,E-CVT无级变速,5,3.8,120,2718,○,2024.02
比亚迪,远山,2024款 旗舰型,12.58,紧凑型车,插电式混合动力,E-CVT无级变速,5,3.8,120,2718,●,2024.02
特斯拉,Model Q,2025款 后驱版,26.35,中型SUV,纯电动,固定齿比,5,-,593,2890,●,2025.01
一汽-大众,朗风,2023款 手动版,12.79,紧凑型车,汽油,6挡手动,5,5.8,,2731,○,2023.05
上汽大众,途岭,2024款 四驱版,28.5,中大型SUV,汽油,7挡双离合,7,8.5,,2980,●,2024.03
别克,云舟,2023款 商务型,23.29,中大型MPV,汽油,9挡手自一体,7,7.9,,3088,○,2023.01
"""
SHOES = """
Product Name,Brand,Price (CNY),Gender,Sizes,Weight (g),Features,Color
Swift 2 running shoes,Nike,699,Men,39-44,240,"防水,反光",Black
Trail 5 hiking shoes,New Balance,899,Women,36-39,380,"防水,防滑",White
Court 1 shoes,Adidas,499,Unisex,"38,39,40",330,"防滑,反光",Black
"""


@pytest.fixture(scope="module")
def cars(draft):
    return draft(CARS)


@pytest.fixture(scope="module")
def shoes(draft):
    return draft(SHOES)


@pytest.mark.parametrize(
    ("message", "models"),
    [
        ("推荐15万以内的车", {"比亚迪远山", "大众朗风"}),
        ("有什么SUV", {"特斯拉Model Q", "大众途岭"}),
        ("七座的，不要大众", {"别克云舟"}),
        ("想买辆插混", {"比亚迪远山"}),
        ("续航500公里以上的电车", {"特斯拉Model Q"}),
        ("手动挡的轿车", {"大众朗风"}),
        ("带天窗的油车", {"大众途岭"}),
        ("要省油的车", {"比亚迪远山", "大众朗风"}),
        ("2025年的车", {"特斯拉Model Q"}),
    ],
)
def test_wishes_select_cars(cars, message, models):
    assert {card.model for card in cars.say(message).products} == models


def test_it_asks_for_the_budget_first_and_offers_replies_that_it_understands(cars):
    first = cars.say("我想买辆车")
    assert first.asks == "price"
    assert all("price" in cars.say("我想买辆车", each).constraints for each in first.suggestions[:-1])


def test_questions_are_answered_from_the_catalogue(cars):
    assert "7.9L/100km" in cars.say("云舟油耗多少").text
    assert "2890mm" in cars.say("Model Q多少钱", "轴距呢").text
    assert "紧凑型车" in cars.say("大众朗风是什么级别").text


def test_a_use_ranks_and_a_known_brand_is_not_stocked(cars):
    assert cars.say("推荐一辆家用的，空间要大").priorities == ["roominess"]
    assert cars.say("有奥迪吗").act == "not_stocked"


@pytest.mark.parametrize("message", ["今天天气不错", "我最喜欢白色的猫", "讲个笑话"])
def test_small_talk_sets_nothing(cars, shoes, message):
    assert cars.say(message).constraints == shoes.say(message).constraints == {}


@pytest.mark.parametrize(
    ("message", "brands"),
    [
        ("有42码的鞋吗", {"Nike"}),
        ("推荐女鞋", {"New Balance", "Adidas"}),
        ("要防水又防滑的鞋", {"New Balance"}),
        ("阿迪有什么鞋", {"Adidas"}),
        ("300克以内的黑色鞋子", {"Nike"}),
    ],
)
def test_an_english_file_is_spoken_of_in_chinese(shoes, message, brands):
    assert {card.attributes["brand"] for card in shoes.say(message).products} == brands
