# Categories that a catalogue may be of. One that is not here still gets a pack, from columns.yml alone.
#
#   nouns     what the goods are called, as in domain.yml
#   cues      other words that give the category away in a file's name or in products' names
#   brands    each with its other spellings after slashes; those not in the catalogue are "not stocked"
#   brand_groups  "words = brands": each word asks for any of those brands
#   columns   as in columns.yml, and read before it. Their headers are cues too.
#   purposes  by aspect of aspects.yml, the uses and users that it matters for
#   models    headers of a column that names the model which a row is a variant of
#   variants  as in info.yml
#   cheapest  a price in 元 below which bare figures must be in 万元
#   counter   its measure word, where the grammar does not have it; slang is as in domain.yml
#   broad     whether it names a catalogue that mixes the categories which share its brands

cars:
  nouns: 汽车 车 车子 车辆 新车 车型 座驾
  counter: 辆
  cues: car cars vehicle vehicles auto autos suv 轿车 二手车 新能源车
  cheapest: 3000
  models: 车系 车系名称 series
  variants: [' ?(19|20)?\d\d ?款.*']
  brands: >-
    比亚迪/BYD 特斯拉/Tesla 大众/Volkswagen/VW 丰田/Toyota 本田/Honda 日产/Nissan 奔驰/Mercedes-Benz/Mercedes/Benz 宝马/BMW 奥迪/Audi 别克/Buick
    雪佛兰/Chevrolet 福特/Ford 现代/Hyundai 起亚/Kia 马自达/Mazda 雷克萨斯/Lexus 沃尔沃/Volvo 凯迪拉克/Cadillac 保时捷/Porsche 路虎/Land_Rover 捷豹/Jaguar
    林肯/Lincoln 吉普/Jeep 标致/Peugeot 雪铁龙/Citroen 斯柯达/Skoda 斯巴鲁/Subaru 三菱/Mitsubishi 铃木/Suzuki 雷诺/Renault 英菲尼迪/Infiniti 法拉利/Ferrari
    兰博基尼/Lamborghini 宾利/Bentley 劳斯莱斯/Rolls-Royce 玛莎拉蒂/Maserati 吉利/Geely 长安/Changan 奇瑞/Chery 长城/GWM 哈弗/Haval 红旗/Hongqi 五菱/Wuling 宝骏 荣威/Roewe
    名爵/MG 传祺/Trumpchi 埃安/Aion 领克 极氪/Zeekr 蔚来/NIO 小鹏/XPeng 理想/Li_Auto 问界/AITO 零跑/Leapmotor 哪吒/Neta 小米/Xiaomi 腾势/Denza 深蓝 岚图 坦克 捷途 欧拉 阿维塔 智己
  brand_groups:
    - 日系 日系车 日本车 = 丰田 本田 日产 马自达 雷克萨斯 斯巴鲁 三菱 铃木 英菲尼迪 讴歌 五十铃
    - 德系 德系车 德国车 = 大众 奔驰 宝马 奥迪 保时捷 捷达
    - 美系 美系车 美国车 = 别克 雪佛兰 福特 凯迪拉克 林肯 吉普 特斯拉
    - 韩系 韩系车 韩国车 = 现代 起亚 捷尼赛思
    - 法系 法系车 法国车 = 标致 雪铁龙 雷诺
    - bba = 奔驰 宝马 奥迪
    - >-
      国产 国产车 国货 国产品牌 自主品牌 中国品牌 = 比亚迪 吉利 长安 奇瑞 长城 哈弗 红旗 五菱 宝骏 荣威 名爵 传祺 埃安 领克 极氪 蔚来 小鹏 理想 问界
      零跑 哪吒 小米 腾势 深蓝 岚图 坦克 捷途 欧拉 阿维塔 智己 智界 魏牌 星途 奔腾 江淮 风神 风行 极狐 方程豹 仰望
  purposes:
    roominess: 家用 一家人 全家 带娃 二胎 三胎 拉货 露营
    thrift: 代步 通勤 上下班 网约车 跑滴滴 买菜
    stamina: 长途 跑长途 自驾游 自驾
    performance: 飙车 跑山 超车
  columns:
    body: {label: 车身类型, headers: 级别 车型级别 车型 车身结构 车身形式 车辆类型 bodytype bodystyle carbody segment vehicleclass vehiclestyle, words: 级别 车身, kind: text, interest: 0.8, question: 想看哪一类车？}
    fuel: {label: 能源类型, headers: 燃料类型 燃油类型 燃料 动力类型 燃料形式 fueltype energytype powertrain enginefueltype, words: 能源 燃料, asks: 烧什么, kind: text, interest: 0.75}
    gearbox: {label: 变速箱, headers: transmission transmissiontype 变速器 变速箱类型, words: 变速器 挡位, kind: text, interest: 0.3}
    drive: {label: 驱动方式, headers: drivetrain drivetype drivewheel drivenwheels 驱动形式, words: 驱动, asks: 几驱, kind: text, interest: 0.3}
    engine: {label: 发动机, words: 引擎, kind: text, interest: 0.1}
    seats: {label: 座位数, headers: seatingcapacity seating seat 座椅数, words: 座位, asks: 几座 几个座 坐几个人 坐几人, units: {座: [2, 9]}, spoken: {人: 1, 个人: 1, 口人: 1}, pick: max, figure: exactly, interest: 0.45, question: 需要几座的？}
    doors: {label: 车门数, headers: numberofdoors doornumber, asks: 几门, units: {门: [2, 5]}, figure: exactly, interest: 0.02}
    displacement: {label: 排量, headers: enginesize enginecapacity enginecc, units: {L: [0.6, 8], ml: [600, 8000]}, spoken: {T: 1, cc: 0.001}, figure: about, tolerance: 0.04, interest: 0.2}
    fuel_use: {label: 油耗, headers: 综合油耗 百公里油耗 fuelconsumption consumption, asks: 几个油, more: 费油 耗油, less: 省油, units: {L/100km: [1, 25]}, better: less, interest: 0.45}
    fuel_economy: {label: 燃油经济性, headers: mpg kmpl citympg highwaympg, asks: 油耗多少 油耗怎么样 几个油, more: 省油 油耗低, less: 费油 油耗高, units: {mpg: [], km/L: []}, better: more, interest: 0.4}
    electricity_use: {label: 电耗, headers: 百公里电耗 百公里耗电量, more: 费电, less: 省电, units: {kWh/100km: [8, 30]}, better: less, interest: 0.2}
    range: {label: 续航里程, headers: 纯电续航 electricrange, words: 续航, asks: 跑多远 跑多少公里, units: {公里: [40, 1500]}, pick: max, better: more, interest: 0.5}
    odometer: {label: 行驶里程, headers: 表显里程 里程 公里数 mileage kmdriven kmsdriven, words: 里程 公里数, asks: 跑了多少, nouns: 二手车, units: {公里: [1000, 500000], 英里: []}, better: less, interest: 0.5}
    owner: {label: 车主情况, headers: owners ownertype, words: 车主, asks: 几手 几手车 几任车主, kind: text, interest: 0.18}
    seller: {label: 卖家类型, headers: sellertype, words: 卖家, kind: text, interest: 0.1}
    horsepower: {label: 最大马力, headers: hp enginehp, words: 马力, units: {马力: [40, 1500]}, better: more, interest: 0.35}
    engine_power: {label: 最大功率, headers: power maxpower 功率, words: 功率 马力, units: {kW: [], 马力: []}, better: more, interest: 0.3}
    torque: {label: 扭矩, headers: 最大扭矩, units: {N·m: [80, 1500]}, better: more, interest: 0.15}
    acceleration: {label: 百公里加速, headers: 0100 0100kmh 0100kmh加速 零百加速 加速时间 accel, words: 零百 加速时间, asks: 几秒破百, units: {秒: [2, 20]}, better: less, interest: 0.25}
    top_speed: {label: 最高车速, headers: maxspeed 最高时速, words: 极速 时速, units: {km/h: [80, 400]}, better: more, interest: 0.1}
    dimensions: {label: 车身尺寸, headers: 长宽高 外形尺寸, words: 尺寸 长宽高, asks: 车多长 车多宽 车多高 车有多长, kind: text, interest: 0.02}
    wheelbase: {label: 轴距, units: {mm: [1800, 4000]}, better: more, interest: 0.3}
    boot: {label: 后备箱容积, headers: 行李箱容积 后备厢容积 trunk bootspace cargo cargovolume, words: 后备箱 后备厢 行李箱, units: {L: [100, 3000]}, better: more, interest: 0.2}
    sunroof: {label: 天窗, says: [有天窗, 没有天窗], interest: 0.25}
    kerb_weight: {label: 整备质量, headers: weight curbweight 重量, words: 车重 重量, asks: 多重, units: {kg: [600, 4000]}, interest: 0.02}

