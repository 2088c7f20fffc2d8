oracle_label = 子求解器
oracle_exact = 精确流
oracle_greedy = 贪心流
oracle_slow = 在此网络上求精确流很慢。贪心流几乎一样便宜。
oracle_use_greedy = 改用贪心流
code_find =
    { $greedy ->
        [1] 找较便宜的流
       *[0] 找最便宜的流
    }
oracle_unknown = 子求解器必须是 exact 或 greedy，不能是“{ $word }”
oracle_no_promise = 无保证
