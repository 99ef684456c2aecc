# The DSem-table: how shoppers speak of each attribute. docs/domains.md explains the fields.
# Where attributes share a word or a unit, the earlier is the likelier. The words for price, brand and
# release date that hold in every category are in grammars/words.yml.

price: {better: less, low: 0.3, high: 0.75, aspect: value}
brand:
  values:
    华为: [huawei, 菊厂, 花厂, 遥遥领先, 华伟, 华维, 菊花厂, 花粉, 余承东, 余大嘴]
    荣耀: [honor, 耀子, 容耀, 荣跃, 荣曜]
    小米: [xiaomi, 粗粮, 米家, 雷军, 大米, 米系, 雷总, 雷布斯, 米粉, 粗粮厂, 杂粮厂]
    红米: [redmi, hongmi, 虹米, readmi, redme, 红迷]
    苹果: [apple, iphone, 果子, 爱疯, 水果机, 果机, 爱凤, 哀凤, 艾疯, 苹菓, 果粉, 库克, ipone, iphoe,
      ihpone, 水果牌]
    三星: [samsung, 三桑, 三丧, 盖乐世, sumsung, samsang, 棒子机]
    OPPO: [绿厂, 欧珀, opop, 0pp0, opp0, 0ppo, opp, oopo, 噢珀, 欧破]
    vivo: [蓝厂, 维沃, 步步高, viov, vovo, viv0, 微沃]
    iQOO: [爱酷, 艾酷, iqo, iqqo, iq00, iqo0, ipoo, iooq, iqooo, 酷客, i酷]
    一加: [oneplus, 1加, 壹加, one plus]
    真我: [realme, relme, realmi]
    魅族: [meizu, 魅友, 珠海小厂]
    努比亚: [nubia, 努比牙, 奴比亚, 怒比亚, 牛比亚]
    摩托罗拉: [moto, motorola, 摩托罗啦]
    索尼: [sony, 索尼移动, 大法]
    中兴: [zte]
    联想: [lenovo]
    谷歌: [google]
    诺基亚: [nokia, 洛基亚, 诺记]
    锤子: [smartisan, 坚果]
    黑鲨: [blackshark]
    黑莓: [blackberry]
    华硕: [asus, rog]
    酷派: [coolpad]
    金立: [gionee]
    乐视: [letv]
    美图: []
    传音: [tecno, infinix, itel]
    海信: [hisense]
    夏普: [sharp]
    天语: []
    朵唯: []
    飞利浦: [philips]
    波导: []
    索爱: [索尼爱立信]
    小辣椒: []
    奇酷: [360手机]
    长虹: []
    康佳: []
    纽曼: []
    VERTU: [威图, 纬图]
    格力: []
    蔚来: []
    HTC: []
    LG: []
    TCL: []
    Nothing: []
    POCO: []
    AGM: []
    柔宇: []
    多普达: [dopod]
    阿尔卡特: [alcatel]
    京瓷: [kyocera]
    爱立信: []
    夏新: []
    青橙: []
    大可乐: []
    Unihertz: []
    Fairphone: []
  groups:
    - words: [国产, 国货, 中国品牌, 国内品牌, 国产品牌, 中国, 国产牌子, 国内牌子, 中国牌子, 民族品牌,
        自主品牌, 本土品牌, 国牌]
      none_of: [苹果, 三星, 索尼, 谷歌, 诺基亚]
    - words: [外国品牌, 国外品牌, 进口, 洋品牌, 外国牌子, 国外牌子, 洋牌子, 海外品牌, 国际品牌, 外国货,
        洋货]
      any_of: [苹果, 三星, 索尼, 谷歌]
    - {words: [蓝绿厂, ov, 蓝绿两厂, 蓝绿大厂], any_of: [OPPO, vivo]}
    - {words: [华米ov], any_of: [华为, 小米, OPPO, vivo]}
released: {better: more, aspect: recency}
sales: {words: [销售量, 月销, 月销量], asks: [卖了多少, 卖出多少], better: more, aspect: popularity}
rating: {words: [好评率, 用户评分], better: more}

