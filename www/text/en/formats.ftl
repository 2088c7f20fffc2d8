## Places in a file, and the frames that other messages go into.

file_place_line = line { $number }
file_place_row = row { $number }
file_place_node = node { $number }
file_place_link = link { $number }
file_place_session = session { $number }
file_quoted = "{ $text }"
file_fault_at = { $place }: { $cause }
file_tally = { $event } ({ $count ->
        [one] { $place }
       *[other] first: { $place }
    }).

## The formats that are read.

file_format_scenario = scenario file
file_format_edge_list = edge list
file_format_matrix = capacity matrix
file_format_graphml = GraphML
file_format_gml = GML
file_format_dot = Graphviz DOT
file_format_node_link = node-link JSON
file_format_dimacs = DIMACS max-flow
file_format_sndlib = SNDlib
file_format_stp = SteinLib STP

## Those that are not, and the ways out.

file_unread_format = this is { $format }, a format that is not read; { $remedy }
file_remedy_python = convert it in Python: { $code }
file_remedy_program = open it in { $program } and export it as GraphML
file_remedy_keep_rows = keep only the rows of its links, under a header that names every column, such as "from to capacity"
file_remedy_type_rows = write its links as rows under the header from,to,capacity

## The reader's choices.

file_no_such_attribute = no edge has a number under { $name }; the choices are { $names }
file_capacity_fixed = a scenario file has only one capacity for each link, so no other can be chosen
file_direction_fixed = this file gives each direction its own capacity, so its links cannot be made two-way

## What the page asks where a file leaves something open, and the answers.

file_ask_title = { $name } needs your answer:
file_ask_cause = { $cause }.
file_ask_capacity = Which holds the capacities?
file_ask_missing_capacity = Capacity where it is missing
file_ask_missing_cost = Cost where it is missing
file_ask_unit = Numbers without a unit are in
file_ask_decimal_mark = The decimal mark is
file_ask_sheet = Which sheet holds the network?
file_answer_median = Use the others' median
file_answer_drop = Leave such edges out
file_answer_all_one = Make all capacities 1
file_answer_point = a point: 1,234.5
file_answer_comma = a comma: 1.234,5
file_answer_no_sessions = Open it without sessions
file_answer_not_a_number = Type a number that is 0 or more.

## The file as a whole, and its encoding.

file_empty = the file is empty
file_too_large = the file is over the limit of { $megabytes } MB
file_archive = this is a ZIP archive or a workbook other than .xlsx; unpack the archive, or save the sheet as CSV or .xlsx
file_old_workbook = this is an old (.xls) or password-protected Office file; save the sheet as CSV, or as .xlsx without a password
file_compressed = this file is compressed with { $method }; unpack it first
file_not_text = this is not a text file or an .xlsx workbook, or it is damaged; if it is text, save it as UTF-8
file_unknown_encoding = the encoding { $name } is not supported; save the file as UTF-8
file_wrong_encoding = this is not valid { $encoding } text; choose another encoding, or save the file as UTF-8
file_guessed_encoding = Guessed that the text is { $encoding }, since it is not UTF-8. If names look wrong, choose another encoding.

## Share links.

file_link_damaged = its network is damaged or cut short; ask for the whole link
file_link_too_large = its network inflates past the limit of { $megabytes } MB

## Limits.

file_too_deep = nested more than { $limit } levels deep
file_too_many_nodes = over the limit of { $limit } nodes
file_too_many_links = over the limit of { $limit } links, or { $demands } demands
file_too_many_doubled = { $count } links is over the limit of { $limit }; an undirected edge counts as two
file_too_many_sessions = { $count } sessions is over the limit of { $limit }, and a part of them would give another answer
file_too_many_columns = over the limit of { $limit } columns
file_too_many_subgraphs = over the limit of { $limit } subgraphs
file_too_many_namespaces = over the limit of { $limit } namespaces
file_too_many_attributes = over the limit of { $limit } attributes in a tag
file_id_too_long = over the limit of { $limit } characters in a node's id

## Syntax that several formats share.

file_unclosed_sign = this "{ $sign }" is never closed; is the file cut short?
file_unclosed_quote = this quote is never closed; is the file cut short?
file_unclosed_comment = this comment is never closed; is the file cut short?
file_unclosed_tag = this tag is never closed; is the file cut short?
file_expected = expected { $wanted }, not { $found }
file_ends_before = expected { $wanted }, but the file ends; is it cut short?
file_second_graph = a second graph starts here; keep one graph in a file
file_no_final_break = The file has no final line break; check that { $place } is complete.

