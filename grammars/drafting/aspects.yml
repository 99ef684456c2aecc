# Judgements that a drafted pack gets, where the catalogue has any of the formula's columns (by their keys in
# columns.yml and categories.yml). The rest is as in a pack's esem.yml. `overall` and `value` are added to these.
performance:
  label: 性能
  words: [动力, 加速, 提速, 推背感]
  good: [有劲, 流畅, 高性能]
  bad: [没劲, 卡顿]
  formula: {horsepower: 2, engine_power: 2, torque: 1, acceleration: -2, memory: 2, dedicated_gpu: 2, suction: 2}
roominess: {label: 空间, words: [内部空间], good: [宽敞], bad: [拥挤], formula: {wheelbase: 3, seats: 1, boot: 1, capacity: 3}}
thrift:
  label: 节能
  words: [用车成本, 电费, 油费]
  good: [省电, 省油, 环保]
  bad: [费电, 费油]
  formula: {fuel_use: -2, fuel_economy: 2, electricity_use: -1, energy_grade: -2, energy_use: -2, apf: 2, inverter: 1}
stamina: {label: 续航, words: [续航能力, 待机], formula: {range: 3, battery_life: 3, battery: 1}}
quietness: {label: 静音, words: [噪音, 声音], formula: {noise: -1}}
portability: {label: 便携性, good: [便携, 轻薄, 好带], formula: {weight: -3, thickness: -1}}
picture: {label: 画质, words: [画面, 显示效果], formula: {refresh_rate: 1, brightness: 1}}
reputation: {label: 口碑, words: [评价, 好评], formula: {rating: 1}}
popularity: {label: 人气, words: [销量], good: [热门, 畅销, 热销, 爆款, 受欢迎, 卖得好, 卖的好, 卖得最好, 卖的最好], formula: {sales: 2, reviews: 1}}
recency: {label: 新款, words: [新品, 新出, 刚出, 刚上市], good: [最新, 最新款], bad: [老款, 旧款], formula: {released: 1}}
overall: {label: 综合表现, words: [综合, 整体, 优点, 缺点, 优缺点, 卖点, 亮点, 参数, 配置, 值得买]}
value: {label: 性价比, good: [划算, 超值, 物美价廉, 高性价比], formula: {overall: 1, price: -1}}