# Performance and memory
storage:
  words: [存储, 储存, storage, 存储空间, 储存空间, 机身存储, 机身内存, 内存, 内部存储, 内置存储, 空间, 容量,
    rom, 闪存, 硬盘, 可用内存, 存东西, 存照片, 存视频, 存得下, 装得下, 存的多, 存得多, 装东西, 安装东西,
    装软件, 装app, 内从, 内纯, 储存量, 存储量, 内存量, 内存空间, 手机内存, 内存容量, 储存容量, 储存内存,
    存储内存, 机身容量, 机身空间, 剩余空间, 可用空间, 存文件, 存资料, 存电影, 存歌, 囤剧, 缓存视频, 下电影,
    下软件, 装游戏, 放得下, 够存, 能存, 系统占用, 存满]
  asks: [别的版本, 其他版本, 什么版本, 哪些版本, 啥版本, 几个版本, 几种版本, 哪几个版本, 哪些配置, 几种配置, 多少g, 几个g,
    多少个g, 能存多少, 能装多少, 几g, 几加几, 多少个t, 几个t, 能放多少, 能下多少, 能存几, 能装几,
    系统占多少, 多少gb, 多大g, 好多g, 系统还剩多少, 实际可用多少, 剩多少空间]
  units: {GB: 1, g: 1, 个g: 1, TB: 1024, t: 1024}
  shown: [TB, GB]
  figure: at_least
  better: more
  high: 0.7
  related: [ram]
ram:
  words: [运存, 运行内存, 内存, ram, 运行, 运内, 运行空间, 运行存储, 运行储存, 运行内从, 运纯, 运行容量]
  units: {GB: 1, g: 1, 个g: 1}
  figure: at_least
  better: more
  high: 0.6
chip:
  wish: "{value}处理器"
  words: [处理器, 芯片, cpu, soc, 芯, 心片, 处里器, 处理芯片, 主芯片, 中央处理器, 主控, 制程]
  asks: [几纳米, 多少纳米]
  values:
    骁龙: [高通骁龙, 高通, snapdragon, 晓龙, 枭龙, 骁隆, 消龙, 晓隆, 萧龙, 肖龙, 骁珑, qualcomm]
    天玑: [联发科天玑, dimensity, 天机, 天矶]
    联发科: [发哥, mtk, mediatek, 连发科, 联发哥]
    麒麟: [海思麒麟, 海思, kirin, 麒鳞, 麒林, 奇麟, 骐麟]
    玄戒: [xring, 玄界]
    展锐: [紫光展锐, unisoc, 虎贲]
    Exynos: [猎户座]
    Helio: [曦力]
    Tensor: []
  numbered: true
  aspect: performance
cpu_cores:
  part_of: chip
  words: [核心数, 核数]
  asks: [几核, 多少核]
  units: {核: 1}
  figure: at_least
  better: more
  aspect: performance
cpu_clock: {part_of: chip, words: [主频, cpu频率], figure: at_least, better: more, aspect: performance}
gpu: {part_of: chip, words: [显卡, 图形处理器], aspect: gaming}
ram_type: {words: [内存类型, 运存规格], values: {LPDDR: []}, numbered: true}
storage_type: {words: [存储类型, 闪存类型], values: {UFS: [], eMMC: []}}
memory_card:
  words: [内存卡, 存储卡, 储存卡, tf卡, sd卡, 扩展卡, 内存扩展, 扩展内存, 扩展存储, 存储扩展, 扩容,
    拓展内存, 加内存, microsd, nm卡, 扩展, tf, 闪存卡, 记忆卡, 扩内存, 插卡扩, 扩充内存, 内存扩充, 扩展容量,
    拓展存储, 存储拓展, 内存拓展, 外接存储, 外置存储, 外插卡, 内存能加, 内存可以加, sd]
  related: [card_capacity]
card_capacity:
  part_of: memory_card
  words: [最大扩展]
  units: {GB: 1, TB: 1024}
  shown: [TB, GB]
  figure: at_least
  better: more
os:
  wish: "{value}系统"
  words: [系统, 系统版本, 系统的版本, 手机系统, 系统更新, 系统升级, 升级系统, 安卓版本, 刷机, 解bl, 解锁bl,
    谷歌框架, 谷歌服务, 谷歌全家桶, 谷歌商店, 装谷歌, 用谷歌, gms, 能root, 可以root, root权限, 支持root]
  values:
    Android: [安卓, 安卓系统, 安桌, 按卓, 安卓版]
    HarmonyOS: [鸿蒙, 鸿蒙系统, 纯血鸿蒙, harmony, 鸿蒙os, 鸿蒙next, 红蒙, 宏蒙, 鸿盟, 原生鸿蒙, 鸿蒙星河,
      harmonyos next]
    iOS: [ios系统, 苹果系统]
  related: [os_skin]