fridges:
  nouns: 冰箱 电冰箱
  cues: fridge fridges refrigerator refrigerators bcd 冰柜
  brands: &appliances >-
    海尔/Haier 美的/Midea 格力/Gree 海信/Hisense 容声/Ronshen 美菱/Meiling 西门子/Siemens 博世/Bosch 松下/Panasonic 三星/Samsung LG TCL 小米/Xiaomi 米家/Mijia
    卡萨帝/Casarte 奥克斯/AUX 华凌/Wahin 小天鹅/Little_Swan 长虹/Changhong 创维/Skyworth 康佳/Konka 格兰仕/Galanz 大金/Daikin 三菱/Mitsubishi 日立/Hitachi 东芝/Toshiba
    夏普/Sharp 索尼/Sony 惠而浦/Whirlpool 伊莱克斯/Electrolux 科龙/Kelon 志高/Chigo 新飞 统帅 飞利浦/Philips 苏泊尔/Supor 九阳/Joyoung 小熊 方太/Fotile 老板电器/Robam
    华帝/Vatti 万和 万家乐 林内/Rinnai 戴森/Dyson 科沃斯/Ecovacs 石头/Roborock 追觅/Dreame 云鲸/Narwal 雷鸟
  brand_groups: &makers
    - 国产 国货 国产品牌 = 海尔 美的 格力 海信 容声 美菱 TCL 小米 米家 卡萨帝 奥克斯 华凌 小天鹅 长虹 创维 康佳 格兰仕 科龙 志高 新飞 统帅 雷鸟 华为 荣耀
    - 外国品牌 国外品牌 外资品牌 = 西门子 博世 松下 三星 LG 大金 三菱 日立 东芝 夏普 索尼 惠而浦 伊莱克斯 飞利浦
    - 小米 = 小米 米家
  slang: {小冰箱: 容量小的冰箱, 大冰箱: 容量大的冰箱}
  purposes: {roominess: 人多 一大家子 囤货 囤菜 大家庭, quietness: 卧室 宿舍}
  columns:
    door_style: {label: 门款式, headers: 门体结构 开门方式 门型 门体 箱门结构 门数 doortype doors, words: 门型, asks: 几门 几开门, in_name: '十字(?:对开|四开?)?门|法式多门|[对双]开门|[单双两三四多]门', kind: text, interest: 0.6, question: 想要哪种开门方式的？}
    cooling: {label: 制冷方式, headers: coolingtype coolingmethod defrost, kind: text, interest: 0.35}
    frost_free: {label: 风冷无霜, headers: nofrost 无霜, words: 风冷 无霜, says: [是风冷无霜, 不是风冷无霜], interest: 0.35}
    freezer: {label: 冷冻室容积, headers: 冷冻室 冷冻容积 freezercapacity, words: 冷冻 冷冻室, units: {L: [10, 400]}, better: more, interest: 0.2}
    chiller: {label: 冷藏室容积, headers: 冷藏室 冷藏容积 fridgecapacity, words: 冷藏 冷藏室, units: {L: [30, 600]}, better: more, interest: 0.15}
    capacity: {label: 总容积, headers: 容积 容量 总容量 volume totalcapacity, words: 容量 容积 大小, asks: 多少升 几升, more: 能装, in_name: '(?<![a-z\d.-])\d{2,3} ?(?:升|L(?![a-z]))', units: {L: [40, 900]}, better: more, figure: about, tolerance: 0.1, interest: 0.7}
    energy_grade: &grade {label: 能效等级, headers: 能耗等级 能效级别 energyclass energyrating energylevel energylabel energyefficiency efficiency, words: 能效, asks: 几级能效, in_name: '[一二三1-3]级(?=能效|变频|节能)', units: {级: [1, 5]}, better: less, interest: 0.4}
    # Nobody carries one, so lighter is not better.
    weight: &heavy {label: 重量, headers: netweight 净重 毛重, asks: 多重 多沉, units: {kg: [5, 300]}, interest: 0.02}

