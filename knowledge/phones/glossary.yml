# Terms that shoppers ask about. Each text begins with its term and stands alone, so that two side by side
# answer "what is the difference". `topic` is an attribute of info.yml or an aspect.
oled:
  words: [oled, oled屏]
  topic: screen_panel
  text: OLED 是每个像素自己发光的屏幕，黑色纯、对比度高，也容易做薄。部分人对它低亮度下的频闪较敏感，长期显示固定画面可能留下残影。
amoled:
  words: [amoled, amoled屏]
  topic: screen_panel
  text: AMOLED 是 OLED 的一种，每个像素由单独的电路驱动，色彩鲜艳、响应快。手机上说的 OLED 基本都是它，选购时不必区分。
lcd:
  words: [lcd, lcd屏, 液晶屏]
  topic: screen_panel
  text: LCD 是靠背光照亮的液晶屏，成本较低，通常频闪较少，也不易烧屏。它的黑色和对比度不如 OLED，如今多见于入门机型。
ips:
  words: [ips, ips屏]
  topic: screen_panel
  text: IPS 是 LCD 屏的一种，可视角度大、色彩较准，对比度不如 OLED。
ltpo:
  words: [ltpo]
  topic: ltpo
  text: LTPO 是让屏幕刷新率随画面大范围升降的技术，滑动时流畅，画面静止时省电。
ltps:
  words: [ltps]
  topic: screen_panel
  text: LTPS 是常见的屏幕背板技术，刷新率一般只在几个固定档位间切换，成本比 LTPO 低，省电效果略逊。
refresh_rate:
  words: [高刷, 高刷屏, 刷新率, 高刷新率]
  topic: refresh_rate
  text: 高刷指屏幕每秒刷新的次数高于普通的 60Hz，刷新率越高，滑动和游戏画面越顺滑，耗电也会多一些。
touch_rate:
  words: [触控采样率, 采样率]
  topic: touch_rate
  text: 触控采样率是屏幕每秒检测手指位置的次数，越高操作越跟手，主要对游戏有用。
resolution:
  words: [分辨率]
  topic: resolution
  text: 分辨率是屏幕横向和纵向的像素数，同样大小的屏幕，分辨率越高越细腻，也略微更耗电。
full_hd:
  words: [1080p, 全高清, fhd]
  topic: resolution
  text: 1080P 指屏幕短边约有 1080 个像素，日常使用够清晰，也比较省电。
one_and_half_k:
  words: [1.5k, 1.5k屏]
  topic: resolution
  text: 1.5K 是介于 1080P 和 2K 之间的屏幕分辨率，兼顾清晰度和耗电。
two_k:
  words: [2k屏, 2k分辨率]
  topic: resolution
  text: 2K 屏的短边约有 1440 个像素，文字和图片更细腻，耗电相对多一些。
ppi:
  words: [ppi, 像素密度]
  topic: pixel_density
  text: PPI 是屏幕每英寸的像素数，越高画面越细腻，越不容易看出颗粒。
peak_brightness:
  words: [峰值亮度, 尼特, nit, nits]
  topic: peak_brightness
  text: 峰值亮度是屏幕能达到的最高亮度，单位是尼特。它常是小面积、短时间测得的，阳光下是否看得清更取决于全屏亮度。
pwm:
  words: [pwm, pwm调光, 高频调光, 高频pwm]
  topic: pwm_dimming
  text: PWM 调光靠屏幕快速亮灭来调节亮度，频率越高越不容易察觉闪烁。对频闪敏感的人可以优先选高频的。
dc_dimming:
  words: [dc调光, 类dc调光]
  topic: eye_care
  text: DC 调光靠改变电流来调节亮度，闪烁很少，但 OLED 屏在低亮度下用它可能偏色。
eye_care:
  words: [护眼屏]
  topic: eye_care
  text: 护眼屏是对减少频闪、降低蓝光等设计的统称，各家标准不一。它可能让观看舒服些，但不能代替休息。
hdr:
  words: [hdr]
  topic: hdr
  text: HDR 即高动态范围，能同时保留画面亮处和暗处的细节，看支持它的视频时层次更丰富。
screen_ratio:
  words: [屏占比]
  topic: screen_ratio
  text: 屏占比是屏幕占机身正面面积的比例，越高边框越窄。
flat_screen:
  words: [直屏, 直面屏]
  topic: curved_screen
  text: 直屏是表面平整的屏幕，不易误触，贴膜方便，维修通常也便宜些。
curved_screen:
  words: [曲面屏, 曲屏]
  topic: curved_screen
  text: 曲面屏的边缘向下弯曲，显得边框窄、手感圆润，但较容易误触，贴膜和维修也更费事。