os_skin:
  part_of: os
  words: [ui, 界面, 定制系统, 系统广告, 预装软件, 自带软件, 预装应用, 应用分身, 微信分身, 应用双开,
    微信双开, 分屏, 小窗, 防误触, 误触]
  values:
    ColorOS: []
    OriginOS: [橘子系统, 橘子os]
    MagicOS: []
    MIUI: [米柚]
    Flyme: []
    澎湃: [hyperos, 澎湃os, 澎湃系统]
cooling:
  part_of: heat
  words: [散热系统, 均热板, 液冷, 散热风扇, vc散热, 散热板, 散热片, 石墨烯, 主动散热, 内置风扇, 水冷]
  aspect: heat
gaming_features: {words: [游戏模式, 肩键, 游戏助手, 游戏空间, 游戏加速, 独显芯片, 插帧], aspect: gaming}

# Screen
screen_size:
  words: [屏幕, 屏, 尺寸, screen, 屏幕大小, 主屏, 显示屏, 荧幕, 展开, 内屏, 大小, 萤幕, 屏目, 平幕, 频幕,
    荧屏, 银屏, 屏幕面积]
  asks: [几寸, 多少寸, 几英寸, 多少英寸, 多大屏, 多大寸, 几点几寸, 几点几英寸, 几吋, 好多寸]
  more: [大屏, 大屏幕, 巨屏, 超大屏, 大荧幕, 大萤幕]
  less: [小屏, 小屏幕, 小尺寸, 手小, 迷你, 小屏党]
  units: {英寸: 1, 寸: 1, 吋: 1}
  tolerance: 0.03
  high: 0.5
  low: 0.17
outer_screen_size: {part_of: screen_size, words: [外屏, 副屏, 背屏], tolerance: 0.05}
screen_panel:
  words: [屏幕材质, 面板, 屏幕类型, 材质的屏, 材质的屏幕, 屏幕的材质, 屏的材质, 屏幕, 屏]
  asks: [什么屏, 啥屏, 屏幕是什么材质, 屏幕什么材质, 屏幕是啥材质, 屏幕啥材质, 什么屏幕, 啥屏幕]
  values: {OLED: [oled屏, 欧莱德], AMOLED: [amoled屏], LCD: [lcd屏, 液晶屏, 液晶], IPS: [ips屏]}
resolution:
  words: [分辨率, 屏幕, 清晰度, 2k屏, 1.5k屏, 1080p, 2k分辨率, 1.5k分辨率, 2k屏幕, 解析度, fhd, 720p]
  aspect: display
refresh_rate:
  words: [刷新率, 刷新, 屏幕刷新率, 屏幕, 刷新频率, 屏幕刷新, 赫兹数]
  asks: [多少赫兹, 多少hz, 几赫兹, 多少刷, 几hz]
  more: [高刷, 高刷屏, 高刷新率]
  units: {Hz: 1, 赫兹: 1, 刷: 1, 高刷: 1}
  figure: at_least
  better: more
  high: 0.2
touch_rate:
  words: [采样率, 跟手, 触控采样, 跟手性, 跟手度, 触控响应, 触屏灵敏度, 触控灵敏度]
  figure: at_least
  better: more
pixel_density: {part_of: display, words: [ppi], figure: at_least, better: more, aspect: display}
peak_brightness:
  part_of: display
  words: [亮度, 屏幕亮度, 最高亮度, 最大亮度, 激发亮度, 全局亮度, 自动亮度]
  asks: [多少尼特, 多少nit]
  units: {nit: 1, nits: 1}
  figure: at_least
  better: more
  aspect: display
screen_ratio: {words: [边框, 下巴, 黑边, 窄边框, 四等边, 四边等宽], figure: at_least, better: more}
aspect_ratio: {words: [长宽比, 屏幕比]}
contrast: {part_of: display, words: [屏幕对比度], aspect: display}
screen_colours: {part_of: display, words: [色域, 色准, 色彩, 色深], aspect: display}
screen_glass:
  part_of: durability
  words: [盖板, 昆仑玻璃, 大猩猩玻璃, 龙晶玻璃, 康宁, 大猩猩, 屏幕盖板, 玄武玻璃, 超瓷晶, 微晶玻璃]
  aspect: durability
screen_maker:
  part_of: display
  words: [屏幕供应商, 三星屏, 京东方, 华星屏, 华星光电, 天马屏, 维信诺, 国产屏]
  asks: [哪家的屏, 谁家的屏, 哪家屏, 哪家的屏幕, 谁家的屏幕]
