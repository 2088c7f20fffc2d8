## Places in a file, and the frames that other messages go into.

file_place_line = line { $number }
file_place_node = node { $number }
file_place_link = link { $number }
file_place_session = session { $number }
file_quoted = "{ $text }"
file_fault_at = { $place }: { $cause }
file_tally = { $event } ({ $count ->
        [one] { $place }
       *[other] first: { $place }
    }).

## The file as a whole, and its encoding.

file_empty = the file is empty
file_too_large = the file is over the limit of { $megabytes } MB
file_archive = this is a workbook or a ZIP archive; save the sheet as CSV, or unpack the archive
file_compressed = this file is compressed with { $method }; unpack it first
file_not_text = this is not a text file; open a scenario file, an edge list, GraphML, GML, DOT, node-link JSON or DIMACS
file_nul = a NUL character shows that the file is damaged or is not text
file_utf32 = this file is in UTF-32; save it as UTF-8
file_utf16_damaged = the UTF-16 text is damaged or cut short
file_mixed_encodings = the text is partly UTF-8 and partly not; save it again as UTF-8
file_unknown_encoding = the encoding { $name } is not supported; save the file as UTF-8
file_guessed_encoding = Read the text as { $encoding }, since { $place } is not UTF-8. If names look wrong, save the file as UTF-8.

## Share links.

file_link_damaged = its network is damaged or cut short; ask for the whole link
file_link_too_large = its network inflates past the limit of { $megabytes } MB

## Limits.

file_too_deep = nested more than { $limit } levels deep
file_too_many_nodes = over the limit of { $limit } nodes
file_too_many_links = over the limit of { $limit } links
file_too_many_doubled = { $count } links is over the limit of { $limit }; an undirected edge counts as two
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
file_first_graph_only = Read only the first of the file's graphs.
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
file_not_a_direction = { $word } is not a direction
file_sessions_not_a_list = the graph's "sessions" attribute is not a JSON list; mend or remove it
file_session_incomplete = it needs a source, a list of receivers and a number as demand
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

## Capacities. $name is an attribute or a column of the file.

file_not_a_number = the { $name } { $text } is not a finite number such as 100, 2.5 or 1 Gbps
file_negative = the { $name } { $text } is negative
file_out_of_range = the { $name } { $text } is outside the range from 1e-100 to 1e100
file_ambiguous_number = the { $name } { $text } is ambiguous: its mark may be decimal or separate thousands; remove the mark, or add a 0 to the decimals
file_read_capacities = Read capacities from { $names }.
file_converted_units = Converted capacities with units to bit/s; give demands in bit/s too.
file_took_bits = Took { $count } { $count ->
        [one] number
       *[other] numbers
    } without a unit as bit/s
file_took_point = Took the point as the decimal mark in { $count } { $count ->
        [one] number
       *[other] numbers
    }
file_took_comma = Took the comma as the decimal mark in { $count } { $count ->
        [one] number
       *[other] numbers
    }
file_gave_median = Gave capacity { $median }, the median of the others, to { $count } { $count ->
        [one] edge
       *[other] edges
    } without one
file_gave_one = Gave capacity 1 to { $count } { $count ->
        [one] edge
       *[other] edges
    } without one

## Tables.

file_no_links = found no links; open a scenario file, GraphML, GML, DOT, node-link JSON, DIMACS, or rows of from, to, capacity
file_twin_columns = two columns mean { $heading }; rename or remove one
file_ends_unnamed = the header does not show which columns are a link's ends; call them "from" and "to"
file_end_missing = a link needs two nodes, but column { $column } is empty in the row { $row }
file_row_too_wide = the row has { $found } cells where { $expected } are expected; put quotes round a name or number with a separator in it, or name every column in a header such as from,to,capacity
file_last_row_short = the last row is short and has no line break; is the file cut short?
file_rows_directed = Took each row as one directed link; for links both ways, add the line "# undirected".
file_no_header = Found no header, so read the columns as from, to, capacity.
file_took_headings = Took { $from } and { $to } as headings, not as a link.
file_ignored_columns = Ignored these columns: { $names }.
file_skipped_title = Skipped { $count } { $count ->
        [one] row
       *[other] rows
    } of title
file_skipped_comments = Skipped { $count } comment { $count ->
        [one] line
       *[other] lines
    }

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
file_xml_not_a_network = expected GraphML, but the root element { $root } holds no GraphML graph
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
file_dot_merged = Merged repeated edges ({ $count }), since the graph is strict.

## DIMACS.

file_dimacs_line = { $line } does not fit a DIMACS max-flow file, which has one "p max NODES ARCS", one "n ID s", one "n ID t" and lines "a FROM TO CAPACITY"
file_dimacs_counts = the numbers of nodes and arcs must be whole numbers
file_dimacs_too_few = the "p" line promises { $promised } arcs, but the file has { $found }; is the file cut short?
file_dimacs_too_many = the "p" line promises { $promised } arcs, but the file has { $found }
file_dimacs_one_end = the file needs both a source ("n ID s") and a sink ("n ID t")
file_dimacs_session = Made the source and the sink a session of demand 1.
