"""What the widget's tests drive: the chat, a shop's site on its own origin, and an unreliable network."""

import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from playwright.sync_api import expect

from tests.serving import eventually

PHONE = {"viewport": {"width": 375, "height": 667}, "is_mobile": True, "has_touch": True}


class Chat:
    def __init__(self, page):
        self.page = page
        self.launcher = page.locator("daogou-chat .launcher")
        self.panel = page.locator("daogou-chat").get_by_role("dialog")
        self.box = self.panel.get_by_role("textbox", name="输入消息")
        self.status = self.panel.get_by_role("status")
        self.turns = self.panel.locator(".turn")
        self.said = self.panel.locator(".shopper > span:last-child")

    def open(self):
        self.launcher.click()
        expect(self.status).to_have_text("在线")
        return self

    def button(self, name):
        return self.panel.get_by_role("button", name=name, exact=True)

    def send(self, text):
        self.box.fill(text)
        self.box.press("Enter")

    def say(self, text):
        """Sends the text, and gives the turn once it is answered."""
        return self._answer_to(lambda: self.send(text))

    def tap(self, button):
        return self._answer_to(button.click)

    def expect_answered(self, texts):
        """Exactly these messages are shown, in this order, each with its reply."""
        expect(self.turns).to_have_count(len(texts))
        expect(self.said).to_have_text(texts)

    def _answer_to(self, action):
        turn = self.turns.nth(self.turns.count())
        action()
        turn.wait_for()
        return turn


class HostSite:
    """Serves pages on a port of its own, which makes it another origin."""

    def __enter__(self):
        pages = self._pages = {}

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                self.send_response(200 if self.path in pages else 404)
                self.send_header("Content-Type", "text/html; charset=gbk")
                self.end_headers()
                # Many Chinese shops still serve GBK, which must not garble the widget.
                self.wfile.write(pages.get(self.path, "").encode("gbk"))

            def log_message(self, *_):
                pass

        self._server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        threading.Thread(target=self._server.serve_forever, args=(0.05,), daemon=True).start()
        self.origin = f"http://127.0.0.1:{self._server.server_port}"
        return self

    def __exit__(self, *_):
        self._server.shutdown()
        self._server.server_close()

    def publish(self, head, body):
        path = f"/{len(self._pages)}"
        self._pages[path] = (
            '<!doctype html><meta name="viewport" content="width=device-width">'
            '<link rel="icon" href="data:,">'
            f"{head}<body><h1>某某商城</h1><p>欢迎光临</p><button>结算</button>{body}"
        )
        return self.origin + path


class Wire:
    """Stands between a page and the real server, to lose, refuse or rewrite frames."""

    def __init__(self, page):
        self.sent, self.received = [], []
        self.connections = 0
        # "message" or "reply": the next frame of that type vanishes.
        self.lose = None
        # An error frame to answer the next message with, in the server's stead.
        self.refusal = None
        # Fields to replace in every reply.
        self.rewrite = {}
        self._page = page
        page.route_web_socket("**/ws", self._connect)

    @property
    def messages(self):
        return [frame for frame in self.sent if frame["type"] == "message"]

    def cut(self):
        self._socket.close()

    def until(self, check):
        """Frames move only while Playwright runs, so this waits through it."""
        eventually(lambda: self._page.wait_for_timeout(1) or check())

    def _connect(self, socket):
        self.connections += 1
        self._socket = socket
        server = socket.connect_to_server()
        socket.on_message(lambda text: self._up(json.loads(text), socket, server))
        server.on_message(lambda text: self._down(json.loads(text), socket))

    def _up(self, frame, socket, server):
        self.sent.append(frame)
        if self.refusal and frame["type"] == "message":
            refusal, self.refusal = self.refusal, None
            socket.send(json.dumps({"type": "error", "id": frame["id"], **refusal}))
        elif not self._loses(frame):
            server.send(json.dumps(frame))

    def _down(self, frame, socket):
        self.received.append(frame)
        if not self._loses(frame):
            socket.send(json.dumps(frame | self.rewrite if frame["type"] == "reply" else frame))

    def _loses(self, frame):
        lost = frame["type"] == self.lose
        if lost:
            self.lose = None
        return lost