screen_cutout:
  words: [全面屏]
  values: {挖孔屏: [挖孔, 打孔屏], 刘海屏: [刘海], 水滴屏: [], 灵动岛: [], 屏下摄像头: [真全面屏]}
pwm_dimming:
  part_of: display
  words: [pwm, 调光, 频闪, 高频调光, pwm调光, dc调光, 类dc]
  figure: at_least
  better: more
  related: [eye_care]
curved_screen:
  words: [曲面屏, 曲屏, 曲面, 微曲, 微曲屏, 瀑布屏, 弯屏, 曲的, 弯的, 弧形屏, 弧面, 2.5d, 双曲,
    双曲屏, 双曲面, 四曲面, 等深微曲, 曲边, 弯边, 弧边, 带弧度, 有弧度, 带弯, 两边弯, 边上弯, 弯下去,
    弯曲屏, 屏幕弯, 屏幕是弯, 曲面屏幕, 曲屏幕]
  asks: [是否弯]
  opposites: [直屏, 直面屏, 平面屏, 纯直屏, 直面, 平屏, 直板屏, 直的, 平的屏, 平的屏幕, 屏幕是平, 屏是平,
    屏幕平, 屏幕要平, 直边, 直平, 纯平屏, 平直屏, 直屏幕, 直面屏幕, 平面屏幕]
  says: [是曲面屏, 是直屏]
foldable:
  words: [折叠屏, 折叠, 大折叠, 小折叠, 三折叠, 翻盖, 可折, 对折, 折来折去, 能折的, 折起来, 竖折, 横折,
    内折, 外折, 阔折叠, 上下折, 左右折, 双折, 折屏, 折叠式, 折叠款, 折叠屏幕, 能折叠, 叠起来, 能合上,
    能掰开, 能翻开, 摺叠, 书一样翻开, 书本式]
  opposites: [直板]
  says: [是折叠屏, 不是折叠屏]
hdr: {part_of: display, words: [hdr, 杜比视界]}
ltpo: {part_of: refresh_rate, words: [ltpo, 自适应刷新率]}
eye_care: {part_of: display, words: [护眼模式, 低蓝光, 防蓝光], says: [有护眼功能, 没有护眼功能]}
input_method:
  words: [输入方式, 输入法]
  values:
    触屏: [触摸屏, 触控, 触摸]
    手写: [手写输入, 手写字, 写字输入]
    语音输入: [语音打字, 语音转文字]
    实体键盘: [键盘, 按键, 全键盘, 按键机, 物理键盘, 实体按键, 物理按键, 数字键盘]
stylus: {words: [触控笔, spen, 带笔, 电容笔, 触屏笔, s pen]}

# Cameras
rear_camera:
  words: [像素, 摄像头, 后置, 主摄, 后摄, 后置摄像头, 后置像素, 后置镜头, 镜头, 相机, 相素, 后摄像头,
    后镜头, 后面的摄像头, 后面摄像头, 后面的镜头, 后面那个镜头, 主摄像头, 主镜头, 象素, 画素, 摄相头,
    照相头, 摄象头]
  units: {亿像素: 100, 万像素: 0.01, 像素: 0.000001, mp: 1, "": 0.000001}
  shown: [亿像素, 万像素]
  figure: at_least
  better: more
  aspect: camera
front_camera:
  words: [前置, 前摄, 前置像素, 前置镜头, 自拍镜头, 自拍像素, 前摄像头, 前镜头, 前面的摄像头, 前面摄像头,
    像素, 摄像头, 前面的镜头, 前面那个镜头, 前面那个摄像头, 正面摄像头, 自拍摄像头, 前像素]
  units: {亿像素: 100, 万像素: 0.01, 像素: 0.000001, mp: 1}
  shown: [亿像素, 万像素]
  figure: at_least
  better: more
  aspect: selfie
rear_cameras:
  part_of: camera
  words: [摄像头数量]
  asks: [几个摄像头, 几颗摄像头, 几个镜头, 几摄, 几颗镜头, 几个后摄, 多少个摄像头]
  units: {摄: 1}
  figure: at_least
  better: more
aperture: {part_of: camera, words: [光圈], better: less}
wide_angle: {words: [视角], better: more, figure: at_least}
telephoto:
  words: [长焦, 光学变焦, 变焦, 拍远景, 拍远处, 拍月亮, 望远, 长焦端, 远摄, 拍远, 远处拍, 远距离拍, 拍得远,
    拍很远, 拉近拍, 拉近了拍, 拉近, 拉焦, 远景, 拍鸟, 打鸟, 增距镜]
  asks: [拉多远, 拍多远, 放大多少倍, 放大几倍, 几倍变焦, 多少倍变焦]
  says: [有长焦镜头, 没有长焦镜头]
