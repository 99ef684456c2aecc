# Terms that shoppers ask about. Each text begins with its term and stands alone.
discrete:
  words: [独立显卡, 独显]
  topic: gpu_type
  text: 独立显卡是带有自己显存的图形芯片，玩大型游戏、做三维和剪辑快得多，代价是更重、更费电、更贵。
integrated:
  words: [集成显卡, 集显, 核显]
  topic: gpu_type
  text: 集成显卡做在处理器里，借用内存，省电又便宜，办公、看视频和玩轻量游戏都够用。
ram:
  words: [内存]
  topic: ram
  text: 内存是程序运行时用的空间，越大越能同时开很多软件。日常使用 16GB 比较从容，剪辑和开虚拟机建议 32GB。
ssd:
  words: [固态硬盘, ssd]
  topic: storage
  text: 固态硬盘用闪存保存文件，开机和打开软件比机械硬盘快很多，也不怕颠簸。
thin:
  words: [轻薄本]
  topic: usage
  text: 轻薄本一般在 1.5 千克上下，多用集成显卡，续航长、好携带，适合办公和学习。
gaming:
  words: [游戏本]
  topic: usage
  text: 游戏本配独立显卡和更强的散热，多在 2 千克以上，要插着电源才能发挥全部性能。
all_in_one:
  words: [一体机]
  topic: form
  text: 一体机把主机做进了显示器里，省地方、线少，但日后不容易升级。
refresh_rate:
  words: [刷新率]
  topic: refresh_rate
  text: 刷新率是屏幕每秒更新画面的次数，越高越顺滑。办公 60Hz 就够，玩竞技游戏建议 144Hz 以上。
thunderbolt:
  words: [雷电, 雷电接口]
  topic: ports
  text: 雷电接口外形和 Type-C 一样，带宽更高，一根线就能接显示器、高速硬盘和扩展坞。
