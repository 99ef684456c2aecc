"""Less common wordings of each thing that shoppers say, which only grammars/words.yml makes known."""

import pytest

LISTED = "三千左右推荐下"


def each(wordings):
    return pytest.mark.parametrize("said", wordings.split())


def keyed(table):
    return pytest.mark.parametrize(
        ("key", "said"), [(key, said) for key, wordings in table.items() for said in wordings.split()]
    )


def ids(reply):
    return [card.id for card in reply.products]


def prices(reply):
    return [card.attributes["price"] for card in reply.products]


@each(
    "给我罗列一下 帮我寻摸一个 给我过过目 推两个呗 来俩看看 给个清单 指条明路 帮我筛筛 别再问了 "
    "发过来我看看 给我安排几个 推存一下"
)
def test_asking_to_see_products(chat, said):
    assert chat("想买个手机", said)[-1].act == "recommend"


@each("顶破天两千 别破两千 最多出两千 预算低于两千 两千开外的不要 ≤2000")
def test_a_ceiling(chat, said):
    assert chat(said)[-1].constraints["price"] == {"max": 2000}


@each("三千开外 三千起跳 不能少于三千 再不济也得三千 最少出三千")
def test_a_floor(chat, said):
    assert chat("想买个手机", said)[-1].constraints["price"] == {"min": 3000}


@each("约莫三千 差不多三千 三千这样子")
def test_a_rough_figure_is_no_ceiling(chat, said):
    price = chat("想买个手机", said)[-1].constraints["price"]
    assert price["min"] < 3000 < price["max"]


@each("多掏五百 再凑五百 往上提五百 增加五百")
def test_raising_the_budget(chat, said):
    assert chat("预算3000，推荐几个", said)[-1].constraints["price"] == {"max": 3500}


@each("再省五百 调低五百 预算缩水五百")
def test_lowering_the_budget_counts_from_the_list(chat, said):
    before, after = chat("预算3000，推荐几个", said)
    assert after.constraints["price"] == {"max": max(prices(before)) - 500}


@each("贵了点 贵得离谱 买不起 钱包受不了 超支了 没那么多钱 预算降一点 咋这么贵")
def test_grumbles_lower_the_price(chat, said):
    before, after = chat(LISTED, said)
    assert after.constraints["price"]["max"] < max(prices(before))


@each("上一个档次 加点预算 可以多花点")
def test_asking_for_dearer_ones(chat, said):
    before, after = chat(LISTED, said)
    assert after.constraints["price"]["min"] > min(prices(before))


@each("别跟我提小米 跳过小米 把小米刨掉 信不过小米 不看好小米 小米一生黑 小米要不得 不能接受小米")
def test_refusing_a_brand(chat, said):
    assert chat(LISTED, said)[-1].constraints["brand"] == {"not_in": ["小米"]}


@each("NFC无关紧要 NFC没啥用 NFC不是很重要 NFC不用纠结 NFC可以砍掉 甭管NFC NFC无所畏")
def test_waiving_a_condition(chat, said):
    before, after = chat("三千左右带NFC的推荐下", said)
    assert set(before.constraints) - set(after.constraints) == {"nfc"}


@each("荣耀也未尝不可 荣耀也能考虑 荣耀我也不嫌弃 荣耀也没意见")
def test_accepting_one_more_value(chat, said):
    assert set(chat("华为的推荐下", said)[-1].constraints["brand"]["in"]) == {"华为", "荣耀"}


@keyed({0: "最上头那个 一开始那个 打头阵的", 1: "正中间那个 居中那款", -1: "压轴的 最后那部 底下那个"})
def test_places_in_a_list(chat, key, said):
    listed, answer = chat(LISTED, said + "多少钱")
    assert answer.focus == ids(listed)[key]


@each("换一轮 再找几个 往后翻 这些都不咋样 都不对胃口 还有没有了")
def test_asking_for_others(chat, said):
    before, after = chat(LISTED, said)
    assert after.act == "recommend"
    assert set(ids(before)).isdisjoint(ids(after))


@keyed(
    {
        "order": "就认它了 帮我下个单 这就买 确认购买",
        "handoff": "找你们管事的 叫营业员来 我要跟人聊",
        "recommend": "和它一个档次的 大同小异的有吗",
    }
)
def test_commands_about_a_product_in_focus(chat, key, said):
    assert chat(LISTED, "第二个怎么样", said)[-1].act == key


@each("NFC是干哈的 何为NFC NFC能干嘛 NFC有啥说法")
def test_asking_what_a_term_means(chat, said):
    assert chat(said)[-1].text == chat("NFC是什么意思")[-1].text


@each("就这么办 没意见 听你安排 欧克")
def test_consent_to_an_offer(chat, said):
    assert [reply.act for reply in chat("五百以内的折叠屏推荐下", said)] == ["no_match", "recommend"]


@each("咱重新捋 条件都不要了 当我啥也没说")
def test_starting_over(chat, said):
    assert chat(LISTED, said)[-1].constraints == {}


@each("旧手机是小米 上次买的小米 小米开不了机了 小米使了三年")
def test_what_they_own_sets_nothing(chat, said):
    assert set(chat(said + "，预算两千")[-1].constraints) == {"price"}


@keyed(
    {
        "authenticity": "是不是样机 来路正吗",
        "shipping": "周五前到得了吗 明天能到吗",
        "returns": "可以拒收吗",
        "warranty": "保两年吗 坏了谁负责",
        "invoice": "能报账吗",
        "instalments": "可以分几个月给吗",
        "trade_in": "旧手机能顶钱吗",
        "discounts": "能议价吗",
        "payment": "收现金吗",
        "price": "得掏多少",
        "released": "什么时候面世的",
    }
)
def test_questions_find_their_topic(chat, key, said):
    assert key in chat(LISTED, "第二个怎么样", said)[-1].topics


@keyed({"shipping": "亮度能到多少 能发微信吗", "warranty": "准备换台新的", "discounts": "学生价位的"})
def test_a_policy_is_not_found_inside_other_words(chat, key, said):
    assert key not in chat(LISTED, said)[-1].topics


@each("人工湖在哪 我们主管真烦 店长今天骂我了 火车票怎么退 房子买不起 他太挑了")
def test_other_talk_sets_nothing(chat, said):
    [reply] = chat(said)
    assert reply.act in ("chat", "fallback")
    assert not (reply.constraints or reply.priorities or reply.products)
