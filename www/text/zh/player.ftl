announce = { $place }。{ $title }。{ $sentence }
region_explanation = 当前步
region_headline = 问题
region_controls = 控件
gauge_unproved = 尚未证明任何结论。
tabs_label = 运行详情
tab_pseudocode = 算法
tab_prices = 价格
tab_links = 链路
set_up = 设置

transport_label = 播放控制
transport_play = 播放
transport_pause = 暂停
transport_back = 后退
transport_step = 单步
transport_leap = 跳过
transport_last = 末尾
transport_first = 重来
transport_scrubber = 运行进度
transport_speed = 速度
transport_speed_own = 自动
transport_speed_value = { $speed } 步/秒
transport_predict = 预测
place_start = 开始
place_end = 结束

progress_label = 进度
progress_waiting = 尚无结果
progress_running = 计算中，{ $done }
progress_stop = 停止
progress_stopped = 已中途停止。
pager_previous = 上一页
pager_next = 下一页
pager_place = { $first }–{ $last }，共 { $rows } 行
table_tally = 共 { $rows } 项，显示 { $shown } 项
slider_typed = { $name }（键入）
chart_tools = 下载
chart_as_table = 表格
chart_as_chart = 图表
chart_lambda = $λ$
chart_optimum = 最优值
chart_tight = 紧凑解
chart_share = 占需求的比例
chart_prices = 链路价格
chart_price = 价格

data_session = 会话 **{ $session }** 的需求为 { $demand }，从节点 { $source } 发往 { $receivers }。
data_sessions = { $sessions } 个会话的需求合计 { $total }。
data_receivers = { $receivers } 个接收端
data_capacity = 每条链路的容量都是 { $capacity }{ $sharing }。
data_capacities = 链路的容量在 { $low } 到 { $high } 之间{ $sharing }。
data_all_shared = ，由两个方向共用
data_some_shared = ；其中 { $links } 条由两个方向共用

term_price = { $link } 的价格
term_new_price = 新价格
term_cost = 费用
term_capacity = 容量
term_demand = 需求
term_rate = 速率
term_sent = 发送量
term_share = { $link } 上的份额
term_share_each = 份额
term_load = { $link } 的负载
term_carried = { $link } 承载
term_to_receiver = 到 { $receiver }
term_sum = 总和
term_min_cut = 最小割
term_other_links = 另 { $links } 条链路

flow_to_receiver = 这是流中到达 **{ $receiver }** 的部分。每个接收端都有自己的路径，足以承载全部需求。
rule_cost = 费用 =（份额 × 价格）之和
rule_load = 负载 + 发送量
formula_cost = $L = \sum p_e f_e = { $cost }$
formula_maximum = $f_({ $link }) = \max({ $parts }) = { $share }$
formula_maximum_shared = $f_({ $link }) = \max({ $parts }) = { $share }$，而不是总和 ${ $sum }$

quiz_title = 预测
quiz_scene_title = 预测下一步
quiz_how = 在图中点击，或在下方勾选。
quiz_check = 检查
quiz_skip = 看答案
quiz_continue = 继续
quiz_yes = 是
quiz_no = 否
quiz_right = 正确
quiz_wrong = 不太对
quiz_given = 已知条件
quiz_number = 你的答案
quiz_not_a_number = 请输入数字，如 1.25
quiz_solution_yes = 答案为“是”。
quiz_solution_no = 答案为“否”。
quiz_bound = 至多
quiz_bounded = 链路承载的份额至多是容量 ÷ 需求，所以这一个单位可能要分开走。
quiz_links = 要把一个单位从 { $source } 送到 { $receivers }，**最便宜的流会用哪些链路**？链路可以只承载它编码后的一部分。
quiz_links_solution = 一个最便宜的流使用链路 { $links }，费用为 { $cost }。共用的链路只付一次费。
quiz_bill = 逐条链路计算份额 × 价格：{ $working }。
quiz_links_tie = 你的流与算法的不同，但一样便宜。
quiz_links_unreached = 按你选的链路，有接收端没有来自信源的路径。
quiz_links_thin = 你选的链路能到达每个接收端，但太窄，容不下整个单位。
quiz_links_dearer = 在你选的链路上，最好的流也比最小费用高 { $excess }。
quiz_links_not_free = 你选的链路要付费，而免费的流是存在的。
quiz_links_idle = 在你选的链路上，最便宜的流用不到这些：{ $links }。
quiz_price = 链路 { $link } 的价格为 { $price }。**它的新价格是多少**？
quiz_price_solution = 新价格为 { $price }：{ $working }