## Nodes.

file_node_without_id = a node has no id
file_repeated_id = the node id { $id } is used twice
file_no_such_node = there is no node { $id }
file_bad_coordinate = the coordinate { $text } of node { $id } is not a finite number
file_centred_on_pacific = Centred the map on the Pacific.
file_case_twins = Kept { $first } and { $second } as two nodes, though they differ only in letter case.
file_repeated_labels = Kept { $count } nodes with repeated labels apart by adding their ids
file_shortened_labels = Shortened { $count } long { $count ->
        [one] label
       *[other] labels
    }
file_without_coordinates = Left { $count } { $count ->
        [one] node
       *[other] nodes
    } without coordinates to the automatic layout

## Edges and sessions.

file_edge_without_end = an edge needs both a source and a target
file_not_a_direction = { $word } is not a direction such as forward, back or both
file_sessions_not_a_list = the graph's "sessions" attribute is not a JSON list; mend or remove it
file_demands_not_a_matrix = the graph's "demands" attribute does not give each source its receivers and their demands; mend or remove it
file_session_incomplete = it needs a source, a list of receivers and a number as demand
file_read_sessions = Read { $count } { $count ->
        [one] session
       *[other] sessions
    }.
file_skipped_sessions = Left out the file's own sessions.
file_empty_demands = Dropped { $count } { $count ->
        [one] demand
       *[other] demands
    } of 0 or from a node to itself.
file_dropped_loops = Dropped { $count } { $count ->
        [one] self-loop
       *[other] self-loops
    }
file_dropped_empty = Dropped { $count } { $count ->
        [one] edge
       *[other] edges
    } of capacity 0
file_doubled = Doubled { $count } undirected { $count ->
        [one] edge
       *[other] edges
    } into two opposite links, each of full capacity
file_reversed = Reversed { $count } { $count ->
        [one] edge
       *[other] edges
    } whose arrow points backward
file_shared = Both directions share one capacity on { $count } { $count ->
        [one] edge
       *[other] edges
    }; each is two links.
file_paired = Took each two opposite edges as the two directions of one, since the file lists both.
file_kept_opposites = Kept { $count } opposite edges as parallel ones, since the file lists most edges once
file_not_shared = "shared_capacity" must be true or false, not { $word }

## Tables of demands.

file_in_demands = demands in { $name }: { $cause }
file_only_demands = this file holds only demands; open the network's own file, with this one as its demands
file_no_demands = found no demands; write rows of source, receiver and demand, or a matrix
file_demands_unclear = the demands could be under any of { $names }; head their column, and no other, "demand"
file_missing_demand = this row has nothing under { $name }; write 0 for no demand
file_demands_sheet = no one sheet holds the demands; name their sheet, and no other, "Demands"
file_demands_need_names = this table only numbers the nodes, and the network's are not those, or not in that order; write rows of source, receiver and demand with the nodes' names
file_not_in_network = the network has no node { $name }

## REPETITA, and the linear program.

file_repetita_line = { $line } does not fit a REPETITA file, which has NODES with "label x y" and EDGES with "label src dest weight bw delay", or DEMANDS with "label src dest bw"
file_repetita_count = this line promises { $promised } lines, but the file has { $found }; is it cut short?
file_repetita_no_edges = the file ends without edges or demands; is it cut short?
file_lp_too_large = the linear program would have { $count } variables, over the limit of { $limit }

## Capacities. $name is an attribute or a column of the file.

file_not_a_number = the { $name } { $text } is not a finite number such as 100, 2.5 or 1 Gbps
file_negative = the { $name } { $text } is negative
file_out_of_range = the { $name } { $text } is outside the range from 1e-100 to 1e100
file_ambiguous_number = the { $name } { $text } is ambiguous: its mark may be decimal or separate thousands
file_read_capacities = Read capacities from { $names }.
file_capacity_unclear = the file does not say which numbers, if any, are the capacities; it has { $names }
file_missing_capacity = { $count ->
        [one] this edge has no capacity
       *[other] this is the first of { $count } edges that have no capacity
    }
file_read_no_capacities = Read no capacities.
file_read_unit_capacities = Read no capacities, so every link has capacity 1.
file_passed_over = Did not take capacities from { $names }, which can be chosen instead.
file_unread_labels = Found no capacity in { $count } { $count ->
        [one] label
       *[other] labels
    } such as { $text }
