board_title = 编码板
board_refused = 编码板放不下这个网络：{ $cause }。
board_to_puzzles = 试试谜题
board_task = 让每个接收端都得到它需要的符号。一条链路传一个包，由起点节点持有的包组合而成。
board_task_secret = 让每个接收端都得到它需要的符号，且任意 { $taps } 条链路都不向窃听者泄露信息{ $count ->
        [0] 。
       *[other] （随机密钥 { $keys } 除外）。
    }
board_no_wants = 还没有节点想要任何符号。请在“设置”中填写各节点持有和想要什么。
board_place = 第 { $step } 步，共 { $total } 步：{ $what }
board_carries = { $link } 传 { $mix }
puzzles_title = 谜题
puzzles_mixing = 组合
puzzles_fields = 有限域
puzzles_secrets = 保密
puzzles_storage = 存储
puzzles_own = 你自己的
puzzles_finished = 已完成
puzzles_entry = 谜题：{ $name }
puzzles_numbered = { $number }. { $name }
puzzles_damaged = 它不是内置的谜题，或者链接被截断了
puzzles_refused = 无法打开谜题：{ $cause }。
puzzles_ignored = 谜题已打开，但请注意：
puzzles_not_kept = 浏览器的存储已满或被禁用，这道谜题没有保存在其中。它仍在地址栏里，也可以通过“分享”存为文件。
puzzles_forget = 从浏览器中删除“{ $name }”
puzzles_open = 打开谜题文件
puzzles_make = 要自己出题，请在任意小网络上打开“编码板”，再选“设置”。
puzzles_share = 分享的内容
puzzles_share_position = 带上我的步骤
puzzles_share_unsolved = 未解的谜题
puzzles_solved = 已解开：{ $some }/{ $all }
puzzles_hand_out_hint = 讲义是包含整个页面的单个文件，打开后即是未解的谜题，无需联网。
puzzles_link = 谜题的链接
puzzles_download = 谜题
puzzles_homework = “编码板”的题目都围绕“{ $name }”
puzzles_no_questions = 这道谜题出不了题：没有节点需要求解。
board_has = 有 { $symbols }
board_needs = 缺 { $symbols }
board_has_all = 有 { $symbols } ✓
board_has_some = 有 { $got }，缺 { $lacks }
board_failed = 已损坏
board_leaks = 泄露 { $mix }
board_legend_key = { $name }，随机密钥
board_legend_leak = 窃听者能得到信息
board_legend_cut = 链路太少
board_bits = GF(2)：+ 是异或，加两次就抵消
board_gf4 = GF(4)：2 代表 x，3 代表 x + 1
board_modulo = GF({ $prime })：按模 { $prime } 计算
board_invite = 点一下标有 **?** 的链路，选择它传什么。
board_invite_change = 点任意链路可以修改它，点接收端可以看它怎样解码。
board_set = 设定 { $link }
board_next_link = 下一条
board_link_carries = { $link } 传
board_type = 输入，或在下方点选
board_type_label = { $link } 传什么
board_advice_bits = 点选 **{ $node }** 要发的包。
board_advice_sum = 相加之后仍是一个包：
board_advice_stuck = **它们的和也只是一个包：**
board_advice = 选择 **{ $node }** 把每个包各加入多少。
board_forwards = **{ $node }** 会转发它持有的包，除非你另作安排。
board_holds_nothing = 还没有包到达 **{ $node }**。请先设定它前面的链路。
board_given = 这条链路由谜题给定。
board_own = 自己的
board_own_key = 自己的密钥
board_from = 来自 { $node }
board_factor = { $mix }（{ $origin }）的系数
board_cannot_make = { $node } 做不出 { $mix }：{ $count ->
        [0] 还没有包到达它
        [1] 它只有 { $held }
       *[other] { $held } 的倍数怎样相加都得不到它
    }。
board_again = 重新开始
board_without = 缺了 { $disks }
board_receivers_hint = 选一个，看它怎样解码。
board_heard_nothing = 还没有包到达。
board_scale = 第 { $row } 行乘以 { $factor }
board_add = 第 { $row } 行加上{ $factor ->
        [1] 第 { $from } 行
       *[other] 第 { $from } 行的 { $factor } 倍
    }
