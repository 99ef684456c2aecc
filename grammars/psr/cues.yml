# What the operator is told when a feature helped to flag a reply.
thumb_down: 顾客点了“没帮助”
last_pair: 同样的一问一答前面已经出过问题
wording: 措辞与训练数据里出问题的对话相似
after_failure: 上一条回复也有问题

default_reply: 回复是“没听懂”一类的兜底话术
fault:canned: 回复是“没听懂”一类的兜底话术
fault:repeated: 回复与前面的重复
fault:asked_known: 又问了顾客已经说过的预算
fault:asked_again: 同一个问题问了顾客两次
fault:counter_question: 顾客提问，得到的却是反问
fault:topic_missed: 回复没有提到顾客问的事
fault:words_missed: 回复没有提到顾客问的事
fault:brushed_off: 回复是套话或促销语
fault:excluded_brand: 回复里有顾客排除的品牌
fault:other_brand: 回复说的不是顾客问的品牌
fault:other_model: 回复说的不是顾客问的型号
fault:over_budget: 推荐的商品超出预算
complaint_ignored: 顾客已经不满，回复没有回应

exact_match: 顾客把同一句话又说了一遍
retry: 顾客又问了一遍
restated: 顾客重申了刚说过的条件
insists: 顾客加重语气重提刚才的话
fault_then_echo: 顾客接着追问同一件事
negative: 顾客表示不满
next:correction: 顾客纠正说问的不是这个
next:denial: 顾客说回复不对
next:pointing: 顾客不得不再指明是哪一个
next:unmet: 顾客说回复不符合要求
next:repetition: 顾客抱怨回复重复
next:contradiction: 顾客指出说法对不上
next:criticism: 顾客批评这条回复
next:insult: 顾客指责客服
next:curse: 顾客说了粗话
next:sarcasm: 顾客语带讽刺
next:speechless: 顾客只回了问号或省略号
next:give_up: 顾客放弃了
next:human: 顾客要找人工或投诉

then_apology: 下一条回复道了歉
then_admission: 下一条回复承认弄错了
then_answered: 到下一条回复才答上
