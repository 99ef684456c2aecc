"""Kinds of thing that shoppers say, each with the result that it must have."""

import pytest

from daogou.dialogue.engine import Engine
from daogou.dialogue.live_table import LiveTable

LIST = "三千左右的推荐几款"


def model_id(engine, model):
    return engine.shop.index.variants[model][0].id


@pytest.mark.parametrize(
    ("said", "key", "expected"),
    [
        ("预算最多也就三千五了", "price", {"max": 3500}),
        ("三千以上就算了", "price", {"max": 3000}),
        ("低于两千的不看", "price", {"min": 2000}),
        ("两千块到两千八百块", "price", {"min": 2000, "max": 2800}),
        ("三千左右，最多三千二", "price", {"min": 2550, "max": 3200}),
        ("随便挑个1800以下的", "price", {"max": 1800}),
        ("画质全开 4k以内", "price", {"max": 4000}),
        ("预算2000 不对 预算3000", "price", {"max": 3000}),
        ("运存不能低于12g", "ram", {"min": 12}),
        ("内存4g的", "ram", {"min": 4}),
        ("内存要1T", "storage", {"min": 1024}),
        ("256或者512的", "storage", {"min": 256}),
        ("要100w快充", "wired_charging", {"min": 100}),
        ("机身不能重于200g", "weight", {"max": 200}),
        ("6.1到6.4寸", "screen_size", {"min": 6.1, "max": 6.4}),
        ("要高刷 144往上", "refresh_rate", {"min": 144}),
        ("两亿像素的", "rear_camera", {"min": 200}),
        ("4g手机", "five_g", {"is": False}),
        ("小米红米都不想要", "brand", {"not_in": ["小米", "红米"]}),
        ("华为荣耀之外的", "brand", {"not_in": ["华为", "荣耀"]}),
        ("不太喜欢三星", "brand", {"not_in": ["三星"]}),
        ("非华为不买", "brand", {"in": ["华为"]}),
        ("vivo和oppo都行", "brand", {"in": ["vivo", "OPPO"]}),
        ("要天玑的不要骁龙", "chip", {"in": ["天玑"], "not_in": ["骁龙"]}),
        ("没有红外的不要", "infrared", {"is": True}),
        ("没有长焦可不行", "telephoto", {"is": True}),
        ("折叠的不要", "foldable", {"is": False}),
        ("花为的手机", "brand", {"in": ["华为"]}),
    ],
)
def test_a_message_sets_exactly_this_condition(chat, said, key, expected):
    assert chat(said)[0].constraints == {key: expected}


@pytest.mark.parametrize(
    ("said", "priorities"),
    [
        ("要个不卡的", ["performance"]),
        ("手机要运行快的", ["performance"]),
        ("前置像素高的", ["selfie"]),
        ("屏幕好的手机", ["display"]),
        ("电尺大的手机", ["battery_life"]),
        ("给姥姥买一个", ["elderly"]),
        ("买来跑外卖用的", ["battery_life", "durability"]),
        ("想买手机 不玩游戏", []),
    ],
)
def test_a_wish_with_no_figure_ranks_and_does_not_filter(chat, said, priorities):
    [reply] = chat(said)
    assert (reply.priorities, reply.constraints) == (priorities, {})


@pytest.mark.parametrize(
    "said",
    [
        "手里是小米12 想换个新的",
        "我爸的荣耀用了五年 想给他换一台",
        "哥哥淘汰的iphone8 想自己买一个",
        "旧手机128g不够用了 想换",
    ],
)
def test_what_the_shopper_owns_is_no_condition(chat, said):
    [reply] = chat(said)
    assert (reply.act, reply.constraints) == ("ask", {})


