import subprocess
import sys

import pytest

from daogou import DaogouError, Guide, Reply
from tests.databases import stocked
from tests.serving import own_environment


def test_three_lines_give_a_reply_with_no_set_up(tmp_path):
    script = (
        "import daogou, sys; assert 'sqlalchemy' not in sys.modules\n"
        "from daogou import Guide\nguide = Guide()\nprint(guide.say('推荐3000元以内的手机').act)"
    )
    ran = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, env=own_environment(), capture_output=True
    )
    assert (ran.stdout.strip(), ran.stderr) == (b"recommend", b"")


def test_a_named_conversation_outlives_the_guide_and_its_own_does_not(tmp_path):
    url = stocked(f"sqlite:///{tmp_path}/shop.db")
    with Guide(db=url) as guide:
        assert [guide.say("你好").turn for _ in range(2)] == [1, 2]
        first = guide.say("预算3000以内", "c1", id="m1")
    with Guide(db=url) as guide:
        assert guide.say("你好").turn == 1
        assert guide.say("预算3000以内", "c1", id="m1") == first
        reply = guide.say("这款多少钱", "c1", product="p2")
    assert isinstance(reply, Reply)
    assert (reply.turn, reply.focus, reply.constraints) == (2, "p2", {"price": {"max": 3000}})


def test_a_bad_domain_is_a_daogou_error():
    with pytest.raises(DaogouError, match="no-such"):
        Guide(db="sqlite://", domain="no-such")


def test_changing_a_reply_does_not_change_the_catalogue():
    with Guide(db="sqlite://") as guide:
        attributes = guide.say("推荐3000元以内的手机", "first").products[0].attributes
        before = repr(attributes)
        for value in [*attributes.values(), attributes]:
            if isinstance(value, list | dict):
                value.clear()
        assert repr(guide.say("推荐3000元以内的手机", "second").products[0].attributes) == before
