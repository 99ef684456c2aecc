"""How replies are drawn. Their content is scripted, so that the guide's wording is free to change."""

from playwright.sync_api import expect

from tests.browser.shopper import PHONE, Wire

MARKUP = '<img src=x onerror="document.title=1"><b>粗</b>'
PICTURE = "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 1 1'/>"


def card(name, price=1999, **fields):
    plain = {"reasons": [], "drawback": None, "url": None, "image": None}
    return {"id": name, "name": name, "model": name, "attributes": {"price": price}} | plain | fields


def comparison(columns, cell="200g"):
    return {"columns": columns, "rows": [{"label": "重量", "cells": [cell] * len(columns), "best": 1}]}


def test_a_list_is_numbered_cards_between_lead_and_tail(wired_chat, wire):
    products = [
        card("甲", reasons=["很轻"], drawback="偏贵", url="https://shop.example/1", image=PICTURE),
        card("乙", price=899.5, image="/gone.png"),
    ]
    wire.rewrite = {"act": "recommend", "lead": "开头", "tail": "结尾", "products": products}
    turn = wired_chat.say("推荐一下")
    expect(turn.locator(".reply > :not(.thumbs)")).to_contain_text(["开头", "甲", "结尾"])
    expect(turn.locator(".number")).to_have_text(["1", "2"])
    expect(turn.locator(".price")).to_have_text(["¥1999", "¥899.50"])
    expect(turn.locator(".points li")).to_have_text(["很轻", "不足：偏贵"])
    expect(turn.get_by_role("link")).to_have_attribute("href", "https://shop.example/1")
    expect(turn.locator("img")).to_have_count(1)
    expect(turn.locator("img")).to_have_attribute("alt", "")

    wire.rewrite = {"act": "answer", "products": [card("丙", price=None)]}
    mention = wired_chat.say("丙多重")
    expect(mention.locator(".card")).to_have_text("丙暂无报价")

    wired_chat.tap(turn.get_by_role("button", name="就要这款：乙"))
    assert (wire.messages[-1]["text"], wire.messages[-1]["product"]) == ("就要这款", "乙")


def test_a_comparison_is_a_table_that_marks_the_winner(wired_chat, wire):
    wire.rewrite = {"products": [card("甲"), card("乙")], "comparison": comparison(["甲", "乙"])}
    table = wired_chat.say("对比一下").get_by_role("table")
    expect(table.get_by_role("columnheader")).to_have_text(["1甲", "2乙"])
    expect(table.locator("tbody tr > *")).to_have_text(["重量", "200g", "200g（占优）"])
    expect(table.get_by_role("button")).to_have_count(2)

    rows = [{"label": f"第{n}项", "cells": ["1", str(n % 2)], "best": None} for n in range(8)]
    wire.rewrite["comparison"]["rows"] = rows
    long = wired_chat.say("详细对比")
    expect(long.get_by_role("rowheader")).to_have_text(["第0项", "第2项", "第4项", "第6项"])
    wired_chat.button("展开 4 个相同项").click()
    expect(long.get_by_role("rowheader")).to_have_count(8)


def test_markup_stays_text_and_a_script_is_no_link(wired_chat, wire):
    links = ["javascript:alert(1)", " JaVa\nScript:alert(1)", "data:text/html,hi", "http://["]
    products = [card(MARKUP, reasons=[MARKUP], drawback=MARKUP, url=url, image=links[0]) for url in links]
    chips = [{"key": "brand", "label": MARKUP, "remove": MARKUP}]
    wire.rewrite = {"act": "recommend", "lead": MARKUP, "tail": MARKUP, "products": products}
    wire.rewrite |= {"chips": chips, "suggestions": [MARKUP]}
    turn = wired_chat.say(MARKUP)
    wire.rewrite["comparison"] = comparison([MARKUP, MARKUP], MARKUP)
    wired_chat.say(MARKUP)
    wired_chat.page.evaluate("name => Daogou.setProduct('1', name)", MARKUP)
    expect(turn.locator(".name")).to_have_text([MARKUP] * len(links))
    expect(wired_chat.said).to_have_text([MARKUP] * 2)
    expect(wired_chat.panel.locator("img, a, :text-is('粗')")).to_have_count(0)


def test_on_a_phone_it_fills_the_screen_and_nothing_spills(new_page, visit):
    page = new_page(**PHONE)
    wire = Wire(page)
    chat = visit(page).open()
    long = "VeryLongName" * 8
    products = [card(long, 123456.5, reasons=[long], image=PICTURE, url="#item")] * 4
    wire.rewrite = {"act": "recommend", "products": products, "comparison": comparison([long] * 4)}
    chat.say(long)
    wire.rewrite["comparison"] = None
    turn = chat.say(long)
    assert chat.panel.bounding_box() == {"x": 0, "y": 0, **PHONE["viewport"]}
    assert chat.panel.evaluate("panel => panel.matches(':modal')")
    assert chat.panel.get_by_role("log").evaluate("log => log.scrollWidth == log.clientWidth")
    # A reply taller than the screen is read from its start.
    expect(turn.locator(".shopper")).to_be_in_viewport()
    chat.button("滚到最下面").click()
    expect(turn.locator(".thumbs")).to_be_in_viewport()
    expect(chat.button("滚到最下面")).to_be_hidden()

    turn.get_by_role("link").first.click()
    expect(chat.panel).to_be_hidden()
    assert page.url.endswith("#item")
