# A question pattern sees one clause's structure. These rules fit its answer to the conversation: whether
# 有NFC吗 is about a product or asks for some that have it depends on whether there is a product in sight.
#
# A rule applies to a clause whose pattern gave one of `from` (`statement` where none matched), and that has
# `all` of one list, `any` of another and `none` of a third. The lists hold categories and classes from
# words.yml, and the hyphenated facts of understand/facts.py. The first rule that applies decides; with
# none, the pattern's answer stands.
#
# An example is a conversation on the phone pack, and the rule must decide a clause of its last message.

# Policies are answered however they are put.
- {from: [statement], all: [has-policy], answer: look_up, example: [想开发票]}
- {from: [list, verify, choose, compare, define, follow_up], all: [only-policies], answer: look_up, example: [包邮吗]}

# A variant or a feature of the product in hand.
- {from: [statement], all: [only-options, just-discussed], none: [list-shown, GOODS, BOUND, message-has-subject], answer: verify,
   example: [小米17, 要512的]}
- {from: [statement], all: [only-options, just-ordered], none: [GOODS, BOUND], answer: verify,
   example: [三千左右推荐下, 就要第一个, 换成512的]}
- {from: [list], all: [just-discussed], any: [only-options, only-its-features], none: [REC, WHAT, WHICH, GOODS, BOUND],
   answer: verify, example: [小米17, 有白色的吗]}

# Statements that ask all the same.
- {from: [statement], all: [has-subject, just-answered, BE], none: [has-mention, ADJ, WANT, CMD], answer: follow_up,
   example: [三千左右推荐下, 电池多大, 我问的是第二个]}
- {from: [statement], all: [is-superlative, is-alone, list-shown], none: [WANT, GOODS, NUM, BRAND], answer: choose,
   example: [三千左右推荐下, 最轻的]}
- {from: [statement], all: [GOODS, most], none: [WANT, ITEM, NEG], answer: list, example: [最薄的手机]}
- {from: [statement], all: [has-wish, ends-in-goods], none: [WANT, ITEM, NEG], answer: list, example: [拍照好的手机]}
- {from: [statement], all: [has-wish, fetch], none: [has-subject], answer: list, example: [给我找防水的]}
- {from: [statement], all: [has-wish, look, NUM], none: [has-subject], answer: list, example: [想看看两千以内的]}
- {from: [statement], all: [has-wish, has-subject, HAVE], none: [WANT, THAN, DE], answer: verify, example: [小米17带红外]}
- {from: [statement], all: [has-wish, of-a-product, ends-in-ba], none: [WANT, NUM, BRAND, just, is-comparative, is-superlative],
   answer: verify, example: [小米17, 双卡的吧]}
- {from: [statement], all: [only-nouns, of-a-product], any: [has-subject, look, tell], answer: look_up, example: [小米17, 说说续航]}
- {from: [statement], all: [only-nouns, of-a-product, is-alone], none: [WANT, ADV, V, PN], answer: look_up, example: [小米17, 颜色]}
# On a product's page, a remark on one of its sides, with no word of wishing, is about that product.
- {from: [statement], all: [has-wish, of-a-product, is-alone], answer: look_up, example: [小米17, 那岂不是很重],
   none: [list-shown, has-value, has-purpose, has-price, WANT, DE, BIT, too, more]}

# Questions that ask for other goods, whatever their form.
- {from: [look_up], all: [list-shown, HOWTO, very, has-quality, is-comparative], none: [has-one-product, has-policy],
   answer: list, example: [三千左右推荐下, 怎么都这么贵]}
- {from: [look_up, verify, choose, compare, define, follow_up], all: [wants-others], none: [has-topic], answer: list,
   example: [三千左右推荐下, 第一个类似的呢]}
- {from: [look_up, verify, follow_up], all: [wants-other-brands], answer: list, example: [三千左右推荐下, 别的牌子呢]}
- {from: [verify], all: [beside-a-request], none: [message-has-subject, has-policy], answer: list, example: [有快充吗 推荐几个]}
- {from: [verify, look_up, follow_up], all: [is-comparative], any: [more, HAVE], none: [message-has-subject], answer: list,
   example: [三千左右推荐下, 电池还能再大些吗]}

- {from: [verify, look_up, follow_up], all: [has-shift], answer: list, example: [两千以内, 再加五百是多少]}

- {from: [list, verify, look_up, define], all: [has-brand-options], none: [HAVE, WANT, REC, NUM, DE, NE, in-focus], answer: compare,
   example: [红米和小米啥关系]}
- {from: [list, verify], all: [has-brand-options, BE], none: [HAVE, WANT, REC, NUM], answer: compare,
   example: [一加和OPPO是一家的吗]}

# A product or brand after 比 is the other side of a comparison.
- {from: [verify, look_up, list], all: [THAN, in-focus], any: [has-one-product, BRAND], none: [HAVE, DE, REC], answer: compare,
   example: [小米17, 和小米15比升级了啥]}
