online_title = 在线
online_tab_shifting = 流转移
online_tab_ratios = 历史
online_tab_objectives = 对比
online_leap = 下个请求
online_place = 请求 { $request }/{ $total }
online_algorithm_2 = 算法 2
online_algorithm_3 = 算法 3
policy_prices = 价格
policy_own = 你
policy_first_fit = 首次适应
policy_hindsight = 事后最优
online_worksheet = 在线准入，采用{ $algorithm }，$φ = { $phi }$。种子 { $seed }。

online_question = 该接受哪些请求？
online_data = { $requests } 个请求逐个到达。
online_data_sized = { $requests } 个大小为 { $size } 的请求逐个到达。
online_gauge_empty = 所有链路都还没有负载
online_gauge_within = 最繁忙的链路 { $link } 已占用 **{ $load }**
online_gauge_over = 最繁忙的链路 { $link } 已超载：**{ $load }**
online_zone_over = 超载
online_tile_violation = 超载比
online_tile_dual = 对偶 / 原始
online_tile_competitive = 竞争比
online_tile_granularity = $F_(\min)$
online_at_most = 至多 { $bound }
online_at_least = 至少 { $bound }
online_thinnest = 最小份额

online_phi = 严格度 $φ$
online_accepts_more = 接受更多
online_stays_within = 不超容量
online_shifting = 流转移（算法 3）
online_requests = 每会话请求
online_size = 大小
online_size_natural = 自动
online_order = 顺序
online_order_shuffled = 随机
online_order_alternating = 交替
online_order_grouped = 逐个会话
online_order_own = 由你选择
online_reshuffle = 重新打乱

online_start_title = 起初所有链路都免费
online_start =
    将有 { $requests } 个请求到达。如果一个请求{ $greedy ->
        [1] 的贪心流
       *[0] 最便宜的流
    }费用够低，就接受它，它用到的链路随之涨价。
    .hint = 请按**单步**。
online_find_title = 请求 { $request }：{ $find }
online_find = 它在会话 { $session } 中请求速率 { $size }。按这些价格，把一个单位送到所有接收端要花 **{ $cost }**。
online_shift_title = 舍弃最细的路径
online_shift_none = 没有过细的路径，所以这个流保持不变。
online_shift = 细的路径被舍弃，其份额由其他路径接手。费用从 { $before } 变为 **{ $after }**。
online_accept_title = 接受请求 { $request }
online_reject_title = 拒绝请求 { $request }
online_accept = 每单位费用为 **{ $cost }**，收益为 { $threshold }。这很划算，所以发送它，所用链路也更满了一些。
online_reject = 每单位费用为 **{ $cost }**，收益却只有 { $threshold }。这不划算，所以不发送。
online_no_flow = 没有流能承载速率 { $size }：它超过了某个接收端的最小割。
online_raise_title = 给请求 { $request } 用过的链路涨价
online_raise = 这些链路都变贵了。价格的涨幅等于刚占用的容量比例，另外再加一点，好让免费的链路也能开始收费。
online_raise_half = 这些链路都变贵了。价格的涨幅等于刚占用的容量比例的一半，另外再加一点，好让免费的链路也能开始收费。
online_playing_title = 请求不断被接受，价格随之上涨
online_playing = 每接受一个请求，它用到的链路就会涨价，直到后来的请求费用高于收益。
online_term_used = 占用率
online_term_links = 链路数
online_quiz_accept = 一个大小为 { $size } 的请求从 { $source } 发往 { $receivers }，每单位费用不得超过 { $threshold }。**它会被接受吗**？
online_quiz_rule = 新价格 = 价格 × (1 + 占用率) + 占用率 × $φ$ ÷ 链路数，其中占用率 = { $used }，$φ = { $phi }$，链路数 = { $links }。

