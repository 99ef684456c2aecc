# Words for drafting a pack. Lists are separated by spaces; English headers are in lower case with no spaces.

# Headers that may hold a product's name, best first, besides those that the importer knows.
names: 车型名称 车款名称 车款 书名 款名 产品全称 商品全称 itemname carname 车型 款式 trim variant version
# Headers that name the model, where another column has the full title.
models: 型号 产品型号 model modelname modelno modelnumber
# Headers of columns that shoppers have no use for, or that repeat the price.
ignored: '.*(价格区间|价格段|价位段|pricerange|priceband|链接|网址|抓取|爬取|crawl|scrape|fetched|updated|created|更新时间|创建时间|evidence).*|.*(url|sourcenames)|source.*|来源|数据来源'
# Headers of columns that are kept as they stand: prose and codes.
kept: '.*(备注|描述|简介|介绍|说明|详情|条码|条形码|编号|编码|货号|电话|description|notes?|remarks?|barcode|isbn)|ean|upc'
# Words of a file's name that do not name its goods.
file_words: '商品|产品|货品|目录|清单|列表|价目|价格|报价单?|参数|数据|库存|导出|最新|副本|新建|工作簿|表格?$|[\W\d_a-zA-Z]|[年月日]'
# Words of a header that only say that its cells are yes or no.
flag_marks: '^(是否(支持|带有|带|有|为|含)?|有无|支持|带|(has|is|with|supports?)[ _])|(与否|\?)$'
# Cells that mean yes or no, besides those that the importer knows.
flag_cells: {'^(●|标配|带|具备|含)$': 是, '^(○|选配|不带|不含)$': 否}
# Links that come along when a table is copied from a web page.
page_text: ['纠错\s*$', '(?<=[^\s<])>(?=[，,（(\s]|$)']
# What else is a unit, when it stands in brackets after a header.
other_units: '.{1,6}/.{1,6}|[a-zA-Z°µμ][a-z²³23]{0,2}|[个台只双片枚包袋盒瓶支张条块层档挡根颗粒次种位口把]'
# Units that only count, and give way to the one that the column is known to have.
counters: 个 位
# Spellings of 万元 at the end of a price's header.
ten_thousands: 万 万元 wan 10k w

# Endings that shoppers drop from a header: 动力水平, 制冷方式.
tails: 水平 等级 级别 类型 类别 方式 形式 能力 情况 功能 数量 数
# Endings that shoppers drop from a value: 紧凑型, 银色系.
endings: 系列 系 型 式 级 类 款 版 机 本 车 鞋 性 肌肤 肤质 肌 霜 乳 液 功能 材质 面料 电脑
# Values and parts of values that pick out nothing.
vague: 其他 其它 其余 未知 通用 普通 标准 常规 一般 默认 支持 功能 系列 系统 类型 产品 专用 适用 所有 多种 以上 以下 小于 大于 other others and with for the pro max plus

