fptas_title = FPTAS
fptas_tab_interval = 上下界
fptas_tab_flows = 流
fptas_leap = 下一阶段
fptas_place = 阶段 { $phase }/{ $total }
fptas_worksheet = FPTAS，$ε = { $epsilon }$。种子 { $seed }。

fptas_question =
    { $sessions ->
        [1] 需求能满足多大比例？
        [2] 两个需求能同时满足多大比例？
       *[other] 所有需求能同时满足多大比例？
    }
fptas_scaled = 每次发送需求的 { $scale } 倍，这是对可行比例的初步估计。
fptas_gauge = 已证明：在 **{ $lower }** 与 **{ $upper }** 之间。
fptas_gauge_optimum = 精确求解器：{ $share }
fptas_zone_fits = 一定可行
fptas_zone_open = 尚不确定
fptas_zone_cannot = 不可行
fptas_tile_bounds = 本步已证明
fptas_tile_optimum = 包含 $λ* = { $optimum }$
fptas_tile_volume = 本步的 $D(p)$
fptas_tile_stop = 达到 1 时结束

fptas_epsilon = 涨价步长 $ε$
fptas_closer = 更接近最优
fptas_quicker = 更快
fptas_outcome = 运行在 { $phases } 个阶段后结束。紧凑解为 **{ $tight }**，由实际负载缩放到容量以内得出。论文的保守解为 **{ $cautious }**，按最坏负载留出了余量。
fptas_outcome_early = 运行在 { $phases } 个阶段后提前停止。紧凑解为 **{ $tight }**，由实际负载缩放到容量以内得出。
fptas_outcome_greedy = 运行在 { $phases } 个阶段后结束。贪心流没有理论保证，但已证明紧凑解 **{ $tight }** 与最优值相差不超过 **{ $gap }**。
fptas_outcome_length = 运行共需 { $phases } 个阶段。
fptas_outcome_running = 已运行 { $phases } 个阶段…
fptas_lambda = $λ = { $lambda }$
fptas_delta = $δ = { $delta }$
fptas_guarantee = $λ ≥ { $share }$ × $λ*$
fptas_omega = $ω = { $omega }$
fptas_gap = 得证即停
fptas_gap_on = 得证即停，差距不超过
fptas_gap_field = 需证明的差距（百分比）
fptas_send_packets = 发送数据包

fptas_start_title = 给每条链路定价
fptas_start =
    每个会话将购买通往其接收端的{ $greedy ->
        [1] 较便宜
       *[0] 最便宜
    }路线，用过的链路会涨价，直到价格揭示出瓶颈。{ $unit }
    .hint = 请按**单步**。
fptas_unit_cheapest = 最便宜的链路价格记为 1。
fptas_unit_dearest = 价格已按比例缩放，最贵的为 { $price }。
fptas_begin_title = 阶段 { $phase }：各会话轮流发送一次
fptas_begin = 价格涨到停止点的进度为 { $done }。重要的只是价格之比，所以每个阶段都会重新缩放。{ $unit }
fptas_find_title =
    { $greedy ->
        [1] 为 { $session } 找较便宜的流
       *[0] 为 { $session } 找最便宜的流
    }
fptas_find = 按这些价格，把一个单位从 { $source } 送到所有接收端，最少要花 **{ $cost }**。节点能复制和组合数据，所以服务多个接收端的链路只付一次费。
fptas_find_split = 需求 { $demand } 超出了某些链路的容量，所以流要分开走，并按各链路承载的份额付费。把一个单位送到所有接收端要花 **{ $cost }**；没有更便宜的走法。
fptas_find_shares = 流分开走，并按各链路承载的份额付费。把一个单位送到所有接收端要花 **{ $cost }**；没有更便宜的走法。
fptas_find_mixed = 流分开走，把一个单位送到所有接收端要花 **{ $cost }**。在 **{ $link }**（⊕）上它们共用一个编码组合，所以这条链路只承载 { $sent }，而不是 { $apart }。
fptas_find_greedy = 各接收端轮流挑选自己最便宜的路径，已有人付费的部分对其他接收端免费。把一个单位送到所有接收端要花 **{ $cost }**；也许还有更便宜的走法。
fptas_find_bundle = 从 { $source } 出发、各只有一个接收端的所有需求一起轮到，走容得下它们的最便宜的路径。这一组需求的一个单位花费 **{ $cost }**。
fptas_send_title = 沿此路线发送 { $session } 的需求
fptas_send =
    { $session } 沿此路线发送全部需求 { $demand }，即使之前的阶段已把链路占满。{ $coded ->
        [1] 节点能复制和组合数据，所以流入与流出不必相等。
       *[0] {""}
    }{ $loads ->
        [1] 每根管道的颜色表示它至今的平均负载。
       *[0] {""}
    }
fptas_raise_title = 给 { $session } 用过的链路涨价
fptas_raise = 刚用过的链路都会涨价，涨幅取决于流占了它多少容量。之后的流会尽量避开贵的链路，所以瓶颈涨得最快。
    .hint = 指向任一链路可查看算式。
fptas_phase_title = 阶段 { $phase } 结束：证明了什么？
fptas_phase =
    把平均负载缩放到最繁忙的链路恰好容得下，可满足每个需求的 **{ $fits }**。超过 **{ $upper }** 则不可行：{ $cut ->
        [1] 有一个割太窄，容不下这么多。
       *[0] 全部容量按价格折算，也不够支付这么多流的费用。
    }
