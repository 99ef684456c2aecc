"""The phone pack's vocabulary, in the less common words that shoppers use."""

import pytest

PRIORITIES = {
    "battery_life": "要扛电的 不要尿崩的 懒得充电 亮屏时间长的 一次电能管两三天的",
    "charging": "要冲电快的 补电快的 要秒充的",
    "performance": "点啥都秒开的 不要一顿一顿的 剪视频不卡的",
    "gaming": "主玩瓦罗兰特 打巅峰赛的 孩子玩迷你世界",
    "camera": "照出来要清楚的 喜欢街拍 拍文件清楚的",
    "selfie": "要磨皮自然的 视频聊天清楚的",
    "display": "不晃眼的 不要偏色的",
    "portability": "能塞进裤兜的 不硌手的",
    "durability": "要经得起摔的 不怕摔的 不要娇气的",
    "elderly": "给爹妈买 能语音播报的 给老两口买",
    "value": "要质价比高的 花小钱办大事的",
    "popularity": "用的人多的 要销冠",
    "looks": "不要土气的 显档次的",
    "signal": "收讯好的",
    "heat": "不要烤手的",
    "sound": "要大声的 听戏用的",
}
CONDITIONS = {
    "能刷电梯的": {"nfc": {"is": True}},
    "能调空调的": {"infrared": {"is": True}},
    "要插俩号的": {"dual_sim": {"is": True}},
    "放上去就能充的": {"wireless_charging": {"is": True}},
    "要圆口耳机的": {"headphone_jack": {"is": True}},
    "要不怕水的": {"waterproof": {"is": True}},
    "不要两边弯下去的": {"curved_screen": {"is": False}},
    "要竖折的": {"foldable": {"is": True}},
    "要1个t的": {"storage": {"min": 1024}},
    "运内12g": {"ram": {"min": 12}},
    "要菊花厂的": {"brand": {"in": ["华为"]}},
    "要0pp0": {"brand": {"in": ["OPPO"]}},
    "要小龙处理器的": {"chip": {"in": ["骁龙"]}},
}
TOPICS = {
    "battery_life": "一天得充几回 电走得快不快 充一次电能管几天",
    "charging": "十分钟能充多少电 充一次电要多久 充得快不快",
    "performance": "会不会一卡一卡的 后台留得住吗 这个手机卡吗",
    "gaming": "能开120帧吗 团战稳不稳",
    "camera": "暗光噪点多吗 照得清不清楚",
    "display": "有拖影吗 大太阳下看得见吗",
    "portability": "一只手拿得住吗",
    "durability": "返修率高吗 后盖容易裂不",
    "elderly": "字能调大不",
    "value": "是不是智商税",
    "looks": "沾指纹吗",
    "signal": "网卡不卡 会漏接电话吗",
    "carriers": "大王卡能用吗 挑不挑卡 我的卡能用吗",
    "sim_type": "要剪卡吗",
    "dual_sim": "能放2个卡吗 能同时用俩号吗",
    "nfc": "能当门卡吗",
    "memory_card": "能插闪存卡吗",
    "box_contents": "带取卡针吗",
    "os": "能装谷歌吗",
}
OLD_MODELS = ["vivo NEX", "Lumia 950", "魅蓝note6", "荣耀畅玩7x", "小米MIX2s", "iPhone 6s Plus", "iPhone X"]
BORROWED = (
    "我银行卡丢了 荣耀属于你 步步高升 北斗七星在哪 马达加斯加在哪 望远镜多少钱 我心潮澎湃 "
    "桂林米粉哪家好 花粉过敏怎么办 屋顶防水怎么做 农药残留超标吗 头发很顺滑"
)


def rows(table):
    return [(key, message) for key, messages in table.items() for message in messages.split()]


@pytest.mark.parametrize(("aspect", "message"), rows(PRIORITIES))
def test_a_wish_with_no_figure_ranks_and_does_not_filter(chat, aspect, message):
    reply = chat("想买个手机", message)[-1]
    assert aspect in reply.priorities
    assert not reply.constraints


@pytest.mark.parametrize(("message", "constraints"), CONDITIONS.items())
def test_a_wish_for_a_feature_or_a_value_is_a_condition(chat, message, constraints):
    assert chat("想买个手机", message)[-1].constraints == constraints


@pytest.mark.parametrize(("topic", "message"), rows(TOPICS))
def test_a_question_on_a_page_finds_its_topic(chat, sample_products, topic, message):
    [reply] = chat(message, product=sample_products[0].id)
    assert topic in reply.topics
    assert not reply.constraints


@pytest.mark.parametrize("model", OLD_MODELS)
def test_an_old_model_is_known_for_one(chat, model):
    [reply] = chat(f"{model}有吗")
    assert reply.act == "not_stocked"


@pytest.mark.parametrize("message", BORROWED.split())
def test_talk_that_borrows_a_phone_word_sets_nothing(chat, message):
    [reply] = chat(message)
    assert not (reply.constraints or reply.priorities or reply.products)