file_not_a_unit = { $text } is not a unit such as Mbps or Gbit/s
file_lacks_unit = the { $name } { $text } has no unit, though other numbers have one
file_unit_unknown = an amount with a unit cannot be compared with capacities that have none; write it as a bare number, on their scale
file_kept_unit = Capacities are in { $unit }, and so is a demand without a unit.
file_converted_units = Converted the capacities to bit/s; a demand without a unit is in bit/s too.
file_gave_capacity = Gave capacity { $capacity } to { $count } { $count ->
        [one] edge
       *[other] edges
    } without one

## Costs.

file_bad_cost = the cost { $text } is not a finite number such as 0, 4 or 2.5
file_quoted_cost = the cost { $text } is text; write it without the quotation marks
file_read_costs = Read costs from { $name }.
file_missing_cost = { $count ->
        [one] this edge has no number under { $name }
       *[other] this is the first of { $count } edges that have no number under { $name }
    }
file_other_currency = the cost { $text } is not in { $first }, as an earlier one is; give all costs in one currency
file_gave_cost = Gave cost { $cost } to { $count } { $count ->
        [one] edge
       *[other] edges
    } without one

## Tables.

file_no_links = found no links; open a scenario file, GraphML, GML, DOT, node-link JSON, DIMACS, SNDlib, REPETITA, STP, a capacity matrix, or rows of from, to, capacity
file_twin_columns = two columns mean { $heading }; rename or remove one
file_end_missing = a link needs two nodes, but column { $column } is empty in the row { $row }
file_row_too_wide = the row has { $found } cells where { $expected } are expected; put quotes round a name or number with a separator in it, or name every column in a header such as from,to,capacity
file_last_row_short = the last row is short and has no line break; is the file cut short?
file_rows_directed = Took each row as one directed link; for links both ways, choose that direction or add the line "# undirected".
file_no_header = Found no header, so read the columns as from, to, capacity.
file_maybe_pandas_header = Took the first row, 0 1 2, as a link; if it is pandas' header, remove it.
file_maybe_matrix = Took the 3 × 3 numbers as three links, since their diagonal is not 0; if they are a matrix, label its rows and columns with names.
file_took_headings = Took { $from } and { $to } as headings, not as a link.
file_ignored_columns = Ignored these columns: { $names }.
file_skipped_title = Skipped { $count } { $count ->
        [one] row
       *[other] rows
    } of title
file_skipped_totals = Skipped { $count } { $count ->
        [one] row
       *[other] rows
    } of totals
file_skipped_comments = Skipped { $count } comment { $count ->
        [one] line
       *[other] lines
    }
file_breaks_pattern = { $row } breaks the pattern of a table without a header, whose rows are all two names, or all two names and a capacity, and fit any counts on the first line; keep only the rows of links, under a header such as from,to,capacity
file_counts_or_link = { $row } may be a link, or count the nodes and links; keep only the rows of links, under a header such as from,to,capacity
file_commas_or_spaces = the cells may be parted by commas or by spaces; put a header such as from,to above the rows, parted as they are
file_link_above_header = this link stands above the header; move the header to the top
file_bad_extra = { $row } does not fit "# session,SOURCE,RECEIVERS…,DEMAND", "# lone node,NAME" or "# capacity unit,UNIT"
file_matrix = Read a { $size } × { $size } matrix of capacities, each from its row's node to its column's; 0 or an empty cell is no link.
file_matrix_numbered = Numbered the nodes from 1, since the matrix has no labels.
file_matrix_odd_label = this looks like a matrix, but { $label } does not label exactly one row and one column; make it square, with the same names on top and down the side
file_matrix_short_row = the matrix's row { $row } is short; write 0 where there is no link
file_array_row = { $row } is not a row of names and numbers

## Workbooks. The last two stand in for a cell's content.

file_workbook_damaged = the workbook or ZIP archive is damaged or cut short; save the sheet as CSV
file_workbook_too_large = the workbook is too large once unpacked; save the sheet of links as CSV
file_in_sheet = sheet { $name }: { $cause }
file_several_sheets = the network could be on any of the sheets { $names }
file_no_such_sheet = there is no sheet { $name }; the sheets are { $names }
file_uncomputed = a formula has no saved result; recalculate the workbook in a spreadsheet, and save it
file_not_a_name = the spreadsheet has put { $text } in place of a node's name; type the name as text
file_one_sheet = Read the sheet { $name }, and not { $others }.
file_cell_date = (a date)
file_cell_formula = (a formula with no saved result)