quad_curved:
  words: [微曲屏, 四曲屏, 等深四曲]
  topic: curved_screen
  text: 微曲屏只在最边缘略带弧度，观感接近直屏，从边缘滑动时更顺手。
foldable:
  words: [折叠屏]
  topic: foldable
  text: 折叠屏是可以弯折的屏幕，能兼顾大屏和便携。它通常价格和维修费更高，展开后可能看到折痕。
book_fold:
  words: [大折叠]
  topic: foldable
  text: 大折叠像书一样左右展开，打开后接近小平板，适合阅读和多任务，通常较贵。
flip_fold:
  words: [小折叠]
  topic: foldable
  text: 小折叠是上下对折的手机，合上后小巧好带，电池和散热空间通常比较有限。
burn_in:
  words: [烧屏]
  topic: screen_panel
  text: 烧屏是 OLED 屏长期高亮度显示固定画面后留下的残影，正常使用下不常见。
ram:
  words: [运存, 运行内存, ram]
  topic: ram
  text: 运存是手机运行应用时用的临时空间，越大，能同时留在后台的应用越多。它不用来保存照片和文件。日常用 8GB 一般够，常玩大型游戏建议 12GB 以上。
storage:
  words: [存储, 存储空间, 机身存储, 机身内存, 储存, rom]
  topic: storage
  text: 存储是保存应用、照片和聊天记录的空间，越大能装的越多。系统会占去一部分，多数手机买后不能再扩充。日常用 256GB 一般够，常拍视频建议 512GB。
memory:
  words: [内存]
  topic: ram
  text: 内存在口语里有两个意思：配置里较小的数字是运存，影响能同时开多少应用；较大的是存储，决定能装多少东西。
virtual_ram:
  words: [虚拟内存, 内存扩展, 内存融合]
  topic: ram
  text: 虚拟内存是借一部分存储来充当运存，能多留几个后台应用，但速度远不如真正的运存。
ufs:
  words: [ufs, 闪存]
  topic: storage_type
  text: UFS 是手机存储芯片的一种规格，版本越高读写越快，安装应用和加载游戏更省时间。
emmc:
  words: [emmc]
  topic: storage_type
  text: eMMC 是较早的存储芯片规格，成本低，读写比 UFS 慢，多见于入门机型。
lpddr:
  words: [lpddr, lpddr5, lpddr5x, lpddr4x]
  topic: ram_type
  text: LPDDR 是手机运存的规格，代数越新，速度越快，也越省电。
memory_card:
  words: [存储卡, 内存卡, tf卡, microsd]
  topic: memory_card
  text: 存储卡是插进手机来扩充存储的小卡片，适合放照片和视频，需要手机有对应的卡槽。
chip:
  words: [处理器, 芯片, soc]
  topic: chip
  text: 处理器是手机的运算核心，很大程度上决定流畅度、游戏表现和耗电。比较时要看具体型号，不能只看核心数。
cpu:
  words: [cpu]
  topic: chip
  text: CPU 是处理器里负责通用计算的部分，影响应用打开和系统响应的快慢。
gpu:
  words: [gpu]
  topic: gpu
  text: GPU 是处理器里负责图形的部分，越强，大型游戏的画质和帧率就能开得越高。
snapdragon:
  words: [骁龙, 高通骁龙]
  topic: chip
  text: 骁龙是高通的处理器品牌，8 系定位旗舰，7 系居中，6 系和 4 系偏入门，游戏适配比较广泛。
dimensity:
  words: [天玑]
  topic: chip
  text: 天玑是联发科的处理器品牌，9000 系列定位旗舰，8000 系列次之，其余偏中端和入门。与别家比较要看具体型号。
kirin:
  words: [麒麟]
  topic: chip
  text: 麒麟是华为海思设计的处理器，主要用在华为手机上，与华为自家的系统配合紧密。
process:
  words: [制程, 制程工艺]
  topic: chip
  text: 制程是芯片制造工艺的代际，以纳米标称，数字越小通常越先进，同样性能下更省电。
benchmark:
  words: [跑分, 安兔兔]
  topic: performance
  text: 跑分是测试软件给手机性能打的分数，可以粗略比较快慢，实际体验还取决于散热和系统优化。
frame_rate:
  words: [帧率]
  topic: gaming
  text: 帧率是游戏或视频每秒的画面数，越高、越稳定，看起来就越流畅。
vapour_chamber:
  words: [均热板, vc均热板, vc散热, 液冷散热]
  topic: cooling
  text: 均热板靠内部液体的蒸发和凝结把芯片的热量摊开，有助于长时间游戏时保持性能。