periscope:
  part_of: telephoto
  words: [潜望, 潜望式, 潜望长焦, 潜望镜]
  says: [有潜望式长焦, 没有潜望式长焦]
ultrawide: {part_of: camera, words: [超广角, 广角], says: [有超广角镜头, 没有超广角镜头]}
macro: {part_of: camera, words: [微距, 近拍, 拍特写, 拍昆虫]}
ois: {part_of: camera, words: [防抖, ois, 防手抖, 云台, 微云台]}
flash: {words: [补光灯, 手电筒], says: [有闪光灯, 没有闪光灯]}
autofocus: {part_of: camera, words: [对焦]}
night_mode: {part_of: camera, words: [夜间模式]}
camera_sensor: {part_of: camera, words: [cmos, 大底, 感光元件], aspect: camera}
camera_brand: {part_of: camera, words: [联名], values: {徕卡: [莱卡, leica], 蔡司: [zeiss], 哈苏: []}}
video_resolution:
  part_of: camera
  words: [录像分辨率, 视频分辨率]
  groups:
    - {words: [4k视频, 4k录像, 录4k, 拍4k], any_of: [4K, 8K]}
    - {words: [8k视频, 8k录像, 录8k, 拍8k], any_of: [8K]}

# Battery
battery:
  words: [电池, 电量, battery, 电池大小, 容量, 电, 电板, 毫安数, 电池量, 电容量, 蓄电量, 电迟, 电驰,
    电池毫安]
  asks: [多少毫安, 几毫安, 多少mah, 多少毫安时, 几千毫安, 多大毫安, 好多毫安]
  units: {mAh: 1, 毫安: 1, 毫安时: 1, ma: 1}
  figure: at_least
  better: more
  aspect: battery_life
battery_type:
  words: [硅碳电池, 电芯, 硅碳负极, 青海湖电池, 蓝海电池, 冰川电池, 金沙江电池, 单电芯, 双电芯, 锂电池]
removable_battery:
  words: [换电池, 拆电池, 抠电池, 扣电池, 电池能拆, 电池可拆, 电池能抠, 取电池]
  says: [电池可拆卸, 电池不可拆卸]
endurance: {words: [官方续航]}
wired_charging:
  words: [充电, 快充, 闪充, 充电功率, 功率, 有线充电, 有线快充, 超级快充, 快速充电, 充电速度, 瓦数,
    超级闪充, 充电瓦数, 快充功率, vooc, supervooc, 有线充]
  asks: [多少瓦, 几瓦, 多少w, 几w, 好多瓦, 多大瓦]
  units: {W: 1, 瓦: 1}
  figure: at_least
  better: more
  aspect: charging
wireless_charging:
  words: [无线充, 无线快充, 无线闪充, 磁吸充电, magsafe, qi, qi2, 磁吸, 磁吸充, 隔空充电, 感应充电, 充电板,
    不插线, 不用插线, 不用线充, 放上去就能充, 放上去就充, 放着就能充, 无线充电器, 车载无线充]
  related: [wireless_power]
wireless_power:
  part_of: wireless_charging
  words: [无线功率]
  units: {W: 1, 瓦: 1}
  figure: at_least
  better: more
reverse_charging:
  words: [反充, 无线反充, 反向充, 反向供电, 当充电宝, 给耳机充电, 给别的手机充电, 给手表充电]

# Connections
five_g:
  words: [5g, 5g网络, 5g版, 五g, 第五代网络, 5.5g, 5ga, 5g-a, 双模5g, 5g网, 五g网]
  opposites: [4G手机]
  says: [支持5G, 资料里没有标注5G]
