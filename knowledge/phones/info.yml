# The Info-table: what a phone can have, and how shops' files say it. docs/catalogues.md explains each rule.
# Patterns see a cell without its page text, in simplified characters and half-width punctuation.

columns:
  name: [手机名称, 手机型号, 机型名称]

page_text:
  - '纠错\s*$'
  - '更多[^，,>＞]{1,40}手机[>＞]，?'
  - '(手机性能排行|查看(外观|官方)图?)>?'
  - '>?(?<![\d.])[\d.]+万?张照片[\d.]+万?首歌曲'
  - '>?游戏运行(流畅|良好|一般|卡顿)'
  - '(?<=mAh)[大小]电池'
  - '(?<=[^\s<])>(?=[，,（(\s]|$)'
  - '•[^•]{1,40}是什么'
  - '•查看所有[^,|]*'
  - '点击型号查看完整天梯图|点此用更优惠的价格购买这款产品'

ignored: [
  source, crawl_time, param_url, phone_id, 实测参数, 详细内容, 电话备注, 质保备注, 保修政策, 服务特色, 网络频段,
  手机频段, 图片支持, 图形浏览, 前置拍照功能, 其他外观参数, 其他相机参数, 制作工艺, 传感器类型, 办公功能, 主要功能,
  附加功能, 内置应用, 照片质量, 4小时续航测试, 展开尺寸, 屏幕色域, 多媒体技术, 前置摄像头2,
]

names:
  rewrite:
    '\([^()]*?(至尊版|竞速版|活力版|元气版|青春版)[^()]*\)': ' \1'  # another phone, though in brackets
    '(?<=\d)(?=Pro|Ultra|Plus|Max)': ' '
  variants:
    - '\([^()]*\)|【[^【】]*】'
    - '(?<![\d.])(\d{1,2}(GB?)? ?[+/] ?)?\+?((16|32|64|128|256|512) ?GB?|[12] ?TB|(?<=[+/])[12]T)(?![a-z]).*'
    - '(?<![a-z\d.])(\d{1,2} ?GB(?![a-z])|\d{1,2}\+(64|128|256|512)\b).*'
    - ' \d{2,3}W\b|全网通|[45]G版'
  prefixes: {红米: Redmi, 摩托罗拉: Moto}
  parents: {红米: 小米, POCO: 小米, iQOO: vivo, 一加: OPPO, 真我: OPPO, 荣耀: 华为, 努比亚: 中兴, 摩托罗拉: 联想}
  fallback: [产品型号]
  strangers: 'Pad(?![a-z])|\bTab\b|平板|手表|耳机|手机壳|保护[壳膜]|充电器'