harmony:
  words: [鸿蒙, 鸿蒙系统, harmonyos, 纯血鸿蒙]
  topic: os
  text: 鸿蒙是华为的操作系统，与华为其他设备协同方便。较新的纯血鸿蒙不能直接运行安卓应用，购买前最好确认常用软件是否支持。
android:
  words: [安卓, 安卓系统, android]
  topic: os
  text: 安卓是多数品牌采用的操作系统，应用多、设置自由，各家会在它上面定制自己的界面。
ios:
  words: [ios, ios系统]
  topic: os
  text: iOS 是苹果手机的操作系统，更新支持时间长，与苹果其他设备协同方便，应用主要从官方商店安装。
megapixels:
  words: [像素]
  topic: rear_camera
  text: 像素是组成照片的点数，越高越经得起放大裁剪。画质还取决于传感器、镜头和算法，并非像素越高越好。
main_camera:
  words: [主摄]
  topic: rear_camera
  text: 主摄是后置镜头里最常用、通常画质也最好的一颗，日常拍照主要靠它。
large_sensor:
  words: [大底, 一英寸大底]
  topic: camera_sensor
  text: 大底指相机传感器的面积大，进光更多，夜景更干净，背景虚化也更自然。
aperture:
  words: [光圈]
  topic: aperture
  text: 光圈表示镜头的进光能力，f 后面的数字越小光圈越大，暗处拍摄越有利。
telephoto:
  words: [长焦, 长焦镜头]
  topic: telephoto
  text: 长焦是用来拍远处的镜头，拉近后比直接放大画面清晰，也适合拍人像。
periscope:
  words: [潜望长焦, 潜望式长焦, 潜望, 潜望式]
  topic: periscope
  text: 潜望长焦用棱镜把光路折进机身，通常比普通长焦拍得更远，适合演唱会和远景，但更占空间。
ultrawide:
  words: [超广角]
  topic: ultrawide
  text: 超广角是视野比主摄更宽的镜头，适合风景、建筑和合影，画面边缘会有些变形。
macro:
  words: [微距]
  topic: macro
  text: 微距指贴得很近也能对焦，适合拍花草和小物件的细节。
optical_zoom:
  words: [光学变焦, 光变]
  topic: telephoto
  text: 光学变焦靠镜头本身的焦距把景物拉近，画质损失很小。
digital_zoom:
  words: [数码变焦, 数字变焦]
  topic: telephoto
  text: 数码变焦是把画面裁剪后放大，倍数越高越模糊。
ois:
  words: [ois, 光学防抖, ois防抖]
  topic: ois
  text: OIS 即光学防抖，靠移动镜片或传感器抵消手抖，拍夜景和远景时更不容易糊。
eis:
  words: [eis, 电子防抖]
  topic: ois
  text: EIS 即电子防抖，靠裁剪画面和算法让视频更稳，视野会略微变窄。
mah:
  words: [毫安时, 毫安, mah, 电池容量]
  topic: battery
  text: 毫安时（mAh）是电池容量的单位，越大通常越耐用，实际续航还与屏幕、处理器和用法有关。
silicon_carbon:
  words: [硅碳电池, 硅碳负极]
  topic: battery_type
  text: 硅碳电池是在负极加入硅的锂电池，同样体积能存更多电，让大电池手机不至于太厚。
fast_charging:
  words: [快充, 闪充, 有线快充]
  topic: wired_charging
  text: 快充是用较高的功率充电，瓦数越大通常充得越快。要达到标称速度，一般需要配套的充电器和线。
wireless_charging:
  words: [无线充电, 无线充]
  topic: wireless_charging
  text: 无线充电是把手机放在充电板上就能充，省去插线，通常比有线慢，充电板一般要另买。
reverse_charging:
  words: [反向充电]
  topic: reverse_charging
  text: 反向充电是用手机给耳机等其他设备供电，功率不大，适合应急。
bypass_charging:
  words: [旁路充电, 旁路供电]
  topic: charging
  text: 旁路充电是插电时绕过电池直接给手机供电，边充边玩时发热更少。
type_c:
  words: [type-c, typec, usb-c]
  topic: port
  text: Type-C 是正反都能插的充电和数据接口，如今最通用。接口相同，充电和传输速度也可能不同。
otg:
  words: [otg]
  topic: otg
  text: OTG 让手机能通过充电口连接 U 盘、键盘和鼠标等设备。
five_g:
  words: [5g, 5g网络]
  topic: five_g
  text: 5G 是第五代移动网络，比 4G 网速更快、延迟更低，需要所在地有信号覆盖，耗电可能略多。
