# The Info-table: what a computer can have, and how shops' files say it. docs/catalogues.md explains each rule.

columns:
  name: [电脑名称, title]

page_text:
  - '(?<=\S) ?>(?=[，,（(\s、]|$)'
  - ' (入门|低端|中端主流|中端|高端|发烧|顶级)[^ ]{0,2}机$'
  - ' [全超]?高清屏$| 普通屏$'

ignored: [价格区间, source, source_category, source_rank, atomic_source_names, spec_url, fetched_at, 'crawl_*', 'evidence*', cpu_voltage_type, cpu_brand]

names:
  rewrite: {'^lenovo\(联想\)': 联想}
  variants:
    - '\([^()]*\)?|【[^【】]*】'
    - ' (i[3579]|R[3579]|Ultra ?[579])[ -]\w+/.*'
    - '(?<![\d.])\d{1,3}GB?[+/]\d+(GB?|TB?).*'
  prefixes: {红米: Redmi}
  parents: {红米: 小米}

attributes:
  brand:
    label: 品牌
    type: text
    # Some files run the model on after the brand.
    rewrite:
      '^(苹果|雷神|七彩虹|吾空|神舟|来酷|机械师|火影|机械革命).+': '\1'
      '^([\u4e00-\u9fff]{2,4})[a-z\d].*': '\1'
      '^(ThinkPad|ThinkBook).*': 联想
      '^(ROG|a豆).*': 华硕
    values:
      联想: [Lenovo]
      惠普: [HP]
      戴尔: [Dell]
      华硕: [ASUS]
      宏碁: [Acer, 宏基]
      苹果: [Apple]
      华为: [HUAWEI]
      荣耀: [HONOR]
      小米: [Xiaomi, MI]
      红米: [Redmi]
      微软: [Microsoft]
      微星: [MSI]
      神舟: [Hasee]
      外星人: [Alienware]
      雷蛇: [Razer]
      三星: [Samsung]
      机械革命: [Mechrevo]
      雷神: []
      机械师: []
      七彩虹: []
      LG: []
    clues:
      - {columns: [name], find: '^(ThinkPad|ThinkBook|拯救者)', value: 联想}
      - {columns: [name], find: '^(MacBook|iMac|Mac mini)', value: 苹果}
  price: {label: 价格, type: number, unit: 元, min: 300, max: 300000, pick: min}
  released:
    label: 上市时间
    type: date
    clues: [{columns: [name], find: '(?<![a-z\d])(20[12]\d)(?![a-z\d])'}]
  form:
    label: 产品类别
    type: text
    headers: [类别, 品类, 电脑类型]
    closed: true
    values: {一体机: [all-in-one], 台式机: [台式, 主机, desktop], 笔记本: [laptop, notebook]}
    clues:
      - {columns: [source_category, name]}
      - {columns: [usage], find: 本, value: 笔记本}
  usage:
    label: 定位
    type: list
    headers: [分类, 产品定位, product_form]
    closed: true
    values:
      轻薄本: [轻薄, 超极本]
      游戏本: [电竞本]
      游戏电脑: [游戏台式机, 游戏主机]
      商用电脑: [商用, 商务]
      家用电脑: [家用]
      常规笔记本: [全能本, 全能学生本]
      二合一: []
      设计本: [创意设计, 工作站]
  series:
    label: 产品系列
    type: text
    headers: [系列]
    rewrite: {'^\S+ - ': ''}
    clues:
      - columns: [name]
        find: >-
          小新|拯救者|YOGA|ThinkPad|ThinkBook|昭阳|扬天|天逸|GeekPro|灵越|游匣|成就|XPS|Latitude|OptiPlex|暗影精灵|光影精灵|星Book|战66|战99|ENVY|EliteBook|ProBook|天选|无畏|灵耀|ROG|MateBook|MagicBook|MacBook (?:Air|Pro)|iMac|Surface|蜂鸟|非凡(?!大师)|暗影骑士|掠夺者|无界|极光|蛟龙|战神
  colour:
    label: 颜色
    type: list
    headers: [色系, 机身颜色, 外壳颜色, color]
    rewrite: {色系: 色}

  cpu_family:
    label: 处理器系列
    type: text
    headers: [CPU系列]
    rewrite: &families {'锐龙': Ryzen, 'Ryzen ?(?:AI )?(?=[3579]\b)|\bR(?=[3579][ -])': 'Ryzen ', '(Ultra ?|\bU)(?=[579])': 'Ultra ', '\bI(?=[3579])': i}
    find: &family '\bi[3579]\b|(?<=酷睿)i[3579]|Ultra [579]|Ryzen [3579]|\bM[1-5]\b|麒麟|骁龙'
    clues: [{columns: [CPU, cpu, name], rewrite: *families, find: *family}]
  cpu:
    label: 处理器
    type: text
    headers: [CPU型号, 处理器型号, processor]
    # A bare family is read above.
    rewrite: {'^i[3579]$': '', '^(Intel|Inter|英特尔|AMD) ?': '', '^(酷睿|Core) ?(?=i|Ultra)': '', 'Ultra ?': 'Ultra '}
  gpu_type:
    label: 显卡类别
    type: text
    headers: [显卡类型]
    closed: true
    values: {独立显卡: [独显, dedicated, discrete], 集成显卡: [集显, 核显, 核芯显卡, integrated]}
    clues: [{columns: [dedicated_gpu], find: '^是', value: 独立显卡}, {columns: [gpu], find: 'RTX|GTX|MX ?\d', value: 独立显卡}]
  gpu:
    label: 显卡型号
    type: text
    headers: [显卡, 显卡芯片, graphics]
    rewrite: {'^其他$': '', '(NVIDIA )?GeForce ?': '', '(RTX|GTX) ?': '\1 '}
    clues: [{columns: [name], rewrite: {'RTX ?': 'RTX '}, find: 'RTX \d{4}(?:Ti)?'}]
  gaming_level: {label: 游戏级别, type: text, headers: [游戏性能]}
  ram: {label: 内存, type: number, unit: GB, min: 2, max: 192, pick: first, headers: [内存容量, 运行内存, memory]}
  storage: {label: 硬盘容量, type: number, unit: GB, min: 64, max: 16384, pick: max, headers: [硬盘, 存储容量, 存储, ssd]}
  drives:
    label: 硬盘配置
    type: text
    clues: [{columns: [storage], find: '.*(?:SSD|HDD|固态|机械).*'}]
  os:
    label: 操作系统
    type: text
    headers: [系统]
    rewrite: {'Mac ?OS': macOS, '\bWin(?:dows)? ?(?=\d)': 'Windows '}

  screen_size:
    label: 屏幕尺寸
    type: number
    unit: 英寸
    min: 7
    max: 49
    pick: max
    headers: [屏幕, 显示器尺寸]
    rewrite: {'^无显示器$': ''}
  resolution: {label: 分辨率, type: text, headers: [屏幕分辨率]}
  refresh_rate: {label: 刷新率, type: number, unit: Hz, min: 48, max: 600, pick: max, headers: [屏幕刷新率]}
  touchscreen: {label: 触控屏, type: flag, headers: [触摸屏], clues: [{columns: [features, name], find: '触控屏|触摸屏|触屏'}]}

  # Of a span such as 1.5-2kg, the end that promises less counts.
  weight: {label: 重量, type: number, unit: kg, min: 0.4, max: 40, pick: max, headers: [裸机重量, 净重, 笔记本重量]}
  battery: {label: 电池容量, type: number, unit: Wh, min: 15, max: 120, headers: [电池]}
  endurance:
    label: 标称续航
    type: text
    headers: [待机时长, 续航时间, 续航]
  ports: {label: 接口, type: list, headers: [数据接口], closed: true, values: {雷电: [Thunderbolt, 雷雳], Type-C: [USB-C], USB: [], HDMI: [], 网口: [RJ45, RJ-45], 耳机孔: [耳机], 读卡器: [SD]}}
  features: {label: 特性, type: list, headers: [特色功能]}
  backlight: {label: 背光键盘, type: flag, headers: [keyboard_backlight, 键盘背光], clues: [{columns: [features], find: 背光}]}
  keypad: {label: 数字小键盘, type: flag, headers: [numeric_keypad, 小键盘]}
  fingerprint: {label: 指纹识别, type: flag, clues: [{columns: [features], find: 指纹}]}
  sales: {label: 销量, type: number, unit: 台, min: 0, headers: [月销量, 已售], rewrite: {'\+$': ''}}
