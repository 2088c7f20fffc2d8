puzzle_syntax = 不是有效的谜题文件：{ $cause }
puzzle_no_symbols = 这不是谜题文件，因为其中没有“symbols”
puzzle_not_a_network = 这是谜题而不是网络；可用命令“code”求解
puzzle_no_wants = 没有节点在“wants”中列出符号，所以无题可解
puzzle_field = 谜题的域应有 2、3、4、5 或 7 个数，而不是 { $field }
puzzle_too_many = { $what }的数量为 { $count }，超过了编码板的上限 { $limit }
puzzle_word_symbols = 符号
puzzle_word_taps = 窃听
puzzle_word_disks = 磁盘
puzzle_word_characters = 名称或文字中字符
puzzle_symbol_name = “{ $name }”不能作为符号名：请以字母开头，至多用 { $limit } 个字母和数字
puzzle_symbol_twice = 符号 { $name } 列出了两次
puzzle_keys_without_taps = 有密钥，但“taps”没有说明窃听者能搭上几条链路
puzzle_failures = 坏掉 { $failures } 块后，{ $disks } 块磁盘一块也不剩
puzzle_values = “values”需要为每个符号给出 { $field } 中的一个数
puzzle_by_hand = 带“values”的谜题只能有一个接收端，它至多持有 { $limit } 个包，且不能换域
puzzle_cycle = 链路构成了环 { $cycle }，而编码板上的编码要求所有链路都向前
puzzle_capacities = 编码板上一条链路传一个符号，而这些容量需要超过 { $limit } 条这样的链路
formula_unknown = 没有符号“{ $name }”；现有的符号是 { $symbols }
formula_number = { $field } 中没有 { $number }：它的数是 0 到 { $most }
formula_ends = 还没写完；请写成 a+b 这样的组合
formula_stray = “{ $text }”位置不对；请写成 a+b 这样的组合
puzzle_no_code = 每条链路传一个符号、在 { $field } 上线性的编码都行不通：搜索已把它们全部排除。
puzzle_cut = 任何编码都行不通：{ $symbols } 必须到达 { $receiver }，但{ $count ->
        [0] 没有路径通向那里
       *[other] 每条路径都要经过仅有的 { $count } 条链路：{ $links }
    }。
puzzle_reader = 读 { $disks } 的人
