edit_title = Edit
edit_tab_sessions = Sessions
edit_tab_nodes = Nodes

## Tools.

edit_tool = Tool
edit_tool_move = Move
edit_tool_node = + Node
edit_tool_link = + Link
edit_tool_session = + Session
edit_tool_erase = Erase
edit_advice_move = Drag a node to move it, or the background to pan. Tap a node or link to change it.
edit_advice_node = Tap an empty spot to add a node.
edit_advice_link = Tap the node where the link starts, or drag from one node to another.
edit_advice_link_end = Now tap the node that the link from { $name } leads to.
edit_advice_session = Tap the new session's source.
edit_advice_receivers = Tap the receivers of session { $session }. Tap the background when it is complete.
edit_advice_erase = Tap a node or a link to delete it.
edit_undo = Undo
edit_redo = Redo
edit_new = New…
edit_arrange = Arrange

## The network.

edit_copy = { $name }, edited
edit_refused = Not changed: { $cause }.
edit_not_a_number = “{ $value }” is not a number. Write it like 2.5 or 1e9.
edit_name = Name
edit_forget = Delete this network from the browser
edit_forget_sure = Delete this network from the browser? Saved files and links keep working.
edit_forget_yes = Delete it
edit_forget_no = Keep it
edit_optimum = Share of every demand that fits, with coding
edit_ready = Ready: every view works on this network.
edit_ready_many = Ready for the FPTAS, the linear programs and the cheapest flow.
edit_needs_nodes = Add at least two nodes.
edit_needs_links = Join the nodes by links.
edit_needs_session = Add a session: choose its source, then its receivers.
edit_needs_receiver = Session { $session } needs a receiver.
edit_needs_path = Session { $session } needs a path of links from { $from } to { $to }.
edit_numbers = The numbers on the links are
edit_capacities = capacities
edit_costs = costs

## Its parts.

edit_node = Name of the node
edit_delete = Delete { $what }
edit_column_delete = Delete
edit_node_name = Name of node { $node }
edit_x = x of { $name }
edit_y = y of { $name }
edit_capacity = Capacity of link { $link }
edit_cost = Cost of link { $link }
edit_column_cost = Cost
edit_shared = This link: both directions share its capacity
edit_all_shared = All links: both directions share the capacity
edit_add_node = Add a node
edit_typed = New links, one a line
edit_typed_hint = One link a line: from, to, and a capacity if it is not 1.
edit_typed_add = Add the links
edit_typed_form = Write one link in one direction, such as s t or s → t 2. Put a name with a space in double quotes.
edit_typed_loop = A link needs two different nodes.
edit_typed_capacity = The capacity “{ $value }” is not a number above 0. Put a name with a space in double quotes.
edit_new_source = New session from…
edit_add_session = Add the session
edit_source = Source
edit_source_of = Source of session { $session }
edit_demand = Demand
edit_demand_of = Demand of session { $session }
edit_min_cut = min cut { $cut }
edit_add_receiver = Add a receiver…
edit_remove_receiver = Remove receiver { $name } from session { $session }