air_conditioners:
  nouns: 空调 空调机 冷气机
  slang: {一匹半: 1.5匹, 1匹半: 1.5匹, 两匹半: 2.5匹, 大一匹: 1匹, 大1匹: 1匹, 小1匹: 1匹, 大1.5匹: 1.5匹, 大3匹: 3匹, 大三匹: 3匹}
  cues: aircon airconditioner airconditioners conditioner conditioners kfr 挂机 柜机
  brands: *appliances
  brand_groups: *makers
  purposes: {quietness: 卧室 睡觉 宝宝 婴儿}
  columns:
    horsepower: {label: 匹数, headers: 空调匹数 hp, asks: 几匹 多少匹, in_name: '\d(?:\.\d)?匹', units: {匹: [0.8, 6]}, figure: exactly, interest: 0.7, question: 想要几匹的？}
    mounting: {label: 空调类型, headers: 安装方式 空调类别, in_name: '挂机|柜机|壁挂式|立柜式|立式|中央空调', kind: text, interest: 0.7}
    modes: {label: 冷暖类型, headers: 冷暖, kind: text, interest: 0.25}
    cooling_power: {label: 制冷量, headers: coolingcapacity, words: 制冷, units: {W: [1500, 20000]}, better: more, interest: 0.3}
    heating_power: {label: 制热量, headers: heatingcapacity, words: 制热, units: {W: [1500, 20000]}, better: more, interest: 0.2}
    apf: {label: 能效比, headers: seer eer, words: apf, better: more, interest: 0.25}
    energy_grade: *grade
    weight: *heavy

