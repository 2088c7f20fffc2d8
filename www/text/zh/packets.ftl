packets_title = 数据包
packets_tab_receivers = 接收端
packets_tab_inside = 内部
packets_tab_field = 有限域
packets_leap = 下一环节
packets_place_sending = 第 { $step }/{ $total } 步：发送
packets_place_decoding = 第 { $step }/{ $total } 步：解码
packets_place_receiver = 会话 { $session } 的接收端 { $receiver }
packets_worksheet = 数据包。种子 { $seed }。

packets_classic_question = 两个接收端都能收到两条消息吗？
packets_classic_data = 每条链路每次传送一个数据包。
packets_question = 每个接收端都能读出消息吗？
packets_data =
    消息被切成 { $size } 个源数据包。{ $own ->
        [1] 信源发送你在有限域 { $field } 上选定的组合。
       *[0] 节点发送它们在有限域 { $field } 上的随机组合。
    }
packets_gauge = **{ $some }/{ $all }** 个接收端已收齐
packets_zone_short = 未收齐
packets_routing = 转发的最优值
packets_coding = 编码的最优值
packets_per_turn = 条消息/次
packets_per_lossless_turn = 条消息/次（不丢包时）
packets_generation = { $session } 的每代包数
packets_unit = 个包，每包速率 { $unit }
packets_rounding = 取整损失的速率
packets_rate = 计划发送 { $flow } 中的 { $rate }
packets_pace = 扣除冗余包后剩 { $pace }

packets_mode = 中间链路传送什么
packets_forward_a = 转发 $a$
packets_forward_b = 转发 $b$
packets_xor = 编码 $a ⊕ b$
packets_random = 随机编码
packets_message = 消息
packets_message_a = 消息 a
packets_message_b = 消息 b
packets_message_label = { $name }（{ $bytes }/{ $most } 字节）
packets_offer = 初学编码？
packets_offer_open = 从蝶形网络上的两条消息开始
packets_flow = 流
packets_flow_optimum = 最优
packets_flow_fptas = FPTAS，$ε$ = { $epsilon }
packets_field = 有限域
packets_most = 包数上限
packets_redraw = 换一个编码
packets_loss = 丢包率
packets_extra = 冗余包
packets_cuts = 已切断的链路：{ $links }。
packets_cut_link = 切断 { $link }
packets_mend = 全部恢复
packets_unsent = 未发送任何数据：{ $cause }。

packets_legend_source = { $name }
packets_legend_mix = 条纹：组合
packets_legend_rank = *n*/{ $size }：已收到的线性无关组合数
packets_legend_click = 点击链路可切断
packets_legend_lost = 丢失
packets_note = { $rank }/{ $size }
packets_note_full = { $rank }/{ $size } ✓
packets_note_short = { $rank }/{ $size } ✗
packets_has_messages = 有 a 和 b
packets_wants_both = 两条都要
packets_has_both = a 和 b ✓
packets_has_one = 只有 { $name } ✗
packets_has_none = 未收到 ✗
packets_term_packet = { $link } 上的包

packets_classic_title = 两条消息，两个接收端
packets_classic_start = 信源有 $a$ 和 $b$ 两条消息，每个接收端都想要这两条。
    .hint = 请按**单步**。
packets_start_title = 把消息切成 { $size } 个源数据包
packets_start =
    每个源数据包有一种颜色。发出的每个包都是它们的组合：{ $own ->
        [1] 乘以系数再相加，信源的系数由你选定。
       *[0] 乘以随机系数再相加。
    }
    .hint = 请按**单步**。
packets_pass_title = 转发数据包
packets_split = 信源沿一侧发送 $a$，沿另一侧发送 $b$。
packets_pass = 每个节点把已有的数据复制到自己的链路上。
packets_choice_title = 中间链路必须二选一
packets_middle_forward = 节点 { $node } 有 $a$ 和 $b$，但只能发一个包。它发送 **{ $packet }**。
packets_xor_title = 把两条消息组合成一个包
packets_middle_xor = 节点 { $node } 有 $a$ 和 $b$，但只能发一个包。它发送 **{ $packet }**，即两者的按位异或。
packets_slot_title = 组合并发送
packets_slot = 收齐输入的节点发送这些输入的随机组合：本步共 { $packets } 个。
    .hint = 指向链路可查看其上的数据包。
packets_slot_own = 信源发送你选定的组合：本步共 { $packets } 个。
    .hint = 指向链路可查看其上的数据包。
