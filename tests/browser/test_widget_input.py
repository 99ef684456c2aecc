"""Typing: input methods, the keyboard alone, and screen readers."""

from playwright.sync_api import expect


def test_keys_that_belong_to_a_pinyin_input_method_send_and_close_nothing(chat):
    ime = chat.page.context.new_cdp_session(chat.page)
    ime.send("Input.imeSetComposition", {"text": "hua wei", "selectionStart": 7, "selectionEnd": 7})
    for key, code in [("Enter", 13), ("Escape", 27)]:
        ime.send("Input.dispatchKeyEvent", {"type": "rawKeyDown", "key": key, "windowsVirtualKeyCode": code})
    ime.send("Input.insertText", {"text": "华为"})
    # Safari's order: the composition has ended by the time that its Enter arrives.
    ime.send("Input.dispatchKeyEvent", {"type": "rawKeyDown", "key": "Enter", "windowsVirtualKeyCode": 229})
    expect(chat.box).to_have_value("华为")
    expect(chat.said).to_have_count(0)
    chat.box.press("Enter")
    chat.expect_answered(["华为"])


def test_blank_and_overlong_text_is_not_sent(chat):
    chat.send("  ")
    chat.send("好" * 1002)
    expect(chat.panel.locator(".excess")).to_contain_text("请删去 2 字")
    expect(chat.box).to_have_value("好" * 1002)
    expect(chat.said).to_have_count(0)
    chat.page.evaluate("Daogou.send('好'.repeat(100000))")
    expect(chat.panel.locator(".failure")).to_contain_text("最多 1000 字")
    chat.say("你好")


def test_the_keyboard_alone_is_enough_and_replies_are_announced(page, wire, visit):
    chat = visit(page, body="<script>heard = ''; onkeydown = (event) => { heard += event.key }</script>")
    expect(chat.launcher).to_have_accessible_name("智能导购")
    for key in ["Tab", "Tab", "Enter"]:
        page.keyboard.press(key)
    expect(chat.panel).to_have_accessible_name("智能导购")
    expect(chat.box).to_be_focused()
    for key in ["h", "i", "Shift+Enter", "h", "i", "Enter"]:
        page.keyboard.press(key)
    chat.expect_answered(["hi\nhi"])
    expect(chat.panel.locator("[aria-live=polite]")).to_have_text(wire.received[-1]["text"])

    page.keyboard.press("Shift+Tab")
    expect(chat.panel.locator(".suggestions button").last).to_be_focused()
    page.keyboard.press("Enter")
    expect(chat.turns).to_have_count(2)
    expect(chat.box).to_be_focused()
    assert "- button\n" not in chat.panel.aria_snapshot() + "\n", "a button has no name"

    page.keyboard.press("Escape")
    expect(chat.panel).to_be_hidden()
    expect(chat.launcher).to_be_focused()
    assert page.evaluate("heard") == "TabTab"