washers:
  nouns: 洗衣机
  cues: washer washers washing 滚筒 波轮
  brands: *appliances
  brand_groups: *makers
  purposes: {roominess: 人多 一大家子 洗被子 大家庭}
  columns:
    capacity: {label: 洗涤容量, headers: 容量 洗涤公斤量 load washcapacity, words: 容量 大小, asks: 几公斤 多少公斤, in_name: '\d\d?(?:\.\d)? ?(?:公斤|kg)', units: {kg: [1, 20]}, better: more, figure: about, tolerance: 0.1, interest: 0.7}
    spin: {label: 脱水转速, headers: spinspeed 转速, words: 转速, units: {转: [500, 2000]}, better: more, interest: 0.2}
    drying: {label: 烘干, headers: dryer 烘干功能, words: 洗烘一体 洗烘, interest: 0.5}
    type: {label: 类型, headers: 洗衣机类型, in_name: '滚筒|波轮', kind: text, interest: 0.7}
    energy_grade: *grade
    weight: *heavy
    wash_ratio: {label: 洗净比, better: more, interest: 0.25}

televisions: {nouns: 电视 电视机 彩电, cues: tv tvs television televisions, brands: *appliances, brand_groups: *makers, purposes: {picture: 打游戏 看球 看电影 游戏}, columns: {screen_size: {label: 屏幕尺寸, headers: inches displaysize screen, words: 屏幕 尺寸 屏, asks: 几寸 多少寸 几英寸 多少英寸, more: 大屏, less: 小屏, in_name: '\d{2,3} ?(?:英寸|吋|寸)', units: {英寸: [20, 120]}, tolerance: 0.02, interest: 0.7}, hdmi: {label: HDMI接口数, headers: hdmi hdmi接口 hdmiports, better: more, interest: 0.1}, dimming: {label: 背光分区, headers: 分区数, better: more}}}
water_heaters: {nouns: 热水器, cues: heater heaters, brands: *appliances}
hoods: {nouns: 油烟机 抽油烟机 烟机, cues: hood hoods, brands: *appliances, columns: {airflow: {label: 风量, headers: 排风量, words: 吸力, better: more, interest: 0.6}}}
cookers: {nouns: 电饭煲 电饭锅, cues: cooker cookers, brands: *appliances}
microwaves: {nouns: 微波炉, cues: microwave microwaves, brands: *appliances}
dishwashers: {nouns: 洗碗机, cues: dishwasher dishwashers, brands: *appliances}
purifiers: {nouns: 空气净化器 净化器, cues: purifier purifiers, brands: *appliances, columns: {cadr: {label: 洁净空气量, words: cadr, better: more, interest: 0.5}}}
robots: {nouns: 扫地机器人 扫地机, cues: robot robots, brands: *appliances}
vacuums:
  nouns: 吸尘器
  cues: vacuum vacuums
  brands: *appliances
  columns: {suction: {label: 吸力, headers: suctionpower, units: {Pa: [1000, 40000]}, better: more, interest: 0.6}}
