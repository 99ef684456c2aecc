# What columns usually mean, in any category. categories.yml adds each category's own, in the same form.
# Words are separated by spaces; English headers are written in lower case with no spaces.
#
#   label     its name for people, where the header is not Chinese
#   headers   headers besides the key, the label and `words`
#   words, asks, more, less, opposites, says, better, figure   as in a pack's dsem.yml
#   units     the units that it comes in, each with the usual span of figures; a column of bare figures
#             whose median lies in a span is taken to be in that unit
#   kind      text, list, features (each frequent item also becomes a yes-or-no attribute),
#             or sizes (a list of figures, where 36-44 means every size between)
#   interest  how much shoppers care, from 0 to 1: it orders questions and highlights
#   question  the guide's question, where the usual wording will not do
#   rewrite   as in info.yml, where a cell needs it
#   in_name   for a category's own column: the pattern that finds it in names, in a file that lacks it
#   nouns     what else the goods are called, in a file that has it

price:
  label: 价格
  # The first that a file has is the one that counts.
  headers: >-
    到手价 现价 促销价 折后价 售价 销售价 价格 零售价 单价 价钱 京东价 经销商报价 指导价 厂商指导价 官方指导价 报价 参考价 市场价 标价 吊牌价 原价 定价 金额 价
    saleprice sellingprice discountprice discountedprice currentprice finalprice price unitprice retailprice listprice msrp mrp rrp
brand:
  label: 品牌
  headers: 品牌名称 品牌名 牌子 brandname make 厂商 厂家 制造商 生产商 车企 manufacturer maker company companyname
released:
  label: 上市时间
  headers: >-
    上市日期 上市年份 上市年月 发布时间 发布日期 发售日期 发售时间 出版时间 出版日期 年款 年份 releasedate releaseyear release
    launchdate launchyear launchedyear launched modelyear year

category: {label: 类别, headers: 品类 类目 产品类别 商品类别 产品类型 商品类型 大类 producttype, words: 种类, kind: text, interest: 0.8}
type: {label: 类型, headers: 分类 子类 小类 subcategory class form productform, words: 种类, kind: text, interest: 0.7}
series: {label: 系列, headers: 产品系列 line productline family collection, kind: text, interest: 0.1}
style: {label: 风格, headers: 款式, kind: text, interest: 0.35}
use: {label: 用途, headers: 适用场景 使用场景 场景 适用场合 定位 产品定位 usage purpose occasion scene activity sport, kind: list, interest: 0.6, question: 主要在什么场合用？}
audience: {label: 适用人群, headers: 人群 适用对象 适合人群 性别 适用性别 gender sex, kind: text, interest: 0.7, question: 是给谁买的呢？}
season: {label: 适用季节, words: 季节, kind: list, interest: 0.3}
colour: {label: 颜色, headers: color colors colours 机身颜色 车身颜色 外观颜色 颜色分类 面板颜色, words: 配色 色系 色, kind: list, interest: 0.25, question: 喜欢什么颜色？}
material: {label: 材质, headers: materials fabric, words: 材料 面料 料子, kind: text, interest: 0.3}
origin: {label: 产地, headers: country madein countryoforigin 原产地 国家 国别, asks: 哪里产的 哪产的 哪国的, kind: text, interest: 0.15}
features: {label: 特色功能, headers: 功能 特点 特色 卖点 亮点 配置 主要配置 标签 附加功能 feature functions tags highlights, words: 特性, kind: features, interest: 0.2}
condition: {label: 成色, headers: 新旧程度, kind: text, interest: 0.4}
os: {label: 操作系统, headers: operatingsystem opsys, words: 系统, kind: text, interest: 0.15}

rating: {label: 评分, headers: starrating ratings score stars userrating avgrating 用户评分 口碑评分 好评率, words: 打分, units: {分: [1, 10]}, better: more, interest: 0.2}
sales: {label: 销量, headers: sold unitssold 月销量 月销 已售 销售量 付款人数, asks: 卖了多少, rewrite: &tally {'^(月销|已售) ?': '', '\+.*|[人条件]\D*$': ''}, better: more, interest: 0.1}
reviews: {label: 评价数, headers: reviewcount numreviews noofreviews noofratings ratingcount 评论数 评价人数 累计评价 评论量 评价量, asks: 多少人评价 多少评价 多少条评价, rewrite: *tally, interest: 0.05}
warranty: {label: 保修期, headers: 质保 保修 质保期 保修年限 整机保修, asks: 保修几年 质保几年 保修多久 质保多久, units: {年: [1, 10], 个月: [12, 72]}, better: more, interest: 0.1}
shelf_life: {label: 保质期, units: {年: [1, 5], 个月: [6, 60]}, better: more, interest: 0.05}