network: {words: [频段, 网络频段, 网络模式, n79, n28, 出国能用, 国外能用, 在国外用, 国际漫游]}
carriers:
  wish: 能用{value}卡
  words: [全网通, 三网通, 网络制式, 制式, 电话卡, 张手机卡, 插手机卡, 流量卡, 5g卡, 2g, 3g网络, 4g, 4g网,
    4g网络, 4g卡, volte, 网通, 三大运营商, 三网, 挑卡, 大王卡, 米粉卡, 物联卡, 物联网卡, 旧卡, 原来的卡,
    以前的卡, 国外的卡, 国外卡, 境外卡, 香港卡, 外地卡, 合约机, 定制机, 携号转网, 锁网, 网络锁, 3g卡, cdma,
    gsm, 高清通话, 漫游, 老的卡, 手机卡能, 手机卡可以, 我的卡, 四网通]
  asks: [什么卡, 啥卡, 哪家的卡, 哪些卡, 什么网, 啥网]
  values:
    移动: [移动卡, 中国移动, 移动版, 移动号, 神州行, 全球通, 动感地带, 移动的卡, 移动4g]
    联通: [联通卡, 中国联通, 联通版, 联通号, 联通的卡, 联通4g, 连通卡, 沃卡]
    电信: [电信卡, 中国电信, 电信版, 电信号, 天翼, 电信的卡, 电信4g, 天翼卡]
    广电: [广电卡, 中国广电, 广电的卡, 广电号]
  related: [network]
dual_sim:
  words: [双卡双待, 双待, 两张卡, 2张卡, 俩卡, 俩电话卡, 两个电话卡, 两张电话卡, 两张手机卡, 两个手机卡,
    两个号码, 两个卡, 两卡, 双卡槽, 两个号, 副卡, 主卡, 一卡, 卡一, 卡二, 卡1, 卡2, 张卡, 俩号, 2个号,
    两个手机号, 俩手机号, 2个卡, 两张sim卡, 双sim, 双sim卡, 双号, 双通, 双卡双通, 双开双待, 双卡双带,
    两个卡槽, 俩卡槽, 第二张卡, 两只卡, 两块卡, 一机双号, 工作号, 生活号]
  asks: [几张卡, 几个卡, 几个号, 几个卡槽, 多少张卡, 几卡]
  opposites: [单卡]
sim_type:
  part_of: dual_sim
  words: [卡槽, 小卡, 大卡, sim卡, nano卡, 卡托, 剪卡, 插卡, sim, 实体卡, nano, 要换卡, 用换卡]
esim: {part_of: dual_sim, words: [虚拟卡, e-sim, 电子卡, 虚拟sim]}
wifi:
  part_of: signal
  words: [wifi, wi-fi, wlan, 无线网, 无线网络, 无线局域网, 双频wifi, 5gwifi, 5g wifi]
  values: {Wi-Fi 7: [wifi7], Wi-Fi 6: [wifi6]}
bluetooth: {words: [蓝牙, 蓝芽, 篮牙, ldac, aptx, lhdc, 连蓝牙耳机, 用蓝牙耳机, 连无线耳机]}
nfc:
  words: [nfc, 刷公交, 刷公交卡, 刷门禁卡, 刷地铁卡, 刷交通卡, 公交卡, 刷地铁, 地铁卡, 交通卡, 门禁, 门禁卡, 刷门禁, 刷卡, 挤公交, 坐地铁, 刷车,
    车钥匙, 饭卡, 校园卡, 一卡通, ncf, 近场通信, 近场通讯, 碰一碰, 门卡, 电梯卡, 刷电梯, 小区卡, 小区的卡,
    小区门, 单元门, 刷门, 工卡, 工牌, 闸机, 刷闸机, 坐公交, 乘公交, 搭公交, 搭地铁, 乘地铁, 公车卡, 市民卡,
    乘车卡, 八达通, 羊城通, 岭南通, 深圳通, 长安通, 天府通, 武汉通, 交通联合, 闪付, 模拟卡, 复制卡, ic卡,
    水卡, 食堂卡, 电动车锁, 数字钥匙, apple pay, 刷手机进, 全功能nfc, etc充值, 门禁扣, 学校的卡, 碰一下支付,
    碰一下付款, 录卡]
infrared:
  words: [红外, 红外线, 遥控, 遥控器, 万能遥控, 遥控空调, 开空调, 控制空调, 当遥控器, 开电视, 控制电视,
    控制家电, 调空调, 关空调, 调空调温度, 开关空调, 操控空调, 遥控电视, 操控电视, 关电视, 调电视, 电视换台,
    机顶盒, 控制风扇, 遥控风扇, 遥控家电, 操控家电, 控制电器, 遥控电器, 当遥控, 空调遥控, 电视遥控,
    红外发射, 红外功能, 遥控板, 空调能用, 空调能开]
navigation: {words: [gps, 定位, 双频gps, 双频定位, 定位精度, 导航漂移, 导航准]}
beidou: {words: [北斗]}
satellite:
  words: [卫星, 卫星通话, 卫星电话, 卫星消息, 天通, 天通卫星, 卫星短信, 卫星通讯, 北斗消息, 北斗短报文]
