"""Every message is shown once and in order, whatever happens to the page, the link or the server."""

import httpx
from playwright.sync_api import expect

from tests.browser.shopper import Chat, HostSite


def conversation_url(guide, wire):
    return f"{guide.url}/api/conversations/{wire.received[0]['conversation']}"


def come_to_the_front(page):
    page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")


def test_ten_reconnects_leave_every_message_once_and_in_order(wired_chat, wire):
    texts = [f"预算{thousands}000元" for thousands in range(1, 11)]
    for index, text in enumerate(texts):
        wire.lose = ["message", "reply"][index % 2]
        wired_chat.send(text)
        wire.until(lambda: wire.lose is None)
        wire.cut()
        wired_chat.turns.nth(index).wait_for()
    assert wire.connections == 11
    wired_chat.expect_answered(texts)
    wired_chat.page.reload()
    wired_chat.expect_answered(texts)


def test_a_reload_keeps_the_open_chat_and_delivers_what_was_unanswered(wired_chat, wire):
    wired_chat.say("你好")
    wire.lose = "message"
    wired_chat.send("预算三千")
    wired_chat.send("要华为的")
    expect(wired_chat.panel.get_by_role("img", name="发送中")).to_have_count(2)
    wired_chat.page.reload()
    wired_chat.expect_answered(["你好", "预算三千", "要华为的"])


def test_a_killed_server_comes_back_to_the_same_conversation(chat, guide):
    chat.say("你好")
    guide.kill()
    try:
        chat.send("预算三千")
        chat.send("要华为的")
        expect(chat.status).to_contain_text("正在重连")
        expect(chat.button("重试")).to_have_count(2)
    finally:
        guide.start()
    chat.expect_answered(["你好", "预算三千", "要华为的"])
    expect(chat.status).to_have_text("在线")


def test_a_link_that_dies_silently_is_replaced(page, wire, visit):
    page.clock.install()
    chat = visit(page).open()
    wire.lose = "reply"
    chat.send("你好")
    wire.until(lambda: wire.lose is None)
    page.clock.fast_forward(10_000)
    chat.expect_answered(["你好"])


def test_tabs_share_one_conversation(chat):
    chat.say("你好")
    other = Chat(chat.page.context.new_page())
    other.page.goto(chat.page.url)
    other.open().say("预算三千")
    come_to_the_front(chat.page)
    chat.expect_answered(["你好", "预算三千"])

    chat.say("要华为的")
    other.send("谢谢")
    other.expect_answered(["你好", "预算三千", "要华为的", "谢谢"])

    other.page.evaluate("Daogou.restart()")
    chat.expect_answered([])


def test_a_refused_message_says_why_and_can_be_retried_or_removed(wired_chat, wire):
    refusal = {"code": "unavailable", "message": "暂时存不了，请稍后再试。"}
    wire.refusal = refusal
    wired_chat.send("你好")
    expect(wired_chat.panel.locator(".failure")).to_contain_text(refusal["message"])
    wired_chat.tap(wired_chat.button("重试"))
    assert wire.messages[0] == wire.messages[1]

    wire.refusal = refusal
    wired_chat.send("预算三千")
    wired_chat.say("要华为的")
    wired_chat.button("删除").click()
    wired_chat.expect_answered(["你好", "要华为的"])


def test_starting_over_needs_a_yes_and_outlasts_a_reload(chat):
    chat.say("预算三千")
    chat.button("重新开始").click()
    chat.button("取消").click()
    chat.expect_answered(["预算三千"])
    chat.button("重新开始").click()
    chat.button("清空").click()
    expect(chat.panel.get_by_role("group", name="已选条件")).to_be_hidden()
    chat.say("你好")
    chat.page.reload()
    chat.expect_answered(["你好"])


def test_an_erased_conversation_gives_way_to_a_new_one(wired_chat, wire, guide):
    wired_chat.say("预算三千")
    httpx.delete(conversation_url(guide, wire), headers=guide.headers, trust_env=False).raise_for_status()
    wired_chat.send("你好")
    wired_chat.expect_answered(["你好"])
    expect(wired_chat.panel.locator(".notice")).to_contain_text("已过期")


def test_a_guessed_token_or_another_shoppers_conversation_id_shows_nothing(wired_chat, wire, new_page, visit):
    wired_chat.say("预算三千")
    ready = wire.received[0]
    stranger = visit(new_page()).open()
    for guess in [ready["conversation"], ready["token"][::-1]]:
        stranger.page.evaluate(
            "value => localStorage.setItem(localStorage.key(0), JSON.stringify({version: 1, value}))", guess
        )
        stranger.page.reload()
        expect(stranger.panel.locator(".notice")).to_contain_text("已过期")
        expect(stranger.status).to_have_text("在线")
        stranger.expect_answered([])


def test_a_thumb_is_stored_even_if_the_link_drops(wired_chat, wire):
    wired_chat.say("你好")
    wire.lose = "feedback"
    wired_chat.button("没帮助").click()
    wire.until(lambda: wire.lose is None)
    wire.cut()
    wire.until(lambda: wire.received[-1]["type"] == "feedback")
    wired_chat.page.reload()
    expect(wired_chat.button("没帮助")).to_have_attribute("aria-pressed", "true")
    expect(wired_chat.button("有帮助")).to_have_attribute("aria-pressed", "false")
    wired_chat.button("没帮助").click()
    wire.until(lambda: wire.received[-1] == {"type": "feedback", "turn": 1, "thumb": 0})


def test_a_site_that_is_not_allowed_is_told_so(page, guide):
    with HostSite() as unlisted:
        page.goto(unlisted.publish("", f'<script src="{guide.url}/widget.js"></script>'))
        chat = Chat(page)
        chat.launcher.click()
        expect(chat.panel.locator(".notice")).to_contain_text("server.origins")
        expect(chat.status).to_have_text("暂时无法使用")


def test_it_works_where_storage_is_refused(page, visit):
    page.add_init_script(
        """for (const area of ["localStorage", "sessionStorage"])
             Object.defineProperty(window, area, {get() { throw new DOMException("", "SecurityError") }})"""
    )
    chat = visit(page).open()
    chat.say("你好")
    come_to_the_front(page)
    chat.send("预算三千")
    chat.expect_answered(["你好", "预算三千"])
