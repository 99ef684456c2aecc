# What `daogou domain check` plays against catalogue.csv. docs/domains.md explains the fields.
- {say: 想配台电脑, act: ask, sets: {}}
- {say: 六千以内的轻薄本, sets: {price: {max: 6000}, usage: {in: [轻薄本]}}}
- {say: 台式的，别给我推戴尔, sets: {form: {in: [台式机]}, brand: {not_in: [戴尔]}}}
- {say: 内存32G，硬盘1T, sets: {ram: {min: 32}, storage: {min: 1024}}}
- {say: 16+512就够了, sets: {ram: {min: 16}, storage: {min: 512}}}
- {say: 锐龙处理器带独显的, sets: {cpu_family: {in: [Ryzen]}, gpu_type: {in: [独立显卡]}}}
- {say: 要RTX5060的游戏本, sets: {gpu: {in: [RTX 5060]}, usage: {in: [游戏本]}}}
- {say: 不超过三斤的14寸笔记本, sets: {weight: {max: 1.5}, screen_size: null, form: {in: [笔记本]}}}
- {say: 主要剪视频，偶尔打游戏, sets: {}, priorities: [creating, gaming]}
- {say: 买来出差用, priorities: [portability]}
- {say: 有没有拯救者, sets: {series: {in: [拯救者]}}}
- {say: 有雷蛇的吗, act: not_stocked}
- {say: 独显和核显有什么区别, act: answer, says: [显存, 借用内存]}
- {say: 天选6 Pro和暗影精灵11哪个好, act: compare}
- say: MateBook X Pro多重
  says: [0.98kg]
  then:
    - {say: 散热怎么样, topics: [heat], says: [没有实测数据]}
- say: 推荐几款五六千的笔记本
  act: recommend
  then:
    - {say: 第二个是什么显卡, act: answer, topics: [gpu]}
    - {say: 就要这款, act: order}
