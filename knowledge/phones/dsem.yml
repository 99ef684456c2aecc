# The DSem-table: how shoppers speak of each attribute. docs/domains.md explains the fields.
# Where attributes share a word or a unit, the earlier is the likelier. The words for price, brand and
# release date that hold in every category are in grammars/words.yml.

price: {better: less, low: 0.3, high: 0.75, aspect: value}
brand:
  values:
    华为: [huawei, 菊厂, 花厂, 遥遥领先]
    荣耀: [honor, 耀子]
    小米: [xiaomi, 粗粮, 米家, 雷军, 大米, 米系]
    红米: [redmi, hongmi]
    苹果: [apple, iphone, 果子, 爱疯, 水果机, 果机]
    三星: [samsung]
    OPPO: [绿厂, 欧珀, opop]
    vivo: [蓝厂, 维沃, 步步高]
    iQOO: [爱酷, 艾酷, iqo, iqqo]
    一加: [oneplus, 1加]
    真我: [realme]
    魅族: [meizu]
    努比亚: [nubia]
    摩托罗拉: [moto, motorola]
    索尼: [sony, 索尼移动, 大法]
    中兴: [zte]
    联想: [lenovo]
    谷歌: [google]
    诺基亚: [nokia]
    锤子: [smartisan, 坚果]
    黑鲨: [blackshark]
    黑莓: [blackberry]
    华硕: [asus, rog]
    酷派: [coolpad]
    金立: [gionee]
    乐视: []
    美图: []
    传音: [tecno]
    海信: []
    夏普: []
    天语: []
    朵唯: []
    飞利浦: []
    波导: []
    索爱: [索尼爱立信]
    小辣椒: []
    奇酷: []
    长虹: []
    康佳: []
    纽曼: []
    VERTU: []
    格力: []
    蔚来: []
    HTC: []
    LG: []
    TCL: []
    Nothing: []
  groups:
    - {words: [国产, 国货, 中国品牌, 国内品牌, 国产品牌, 中国], none_of: [苹果, 三星, 索尼, 谷歌, 诺基亚]}
    - {words: [外国品牌, 国外品牌, 进口, 洋品牌], any_of: [苹果, 三星, 索尼, 谷歌]}
    - {words: [蓝绿厂, ov], any_of: [OPPO, vivo]}
    - {words: [华米ov], any_of: [华为, 小米, OPPO, vivo]}
released: {better: more, aspect: recency}
sales: {words: [销售量, 卖了多少], better: more, aspect: popularity}
rating: {words: [好评率, 用户评分], better: more}

# Performance and memory
storage:
  words: [存储, 储存, storage, 存储空间, 储存空间, 机身存储, 机身内存, 内存, 内部存储, 内置存储, 空间, 容量, rom, 闪存, 硬盘, 可用内存, 存东西, 存照片, 存视频, 存得下, 装得下, 存的多, 存得多, 装东西, 安装东西, 装软件, 装app]
  asks: [什么版本, 哪些版本, 啥版本, 几个版本, 几种版本, 哪几个版本, 哪些配置, 几种配置, 多少g, 几个g, 多少个g, 能存多少, 能装多少, 几g]
  units: {GB: 1, g: 1, 个g: 1, TB: 1024, t: 1024}
  shown: [TB, GB]
  figure: at_least
  better: more
  high: 0.7
  related: [ram]
ram:
  words: [运存, 运行内存, 内存, ram, 运行]
  units: {GB: 1, g: 1, 个g: 1}
  figure: at_least
  better: more
  high: 0.6
chip:
  words: [处理器, 芯片, cpu, soc, 芯]
  numbered: true
  aspect: performance
  values:
    骁龙: [高通骁龙, 高通, snapdragon, 晓龙]
    天玑: [联发科天玑, dimensity, 天机]
    联发科: [发哥, mtk]
    麒麟: [海思麒麟, 海思, kirin]
    玄戒: []
    展锐: [紫光展锐]
    Exynos: [猎户座]
