# 店铺政策。请把每一项写成对顾客说的完整句子，例如：
#   shipping: 全场包邮，下午四点前付款当天发货。
# 导购会原样转述。留空的项目，导购只会说店里没有说明，不会替您承诺。

authenticity:   # 正品、是否全新
shipping:       # 发货时间、快递、运费
returns:        # 退换货
warranty:       # 保修和维修
invoice:        # 发票
instalments:    # 分期
trade_in:       # 以旧换新
discounts:      # 优惠、补贴、保价
payment:        # 付款方式
