format: 1
name: phones
nouns: [手机, 智能手机, 智能机, 机子, 机型, 新手机, 型号, 款式, 机器, 主力机, 爪机, 安卓机器, 机]

# What the guide may ask. `interest` is where learning starts.
questions:
  price:
    text: 您的预算大概是多少？
    interest: 0.95
  overall:
    text: 平时主要用来做什么，或者最看重哪方面？
    settled_by: [camera, selfie, gaming, performance, battery_life, charging, portability, elderly, display, durability]
    suggestions: [拍照要好, 主要打游戏, 续航要长, 给老人用]
    interest: 0.75
  brand:
    text: 您想买什么品牌的手机呢？
    interest: 0.5
  storage:
    text: 存储空间想要多大的？
    suggestions: [128G就够, 256G以上, 512G以上]
    interest: 0.45
  screen_size:
    text: 屏幕喜欢大一点还是小一点的？
    suggestions: [要大屏, 要小屏]
    interest: 0.3
  battery:
    text: 对电池容量有要求吗？
    settled_by: [battery_life]
    interest: 0.3
  ram:
    text: 运行内存想要多大的？
    interest: 0.25
  wireless_charging:
    text: 需要无线充电吗？
    interest: 0.25
  telephoto:
    text: 需要能拍远景的长焦镜头吗？
    interest: 0.25
  waterproof:
    text: 需要防水吗？
    interest: 0.2
  infrared:
    text: 需要用手机遥控空调、电视吗？
    interest: 0.15
  nfc:
    text: 需要用NFC刷公交、门禁吗？
    interest: 0.3

highlights: [chip, battery, wired_charging, weight, screen_size, refresh_rate, rear_camera, telephoto, storage, ram, wireless_charging, waterproof]
pair: [ram, storage]
options: [colour, ram, storage]

naming:
  series:
    华为: [mate, nova, pura, pocket, 畅享, 麦芒]
    荣耀: [magic, 畅玩, play]
    小米: [civi, mix]
    红米: [note, turbo]
    OPPO: [reno, find]
    iQOO: [neo]
    一加: [ace]
    三星: [galaxy, fold, flip]
    努比亚: [红魔]
    魅族: [魅蓝]
    摩托罗拉: [razr, edge]
    索尼: [xperia]
    联想: [拯救者]
    谷歌: [pixel]
    中兴: [axon]
  suffixes: [pro, max, plus, ultra, mini, se, air, turbo, lite, fe, edge, gt, rs, rsr, flip, fold, xs, xr,
             至尊版, 至尊, 青春版, 活力版, 竞速版, 典藏版, 元气版, 超级版, 至臻版, 非凡大师, 长续航版, 探索版, 高配版, 顶配版, 尊享版, 梦境版, 畅玩版]
  part_suffixes: [gen, elite, ultra, pro, max, plus]
  short: {u: ultra, pm: promax, p: pro}
  plain: [标准版, 普通版, 基础版]
  optional: [galaxy, z, find, xperia, 手机, 5g版, 5g, 非凡大师, 保时捷设计, 保时捷版, 摄影师版]
  parents: {红米: 小米, iQOO: vivo, 荣耀: 华为, 一加: OPPO, 真我: OPPO}

slang:
  前后像素: 前置像素和后置像素
  前后摄像头: 前置和后置摄像头
  前后摄: 前置和后置
  前后置: 前置和后置
  千元机: 一千左右的手机
  百元机: 一千以内的手机
  旗舰机: 旗舰手机
  安卓机: 安卓手机
  国产机: 国产手机
  游戏机: 游戏手机
  折叠机: 折叠屏手机
  直板机: 直板手机
  备用机: 备用手机
  学生机: 学生手机
  苹果机: 苹果手机
  老人机: 老人手机
  老年机: 老人手机
  type c: type-c
  8 gen: 8gen
  8 elite: 8elite
  骁龙8至尊版: 骁龙8elite
  骁龙8至尊: 骁龙8elite
  骁龙8e5: 骁龙8elitegen5
  第五代骁龙8至尊版: 骁龙8elitegen5
  屏幕是2k: 分辨率是
  屏幕是1.5k: 分辨率是
  屏是2k: 分辨率是
  2k的屏: 2k屏
  1.5k的屏: 1.5k屏
  重于: 重量高于
  重过: 重量高于
  轻于: 重量低于
  厚于: 厚度高于
  薄于: 厚度低于
  记忆体: 内存
  啥u: 啥处理器
  什么u: 什么处理器
  三新: 三星
  评果: 苹果
  平果: 苹果
  手鸡: 手机
  首机: 手机
  想素: 像素