# "words = parts": each word asks for the values that contain any of the parts. With no =, they are the same list.
synonyms:
  - 纯电 纯电动 电车 电动车 电动汽车 电动 纯电车 = 纯电 电动
  - 插混 插电 插电混动 插电式混动 插电混合 phev = 插电 插混 phev
  - 混动 混合动力 混动车 = 混动 混合动力 插混 油电 hev
  - 油混 油电混动 油电混合 = 油电 油混
  - 增程 增程式 增程车 = 增程
  - 新能源 新能源车 绿牌 = 纯电 电动 插电 插混 增程 新能源 phev
  - 油车 燃油车 燃油 烧油 纯油 = 汽油 燃油 柴油
  - 汽油车 = 汽油
  - 国六 国6 = 国vi 国六 国6
  - 皮卡 pickup
  - 自动挡 自动档 = 自动 手自一体 双离合 无级 cvt dct 单速 固定齿比
  - 手动挡 手动档 = 手动
  - 无级变速 cvt = 无级 cvt
  - 四驱 四轮驱动 全驱 4wd awd = 四驱 4wd awd
  - 前驱 前轮驱动 = 前驱
  - 后驱 后轮驱动 = 后驱
  - 两驱 = 两驱 前驱 后驱
  - 一手 一手车 没过户 = 第一任
  - 个人卖家 私家车 个人车源 = 个人
  - 燃气 烧气 cng = 天然气
  - 越野车 = 越野 suv
  - 商务车 保姆车 mpv = mpv 商务车 minivan
  - 轿车 小轿车 = 轿车 三厢 两厢 微型车 小型车 紧凑型车 中型车 大型车
  - 对开门 双开门 对开 = 对开
  - 十字门 十字对开 十字对开门 = 十字
  - 双门 两门
  - 风冷 无霜 风冷无霜 不结霜 = 风冷 无霜
  - 挂机 壁挂 挂式 壁挂式 = 挂
  - 柜机 立式 柜式 立柜式 = 柜 立式
  - 冷暖 冷暖两用 能制热 = 冷暖
  - 洗烘一体 洗烘 带烘干 = 洗烘 烘干
  - 独显 独立显卡
  - 集显 核显 集成显卡 核芯显卡
  - 台式机 台式电脑 台式 台机 = 台式
  - 笔记本 笔记本电脑 手提电脑 = 笔记本
  - 固态 固态硬盘 ssd = 固态 ssd
  - 英特尔 intel
  - 锐龙 ryzen
  - 安卓 android
  - 男 男的 男士 男款 男生 男式 男鞋 男装 男性 男人 男朋友 老公 爸爸 = 男 中性
  - 女 女的 女士 女款 女生 女式 女鞋 女装 女性 女人 女朋友 老婆 妈妈 = 女 中性
  - 儿童 小孩 孩子 小朋友 童鞋 童装 = 童
  - 跑鞋 跑步鞋 跑步 慢跑 = 跑
  - 篮球鞋 打篮球 篮球 = 篮球
  - 登山 爬山 徒步 = 登山 徒步
  - 真皮 皮的 = 真皮 牛皮 羊皮
  - 纯棉 全棉
  - 油皮 油性 油性皮肤 爱出油 大油田 = 油性 油皮 所有肤质
  - 干皮 干性 干性皮肤 皮肤干 = 干性 干皮 所有肤质
  - 混合皮 混油皮 混干皮 混合肌 = 混合性 混合肌 混油 混干 所有肤质
  - 敏感肌 敏感皮 敏皮 容易过敏 = 敏感
  - 保湿 补水
  - 美白 提亮
  - 抗老 抗皱 抗衰 抗衰老 去皱
  - 祛痘 去痘
  - 洗面奶 洁面
  - 爽肤水 化妆水
  - 口红 唇膏
  - 国产 国货 = 中国 国产
  - 夏天 夏季 = 夏 四季
  - 冬天 冬季 = 冬 四季
# Grades from worst to best. A column that holds only these can be ranked by.
scales: [很弱 弱 较弱 一般 中 中等 较强 强 很强, 差 较差 一般 中 良 良好 较好 好 优 优秀, 入门级 主流级 进阶级 专业级 发烧级, D C B A A+ A++ A+++]
# Features that titles advertise, by the verb for having them. Each becomes a yes-or-no attribute, unless a column already speaks of it.
name_features: {是: 变频 无霜 嵌入式 超薄, 支持: 除菌 净味 制冰 自清洁 烘干 新风 除甲醛 零冷水 护眼 降噪 防水}
# Sizes are held in this form because a value matches any that contains it, as L would XL.
letter_sizes: {特小号(XS): XS, 小号(S): S, 中号(M): M, 大号(L): L, 加大号(XL): XL, 特大号(XXL): XXL 2XL, 超大号(3XL): 3XL XXXL}
# In a column of colours, each hue gives this line of synonyms.
hue_words: '*色 *的 *色系 = *'
hues: 黑 白 灰 银 金 红 橙 黄 绿 青 蓝 紫 粉 棕

