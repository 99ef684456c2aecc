# The ESem-table: judgements, and what each is computed from.
#
# A formula is a weighted sum. Each term runs from 0 to 1: for a figure, a date or an earlier aspect,
# the share of products on sale that it exceeds; for a feature, 1 or 0; for a chip, its tier below.
# A negative weight prefers less. `column` is a score that the shop supplies, and replaces the formula.
# An aspect with neither has no score: the guide quotes `related` and says that it has no data.

aspects:
  performance:
    label: 性能
    praise: 性能强
    words: [配置, 运行速度, 反应, 反应速度, 速度, 流畅度, 跑分, 安兔兔, 多任务, 多开, 硬件, 运行, 旗舰芯片, 旗舰处理器, 旗舰芯, 处理器, 芯片]
    good: [流畅, 顺畅, 丝滑, 顺滑, 高性能, 高配, 灵敏, 运行快, 利索, 顺溜, 跟得上, 带得动, 跑得动]
    bad: [卡, 卡顿, 卡机, 死机, 卡死, 迟钝, 闪退, 杀后台, 变卡, 运行慢, 卡壳, 卡得, 卡的很, 卡成, 转圈, 反应慢]
    formula: {chip: 8, ram: 1}
    related: [chip, ram]
  gaming:
    label: 游戏
    praise: 适合打游戏
    words: [打游戏, 玩游戏, 手游, 大型游戏, 游戏性能, 电竞, 王者, 王者荣耀, 农药, 吃鸡, 和平精英, 原神, 崩铁, 星穹铁道, 绝区零, 鸣潮, 三角洲, 三角洲行动, 英雄联盟, lol,
            穿越火线, cf, 金铲铲, 永劫无间, 使命召唤, 暗区突围, 逆水寒, 蛋仔, 蛋仔派对, 第五人格, 光遇, 我的世界, 火影, 开黑, 上分, 打排位, 排位, 打瓦, 无畏契约, 光与夜, 恋与深空, 明日方舟, 阴阳师, 梦幻西游, 燕云, 星铁, 崩坏, dnf, 地下城, 飞车, fps, moba, 打机, 打电动, 网游, 消消乐, 斗地主, 打麻将, 小游戏, 游戏党, 打团, 玩儿游戏, 帧率, 满帧, 高画质, 高帧]
    bad: [掉帧]
    formula: {chip: 8, refresh_rate: 1.5, ram: 1, battery: 1}
    related: [chip, refresh_rate, ram]
  camera:
    label: 拍照
    praise: 影像配置强
    words: [照相, 摄影, camera, 影像, 拍摄, 拍照片, 照片, 摄像, 录像, 拍视频, 录视频, 夜景, 夜拍, 人像, 拍人, 拍娃, 拍孩子, 拍宝宝, 拍风景, 拍猫, 拍美食, 拍东西, 成像, 出片, 扫街, vlog, 拍相片, 拍的照片, 拍花, 拍狗, 拍宠物, 拍孙子, 拍孙女, 拍小孩, 拍夜景, 拍星空, 拍图, 拍片, 拍拍照, 照像, 影相, 相片, 拍出来, 拍得, 抓拍, 随手拍, 修图, 拍货, 拍产品, 拍菜, 拍女朋友, 拍老婆,
            摄像头, 相机, 镜头, 像素]
    formula: {telephoto: 2, periscope: 2, ois: 1.5, ultrawide: 1, rear_camera: 1.5, chip: 3}
    related: [rear_camera, telephoto, ois, ultrawide, periscope]
    caveat: 实拍效果店里没有实测数据
  selfie:
    label: 自拍
    praise: 前置像素高
    words: [美颜, 前置拍照, 前置, 前摄, 前置摄像头]
    formula: {front_camera: 1}
    caveat: 实拍效果店里没有实测数据
  battery_life:
    label: 续航
    praise: 电池大
    words: [待机, 待机时间, 续航力, 续航能力, 待电, 电池寿命, 耗电量, 功耗, 超长待机, 长续航, 电池]
    asks: [能用多久, 能玩多久, 能撑多久, 能用几天, 能撑几天, 能用多长时间, 能玩几个小时, 能用几个小时, 可以用多久, 可以玩多久, 几天一充]
    good: [省电, 耐电, 电池耐用, 电量耐用, 抗用, 扛用, 用一天, 撑一天, 用两天, 一天一充, 两天一充, 用一整天, 电池抗用, 电池经用, 耐用的电池, 电池扛用, 电池持久, 电池顶用, 撑一整天, 扛一天, 顶一天, 用三天, 撑两天, 用到晚上, 撑到晚上, 少充电, 不用天天充电, 不用老充电, 不用总充电, 一整天]
    bad: [费电, 耗电, 掉电, 没电, 跑电, 吃电, 一天三充, 一天两充, 老充电, 总充电, 电量焦虑, 续航焦虑, 忘充电, 不够电, 电不够, 电不经用, 充电宝, 找插座, 半天就没电]
    formula: {battery: 1}
    caveat: 实际能用多久跟用法有关，店里没有实测数据
  charging:
    label: 充电速度
    praise: 充电快
    words: [充电, 快充, 闪充, 充满, 充满电, 充电时间, 回血]
    asks: [多久充满, 多久能充满, 充满要多久, 多长时间充满, 充到满多久, 充满多久, 充满电要多久, 多久充好, 充电要多久, 充多久]
    good: [充得快, 充的快]
    bad: [充得慢, 充的慢]
    formula: {wired_charging: 6, wireless_charging: 1}
  display:
    label: 屏幕素质
    praise: 屏幕好
    words: [屏幕, 屏, 显示, 显示效果, 画质, 画面, 观感, 屏幕效果]
    good: [护眼, 好屏, 护眼屏, 看得清]
    bad: [伤眼, 刺眼, 辣眼, 费眼]
    formula: {screen_panel: 3, refresh_rate: 2, pixel_density: 1.5, peak_brightness: 1.5, ltpo: 0.8, eye_care: 0.7}
    related: [screen_size, screen_panel, resolution, refresh_rate, pixel_density, peak_brightness]
  portability:
    label: 轻薄
    praise: 机身轻薄
    words: [手感, 握感, 便携性, 单手, 单手操作, 单手握, 体积]
    good: [便携, 轻便, 小巧, 好拿, 好带, 揣兜, 放口袋, 放兜里, 好握, 趁手, 兜浅, 不累手]
    formula: {weight: -3, thickness: -1}
  durability:
    label: 耐用性
    praise: 防护好
    words: [质量, 做工, 品控, 寿命, 质量问题, 用几年, 用个几年, 用三年, 用五年, 用三四年, 用四五年, 用三五年, 用四年, 用两三年, 用好几年, 多用几年, 用得久, 用的久, 用得住, 战未来, 战三年, 战五年]
    asks: [能用几年, 可以用几年, 能用多少年]
    good: [耐用, 耐摔, 抗摔, 防摔, 经摔, 扛摔, 结实, 皮实, 耐造, 抗造, 耐操, 经用, 经久耐用, 坚固, 耐磨, 禁摔]
    bad: [容易坏, 易碎, 容易碎, 爱坏, 容易摔, 摔, 掉地上, 怕摔, 摔不坏, 故障, 毛病, 黑屏, 绿线, 花屏, 爱摔, 手滑, 磕碰, 磕磕碰碰, 折痕, 铰链]
    formula: {ip_rating: 2, waterproof: 2, foldable: -1}
    related: [ip_rating, screen_glass, body_material, waterproof]
    caveat: 这只看了防护参数，抗摔和故障率店里没有实测数据
  elderly:
    label: 长辈使用
    praise: 适合长辈
    words: [老人, 老年人, 老人家, 长辈, 老年, 爷爷, 奶奶, 外公, 外婆, 姥姥, 姥爷, 老头, 老太太, 中老年, 上年纪, 年纪大, 岁数大, 字体, 大字, 大字体, 字大, 老花, 老花眼, 眼神不好, 简易模式, 老年模式, 长辈模式, 关怀模式, 操作简单, 简单好用, 好上手, 不识字, 眼花, 眼睛不好, 退休, 老伴, 老爷子, 老母亲, 老父亲, 太婆, 阿公, 阿婆, 阿嬷]
    formula: {screen_size: 2, battery: 3, price: -3}
    related: [screen_size, battery, speakers]
    caveat: 这是按大屏、大电池和价格估的，字体和音量店里没有实测数据
  recency:
    label: 新款
    praise: 新上市
    words: [新品, 新机, 新机型, 新出, 刚出, 新发布, 刚上市, 新上市, 今年的, 今年新款]
    good: [最新, 最新款]
    bad: [老款, 旧款, 过时]
    formula: {released: 1}
    graded: false
  overall:
    label: 综合表现
    praise: 配置全面
    words: [综合, 整体, 总体, 均衡, 全能, 水桶机, 水桶, 优点, 缺点, 优缺点, 卖点, 亮点, 短板, 优势, 不足之处, 参数, 详细参数, 详情, 值得, 值得买, 值得入手, 值得购买, 建议买, 推荐买, 推荐入手, 建议入手, 值得冲, 值得入, 可以买, 可以入, 可以冲, 好在哪, 槽点, 特点, 特色, 能买, 能入, 能冲]
    formula: {performance: 3, camera: 2, display: 1.5, battery_life: 1.5, charging: 1, durability: 0.5}
    related: [chip, rear_camera, battery, wired_charging]
  value:
    label: 性价比
    praise: 性价比高
    words: [性价]
    good: [划算, 超值, 物美价廉, 物有所值, 值这个价, 合算, 高性价比, 划得来, 钱花得值, 够本, 良心, 真香, 抵买, cp值]
    formula: {overall: 1, price: -1.4}
    related: [price, chip, battery, storage]
  popularity:
    label: 人气
    praise: 卖得好
    words: [销量, 口碑, 热度, 评价, 销量榜]
    good: [热门, 畅销, 热销, 热卖, 爆款, 流行, 受欢迎, 火, 好卖, 卖得好, 卖的好, 卖得最好, 卖的最好, 卖得最多, 卖的最多, 买的人多, 大家都买, 跟风, 随大流, 大牌, 大品牌, 大厂]
    bad: [杂牌, 冷门]
    column: sales
  looks:
    label: 外观
    words: [颜值, 外形, 颜控, 实物, 外表, 造型, 设计, 样子, 质感]
    good: [好看, 漂亮, 时尚, 精致, 高颜值, 美观, 有面子, 上档次, 大气, 拿得出手, 体面, 洋气, 秀气, 少女心, 可爱, 酷炫, 炫酷, 帅气, 耐看, 高级感]
    bad: [难看, 丑]
    related: [colour, body_material, thickness]
    caveat: 好不好看因人而异，店里没有外观评分
  signal:
    label: 信号
    words: [网络, 网速, 上网, 信号强度, wifi信号, 手机信号, 地库, 地下室, 地下车库, 电梯里, 山区, 山里, 搜网]
    bad: [断流, 掉线, 断网, 没信号, 无服务]
    related: [network, carriers, wifi]
    caveat: 信号好坏店里没有实测数据，也跟当地网络有关
  heat:
    label: 散热
    words: [温度, 温控]
    good: [凉快]
    bad: [发热, 发烫, 烫, 烫手, 热, 发烧, 过热, 火龙, 暖手宝, 煎蛋, 烧手, 降频, 烫得]
    related: [chip, cooling]
    caveat: 发热情况店里没有实测数据
  sound:
    label: 音质
    words: [声音, 音量, 音响, 外放, 音效, 听筒, 通话, 通话质量, 通话声音, 铃声, 免提, 嗓门]
    bad: [杂音, 破音, 电流声, 耳背, 耳朵不好, 听不清, 听不见, 耳朵背, 耳朵有点背, 耳朵不好使]
    related: [speakers, headphone_jack]
    caveat: 音质和音量店里没有实测数据

