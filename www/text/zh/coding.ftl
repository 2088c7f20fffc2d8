error_line_hops = 线路必须有 1 到 { $limit } 跳，不能是 { $hops } 跳
error_line_loss = 第 { $hop } 跳：丢包率必须不小于 0 且小于 1，不能是 { $loss }
error_line_too_long = { $trials } 次试验会超过 { $limit } 步的上限；请最多运行 { $most } 次，或降低丢包率、减小每代的包数
error_line_trial_too_long = 一次试验约需 { $steps } 步，而上限是 { $limit } 步；请降低丢包率或减小每代的包数

error_relay_size = { $stations } 个站点超过了上限 { $limit }，因为搜索最少广播次数的计算量呈指数增长
error_relay_own = 站点 { $station } 想要数据包 { $station }，所以不能已经持有它
error_relay_packet = 站点 { $station }：“{ $word }”不是 1 到 { $packets } 之间的数据包编号