cpu_cores: {part_of: chip, words: [核心数, 核数], asks: [几核, 多少核], units: {核: 1}, figure: at_least, better: more, aspect: performance}
cpu_clock: {part_of: chip, words: [主频, cpu频率], figure: at_least, better: more, aspect: performance}
gpu: {part_of: chip, words: [显卡, 图形处理器], aspect: gaming}
ram_type: {words: [内存类型, 运存规格], values: {LPDDR: []}, numbered: true}
storage_type: {words: [存储类型, 闪存类型], values: {UFS: [], eMMC: []}}
memory_card:
  words: [内存卡, 存储卡, 储存卡, tf卡, sd卡, 扩展卡, 内存扩展, 扩展内存, 扩展存储, 存储扩展, 扩容, 拓展内存, 加内存, microsd, nm卡, 扩展]
  related: [card_capacity]
card_capacity: {part_of: memory_card, words: [最大扩展], units: {GB: 1, TB: 1024}, shown: [TB, GB], figure: at_least, better: more}
os:
  words: [系统, 系统版本, 版本, 手机系统]
  related: [os_skin]
  values:
    Android: [安卓, 安卓系统, 安桌]
    HarmonyOS: [鸿蒙, 鸿蒙系统, 纯血鸿蒙, harmony]
    iOS: [ios系统, 苹果系统]
os_skin:
  part_of: os
  words: [ui, 界面, 定制系统]
  values: {ColorOS: [], OriginOS: [], MagicOS: [], MIUI: [], Flyme: [], 澎湃: [hyperos, 澎湃os]}
cooling: {part_of: heat, words: [散热系统, 均热板, 液冷, 散热风扇], aspect: heat}
gaming_features: {words: [游戏模式, 肩键], aspect: gaming}

# Screen
screen_size:
  words: [屏幕, 屏, 尺寸, screen, 屏幕大小, 主屏, 显示屏, 荧幕, 展开, 内屏, 大小]
  asks: [几寸, 多少寸, 几英寸, 多少英寸, 多大屏, 多大寸]
  units: {英寸: 1, 寸: 1, 吋: 1}
  more: [大屏, 大屏幕, 巨屏]
  less: [小屏, 小屏幕, 小尺寸, 手小, 迷你]
  tolerance: 0.03
  high: 0.5
  low: 0.17
outer_screen_size: {part_of: screen_size, words: [外屏, 副屏, 背屏], tolerance: 0.05}
screen_panel:
  words: [屏幕材质, 面板, 屏幕类型, 材质的屏, 材质的屏幕, 屏幕的材质, 屏的材质, 屏幕, 屏]
  asks: [什么屏, 啥屏, 屏幕是什么材质, 屏幕什么材质, 屏幕是啥材质, 屏幕啥材质, 什么屏幕, 啥屏幕]
  values: {OLED: [oled屏], AMOLED: [amoled屏], LCD: [lcd屏, 液晶屏, 液晶], IPS: [ips屏]}
resolution:
  words: [分辨率, 屏幕, 清晰度, 2k屏, 1.5k屏, 1080p, 2k分辨率, 1.5k分辨率, 2k屏幕]
  aspect: display
refresh_rate:
  words: [刷新率, 刷新, 屏幕刷新率, 屏幕]
  asks: [多少赫兹, 多少hz]
  units: {Hz: 1, 赫兹: 1, 刷: 1, 高刷: 1}
  more: [高刷, 高刷屏, 高刷新率]
  figure: at_least
  better: more
  high: 0.2