appliances: {nouns: 家电 电器, cues: appliance appliances, brands: *appliances, broad: true}

computers:
  nouns: 电脑 笔记本电脑 笔记本 本子 计算机
  cues: laptop laptops notebook notebooks computer computers pc 台式机 轻薄本 游戏本
  brands: &electronics >-
    联想/Lenovo 惠普/HP 戴尔/Dell 华硕/ASUS 宏碁/Acer/宏基 苹果/Apple 华为/HUAWEI 荣耀/HONOR 小米/Xiaomi/MI 红米/Redmi 微软/Microsoft 三星/Samsung 微星/MSI 神舟/Hasee
    机械革命 雷神 机械师 七彩虹 外星人/Alienware 雷蛇/Razer ThinkPad 索尼/Sony LG OPPO vivo 一加/OnePlus 真我/realme 魅族/Meizu 谷歌/Google 佳能/Canon 尼康/Nikon 富士/Fujifilm
    松下/Panasonic 徕卡/Leica 大疆/DJI 漫步者/Edifier 森海塞尔/Sennheiser 博士/Bose JBL 铁三角/Audio-Technica 佳明/Garmin 飞利浦/Philips 明基/BenQ AOC 罗技/Logitech
  purposes: {performance: 打游戏 玩游戏 剪视频 剪辑 编程 建模 渲染, portability: 出差}
  columns:
    cpu_family: {label: 处理器系列, headers: cpu系列, kind: text, interest: 0.35}
    gpu_type: {label: 显卡类型, headers: 显卡类别, kind: text, interest: 0.35}
    dedicated_gpu: {label: 独立显卡, words: 独显, says: [有独立显卡, 没有独立显卡], interest: 0.4}
    backlight: {label: 背光键盘, headers: keyboardbacklight backlitkeyboard, says: [有背光键盘, 没有背光键盘], interest: 0.1}
    keypad: {label: 数字小键盘, headers: numerickeypad, words: 小键盘, says: [有数字小键盘, 没有数字小键盘], interest: 0.05}
phones:
  nouns: 手机 智能手机
  cues: phone phones mobile mobiles smartphone smartphones
  brands: *electronics
  columns:
    front_camera: {label: 前置摄像头, words: 前置 前摄, units: {MP: [], 万像素: []}, pick: max, better: more, interest: 0.2}
    back_camera: {label: 后置摄像头, headers: rearcamera maincamera, words: 后置 主摄 像素 摄像头, units: {MP: [], 万像素: []}, pick: max, better: more, interest: 0.4}
electronics: {nouns: 数码产品, cues: electronics, brands: *electronics, broad: true}
tablets: {nouns: 平板 平板电脑, cues: tablet tablets ipad, brands: *electronics}
monitors: {nouns: 显示器, cues: monitor monitors, brands: *electronics}
cameras: {nouns: 相机 照相机, cues: camera cameras 微单 单反, brands: *electronics}
watches: {nouns: 手表 腕表, cues: watch watches smartwatch, brands: *electronics}
headphones:
  nouns: 耳机
  cues: headphone headphones earbuds earphones headset
  brands: *electronics
  columns:
    anc: {label: 主动降噪, headers: noisecancelling noisecancellation, words: 降噪, interest: 0.6}
    wearing: {label: 佩戴方式, headers: formfactor, kind: text, interest: 0.7}