online_code_start = 让所有链路免费
online_code_each = **对**每个请求
online_code_shift = 舍弃细的路径
online_code_reject = **若**太贵，则拒绝
online_code_accept = **否则**发送
online_code_raise = 给这些链路涨价
online_rule_start = 价格 = 0
online_rule_shift = 其余路径接手份额
online_rule_reject = 费用 > { $threshold }
online_rule_raise = × (1 + 占用率) + 占用率 × $φ$ ÷ 链路数
online_symbols_start = $p_e ← 0$
online_symbols_each = **对**每个到达的 $r$
online_symbols_find =
    { $greedy ->
        [1] $L ← \sum_e p_e f^*_e$，$f^* ∈ Π_r$ 较便宜
       *[0] $L ← \min \sum_e p_e f_e$，$f ∈ Π_r$，在 $f^*$ 处取得
    }
online_symbols_shift = 转移小于 $1/(2w^2)$ 的路径；更新 $f^*$、$L$
online_symbols_reject = **若** $L > { $threshold }$，拒绝 $r$
online_symbols_accept =
    { $sigma ->
        [1] **否则** $X_r^(f^*) ← 1$;  $z_r ← d_r (1 − L)$
       *[other] **否则** $X_r^(f^*) ← 1$;  $z_r ← d_r (1 − L/{ $sigma })$
    }
online_symbols_raise =
    { $sigma ->
        [1] $p_e ← p_e + (p_e + φ/m) f^*_e d_r / c_e$
       *[other] $p_e ← p_e + (p_e + φ/m) f^*_e d_r / { $sigma }c_e$
    }

online_formula_surplus = $z_r = { $size } · (1 − { $cost }/{ $sigma }) = { $surplus }$
online_formula_price = $p_({ $link }) ← { $before } · (1 + { $used }) + { $used } · { $phi }/{ $links }$ $= { $after }$
online_formula_shift = $f_({ $link })$ 从 ${ $before }$ 变为 ${ $after }$

online_paths_waiting = 前进到一个有流的请求，即可查看其路径。
online_paths_kept = 没有路径低于阈值：费用和负载不变。
online_paths_dropped = 舍弃的路径数：{ $dropped }。负载至多增至两倍。
online_example = 看一个会发生变化的网络
online_path = 路径
online_threshold = 阈值
online_before = 之前
online_after = 之后
online_dropped = 已舍弃

online_chart_request = 请求
online_chart_ratios = 已接受的请求与最繁忙的链路
online_chart_share = 比例
online_chart_accepted = 已接受
online_chart_busiest = 最繁忙的链路
online_chart_objectives = 价格、首次适应与事后最优

online_compared =
    { $by_rate ->
        [1] { $arrived } 个请求中接受的速率。
       *[0] { $arrived } 个中接受的个数。
    }
online_winner_none = **价格使链路超载。**
online_winner_tie = 价格与首次适应持平。
online_winner_first_fit = **首次适应胜过价格。**
online_winner_prices = **价格胜过首次适应。**
online_chart_rate = 接受的速率
room_start_title = 首次适应：容得下就接受
room_start = 这里没有价格。只要剩余容量容得下某个流，请求就被接受，并使用链路最少的那个流。
room_own_title = 由你把关
room_own = 在不知道后续请求的情况下，接受或拒绝每个请求。
room_title = 请求 { $request }：从 { $source } 到 { $receivers }
room_found = 还容得下它。它的速率 { $size } 将永久占用 **{ $links } 条链路**。
room_none = **没有余量**：剩余容量无法把 { $size } 从 { $source } 送到 { $receivers }。
room_accept = 发送速率 { $size }，它的链路留给后来者的余量变少了。
room_declined = 本来容得下，但这些链路留给了之后的请求。
room_code_find = 找一个容得下的流
room_rule_find = 链路最少的
room_code_reject =
    { $own ->
        [1] **若**没有，或你不同意，则拒绝
       *[0] **若**没有，则拒绝
    }
game_accept = 接受
game_reject = 拒绝
game_undo = 撤销
game_again = 重来
game_send = 发出请求
game_start = 还没有请求。用按钮发出一个，或点一条链路。