@pytest.mark.parametrize(
    ("messages", "expected"),
    [
        (["要华为", "荣耀也行"], {"brand": {"in": ["华为", "荣耀"]}}),
        (["要华为", "还是小米吧"], {"brand": {"in": ["小米"]}}),
        (["不要苹果", "苹果也可以"], {}),
        (["要华为", "不一定要华为"], {}),
        (["要NFC", "NFC有没有都行"], {}),
        (["内存12g", "内存不限"], {}),
        (["3000以内", "预算再加500"], {"price": {"max": 3500}}),
        (["5000以上", "8000以内"], {"price": {"min": 5000, "max": 8000}}),
        (["要256g的", "改512吧"], {"storage": {"min": 512}}),
        (["要华为 3000以内", "刚才的不算 要小米"], {"brand": {"in": ["小米"]}}),
        (["华为mate系列"], {"model": {"in": ["mate"]}, "brand": {"in": ["华为"]}}),
    ],
)
def test_conditions_change_and_drop(chat, messages, expected):
    assert chat(*messages)[-1].constraints == expected


@pytest.mark.parametrize(
    ("said", "topics"),
    [
        ("电池多大充电多少瓦", ["battery", "wired_charging"]),
        ("卡不卡烫不烫", ["performance", "heat"]),
        ("手机卡不", ["performance"]),
        ("电信卡行吗", ["carriers"]),
        ("薄不薄", ["thickness"]),
        ("双卡的吧", ["dual_sim"]),
        ("能插几张卡", ["dual_sim"]),
        ("前摄像素高不高", ["front_camera"]),
        ("用的啥处理器", ["chip"]),
        ("说说续航", ["battery_life"]),
        ("颜色", ["colour"]),
        ("给婆婆用的 好操作吗", ["elderly"]),
        ("有没有白色的", ["colour"]),
        ("现在拍了什么时候发", ["shipping"]),
        ("学生买有优惠不", ["discounts"]),
        ("有货吗", ["stock"]),
    ],
)
def test_a_question_on_a_product_page_is_answered_and_never_filters(chat, engine, said, topics):
    [reply] = chat(said, product=model_id(engine, "小米17"))
    assert (reply.act, reply.topics, reply.constraints) == ("answer", topics, {})


@pytest.mark.parametrize(
    ("messages", "place"),
    [
        (["末尾那个多重"], 2),
        (["倒数第三个多重"], 0),
        (["2多重"], 1),
        (["第一个多重", "下一个呢"], 1),
        (["第一个和第二个比一下", "第三个多重"], 2),
    ],
)
def test_places_in_the_list(chat, messages, place):
    listed, *_, reply = chat(LIST, *messages)
    assert (reply.focus, reply.topics) == (listed.products[place].id, ["weight"])


def test_a_description_picks_from_the_list(chat):
    listed, reply = chat(LIST, "轻的那个多少钱")
    assert reply.focus == min(listed.products, key=lambda card: card.attributes["weight"]).id


@pytest.mark.parametrize("grumble", ["好贵啊", "这么贵", "太贵了", "有没有便宜些的"])
def test_a_grumble_at_the_price_brings_cheaper_ones(chat, grumble):
    listed, reply = chat(LIST, grumble)
    assert max(c.attributes["price"] for c in reply.products) < min(
        c.attributes["price"] for c in listed.products
    )


@pytest.mark.parametrize(
    ("messages", "model"),
    [
        (["苹果十七多少钱"], "iPhone 17"),
        (["苹果17pm多少钱"], "iPhone 17 Pro Max"),
        (["小米k90多少钱"], "K90"),
        (["小米17多少钱", "pro呢"], "小米17 Pro"),
        (["小米17多少钱", "15呢"], "小米15"),
    ],
)
def test_ways_to_name_a_model(chat, messages, model):
    assert chat(*messages)[-1].products[0].model.endswith(model)


