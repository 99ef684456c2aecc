# Everything that the guide says, apart from small talk (aiml/) and a pack's own questions and terms.
# {name} is filled in by the guide. A bar separates the entries of a list.

# Figures and conditions
number_spec: "{label}{value}"
text_spec: "{label}是{value}"
list_spec: "{label}有{value}"
named: "{label}为{value}"
supports: 支持{label}
lacks: 不支持{label}
between: "{label}{low}～{high}"
at_least: "{label}{low}以上"
at_most: "{label}{high}以内"
without: 不要{values}
around: "{spec}左右"
and_others: "{first}等{count}种"
line: "{name}系列"
cares: 看重{aspect}
no_price: 暂无报价
levels: 入门水平|中等水平|中上水平|第一梯队
amounts: 偏低|中等|偏高

# Guiding
will_help: 好的，我来帮您挑。
fine: 好的。
fine_with: 好的，{needs}。
so_far: 好的，{needs}，目前有{count}款可选。
restarted: 好的，之前的条件都清空了，咱们重新挑。
noted: 另外，我记下了：{needs}。

# Lists
earlier: 好的，再看看之前这几款：
found_for_you: 我给您挑了这几款：
found: 符合条件的有{count}款，我挑了这几款：
found_few: 符合条件的只有这{count}款：
found_most: "{label}最{end}的是{model}（{figure}）："
ends: 低|高
found_any: 先给您看几款配置均衡的：
still_best: 比较下来，还是这几款最合适：
still_fit: 刚才这几款正好都符合：
more: 再给您换一批：
round_again: 符合条件的都给您看过了，再回头看看这几款：
no_more: 符合条件的只有这些了，放宽一项要求就能看到更多：
nothing_beyond: 在现有条件下，{label}方面没有更合您心意的了，最合适的是这几款：
similar: 和{model}比较接近的有这几款：
cannot_rank: 不过店里没有{aspects}方面的数据，只能按其他参数来挑。
list_item: "{place}. {title} {price}\n   {argument}"
because: "{praise}（{spec}）"
praise: "{aspect}出色"
only_price: 售价{price}
drawback: 不足：{drawback}。
no_drawback: 参数上没有明显短板。
last_of_these: "{spec}，不如另外几款"
dearest: 价格比另外几款高
for_the_price: "{price}，{spec}"
low: "{spec}，同价位里偏低"
rather: "{spec}，同价位里偏{adjective}"
behind: "{spec}，同价位里偏弱"
after_list: 想细看哪一款，告诉我序号就行。
after_one: 想了解它的哪方面，尽管问我。

# Nothing matches, or the shop does not sell it
no_match: 抱歉，店里暂时没有符合这些要求的{noun}：{needs}。如果{change}，就有{count}款，要看看吗？
relax_to: 放宽到{condition}
relaxed: 条件放宽为{needs}
relax_drop: 去掉“{condition}”这一条
which_to_relax: 好的。那您看哪一项要求可以放宽？
empty_shop: 抱歉，店里暂时没有在售的{noun}。
not_stocked: 抱歉，店里没有{names}。
near_ones: 您可以看看这几款：
cannot_order: 抱歉，{model}{reason}。
upcoming: 还没有上市
sold_out: 暂时缺货
unpriced: 目前没有报价，暂时买不到

# Answers
these: 这几款
nearest_topic: 这一点资料里没有直接写，给您说说相关的。
about: "{model}：{facts}"
price_of: "{variant} 售价{price}"
other_variants: ；其他版本：{variants}
standing: "{spec}，在店里属于{level}水平"
in_stock: 目前在售
all_alike: 这{count}款都一样：{facts}
specs: 主要配置：{specs}。
to_order: 合适的话，跟我说“就要这款”。
how_to_pay: 这款已经给您选好了，在商品页面提交订单就能付款。
stock_unknown: 目前在售，具体库存请以商品页面为准
no_such_variant: 没有{asked}的版本，{prices}
not_among: "{spec}，资料里没有写到“{asked}”"
aspect_level: "{aspect}方面，按参数在店里属于{level}（{specs}）"
only_specs: "{regret}。供您参考：{specs}"
no_data: 店里没有它{label}方面的数据
not_in_data: 这一项{model}的资料里没写，我不能随口说。您可以转人工确认。
no_definition: 抱歉，我这里没有关于{labels}的解释。告诉我具体哪一款，我可以帮您查它的参数。
no_policy: "{policies}我这边查不到，不能替店里承诺。您回复“转人工”就能确认。"
policy_authenticity: 正品保障
policy_shipping: 发货和配送
policy_returns: 退换货
policy_warranty: 保修
policy_invoice: 发票
policy_instalments: 分期
policy_trade_in: 以旧换新
policy_discounts: 优惠活动
policy_payment: 付款方式

