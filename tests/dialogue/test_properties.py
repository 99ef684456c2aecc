"""What must hold of every reply, over seeded random conversations."""

import re
from dataclasses import asdict, dataclass
from itertools import combinations
from random import Random

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from daogou.dialogue.live_table import LiveTable
from daogou.dialogue.reply import Reply
from daogou.text.normalise import fold
from daogou.text.numerals import find_numerals

WISHES = """
    {price}以内 {price}左右 {price}以上的 {brand}的 不要{brand} 要{feature} 不要{feature}
    电池6000毫安以上 12+256 存储1T 骁龙的 白色的 大屏 小屏 便宜的 轻一点 {aspect}要好 给老人用 打游戏
    价格不限 主摄1亿像素以上
"""
MOVES = """
    推荐几款 换一批 便宜点 再轻一些 有没有类似的 随便 好 不用了 重新开始 你好 谢谢 转人工 你没听懂
    呜啦巴哈 包邮吗 {it}怎么样 {it}多少钱 {it}{attribute}是多少 {it}有{feature}吗 {it}{aspect}好吗
    那{attribute}呢 就要{it} 不要{it} 哪个{aspect}好 哪个更便宜 哪个更轻 {it}和{it}对比一下
    {brand}和{brand}哪个好 最便宜的手机 {feature}是什么意思 有小米99吗
"""
SLOTS = {
    "price": "500 1500 2600 4000 8000 两千五 一万二",
    "brand": "华为 小米 红米 苹果 vivo 一加 魅族 索尼",
    "feature": "NFC 红外 无线充电 防水 长焦 曲面屏 折叠屏 耳机孔",
    "it": "这款 第一个 第二个 第三个 小米17 mate80pro iPhone17",
}
FIGURE = re.compile(r"\d+(?:\.\d+)?")
# The same figure in another unit: 万 and 亿 of pixels, and TB.
UNIT_SIZES = (1, 100, 0.01, 1 / 1024)


@dataclass
class Step:
    messages: list[str]
    before: LiveTable
    table: LiveTable
    reply: Reply


@pytest.fixture(scope="module")
def steps(engine, phones):
    random = Random(0)
    slots = {name: words.split() for name, words in SLOTS.items()}
    slots["attribute"] = [attribute.label for attribute in phones.info.attributes.values()]
    slots["aspect"] = [aspect.label for aspect in phones.esem.aspects.values()]

    def message():
        parts = random.sample(WISHES.split(), random.choice([0, 0, 1, 1, 2, 3]))
        parts += random.sample(MOVES.split(), random.randint(0 if parts else 1, 1))
        return re.sub(r"{(\w+)}", lambda slot: random.choice(slots[slot[1]]), "，".join(parts))

    played = []
    for _ in range(150):
        table, messages = LiveTable(), []
        for _ in range(8):
            messages = [*messages, message()]
            turn = engine.turn(table, messages[-1])
            played.append(Step(messages, table, turn.table, turn.reply))
            table = turn.table
    return played


def test_the_conversations_reach_every_act(steps):
    acts = "ask recommend answer compare no_match not_stocked clarify order handoff chat fallback"
    assert {step.reply.act for step in steps} == set(acts.split())


def meets(product, key, held):
    value = product.model if key == "model" else product.attributes.get(key)
    if "is" in held:
        return bool(value) == held["is"]
    if "min" in held or "max" in held:
        return value is not None and held.get("min", value) <= value <= held.get("max", value)
    text = fold(str(value or ""))
    is_wanted = any(fold(entry) in text for entry in held.get("in", [""]))
    return is_wanted and not any(fold(entry) in text for entry in held.get("not_in", []))


def matching(products, constraints):
    return [p for p in products if all(meets(p, key, held) for key, held in constraints.items())]


def test_every_recommended_product_meets_the_constraints(steps):
    for step in steps:
        reply = step.reply
        if reply.act == "recommend":
            assert matching(reply.products, reply.constraints) == reply.products, step.messages
            assert 0 < len({card.model for card in reply.products}) == len(reply.products) <= 3, step.messages
            assert all(card.reasons for card in reply.products), step.messages
        elif reply.act == "no_match":
            assert (reply.matches, reply.products) == (0, []), step.messages


def test_the_count_of_matches_is_true(steps, sample_products):
    for step in steps[::4]:
        found = {product.model for product in matching(sample_products, step.reply.constraints)}
        assert step.reply.matches == len(found), step.messages


def figures(text):
    return {round(float(figure), 3) for figure in FIGURE.findall(str(text))}


def in_any_unit(numbers):
    return {round(number * size, 3) for number in numbers for size in UNIT_SIZES}


def product_figures(reply, index):
    """The figures of the reply's products and their variants, and the gaps between products."""
    variants = [variant for card in reply.products for variant in index.variants[card.model]]
    gaps = {
        abs(value - other.attributes[key])
        for one, other in combinations(reply.products, 2)
        for key, value in one.attributes.items()
        if isinstance(value, int | float) and key in other.attributes
    }
    return gaps | figures([(variant.name, variant.attributes) for variant in variants])


