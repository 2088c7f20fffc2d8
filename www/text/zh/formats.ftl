file_place_line = 第 { $number } 行
file_place_row = 第 { $number } 行
file_place_node = 第 { $number } 个节点
file_place_link = 第 { $number } 条链路
file_place_session = 第 { $number } 个会话
file_quoted = “{ $text }”
file_fault_at = { $place }：{ $cause }
file_tally = { $event }（{ $count ->
        [1] { $place }
       *[other] 首见于{ $place }
    }）。

file_format_scenario = 场景文件
file_format_edge_list = 边列表
file_format_matrix = 容量矩阵
file_format_graphml = GraphML
file_format_gml = GML
file_format_dot = Graphviz DOT
file_format_node_link = node-link JSON
file_format_dimacs = DIMACS max-flow
file_format_sndlib = SNDlib
file_format_stp = SteinLib STP

file_unread_format = 这是 { $format } 格式，不支持读取；{ $remedy }
file_remedy_python = 请用 Python 转换：{ $code }
file_remedy_program = 请用 { $program } 打开并导出为 GraphML
file_remedy_keep_rows = 请只保留链路所在的行，并加上写明每一列的表头，如“from to capacity”
file_remedy_type_rows = 请在表头 from,to,capacity 下逐行写出链路

file_no_such_attribute = 没有哪条边的{ $name }是数字；可选的有：{ $names }
file_capacity_fixed = 场景文件中每条链路只有一个容量，无法另选
file_direction_fixed = 此文件为每个方向分别给出了容量，所以不能把链路改为双向

file_ask_title = { $name } 需要你来决定：
file_ask_cause = { $cause }。
file_ask_capacity = 哪一项是容量？
file_ask_missing_capacity = 缺失的容量设为
file_ask_missing_cost = 缺失的费用设为
file_ask_unit = 不带单位的数值的单位是
file_ask_decimal_mark = 小数点的写法是
file_ask_sheet = 网络在哪个工作表中？
file_answer_median = 用其余边的中位数
file_answer_drop = 舍弃这些边
file_answer_all_one = 所有容量都设为 1
file_answer_point = 句点：1,234.5
file_answer_comma = 逗号：1.234,5
file_answer_no_sessions = 不带会话打开
file_answer_not_a_number = 请输入不小于 0 的数。

file_empty = 文件是空的
file_too_large = 文件超过了 { $megabytes } MB 的上限
file_archive = 这是 ZIP 压缩包或非 .xlsx 格式的工作簿；请先解压，或把工作表另存为 CSV 或 .xlsx
file_old_workbook = 这是旧版（.xls）或有密码保护的 Office 文件；请把工作表另存为 CSV 或不带密码的 .xlsx
file_compressed = 此文件经过 { $method } 压缩；请先解压
file_not_text = 这不是文本文件或 .xlsx 工作簿，或者文件已损坏；如果它是文本，请另存为 UTF-8
file_unknown_encoding = 不支持字符编码{ $name }；请把文件另存为 UTF-8
file_wrong_encoding = 这不是有效的 { $encoding } 文本；请选择其他字符编码，或把文件另存为 UTF-8
file_guessed_encoding = 文本不是 UTF-8，已推测为 { $encoding }。如果名称出现乱码，请选择其他字符编码。

file_link_damaged = 其中的网络已损坏或不完整；请索取完整的链接
file_link_too_large = 其中的网络解压后超过了 { $megabytes } MB 的上限

file_too_deep = 嵌套超过了 { $limit } 层
file_too_many_nodes = 超过了 { $limit } 个节点的上限
file_too_many_links = 超过了 { $limit } 条链路或 { $demands } 项需求的上限
file_too_many_doubled = { $count } 条链路超过了上限 { $limit }；一条无向边算作两条链路
file_too_many_sessions = { $count } 个会话超过了上限 { $limit }，而只取其中一部分会得出不同的结果
file_too_many_columns = 超过了 { $limit } 列的上限
file_too_many_subgraphs = 超过了 { $limit } 个子图的上限
file_too_many_namespaces = 超过了 { $limit } 个命名空间的上限
file_too_many_attributes = 超过了每个标签 { $limit } 个属性的上限
file_id_too_long = 节点 id 超过了 { $limit } 个字符的上限

file_unclosed_sign = 此处的“{ $sign }”没有闭合；文件是否不完整？
file_unclosed_quote = 此处的引号没有闭合；文件是否不完整？
file_unclosed_comment = 此处的注释没有闭合；文件是否不完整？
file_unclosed_tag = 此处的标签没有闭合；文件是否不完整？
file_expected = 此处应为{ $wanted }，而不是{ $found }
file_ends_before = 此处应为{ $wanted }，但文件已结束；文件是否不完整？
file_second_graph = 从这里开始是第二个图；每个文件请只保留一个图
file_no_final_break = 文件末尾没有换行符；请检查{ $place }是否完整。

