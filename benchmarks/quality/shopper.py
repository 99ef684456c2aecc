"""A simulated shopper, who sends only text and sees only the reply."""

from collections.abc import Sequence
from random import Random

from benchmarks.quality.needs import Need
from daogou.dialogue.reply import Card, Reply

_OPENINGS = "我想买个手机|你好|想换部手机|帮我挑个手机吧|在吗，想看看手机|你好，我要买手机|最近打算换手机"
_INDIFFERENT = "都可以|随便|无所谓|没什么要求|都行吧|这个不挑"
_NEEDLESS = "不需要|不用|无所谓|用不上|有没有都行"
_ORDERS = "就要{}|就{}吧|我买{}|{}不错，就它了|那就买{}吧|下单{}"
_PLACES = ("第一个|第一款|第1个", "第二个|第二款|第2个", "第三个|第三款|第3个")
_PROMPTS = "给我推荐几款吧|有什么合适的|先推荐几个看看"
# What a need says of the shopper's use, and what a shopper with no such need may say.
_USES = {
    "rear_camera": "喜欢拍照|主要是拍照",
    "telephoto": "经常拍风景|拍照要好",
    "battery": "续航要长|想要待机久的",
    "ram": "主要打游戏|性能要好",
    "weight": "想要轻便的|轻薄一点",
}
_PLAIN_USES = "就日常用用|平时刷刷视频|聊微信打电话|没什么特别的|都可以"
_YES_OR_NO = ("nfc", "wireless_charging", "telephoto", "waterproof", "infrared")


class Shopper:
    """Answers what is asked, names another need only when a list breaks it, and orders only from a list."""

    def __init__(self, needs: Sequence[Need], random: Random) -> None:
        self.needs = needs
        self._random = random

    def opening(self) -> str:
        return self._one_of(_OPENINGS)

    def respond(self, reply: Reply) -> str:
        listed = reply.products if reply.act == "recommend" else []
        for place, card in enumerate(listed):
            if self.is_content(card):
                return self._one_of(_ORDERS).format(self._one_of(_PLACES[place]))
        asked = next((need for need in self.needs if need.key == reply.asks), None)
        if asked:
            return asked.in_words(self._random, asked=True)
        if listed:
            return self._objection(listed)
        if reply.asks == "overall":
            return self._one_of(next((_USES[n.key] for n in self.needs if n.key in _USES), _PLAIN_USES))
        if reply.asks:
            return self._one_of(_NEEDLESS if reply.asks in _YES_OR_NO else _INDIFFERENT)
        return self._one_of(_PROMPTS)

    def is_content(self, card: Card) -> bool:
        return all(need.is_met(card.attributes) for need in self.needs)

    def _objection(self, listed: list[Card]) -> str:
        """One need a message: the one that most of the list breaks."""
        worst = max(self.needs, key=lambda need: sum(not need.is_met(card.attributes) for card in listed))
        return worst.in_words(self._random, asked=False)

    def _one_of(self, forms: str) -> str:
        return self._random.choice(forms.split("|"))
