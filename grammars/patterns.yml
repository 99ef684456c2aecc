# Question type patterns. Each has the Ch2R paper's four parts: the sentence `type`, the interrogative
# `word` type, its `phrases` (* is a wildcard) and the `structure`, where ~ is the interrogative.
# `answer` is what a matching clause gets. Examples use the phone pack; each must match its own pattern.

# Weights of the sentence type, the phrase and the structure in Algorithm 1.
factors: [0.3, 0.3, 0.4]

# Algorithm 2: nouns, verbs and interrogatives weigh much, particles and asides little.
weights:
  default: 0.5
  ITEM: 5
  ITEMS: 5
  GOODS: 3
  BRAND: 4
  FEAT: 3
  PROP: 3
  NUM: 3
  ADJ: 2
  HAVE: 3
  BE: 3
  CAN: 2
  WANT: 2
  THAN: 4
  PEER: 6
  WHAT: 5
  WHICH: 5
  HOWMUCH: 4
  HOW: 4
  HOWTO: 2
  ASK: 5
  MA: 2
  NE: 2
  BA: 2
  QM: 1
  ANOTA: 3
  OR: 5
  CMP: 12
  DEF: 12
  REC: 8

types:
  # 什么牌子都行 asks nothing.
  wh: {marks: [WHAT, WHICH, HOWMUCH, HOW, HOWTO, ASK, DEF], unless: [FREE]}
  yes_no: {marks: [MA, QM], unless: [WHAT, WHICH, HOWMUCH, HOW, ASK, DEF, OR, ANOTA]}
  # 是双卡的吧 seeks a confirmation; 三千的吧 answers.
  tag: {marks: [BA], needs: [BE, CAN, HAVE], unless: [WANT, FREE, NUM, WHAT, WHICH, REC]}
  a_not_a: {marks: [ANOTA], unless: [FREE]}
  alternative: {marks: [OR], unless: [FREE]}
  elliptical: {marks: [NE], unless: [WHAT, WHICH, HOWMUCH, HOW, ASK, MA, ANOTA, OR, FREE]}
  request: {marks: [REC, CMP]}