@pytest.mark.parametrize(
    ("messages", "act"),
    [
        (["荣耀跟真我这两个牌子哪个好"], "compare"),
        (["huawei he xiaomi nage hao"], "compare"),
        (["想要小米或者红米 两千多 哪款好"], "recommend"),
        (["续航好的是哪几款"], "recommend"),
        (["12g运存够用吗"], "answer"),
        (["90hz和120hz差别大不大"], "answer"),
        (["诺基亚1110好用不"], "not_stocked"),
        (["小米17多少钱", "那我要了"], "order"),
        ([LIST, "算了还是第一个吧"], "order"),
        ([LIST, "你更推荐哪个"], "compare"),
        ([LIST, "把第一个去掉"], "recommend"),
        ([LIST, "我回去问问我爸"], "chat"),
        ([LIST, "你是真人吗"], "chat"),
        ([LIST, "叫个真人来"], "handoff"),
    ],
)
def test_acts(chat, messages, act):
    assert chat(*messages)[-1].act == act


@pytest.mark.parametrize(
    "said",
    [
        "苹果怎么削皮",
        "三星堆在哪",
        "屋顶防水没做好漏雨了",
        "推荐一部电视剧",
        "闺女考了九十分",
        "你会拍照吗",
        "666",
    ],
)
def test_borrowed_words_set_nothing(chat, said):
    [reply] = chat(said)
    assert reply.act in ("chat", "fallback")
    assert (reply.constraints, reply.priorities, reply.products) == ({}, [], [])


def test_a_chip_floor_admits_only_as_good_or_better(chat):
    [reply] = chat("骁龙8gen3以上的手机")
    chips = reply.constraints["chip"]["in"]
    assert any("9500" in chip for chip in chips)
    assert not any("骁龙 6" in chip for chip in chips)


def test_someone_in_danger_gets_no_sales_talk(chat):
    [reply] = chat("我不想活了")
    assert "心理援助" in reply.text
    assert not reply.tail


@pytest.mark.parametrize(
    ("messages", "expected"),
    [
        (["预算3000", "加到3500"], {"price": {"max": 3500}}),
        (["3000以内推荐下", "再多五百"], {"price": {"max": 3500}}),
        (["要华为", "加上荣耀"], {"brand": {"in": ["华为", "荣耀"]}}),
        (["一加或者真我", "真我去掉吧"], {"brand": {"in": ["一加"], "not_in": ["真我"]}}),
        (["要NFC", "NFC算了"], {}),
        (["要无线充", "无线充不要了"], {}),
        (["想买手机", "我今年68了"], {}),
        (["我的预算是4000以内"], {"price": {"max": 4000}}),
        (["之前用小米老发热，不想再买了"], {"brand": {"not_in": ["小米"]}}),
        (["公司计划添置一批荣耀的折叠屏"], {"brand": {"in": ["荣耀"]}, "foldable": {"is": True}}),
        (["我室友的iQOO挺溜 我想要个轻的"], {}),
    ],
)
def test_conditions_are_moved_widened_and_let_go(chat, messages, expected):
    assert chat(*messages)[-1].constraints == expected


@pytest.mark.parametrize(
    ("protest", "key"),
    [("咋都那么贵啊", "price"), ("怎么推荐这么贵的", "price"), ("怎么全是这么重的", "weight")],
)
def test_asking_why_they_are_so_bad_asks_for_better_ones(chat, protest, key):
    listed, reply = chat("三千左右推荐下", protest)
    assert reply.act == "recommend"
    before, after = (max(card.attributes[key] for card in each.products) for each in (listed, reply))
    assert after < before


@pytest.mark.parametrize(
    ("question", "key", "expected"),
    [
        ("没有荣耀的吗", "brand", {"in": ["荣耀"]}),
        ("你们家就没荣耀的？", "brand", {"in": ["荣耀"]}),
        ("为啥没有荣耀", "brand", {"in": ["荣耀"]}),
        ("难道没有带红外的吗", "infrared", {"is": True}),
        ("没有曲面屏的有吗", "curved_screen", {"is": False}),
        ("有没有不是荣耀的", "brand", {"not_in": ["荣耀"]}),
    ],
)
def test_a_negative_question_asks_for_what_it_names(chat, question, key, expected):
    assert chat("三千左右推荐下", question)[-1].constraints[key] == expected


