import pytest

from daogou.dialogue.wording import options, say
from daogou.errors import DaogouError


@pytest.mark.parametrize("read", [say, options])
def test_a_missing_template_is_named_with_its_file(read):
    with pytest.raises(DaogouError, match=r"replies\.yml.*no_such_template"):
        read("no_such_template")


def test_a_template_that_wants_a_part_it_is_not_given_is_named_with_its_file():
    with pytest.raises(DaogouError, match=r"replies\.yml.*not_stocked"):
        say("not_stocked")


def test_braces_in_a_part_stay_text():
    assert "{names} {0}" in say("not_stocked", names="{names} {0}")
