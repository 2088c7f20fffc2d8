building_mode = 确定性编码
building_kind = 编码的生成方式
building_tab = 前沿
building_leap = 下个选择
building_place = 数据包 { $packet }/{ $total }
building_worksheet = 在 { $field } 上构造的编码。种子 { $seed }。
building_data = 消息被切成 { $size } 个源数据包。每个组合都在 { $field } 上选定。
building_gauge = **{ $some }/{ $all }** 个接收端的前沿是一组基

building_receivers = 接收端 { $names }
building_nothing_title = 没有需要选择的数据包
building_start_title = 给每个接收端 { $size } 条不共用数据包的路径
building_start = 这些是 { $receiver } 的路径。各路径上最新的数据包构成它的**前沿**。前沿必须始终是一组**基**：其中任何数据包都不是其余数据包的组合。
    .hint = 请按**单步**。
building_idle_title = 没有路径需要 { $link } 上的这个包
building_idle = 它不加入任何前沿，所以发什么都行。节点 { $node } 发送 **{ $packet }**。
building_forward_title = 沿 { $link } 转发数据包
building_forward = 这个数据包发往{ $receivers }。这些路径只给节点 { $node } 带来了 **{ $packet }**，所以它别无选择，只能发送副本。
building_choice_title = 选择 { $link } 上的数据包
building_safe = 这个数据包发往{ $receivers }。在它加入的每个前沿中，它都不能是其余数据包的组合。节点 { $node } 发送 **{ $packet }**，这是安全的。
building_picked_title = 你为 { $link } 选的数据包
building_picked = 你选了 **{ $packet }**。它发往{ $receivers }，不破坏任何前沿。
building_picked_badly = 你选了 **{ $packet }**。对于{ $broken }，它的信息已包含在前沿的其余数据包中，所以那里不再保证能解码。
building_stuck_title = 卡在 { $link }
building_stuck = 在 { $field } 上，每个组合都会破坏某个前沿。发送 **{ $packet }** 就要放弃{ $broken }。有 { $sharing } 个接收端共用这个数据包，只要有限域至少有 { $sharing } 个元素，就一定有安全的组合。
building_stuck_unproved = 在 { $field } 上，试过的每个组合都会破坏某个前沿。发送 **{ $packet }** 就要放弃{ $broken }。有 { $sharing } 个接收端共用这个数据包，只要有限域至少有 { $sharing } 个元素，就一定有安全的组合。
building_done = 它的前沿自始至终是一组基，所以它有 { $size } 个线性无关的数据包。解码后得到“**{ $text }**”。完全不靠运气。
building_failed_picked = 它无法解码：你为 { $link } 选的数据包破坏了它的前沿。
building_failed_stuck = 它无法解码：构造卡在了 { $link }，在 { $field } 上没找到安全的组合。请选择更大的有限域。

building_path_to = 到 { $receiver } 的路径 { $path }
building_legend_paths = 颜色：到 { $receiver } 的 { $size } 条路径
building_legend_cut = 编码构造完成后切断
building_legend_choose = 点击接收端查看其路径
building_note_broken = 已破坏 ✗

building_mixes = 节点可以发送以下任一组合。
building_mixes_some = 以下是节点能发送的最简单的组合。
building_choose = 请自己选一个：
building_mix_safe = ✓ 安全
building_mix_breaks = ✗ 破坏 { $broken }
building_mix_breaks_many = ✗ 破坏 { $count } 个前沿
building_forget = 撤销我的选择
building_receiver = 接收端
building_path = 路径 { $path }
building_waiting = 仍在信源
building_frontier = 前沿
building_basis = ✓ 是基
building_broken = ✗ 已破坏

building_quiz = 在 { $field } 上，节点 { $node } 可以沿 { $link } 发送 **{ $packet }**。**下列每个前沿都仍是一组基吗**？
building_rest = 前沿的其余数据包
building_quiz_yes = 对其中任何接收端，{ $packet } 都不是其前沿中其余数据包的组合。
building_quiz_no = 对于{ $broken }，{ $packet } 可由前沿的其余数据包组合出来，所以不带来新信息。

error_field = 有限域的元素个数必须是 2、4、16 或 256，不能是 { $order }
