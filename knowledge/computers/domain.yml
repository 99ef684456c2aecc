format: 1
name: computers
nouns: [电脑, 计算机, 机器, 机子, 机型, 新电脑, pc]

questions:
  price: {text: 您的预算大概是多少？, interest: 0.95}
  form: {text: 想要笔记本还是台式机？, interest: 0.9}
  overall:
    text: 平时主要用来做什么？
    settled_by: [gaming, office, creating, performance, portability, battery_life]
    suggestions: [日常办公, 打游戏, 剪视频, 经常带出门]
    interest: 0.8
  brand: {text: 有偏好的品牌吗？, interest: 0.5}
  screen_size: {text: 屏幕想要多大的？, suggestions: [14寸左右, 16寸左右], interest: 0.4}
  ram: {text: 内存想要多大的？, suggestions: [16G内存, 32G内存], interest: 0.35}
  gpu_type: {text: 要独立显卡还是集成显卡？, interest: 0.3}
  storage: {text: 硬盘想要多大的？, suggestions: [512G硬盘, 1T以上], interest: 0.25}

highlights: [cpu, gpu, ram, storage, weight, screen_size, refresh_rate, battery]
pair: [ram, storage]
options: [colour, ram, storage]

naming:
  suffixes: [pro, max, plus, air, 锐龙版, 酷睿版, 青春版]
  optional: [酷睿版, 锐龙版, "2023", "2024", "2025", "2026"]
  lines: [series]
  parents: {红米: 小米}

slang:
  本本: 笔记本
  电闹: 电脑
  独显本: 独显笔记本

everyday: [机器, 轻, 重, 沉, 卡, 热, 烫, 颜色, 黑色, 白色, 银色, 灰色, 蓝色, 游戏, 系统, 质量, 速度, 好看, 漂亮, 最新, 新款, 配置, 办公, 设计, 非凡, 成就, 无畏, 极光, 蛟龙, 战神, 蜂鸟, 雷电, 声音, 综合, 整体]

unless:
  苹果: [吃, 水果, 斤, 甜, 香蕉]
  小米: [粥, 煮, 熬, 吃, 斤]
  荣耀: [王者荣耀]
  小新: [蜡笔]
  外星人: [飞碟, 地球, 宇宙, 存在]

plain: [年轻, 轻松, 重新, 重复, 严重, 卡通, 打卡, 热闹, 热情, 机器人]

sample_notice: 示例商品的型号和配置仅供演示，价格是估计值，不是实时售价。