everyday: [机, 机器, 型号, 款式, 卡, 轻, 重, 沉, 薄, 厚, 热, 烫, 颜色, 黑色, 白色, 红色, 蓝色, 绿色, 粉色, 紫色, 金色, 银色, 灰色, 黄色, 橙色, 青色, 黑的, 白的, 蓝的, 绿的, 红的, 粉的, 直的, 曲的,
           移动, 联通, 电信, 好看, 漂亮, 难看, 丑, 时尚, 声音, 游戏, 照片, 视频, 音乐, 听歌, 系统, 质量, 流行, 速度, 反应, 网络, 上网, 运行, 大小, 体积,
           空间, 容量, 发烧, 结实, 最新, 火, 语音, 拼音, 笔画, 手写, 导航, 定位, 综合, 整体, 值得, 优点, 缺点, 评价, 口碑, 外形, 外表, 国产, 中国, 国内, 国外,
           进口, 电, 屏, 塑料, 金属, 玻璃, 锤子, 果子, 卫星, 版本, 耳机, 遥控, 折叠, 字体, 宽度, 长度, 重量, 厚度, 大米, 画面, 扩展, 配置, 划算, 手感, 靠谱, 评分, 充电, 摄影, 通话, 泡水, 淋雨, 实物, 侧边, 对折, 板砖, 洗澡, 爷爷, 奶奶, 外公, 外婆, 姥姥, 姥爷, 老头, 老太太, 没电, 阿公, 阿婆, 老爷子,
           设计, 样子, 造型, 大气, 精致, 火龙, 温度, 凉快, 显示, 摔, 材料, 包装, 色, 芯, 界面, 铃声, 嗓门, 能用多久, 能买, 单手, 寿命, 热度, 刷新, 键盘, 色彩, 视角, 下巴, 刘海, 震动, 一整天, 毛病, 故障, 可爱, 帅气, 体面, 洋气, 秀气, 良心, 真香, 退休, 特点, 特色, 游泳, 砖头, 手酸, 山里, 山区, 听不清, 听不见, 利索, 可以买, 排位, 相片, 拍得, 煎蛋, 饭卡, 坐地铁, 挤公交, 开空调, 开电视, 插头, 头子, 手滑, 转圈, 充电宝, 眼花, 老伴, 长虹, 小辣椒, 格力, 蔚来, 美图, 海信, 坚果, 粗粮, 大法, 雷军, 遥遥领先, 天机]

hints:
  camera: 拍摄
  charging: 充
  battery_life: 电
  signal: 网
  sound: 声音响听
  durability: 摔磕碎裂坏漆刮
  heat: 烫
  display: 屏眼
  box_contents: 膜壳
  waterproof: 水雨
  storage: 存装
  face_unlock: 脸
  dual_sim: 卡

unless:
  苹果: [吃, 水果, 斤, 甜, 削, 香蕉, 梨, 一箱, 苹果树, 榨汁, 红富士]
  小米: [粥, 煮, 熬, 吃, 斤, 喝, 小米辣]
  大米: [粥, 煮, 吃, 斤, 饭, 袋]
  锤子: [个锤子, 钉, 砸]
  荣耀: [荣耀感, 无上荣耀]
  三星: [三星堆, 三星级, 米其林]
  充电: [给自己, 学习, 你要充电, 你需要充电]

plain: [年轻, 轻松, 轻易, 减轻, 重新, 重复, 重庆, 严重, 尊重, 沉默, 沉迷, 卡通, 打卡, 卡车, 热闹, 热情, 热爱, 热水, 天热, 烫头, 电影, 电视, 电脑, 电话, 电梯, 机会, 机器人, 飞机, 司机, 机场, 机票, 随机, 火车, 火锅, 手机号, 手机号码, 手机控]

sample_notice: 价格为中关村在线（2026 年 6 月）和太平洋电脑网（2026 年 8 月）的参考价，不是实时售价。