# Uses and users. In a question about a product, a purpose stands for its first aspect.
purposes:
  parents:
    words: [父母, 爸妈, 爸爸, 妈妈, 我爸, 我妈, 老爸, 老妈, 父亲, 母亲, 婆婆, 公公, 岳父, 岳母, 丈母娘, 老丈人, 俺爹, 俺娘]
    aspects: [elderly]
  student:
    words: [学生, 学生党, 大学生, 高中生, 初中生, 小学生, 上学, 上大学, 上高中, 上初中, 孩子, 小孩, 儿子, 女儿, 闺女, 网课, 上网课, 查作业, 考研]
    aspects: [value]
  road:
    words: [外卖, 跑外卖, 送外卖, 骑手, 送快递, 快递员, 滴滴, 跑滴滴, 开滴滴, 网约车, 跑车, 跑单, 代驾, 货车, 跑长途, 开货车, 跑腿, 导航, 开导航]
    aspects: [battery_life, durability]
  site:
    words: [工地, 干活, 装修, 户外, 车间, 登山, 徒步, 钓鱼]
    aspects: [durability, battery_life]
  business:
    words: [商务, 办公, 出差, 工作, 上班, 上班族, 做生意, 程序员]
    aspects: [battery_life, performance]
  streaming:
    words: [直播, 主播, 带货, 视频通话]
    aspects: [selfie, performance]
  travel:
    words: [旅游, 旅行, 演唱会, 追星, 小红书, 短视频, 自媒体]
    aspects: [camera]
  watching:
    words: [追剧, 看剧, 刷剧, 看视频, 刷视频, 抖音, 刷抖音, 快手, 刷快手, b站, 看直播, 看球, 看电影, 看小说, 看书, 电子书]
    aspects: [display, battery_life]
  listening:
    words: [听歌, 听音乐, 音乐]
    aspects: [sound]
  spare:
    words: [备用, 备机, 副机]
    aspects: [value]
  # These say who or what it is for, and presume nothing.
  anyone:
    words: [女朋友, 女友, 男朋友, 男友, 老婆, 老公, 媳妇, 对象, 女生, 男生, 女孩子, 妹妹, 弟弟, 姐姐, 哥哥, 礼物, 日常, 日用, 自用, 微信, 聊天, 打电话, 接电话, 扫码]

