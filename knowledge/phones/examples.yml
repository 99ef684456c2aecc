# What `daogou domain check` plays against catalogue.csv. docs/domains.md explains the fields.
- {say: 想换个手机, act: ask, sets: {}}
- {say: 三千以内，不要苹果, sets: {price: {max: 3000}, brand: {not_in: [苹果]}}}
- {say: 要12+256的, sets: {ram: {min: 12}, storage: {min: 256}}}
- {say: 电池6000毫安以上，能刷公交, sets: {battery: {min: 6000}, nfc: {is: true}}}
- {say: 只要直屏, sets: {curved_screen: {is: false}}}
- {say: 骁龙处理器的, sets: {chip: {in: [骁龙]}}}
- {say: 小屏的，轻一点, sets: {screen_size: null}, priorities: [portability]}
- {say: 给爷爷买，字要大, sets: {}, priorities: [elderly]}
- {say: 平时拍娃多，也玩原神, priorities: [camera, gaming]}
- {say: 有索尼的吗, act: not_stocked}
- {say: OLED是什么意思, act: answer, says: [自己发光]}
- {say: 能开发票吗, act: answer, topics: [invoice]}
- say: 华为Mate 80电池多大
  says: [5750mAh]
  then:
    - {say: 信号怎么样, topics: [signal], says: [没有实测数据]}
- say: 推荐几款两千多的
  act: recommend
  then:
    - {say: 前两个比一比, act: compare}
    - {say: 就要第一个, act: order}