patterns:
  # Wh-questions: 什么
  what_goods: {type: wh, word: WHAT, phrases: ["*什么*", "*啥*", "哪*", 甚么, 何种], structure: HAVE ~ GOODS, answer: list,
    examples: [在你们店有什么2000块以下的手机？, 有哪些手机, 有什么2000块左右的]}
  what_is_there: {type: wh, word: WHAT, structure: HAVE ~, answer: list, examples: [都有哪些, 有啥]}
  goods_what: {type: wh, word: WHAT, structure: GOODS HAVE ~, answer: list, examples: [续航长的有哪些]}
  maker_what: {type: wh, word: WHAT, structure: BRAND HAVE ~, answer: list, examples: [荣耀有啥]}
  what_goods_good: {type: wh, word: WHAT, structure: ~ GOODS ADJ, answer: list, examples: [啥手机耐摔]}
  what_goods_property: {type: wh, word: WHAT, structure: ~ GOODS PROP ADJ, answer: list, examples: [啥手机拍照最好]}
  what_to_buy: {type: wh, word: WHAT, structure: WANT ~ GOODS, answer: list, examples: [该买啥手机]}
  what_kind_good: {type: wh, word: WHAT, structure: ~ PROP ADJ, answer: list, examples: [啥牌子靠谱]}
  best_is_what: {type: wh, word: WHAT, structure: GOODS BE ~, answer: list, examples: [最薄的手机是啥]}
  item_has_what: {type: wh, word: WHAT, structure: ITEM HAVE ~ PROP, answer: look_up, examples: [这款有哪些颜色]}
  has_what_property: {type: wh, word: WHAT, structure: HAVE ~ PROP, answer: look_up, examples: [有什么颜色]}
  item_is_what: {type: wh, word: WHAT, structure: ITEM BE ~ PROP, answer: look_up, examples: [它是什么系统]}
  is_what_property: {type: wh, word: WHAT, structure: BE ~ PROP, answer: look_up, examples: [是什么系统]}
  what_property: {type: wh, word: WHAT, structure: ~ PROP, answer: look_up, examples: [啥处理器]}
  property_is_what: {type: wh, word: WHAT, structure: PROP BE ~, answer: look_up, examples: [处理器是什么]}
  feature_is_what: {type: wh, word: WHAT, structure: FEAT BE ~, answer: define, examples: [LTPO是啥]}
  # 哪个
  which_good: {type: wh, word: WHICH, structure: ~ ADJ, answer: choose, examples: [哪个更轻一点]}
  which_property: {type: wh, word: WHICH, structure: ~ PROP ADJ, answer: choose, examples: [哪个屏幕大一点]}
  which_of_these: {type: wh, word: WHICH, structure: ITEMS ~ ADJ, answer: choose, examples: [第一个和第三个哪个好]}
  which_has: {type: wh, word: WHICH, structure: ~ HAVE FEAT, answer: choose, examples: [哪款支持无线充电]}
  best_is_which: {type: wh, word: WHICH, structure: GOODS BE ~, answer: choose, examples: [最轻的是哪台]}
  recommend_which: {type: wh, word: WHICH, structure: REC ~, answer: choose, examples: [你更推荐哪个]}
  there_is_which: {type: wh, word: WHICH, structure: HAVE ~ GOODS, answer: list, examples: [有哪款手机]}
  # 多少, 怎么样, 怎么
  how_much: {type: wh, word: HOWMUCH, structure: PROP ~, answer: look_up, examples: [电池多大]}
  item_how_much: {type: wh, word: HOWMUCH, structure: ITEM PROP ~, answer: look_up, examples: [它的刷新率多少]}
  item_asked: {type: wh, word: ASK, structure: ITEM ~, answer: look_up, examples: [小米17啥价, 这台多重]}
  item_how: {type: wh, word: HOW, structure: ITEM ~, answer: look_up, examples: [第二个怎么样]}
  property_how: {type: wh, word: HOW, structure: PROP ~, answer: look_up, examples: [拍照如何]}
  maker_property_how: {type: wh, word: HOW, structure: BRAND PROP ~, answer: look_up, examples: [华为手机信号如何]}
  maker_how: {type: wh, word: HOW, structure: BRAND ~, answer: list, examples: [荣耀的手机怎么样]}
  versus_how: {type: wh, word: HOW, structure: ITEM THAN ~, answer: compare, examples: [跟小米17比怎么样]}
  how_to: {type: wh, word: HOWTO, structure: ~ PROP, answer: look_up, examples: [怎么开发票]}
  meaning: {type: wh, word: DEF, structure: FEAT ~, answer: define, examples: [NFC有什么用, 什么是OLED]}

  # Yes-no questions
  item_has: {type: yes_no, word: MA, structure: ITEM HAVE FEAT ~, answer: verify, examples: [这款支持NFC吗]}
  has_feature: {type: yes_no, word: MA, structure: HAVE FEAT ~, answer: verify, examples: [带红外不]}
  has_property: {type: yes_no, word: MA, structure: HAVE PROP ~, answer: verify, examples: [有发票吗]}
  item_good: {type: yes_no, word: MA, structure: ITEM PROP ADJ ~, answer: verify, examples: [这款摄像头像素高吗]}
  is_good: {type: yes_no, word: MA, structure: PROP ADJ ~, answer: verify, examples: [信号好吗]}
  goods_good: {type: yes_no, word: MA, structure: GOODS ADJ ~, answer: verify, examples: [手机耐用吗]}
  goods_has: {type: yes_no, word: MA, structure: GOODS HAVE FEAT ~, answer: verify, examples: [手机带红外吗]}
  is_such: {type: yes_no, word: MA, structure: BE GOODS ~, answer: verify, examples: [是防水的吗]}
  item_stocked: {type: yes_no, word: MA, structure: HAVE ITEM ~, answer: look_up, examples: [有小米17吗]}
  has_goods: {type: yes_no, word: MA, structure: HAVE GOODS ~, answer: list, examples: [有防水的手机吗]}
  goods_there: {type: yes_no, word: MA, structure: GOODS HAVE ~, answer: list, examples: [一千以内的有吗]}
  has_maker: {type: yes_no, word: MA, structure: HAVE BRAND ~, answer: list, examples: [你们卖华为吗]}
  maker_there: {type: yes_no, word: MA, structure: BRAND HAVE ~, answer: list, examples: [华为的有吗]}
  figure_there: {type: yes_no, word: MA, structure: NUM HAVE ~, answer: list, examples: [两千以内有吗]}
  better_than: {type: yes_no, word: MA, structure: THAN ITEM ADJ ~, answer: compare, examples: [比小米17轻吗]}
  bare_question: {type: yes_no, word: QM, structure: FEAT ~, answer: verify, examples: [防水？]}
  bare_goods: {type: yes_no, word: QM, structure: GOODS ~, answer: list, examples: [两千左右的手机？]}
  bare_property: {type: yes_no, word: QM, structure: GOODS PROP ADJ ~, answer: verify, examples: [手机做工好？]}
  confirm: {type: tag, word: BA, structure: CAN FEAT ~, answer: verify, examples: [能无线充电吧]}

  # A-not-A questions
  whether_goods: {type: a_not_a, word: ANOTA, structure: ~ HAVE GOODS, answer: list, examples: [有没有薄一些的]}
  goods_whether: {type: a_not_a, word: ANOTA, structure: GOODS ~ HAVE, answer: list, examples: [防水的有没有]}
  whether_maker: {type: a_not_a, word: ANOTA, structure: ~ HAVE BRAND, answer: list, examples: [有没有小米]}
  whether_item: {type: a_not_a, word: ANOTA, structure: ~ HAVE ITEM, answer: look_up, examples: [有没有小米17]}
  whether_feature: {type: a_not_a, word: ANOTA, structure: ~ HAVE FEAT, answer: verify, examples: [支不支持NFC]}
  whether_property: {type: a_not_a, word: ANOTA, structure: ~ HAVE PROP, answer: verify, examples: [有没有优惠]}
  goods_whether_has: {type: a_not_a, word: ANOTA, structure: GOODS ~ HAVE FEAT, answer: verify, examples: [手机有没有红外]}
  feature_whether: {type: a_not_a, word: ANOTA, structure: FEAT ~ HAVE, answer: verify, examples: [红外有没有]}
  item_whether: {type: a_not_a, word: ANOTA, structure: ITEM ~ HAVE FEAT, answer: verify, examples: [它带不带红外]}
  whether_good: {type: a_not_a, word: ANOTA, structure: PROP ~ ADJ, answer: verify, examples: [屏幕大不大]}
  goods_whether_good: {type: a_not_a, word: ANOTA, structure: GOODS ~ ADJ, answer: verify, examples: [手机烫不烫]}
  whether_such: {type: a_not_a, word: ANOTA, structure: ~ BE GOODS, answer: verify, examples: [是不是双卡的]}
  whether_anyone: {type: a_not_a, word: ANOTA, structure: ~ HAVE PEER, answer: verify, examples: [有没有用过的]}

  # Alternative questions
  item_or_item: {type: alternative, word: OR, structure: ITEM ~ ITEM, answer: choose, examples: [选第一个还是第二个]}
  maker_or_maker: {type: alternative, word: OR, structure: BRAND ADJ ~ BRAND ADJ, answer: choose, examples: [荣耀好还是真我好]}
  feature_or_feature: {type: alternative, word: OR, structure: BE FEAT ~ FEAT, answer: look_up, examples: [是LCD还是OLED]}
  feature_better: {type: alternative, word: OR, structure: FEAT ADJ ~ FEAT ADJ, answer: choose, examples: [直屏好还是曲屏好]}
  figure_or_figure: {type: alternative, word: OR, structure: BE NUM ~ NUM, answer: look_up, examples: [是256G还是512G]}

  # Elliptical questions
  and_item: {type: elliptical, word: NE, structure: ITEM ~, answer: follow_up, examples: [第二个呢]}
  and_property: {type: elliptical, word: NE, structure: PROP ~, answer: follow_up, examples: [那重量呢]}
  and_feature: {type: elliptical, word: NE, structure: FEAT ~, answer: follow_up, examples: [红外呢]}
  and_maker: {type: elliptical, word: NE, structure: BRAND ~, answer: list, examples: [小米的呢]}
  and_goods: {type: elliptical, word: NE, structure: GOODS ~, answer: list, examples: [便宜点的呢]}
  and_figure: {type: elliptical, word: NE, structure: NUM ~, answer: list, examples: [三千以内呢]}
  and_versus: {type: elliptical, word: NE, structure: ITEM THAN ~, answer: compare, examples: [跟小米17比呢]}

  # Requests, which ask without being questions
  recommend: {type: request, word: REC, structure: ~ GOODS, answer: list, examples: [推荐几款拍照好的, 推荐下]}
  any_to_recommend: {type: request, word: REC, structure: HAVE WHAT ~, answer: list, examples: [有什么推荐]}
  introduce: {type: request, word: REC, structure: ~ ITEM, answer: look_up, examples: [介绍一下小米17]}
  compare: {type: request, word: CMP, structure: ITEMS ~, answer: compare, examples: [这两款对比一下]}
  difference: {type: request, word: CMP, structure: HAVE WHAT ~, answer: compare, examples: [有什么区别]}