# Comparisons
too_many: 一次最多比{count}个，先看前面这几个。
advice: 论配置和价格，
advice_for: 您看重{cares}，
advised: 我更推荐{model}{reasons}。
edges: ，它在{labels}上占优
the_same: 不相上下的：{labels}
only_one_known: 只有{model}有{labels}方面的数据，{models}没有，没法分高下。
some_unknown: 有数据的几款里，{labels}是{model}占优；{models}没有这方面的数据。
or_cheaper: 想省钱可以选{model}，便宜{gap}。
wins_by: 论{label}，{models}更占优（{value}）
wins_as_asked: "{models}{degree}{adjective}（{spec}）"
degrees: 更|最
gap: ，两款相差{gap}
wins_narrowly: 论{labels}，几款差别不大，按参数是{models}略好。
wins_on: 论{labels}，按参数是{models}更好。
tie: 这几款的{labels}不相上下
see_table: "{labels}各有不同，列在下面供您参考。"
cannot_compare: 店里没有能比较这几款{labels}的数据，没法替您分高下。
these_have: 符合“{condition}”的是{models}。
none_has: 按店里的资料，这几款都不符合“{condition}”。
brand_verdict: 品牌各有所长，关键看具体型号。我各挑了一款来比，其中更推荐{model}。
brand_left: 可以看看{model}。
brand_absent: "{brands}目前没有符合条件的在售型号。"
row_count: 在售
row_range: 价格区间
row_pick: 代表型号
models: "{count}款"
blank_cell: 暂无数据
flag_cells: 无|有

# Questions back
withdrawn: 抱歉，这一款刚刚下架了。要不要看看别的？
say_more: 好的，{label}方面您具体有什么要求？
compare_with: 您想拿{model}和哪一款比？告诉我完整的型号就行。
which_of_list: 您说的是这{count}款里的哪一款？
which_product: 您问的是哪一款{noun}？告诉我型号，或者说说预算和用途，我先给您挑几款。
which_model: 您说的是哪一款：{models}？
no_list_yet: 我还没给您推荐过{noun}呢。说说预算和用途，我先挑几款？
list_too_short: 刚才只列了{count}款，您说的是哪一款？
compare_what: 您想比较哪几款？告诉我型号就行。

# Closing
order: 好的，就是这款：{title}，{price}。请到商品页面完成下单，感谢惠顾，欢迎下次光临！
handoff: 好的，这件事交给人工客服。
handoff_after_failures: 实在抱歉，几次都没能帮上您，还是请人工客服来吧。
contact: 联系方式：{contact}
no_contact: 请通过店铺页面上的客服入口联系他们。
summary: 您可以把这段话转给客服，省得再说一遍：{summary}。
viewing: 正在看{models}

# Small talk and recovery
off_topic: 这个话题我可接不上，见笑了。|这方面我不太懂，就不乱说了。|这个我还真不在行。
back_to_products: 刚才看的还有什么想了解的，随时问我。
back_to_guiding: 咱们接着挑，您还有别的要求吗？
back_to_shopping: 想挑{noun}的话，说说预算和用途就行。
not_understood: 抱歉，这句我没太明白。我是{noun}导购，您可以说说预算、用途，或者想了解的型号。
empty: 您好像还没输入内容。想挑什么样的{noun}，直接告诉我就行。
too_long: 抱歉，这条消息太长了。请缩短到{limit}字以内再发给我。
sorry: 抱歉，刚才没答到点子上。
sorry_again: 是我没做好，真不好意思。您用一句话告诉我最想解决什么，我再试一次；也可以直接转人工。
sorry_understood: 抱歉，刚才没帮上忙。我目前记下的要求是：{needs}。
try_these: 您可以换个说法，比如告诉我预算或{noun}型号，也可以选下面的一项。
if_not_that: 如果这不是您想问的，可以换个说法，或者转人工。
once_more_lightly: 嗯，
once_more: 跟您确认一下：

# Replies to tap. The guide must understand each when it comes back.
whatever: 都可以
waive: "{label}不限"
start_over: 重新开始
ask_for_person: 转人工
yes_or_no: 需要|不需要
places: 第一个|第二个|第三个|第四个
openers: 帮我推荐几款|推荐便宜点的
list_replies: 第一个怎么样|这几款对比一下
more_replies: 换一批|有没有便宜点的
product_replies: 就要这款|有没有类似的
unavailable_replies: 有没有类似的|帮我推荐几款
no_data_replies: 这款怎么样|转人工
choice_replies: 哪个更好|哪个更便宜
winner_replies: 就要这款|这款怎么样|换一批
offer_replies: 好的|不用了|重新开始
order_replies: 什么时候发货|保修多久
ways_forward: 帮我推荐几款|重新开始|转人工
ways_with_list: 换一批|重新开始|转人工