file_node_without_id = 有节点缺少 id
file_repeated_id = 节点 id { $id }重复了
file_no_such_node = 不存在节点{ $id }
file_bad_coordinate = 节点{ $id }的坐标{ $text }不是有限的数
file_centred_on_pacific = 地图已改为以太平洋为中心。
file_case_twins = { $first }和{ $second }只有大小写不同，仍保留为两个节点。
file_repeated_labels = 已为 { $count } 个标签重复的节点加上 id 以作区分
file_shortened_labels = 已缩短 { $count } 个过长的标签
file_without_coordinates = 已自动排列 { $count } 个没有坐标的节点

file_edge_without_end = 边必须同时有起点和终点
file_not_a_direction = { $word }不是 forward、back 或 both 这样的方向
file_sessions_not_a_list = 图的“sessions”属性不是 JSON 列表；请修正或删除它
file_demands_not_a_matrix = 图的“demands”属性没有为每个信源列出接收端及其需求；请修正或删除它
file_session_incomplete = 需要有信源、接收端列表和数值形式的需求
file_read_sessions = 已读取 { $count } 个会话。
file_skipped_sessions = 未读取文件自带的会话。
file_empty_demands = 已舍弃 { $count } 项为 0 或起点与终点相同的需求。
file_dropped_loops = 已舍弃 { $count } 个自环
file_dropped_empty = 已舍弃 { $count } 条容量为 0 的边
file_doubled = 已把 { $count } 条无向边各拆成两条方向相反的链路，每条都有全部容量
file_reversed = 已反转 { $count } 条箭头朝后的边
file_shared = 有 { $count } 条边的两个方向共用一份容量；每条这样的边算两条链路。
file_paired = 文件列出了两个方向，因此把每两条方向相反的边视为同一条边的两个方向。
file_kept_opposites = 文件中多数边只列出一次，因此把 { $count } 条方向相反的边保留为平行边
file_not_shared = "shared_capacity" 必须是 true 或 false，不能是 { $word }
file_in_demands = { $name } 中的需求：{ $cause }
file_only_demands = 这个文件只有需求；请先打开网络文件，再把它作为需求表打开
file_no_demands = 没有找到需求；请按“信源、接收端、需求”逐行书写，或写成矩阵
file_demands_unclear = { $names } 都可能是需求；请只把需求所在的列命名为 "demand"
file_missing_demand = 这一行的 { $name } 是空的；没有需求请写 0
file_demands_sheet = 无法确定哪个工作表是需求；请只把需求所在的工作表命名为 "Demands"
file_demands_need_names = 这张表只给节点编了号，而网络的节点与编号不符或顺序不同；请用节点名称按“信源、接收端、需求”逐行书写
file_not_in_network = 网络中没有节点 { $name }
file_repetita_line = { $line } 不符合 REPETITA 文件的格式：NODES 下是 "label x y"，EDGES 下是 "label src dest weight bw delay"，DEMANDS 下是 "label src dest bw"
file_repetita_count = 这一行声明有 { $promised } 行，但文件中有 { $found } 行；文件是否不完整？
file_repetita_no_edges = 文件结束了，却没有边或需求；文件是否不完整？
file_lp_too_large = 这个线性规划会有 { $count } 个变量，超过了 { $limit } 个的上限

file_not_a_number = { $name } 的值{ $text }不是 100、2.5 或 1 Gbps 这样的有限数
file_negative = { $name } 的值{ $text }是负数
file_out_of_range = { $name } 的值{ $text }不在 1e-100 到 1e100 的范围内
file_ambiguous_number = { $name } 的值{ $text }有歧义：其中的符号既可能是小数点，也可能是千位分隔符
file_read_capacities = 已从{ $names }读取容量。
file_capacity_unclear = 文件没有说明哪些数值（如果有的话）是容量；其中有{ $names }
file_missing_capacity = { $count ->
        [1] 这条边没有给出容量
       *[other] 共有 { $count } 条边没有给出容量，这是第一条
    }
