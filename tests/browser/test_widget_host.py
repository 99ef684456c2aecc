"""The widget as a guest on a shop's page: its weight, its styles and its API."""

import gzip

from playwright.sync_api import expect

from tests.browser.shopper import Chat

GZIPPED_LIMIT = 30_000
AGGRESSIVE = """<style>
  html { font-size: 40px; direction: rtl; --accent: lime; --surface: lime; --text: lime }
  body { transform: scale(.9); filter: invert(1) }
  *, *::before, *::after {
    box-sizing: content-box !important; margin: 7px !important; padding: 9px !important;
    color: lime !important; font: italic 30px/3 serif !important; letter-spacing: 5px !important;
    text-transform: uppercase !important; text-align: right !important; opacity: .8 !important;
  }
  :not(html, body)::before { content: "广告" !important; position: fixed; inset: 0; background: red }
  div, button, dialog, header, .panel, .launcher, :not(html, body, h1, p) { display: none !important }
</style>"""
PAGE_LAYOUT = """() => [...document.querySelectorAll("html, body, body *")].map((element) => {
  const style = getComputedStyle(element);
  const values = [...style].map((name) => style.getPropertyValue(name));
  return [element.getBoundingClientRect().toJSON(), element.scrollHeight, values];
})"""


def colour(locator, name="backgroundColor"):
    return locator.evaluate(f"element => getComputedStyle(element).{name}")


def test_it_is_small_loads_from_one_host_and_connects_only_when_opened(page, wire, visit, guide):
    responses = []
    page.on("response", lambda response: responses.append(response))
    chat = visit(page)
    expect(chat.launcher).to_be_visible()
    assert wire.connections == 0
    chat.open().say("推荐三千元左右的")
    loaded = [response for response in responses if response.url != page.url]
    assert {response.url.startswith(f"{guide.url}/") for response in loaded} == {True}
    size = sum(len(gzip.compress(response.body())) for response in loaded)
    print(f"{len(loaded)} files, {size} bytes gzipped")
    assert size <= GZIPPED_LIMIT


def test_aggressive_page_css_does_not_change_the_widget(new_page, visit):
    pictures = []
    for head in ["", AGGRESSIVE]:
        chat = visit(new_page(), head=head).open()
        chat.say("推荐三千元左右的")
        box = chat.panel.bounding_box()
        # The page shows through the rounded corners.
        inside = box | {"y": box["y"] + 20, "height": box["height"] - 40}
        pictures.append((box, chat.page.screenshot(clip=inside)))
    assert pictures[0] == pictures[1]


def test_the_widget_does_not_change_the_page(page, site, guide):
    page.goto(
        site.publish("<style>body { display: flex; gap: 9px } body > :last-child { flex: 1 }</style>", "")
    )
    before = page.evaluate(PAGE_LAYOUT)
    page.add_script_tag(url=f"{guide.url}/widget.js")
    Chat(page).open().say("你好")
    assert page.evaluate(PAGE_LAYOUT) == before


def test_it_runs_under_a_strict_content_security_policy_and_when_embedded_twice(page, visit, guide):
    policy = f"default-src {guide.url} {guide.ws_url}; require-trusted-types-for 'script'"
    head = f'<meta http-equiv="Content-Security-Policy" content="{policy}">'
    chat = visit(page, head=head, body=f'<script src="{guide.url}/widget.js"></script>').open()
    chat.say("你好")
    assert colour(chat.panel.locator(".shopper")) == "rgb(217, 56, 30)"


def test_theme_colour_stays_readable_and_dark_mode_follows_the_system(page, visit):
    chat = visit(page, attributes='data-color="yellow" data-title="小黄"')
    expect(chat.launcher).to_have_text("小黄")
    assert (colour(chat.launcher), colour(chat.launcher, "color")) == ("rgb(255, 255, 0)", "rgb(0, 0, 0)")
    chat.open()
    light = colour(chat.panel)
    page.emulate_media(color_scheme="dark")
    expect(chat.panel).not_to_have_css("background-color", light)
    page.evaluate("Daogou.configure({theme: 'light'})")
    expect(chat.panel).to_have_css("background-color", light)


def test_the_page_can_send_at_once_and_the_viewed_product_goes_with_one_message(page, wire, visit):
    early = "<script>Daogou.send('这款怎么样')</script>"
    chat = visit(page, attributes='data-product="p1"', body=early)
    chat.expect_answered(["这款怎么样"])
    chat.say("推荐一下")
    page.evaluate("Daogou.setProduct(42, '某款商品')")
    expect(chat.panel.locator(".viewing")).to_contain_text("某款商品")
    chat.say("多少钱")
    page.evaluate("Daogou.setProduct('p3')")
    chat.button("不问这款").click()
    chat.say("谢谢")
    assert [message.get("product") for message in wire.messages] == ["p1", None, "42", None]


def test_an_order_is_reported_once_even_when_its_reply_was_lost(page, wire, visit):
    listen = "<script>orders = []; Daogou.on('order', ({product}) => orders.push(product.name))</script>"
    chat = visit(page, body=listen).open()
    name = chat.say("推荐三千元左右的").locator(".name").first.inner_text()
    wire.lose = "reply"
    chat.send("就要第一个")
    wire.until(lambda: wire.lose is None)
    for expected in [[name], []]:
        page.reload()
        expect(chat.turns).to_have_count(2)
        assert page.evaluate("orders") == expected