touch_rate: {words: [采样率, 跟手], figure: at_least, better: more}
pixel_density: {part_of: display, words: [ppi], figure: at_least, better: more, aspect: display}
peak_brightness: {part_of: display, words: [亮度, 屏幕亮度], units: {nit: 1, nits: 1}, figure: at_least, better: more, aspect: display}
screen_ratio: {words: [边框, 下巴, 黑边], figure: at_least, better: more}
aspect_ratio: {words: [长宽比, 屏幕比]}
contrast: {part_of: display, words: [屏幕对比度], aspect: display}
screen_colours: {part_of: display, words: [色域, 色准, 色彩, 色深], aspect: display}
screen_glass: {part_of: durability, words: [盖板, 昆仑玻璃, 大猩猩玻璃, 龙晶玻璃], aspect: durability}
screen_maker: {part_of: display, words: [屏幕供应商, 哪家的屏, 三星屏, 京东方]}
screen_cutout: {words: [全面屏], values: {挖孔屏: [挖孔, 打孔屏], 刘海屏: [刘海], 水滴屏: [], 灵动岛: [], 屏下摄像头: [真全面屏]}}
pwm_dimming: {part_of: display, words: [pwm, 调光, 频闪, 高频调光, pwm调光], figure: at_least, better: more, related: [eye_care]}
curved_screen:
  words: [曲面屏, 曲屏, 曲面, 微曲, 微曲屏, 四曲屏, 瀑布屏, 弯屏, 曲的, 是否弯, 弯的, 弧形屏, 弧面, 2.5d]
  opposites: [直屏, 直面屏, 平面屏, 纯直屏, 直面, 平屏, 直板屏, 直的]
  says: [是曲面屏, 是直屏]
foldable:
  words: [折叠屏, 折叠, 大折叠, 小折叠, 三折叠, 翻盖, 可折, 对折, 折来折去, 能折的, 折起来]
  opposites: [直板]
  says: [是折叠屏, 不是折叠屏]
hdr: {part_of: display, words: [hdr, 杜比视界]}
ltpo: {part_of: refresh_rate, words: [ltpo, 自适应刷新率]}
eye_care: {part_of: display, words: [护眼模式, 低蓝光, 防蓝光], says: [有护眼功能, 没有护眼功能]}
input_method:
  words: [输入方式, 输入法]
  values: {触屏: [触摸屏, 触控, 触摸], 手写: [手写输入], 语音输入: [], 实体键盘: [键盘, 按键, 全键盘, 按键机]}
stylus: {words: [触控笔, spen, 带笔]}

# Cameras
rear_camera:
  words: [像素, 摄像头, 后置, 主摄, 后摄, 后置摄像头, 后置像素, 后置镜头, 镜头, 相机, 相素]
  units: {亿像素: 100, 万像素: 0.01, 像素: 0.000001, mp: 1, "": 0.000001}
  shown: [亿像素, 万像素]
  figure: at_least
  better: more
  aspect: camera
front_camera:
  words: [前置, 前摄, 前置像素, 前置镜头, 自拍镜头, 自拍像素, 前摄像头, 前镜头, 前面的摄像头, 前面摄像头, 像素, 摄像头]
  units: {亿像素: 100, 万像素: 0.01, 像素: 0.000001, mp: 1}
  shown: [亿像素, 万像素]
  figure: at_least
  better: more
  aspect: selfie
rear_cameras: {part_of: camera, words: [摄像头数量], asks: [几个摄像头, 几颗摄像头, 几个镜头, 几摄], units: {摄: 1}, figure: at_least, better: more}
aperture: {part_of: camera, words: [光圈], better: less}
wide_angle: {words: [视角], better: more, figure: at_least}
telephoto: {words: [长焦, 光学变焦, 变焦, 拍远景, 拍远处, 拍月亮, 望远], says: [有长焦镜头, 没有长焦镜头]}
periscope: {part_of: telephoto, words: [潜望, 潜望式, 潜望长焦, 潜望镜], says: [有潜望式长焦, 没有潜望式长焦]}
ultrawide: {part_of: camera, words: [超广角, 广角], says: [有超广角镜头, 没有超广角镜头]}
macro: {part_of: camera, words: [微距]}
ois: {part_of: camera, words: [防抖, ois]}
flash: {words: [补光灯, 手电筒], says: [有闪光灯, 没有闪光灯]}
autofocus: {part_of: camera, words: [对焦]}
night_mode: {part_of: camera, words: [夜间模式]}
camera_sensor: {part_of: camera, words: [cmos, 大底, 感光元件], aspect: camera}
camera_brand: {part_of: camera, words: [联名], values: {徕卡: [莱卡, leica], 蔡司: [zeiss], 哈苏: []}}
video_resolution: {part_of: camera, words: [录像分辨率, 视频分辨率],
  groups: [{words: [4k视频, 4k录像, 录4k, 拍4k], any_of: [4K, 8K]}, {words: [8k视频, 8k录像, 录8k, 拍8k], any_of: [8K]}]}