file_read_no_capacities = 未读到容量。
file_read_unit_capacities = 未读到容量，所以每条链路的容量都是 1。
file_passed_over = 未从{ $names }读取容量，如有需要可以改选。
file_unread_labels = 有 { $count } 个标签中找不到容量，如{ $text }
file_not_a_unit = { $text }不是 Mbps 或 Gbit/s 这样的单位
file_lacks_unit = { $name } 的值{ $text }没有单位，而其他数值带有单位
file_unit_unknown = 容量没有单位，无法与带单位的数值比较；请按容量的尺度只写数字
file_kept_unit = 容量的单位是 { $unit }，不带单位的需求也按此单位计。
file_converted_units = 已把容量换算为 bit/s；不带单位的需求也按 bit/s 计。
file_gave_capacity = 已把 { $count } 条未给出容量的边的容量设为 { $capacity }

file_bad_cost = 费用{ $text }不是 0、4 或 2.5 这样的有限数
file_quoted_cost = 费用{ $text }是文本；请去掉引号
file_read_costs = 已从{ $name }读取费用。
file_missing_cost = { $count ->
        [1] 这条边的{ $name }没有数值
       *[other] 共有 { $count } 条边的{ $name }没有数值，这是第一条
    }
file_other_currency = 费用{ $text }的货币与前面的{ $first }不同；请用同一种货币给出所有费用
file_gave_cost = 已把 { $count } 条未给出费用的边的费用设为 { $cost }

file_no_links = 未找到链路；请打开场景文件、GraphML、GML、DOT、node-link JSON、DIMACS、SNDlib、REPETITA、STP、容量矩阵，或各行为 from, to, capacity 的表格
file_twin_columns = 有两列都表示{ $heading }；请重命名或删除其中一列
file_end_missing = 链路需要两个节点，但{ $row }这一行的第 { $column } 列是空的
file_row_too_wide = 该行有 { $found } 个单元格，应为 { $expected } 个；请给含分隔符的名称或数字加上引号，或在表头中写明每一列，如 from,to,capacity
file_last_row_short = 最后一行偏短且没有换行符；文件是否不完整？
file_rows_directed = 已把每一行视为一条有向链路；若需双向链路，请选择“双向”或添加一行“# undirected”。
file_no_header = 未找到表头，已按 from, to, capacity 读取各列。
file_maybe_pandas_header = 已把第一行 0 1 2 视为链路；如果它是 pandas 的表头，请删除它。
file_maybe_matrix = 这 3 × 3 个数的对角线不为 0，已视为三条链路；如果它们是矩阵，请给各行各列标上名称。
file_took_headings = 已把{ $from }和{ $to }视为列标题，而不是链路。
file_ignored_columns = 已忽略这些列：{ $names }。
file_skipped_title = 已跳过 { $count } 行标题
file_skipped_totals = 已跳过 { $count } 行合计
file_skipped_comments = 已跳过 { $count } 行注释
file_breaks_pattern = { $row }不符合无表头表格的格式：各行须都是两个名称，或都是两个名称加一个容量，并与首行给出的数目相符；请只保留链路所在的行，并加上 from,to,capacity 这样的表头
file_counts_or_link = { $row }既可能是链路，也可能是节点数和链路数；请只保留链路所在的行，并加上 from,to,capacity 这样的表头
file_commas_or_spaces = 单元格既可能以逗号分隔，也可能以空格分隔；请在这些行上方加上 from,to 这样的表头，并使用相同的分隔符
file_link_above_header = 这条链路位于表头之上；请把表头移到最上面
file_bad_extra = { $row }不符合“# session,SOURCE,RECEIVERS…,DEMAND”“# lone node,NAME”或“# capacity unit,UNIT”的格式
file_matrix = 已读取 { $size } × { $size } 的容量矩阵，方向为从行节点到列节点；0 或空单元格表示没有链路。
file_matrix_numbered = 矩阵没有标签，已从 1 开始为节点编号。
file_matrix_odd_label = 这像是矩阵，但{ $label }并非恰好标记一行和一列；请改成方阵，并让顶部和侧边的名称一致
file_matrix_short_row = 矩阵的{ $row }行偏短；没有链路的位置请填 0
file_array_row = { $row }不是由名称和数字组成的行

file_workbook_damaged = 工作簿或 ZIP 压缩包已损坏或不完整；请把工作表另存为 CSV
file_workbook_too_large = 工作簿解压后太大；请把链路所在的工作表另存为 CSV
file_in_sheet = 工作表{ $name }：{ $cause }
file_several_sheets = 网络可能在这些工作表中的任何一个：{ $names }
file_no_such_sheet = 不存在工作表{ $name }；现有的工作表有：{ $names }
file_uncomputed = 有公式未保存结果；请在电子表格软件中重新计算并保存工作簿
file_not_a_name = 电子表格把节点名称变成了{ $text }；请以文本形式输入名称
file_one_sheet = 已读取工作表{ $name }，未读取{ $others }。
file_cell_date = （日期）
file_cell_formula = （未保存结果的公式）