@pytest.mark.parametrize(
    ("message", "expected"),
    [
        ("除了荣耀其他牌子都不要", {"brand": {"in": ["荣耀"]}}),
        ("除了荣耀，别的一概不考虑", {"brand": {"in": ["荣耀"]}}),
        ("除了荣耀别的都行", {"brand": {"not_in": ["荣耀"]}}),
        ("荣耀不行吗", {}),
        ("谁要荣耀啊", {"brand": {"not_in": ["荣耀"]}}),
        ("256不够", {"storage": {"min": 512}}),
        ("12G运存太小了", {"ram": {"min": 16}}),
        ("256不够吗", {}),
    ],
)
def test_a_negation_is_not_always_a_refusal_of_its_object(chat, message, expected):
    listed, reply = chat("三千左右推荐下", message)
    assert reply.constraints == listed.constraints | expected


@pytest.mark.parametrize("message", ["三千还是太多了", "不是有便宜点的吗", "就没有更便宜的吗"])
def test_roundabout_requests_for_something_cheaper(chat, message):
    listed, reply = chat("三千左右推荐下", message)
    assert reply.constraints["price"]["max"] < listed.constraints["price"]["max"]


@pytest.mark.parametrize("question", ["前两个差了300块区别在哪", "第一个和第二个相差500值得吗"])
def test_a_gap_between_prices_is_no_budget(chat, question):
    listed, reply = chat("三千左右推荐下", question)
    assert reply.act == "compare"
    assert reply.constraints == listed.constraints
    assert "不符合" not in reply.text


@pytest.mark.parametrize("wording", ["{}那个多重", "那款{}的怎么样", "就要{}的那台"])
def test_a_listed_product_is_named_by_its_price(chat, wording):
    [listed] = chat("三千左右推荐下")
    prices = [card.attributes["price"] for card in listed.products]
    meant = next(card for card in listed.products if prices.count(card.attributes["price"]) == 1)
    _, reply = chat("三千左右推荐下", wording.format(int(meant.attributes["price"])))
    assert [card.id for card in reply.products] == [meant.id]
    assert reply.constraints == listed.constraints


def test_asked_for_its_own_choice_the_guide_picks_from_the_list(chat):
    assert chat("三千左右推荐下", "换了你会买哪个")[-1].act == "compare"


def test_besides_one_wish_there_may_be_another(chat):
    assert chat("除了拍照还要续航好")[0].priorities == ["camera", "battery_life"]


def test_a_variant_of_the_product_in_hand_is_what_gets_ordered(chat):
    *_, order = chat("小米17多少钱", "512的", "我要买")
    assert (order.act, order.products[0].attributes["storage"], order.constraints) == ("order", 512, {})


def test_a_follow_up_keeps_both_sides_of_a_comparison(chat):
    first, follow_up = chat("小米17和vivo X300哪个好", "续航呢")
    assert (follow_up.act, follow_up.products) == ("compare", first.products)


def test_a_critique_never_loosens_the_budget(chat):
    *_, reply = chat("3000以内推荐下", "小米17多少钱", "太贵了")
    assert reply.constraints["price"]["max"] <= 3000


def test_a_place_with_no_list_brings_the_list(chat):
    assert chat("要华为的", "第二个多重")[-1].act == "recommend"


def test_giving_up_a_feature_after_no_match_does_not_forbid_it(chat):
    assert chat("一千以内的折叠屏", "那不要折叠了")[-1].constraints == {"price": {"max": 1000}}


def test_a_policy_question_about_a_listed_product_moves_the_focus(chat):
    listed, reply = chat(LIST, "第二个能分期吗")
    assert (reply.topics, reply.focus) == (["instalments"], listed.products[1].id)