fptas_stop_title = 价格已到上限：停止
fptas_stop_early_title = 上下界相差不超过 { $gap }：停止
fptas_stop =
    把 { $phases } 个阶段的流叠加起来；{ $early ->
        [1] 之后没有哪个阶段证明得更多。
       *[0] 最后一个阶段越过了上限，不计入。
    }最满的管道是 { $link }，负载达到容量的 **{ $load }**。
fptas_output_title = 缩小叠加的流，直到容得下
fptas_output = 价格上限保证负载至多是容量的 { $divisor } 倍。除以这个数，负载就不超容量，可满足每个需求的 **{ $share }**：这是保守解。{ $real }
fptas_real_tight = 改用实际的 { $overload } 倍，就得到紧凑解 { $tight }。
fptas_real = 改用实际的 { $overload } 倍则得到 { $share }；最好的阶段给出紧凑解 { $tight }。
fptas_output_early = 最繁忙链路的负载是容量的 { $divisor } 倍。除以这个数，负载恰好不超容量，可满足每个需求的 **{ $share }**。
fptas_playing_title = 流挤在哪里，哪里就涨价
fptas_playing =
    在每个阶段，各会话都购买{ $greedy ->
        [1] 较便宜
       *[0] 最便宜
    }的流，用到的链路随之涨价。哪个流都绕不开的链路涨得最快。
fptas_numbers_load = 数字：**平均负载**占容量的比例
fptas_term_demands = 已发送的需求
fptas_term_fits = 可行比例
fptas_term_phases = 阶段数
fptas_term_scale = 每阶段需求倍数
fptas_term_divisor = 预留的超载倍数
fptas_quiz_rule = 流在这条链路上发送了 { $sent }，链路容量为 { $capacity }，$ε = { $epsilon }$。价格要乘以（1 + $ε$ × 发送量 ÷ 容量）。

fptas_code_start = 给每条链路定价
fptas_code_test = **重复**至价格达到上限
fptas_code_each = **对**每个会话
fptas_code_each_source = **对**每个信源及其全部需求
fptas_code_send = 沿该流发送需求
fptas_code_raise = 给这些链路涨价
fptas_code_phase = 以上为一个阶段
fptas_code_output = 把负载缩到容量以内
fptas_rule_start = 容量越小，价格越高
fptas_rule_test = 进度 { $done }
fptas_rule_raise = × (1 + $ε$ × 发送量 ÷ 容量)
fptas_rule_output = 负载 ÷ 超载倍数
fptas_symbols_start = $p_e ← δ/c_e$;  $x_e ← 0$;  $ρ ← 0$
fptas_symbols_test = **当** $D(p) = \sum_e p_e c_e < 1$
fptas_symbols_each = **对** $r ∈ R$
fptas_symbols_find =
    { $greedy ->
        [1] $f^* ←$ 使 $\sum_e p_e f_e$ 较小的 $f ∈ Π_r$
       *[0] $f^* ← \arg\min \sum_e p_e f_e$，$f ∈ Π_r$
    }
fptas_symbols_send = $x_e ← x_e + f^*_e d_r$
fptas_symbols_raise = $p_e ← p_e (1 + ε f^*_e d_r / c_e)$
fptas_symbols_phase = $ρ ← ρ + 1$
fptas_symbols_output = $λ ← (ρ − 1) / \log_(1+ε)(1/δ)$

fptas_formula_start = $p_({ $link }) = δ/c_({ $link }) = { $delta } / { $capacity }$ $= { $price }$
fptas_formula_volume = $D(p) = \sum p_e c_e = { $volume }$
fptas_formula_load = $x_({ $link }) ← { $before } + { $share } · { $demand }$ $= { $after }$
fptas_formula_price = $p_({ $link }) ← { $before } · (1 + { $epsilon } · { $share } · { $demand } / { $capacity })$ $= { $after }$
fptas_formula_scale = $x_({ $link }) = { $raw } / { $divisor }$ $= { $load } ≤ { $capacity }$
fptas_formula_lambda = $λ = { $phases } / { $divisor }{ $scale } = { $lambda }$

fptas_chart_phase = 阶段
fptas_chart_interval = 上下界逼近最优值
fptas_chart_upper = 不可行
fptas_chart_lower = 一定可行
fptas_chart_dual = 上界 $D(p)/α(p)$
fptas_chart_volume = 价格涨向上限
fptas_chart_progress = 到停止点的进度
fptas_chart_stop = 停止

sum_hint = 最后一步的解按**极点流**分解如下，请选择一个。深色链路比在第一个流中承载得更多，虚线链路则不再使用。
sum_waiting = 运行结束后将显示极点流。
sum_title = { $session } 在极点流 { $number } 上发送 { $rate }
sum_flow = 流 { $number }
sum_rate = { $session } 的速率
sum_path = 只有一个接收端且各链路容量充足时，极点流就是一条**路径**。这时的解就是熟悉的路径之和。
sum_paths = 最便宜的路径容不下全部需求，所以即使只有一个接收端，这个极点流也要按固定份额走几条**路径**。
sum_bundle = 这个流同时服务同一信源的许多需求，各走各的路径。每项需求只有一个接收端，因此无需编码。
sum_tree = 这个极点流是一棵**树**：每条链路都承载整个单位，节点只做复制。路由只是树之和；编码还可以使用其他极点流。
sum_coded = 单个接收端的流是**路径**之和，路由是**树**之和。这个流却不是树：接收端从几条路径上各收一些份额。所以解是**极点流**之和。
sum_split = 各接收端的路径
sum_paths_title = 接收端 { $receiver } 经 { $paths } 条路径收到一个单位
sum_receiver = 这些是它在极点流 { $number } 中的路径。与其他接收端的路径重合时，链路只承载其中最大的份额，因为一股编码数据就能服务所有接收端。
sum_gets = { $receiver } 收到