## JSON.

file_json_invalid = not valid JSON at column { $column }; check the commas, quotes and brackets, and remove any comment
file_json_trailing_comma = not valid JSON: a trailing comma follows the last item; remove it
file_json_out_of_range = not valid JSON: number out of range at line { $line }
file_json_too_deep = the JSON is nested too deep
file_json_ends_early = the JSON ends early; is the file cut short?
file_json_not_a_network = this JSON is not a network: it needs a list "nodes" and one list "links" or "edges"
file_json_bad_direction = "directed" must be true or false
file_json_took_directed = Took the graph as directed, since it has no field "directed".
file_json_took_undirected = Took the graph as undirected, since it has no field "directed".
file_unknown_field = Ignored the unknown field { $field } of the file; the known ones are { $known }.
file_unknown_field_of = Ignored the unknown field { $field } of { $place }; the known ones are { $known }.

## XML and GraphML.

file_xml_invalid = not valid XML on line { $line }, at column { $column }
file_xml_wrong_end = not valid XML on line { $line }: the element { $open } must be closed first
file_xml_ampersand = not valid XML on line { $line }: an "&" starts no known entity; write it as &amp;
file_xml_ends_early = the XML ends early; is the file cut short?
file_xml_entities = XML that defines its own entities is not read; remove the DOCTYPE
file_xml_not_a_network = expected GraphML or SNDlib, but the root element { $root } holds no such network
file_graphml_hyperedge = a hyperedge is not a link; replace it with a node and edges
file_graphml_flattened = Flattened the nested graphs; each group stays as a node of its own.
file_graphml_took_directed = Took edges as directed, since the graph has no "edgedefault".

## GML.

file_gml_no_graph = there is no "graph [ … ]"; is the file cut short?
file_gml_expected_key = expected a GML key, not { $found }
file_gml_no_value = the key { $key } has no value

## DOT. The first two are what file_expected may want.

file_dot_a_name = a name
file_dot_the_end = the end of the file after the graph's "{ "}" }"
file_dot_needs_quotes = unexpected { $found }; a name with signs in it needs double quotes
file_dot_after_plus = expected a quoted string after "+"
file_dot_wrong_arrow = edges of a { $keyword } are written "{ $right }", not "{ $wrong }"
file_dot_merged = Merged repeated edges ({ $count }), since the graph is strict or they share a key.
file_dot_invisible_edges = Dropped { $count } invisible { $count ->
        [one] edge
       *[other] edges
    }
file_dot_invisible_nodes = Dropped { $count } invisible { $count ->
        [one] node
       *[other] nodes
    } without links

## SNDlib.

file_sndlib_line = { $line } does not fit its section of an SNDlib network file
file_sndlib_not_a_number = { $text } is not a finite number
file_sndlib_no_links = this SNDlib file has no links; open the network's own file, not a model, a solution or a matrix of demands
file_nothing_installed = no link has a capacity installed, or a module on offer

## DIMACS.

file_dimacs_line = { $line } does not fit a DIMACS max-flow file, which has one "p max NODES ARCS", one "n ID s", one "n ID t" and lines "a FROM TO CAPACITY"
file_dimacs_counts = the numbers of nodes and arcs must be whole numbers
file_dimacs_too_few = the "p" line promises { $promised } arcs, but the file has { $found }; is the file cut short?
file_dimacs_too_many = the "p" line promises { $promised } arcs, but the file has { $found }
file_dimacs_one_end = the file needs both a source ("n ID s") and a sink ("n ID t")
file_dimacs_session = Made the source and the sink a session of demand 1.

## SteinLib's STP. $what is one of the two words that follow it.

file_stp_line = { $line } does not fit an STP file, whose section Graph has "Nodes N", "Edges M" and lines "E FROM TO COST", and whose section Terminals has lines "T NODE"
file_stp_unclosed = this section has no END; is the file cut short?
file_stp_no_graph = this STP file has no nodes; it needs a section Graph that starts with "Nodes N"
file_stp_count = this line promises { $promised } { $what }, but the file has { $found }
file_stp_edges = edges
file_stp_terminals = terminals
file_stp_costs = Took each weight as a cost.
file_stp_session = Made a session of demand 1 from node { $source } to the other terminals.
