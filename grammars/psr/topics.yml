# What shoppers ask about. Words of one topic count as near in meaning, and a reply that holds none of
# a topic's words has not addressed it. `asked` words count in messages and replies, `shown` words in
# replies only; # stands for any digit. Unlisted topics are compared by their characters.
price:
  asked: 多少钱 几块钱 多钱 价格 价钱 价位 售价 什么价 啥价 报价 卖多少 怎么卖 预算 到手价 便宜 贵 差价 几个钱
  shown: "#元 #块 ¥ ￥ #起 免费"
discount: {asked: 优惠 打折 折扣 活动 券 满减 国补 补贴 降价 促销 保价 价保 少点, shown: "#折 立减 直降 到手 最低价"}
gift: {asked: 赠品 送什么 送啥 送不送 配件 包装 盒子 充电头 充电器 送壳 贴膜, shown: 赠 附送 附带 标配 内含 随机附 送}
stock: {asked: 有货 现货 库存 缺货 补货 没货 断货 到货, shown: 周 在售 售罄 预售 有售 卖完 下架}
shipping: {asked: 发货 快递 物流 几天到 几天能到 多久到 多久能到 能到 送到 配送 顺丰 到哪 送货, shown: "发出 送达 寄出 派送 揽收 #天 两天 三天 明天 后天 今天 当天 工作日 次日 预计"}
postage: {asked: 包邮 运费 邮费, shown: 免邮 承担}
returns: {asked: 退货 退款 退换 换货 能退 可以退 怎么退 无理由 退钱 退掉 包退, shown: 可退 退回 可换 售后 退}
warranty: {asked: 保修 质保 维修 联保 售后 碎屏险 延保 保多久 保几年 坏了, shown: 包修 三包 送修 只换不修}
invoice: {asked: 发票 开票 专票 普票 抬头, shown: 税号 电子票}
payment: {asked: 分期 花呗 白条 免息 信用卡 货到付款 付款 支付 利息 手续费, shown: "#期"}
trade_in: {asked: 以旧换新 回收 抵扣 折抵 旧机, shown: 估价 换新}
authenticity: {asked: 正品 正版 行货 国行 假货 翻新 全新 原装 真的假的, shown: 假一赔 授权 官方 未拆封}
installation: {asked: 安装 上门 包装好, shown: 师傅}
shop: {asked: 门店 实体店 自提 营业 几点 上班 下班, shown: "#点 线下 线上"}
order: {asked: 订单 下单 改地址 取消 地址 链接 怎么买, shown: 购买 购物车 拍下}
brand: {asked: 品牌 牌子 厂家}
usage: {asked: 用途 用来 主要用 看重 在意, shown: 需求 场景}
colour: {asked: 颜色 配色 什么色 啥色 黑色 白色 蓝色 红色 绿色 粉色 紫色 金色 银色 灰色, shown: 色 黑 白 蓝 绿 粉 紫 银}
looks: {asked: 外观 颜值 好看 款式 丑, shown: 设计 图}
weight: {asked: 多重 重量 重不重 重吗 沉 轻 几斤 多少克 几克 轻薄 轻便 便携 重不, shown: "#克 #g kg 千克 公斤 斤 重"}
thickness: {asked: 厚 厚度 多厚 薄, shown: mm 毫米}
size: {asked: 尺寸 几寸 多少寸 多大屏 大屏 小屏 屏幕多大 屏多大 英寸 长宽, shown: 寸 cm 厘米 mm 屏幕}
fit: {asked: 尺码 码数 多大码 什么码 偏大 偏小 身高 体重, shown: 码 xl}
material: {asked: 材质 材料 面料 成分 纯棉 真皮 金属 塑料 玻璃 边框 中框 后盖, shown: 棉 皮 合金 不锈钢 纤维 实木}
capacity: {asked: 几升 多少升 多大容量 几公斤, shown: "#升 #l ml 容量 公斤 kg"}
expiry: {asked: 保质期 生产日期 过期 有效期, shown: 个月 日期}
released: {asked: 上市 发布 哪年 新款 老款 什么时候出, shown: "#年 #月"}
battery: {asked: 电池 续航 毫安 mah 电量 待机 耐用 耗电 掉电 用一天 能用多久, shown: wh 小时}
charging: {asked: 快充 充电 闪充 多少瓦 几瓦 充满 功率, shown: "#w 瓦"}
wireless_charging: {asked: 无线充 无线充电 无线快充 磁吸, shown: 无线}
energy: {asked: 能效 省电 费电 几级 变频, shown: 度电 一级}
screen: {asked: 屏幕 直屏 曲面 曲屏 护眼 分辨率 亮度 频闪 色域 oled lcd 什么屏, shown: 屏 英寸 尼特}
refresh: {asked: 刷新率 高刷 赫兹 hz}
folding: {asked: 折叠 折叠屏 折痕 铰链}
camera: {asked: 拍照 像素 相机 摄像头 镜头 长焦 影像 夜景 主摄 摄影 变焦 防抖 录像 拍视频 广角 后置 拍娃 拍人, shown: 拍 潜望}
selfie: {asked: 自拍 前置 前摄 美颜}
chip: {asked: 处理器 芯片 cpu 骁龙 天玑 麒麟 酷睿 锐龙 性能 跑分 什么芯, shown: 搭载 a1# i5 i7 ultra}
graphics: {asked: 显卡 独显 核显 显存, shown: rtx 集显}
gaming: {asked: 游戏 王者 原神 吃鸡 帧率 掉帧 卡不卡 卡吗 流畅 电竞, shown: 帧 性能 骁龙 天玑}
memory: {asked: 内存 运存 存储 硬盘 储存 多少g 几个g 固态 128g 256g 512g 1t, shown: "gb #g tb #t"}
card: {asked: 内存卡 存储卡 扩展 扩容 tf卡 sd卡}
heat: {asked: 发热 散热 发烫 烫 温度, shown: 均热 风扇 热}
signal: {asked: 信号 5g 全网通 电信 联通 移动卡 wifi 网络, shown: 频段}
sim: {asked: 双卡 两张卡 esim 双待, shown: sim}
nfc: {asked: nfc 门禁 公交卡 刷公交 刷地铁}
infrared: {asked: 红外 遥控}
water: {asked: 防水 进水 淋雨 防尘 游泳 泡水, shown: "泼水 ip# ipx 泼溅"}
durability: {asked: 耐摔 抗摔 防摔 结实 质量, shown: 跌落}
unlock: {asked: 指纹 人脸 解锁 面容}
port: {asked: 接口 耳机孔 插口 type-c typec hdmi usb 插耳机, shown: 3.5mm 雷电 转接}
sound: {asked: 音质 扬声器 外放 喇叭 声音 音量 降噪 噪音 吵, shown: 安静 分贝 db 立体声 静音}
system: {asked: 系统 鸿蒙 安卓 ios 广告 windows, shown: os android win1}
font: {asked: 字体 字大 大字 老人模式 长辈模式 简易模式, shown: 字}
bluetooth: {asked: 蓝牙 配对}
popularity: {asked: 销量 卖得好 热销 口碑 评价 好评, shown: 热门 评分 点评}
value: {asked: 性价比 划算 值得 值不值}
