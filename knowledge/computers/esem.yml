# The ESem-table: judgements, and what each is computed from. docs/domains.md explains the fields.

aspects:
  performance:
    label: 性能
    words: [配置, 速度, 运行速度, 跑分, 多任务, 编程, 写代码, 敲代码, 虚拟机]
    good: [流畅, 高性能, 高配]
    bad: [卡, 卡顿, 死机]
    formula: {cpu_family: 4, ram: 2, gpu_type: 1}
    related: [cpu, ram, gpu]
  gaming:
    label: 游戏
    words: [打游戏, 玩游戏, 游戏性能, 大型游戏, 3a, 3a大作, 网游, 电竞, 吃鸡, 英雄联盟, lol, 原神, 黑神话, 永劫无间, 无畏契约, steam, 帧率, 显卡]
    bad: [掉帧]
    formula: {gpu: 4, gpu_type: 3, cpu_family: 2, refresh_rate: 1, ram: 1}
    related: [gaming_level, gpu, cpu, refresh_rate]
  creating:
    label: 设计和剪辑
    words: [剪视频, 剪辑, 视频剪辑, 修图, 做设计, 设计, 建模, 渲染, 画图, 制图, cad, ps, pr, 跑模型, 深度学习]
    formula: {cpu_family: 3, ram: 3, gpu: 2, gpu_type: 2, storage: 1}
    related: [cpu, ram, gpu]
  portability:
    label: 便携性
    words: [带出门, 随身带, 携带, 携带方便]
    good: [便携, 轻薄, 好带, 小巧]
    formula: {weight: -1}
  battery_life:
    label: 续航
    words: [待机, 续航能力, 电池]
    good: [省电]
    bad: [费电, 耗电]
    formula: {battery: 2, gpu_type: -1}
    related: [endurance, battery]
    caveat: 实际能用多久跟用法有关，店里没有实测数据
  office:
    label: 办公
    words: [做表格, 写文档, 写论文, 做ppt, office, 文员, 财务]
    formula: {ram: 2, cpu_family: 2, weight: -2, price: -2}
    related: [cpu, ram, weight]
  display:
    label: 屏幕素质
    words: [屏幕, 画质, 显示效果]
    formula: {resolution: 2, refresh_rate: 1}
    related: [screen_size, resolution, refresh_rate]
  recency: {label: 新款, words: [新品, 新出, 刚出, 刚上市], good: [最新, 最新款], bad: [老款, 旧款], formula: {released: 1}}
  overall:
    label: 综合表现
    words: [综合, 整体, 优点, 缺点, 优缺点, 卖点, 亮点, 参数, 值得买]
    formula: {performance: 3, display: 1, storage: 1, portability: 1}
    related: [cpu, ram, storage, gpu]
  value: {label: 性价比, good: [划算, 超值, 物美价廉, 高性价比], formula: {overall: 1, price: -1}, related: [price, cpu, ram, storage]}
  popularity: {label: 人气, words: [销量, 口碑], good: [热门, 畅销, 爆款, 卖得好], column: sales}
  looks: {label: 外观, words: [颜值, 外形], good: [好看, 漂亮], related: [colour, weight], caveat: 好不好看因人而异，店里没有外观评分}
  heat: {label: 散热, words: [风扇, 噪音], bad: [发热, 发烫, 烫, 热], related: [cpu, gpu], caveat: 发热和噪音店里没有实测数据}
  durability: {label: 耐用性, words: [质量, 做工, 品控], good: [耐用, 结实], caveat: 故障率店里没有数据}

purposes:
  student: {words: [学生, 学生党, 大学生, 上大学, 上学, 网课, 上网课, 考研], aspects: [value]}
  work: {words: [上班, 工作, 商务], aspects: [office]}
  travel: {words: [出差, 通勤, 图书馆], aspects: [portability, battery_life]}
  developer: {words: [程序员, 开发], aspects: [performance]}
  watching: {words: [追剧, 看剧, 看电影, 看视频], aspects: [display]}
  anyone: {words: [家用, 家里用, 自用, 日常, 上网, 父母, 老人, 孩子, 女生, 男生, 礼物]}

# The project's own estimates by class, not benchmark results. The longest name found in a value counts.
tiers:
  cpu_family: {i3: 25, i5: 50, i7: 70, i9: 90, Ultra 5: 62, Ultra 7: 78, Ultra 9: 95, Ryzen 3: 25, Ryzen 5: 50, Ryzen 7: 72, Ryzen 9: 92,
               M1: 55, M2: 65, M3: 75, M4: 85, M5: 92, 麒麟: 45, 骁龙: 60}
  gpu_type: {独立显卡: 100, 集成显卡: 0}
  gpu: {RTX 5090: 100, RTX 4090: 95, RTX 5080: 92, RTX 4080: 87, RTX 5070 Ti: 84, RTX 5070: 76, RTX 4070: 70, RTX 5060: 68, RTX 3080: 68, RTX 4060: 62,
        RTX 3070: 60, RTX 5050: 58, RTX 2080: 56, RTX 4050: 52, RTX 3060: 50, RTX 2070: 46, RTX 2060: 40, RTX 3050: 35, GTX 1660: 33, RTX 2050: 26, GTX: 24,
        Arc: 22, 780M: 21, 核图形: 22, MX: 13, Radeon: 12, Iris: 11, Graphics: 7, UHD: 5, GT7: 3}
  resolution: {"1366": 10, "1920": 35, "2160": 55, "2240": 55, "2520": 68, "2560": 70, 2880x: 85, 3024x: 88, 3072x: 88, 3120x: 90, 3200x: 90, 3840x: 100}