# The project's own estimates from each chip's generation and class, not benchmark results.
# The longest name found in a value counts.
tiers:
  screen_panel: {OLED: 100, LCD: 30, IPS: 30, TFT: 20}
  ip_rating: {IP69: 100, IP68: 80, IP67: 65, IP66: 60, IP65: 45, IP64: 35, IP5: 20, IPX8: 75, IPX: 20}
  chip:
    骁龙 8 Elite Gen5: 100
    骁龙 8 Elite: 90
    骁龙 8 至尊: 90
    骁龙 8 Gen5: 88
    骁龙 8 Gen3: 78
    骁龙 8s Gen4: 78
    骁龙 8s Gen3: 66
    骁龙 8 Gen2: 67
    骁龙 8+: 58
    骁龙 8 Gen1: 52
    骁龙 888: 45
    骁龙 870: 42
    骁龙 865: 40
    骁龙 7+ Gen3: 64
    骁龙 7+ Gen2: 55
    骁龙 7 Gen4: 48
    骁龙 7 Gen3: 42
    骁龙 7 Gen1: 34
    骁龙 7s Gen4: 40
    骁龙 7s Gen3: 38
    骁龙 7s Gen2: 32
    骁龙 782: 35
    骁龙 78: 34
    骁龙 77: 33
    骁龙 76: 24
    骁龙 75: 22
    骁龙 6 Gen4: 36
    骁龙 6 Gen3: 31
    骁龙 6 Gen1: 28
    骁龙 6s: 24
    骁龙 695: 22
    骁龙 68: 14
    骁龙 4: 18
    天玑 9500: 98
    天玑 9500s: 88
    天玑 9400: 88
    天玑 9400e: 78
    天玑 9300: 78
    天玑 9200: 65
    天玑 9000: 56
    天玑 85: 74
    天玑 84: 70
    天玑 83: 60
    天玑 82: 48
    天玑 81: 46
    天玑 80: 42
    天玑 74: 37
    天玑 73: 35
    天玑 72: 37
    天玑 71: 28
    天玑 705: 28
    天玑 706: 26
    天玑 702: 24
    天玑 6: 20
    天玑 1300: 40
    天玑 1200: 40
    天玑 1100: 37
    天玑 1000: 33
    天玑 1080: 28
    天玑 920: 27
    天玑 900: 25
    天玑 930: 24
    天玑 810: 20
    天玑 800U: 20
    天玑 700: 17
    天玑 720: 16
    Helio: 10
    G99: 14
    Exynos 1080: 38
    天玑 75: 42
    骁龙 6 Gen5: 39
    麒麟 9030: 74
    麒麟 9020: 64
    麒麟 9010: 56
    麒麟 9000: 50
    麒麟 990: 34
    麒麟 8020: 45
    麒麟 8: 33
    麒麟 710: 10
    玄戒 O1: 88
    A19 Pro: 100
    A19: 92
    A18 Pro: 90
    A18: 85
    A17: 79
    A16: 72
    A15: 64
    Exynos 2500: 78
    Exynos 24: 72
    Exynos 15: 42
    Exynos 14: 35
    Exynos 13: 28
    Tensor: 42
    展讯: 16
    展锐: 16