packets_lost_title = 有些数据包丢失了
packets_slot_lost = 发出 { $packets } 个数据包，其中 { $lost } 个未能到达。
packets_repair_title = 弥补丢包
packets_repair = 冗余包顶替丢失的包：本步共 { $packets } 个。
packets_matrix_title = 每个数据包都是一个方程
packets_matrix = 接收端 { $receiver } 知道每个包是怎样组合的，所以每个包都是关于源数据包的方程。方程 { $rows } 个，未知数 { $size } 个。
packets_solve_title = 接收端 { $receiver } 解码数据包
packets_scale = 第 { $row } 行乘以 { $factor }，使其首个非零元素变为 1。
packets_add = 把第 { $from } 行的 { $factor } 倍加到第 { $row } 行，消去其中 { $name } 的系数。
packets_swap = 交换第 { $row } 行和第 { $with } 行。
packets_done_title = 接收端 { $receiver } 读出了消息
packets_done = 它收到了 { $size } 个线性无关的组合，与源数据包一样多。解码后得到“**{ $text }**”。
packets_classic_done_title = 两个接收端都得到了两条消息
packets_classic_done = 它们各用直接收到的那条消息从 $a ⊕ b$ 中解出另一条，所以中间链路同时服务了两者。
packets_classic_half_title = 只有接收端 { $receiver } 得到了两条消息
packets_classic_half = 它从两个包中得到了 $a$ 和 $b$。但接收端 { $other } 没有收齐。
packets_failed_title = 接收端 { $receiver } 没有收齐
packets_cannot = 它无法解码：{ $reason }。
packets_failure_no_packet = 其会话的速率取整后不足一个包；请调高包数上限
packets_failure_cut = 切断链路后，计划中的链路只能给它送来 { $cut } 个包，而它需要 { $size } 个
packets_failure_lost = 丢包太多，它的秩只有 { $rank }，而它需要 { $size }
packets_failure_dependent = 到达的包够多，但有些不含新信息，它的秩只有 { $rank }，而它需要 { $size }
packets_failure_silent = 有节点没收到按编码应当转发的包，它的秩只有 { $rank }，而它需要 { $size }
packets_failure_duplicate = 中间链路送来的是它已有的消息，所以它始终收不到另一条
packets_failure_empty = 中间链路要转发的消息没有到达，所以它一直空着
packets_quiz = 接收端 { $receiver } 收到了 { $field } 上的这些数据包。**它能恢复全部 { $size } 个源数据包吗**？
packets_quiz_yes = 它的数据包中有 { $size } 个线性无关的方程，与未知数一样多。
packets_quiz_unmixed = 它把数据包相互异或，出现两次的项便抵消：
packets_quiz_cancel = 若几个数据包的异或为 0，其中一个就能由其余的推出：
packets_quiz_zero = 内容为 0 的数据包不含任何信息。
packets_quiz_hidden = 所以它求不出 { $packets }。

packets_packet = 数据包
packets_receiver = 接收端 { $name }
packets_session = 会话 { $session }：{ $some }/{ $all } 已收齐
packets_rank = 秩 { $rank }/{ $size }，计划至多 { $cut }
packets_empty = 空消息
packets_missing = 缺失
packets_bits_caption = { $name } 处的比特
packets_bits_freed = 两者异或即得另一条消息。
packets_bits_twice = 同一条消息收到了两次。
packets_bits_both = 两条消息都原样到达。

packets_inside_choose = 要查看的节点
packets_inside_matrix = 它在会话 { $session } 中的方程
packets_inside_mixing = 它组合了什么
packets_row = 行
packets_payload = 字节
packets_remark = 备注
packets_row_new = { $link }：新信息
packets_row_old = { $link }：无新信息
packets_row_solved = 这就是 { $name }
packets_row_zero = 无新信息
packets_inputs = 输入
packets_outputs = 输出（和式）
packets_idle = 还没有数据包到达或离开此节点。
packets_sent = 已发送
packets_lost = 丢失
packets_latest = 最新的包

packets_trying = 正在尝试编码…
packets_undamaged = 未计入切断和丢包。
packets_trials = 对会话 { $session }，每个有限域试验 { $trials } 个随机编码，并给出 95% 置信区间。
packets_trials_bounded = 对会话 { $session }，每个有限域试验 { $trials } 个随机编码，并给出 95% 置信区间。下界为 $(1 − |T|/q)^η$，其中 $η = { $random }$，且要求 $q > |T|$。
packets_trials_unbounded = 对会话 { $session }，每个有限域试验 { $trials } 个随机编码，并给出 95% 置信区间。下界对有环的流不成立。
packets_chart = 解码成功率与有限域大小
packets_chart_field = 有限域
packets_chart_axis = 全部解码
packets_chart_measured = 实测
packets_chart_bound = 理论下界
packets_code_searched = 在 { $field } 上的全部 { $codes } 个标量编码中，最好的能服务 { $all } 个接收端中的 { $most } 个（这样的编码有 { $best } 个）。
packets_to_board = 到编码板上修改你的组合
packets_row_scaled = 已乘以 { $factor }
packets_row_added = 已加上第 { $from } 行的 { $factor } 倍
