## The picture.

network_picture = { $name }: { $nodes } nodes and { $links } links. The Links tab has the same as a table.
link_name = link { $link }
node_named = node { $name }
session_named = session { $session }
bundle_named = Source { $name }
session_label = Session
node_sends = { $session } sends { $demand }
node_source = source
node_receiver = receiver
node_wants = wants { $sessions }
zoom_in = Zoom in
zoom_out = Zoom out
zoom_fit = Fit the network

## What the links show.

lens_label = Show
lens_step = this step
lens_price = prices
lens_flow = the flow
lens_load = loads
lens_coefficients = coefficients
lens_capacity = capacities
lens_number = link numbers
lens_cut = a min cut
lens_trees = best routing
receivers_label = Flow to
receivers_all = to all
receivers_one = to { $name }

## The legend.

legend_label = Legend
numbers_price = Numbers: **prices**
numbers_raised = Numbers: **prices** (▲ just raised)
numbers_rate = Numbers: **rates**
numbers_sent = Numbers: **rate just sent**
numbers_load = Numbers: **load** ÷ capacity
numbers_capacity = Numbers: **capacities**
numbers_number = Numbers: **each link's place** in the file
symbol_optimum = $λ*$
symbol_guarantee = $(1 − ε)$³$λ*$
symbol_tight = tight $λ$
symbol_upper = bound on $λ*$
symbol_phase = phase $ρ$
symbol_price_axis = price $p$ₑ
symbol_price = Labels ∝ $p_e$
symbol_raised = Labels ∝ $p_e$ (▲ just raised)
symbol_rate = Labels: $f_e d_r$
symbol_load = Labels: $x_e/c_e$
symbol_average_load = Labels: $x_e/c_e$ a phase
symbol_capacity = Labels: $c_e$
symbol_share = Labels: $f_e$
legend_cheap = cheap { $price }
legend_dear = { $price } dear
legend_bottleneck = bottleneck { $links }
legend_flow = { $session }'s flow
legend_flow_to = flow to { $receiver }
legend_load = { $session }'s load
legend_summed_load = all sessions' load
legend_room = room left
legend_over = over capacity
legend_shared = ◆ shared by receivers
legend_mixed = **⊕** one mix: { $saved } less to carry
legend_cut = cut link
legend_min_cut = cut; grey nodes are cut off
legend_cut_already = 0: cut already

## A min cut.

cut_receiver = Receiver to cut off
cut_title = The min cut between { $source } and { $receiver }
cut_sentence = Without the marked links, no path leads from { $source } to { $receiver }. No such set has less capacity, so { $receiver } can get **{ $capacity }**, and no more.

## The best routing.

trees_title = The trees of the best routing
trees_label = Tree
trees_all = all trees
trees_waiting = Packing trees…
trees_cut_off = With these links cut, no tree reaches every receiver, and no code does either.
trees_tie = Without coding, data is copied along trees. The best mix of trees carries **{ $routing }** of the demands, and so does coding: here it gains nothing. Trees: { $trees }.
trees_gain = Without coding, data is copied along trees. The best mix of trees carries **{ $routing }** of the demands, and coding **{ $coding }**. Trees: { $trees }.
trees_bounded = Without coding, data is copied along trees. The best mix that was found carries **{ $routing }** of the demands, and coding **{ $coding }**. Trees: { $trees }.
tree_name = tree { $number }
tree_title = Tree { $number } of { $trees }
tree_sentence = It copies a rate of { $rate } from session { $session }'s source to each of its receivers.

## The table of links.

links_link = Link
links_number = No.
links_capacity = Capacity
links_price = Price
links_flow = Sent
links_offer = Would send
links_raw_load = $x_e$
links_load = Load

## Small pictures of flows.

gallery_total = Rate **{ $rate }** =
gallery_picture = A flow on the links { $links }
