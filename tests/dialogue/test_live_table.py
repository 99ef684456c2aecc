import json

import pytest

from daogou.catalog.constraint import Constraint
from daogou.dialogue.live_table import LiveTable
from daogou.errors import DaogouError

# As the first release stored it. Shops' databases hold such rows, so this text never changes.
FORMAT_1 = """{"format":1,"turn":2,"conditions":{
"price":{"min":null,"max":3000.0,"flag":null,"any_of":[],"none_of":[]},
"brand":{"min":null,"max":null,"flag":null,"any_of":["荣耀"],"none_of":[]},
"curved_screen":{"min":null,"max":null,"flag":false,"any_of":[],"none_of":[]}},
"qualities":{"screen_size":1},"priorities":["battery_life"],
"settled":["price","screen_size","brand","curved_screen"],"asks":null,"questions_asked":0,"offer":{"nfc":null},
"shown":["ry12a","ry13a","ry14a"],"seen":["ry12a","ry13a","ry14a"],"discussed":["ry13a"],"focus":"ry13a",
"former_list":[],"former_focus":null,
"last":{"user":"第二个多重","bot":"荣耀Power2：重量216g。","act":"answer","problematic":null},
"earlier":{"user":"推荐三千以内的大屏荣耀","bot":"我挑了这几款","act":"recommend","problematic":false},
"last_topics":["weight"],"that":"","failures":0}"""


def test_a_table_stored_in_format_1_loads_and_its_conversation_goes_on(engine):
    table = LiveTable.loads(FORMAT_1)
    assert table.conditions["price"] == Constraint(max=3000)
    reply = engine.turn(table, "第三个呢").reply
    assert (reply.turn, reply.focus, reply.topics) == (3, "ry14a", ["weight"])
    assert reply.constraints.keys() == {"price", "brand", "curved_screen", "screen_size"}
    assert reply.priorities == ["battery_life"]


@pytest.mark.parametrize(
    "stored", [FORMAT_1.replace('"format":1', '"format":2'), FORMAT_1[:-9], "", "[]", '{"turn":"二"}']
)
def test_a_newer_or_damaged_table_is_refused(stored):
    with pytest.raises(DaogouError):
        LiveTable.loads(stored)


def test_keys_that_the_pack_has_dropped_since_are_passed_over(engine):
    stored = json.loads(FORMAT_1)
    stored["conditions"]["antenna"] = stored["offer"]["keypad"] = {"flag": True}
    stored |= {"qualities": {"lanyard": 1}, "priorities": ["gravitas"], "last_topics": ["ringtones"]}
    for message in ("推荐几款", "好", "第三个呢", "哪个好", "转人工"):
        reply = engine.turn(LiveTable.loads(json.dumps(stored)), message).reply
        assert reply.constraints.keys() == {"price", "brand", "curved_screen"}


def test_the_table_does_not_grow_with_the_conversation(engine):
    table, sizes = LiveTable(), []
    for budget in range(2000, 10000, 100):
        for message in (f"推荐{budget}以内的手机", "换一批", f"不要骁龙{budget // 10}", "第一个多重"):
            table = engine.turn(table, message).table
            sizes.append(len(table.dumps()))
    assert max(sizes[len(sizes) // 2 :]) <= 1.1 * max(sizes[: len(sizes) // 2])
    assert max(sizes) < 3000
