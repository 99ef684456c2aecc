import json
import subprocess
import sys
from pathlib import Path

import httpx
import pytest
from playwright.sync_api import expect

from tests.browser.shopper import PHONE, Chat
from tests.serving import own_environment, serve

MARKUP = '<img src=x onerror="throw 1">'


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    """Not the shared one: these tests change the vocabulary and the catalogue."""
    with serve(tmp_path_factory.mktemp("console"), "--no-rate-limit") as server:
        yield server


def say(server, conversation, text):
    body = {"conversation": conversation, "text": text}
    return httpx.post(f"{server.url}/api/messages", json=body, headers=server.headers, trust_env=False).json()


def command(server, *args):
    line = [sys.executable, "-m", "daogou", *map(str, args), "--db", server.db]
    return subprocess.run(line, env=own_environment(), capture_output=True, check=True).stdout


def press(place, name):
    place.get_by_role("button", name=name, exact=True).click()


def sign_in(page, server, view=""):
    page.goto(f"{server.url}/console#/{view}")
    page.get_by_label("密钥").fill(server.key)
    press(page, "登录")
    expect(page.get_by_role("navigation")).to_be_visible()


def go(page, view):
    page.get_by_role("navigation").get_by_role("link", name=view).click()
    expect(page.get_by_role("heading", level=1)).to_have_text(view)
    expect(page.locator("[aria-busy]")).to_have_count(0)


def test_a_failed_word_is_flagged_taught_and_mended(new_page, server, tmp_path):
    shop, console = new_page(), new_page()
    shop.goto(server.url)
    chat = Chat(shop).open()
    chat.say("有没有遥遥牌的")
    chat.say("我说的是遥遥牌，你没听懂吗")
    assert "brand" not in say(server, "second", "遥遥牌的有吗")["constraints"]
    say(server, "second", "答非所问")

    sign_in(console, server, "problems")
    flagged = console.locator(
        ".problem", has=console.locator(".said:not(.context)", has_text="有没有遥遥牌的")
    )
    expect(flagged.locator(".tag", has_text="可疑度")).to_be_visible()
    press(flagged, "理解过程")
    expect(flagged.locator(".trace")).to_contain_text("和当时一样")
    press(flagged, "有问题")
    expect(console.get_by_role("button", name="确认有问题 1")).to_be_visible()

    go(console, "生词")
    press(
        console.get_by_role("row").filter(has=console.get_by_role("link", name="遥遥牌", exact=True)),
        "教给导购",
    )
    dialog = console.get_by_role("dialog")
    dialog.get_by_role("combobox").select_option(label="品牌")
    press(dialog, "华为")
    press(dialog, "保存")
    expect(dialog.locator("blockquote")).to_contain_text("华为")
    press(dialog, "完成")
    expect(console.get_by_role("row", name="遥遥牌")).to_have_text(["遥遥牌取值品牌：华为删除"])

    log = tmp_path / "log.jsonl"
    log.write_bytes(command(server, "logs", "export", "--labelled"))
    assert [turn["problematic"] for turn in json.loads(log.read_bytes())["turns"]] == [True, None]
    report = json.loads(command(server, "replay", log, "--json", "--fail-on-regression"))
    mended = report["changes"][0]
    assert (mended["user"], mended["outcome"]) == ("有没有遥遥牌的", "mended")
    assert report["problem_rate"]["after"] < report["problem_rate"]["before"]
    assert say(server, "third", "遥遥牌的有吗")["constraints"] == {"brand": {"in": ["华为"]}}

    press(console, "删除")
    expect(console.get_by_text("还没有教过新词")).to_be_visible()
    assert "brand" not in say(server, "fourth", "遥遥牌的有吗")["constraints"]


def test_the_key_opens_it_and_never_enters_an_address(page, server):
    addresses = []
    page.on("request", lambda request: addresses.append(request.url))
    page.goto(f"{server.url}/console")
    for wrong in ("not-the-key", "不是密钥"):
        page.get_by_label("密钥").fill(wrong)
        press(page, "登录")
        expect(page.get_by_role("alert")).to_have_text("密钥不正确。")
    sign_in(page, server)
    page.reload()
    go(page, "会话")
    with page.expect_download():
        press(page, "导出对话日志")
    assert [address for address in addresses if server.key in address or server.url not in address] == []
    press(page, "退出")
    page.reload()
    expect(page.get_by_label("密钥")).to_be_visible()


def test_every_view_fits_a_phone_and_shows_markup_as_text(new_page, server):
    for text in (MARKUP, "答非所问" + "a" * 300, "推荐100元以内的折叠屏手机"):
        say(server, MARKUP, text)
    page = new_page(**PHONE)
    sign_in(page, server)
    shown = {
        "概览": ".chart",
        "问题回复": ".problem",
        "缺货需求": "td",
        "生词": ".card",
        "商品库": "td",
        "会话": ".entry",
    }
    for view, content in shown.items():
        go(page, view)
        expect(page.locator(content).first).to_be_visible()
        expect(page.get_by_role("alert")).to_have_count(0)
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["viewport"]["width"], view
    page.get_by_role("searchbox").fill("onerror")
    expect(page.locator(".entry")).to_have_count(1)
    page.locator(".entry").click()
    expect(page.locator(".said p").first).to_have_text(MARKUP)
    expect(page.locator("img")).to_have_count(0)


def test_an_upload_is_previewed_corrected_and_only_then_imported(page, server):
    """Last, because it replaces the catalogue."""
    sign_in(page, server, "catalogue")
    rows = "名称,品牌,到手\n青鸟 A1,小米,1299\n青鸟 B2,华为,2024-01-01\n"
    file = {"name": "货单.csv", "mimeType": "text/csv", "buffer": rows.encode("gbk")}
    page.locator("input[type=file]").set_input_files(file)
    expect(page.get_by_role("alert")).to_contain_text("价格")
    page.get_by_label("指定一列").fill("到手")
    press(page, "重新预览")
    expect(page.get_by_text("第 3 行：2024-01-01")).to_be_visible()
    assert say(server, "before", "青鸟 A1 多少钱")["focus"] is None
    press(page, "确认导入")
    expect(page.get_by_role("row", name="青鸟 A1")).to_contain_text("¥1,299")
    assert "1299" in say(server, "after", "青鸟 A1 多少钱")["text"]
    with page.expect_download() as download:
        press(page, "导出 CSV")
    assert "青鸟 B2" in Path(download.value.path()).read_text("utf-8")