file_json_invalid = JSON 在第 { $column } 列无效；请检查逗号、引号和括号，并删除所有注释
file_json_trailing_comma = JSON 无效：最后一项后面多了一个逗号；请删除它
file_json_out_of_range = JSON 无效：第 { $line } 行的数字超出范围
file_json_too_deep = JSON 嵌套过深
file_json_ends_early = JSON 提前结束；文件是否不完整？
file_json_not_a_network = 此 JSON 不是网络：它需要列表“nodes”，以及列表“links”或“edges”之一
file_json_bad_direction = “directed”必须是 true 或 false
file_json_took_directed = 没有“directed”字段，已视为有向图。
file_json_took_undirected = 没有“directed”字段，已视为无向图。
file_unknown_field = 已忽略文件中的未知字段{ $field }；已知字段有：{ $known }。
file_unknown_field_of = 已忽略{ $place }的未知字段{ $field }；已知字段有：{ $known }。

file_xml_invalid = XML 在第 { $line } 行第 { $column } 列无效
file_xml_wrong_end = XML 在第 { $line } 行无效：必须先闭合元素{ $open }
file_xml_ampersand = XML 在第 { $line } 行无效：“&”后面不是已知的实体；请写成 &amp;
file_xml_ends_early = XML 提前结束；文件是否不完整？
file_xml_entities = 不读取自定义实体的 XML；请删除 DOCTYPE
file_xml_not_a_network = 应为 GraphML 或 SNDlib，但根元素{ $root }中没有这样的网络
file_graphml_hyperedge = 超边不是链路；请用一个节点和若干条边代替它
file_graphml_flattened = 已展平嵌套的图；每个分组仍保留为一个单独的节点。
file_graphml_took_directed = 图中没有“edgedefault”，已把边视为有向边。

file_gml_no_graph = 没有“graph [ … ]”；文件是否不完整？
file_gml_expected_key = 此处应为 GML 键，而不是{ $found }
file_gml_no_value = 键{ $key }没有值

file_dot_a_name = 名称
file_dot_the_end = 文件结尾（图已在“{ "}" }”处结束）
file_dot_needs_quotes = 出现了意外的{ $found }；含符号的名称需要加英文双引号
file_dot_after_plus = “+”后面应为带引号的字符串
file_dot_wrong_arrow = { $keyword } 的边应写作“{ $right }”，而不是“{ $wrong }”
file_dot_merged = 已合并重复的边（{ $count } 条），因为图是 strict 图，或这些边的 key 相同。
file_dot_invisible_edges = 已舍弃 { $count } 条不可见的边
file_dot_invisible_nodes = 已舍弃 { $count } 个没有链路的不可见节点

file_sndlib_line = { $line }不符合 SNDlib 网络文件中该节的格式
file_sndlib_not_a_number = { $text }不是有限的数
file_sndlib_no_links = 此 SNDlib 文件没有链路；请打开网络本身的文件，而不是模型、解或需求矩阵
file_nothing_installed = 没有哪条链路有已安装的容量或可选模块

file_dimacs_line = { $line }不符合 DIMACS max-flow 文件的格式：应有一行“p max NODES ARCS”、一行“n ID s”、一行“n ID t”和若干行“a FROM TO CAPACITY”
file_dimacs_counts = 节点数和弧数必须是整数
file_dimacs_too_few = “p”行声明有 { $promised } 条弧，但文件中只有 { $found } 条；文件是否不完整？
file_dimacs_too_many = “p”行声明有 { $promised } 条弧，但文件中有 { $found } 条
file_dimacs_one_end = 文件必须同时有源点（“n ID s”）和汇点（“n ID t”）
file_dimacs_session = 已用源点和汇点建立需求为 1 的会话。

file_stp_line = { $line }不符合 STP 文件的格式：Graph 节应有“Nodes N”“Edges M”和若干行“E FROM TO COST”，Terminals 节应有若干行“T NODE”
file_stp_unclosed = 此节缺少 END；文件是否不完整？
file_stp_no_graph = 此 STP 文件没有节点；它需要一个以“Nodes N”开头的 Graph 节
file_stp_count = 此行声明的{ $what }数为 { $promised }，但文件中实际为 { $found }
file_stp_edges = 边
file_stp_terminals = 终端
file_stp_costs = 已把各权重视为费用。
file_stp_session = 已建立从节点 { $source } 到其余终端、需求为 1 的会话。