# Battery
battery:
  words: [电池, 电量, battery, 电池大小, 容量, 电, 电板, 毫安数]
  asks: [多少毫安, 几毫安, 多少mah, 多少毫安时]
  units: {mAh: 1, 毫安: 1, 毫安时: 1, ma: 1}
  figure: at_least
  better: more
  aspect: battery_life
battery_type: {words: [硅碳电池, 电芯]}
removable_battery: {words: [换电池, 拆电池], says: [电池可拆卸, 电池不可拆卸]}
endurance: {words: [官方续航]}
wired_charging:
  words: [充电, 快充, 闪充, 充电功率, 功率, 有线充电, 有线快充, 超级快充, 快速充电, 充电速度, 瓦数]
  asks: [多少瓦, 几瓦, 多少w]
  units: {W: 1, 瓦: 1}
  figure: at_least
  better: more
  aspect: charging
wireless_charging: {words: [无线充, 无线快充, 无线闪充, 磁吸充电], related: [wireless_power]}
wireless_power: {part_of: wireless_charging, words: [无线功率], units: {W: 1, 瓦: 1}, figure: at_least, better: more}
reverse_charging: {words: [反充, 无线反充]}

# Connections
five_g: {words: [5g, 5g网络, 5g版, 五g], opposites: [4G手机]}
carriers:
  words: [全网通, 三网通, 网络制式, 制式, 电话卡, 什么卡, 啥卡, 张手机卡, 插手机卡, 流量卡, 5g卡, 2g, 3g网络, 4g, 4g网, 4g网络, 4g卡, volte, 网通]
  related: [network]
  values:
    移动: [移动卡, 中国移动, 移动版, 移动号]
    联通: [联通卡, 中国联通, 联通版, 联通号]
    电信: [电信卡, 中国电信, 电信版, 电信号]
    广电: [广电卡, 中国广电]
dual_sim:
  words: [双卡双待, 双待, 两张卡, 2张卡, 俩卡, 俩电话卡, 两个电话卡, 两张电话卡, 两张手机卡, 两个手机卡, 两个号码, 两个卡, 两卡, 双卡槽, 两个号, 副卡, 主卡, 一卡, 卡一, 卡二, 卡1, 卡2, 张卡]
  asks: [几张卡, 几个卡]
  opposites: [单卡]
sim_type: {part_of: dual_sim, words: [卡槽, 小卡, 大卡, sim卡, nano卡]}
esim: {part_of: dual_sim, words: [虚拟卡]}
wifi: {part_of: signal, words: [wifi, wi-fi, wlan, 无线网], values: {Wi-Fi 7: [wifi7], Wi-Fi 6: [wifi6]}}
bluetooth: {words: [蓝牙]}
nfc: {words: [nfc, 刷公交, 公交卡, 刷地铁, 地铁卡, 交通卡, 门禁, 门禁卡, 刷门禁, 刷卡, 挤公交, 坐地铁, 刷车, 车钥匙, 饭卡, 校园卡, 一卡通]}
infrared: {words: [红外, 红外线, 遥控, 遥控器, 万能遥控, 遥控空调, 开空调, 控制空调, 当遥控器, 开电视, 控制电视, 控制家电]}
navigation: {words: [gps, 定位]}
beidou: {words: [北斗]}
satellite: {words: [卫星, 卫星通话, 卫星电话, 卫星消息]}
port:
  words: [接口, 充电口, 插口, 数据线接口]
  values: {Type-C: [typec, c口, usb-c], Lightning: [闪电接口]}
headphone_jack: {words: [耳机孔, 耳机口, 耳机插孔, 耳机接口, 耳机眼, 耳机插口, 圆孔, 圆头耳机, 3.5耳机, 3.5的孔, 3.5接口, 有线耳机, 插耳机, 3.5mm, 3.5耳机孔], says: [有3.5mm耳机孔, 没有3.5mm耳机孔]}
otg: {words: [插u盘, 接u盘]}

