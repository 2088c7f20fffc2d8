network_picture = { $name }：{ $nodes } 个节点，{ $links } 条链路。“链路”标签页以表格列出了相同内容。
link_name = 链路 { $link }
node_named = 节点 { $name }
session_named = 会话 { $session }
session_label = 会话
node_sends = { $session } 发送 { $demand }
node_source = 信源
node_receiver = 接收端
node_wants = 想要 { $sessions }
zoom_in = 放大
zoom_out = 缩小
zoom_fit = 显示整个网络

lens_label = 显示
lens_step = 本步
lens_price = 价格
lens_flow = 流
lens_load = 负载
lens_coefficients = 系数
lens_capacity = 容量
lens_number = 链路编号
lens_cut = 最小割
lens_trees = 最优路由
receivers_label = 流向
receivers_all = 到全部
receivers_one = 到 { $name }

legend_label = 图例
numbers_price = 数字：**价格**
numbers_raised = 数字：**价格**（▲ 刚涨价）
numbers_rate = 数字：**速率**
numbers_sent = 数字：**刚发送的速率**
numbers_load = 数字：**负载**占容量的比例
numbers_capacity = 数字：**容量**
numbers_number = 数字：各链路在文件中的**序号**
legend_cheap = 便宜 { $price }
legend_dear = { $price } 贵
legend_bottleneck = 瓶颈 { $links }
legend_flow = { $session } 的流
legend_flow_to = 到 { $receiver } 的流
legend_load = { $session } 的负载
legend_room = 剩余容量
legend_over = 超载
legend_shared = ◆ 接收端共用
legend_mixed = **⊕** 共用组合：少传 { $saved }
legend_cut = 已切断的链路
legend_min_cut = 割；灰色节点被隔断
legend_cut_already = 0：已切断

cut_receiver = 要隔断的接收端
cut_title = { $source } 与 { $receiver } 之间的最小割
cut_sentence = 去掉标出的链路，就没有路径从 { $source } 通往 { $receiver }。在这样的链路集合中，它的容量最小，所以 { $receiver } 能收到 **{ $capacity }**，不能再多。

trees_title = 最优路由所用的树
trees_label = 树
trees_all = 所有树
trees_waiting = 正在搭配树…
trees_cut_off = 切断这些链路后，没有哪棵树能到达所有接收端，编码也做不到。
trees_tie = 不编码时，数据沿树复制。多棵树的最佳搭配能满足需求的 **{ $routing }**，编码也一样：在这里它没有增益。树的数量：{ $trees }。
trees_gain = 不编码时，数据沿树复制。多棵树的最佳搭配能满足需求的 **{ $routing }**，编码则能满足 **{ $coding }**。树的数量：{ $trees }。
trees_bounded = 不编码时，数据沿树复制。已找到的最佳搭配能满足需求的 **{ $routing }**，编码则能满足 **{ $coding }**。树的数量：{ $trees }。
tree_name = 树 { $number }
tree_title = 第 { $number }/{ $trees } 棵树
tree_sentence = 它以速率 { $rate } 把数据从会话 { $session } 的信源复制到每个接收端。

links_link = 链路
links_number = 编号
links_capacity = 容量
links_price = 价格
links_flow = 发送量
links_offer = 拟发送量
links_raw_load = $x_e$
links_load = 负载

gallery_total = 速率 **{ $rate }** =
gallery_picture = 链路 { $links } 上的一个流
