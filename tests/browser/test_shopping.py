"""Whole visits, with the real guide and the embedded catalogue."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.shopper import PHONE, Chat

LISTEN = """<script>
  heard = [];
  Daogou.on("order", ({product}) => heard.push(product.name));
  addEventListener("daogou:handoff", ({detail}) => heard.push(detail.reply.act));
</script>"""


@pytest.mark.parametrize("device", [{}, PHONE], ids=["desktop", "phone"])
def test_from_launcher_to_order_on_another_origin(new_page, visit, device):
    chat = visit(new_page(**device), body=LISTEN).open()
    chat.tap(chat.panel.locator(".suggestions button").first)
    cards = chat.say("三千左右，不要苹果，推荐拍照好的").locator(".card")
    expect(cards.locator(".number")).to_have_text(["1", "2", "3"])
    second, third = cards.locator(".name").all_inner_texts()[1:]
    expect(chat.say("第二个怎么样").locator(".name")).to_have_text(second)
    expect(chat.say("第一个和第二个对比一下").get_by_role("columnheader")).to_have_count(2)
    order = chat.tap(cards.get_by_role("button", name=f"就要这款：{third}"))
    expect(order.locator(".name")).to_have_text(third)
    chat.say("转人工")
    assert chat.page.evaluate("heard") == [third, "handoff"]


def test_the_guide_understands_each_opening_suggestion(chat):
    openers = chat.panel.locator(".suggestions button").all_inner_texts()
    assert openers
    for text in openers:
        expect(chat.tap(chat.button(text))).not_to_have_attribute("data-act", "fallback")
        chat.page.evaluate("Daogou.restart()")


def test_removing_a_chip_widens_the_match(wired_chat, wire):
    wired_chat.say("三千以内的华为")
    narrow = wire.received[-1]["matches"]
    expect(wired_chat.panel.locator(".matches")).to_have_text(f"符合 {narrow} 款")
    chip = wired_chat.panel.get_by_role("button", name=re.compile("去掉条件.*华为"))
    wired_chat.tap(chip)
    expect(chip).to_have_count(0)
    assert int(wired_chat.panel.locator(".matches b").inner_text()) > narrow


def test_the_demo_shop_shows_its_data_notice_product_pages_and_events(page, guide):
    page.goto(guide.url)
    expect(page.locator("#notice")).to_contain_text(re.compile(r"示例数据.*20\d\d"))
    page.locator(".tile").nth(1).click()
    name = page.locator("#detail h1").inner_text()
    page.locator("#detail").get_by_role("button", name="这款怎么样").click()
    chat = Chat(page)
    expect(chat.turns.locator(".name")).to_have_text(name)
    chat.say("就要这款")
    chat.say("转人工")
    expect(page.locator("#events li")).to_contain_text(["handoff", f"order{name}", "send", "setProduct"])
    page.locator("#cart-button").click()
    expect(page.locator("#cart li")).to_contain_text([name])


def test_a_card_in_the_demo_leads_to_its_product_page(page, guide):
    page.goto(guide.url)
    link = Chat(page).open().say("推荐两千元左右的").get_by_role("link").last
    name = link.inner_text()
    link.click()
    expect(page.locator("#detail h1")).to_have_text(name)
    page.reload()
    expect(page.locator("#detail h1")).to_have_text(name)
