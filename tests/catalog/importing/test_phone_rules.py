"""The rules of the phone pack's Info-table, on cells in the style of specification pages."""

import pytest

from daogou.catalog.importing import read_catalogue
from daogou.catalog.importing.headers import Headers, header_key

LENSES = "后置摄像头1：主摄后置摄像头2：{}前置摄像头1：主摄纠错"


@pytest.mark.parametrize(
    ("header", "cell", "expected"),
    [
        ("电池", "5123mAh大电池纠错", {"battery": 5123}),
        ("存储", "1TB>9.9万张照片1.2万首歌曲纠错", {"storage": 1024}),
        ("存储", "512GB,256GB", {"storage": 256}),
        ("内存", "18GB>游戏运行流畅纠错", {"ram": 18}),
        ("内存", "LPDDR5X,四通道", {"ram": None, "ram_type": "LPDDR5X"}),
        ("后置", "1.2亿像素", {"rear_camera": 120}),
        ("后置摄像头(万像素)", "5000", {"rear_camera": 50}),
        ("Back Camera", "64MP (wide) + 9MP (telephoto)", {"rear_camera": 64, "telephoto": True}),
        (
            "像素",
            "后置摄像头1：900万像素前置摄像头1：300万像素",
            {"rear_camera": 9, "front_camera": 3, "telephoto": False},
        ),
        (
            "处理器",
            "高通 骁龙9 Gen9更多高通 骁龙9 Gen9手机>，手机性能排行>纠错",
            {"chip": "高通 骁龙 9 Gen9"},
        ),
        ("处理器", "第三代骁龙7s", {"chip": "高通 骁龙 7s Gen3"}),
        ("Processor", "MediaTek Dimensity 9999+", {"chip": "联发科 天玑 9999+"}),
        ("操作系统", "ColorOS 20", {"os": "Android", "os_skin": "ColorOS 20"}),
        ("操作系统", "Android,Android 20", {"os": "Android 20"}),
        ("像素密度", "外屏：300ppi，内屏：400ppi", {"pixel_density": 400}),
        ("广角", "后置摄像头1：81°后置摄像头2：87°", {"wide_angle": None}),
        ("摄像头参数", "主摄可裁切出2倍长焦效果", {"telephoto": None}),
        ("操作系统", "鸿蒙 7.0", {"os": "HarmonyOS 7", "os_skin": None}),
        ("屏幕材质", "OLED•OLED是什么•查看所有OLED某牌(Brand),双层", {"screen_panel": "OLED,双层"}),
        ("屏幕", "主：7.7英寸副：6.1英寸纠错", {"screen_size": 7.7, "outer_screen_size": 6.1}),
        ("副屏大小", "8.1英寸", {"screen_size": 8.1, "outer_screen_size": None}),
        ("屏幕分辨率", "2000 × 1000像素", {"resolution": "2000x1000"}),
        ("屏幕刷新率", "1-144Hz，外屏：165Hz", {"refresh_rate": 144, "ltpo": True}),
        ("触控采样率", "2400Hz瞬时，常规330Hz", {"touch_rate": 330}),
        ("屏幕类型", "全面屏，微曲屏>", {"curved_screen": True, "foldable": False, "input_method": ["触屏"]}),
        ("机身厚度", "产品尺寸：5.1mm折叠尺寸：10.7mm纠错", {"thickness": 10.7}),
        ("机身尺寸", "160×70.5×8.1mm", {"length": 160, "width": 70.5, "thickness": 8.1}),
        ("机身接口", "Type-C", {"port": "USB Type-C", "headphone_jack": False}),
        ("机身接口", "Type-C，3.5mm", {"headphone_jack": True}),
        ("感应器", "陀螺仪，红外遥控", {"infrared": True, "gyroscope": True, "nfc": None}),
        ("感应器", "重力感应，不支持红外遥控", {"infrared": None, "gyroscope": False}),
        ("摄像头参数", LENSES.format("潜望镜头"), {"telephoto": True, "periscope": True}),
        ("摄像头参数", LENSES.format("微距镜头"), {"telephoto": False, "ultrawide": False, "macro": True}),
        ("摄像头参数", LENSES.format("6P镜片"), {"telephoto": None, "ultrawide": None}),
        (
            "充电",
            "15W无线充电，45W有线快充",
            {"wired_charging": 45, "wireless_power": 15, "wireless_charging": True},
        ),
        ("充电", "45W有线快充，5W无线反向充电", {"wireless_charging": False, "reverse_charging": True}),
        ("无线充电", "无线快充", {"wireless_charging": True}),
        ("存储卡", "不支持容量扩展>纠错", {"memory_card": False}),
        ("三防功能", "IP69K、IP68，IP68级", {"ip_rating": "IP69K/IP68", "waterproof": True}),
        ("三防功能", "IP52", {"waterproof": False}),
        ("网络制式", "全网通4G", {"five_g": False, "carriers": ["移动", "联通", "电信"]}),
        (
            "包装清单",
            "主机（含电池） x1\n数据线 x1",
            {"box_contents": ["主机", "数据线"], "charger_included": False},
        ),
        ("机身颜色", "墨黑，雪白查看外观>纠错", {"colour": ["墨黑", "雪白"]}),
        ("品牌", "三星(SAMSUNG)", {"brand": "三星"}),
    ],
)
def test_a_cell_gives_what_it_is_evidence_for(imported, header, cell, expected):
    (product,) = imported([["名称", "价格", header], ["样机", "999", cell]]).products
    assert {key: product.attributes.get(key) for key in expected} == expected


def test_no_header_is_claimed_by_two_attributes(phone_pack):
    headers = Headers(phone_pack.info)
    for key, attribute in phone_pack.info.attributes.items():
        spellings = [key, attribute.label, *attribute.headers]
        assert {column.target for column in headers.columns(spellings, {})} == {key}, list(
            map(header_key, spellings)
        )


def test_the_sample_catalogue_imports_without_a_remark(phone_pack):
    report = read_catalogue(phone_pack.sample_catalogue, phone_pack).report
    assert len(phone_pack.info.attributes) >= 89
    assert report.models >= 140
    assert report.priced == report.rows
    assert report.left_out == report.assumed == []
    assert {column.use for column in report.columns} == {"product", "attribute"}