weight: {label: 重量, headers: netweight mass 净重 毛重 整备质量 curbweight, words: 分量, asks: 多重 多沉 几斤 多少斤, more: 重 沉 笨重, less: 轻 轻便 轻巧 轻盈, units: {kg: [0.5, 9], g: []}, better: less, interest: 0.3}
length: {label: 长度, headers: 长 车长, tolerance: 0.05, units: {mm: [], cm: []}, interest: 0.1}
width: {label: 宽度, headers: 宽 车宽, words: 宽窄, asks: 多宽, figure: at_most, units: {mm: [], cm: []}, interest: 0.15}
height: {label: 高度, headers: 高 车高, tolerance: 0.05, units: {mm: [], cm: []}, interest: 0.1}
depth: {label: 深度, headers: 深 进深, asks: 多深, figure: at_most, units: {mm: [], cm: []}, interest: 0.1}
thickness: {label: 厚度, words: 厚薄, asks: 多厚 多薄, more: 厚, less: 薄 超薄, units: {mm: [], cm: []}, better: less, interest: 0.15}
dimensions: {label: 外形尺寸, headers: 长宽高 产品尺寸 车身尺寸 机身尺寸, words: 尺寸 长宽高, kind: text, interest: 0.02}
size: {label: 尺寸, words: 大小, tolerance: 0.05, interest: 0.5}
capacity: {label: 容量, headers: volume 总容积 总容量 totalcapacity, words: 容积 大小, asks: 多少升 几升, more: 能装, units: {L: [], ml: [], kg: []}, better: more, figure: about, tolerance: 0.1, interest: 0.65}
content: {label: 净含量, headers: netcontent 规格 含量, words: 容量 分量, asks: 多少毫升, units: {ml: [], g: []}, spoken: {g: 1, 克: 1}, better: more, figure: about, interest: 0.3}
area: {label: 适用面积, headers: roomsize coverage coveragearea, words: 面积 房间, asks: 多少平 几平, units: {平方米: [5, 200]}, pick: max, better: more, interest: 0.5, question: 房间大概多少平方米？}
power: {label: 功率, headers: wattage ratedpower 额定功率, asks: 多少瓦 几瓦, units: {W: [], kW: []}, figure: at_least, interest: 0.25}
voltage: {label: 电压, units: {V: [3, 400]}, figure: exactly, interest: 0.02}
energy_grade:
  label: 能效等级
  headers: 能耗等级 能效级别 energyclass energyrating energylevel energylabel energyefficiency efficiency
  words: 能效
  asks: 几级能效
  units: {级: [1, 5]}
  better: less
  interest: 0.4
energy_use: {label: 耗电量, headers: 综合耗电量 日耗电量 年耗电量 能耗 功耗 powerconsumption energyconsumption, words: 耗电 电耗, asks: 几度电 多少度电, units: {度/天: [], kWh: []}, better: less, interest: 0.3}
noise: {label: 噪音, headers: noiselevel 噪声 噪音值 运行噪音 内机噪音, words: 噪声 声音 动静, asks: 多少分贝 几分贝, more: 吵, less: 安静 静音 低噪, units: {dB: [15, 90]}, pick: min, better: less, interest: 0.35}
inverter: {label: 变频, headers: 变频/定频 压缩机类型, opposites: 定频, says: [是变频, 是定频], interest: 0.35}
smart: {label: 智能控制, headers: wifi wifi控制 智能 智能互联 app控制 smartcontrol, words: 智能 wifi 联网 手机控制 远程控制, interest: 0.2}
waterproof: {label: 防水, headers: waterresistant waterresistance, words: 防雨, says: [防水, 不防水], interest: 0.3}
wireless: {label: 无线, headers: cordless, opposites: 有线, says: [是无线的, 是有线的], interest: 0.4}
bluetooth: {label: 蓝牙, interest: 0.1}
battery: {label: 电池容量, headers: batterycapacity 电池能量, words: 电池 电量, asks: 多少毫安, units: {mAh: [1000, 30000], Wh: [], kWh: []}, better: more, interest: 0.35}
battery_life: {label: 续航时间, headers: runtime playtime endurance 待机时长 使用时间 电池续航, words: 续航 待机 待机时间, asks: 能用多久, units: {小时: [2, 100], 分钟: [], 天: []}, better: more, interest: 0.5}
charging_time: {label: 充电时间, headers: chargetime fastcharge 快充时间, words: 充电, units: {小时: [], 分钟: []}, better: less, interest: 0.2}
screen_size: {label: 屏幕尺寸, headers: inches display displaysize screen, words: 屏幕 尺寸 屏, asks: 几寸 多少寸 几英寸 多少英寸, more: 大屏, less: 小屏, units: {英寸: [1, 120]}, tolerance: 0.02, interest: 0.5}
resolution: {label: 分辨率, headers: screenresolution, words: 清晰度, kind: text, interest: 0.2}
refresh_rate: {label: 刷新率, more: 高刷, units: {Hz: [48, 600]}, better: more, interest: 0.3}
panel: {label: 屏幕类型, headers: paneltype displaytype 面板类型 屏幕材质, words: 面板, kind: text, interest: 0.2}
brightness: {label: 亮度, units: {尼特: [], 流明: []}, better: more, interest: 0.2}
memory: {label: 内存, headers: ram 内存容量 运行内存, words: 运存, units: {GB: [2, 64]}, better: more, interest: 0.5}
storage: {label: 存储容量, headers: rom ssd hdd disk 硬盘容量 机身存储, words: 存储 硬盘 存储空间, units: {GB: [16, 4096]}, pick: max, better: more, interest: 0.4}
cpu: {label: 处理器, headers: processor chip chipset, words: cpu 芯片, kind: text, interest: 0.35}
gpu: {label: 显卡, headers: graphics graphicscard, words: gpu, kind: text, interest: 0.3}
pixels: {label: 像素, headers: megapixels effectivepixels 有效像素, units: {万像素: [500, 20000], MP: [5, 200]}, better: more, interest: 0.4}
ports: {label: 接口, headers: port connectivity interface, kind: list, interest: 0.05}
speed: {label: 速度, better: more, interest: 0.2}
load: {label: 承重, headers: maxload 载重 最大承重, units: {kg: []}, better: more, interest: 0.2}
