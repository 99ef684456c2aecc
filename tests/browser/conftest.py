"""Real Chromium for the tests of every page."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.shopper import Chat, HostSite, Wire
from tests.serving import serve

DESKTOP = {"width": 1280, "height": 800}

# Generous, because a busy machine is no fault of the page.
expect.set_options(timeout=15_000)


@pytest.fixture(scope="module")
def browser():
    # Not for the whole session: Playwright's event loop would block later tests that start their own.
    executable = next(
        filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None
    )
    if executable is None:
        stop = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        stop("Chromium is not on PATH")
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=executable)
        yield chromium
        chromium.close()


@pytest.fixture
def new_page(browser):
    """Opens a page in a profile of its own, given Playwright's context options.

    An uncaught script error in any such page fails the test.
    """
    contexts, errors = [], []

    def open_page(**options):
        defaults = {"viewport": DESKTOP, "locale": "zh-CN", "reduced_motion": "reduce"}
        context = browser.new_context(**defaults | options)
        context.set_default_timeout(15_000)
        context.on("weberror", lambda event: errors.append(event.error))
        contexts.append(context)
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert not errors


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture(scope="session")
def site():
    with HostSite() as host:
        yield host


@pytest.fixture(scope="session")
def guide(tmp_path_factory, site):
    """A server with the embedded catalogue, which `site` may embed."""
    origins = {"DAOGOU_SERVER_ORIGINS": site.origin}
    with serve(tmp_path_factory.mktemp("guide"), "--no-rate-limit", env=origins) as server:
        yield server


@pytest.fixture
def visit(site, guide):
    """Takes a browser page to a shop's page that embeds the widget from another origin."""

    def go(page, *, attributes="", head="", body=""):
        script = f'<script src="{guide.url}/widget.js" {attributes}></script>'
        page.goto(site.publish(head, script + body))
        return Chat(page)

    return go


@pytest.fixture
def wire(page):
    return Wire(page)


@pytest.fixture
def chat(page, visit):
    return visit(page).open()


@pytest.fixture
def wired_chat(page, wire, visit):
    """An open chat whose frames pass through `wire`."""
    return visit(page).open()