def shopper_figures(step):
    said = {end for numeral in find_numerals("，".join(step.messages)) for end in (numeral.low, numeral.high)}
    return said | figures([step.messages, step.reply.constraints, step.table.offer])


def brand_range_figures(reply, products):
    """A comparison of brands gives each one's price range."""
    brands = reply.comparison.columns if reply.comparison else []
    return {p.attributes["price"] for p in products if p.attributes["brand"] in brands}


def test_no_figure_is_invented(steps, engine, phones, sample_products):
    """Counts of models are checked by the tests of matches and of offers."""
    index = engine.shop.index
    fixed = [term.text for term in phones.glossary.values()] + [*index.variants]
    fixed += [label for key in phones.info.attributes if FIGURE.search(label := phones.label(key))]
    known_words = re.compile("|".join(map(re.escape, sorted(fixed, key=len, reverse=True))))
    for step in steps:
        reply = step.reply
        text = re.sub(r"\d+款|\b[1-4]\. ", "", known_words.sub(" ", reply.text))
        sources = product_figures(reply, index) | shopper_figures(step)
        sources |= brand_range_figures(reply, sample_products)
        assert figures(text) - in_any_unit(sources) == set(), (step.messages, reply.text)


def test_an_offer_counts_what_consent_then_finds(steps, engine):
    for step in steps:
        if step.reply.act == "no_match":
            reply = engine.turn(step.table, "好的").reply
            assert reply.act == "recommend", step.messages
            assert f"有{reply.matches}款" in step.reply.text, step.messages


def test_every_suggestion_is_understood_when_sent_back(steps, engine):
    for step in steps[::2]:
        for suggestion in step.reply.suggestions:
            reply = engine.turn(step.table, suggestion).reply
            # Declining an offer is rightly met by asking what else may give.
            lost = ["fallback", "chat"] + ["clarify"] * (not step.table.offer)
            assert reply.act not in lost, (step.messages, suggestion, reply.text)


def test_a_chip_drops_its_own_wish_and_no_other(steps, engine):
    for step in steps[::2]:
        keys = {chip.key for chip in step.reply.chips}
        assert keys == {*step.reply.constraints, *step.reply.priorities}, step.messages
        for chip in step.reply.chips:
            left = {other.key for other in engine.turn(step.table, chip.remove).reply.chips}
            assert left == keys - {chip.key}, (step.messages, chip)


def test_no_template_or_program_text_is_left_in_a_reply(steps):
    leftovers = re.compile(r"[{}<>|_]|None|True|False|\bnan\b|纠错|（）|[，：；。、][，：；。、]|\d\.\d{5}")
    for step in steps:
        reply = step.reply
        shown = [reply.text, *reply.suggestions, *(chip.label for chip in reply.chips)]
        assert reply.text.strip(), step.messages
        assert not leftovers.search("\n".join(shown)), (step.messages, shown)


def test_a_reply_agrees_with_itself(steps):
    for step in steps:
        reply = step.reply
        assert set(reply.unknown) <= set(reply.topics), step.messages
        assert reply.text.startswith(reply.lead), step.messages
        assert reply.text.endswith(reply.tail), step.messages
        assert reply.act != "order" or [reply.focus] == [card.id for card in reply.products], step.messages


def test_no_reply_repeats_the_one_before(steps):
    for step in steps:
        assert not step.before.last or step.reply.text != step.before.last.bot, step.messages


def test_the_live_table_survives_storage(steps):
    for step in steps:
        assert LiveTable.loads(step.table.dumps()) == step.table, step.messages


NOISE = st.one_of(
    st.text(" \t\n\u3000\u200b\x00", max_size=4),
    st.text(st.characters(min_codepoint=0x1F300, max_codepoint=0x1FAFF), min_size=1, max_size=6),
    st.text(st.characters(categories=["P", "Sm", "Sc", "Sk"]), min_size=1, max_size=12),
    st.text(st.characters(min_codepoint=0x370, max_codepoint=0x1FFF, categories=["L"]), min_size=1),
    st.text("魑魅魍魉饕餮耄耋龃龉囹圄觊觎旮旯qwxzjk", min_size=1, max_size=20),
)
SESSION_FIELDS = ("turn", "last", "earlier", "that", "failures")


@pytest.mark.parametrize(
    "opening", ["想买个手机", "推荐三千以内的小米，拍照要好", "小米17多重", "五百以内的苹果手机"]
)
@settings(derandomize=True, database=None, deadline=None, max_examples=60)
@given(noise=NOISE)
@example(noise="")
@example(noise="？？？")
def test_noise_gets_a_reply_and_leaves_the_live_table_intact(engine, opening, noise):
    table = engine.turn(LiveTable(), opening).table
    turn = engine.turn(table, noise)
    assert turn.reply.act in ("fallback", "chat", "clarify")
    assert turn.reply.text.strip()
    before, after = asdict(table), asdict(turn.table)
    assert {name for name in before if before[name] != after[name]} <= set(SESSION_FIELDS)
