# Sentence compression, as in the Ch2R paper: (PARENT (CHILDREN)) → (PARENT KEPT).
# CHILDREN is a regular expression over labels, where ANY is any child. On the right, a numbered label
# keeps that child, a bare label replaces the whole phrase by one leaf, and () deletes the phrase.
# Of a phrase's rules, the first that fits applies. Examples use the phone pack.

- rule: (VP (PP ANY1)) → (VP ANY1)
  example: 在你们店有什么2000块以下的手机？
  gives: 有什么手机?
# The goods went unsaid.
- rule: (NP (DNP+)) → (NP GOODS)
  example: 有什么2000块左右的
  gives: 有什么手机
- rule: (NP (ANY+ ANY1)) → (NP ANY1)
  example: 有哪些拍照好的大屏手机
  gives: 有哪些手机
- rule: (ADJP (ANY* ADJ1 BIT?)) → (ADJP ADJ1)
  example: 哪个更轻一点
  gives: 哪个轻
- rule: (QP (BOUND* NUM1 BOUND*)) → (QP NUM1)
  example: 大概3000左右有吗
  gives: 3000有吗
- rule: (THING (ITEM1 ANY*)) → (THING ITEM1)
  example: 这款手机电池多大
  gives: 这款电池多大
- rule: (MAKER (BRAND1 GOODS? DE? GOODS?)) → (MAKER BRAND1)
  example: 华为的手机怎么样
  gives: 华为怎么样
- rule: (MAKER (ANY+)) → (MAKER ITEMS)
  example: 华为小米哪个好
  gives: 华为小米哪个好
- rule: (COORD (ANY+)) → (COORD ITEMS)
  example: 第一个和第二个哪个更好
  gives: 第一个和第二个哪个好
- rule: (ADVP (ANY+)) → ()
  example: 请问现在有什么手机啊
  gives: 有什么手机
- rule: (PP (ANY+)) → ()
  example: 对学生哪款好
  gives: 哪款好