four_g:
  words: [4g网络, 4g]
  topic: network
  text: 4G 是第四代移动网络，覆盖广，通话、聊天和看视频都够用，网速不如 5G。
all_carriers:
  words: [全网通]
  topic: carriers
  text: 全网通指移动、联通、电信的卡都能用，换运营商不必换手机。
dual_sim:
  words: [双卡双待, 双卡]
  topic: dual_sim
  text: 双卡双待指一部手机同时用两个号码，两个都能收到来电和短信。
esim:
  words: [esim]
  topic: esim
  text: eSIM 是内置在手机里的电子 SIM 卡，不用插实体卡。能否开通、怎样办理要看运营商。
nfc:
  words: [nfc]
  topic: nfc
  text: NFC 是近距离感应功能，可以用手机刷公交、碰一碰付款或模拟部分门禁卡，具体支持范围因机型和城市而异。
infrared:
  words: [红外, 红外遥控]
  topic: infrared
  text: 红外遥控让手机能当空调、电视等家电的遥控器用。
satellite:
  words: [卫星通信, 卫星通话, 卫星消息]
  topic: satellite
  text: 卫星通信让手机在没有地面信号的开阔处也能发消息或通话，适合户外应急，通常需要另行开通。
wifi:
  words: [wifi6, wifi7, wi-fi6, wi-fi7]
  topic: wifi
  text: Wi-Fi 6 和 Wi-Fi 7 是无线网络的两代标准，越新越快，设备多时也更稳，需要路由器同样支持。
ip_rating:
  words: [防水等级, 防护等级, ip等级]
  topic: waterproof
  text: 防水等级写作 IP 加两位数字，前一位表示防尘，后一位表示防水。它是实验室条件下的结果，会随磨损下降。
ip68:
  words: [ip68]
  topic: waterproof
  text: IP68 表示完全防尘，并能在厂商标明的水深和时间内承受清水浸泡。防水能力会随磨损下降，进液通常不在保修范围内。
ip67:
  words: [ip67]
  topic: waterproof
  text: IP67 表示完全防尘，并能承受短时间的浅水浸泡，浸水要求比 IP68 低。
ip69:
  words: [ip69, ip69k]
  topic: waterproof
  text: IP69 表示完全防尘，并能承受高温高压喷水。它与浸泡是两项测试，所以常和 IP68 一起标注。
splash_proof:
  words: [生活防水, ip54, ip64, 防泼溅]
  topic: waterproof
  text: 生活防水（如 IP54、IP64）指能应付小雨和溅水，不能泡在水里。
ultrasonic_fingerprint:
  words: [超声波指纹]
  topic: fingerprint_type
  text: 超声波指纹用声波识别屏幕上的手指，湿手时也较好用，解锁时不会发出亮光。
optical_fingerprint:
  words: [光学指纹, 短焦指纹]
  topic: fingerprint_type
  text: 光学指纹靠屏幕照亮手指来识别，成本较低，湿手时容易失败，夜里解锁会亮一下。
structured_light:
  words: [结构光, 3d结构光, 3d人脸识别]
  topic: face_unlock
  text: 结构光通过测量面部的立体形状来识别人脸，比只用前置镜头的方式更安全，暗处也能用。
linear_motor:
  words: [线性马达, x轴马达, x轴线性马达]
  topic: motor
  text: 线性马达是振感更干脆的振动器件，打字和游戏时的反馈更细腻，X 轴的通常比 Z 轴的好。
stereo:
  words: [双扬声器, 立体声]
  topic: stereo_speakers
  text: 双扬声器从机身两端发声，横屏看视频、玩游戏时更有立体感。
vegan_leather:
  words: [素皮]
  topic: body_material
  text: 素皮是仿皮革的合成材料，手感温润、不易沾指纹，用久了可能磨损或染色。
mainland:
  words: [国行, 国行版, 行货]
  text: 国行是面向中国大陆正式销售的版本，适配国内网络，可按厂商政策在大陆保修。
imported:
  words: [港版, 美版, 水货, 海外版]
  text: 港版、美版等海外版本面向其他地区销售，网络频段、卡槽和功能可能与国行不同，在大陆不一定能保修。
refurbished:
  words: [官翻, 官翻机, 翻新机]
  text: 官翻机是厂商检测、整修后再出售的手机，比全新的便宜；第三方翻新机的质量和保修则没有这样的保障。
flagship:
  words: [旗舰机, 旗舰]
  topic: overall
  text: 旗舰机是一个品牌里定位最高的机型，性能、屏幕和拍照通常都比较全面，价格也更高。