# Body
weight:
  words: [重量, 分量, weight, 机身重量, 净重]
  asks: [多重, 多沉, 多少克, 几克, 几两]
  units: {g: 1, 克: 1, 斤: 500, kg: 1000}
  more: [重, 沉, 笨重, 压手, 坠手, 厚重, 半斤, 死沉, 砖头, 板砖, 累手, 手酸]
  less: [轻, 轻巧, 轻盈]
  figure: at_most
  better: less
  aspect: portability
thickness:
  words: [厚度, 机身厚度, 薄厚, 厚薄]
  asks: [多厚, 多薄, 几毫米, 多少毫米]
  units: {mm: 1, 毫米: 1, 厘米: 10, cm: 10}
  more: [厚]
  less: [薄, 超薄, 纤薄]
  figure: at_most
  better: less
  aspect: portability
length: {words: [长度, 三围, 机身尺寸, 长宽], related: [width, thickness], tolerance: 0.03}
width: {words: [宽度], tolerance: 0.03}
colour:
  words: [颜色, 配色, 色]
  values:
    黑: [黑色, 纯黑, 黑的]
    白: [白色, 纯白, 白的]
    蓝: [蓝色, 蓝的]
    绿: [绿色, 绿的]
    红: [红色, 红的]
    粉: [粉色, 粉红, 粉红色, 粉的]
    紫: [紫色, 紫的]
    金: [金色]
    银: [银色]
    灰: [灰色]
    黄: [黄色]
    橙: [橙色, 橘色]
    青: [青色]
body_material:
  words: [材质, 后盖, 后壳, 背板, 中框, 外壳, 材料]
  values: {金属: [金属中框, 金属边框, 金属机身], 玻璃: [玻璃后盖], 素皮: [皮革], 陶瓷: [], 塑料: [塑料壳], 钛: [钛合金, 钛金属]}
waterproof:
  words: [防水, 防尘, 三防, 防泼溅, 抗水, 防雨, 泡水, 淋雨, 怕水, 掉水里, 水下, 游泳, 沾水, 溅水, 碰水, 雨淋, 洗澡, 防水防尘]
  related: [ip_rating]
ip_rating: {part_of: waterproof, words: [防水等级, 防水级别, ip等级], values: {IP68: [], IP69: [], IP67: []}}
fingerprint: {words: [指纹, 指纹解锁, 指纹支付], related: [fingerprint_type]}
fingerprint_type:
  part_of: fingerprint
  values: {屏下指纹: [屏幕指纹, 屏下], 超声波: [超声波指纹], 侧边指纹: [侧面指纹, 侧边]}
face_unlock: {words: [人脸, 人脸解锁, 面部解锁, 面部识别, 面容, 面容解锁, 刷脸, 刷脸解锁, faceid]}
sensors: {words: [感应器, 指南针, 重力感应, 距离感应]}
gyroscope: {says: [有陀螺仪, 没有陀螺仪]}
motor: {words: [马达, 震动, 振动, 线性马达, 震感]}
speakers: {part_of: sound, words: [扬声器, 喇叭], aspect: sound}
stereo_speakers: {part_of: sound, words: [双扬声器, 双扬, 立体声, 双喇叭], says: [有立体声双扬声器, 是单扬声器]}
audio_formats: {words: [音乐格式]}
video_formats: {words: [播放格式]}

# In the box
box_contents:
  words: [包装, 配件, 盒子里, 包装盒, 盒里, 充电器, 充电头, 快充头, 数据线, 充电线, 手机壳, 保护壳, 手机套, 保护套, 贴膜, 钢化膜, 保护膜, 车充, 插头, 充电插头, 头子, 原装充电器, 原装头, 带壳, 带膜, 耳机, 送壳, 送膜, 清单, 附件]
  asks: [送什么, 送啥, 都送些什么]
warranty_period: {figure: at_least, better: more}
service_phone: {words: [售后电话, 官方电话]}
