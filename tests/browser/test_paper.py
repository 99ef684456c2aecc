"""The conversations of the Ch2R paper's Figures 1 and 3, with today's prices and cameras."""

from playwright.sync_api import expect


def expect_order(chat, text, product):
    order = chat.say(text)
    expect(order).to_have_attribute("data-act", "order")
    expect(order.locator(".name")).to_have_text(product["name"])


def test_figure_1_guides_compares_answers_and_sells(wired_chat, wire):
    for text in ["你好！", "我要三星的。", "6000块左右的吧。", "触屏手机有什么好介绍？"]:
        turn = wired_chat.say(text)
    listed = wire.received[-1]["products"]
    assert len(listed) > 1
    assert all(p["attributes"]["brand"] == "三星" and 5000 < p["attributes"]["price"] < 7000 for p in listed)
    expect(turn.locator(".name")).to_have_text([product["name"] for product in listed])

    expect(wired_chat.say("我也不知道哪个好。").get_by_role("table")).to_be_visible()
    largest = max(listed, key=lambda product: product["attributes"]["screen_size"])
    expect(wired_chat.say("哪个屏幕大一点？").locator(".guide").first).to_contain_text(largest["model"])
    answer = wired_chat.say("这款摄像头像素高吗？")
    expect(answer.locator(".name")).to_have_text(largest["name"])
    assert "rear_camera" in wire.received[-1]["topics"]
    expect_order(wired_chat, "好的，就要这款。", largest)


def test_figure_3_fills_the_live_table_and_sells(wired_chat, wire):
    chips = wired_chat.panel.locator(".chip")
    for count, text in enumerate(["给我看看三星的吧。", "9000块以下的吧。", "5000万以上。"], 1):
        wired_chat.say(text)
        expect(chips).to_have_count(count)
    reply = wire.received[-1]
    assert reply["constraints"] == {
        "brand": {"in": ["三星"]},
        "price": {"max": 9000},
        "rear_camera": {"min": 50},
    }
    expect_order(wired_chat, "就要第一个。", reply["products"][0])
