# The phrase grammar. Rules apply in order, each across the whole clause. The right side is a regular
# expression over the categories of words.yml and the phrases of earlier rules. The pack's words add
# GOODS (the goods' noun), BRAND, FEAT (a feature or value), PROP (an attribute, aspect or policy) and
# ASK (a whole question about an attribute); figures are NUM; jieba's words are N, V, ADJ or X.
# Examples use the phone pack.

- rule: ADJP → (DEG | NEG)* ADJ BIT?
  example: 哪个更轻一点
- rule: QP → BOUND* NUM BOUND*
  example: 大概3000块左右
- rule: ADVP → (ADV | SP | X | CMD)+
  example: 请问现在有什么手机
- rule: PP → P (SHOP | PN | N | PROP | YOU)+ V? | SHOP
  example: 在你们店有什么手机
# 比这个便宜的 and 跟它差不多的 describe other goods, so the item inside them is no subject.
- rule: DNP → (THAN | CC) ITEM (PROP | ADJP | ADVP)+ DE
  example: 有没有比这款便宜的
- rule: THING → ITEM ADVP? (DE? GOODS)? DE?
  example: 这款手机的电池多大
- rule: MAKER → BRAND+ (DE? GOODS | DE)?
  example: 华为的手机怎么样
- rule: COORD → (THING | MAKER) ((CC | THAN)? (THING | MAKER))+
  example: 小米17和第二个哪个好
- rule: >-
    DNP → (CAN | NEG)? (QP | FEAT | PROP | ADJP | PP | V)
    (QP | FEAT | PROP | ADJP | PP | V | NEG | CC | CAN | N | ADVP | WANT | BIT | DEG)* DE
  example: 有什么2000块以下的手机
- rule: NP → (DNP | QP | FEAT | ADJP | PROP)+ GOODS | DNP+ (PROP | N | FEAT | MAKER)?
  example: 有什么大屏的手机
- rule: VP → PP (HAVE | WANT | REC | V)
  example: 在你们店有什么手机
