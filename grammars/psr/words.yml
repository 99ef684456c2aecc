# The detector's word list. Words are parted by spaces and written as `normalise` leaves them.

# Word classes stand in for part-of-speech tags. What no list holds is read as a noun.
classes:
  last: 最后一个 最后那个 最后一款 最后那款
  model: pro max ultra plus mini air turbo 至尊版 标准版 青春版 竞速版
  you: 你 您 你们 你家 你这 客服 机器人 小助手 导购
  me: 我 我们 咱 俺 老子 本人
  pointer: 这 那 这个 那个 这款 那款 这台 那台 这部 那部 这种 那种 这些 那些 这俩 那俩 它 它们 他 她 这几个 那几个 这两个 那两个 这几款 这两款 刚才 刚刚 上面 前面
  question: >-
    什么 啥 怎么 咋 怎样 怎么样 咋样 如何 为什么 为啥 为何 哪 哪个 哪款 哪些 哪里 哪儿 哪种 哪台 谁 多少 几 多大 多久 多长
    多高 多宽 多远 是不是 有没有 有没 能不能 可不可以 会不会 行不行 好不好 支不支持 要不要 是否 能否 吗
  negation: 不 没 没有 别 不要 不是 不用 不能 不会 不想 无法 未
  verb: >-
    是 有 要 想 想要 买 卖 看 看看 问 问问 说 给 用 能 会 可以 支持 带 推荐 介绍 找 来 换 选 知道 告诉 帮 需要 喜欢 了解 考虑
    做 去 弄 搞 查 回答 具备 适合
  adverb: 很 太 真 好 挺 最 更 还 也 都 就 就是 再 又 才 只 有点 比较 特别 非常 这么 那么 到底 究竟 大概 一般 已经 还是 稍微 一点 点 一些
  particle: >-
    的 地 得 了 着 过 啊 呀 吧 呢 哦 噢 哈 嘛 么 啦 呗 哇 喔 嗯 额 呃 哎 唉 亲 请 请问 麻烦 一下 下 个 款 一个 一款 和 跟 与 或者
    在 把 被 对 从 那就 然后 的话 左右 以内 以下 以上 块 元
  positive: >-
    不错 还行 好的 好看 漂亮 满意 划算 实惠 厉害 棒 赞 靠谱 专业 给力 贴心 耐心 谢谢 感谢 多谢 辛苦 合适 完美 放心 方便 清楚 明白 不好意思 没问题 没事
    懂了 开心 优秀 牛 香 心动
  negative: >-
    太差 真差 很差 好差 烂 糟糕 坑 坑人 骗 骗人 骗子 忽悠 敷衍 失望 生气 气死 烦 烦死 无语 崩溃 郁闷 恶心 离谱 扯 扯淡 过分 没用 废话 丑 难看 难用
    破 笨 傻 蠢 呆 差劲 差评 投诉 不满 不满意 糊弄 耽误 浪费 着急 急死 麻烦死 不靠谱 不行 不好 不对 乱 瞎 欺骗 欺诈 霸王 黑心 后悔

# Each line is one maker: its names, and lines of goods that only it sells.
brands:
  - 苹果 apple iphone ipad macbook airpods 果子
  - 华为 huawei mate pura nova 畅享 matebook matepad
  - 荣耀 honor magic
  - 小米 xiaomi 米家
  - 红米 redmi
  - 三星 samsung galaxy
  - oppo reno find
  - vivo
  - iqoo 爱酷
  - 一加 oneplus
  - 真我 realme
  - 魅族 meizu
  - 努比亚 nubia 红魔
  - 摩托罗拉 moto
  - 索尼 sony xperia
  - 中兴 zte
  - 诺基亚 nokia
  - 联想 lenovo thinkpad thinkbook 小新 拯救者
  - 戴尔 dell 外星人
  - 惠普 暗影精灵
  - 华硕 asus 天选
  - 宏碁 acer
  - 机械革命
  - 神舟
  - 海尔 haier
  - 美的 midea
  - 格力 gree
  - 海信 hisense
  - tcl
  - 创维
  - 西门子
  - 松下 panasonic
  - 小天鹅
  - 九阳
  - 苏泊尔
  - 飞利浦 philips
  - 戴森 dyson
  - 科沃斯
  - 追觅
  - 佳能 canon
  - 尼康 nikon
  - 富士
  - 大疆 dji
  - 漫步者
  - bose
  - 罗技
  - 耐克 nike
  - 阿迪 阿迪达斯 adidas
  - 李宁
  - 安踏
  - 特步
  - 优衣库
  - 欧莱雅
  - 兰蔻
  - 雅诗兰黛
  - 飞鹤
  - 伊利
  - 蒙牛
