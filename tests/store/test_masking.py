import pytest

from daogou.store.masking import mask


@pytest.mark.parametrize(
    ("written", "placeholder"),
    [
        *(
            (number, "[号码]")
            for number in (
                "13812345678",
                "138 1234 5678",
                "138-1234-5678",
                "1381 234 5678",
                "+86 138 1234 5678",
                "+8613812345678",
                "(+86)13812345678",
                "１３８１２３４５６７８",
                "幺三八一二三四五六七八",
                "010-62345678",
                "（0755）2345 6789",
                "+852 9123 4567",
            )
        ),
        *(
            (address, "[邮箱]")
            for address in ("li.lei+shop@mail.example.com", "13812345678@example.cn", "ＬＩ＠example。com")
        ),
        *(
            (card, "[证件号]")
            for card in (
                "110101199003071234",
                "11010119900307123x",
                "110101 19900307 123X",
                "110101900307123",
            )
        ),
    ],
)
def test_personal_data_goes_and_its_neighbours_stay(written, placeholder):
    assert mask(f"联系{written}，预算３０００") == f"联系{placeholder}，预算３０００"


@pytest.mark.parametrize(
    "text",
    [
        "1500-2000",
        "13000-15000元",
        "1500 2000 3000",
        "1999 2999 3999都行",
        "12+256 16+512 16+1024",
        "12+256 2000-3000",
        "分辨率2800x1260@120hz",
        "1.5K@120Hz",
        "一三五号有活动吗",
        "订单号202612200000123456789",
    ],
)
def test_shopping_figures_are_left_alone(text):
    assert mask(text) == text


def test_numbers_in_a_row_all_go():
    assert mask("13812345678/13912345678 13712345678") == "[号码]/[号码] [号码]"


@pytest.mark.parametrize(
    ("said", "stored"),
    [
        ("我叫张三13812345678", "我叫张三[号码]"),
        ("13812345678一会打给我", "[号码]一会打给我"),
        ("王五110101199003071234", "王五[证件号]"),
        ("138 123 456 78", "[号码]"),
        ("138,1234,5678", "[号码]"),
        ("138\n1234\n5678", "[号码]"),
    ],
)
def test_a_number_is_masked_beside_a_numeral_and_however_it_is_grouped(said, stored):
    assert mask(said) == stored