board_subtract = 第 { $row } 行减去{ $factor ->
        [1] 第 { $from } 行
       *[other] 第 { $from } 行的 { $factor } 倍
    }
board_row = 第 { $row } 行
board_plus_row = + 行 { $row }
board_minus_row = − 行 { $row }
board_served = 已满足的接收端：**{ $some }/{ $all }**
board_survived = 能挺过的故障：**{ $some }/{ $all }**
board_leak = 窃听 { $links } 就能得知 **{ $mix }**{ $more ->
        [0] 。
       *[other] ，另有 { $more } 条链路也是如此。
    }
board_unmade = { $link } 必须传 { $mix }，但 { $node } 还做不出它。
board_lost = 缺了 { $disks }，文件就丢了 { $symbols }。
board_solved = ✓ 解开了
board_solved_title = ✓ { $name }
board_decoded = 消息是 { $values }。
board_score_waiting = 做组合的链路：**{ $mixing }** 条。正在寻找更少的编码…
board_score_best = 做组合的链路：**{ $mixing }** 条。{ $field } 上没有更少的编码了。
board_score = 做组合的链路：**{ $mixing }** 条。其实 **{ $fewest }** 条就够。
board_score_unproved = 做组合的链路：**{ $mixing }** 条。搜索没有找到少于 { $found } 条的编码，但没试完就放弃了。
board_smaller_field = 这在 { $field } 上可行，但更小的域也够用。
board_other_field = 这在 { $field } 上可行，但谜题问的是 { $own }。
board_next = 下一题
board_ask = 能做到吗？
board_ask_hint = 提示
board_claim = 这做不到
board_claim_wrong = 做得到：{ $field } 上存在编码。再试试。
board_possible = 能，在 { $field } 上有解。
board_dead_end = 但在你前面各链路的选择之下，{ $link } 传 **{ $mix }** 是行不通的。
board_try_field = 换一个域试试。
board_hint = 帮我设定一条链路
board_show = 给出一个解
board_column_carries = 所传的包
board_column_value = 数值
board_link_given = 给定
board_link_open = 未设定
board_link_mixes = 做组合
board_link_forwards = 不做组合
board_sums = 加法表
board_products = 乘法表
board_tab_set_up = 设置
board_set_up_hint = 符号可写成 a, b 这样。任何修改都会生成你自己的谜题。
board_set_up_keep = 原样存为我的谜题
board_set_up_own = 通过“分享”，可以用链接、文件或讲义传出这道谜题，也可以用它布置作业。
board_name = 标题
board_text = 任务
board_moral = 解开后显示的要点
board_column_node = 节点
board_column_has = 持有
board_column_wants = 想要
board_column_disk = 是磁盘
board_node_has = { $node } 持有什么
board_node_wants = { $node } 想要什么
board_keys = 随机密钥
board_taps = 被窃听的链路数
board_failures = 损坏的磁盘数
board_smallest = 要求用最小的域
board_give = 把我的组合定为谜题的一部分
board_free = 取消给定的链路
board_worksheet = 每道题涉及这个网络上的一个不同编码。种子 { $seed }。
board_quiz_decoding = 解码
board_quiz_mixing = 组合
board_quiz_secrecy = 保密
board_quiz_modulo = 按模 { $prime } 计算。
board_quiz_gf4 = 在 GF(4) 中计算，其中 1 + 1 = 0，1 + 2 = 3，2 × 2 = 3，2 × 3 = 1。
board_quiz_decodes = 凭这些包，{ $receiver } 能求出 { $symbol } 吗？
board_quiz_value = 这些包到达了 { $receiver }。{ $symbol } 的值是多少？
board_quiz_makes = 节点 { $node } 持有这些包。它能发出 { $mix } 吗？
board_quiz_leaks = 窃听者搭上了这些链路。密钥 { $keys } 是随机的。窃听者能得知其余符号的任何信息吗？
board_quiz_sum = { $mix } = { $sum }。
board_quiz_no_sum = 这些包化简为 { $rows }，其倍数怎样相加都得不到 { $mix }。
board_quiz_is = 代入数值，得 { $symbol } = { $sum } = { $value }。
board_quiz_hidden = { $mixes } 的倍数之和只要不为 0，就总含有密钥。
