experiments_title = 实验
experiments_intro = 论文中的实验，在此针对 **{ $name }** 计算。点击数据点或柱条可打开对应的运行。
experiments_unfinished = 参数扫描尚未完成，此图还不完整。
experiments_epsilon = $ε$
experiments_phi = $φ$
experiments_link = 链路编号

experiments_lambda = 吞吐量与 $ε$
experiments_lambda_caption = $λ$ 是需求可满足的比例。论文的保守解按最坏负载留出余量；紧凑解则依据实测负载。
experiments_cautious = 保守解
experiments_guarantee = 理论保证
experiments_optimum = 最优值

experiments_time = 计算量与 $ε$
experiments_time_caption = 阶段数按 $1/ε^2$ 增长。本设备上的耗时只是大致如此，因为多数调用沿用先前的证明，无需求解线性规划。
experiments_relative = 相对于 $ε$ = { $epsilon }
experiments_duration = 耗时
experiments_calls = 子求解器调用（求最便宜的流）
experiments_seconds = 秒
experiments_call_count = 子求解器调用次数
experiments_phases = 阶段数

experiments_acceptance = 接受率与 $φ$
experiments_acceptance_axis = 接受率
experiments_acceptance_caption = 不超容量时，首次适应接受 **{ $first_fit }**，算法 2 接受 **{ $prices }**。每个会话 { $requests } 个请求。点是 { $seeds } 个种子的均值，误差线是其范围。
experiments_violation = 超载与 $φ$
experiments_violation_axis = 超载比
experiments_violation_caption = 最繁忙链路的负载与容量之比。扫描中使所有种子都不超载的最小 $φ$：算法 2 为 **{ $exact }**，算法 3 为 **{ $shifting }**。
experiments_safe = 首次不超载
experiments_none = 无

experiments_utilization = 各链路的利用率
experiments_utilization_axis = 负载 / 容量
experiments_utilization_caption = FPTAS 从不超出容量，在线算法则可能超出。
experiments_by_fptas = FPTAS，$ε$ = { $epsilon }
experiments_by_admission = 在线，$φ$ = { $phi }

experiments_routing = 编码与路由对比
experiments_beyond = 论文之外：路由与贪心流
experiments_method = 方法
experiments_best = 最优 $λ$
experiments_coding = 编码
experiments_trees = 路由
experiments_trees_lower = 路由下界
experiments_trees_upper = 路由上界
experiments_tie = **两者持平**，都是 $λ = { $lambda }$：对这个网络和这些需求，编码没有增益。
experiments_gain = 编码达到 { $coding }，多棵树的最佳搭配达到 { $routing }：**增益为 { $gain }**。
experiments_bounds = 编码达到 { $coding }。接收端这么多时，路由只能求出上下界：至少 { $lower }，至多 { $upper }。

experiments_oracle_answers = 精确流与贪心流：结果
experiments_oracle_answers_caption = 贪心流没有理论保证，但每次运行都能证明自己与最优值的差距。$ε$ = { $epsilon } 时，精确流的差距为 **{ $exact }**，贪心流为 **{ $greedy }**。贪心运行会先把需求缩放到最优值。
experiments_upper_exact = 上界（精确流）
experiments_upper_greedy = 上界（贪心流）
experiments_oracle_times = 精确流与贪心流：计算量
experiments_oracle_times_caption = $ε$ = { $epsilon } 时，本设备上精确法的耗时是贪心法的 **{ $ratio } 倍**。它求了 { $exact } 个流，贪心法求了 { $greedy } 个。
experiments_milliseconds = 每次运行的毫秒数