port:
  words: [接口, 充电口, 插口, 数据线接口, 尾插, 充电孔, 充电插口, 充电插孔, usb接口, usb口, 数据口, 扁口,
    安卓线, usb3.0]
  asks: [啥口, 什么口]
  values:
    Type-C: [typec, c口, usb-c, tpc, tpyec, tapec, type口, tc口, c接口]
    Lightning: [闪电接口, 苹果口, 苹果接口]
headphone_jack:
  words: [耳机孔, 耳机口, 耳机插孔, 耳机接口, 耳机眼, 耳机插口, 圆孔, 圆头耳机, 3.5耳机, 3.5的孔, 3.5接口,
    有线耳机, 插耳机, 3.5mm, 3.5耳机孔, 耳机洞, 耳麦孔, 音频口, 音频接口, 音频孔, 圆口, 圆头, 圆口耳机,
    圆孔耳机, 圆头的耳机, 老式耳机, 带线耳机, 带线的耳机, 有线的耳机, 线控耳机, 插线耳机, 3.5毫米耳机,
    3.5孔, 3.5口, 3.5插孔, 耳机转接, 耳机是圆, 耳机要转接]
  says: [有3.5mm耳机孔, 没有3.5mm耳机孔]
otg: {words: [插u盘, 接u盘, 连u盘, 读u盘, u盘, 接鼠标, 接硬盘, 接手柄]}

# Body
weight:
  words: [重量, 分量, weight, 机身重量, 净重, 份量, 轻重, 整机重量, 克重, 克数, 裸机重量]
  asks: [多重, 多沉, 多少克, 几克, 几两, 几斤, 多少斤, 好多克]
  more: [重, 沉, 笨重, 压手, 坠手, 厚重, 半斤, 死沉, 砖头, 板砖, 累手, 手酸, 沉甸甸, 沉手, 死重]
  less: [轻, 轻巧, 轻盈, 超轻]
  units: {g: 1, 克: 1, 斤: 500, kg: 1000}
  figure: at_most
  better: less
  aspect: portability
thickness:
  words: [厚度, 机身厚度, 薄厚, 厚薄]
  asks: [多厚, 多薄, 几毫米, 多少毫米, 几厘米厚, 多少mm, 几mm]
  more: [厚]
  less: [薄, 超薄, 纤薄, 极薄, 薄薄]
  units: {mm: 1, 毫米: 1, 厘米: 10, cm: 10}
  figure: at_most
  better: less
  aspect: portability
length: {words: [长度, 三围, 机身尺寸, 长宽], related: [width, thickness], tolerance: 0.03}
width: {words: [宽度], asks: [多宽], tolerance: 0.03}
colour:
  wish: "{value}色"
  words: [颜色, 配色, 色, 色号, 色系, 机身颜色]
  asks: [几个色, 几种色]
  values:
    黑: [黑色, 纯黑, 黑的, 亮黑, 哑光黑, 磨砂黑, 曜石黑, 全黑, 黑颜色]
    白: [白色, 纯白, 白的, 米白, 奶白, 珍珠白, 象牙白, 白颜色]
    蓝: [蓝色, 蓝的, 天蓝, 深蓝, 浅蓝, 宝蓝, 淡蓝, 蓝颜色]
    绿: [绿色, 绿的, 墨绿, 浅绿, 深绿, 薄荷绿, 绿颜色]
    红: [红色, 红的, 大红色, 酒红, 中国红, 红颜色]
    粉: [粉色, 粉红, 粉红色, 粉的, 粉嫩, 樱花粉, 少女粉, 猛男粉, 浅粉, 粉颜色]
    紫: [紫色, 紫的, 淡紫, 浅紫, 香芋紫, 紫颜色]
    金: [金色, 土豪金, 香槟金, 香槟色, 玫瑰金]
    银: [银色, 银白, 银白色, 银的]
    灰: [灰色, 深灰, 浅灰, 深空灰, 灰的]
    黄: [黄色]
    橙: [橙色, 橘色, 橘黄, 橘黄色, 橙的, 爱马仕橙]
    青: [青色]