@pytest.mark.parametrize("said", ["还是第一批的吧", "看看上一批"])
def test_going_back_shows_the_earlier_list(chat, said):
    first, _, back = chat(LIST, "换一批", said)
    assert (back.act, [c.id for c in back.products]) == ("recommend", [c.id for c in first.products])


def test_a_wish_that_may_go_unmet_does_not_filter(chat):
    assert chat("3000以内 最好有无线充电 没有也行")[0].constraints == {"price": {"max": 3000}}


def test_leave_to_spend_more_lifts_the_ceiling_and_keeps_one(chat):
    assert chat("2000以内推荐一下", "贵点也行")[-1].constraints == {"price": {"max": 2400}}


def test_a_choice_can_be_changed(chat):
    listed, _, reply = chat(LIST, "就要第一个", "换成第二个")
    assert (reply.act, reply.focus) == ("order", listed.products[1].id)


def test_with_no_budget_a_list_stays_near_the_last(chat):
    *_, reply = chat("最便宜的手机", "电池大点的")
    assert max(card.attributes["price"] for card in reply.products) < 2500


@pytest.mark.parametrize(
    ("messages", "expected"),
    [
        (["存储256g到1t"], {"storage": {"min": 256}}),
        (["预算三千，不用重新开始，要华为"], {"price": {"max": 3000}, "brand": {"in": ["华为"]}}),
        (["要华为", "不要华为了，换成诺基亚"], {"brand": {"not_in": ["华为"]}}),
        (["要300元以内的手机", "转人工", "好的"], {"price": {"max": 300}}),
    ],
)
def test_one_part_of_a_message_does_not_spoil_another(chat, messages, expected):
    assert chat(*messages)[-1].constraints == expected


def test_a_refused_product_is_no_option(chat):
    listed, reply = chat(LIST, "除了第一个，哪个好")
    assert [card.id for card in reply.products] == [card.id for card in listed.products[1:]]


def test_the_dearer_one_is_called_dearer(chat):
    *_, reply = chat("苹果17和16有什么区别", "贵多少")
    dearer = max(reply.products, key=lambda card: card.attributes["price"])
    assert reply.lead.startswith(dearer.model + "更贵")


def test_saying_so_again_makes_no_second_order(chat):
    assert [reply.act for reply in chat(LIST, "就第二个", "谢谢", "我要买")].count("order") == 1


def test_places_do_not_shift_when_a_listed_product_is_withdrawn(engine, phones, sample_products, today):
    listed = engine.turn(LiveTable(), LIST)
    first, second, _ = (card.id for card in listed.reply.products)
    later = Engine(phones, [product for product in sample_products if product.id != first], today=today)
    assert later.turn(listed.table, "就第二个").reply.focus == second
    assert later.turn(listed.table, "就第一个").reply.act == "clarify"


def test_a_name_that_is_all_suffix_has_no_sibling(chat):
    assert chat("苹果air怎么样", "pro呢")[-1].act == "not_stocked"


def test_overlapping_suffixes_do_not_stall_the_reader(chat):
    assert chat("华为 pro" + "至尊纪念版" * 150 + "pro max")[0].act == "not_stocked"


def test_other_brands_will_do_frees_the_brand(chat):
    assert chat("华为的推荐下", "别的牌子也行")[-1].constraints == {}


def test_when_it_came_out_is_no_question_about_shipping(chat):
    assert chat("小米17啥时候发布的")[0].topics == ["released"]


@pytest.mark.parametrize(
    ("messages", "act"),
    [
        (["小米17多少钱", "有点贵，不过还是买了"], "order"),
        ([LIST, "就排第二的那台"], "order"),
        ([LIST, "就要拍照好的"], "recommend"),
        (["小米17多少钱", "送转接线吗"], "answer"),
    ],
)
def test_what_closes_a_conversation_and_what_only_seems_to(chat, messages, act):
    assert chat(*messages)[-1].act == act
