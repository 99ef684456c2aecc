# The comments at the top of a drafted pack's files. The shop's operator reads them.
domain.yml: |
  领域包的封面，由 daogou domain init 根据商品表起草。不改也能用，改完请运行 daogou domain check。
  建议先看：
  - nouns：商品的叫法，回复里用第一个。补上顾客的其他叫法。
  - questions：导购会问的问题。interest（0 到 1）越大越先问；措辞请改成店里的口吻。
  - highlights：介绍和对比商品时列出的参数。
  - name：商品和对话按这个名字存在数据库里，上线后不要再改。
info.yml: |
  Info 表：每个属性的类型、单位，以及它在商品表里的列名（headers）。
  建议先看：
  - unit：数字的单位。标着“请核对”的是猜的。
  - min、max：合理范围，按现有数据放宽得出。范围之外的值导入时会被拦下并报告。
  - values：同一个值的不同写法，导入时统一成前面那个。
  没有列在这里的列会原样保留，顾客可以按列名询问，但不能按它筛选。
dsem.yml: |
  DSem 表：顾客怎么说每个属性。听不懂的说法，多半在这里补一个词就好。
  - words：属性的别名。values、groups：值的简称和俗称，匹配所有包含它的值。
  - more、less：自带方向的形容词。better：越大越好写 more，越小越好写 less。
  - high、low：“大”“小”从在售商品的哪个分位算起。
  - figure：只说一个数时按 at_least、at_most、about 还是 exactly 理解。
esem.yml: |
  ESem 表：“性价比”这类评价由哪些参数算出。权重是起草时估的，请按您的经验调整；负数表示越小越好。
  purposes 把用途和人群对应到评价上，只影响排序，不做筛选。
glossary.yml: |
  顾客会问“是什么意思”的术语。每条这样写：
  术语的代号:
    words: [术语, 别名]
    text: 一两句解释，以术语开头。
policies.yml: |
  店铺政策。请把每一项写成对顾客说的完整句子，例如：
    shipping: 全场包邮，下午四点前付款当天发货。
  导购会原样转述。留空的项目，导购只会说店里没有说明，不会替您承诺。
examples.yml: |
  daogou domain check 会用 catalogue.csv 里的商品逐条试这些话。请加上顾客真会说的话，以后改词表就不怕改坏。