shoes:
  nouns: 鞋子 鞋
  counter: 双
  cues: shoe shoes sneaker sneakers footwear 靴
  brands: &sportswear >-
    耐克/Nike 阿迪达斯/Adidas/阿迪 李宁/Li-Ning 安踏/Anta 特步/Xtep 361度/361° 鸿星尔克/Erke 匹克/Peak 彪马/Puma 新百伦/New_Balance 亚瑟士/Asics 斯凯奇/Skechers 匡威/Converse
    万斯/Vans 斐乐/Fila 回力/Warrior 美津浓/Mizuno 索康尼/Saucony 安德玛/Under_Armour 锐步/Reebok 萨洛蒙/Salomon HOKA 百丽/Belle 优衣库/Uniqlo 波司登/Bosideng 海澜之家 森马 北面 ZARA
  columns:
    size: {label: 尺码, headers: sizes 尺码范围 可选尺码 码数 sizerange, words: 码数 鞋码 号码, asks: 多大码 几码 多少码, kind: sizes, units: {码: [16, 50]}, interest: 0.6, question: 您穿多大码？}
    upper: {label: 鞋面材质, headers: uppermaterial, words: 鞋面 材质, kind: text, interest: 0.25}
    sole: {label: 鞋底材质, headers: outsole solematerial, words: 鞋底, kind: text, interest: 0.1}
    closure: {label: 闭合方式, kind: text, interest: 0.1}
clothes:
  nouns: 衣服 服装
  counter: 件
  cues: clothes clothing apparel shirt jacket 外套 衬衫 t恤 羽绒服 连衣裙 卫衣 裤
  brands: *sportswear
  columns:
    size: {label: 尺码, headers: sizes 可选尺码, words: 码数, asks: 多大码, kind: sizes, units: {码: [24, 200]}, interest: 0.5, question: 您穿多大码？}
    fit: {label: 版型, kind: text, interest: 0.3}
cosmetics:
  nouns: 护肤品 化妆品
  counter: 瓶
  cues: cosmetic cosmetics skincare beauty makeup 美妆 护肤 面霜 精华 面膜 口红 防晒 洁面 乳液 爽肤水 眼霜
  brands: >-
    兰蔻/Lancome 雅诗兰黛/Estee_Lauder 欧莱雅/L'Oreal 资生堂/Shiseido SK-II/sk2 科颜氏/Kiehl's 倩碧/Clinique 迪奥/Dior 香奈儿/Chanel 玉兰油/Olay 珀莱雅/Proya 薇诺娜/Winona
    百雀羚 自然堂 理肤泉/La_Roche-Posay 雅漾/Avene 珂润/Curel 海蓝之谜/La_Mer 完美日记 花西子 安热沙/Anessa 适乐肤/CeraVe
  columns:
    skin: {label: 适用肤质, headers: 适合肤质 skintype, words: 肤质, kind: list, interest: 0.7, question: 您是什么肤质？}
    effects: {label: 功效, headers: 主要功效 effect benefits concern, kind: features, interest: 0.6, question: 最想要哪方面的功效？}
    ingredients: {label: 主要成分, headers: 核心成分, words: 成分, kind: list, interest: 0.15}
    spf: {label: 防晒指数, words: spf, better: more, interest: 0.2}
bikes: {nouns: 自行车 单车 车, counter: 辆, cues: bike bikes bicycle bicycles 山地车 公路车, brands: 捷安特/Giant 美利达/Merida 喜德盛 永久 凤凰 崔克/Trek 迪卡侬/Decathlon}
scooters:
  nouns: 电动车 电瓶车 车
  counter: 辆
  cues: ebike ebikes scooter scooters 电动自行车
  brands: 雅迪/Yadea 爱玛/Aima 台铃 小牛/NIU 九号/Ninebot 绿源 新日
  columns:
    range: {label: 续航里程, words: 续航, asks: 跑多远, units: {公里: [20, 300]}, pick: max, better: more, interest: 0.6}
drinks:
  nouns: 酒
  counter: 瓶
  cues: wine wines liquor 白酒 红酒 葡萄酒 啤酒
  columns:
    alcohol: {label: 酒精度, headers: abv, words: 度数, asks: 多少度 几度, units: {度: [3, 70]}, tolerance: 0.05, interest: 0.5}
    aroma: {label: 香型, kind: text, interest: 0.6}
books:
  nouns: 图书 书
  counter: 本
  cues: books
  columns:
    author: {label: 作者, asks: 谁写的, kind: text, interest: 0.3}
    publisher: {label: 出版社, kind: text, interest: 0.1}
    pages: {label: 页数, more: 厚, less: 薄, units: {页: [20, 3000]}, interest: 0.1}
furniture: {nouns: 家具, cues: furniture 沙发 床垫 衣柜 餐桌}