attributes:
  # The offer
  brand:
    label: 品牌
    type: text
    headers: [手机品牌]
    values:
      华为: [HUAWEI]
      荣耀: [HONOR]
      小米: [Xiaomi, MIUI]
      红米: [Redmi]
      苹果: [Apple]
      三星: [Samsung]
      OPPO: []
      vivo: [步步高, bubugao]
      iQOO: []
      一加: [OnePlus]
      真我: [realme]
      魅族: [Meizu]
      努比亚: [nubia]
      摩托罗拉: [Motorola, Moto]
      索尼: [Sony, 索尼移动]
      中兴: [ZTE]
      联想: [Lenovo]
      谷歌: [Google]
      诺基亚: [Nokia]
      华硕: [ASUS]
      酷派: [Coolpad]
      金立: [Gionee]
      遨游: [Aoro]
      多亲: []
      麦芒: []
      WIKO: []
      AGM: []
      POCO: []
      Tecno: []
      Infinix: []
    clues:
      - {columns: [name], find: '^iPhone', value: 苹果}
      - {columns: [name], find: '^Galaxy', value: 三星}
      - {columns: [name], find: '^红魔', value: 努比亚}
  price:
    label: 价格
    type: number
    unit: 元
    min: 50
    max: 100000
    pick: min
    headers: [电商报价, Launched Price (China)]
  released:
    label: 上市时间
    type: date
    headers: [国内发布时间, 开售时间, Launched Year]
    rewrite: {'^.*(中国|国内)(发布会)?:': ''}
  overseas_released: {label: 海外发布时间, type: date, headers: [国外发布时间]}
  sales: {label: 销量, type: number, unit: 台, units: {件: 1, 部: 1}, min: 0, headers: [月销量, 月销, 已售, sold], rewrite: {'\+$': ''}}
  rating: {label: 评分, type: number, unit: 分, min: 0, max: 100, headers: [用户评分, 口碑评分]}
  colour:
    label: 颜色
    type: list
    headers: [机身颜色, 手机颜色, 配色, color, colors, colours]
    rewrite: {'(?<=[\u4e00-\u9fff]) (?=[\u4e00-\u9fff]{2})': ','}
  box_contents:
    label: 包装清单
    type: list
    headers: [随机配件, 配件, in the box]
    rewrite: {'\([^()]*\)': '', ' ?[x×*] ?\d(\d\. )?(?!\d)': ',', '^1\. ': ''}
  charger_included:
    label: 随附充电器
    type: flag
    headers: [送充电器, 附带充电器]
    clues: [{columns: [box_contents], find: '充电[器头]|适配器|充电套装|快充套装|电源|charger', complete: true}]
  warranty_period: {label: 保修期, type: number, unit: 年, min: 0.1, max: 10, headers: [质保时间, 质保, 保修, warranty]}
  service_phone: {label: 厂商客服电话, type: text, headers: [客服电话], find: '\d[\d-]{4,}'}

  # Performance
  chip:
    label: 处理器
    type: text
    headers: [CPU型号, CPU, 芯片, 处理器型号, SoC, processor, chipset]
    rewrite:
      'Qualcomm ?': '高通 '
      '(高通 ?)?(Snapdragon|骁龙) ?': '高通 骁龙 '
      '^(?:高通 ?)?(第.代)高通 骁龙 ([^ 移]+)': '高通 骁龙 \2 \1'
      '第一代': Gen1
      '第二代': Gen2
      '第三代': Gen3
      '第四代': Gen4
      '第五代': Gen5
      'Gen (?=\d)': Gen
      '(?<=骁龙 \d)S': s
      'MediaTek ?': '联发科 '
      '(联发科 ?)?(Dimensity|天玑) ?': '联发科 天玑 '
      '((海思|HUAWEI|华为|HiSilicon) ?)?(Kirin|麒麟) ?': '海思 麒麟 '
      '^(Unisoc|展讯) ?': '紫光展锐 '
      '^(Samsung )?Exynos': '三星 Exynos'
      '^(?:Apple ?|苹果)?(A\d\d)': '苹果 \1'
      ' ?(5G )?移动平台| Bionic| ?\((MT\d+|\dnm)\)': ''
  cpu_cores:
    label: CPU核心数
    type: number
    unit: 核
    min: 1
    max: 16
    headers: [核心数, cores]
  cpu_clock: {label: CPU主频, type: number, unit: GHz, min: 0.2, max: 6, pick: max, headers: [CPU频率, 主频]}
  gpu:
    label: GPU
    type: text
    headers: [GPU型号]
    rewrite: {'lmmortalis': Immortalis}
  ram:
    label: 运行内存
    type: number
    unit: GB
    min: 0.001
    max: 32
    headers: [运存, 内存, 内存容量, RAM容量, memory]
    rewrite: {'\([^()]*\)': '', '^LPDDR(?!.*\dGB(,|$)).*': ''}
    clues:
      - {columns: [name], find: '(?<![a-z\d.])(\d{1,2})(?:GB?)? ?[+/] ?\+?(?:\d{2,3}|[12] ?T)'}
      - {columns: [ram], rewrite: {'\([^()]*\)': ''}, pick: min}  # the price is that of the smallest variant
  storage:
    label: 存储容量
    type: number
    unit: GB
    min: 0.001
    max: 4096
    headers: [存储, 机身存储, 存储空间, 机身内存, 机身容量, 储存, ROM, ROM容量, 容量, internal storage]
    clues:
      - {columns: [name], find: '(?<![\d.])((?:32|64|128|256|512) ?GB?|[12] ?TB)(?![a-z])'}
      - {columns: [storage], pick: min}
  ram_type:
    label: 内存规格
    type: text
    headers: [RAM存储类型, 内存类型]
    find: &ram_type 'LPDDR ?\d[XT]?(?: Ultra| Pro)?'
    clues: [{columns: [ram], find: *ram_type}]
  storage_type:
    label: 闪存规格
    type: text
    headers: [ROM存储类型, 存储类型]
    rewrite: {'UFS ?': 'UFS ', 'nvme': NVMe}
  memory_card:
    label: 存储卡扩展
    type: flag
    headers: [存储卡, 扩展卡, 内存卡, sd card]
    find: 'SD|TF|NM|扩展'
    clues: [{columns: [sim_type], find: 'SD卡|NM卡'}]
  card_capacity:
    label: 最大扩展容量
    type: number
    unit: GB
    min: 1
    max: 4096
    pick: max
    headers: [扩展容量]
    clues: [{columns: [memory_card]}]
  os:
    label: 操作系统
    type: text
    headers: [系统, operating system]
    rewrite: &os_spelling
      '安卓': Android
      '鸿蒙(操作系统|系统|OS)?|Harmony ?(OS)?': HarmonyOS
      '(HarmonyOS|Android),(\1|(?=\d))': '\1'
      'Android ?': 'Android '
      'HarmonyOS ?': 'HarmonyOS '
      '(?<![a-z])iOS ?': 'iOS '
      '(?<=\d)(\.0)+(?![.\d])': ''
      # A maker's skin is read as os_skin, below.
      '^(?!.*(Android|HarmonyOS|\biOS)).*(Origin|Color|Magic|Hyper|澎湃|Flyme|Funtouch|Nebula|MyOS|UI|OneUl).*': ''
      '^.*?((Android|HarmonyOS|\biOS) (NEXT|[\d.]*)).*': '\1'
    clues:
      - {columns: [出厂系统内核], rewrite: *os_spelling}
      - {columns: [os, os_skin], find: 'Origin|Color|Magic|Hyper|澎湃|Flyme|Funtouch|Nebula|MyOS|UI|OneUl', value: Android}
  os_skin:
    label: 系统界面
    type: text
    headers: [定制系统, UI]
    clues:
      - columns: [os]
        rewrite: {'One ?U[Il] ?': 'One UI ', '(Origin|Color|Magic) ?OS ?': '\1OS ', '(小米)?澎湃 ?OS': HyperOS}
        find: '(?:(?:Origin|Color|RED ?MAGIC |Magic|Hyper|Funtouch |My|Nebula AI|Flyme AI)OS|Flyme|(?:MI|EM|One |Magic |realme |My|Z)UI) ?[\d.]*'
  cooling: {label: 散热设计, type: text, headers: [散热, 散热系统], clues: [{columns: [主动散热风扇], find: '^支持', value: 主动散热风扇}]}
  gaming_features: {label: 游戏功能, type: text}

  # The screen. Of a foldable's two, the main one counts.
  screen_size:
    label: 屏幕尺寸
    type: number
    unit: 英寸
    min: 1
    max: 15
    pick: max
    headers: [屏幕, 主屏尺寸, 屏幕大小, screen, display, display size]
    rewrite: {'^\D*(触摸|电容屏)\D*$': ''}
    # Some files call a foldable's large inner screen its second one.
    clues: [{columns: [outer_screen_size], find: '.*(?<![\d.])((?:[7-9]|10)[\d.]*英寸)', overrides: true}]
  outer_screen_size:
    label: 副屏尺寸
    type: number
    unit: 英寸
    min: 0.5
    max: 6.9
    pick: first
    headers: [副屏大小, 外屏尺寸]
    clues:
      - {columns: [screen_size], find: '[副外]屏?:([^,]+)'}
      - {columns: [screen_size], find: '([\d.]+ inches) \((?:external|cover)'}
  screen_panel:
    label: 屏幕材质
    type: text
    headers: [面板, 屏幕面板, panel]
    rewrite: &main_screen {'^[主内]屏?:': '', '(?<=.)[副外背]屏?(刷新率)?:.*|,[副外背]屏.*': ''}
  resolution:
    label: 分辨率
    type: text
    headers: [屏幕分辨率, 主屏分辨率, screen resolution]
    rewrite: {'^.*?(\d{3,4}) ?[x×*] ?(\d{3,4}).*': '\1x\2'}
  refresh_rate:
    label: 刷新率
    type: number
    unit: Hz
    min: 30
    max: 240
    pick: max
    headers: [屏幕刷新率]
    rewrite: *main_screen
  touch_rate:
    label: 触控采样率
    type: number
    unit: Hz
    min: 60
    max: 5000
    pick: max
    rewrite: {'[^,;\n]*(PWM|调光)[^,;\n]*': '', '\d+ ?Hz ?瞬时|瞬时\D{0,9}[\d.]+ ?k?Hz': '', '^\D*$': ''}  # bursts do not count
  pixel_density:
    label: 像素密度
    type: number
    unit: ppi
    min: 100
    max: 900
    pick: first
    rewrite: {'^.*内屏': ''}
  peak_brightness:
    label: 峰值亮度
    type: number
    unit: 尼特
    units: {nits: 1, nit: 1, cd/m2: 1}
    min: 200
    max: 12000
    pick: max
    headers: [屏幕亮度, 亮度, brightness]
    clues: [{columns: [其他屏幕参数], find: '峰值亮度:? ?(\d+ ?(?:nit|尼特))'}]
  screen_ratio: {label: 屏占比, type: number, unit: '%', min: 30, max: 100, pick: first}
  aspect_ratio: {label: 屏幕比例, type: text, rewrite: {' ': ''}, find: '(?<![\d.])\d\d?(?:\.\d+)?:[\d.]+'}
  contrast:
    label: 对比度
    type: text
    rewrite: {',(?=\d{3})| ': ''}
    find: '\d+万?:1'
    clues: [{columns: [其他屏幕参数], rewrite: {',(?=\d{3})': ''}, find: '对比度:(\d+:1)'}]
  screen_colours: {label: 屏幕色彩, type: text, headers: [主屏色彩], rewrite: *main_screen}
  screen_glass:
    label: 屏幕玻璃
    type: text
    headers: [屏幕盖板, 玻璃材质]
    clues: [{columns: [屏幕技术], find: '[^,:]*玻璃'}]
  screen_maker: {label: 屏幕厂商, type: text}
  screen_cutout:
    label: 屏幕形态
    type: text
    closed: true
    values: {挖孔屏: [打孔屏, 挖孔], 水滴屏: [水滴], 刘海屏: [刘海], 灵动岛: [], 屏下摄像头: [屏下式]}
    clues: [{columns: [屏幕类型, screen_size], rewrite: *main_screen}]
  pwm_dimming:
    label: PWM调光频率
    type: number
    unit: Hz
    min: 200
    max: 10000
    pick: max
    clues:
      - {columns: &screen_notes [其他屏幕参数, 屏幕技术, screen_colours], find: '(\d{3,4} ?Hz)[^,;、|\d]{0,8}(?:PWM|高频调光)'}
      - {columns: *screen_notes, find: 'PWM[^,;、|\d]{0,8}(\d{3,4} ?Hz)'}
  curved_screen:
    label: 曲面屏
    type: flag
    headers: [曲屏]
    clues:
      - {columns: [屏幕类型], rewrite: *main_screen, find: '曲', complete: true}
      - {columns: [screen_size], find: '曲'}
  foldable:
    label: 折叠屏
    type: flag
    headers: [折叠]
    clues:
      - {columns: [屏幕类型, 手机外形], find: '折叠', complete: true}
      - {columns: [screen_size, 使用场景, 手机类型], find: '折叠|unfolded'}
      - {columns: [name], find: 'Fold|Flip|razr|Pocket|Mate ?X|Magic ?V|Find ?N\d?\b'}
  hdr:
    label: HDR显示
    type: flag
    headers: [HDR技术]
    find: 'HDR|杜比|Dolby'
    clues: [{columns: *screen_notes, find: 'HDR|杜比视界|Dolby Vision'}]
  ltpo:
    label: LTPO自适应刷新
    type: flag
    clues:
      - {columns: [screen_panel, refresh_rate, 其他屏幕参数, 屏幕技术], find: 'LTPO|(?<![\d.])1(Hz)?[-~]1[2-6]\d'}
      - {columns: [screen_panel], find: 'LTPS|LCD', value: false}
  eye_care:
    label: 护眼功能
    type: flag
    headers: [护眼, 护眼屏]
    clues: [{columns: *screen_notes, find: '护眼|低蓝光|无频闪'}]
  input_method:
    label: 输入方式
    type: list
    headers: [输入法, 键盘类型]
    closed: true
    values: {触屏: [触摸, 触控, touch], 手写: [], 拼音: [], 笔画: [笔划], 语音输入: [], 实体键盘: [物理键盘, 按键, 数字键盘, T9]}
    rewrite: {'(中文|英文|第三方)输入法': ''}
    clues:
      - {columns: [触摸屏类型, touch_rate], value: 触屏}
      - {columns: [屏幕类型, screen_size, 使用场景, 手机类型], find: '全面屏|折叠屏|触摸|智能手机', value: 触屏}
  stylus:
    label: 手写笔
    type: flag
    clues: [{columns: [其他功能, 其他硬件参数, 其他屏幕参数, box_contents, 机身特点], find: '手写笔|触控笔|S ?Pen|M-Pen'}]

  # Cameras
  rear_camera:
    label: 后置主摄
    type: number
    unit: 百万像素
    units: &pixels {像素: 0.000001, 万: 0.01, 亿: 100, MP: 1, megapixels: 1}
    min: 0.08
    max: 300
    pick: first
    headers: [后置, 后置摄像头, 后置像素, 后置摄像头像素, 主摄, 主摄像素, 后摄, 摄像头, back camera, main camera, camera]
    clues:
      - {columns: [像素], rewrite: {'前置.*': ''}, pick: first}
      - {columns: [摄像头参数], find: '^[\d.]+[万亿]像素(?!.*(内屏|外屏|前置))'}
  front_camera:
    label: 前置摄像头
    type: number
    unit: 百万像素
    units: *pixels
    min: 0.08
    max: 100
    pick: first
    headers: [前置, 前置像素, 前置摄像头像素, 前摄, selfie camera]
    clues: [{columns: [像素], find: '前置摄像头1?:(.*)', pick: first}]
  rear_cameras:
    label: 后置镜头数
    type: number
    unit: 颗
    units: {个: 1, 摄: 1}
    min: 1
    max: 6
    clues:
      - {columns: [像素], find: '.*后置摄像头(\d)'}
      - {columns: [摄像头类型], find: '后置(.摄)'}
  aperture:
    label: 主摄光圈
    type: number
    min: 0.9
    max: 4
    headers: [光圈]
    rewrite: {'^前置.*|前置摄像头.*': '', '^.*?[fƒ] ?/? ?(\d(\.\d+)?).*': '\1', '^后置摄像头1:(\d\.\d+).*': '\1'}
    clues: [{columns: [摄像头参数], find: '^[\d.]+[万亿]像素(?!.*(?:内屏|外屏|前置)).*?[fƒ]/?(\d\.\d+)'}]
  front_aperture:
    label: 前置光圈
    type: number
    min: 0.9
    max: 4
    clues: [{columns: [aperture], find: '前置(?:摄像头1)?:? ?[fƒ]/? ?(\d\.\d+)'}]
  wide_angle:
    label: 广角视角
    type: number
    unit: 度
    units: {°: 1}
    min: 100
    max: 180
    pick: max
    headers: [广角]
    rewrite: {'前置.*': '', '^(?!.*1\d\d).*\d°.*': ''}  # no lens is wide
  telephoto:
    label: 长焦镜头
    type: flag
    headers: [长焦]
    clues:
      - {columns: &lenses [后置摄像头2, 后置摄像头3, 后置摄像头4, 后置摄像头5, rear_camera], find: '长焦|潜望|远摄|tele'}
      # Zoom of 2x is often a crop of the main camera's picture.
      - columns: [摄像头参数]
        rewrite: {'2 ?倍长焦(?! ?镜头| ?摄像头)': ''}
        find: '长焦|潜望|远摄|(?<![\d.])(2\.[5-9]|[3-9](\.\d)?) ?倍光学变焦(?!范围)|(像素|可变)光学变焦|:([6-9]\d|1\d\d)mm'
      - {columns: [摄像头参数], find: &named_lenses '^后置摄像头1:(?!.*后置摄像头\d:(?![^:]*(主摄|广角|微距|景深|虚化|黑白|显微|[1-3]\dmm)))', value: false}
      - {columns: [像素, 摄像头类型], find: &one_lens '^后置摄像头1(?!.*后置)|后置单', value: false}
  periscope:
    label: 潜望式长焦
    type: flag
    clues:
      - {columns: *lenses, find: '潜望|periscope'}
      - {columns: [摄像头参数], find: '潜望'}
      - {columns: [摄像头参数], rewrite: {'.*(长焦|远摄).*': ''}, find: *named_lenses, value: false}
      - {columns: [像素, 摄像头类型], find: *one_lens, value: false}
  ultrawide:
    label: 超广角镜头
    type: flag
    headers: [超广角]
    clues:
      - {columns: *lenses, find: '超广|ultra-?wide'}
      - {columns: [摄像头参数], rewrite: {'前置摄像头.*': ''}, find: '超广|超大广角|后置广角|摄像头[2-5]:[^:]*广角|[:,] ?1[2-7] ?mm'}
      - {columns: [wide_angle], rewrite: {'前置.*': ''}, find: '(?<![\d.])1[1-5]\d'}  # degrees
      - {columns: [摄像头参数], find: *named_lenses, value: false}
      - {columns: [像素, 摄像头类型], find: *one_lens, value: false}
  macro:
    label: 微距拍摄
    type: flag
    headers: [微距]
    find: '\d ?(cm|mm|厘米)|微距'
    clues:
      - {columns: *lenses, find: '微距|macro'}
      - {columns: [摄像头参数, 后置拍照功能, 拍摄功能描述, 拍摄特色], find: '微距'}
  ois:
    label: 光学防抖
    type: flag
    clues:
      - {columns: [防抖功能], find: 'OIS|光学|云台|位移', complete: true}
      - {columns: [拍摄特色, 摄像头参数], find: 'OIS|光学(图像)?防抖'}
  flash: {label: 闪光灯, type: flag, find: '灯|LED|闪光|柔光'}
  autofocus:
    label: 自动对焦
    type: flag
    clues: [{columns: [对焦方式, 拍摄特色], rewrite: {'前置摄像头.*': ''}, find: 'AF|(自动|相位|激光|像素|反差|全向|PD)对焦|Focus Pixels'}]
  night_mode:
    label: 夜景模式
    type: flag
    clues: [{columns: [后置拍照功能, 拍摄功能描述, 拍摄特色], find: '夜景|夜间模式|夜拍'}]
  camera_sensor:
    label: 主摄传感器
    type: text
    headers: [传感器型号]
    rewrite: {'^后置摄像头1:': '', '[前后]置摄像头\d.*': '', '^CMOS$': ''}
  camera_brand:
    label: 影像联名
    type: text
    headers: [联名品牌]
    rewrite: {'卡尔.?|认证': ''}
    values: {蔡司: [ZEISS], 徕卡: [Leica], 哈苏: [Hasselblad]}
    clues: [{columns: [摄像头参数, 后置摄像头2], find: '徕卡|蔡司|哈苏'}]
  video_resolution:
    label: 视频拍摄
    type: text
    headers: [后置视频拍摄]
    closed: true
    values: &video {8K: ['7680'], 4K: ['3840', 2160P], 2K: ['2560'], 1080P: ['1920', '1080'], 720P: ['1280']}
    rewrite: {'^.?前置.*?(?=后置)': '', '前置.*': ''}
  front_video:
    label: 前置视频拍摄
    type: text
    closed: true
    values: *video
    clues: [{columns: [video_resolution], find: '前置(.*?)(?:后置|$)'}]

  # Power
  battery:
    label: 电池容量
    type: number
    unit: mAh
    min: 500
    max: 35000
    pick: first
    headers: [电池, 电量, battery capacity]
    rewrite: {'^不?可拆卸式?电池$': ''}
  battery_type:
    label: 电池类型
    type: text
    rewrite: {'不?可拆卸式?(电池)?,?': '', '^[^锂]*双电?芯.*': 双电芯, '^[^锂]*单电?芯.*': 单电芯, '^\((.*)\)$': '\1'}
  removable_battery:
    label: 可拆卸电池
    type: flag
    clues:
      - {columns: [battery_type, battery], find: '不可拆卸|内置', value: false}
      - {columns: [battery_type, battery], find: '可拆卸'}
  endurance: {label: 官方续航时间, type: text, headers: [续航时间]}
  wired_charging:
    label: 有线充电功率
    type: number
    unit: W
    min: 2
    max: 320
    pick: first
    headers: [有线充电, 充电功率, 快充功率, 有线快充, 快充, 充电, charging, fast charging]
    rewrite: {'[\d.]+ ?W[^,;\d]{0,6}(无线|反向)[^,;]*': '', '^(\d+)有线': '\1W', '^(不?支持|快充)$': ''}
  wireless_charging:
    label: 无线充电
    type: flag
    find: '\d ?W|无线|Qi|MagSafe'
    clues:
      - {columns: [充电], rewrite: {'无线反向': ''}, find: '无线|MagSafe', complete: true}
      - {columns: [wireless_power], find: '^[1-9]'}
  wireless_power:
    label: 无线充电功率
    type: number
    unit: W
    min: 2
    max: 150
    pick: max
    clues:
      - {columns: [wireless_charging], find: '[\d.]+ ?W'}
      - {columns: [充电], find: '([\d.]+ ?W)[^,;\d]{0,8}无线(?!反向)'}
  reverse_charging:
    label: 反向充电
    type: flag
    headers: [无线反向充电]
    find: '\d ?W|反向'
    clues: [{columns: [wired_charging], find: '反向'}]

  # Connections
  five_g:
    label: 5G
    type: flag
    headers: [5G网络, 支持5G]
    find: '5G'
    clues:
      - {columns: [network, name], find: '(?<![\d.])5G(?!B)'}
      - {columns: [network], find: '[234]G', value: false}
      - {columns: [手机类型, 使用场景], find: '5G手机'}
      - {columns: [name], find: '(?<![\d.])4G(版|$| \d+GB)', value: false}
  network:
    label: 网络类型
    type: list
    headers: [网络制式, 网络]
    closed: true
    values: {5G: [], 4G: [LTE], 3G: [WCDMA], 2G: [GSM]}
  carriers:
    label: 运营商
    type: list
    headers: [支持运营商]
    closed: true
    values: {移动: [全网通], 联通: [全网通], 电信: [全网通], 广电: []}
    clues: [{columns: [five_g, 4G网络, 3G网络, network, name], rewrite: {'索尼移动': ''}}]
  dual_sim:
    label: 双卡
    type: flag
    headers: [双卡双待]
    clues:
      - {columns: [sim_type], find: '[双四]卡|dual|SIM ?卡,Nano'}
      - {columns: [sim_type], find: '单卡|single', value: false}
  sim_type: {label: SIM卡类型, type: text, headers: [SIM卡, SIM]}
  esim: {label: eSIM, type: flag, clues: [{columns: [sim_type], find: 'eSIM', complete: true}]}
  wifi:
    label: Wi-Fi规格
    type: text
    headers: [WLAN功能, WiFi(WLAN), WLAN]
    closed: true
    rewrite: {'Wi-?Fi ?': 'Wi-Fi ', 'Wi-Fi (?=[\d.]+ ?G)|^支持(Wi-Fi )?$': ''}
    values: {Wi-Fi 7: [be], Wi-Fi 6E: [], Wi-Fi 6: [ax], Wi-Fi 5: [ac], Wi-Fi 4: [], 双频: []}
  bluetooth:
    label: 蓝牙版本
    type: text
    headers: [蓝牙]
    rewrite: {'^.*?(?:蓝牙|Bluetooth|BT) ?v?(\d(\.\d)?).*': '\1', '^(\d)$': '\1.0', '^支持.*': ''}
    find: '^v?(\d\.\d)'
  nfc:
    label: NFC
    type: flag
    headers: [NFC功能]
    find: 'NFC|读卡|卡模拟'
    clues: [{columns: [sensors], find: 'NFC'}]
  infrared:
    label: 红外遥控
    type: flag
    headers: [红外功能, 红外, IR blaster]
    find: '红外'
    clues: [{columns: [sensors, 其他功能, 其他硬件参数, 连接与共享], find: '红外(遥控|传感|感应|发射)'}]
  navigation:
    label: 定位导航
    type: list
    headers: [定位系统, 导航]
    closed: true
    values: {GPS: [AGPS], 北斗: [Beidou, BDS], GLONASS: [格洛纳斯], Galileo: [伽利略], QZSS: [], NavIC: [NavlC]}
  beidou: {label: 北斗导航, type: flag, headers: [北斗], clues: [{columns: [navigation], find: '北斗|Beidou|BDS'}]}
  satellite:
    label: 卫星通信
    type: flag
    find: '卫星'
    clues: [{columns: [其他网络参数, 其他功能, 其他硬件参数, name], find: '卫星(通[信话讯]|消息|短信|寻呼|版)|天通'}]
  port:
    label: 充电接口
    type: text
    headers: [机身接口, 数据接口, 接口, USB]
    closed: true
    values: {USB Type-C: [Type-C, Type C, TypeC, USB-C], Lightning: [], Micro USB: [Micro-USB, MicroUSB]}
  headphone_jack:
    label: 3.5mm耳机孔
    type: flag
    headers: [耳机孔, 耳机接口, 3.5mm耳机接口]
    find: '3\.5'
    complete: true
    clues:
      - {columns: [机身接口], find: '3\.5 ?mm', complete: true}
      - {columns: [多媒体, port], find: '3\.5 ?mm'}
      - {columns: [多媒体], find: '(Type-C|Lightning)耳机', value: false}
  otg: {label: OTG, type: flag, clues: [{columns: [连接与共享, port, reverse_charging], find: 'OTG'}]}

  # The body. A foldable is as thick as it is when folded.
  weight:
    label: 重量
    type: number
    unit: g
    min: 40
    max: 1000
    pick: first
    headers: [机身重量, 手机重量, mobile weight]
  thickness:
    label: 厚度
    type: number
    unit: mm
    min: 5
    max: 40
    pick: first
    headers: [机身厚度]
    rewrite: &folded {'^.*?折叠(尺寸|态|后)?:?(?= ?约?\d)': ''}
    clues: [{columns: [机身尺寸], rewrite: &sides {' ?mm|\([^()]*\)| ': ''}, find: '[\d.]+[x×*][\d.]+[x×*]([\d.]+)'}]
  length:
    label: 机身长度
    type: number
    unit: mm
    min: 60
    max: 260
    pick: first
    headers: [长度]
    rewrite: *folded
    clues: [{columns: [机身尺寸], rewrite: *sides, find: '([\d.]+)[x×*][\d.]+[x×*]'}]
  width:
    label: 机身宽度
    type: number
    unit: mm
    min: 30
    max: 230
    pick: first
    headers: [宽度]
    rewrite: *folded
    clues: [{columns: [机身尺寸], rewrite: *sides, find: '[\d.]+[x×*]([\d.]+)[x×*]'}]
  body_material: {label: 机身材质, type: text, headers: [材质, material]}
  waterproof:
    label: 防水
    type: flag
    headers: [防水功能, 防尘防水]
    find: &waterproof 'IP ?[X\d][4-9]|[防抗]水'
    clues:
      - {columns: [ip_rating, 机身特点], find: 'IP ?[X\d][4-9]'}
      - {columns: [ip_rating, 机身特点], find: 'IP ?[X\d][0-3]', value: false}  # drips and spray only
      - {columns: [ip_rating, 机身特点, 手机类型], find: *waterproof}
  ip_rating:
    label: 防护等级
    type: text
    headers: [三防功能, 防水等级]
    rewrite: &ip_codes {'(IP) ?([X0-6]\dK?)(?!\d)|.': '\1\2', '(IP..K?)(?=(?:IP.*)?\1(?!K))': '', '(?<=.)IP': /IP}  # IP68/IP69
    clues: [{columns: [机身特点, waterproof], rewrite: *ip_codes}]
  fingerprint:
    label: 指纹识别
    type: flag
    headers: [指纹, 指纹解锁]
    find: '指纹|屏下|侧[边面]|超声波'
    clues: [{columns: [生物识别设计, sensors, fingerprint_type], find: '指纹'}]
  fingerprint_type:
    label: 指纹类型
    type: text
    closed: true
    values: {超声波屏下指纹: [超声波, Ultrasonic], 屏下指纹: [屏幕指纹, 屏下, 屏内], 侧边指纹: [侧面, 侧边], 前置指纹: [], 后置指纹: []}
    clues:
      - {columns: [指纹识别工艺], find: '超声波|Ultrasonic'}
      - {columns: [fingerprint, 生物识别设计]}
  face_unlock:
    label: 人脸识别
    type: flag
    headers: [面部识别, 人脸解锁, 面容识别]
    find: &face '人脸(识别|解锁)|面部识别|面容|Face ?(ID|Wake)'
    clues: [{columns: [生物识别设计, sensors, 其他功能, 内置应用], find: *face}]
  sensors:
    label: 传感器
    type: list
    headers: [感应器]
    closed: true
    values:
      重力感应: [重力]
      加速度计: [加速]
      陀螺仪: []
      指南针: [罗盘, 地磁, 磁力]
      光线感应: [光线, 环境光, 光感, 光敏]
      距离感应: [距离, 接近, 近距]
      色温感应: [色温]
      霍尔感应: [霍尔]
      气压计: [气压]
      激光对焦: []
      激光雷达: []
  gyroscope: {label: 陀螺仪, type: flag, clues: [{columns: [sensors], find: '陀螺'}, {columns: [sensors], find: '重力|加速', value: false}]}
  motor: {label: 振动马达, type: text, headers: [马达]}

  # Sound and media
  speakers: {label: 扬声器, type: text, clues: [{columns: [多媒体], find: '[^,]*扬声器'}]}
  stereo_speakers:
    label: 立体声双扬声器
    type: flag
    headers: [双扬声器, 立体声]
    clues:
      - {columns: [speakers, 多媒体, 其它性能], find: '立体声|[双三四][^,]{0,6}扬|[2-4]个'}
      - {columns: [speakers], find: '单扬|1个', value: false}
  audio_formats:
    label: 音频格式
    type: list
    headers: [音频支持, MP3播放器]
    closed: true
    values: {MP3: [], AAC: [], FLAC: [], WAV: [], APE: [], OGG: [Vorbis], WMA: [], AMR: [], MIDI: [MID], M4A: [], ALAC: [Apple Lossless]}
  video_formats:
    label: 视频格式
    type: list
    headers: [视频支持, 视频播放]
    closed: true
    rewrite: {'^支持视频播放': ''}
    values: {MP4: [MPEG-4, MPEG4], 3GP: [], MKV: [], AVI: [], WMV: [], MOV: [], FLV: [], WEBM: [], H.264: [H264], HEVC: [H.265, H265]}