# English cells, in the Chinese that the catalogue will hold.
values:
  汽油: petrol gasoline gas unleaded regularunleaded premiumunleaded premiumunleadedrequired premiumunleadedrecommended
  柴油: diesel
  天然气: cng
  液化石油气: lpg
  纯电动: electric ev bev
  油电混合: hybrid hev
  插电式混合动力: pluginhybrid phev
  自动: automatic auto
  手动: manual
  前驱: fwd frontwheeldrive
  后驱: rwd rearwheeldrive
  四驱: awd 4wd 4x4 allwheeldrive fourwheeldrive
  轿车: sedan saloon
  两厢车: hatchback
  旅行车: wagon estate
  跑车: coupe
  敞篷车: convertible
  皮卡: pickup
  黑色: black
  白色: white
  灰色: grey gray
  银色: silver
  金色: gold
  红色: red
  橙色: orange
  黄色: yellow
  绿色: green
  蓝色: blue navy
  紫色: purple
  粉色: pink
  棕色: brown
  男: men male mens man
  女: women female womens woman
  男女通用: unisex
  儿童: kids children
  跑步: running
  篮球: basketball
  休闲: casual
  徒步: hiking
  皮革: leather
  网面: mesh
  棉: cotton
  不锈钢: stainlesssteel
  塑料: plastic
  玻璃: glass
  油性: oily
  干性: dry
  敏感肌: sensitive
  独立显卡: dedicated discrete
  集成显卡: integrated
  入耳式: inear
  头戴式: overear onear
  滚筒: frontload frontloader
  波轮: topload toploader
  对开门: sidebyside
  法式多门: frenchdoor
  风冷无霜: frostfree nofrost
  直冷: directcool
  冰箱: refrigerator fridge
  洗衣机: washingmachine washer
  空调: airconditioner
  电视: tv television
  微波炉: microwave
  洗碗机: dishwasher
  全新: new
  二手: used
  第一任车主: firstowner 1stowner
  第二任车主: secondowner 2ndowner
  第三任车主: thirdowner 3rdowner
  第四任及以上: fourthaboveowner fourth&aboveowner
  试驾车: testdrivecar
  个人: individual private
  车商: dealer
  认证车商: trustmarkdealer

# Words of English headers, for a label where columns.yml has no entry for the whole header.
english: {
  max: 最大, maximum: 最大, min: 最小, minimum: 最小, total: 总, net: 净, rated: 额定, average: 平均, avg: 平均, annual: 年, daily: 日, front: 前, rear: 后,
  back: 后, inner: 内, outer: 外, indoor: 室内, outdoor: 室外, main: 主, original: 原, city: 城市, highway: 高速, mpg: 燃油经济性, engine: 发动机, motor: 电机, fuel: 燃油, tank: 箱,
  water: 水, air: 空气, dust: 尘盒, battery: 电池, screen: 屏幕, display: 显示, keyboard: 键盘, cpu: 处理器, gpu: 显卡, camera: 摄像头, lens: 镜头, sensor: 传感器,
  wheel: 车轮, frame: 车架, seat: 座椅, door: 门, filter: 滤网, cable: 线, heel: 鞋跟, strap: 表带, cooling: 制冷, heating: 制热, charging: 充电, fast: 快速,
  wireless: 无线, touch: 触控, touchscreen: 触摸屏, remote: 遥控, timer: 定时, ice: 制冰, maker: 机, steam: 蒸汽, safety: 安全, airbags: 气囊数, cylinders: 气缸数,
  gears: 挡位数, ground: 离地, clearance: 间隙, emission: 排放, emissions: 排放, standard: 标准, type: 类型, size: 尺寸, capacity: 容量, weight: 重量, length: 长度,
  width: 宽度, height: 高度, power: 功率, speed: 速度, time: 时间, level: 等级, rating: 评分, count: 数量, material: 材质, color: 颜色, colour: 颜色, brand: 品牌,
  price: 价格, voltage: 电压, pressure: 压力, temperature: 温度, consumption: 消耗, mode: 模式, modes: 模式, programs: 程序数, age: 年龄, flavor: 口味, flavour: 口味,
  star: 星级, charge: 充电, foldable: 可折叠, portable: 便携, microphone: 麦克风, mic: 麦克风, discount: 折扣, location: 所在地, owner: 车主, zoom: 变焦, grade: 等级, shape: 形状, pattern: 图案,
}

# Uses and users that say nothing of what to rank by.
anyone: 自用 家用 家里用 日常 送人 礼物 父母 爸妈 老人 长辈 学生 新手 租房 出租屋 新房 结婚 办公 上班 三口之家 四口之家 一家三口 一家四口
# What comes before a measure word. The pack rewrites 这辆 as 这款, which the grammar knows.
counted: 这 那 哪 一 二 两 三 几 买
# What follows a year to ask for goods of that year, from it on, or up to it.
years: {in: 年 款 年款, since: 年以后 年之后 年后 年以上 年以来, until: 年以前 年之前 年前}
# How the guide asks about a column that has no question of its own.
questions:
  price: 您的预算大概是多少？
  brand: 您想买什么品牌的{noun}呢？
  number: 对{label}有什么要求吗？
  flag: 需要{label}吗？
  text: "{label}方面，您想要哪一种？"