- {from: [choose, compare], all: [only-options, NUM, in-focus], none: [message-has-subjects], answer: look_up,
   example: [小米17, 256和512差多少]}
# A figure that is asked about for its own sake.
- {from: [list, verify, look_up], all: [NUM, has-mention], any: [ADJ, CAN], none: [HAVE, DE, WHAT, WHICH, WANT, REC, NE, BOUND, has-price, has-subject, BE, has-judgement],
   answer: define, example: [12g运存够用吗]}

# The form of a request for goods, put to one product.
- {from: [list], all: [has-one-product], none: [is-comparative, wants-others, BOUND, REC], answer: look_up, example: [第一个有防水的吗]}
- {from: [list], all: [in-focus, beside-a-question, message-has-subject], none: [has-mention, wants-others], answer: verify,
   example: [小米17, 这款值得买吗 求推荐]}
- {from: [list], any: [REC, WHICH, NE, CMD, is-comparative, is-superlative, wants-others, wants-other-brands], answer: list,
   example: [小米17, 推荐几个]}
- {from: [list], all: [NUM], any: [HAVE, GOODS, BOUND, DE], none: [BE], answer: list, example: [小米17, 有三千以下的吗]}
- {from: [list], all: [in-focus, has-topic], none: [has-value, has-quality], answer: verify, example: [小米17, 有没有带充电头的]}
- {from: [list], all: [in-focus, has-fault], none: [NEG], answer: verify, example: [小米17, 有没有发烫的情况的]}
- {from: [list], all: [in-focus, BE, ANOTA], answer: verify, example: [小米17, 是不是真有一百瓦]}
- {from: [list], all: [in-focus], none: [HAVE, WHAT, BRAND], answer: verify, example: [小米17, 智能机？]}
- {from: [list], all: [in-focus, BE, WHAT], none: [ADJ], answer: verify, example: [小米17, 这是啥牌子的手机]}
- {from: [list], all: [in-focus, beside-a-question], none: [has-quality, BRAND], answer: verify,
   example: [小米17, 信号好吗 有没有防水的]}

# A choice needs options: products, brands or terms. Without them it asks for a list.
- {from: [choose], all: [OR, BE, has-one-product], none: [BRAND, message-has-subjects], answer: look_up,
   example: [小米17, 这台是今年还是去年]}
- {from: [choose, compare], any: [message-has-subject, has-brand-options], answer: same, example: [荣耀和真我哪个好]}
- {from: [choose, compare], all: [has-brand-option, in-focus, is-compared], answer: same, example: [小米17, 和荣耀比哪个好]}
- {from: [choose], all: [in-focus, which-attribute], none: [list-shown], answer: look_up, example: [小米17, 哪个颜色好看]}
- {from: [choose], all: [in-focus, beside-a-question], none: [list-shown, BRAND, GOODS, has-value], answer: look_up,
   example: [小米17, 有啥颜色 哪个耐看]}
- {from: [choose], all: [in-focus, OR, BE], none: [list-shown, BRAND], answer: look_up, example: [小米17, 是直屏好还是曲屏好]}
- {from: [choose, compare], all: [has-rival-values], none: [has-brand-option], answer: define, example: [直屏好还是曲屏好]}
- {from: [choose, compare], all: [message-has-term, is-compared], none: [has-brand-option, GOODS], answer: define,
   example: [潜望长焦有啥不同]}
- {from: [choose, compare], any: [has-new-conditions, SHOP], answer: list, example: [三千左右推荐下, 两千以内哪款好]}
- {from: [choose, compare], all: [in-focus, is-compared], answer: same, example: [小米17, 比一比哪个好]}
- {from: [choose, compare], any: [WHAT, WHICH, OR, GOODS], none: [list-shown], answer: list, example: [哪款手机好]}

# Questions with no product in sight.
- {from: [verify, look_up], all: [nothing-in-sight, HAVE], none: [has-mention, is-foreign, ADJ, CAN], answer: list,
   example: [两千以内 有吗]}
- {from: [look_up, verify, follow_up], all: [nothing-in-sight, GOODS, WANT], none: [has-mention], answer: statement,
   example: [买手机得注意多少事]}
- {from: [verify], all: [nothing-in-sight, has-term, ADJ], none: [HAVE, CAN, GOODS, BRAND], answer: define,
   example: [折叠屏容易坏吗]}
- {from: [look_up, verify, follow_up], all: [nothing-in-sight], any: [has-value, has-purpose, is-superlative], none: [how_to],
   answer: list, example: [带红外吗]}
- {from: [look_up, verify], all: [nothing-in-sight, has-judgement], any: [WHAT, HAVE], answer: list,
   example: [有什么值得买]}
- {from: [look_up, verify], all: [nothing-in-sight, has-conditions, has-price], answer: list, example: [要折叠屏, 那得多少钱]}