body_material:
  words: [材质, 后盖, 后壳, 背板, 中框, 外壳, 材料, 磨砂, 亮面, 哑光, 背壳, 背盖, 机壳, 后背板, 机身用料,
    边框材质, 玻纤, ag玻璃, 质地]
  asks: [啥做的, 什么做的]
  values:
    金属: [金属中框, 金属边框, 金属机身, 铝合金, 全金属, 金属壳, 金属框, 不锈钢]
    玻璃: [玻璃后盖, 玻璃背板, 玻璃机身, 玻璃壳]
    素皮: [皮革, 皮质, 仿皮, 皮面]
    陶瓷: []
    塑料: [塑料壳, 塑胶, 塑料中框, 塑料边框, 塑料后盖]
    钛: [钛合金, 钛金属]
waterproof:
  words: [防水, 防尘, 三防, 防泼溅, 抗水, 防雨, 泡水, 淋雨, 怕水, 掉水里, 水下, 游泳, 沾水, 溅水, 碰水,
    雨淋, 洗澡, 防水防尘, 不怕水, 不怕雨, 不怕淋, 不怕湿, 不怕汗, 不怕潮, 不怕进水, 不怕泡, 不怕淋雨,
    不怕沾水, 不怕掉水里, 怕进水, 会进水, 进水会, 容易进水, 防进水, 怕潮, 防潮, 防汗, 防溅, 耐水, 水洗,
    用水冲, 用水洗, 潜水, 落水, 浸水, 泼水, 洒水, 遇水, 泡水里, 放水里, 掉进水, 掉马桶, 掉厕所, 掉河里,
    雨里, 雨天用, 下雨能用, 下雨天能用, 下雨也能用, 防水性, 防水性能, 能下水, 可以下水]
  related: [ip_rating]
ip_rating:
  part_of: waterproof
  words: [防水等级, 防水级别, ip等级]
  asks: [几级防水, 防水几级, ip几, ip多少]
  values: {IP68: [], IP69: [], IP67: []}
fingerprint:
  words: [指纹, 指纹解锁, 指纹支付, 指文, 手指解锁, 按手指, 手印解锁, 按手印, 用手印, 指模, 湿手解锁,
    指纹锁, touchid, touch id]
  related: [fingerprint_type]
fingerprint_type:
  part_of: fingerprint
  values:
    屏下指纹: [屏幕指纹, 屏下, 屏内指纹, 光学指纹, 短焦指纹]
    超声波: [超声波指纹]
    侧边指纹: [侧面指纹, 侧边, 电源键指纹, 侧键指纹]
face_unlock:
  words: [人脸, 人脸解锁, 面部解锁, 面部识别, 面容, 面容解锁, 刷脸, 刷脸解锁, faceid, 扫脸, 脸部识别,
    脸部解锁, 面容识别, 用脸解锁, 看脸解锁, 认脸, 口罩解锁, 戴口罩能解锁, face id, 3d人脸, 脸解锁]
sensors: {words: [感应器, 指南针, 重力感应, 距离感应, 计步, 计步器, 记步数, 气压计, 光线感应, 电子罗盘]}
gyroscope: {says: [有陀螺仪, 没有陀螺仪]}
motor: {words: [马达, 震动, 振动, 线性马达, 震感, 震动马达, 震动反馈, 打字震动, x轴马达, 转子马达]}
speakers: {part_of: sound, words: [扬声器, 喇叭], aspect: sound}
stereo_speakers:
  part_of: sound
  words: [双扬声器, 双扬, 立体声, 双喇叭, 双外放, 双声道, 对称双扬, 对称式扬声器]
  says: [有立体声双扬声器, 是单扬声器]
audio_formats: {words: [音乐格式]}
video_formats: {words: [播放格式]}

# In the box
box_contents:
  words: [包装, 配件, 盒子里, 包装盒, 盒里, 充电器, 充电头, 快充头, 数据线, 充电线, 手机壳, 保护壳, 手机套,
    保护套, 贴膜, 钢化膜, 保护膜, 车充, 插头, 充电插头, 头子, 原装充电器, 原装头, 带壳, 带膜, 耳机, 送壳,
    送膜, 清单, 附件, 卡针, 取卡针, 说明书, 保修卡, 充头, 适配器, 电源适配器, 开箱, 盒内, 箱子里, 包装里,
    标配, 清水套, 透明壳, 硅胶壳, 出厂膜, 原厂膜, 贴好膜, 原装线, 带线, 送线, 转接头, 充电套装, 壳子, 给壳,
    给膜, 有壳, 有膜, 送蓝牙耳机, 充电的头, 充电的线, 耳塞, 买膜, 买壳, 配的线, 送的线, 三件套]
  asks: [送什么, 送啥, 都送些什么]
warranty_period: {figure: at_least, better: more}
service_phone: {words: [售后电话, 官方电话]}
