# The DSem-table: how shoppers speak of each attribute. docs/domains.md explains the fields.
# Where attributes share a word or a unit, the earlier is the likelier.

price: {better: less, low: 0.3, high: 0.75, aspect: value}
brand:
  values:
    苹果: [mac, 果子]
    华硕: [败家之眼]
    机械革命: [机革, 鸡哥]
    神舟: [神船]
    技嘉: [gigabyte]
    东芝: [toshiba]
    索尼: [sony, vaio]
    清华同方: [同方]
  groups:
    - {words: [国产, 国货, 国产品牌], none_of: [苹果, 戴尔, 惠普, 微软, 外星人, 雷蛇, 三星, LG]}
released: {better: more, aspect: recency}
sales: {words: [销售量], better: more, aspect: popularity}

form:
  words: [类别]
  values:
    笔记本: [笔记本电脑, 手提电脑, 便携电脑, 本子, 笔电]
    台式机: [台式, 台式电脑, 台机, 主机, 台式主机]
    一体机: [一体式电脑, 一体电脑]
usage:
  words: [分类, 产品定位]
  values:
    轻薄本: [轻薄笔记本, 轻薄型, 超薄本, 超极本, 轻薄电脑]
    游戏本: [游戏笔记本, 电竞本]
    商用电脑: [商用, 商务本, 商用机, 商务电脑, 商务笔记本]
    常规笔记本: [普通笔记本, 全能本]
    二合一: []
    设计本: [工作站, 创作本]
  groups:
    - {words: [游戏电脑, 游戏主机, 电竞电脑], any_of: [游戏电脑, 游戏本]}
series:
  words: [系列]
  catalogue_values: true
  values:
    小新: []
    拯救者: [legion]
    YOGA: []
    ThinkPad: [小黑]
    ThinkBook: []
    扬天: []
    天逸: []
    灵越: []
    游匣: []
    XPS: []
    暗影精灵: [omen]
    天选: []
    无畏: []
    灵耀: []
    ROG: [玩家国度]
    MateBook: []
    MagicBook: []
    MacBook: []
    Surface: []
  groups:
    - {words: [星系列, 惠普星], any_of: [星]}
    - {words: [战系列], any_of: [战系列, 战66, 战99]}
colour:
  words: [配色, 色系, 色]
  values: {黑: [黑色, 黑色系], 白: [白色, 白色系], 银: [银色, 银色系], 灰: [灰色, 灰色系], 蓝: [蓝色, 蓝色系], 粉: [粉色], 金: [金色]}

ram:
  words: [内存容量, 运存, 运行内存, 内存条, ram]
  units: {GB: 1, g: 1, 个g: 1}
  figure: at_least
  better: more
  high: 0.75
storage:
  words: [硬盘, 存储, 存储空间, 储存, 容量, 固态, 固态硬盘, ssd]
  units: {GB: 1, g: 1, 个g: 1, TB: 1024, t: 1024, 个t: 1024}
  shown: [TB, GB]
  figure: at_least
  better: more
  high: 0.7
  related: [drives]
cpu:
  words: [cpu, cpu型号, 处理器型号, 芯片]
  aspect: performance
  related: [cpu_family]
cpu_family:
  words: [cpu]
  aspect: performance
  values:
    i3: [酷睿i3, i3cpu]
    i5: [酷睿i5, i5cpu]
    i7: [酷睿i7, i7cpu]
    i9: [酷睿i9, i9cpu]
    Ultra: [酷睿ultra]
    Ultra 5: [u5, 酷睿ultra5]
    Ultra 7: [u7, 酷睿ultra7]
    Ultra 9: [u9, 酷睿ultra9]
    Ryzen: [锐龙, amd]
    Ryzen 5: [r5, 锐龙5]
    Ryzen 7: [r7, 锐龙7]
    Ryzen 9: [r9, 锐龙9]
  groups:
    - {words: [英特尔, intel, 酷睿], any_of: [i3, i5, i7, i9, Ultra]}
gpu:
  words: [显卡, gpu]
  related: [gpu_type]
  values:
    RTX: [n卡, 英伟达]
    RTX 3050: ["3050"]
    RTX 3060: ["3060"]
    RTX 4050: ["4050"]
    RTX 4060: ["4060"]
    RTX 4070: ["4070"]
    RTX 4080: ["4080"]
    RTX 4090: ["4090"]
    RTX 5060: ["5060"]
    RTX 5070: ["5070"]
    RTX 5080: ["5080"]
    RTX 5090: ["5090"]
    RTX 40: [40系]
    RTX 50: [50系]
gpu_type:
  words: [显卡类型]
  values: {独立显卡: [独显], 集成显卡: [集显, 核显, 核芯显卡]}
gaming_level: {values: {发烧级: []}}
os:
  words: [系统]
  values: {Windows: [win], Windows 10: [win10], Windows 11: [win11], macOS: [苹果系统, mac系统], HarmonyOS: [鸿蒙]}

screen_size:
  words: [屏幕, 屏, 尺寸, 屏幕大小, 显示器, 显示屏]
  asks: [几寸, 多少寸, 几英寸, 多少英寸]
  units: {英寸: 1, 寸: 1, 吋: 1}
  more: [大屏, 大屏幕]
  less: [小屏, 小尺寸]
  tolerance: 0.045
  high: 0.6
  low: 0.35
resolution: {words: [清晰度], aspect: display}
refresh_rate: {words: [屏幕刷新率], units: {Hz: 1, 赫兹: 1}, more: [高刷, 高刷屏], figure: at_least, better: more, high: 0.4}
touchscreen: {words: [触摸屏, 触屏, 触控], says: [是触控屏, 不是触控屏]}

weight:
  words: [裸机重量, 净重, 分量]
  asks: [多重, 多沉, 几斤, 几公斤]
  units: {kg: 1, 公斤: 1, 千克: 1, 斤: 0.5, 克: 0.001}
  more: [重, 沉, 笨重]
  less: [轻, 轻巧, 轻便]
  figure: at_most
  better: less
  aspect: portability
battery: {words: [电池, 电量], units: {Wh: 1, 瓦时: 1}, figure: at_least, better: more, aspect: battery_life}
endurance: {words: [待机时长, 待机时间, 续航时间], aspect: battery_life, related: [battery]}
ports: {words: [插口], values: {雷电: [雷电口, 雷电接口, thunderbolt], HDMI: [], Type-C: [typec, c口], 网口: [网线口, rj45]}}
features: {words: [特点, 特色]}
backlight: {words: [键盘背光, 键盘灯, 背光], says: [有背光键盘, 没有背光键盘]}
keypad: {words: [小键盘, 数字键盘], says: [有数字小键盘, 没有数字小键盘]}
fingerprint: {words: [指纹, 指纹解锁]}
