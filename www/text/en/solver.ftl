## What can be wrong with a network. The command prints these too.

error_syntax = not a valid scenario file: { $cause }
error_version = the file has version { $version }, which this release does not know; if the file is newer, use a newer Butterfly Lab
# $what is one of the four words that follow.
error_too_many = { $count } { $what } is over the limit of { $limit }
error_word_nodes = nodes
error_word_links = links
error_word_sessions = sessions
error_word_bytes = bytes
error_not_separate = online admission, packets and the experiments take at most { $limit } sessions, and this network has { $sessions }; the optimum, the FPTAS and the cheapest flow take them all
error_empty_name = node { $node } has an empty name
error_repeated_name = node { $node }: the name "{ $name }" is already taken
error_position = node "{ $name }": give both x and y as finite numbers, or neither
# $place is one of the two that follow.
error_unknown_node = { $place }: there is no node "{ $name }"
error_place_link = link { $link }
error_place_session = session { $session }
error_self_loop = link { $link } leads from node "{ $name }" to itself
error_capacity = link { $link }: the capacity must be a positive number (1e-100 to 1e100), not { $value }
error_cost = link { $link }: the cost must be 0 or a positive number (1e-100 to 1e100), not { $value }
error_no_opposite = link { $link } has a shared capacity, but no opposite link of the same capacity and cost has; list both directions, and mark both
error_sharing_version = link { $link }: "shared_capacity" needs "version": 2
error_unequal_directions = links { $first } and { $second } join "{ $from }" and "{ $to }" in opposite directions with different capacities or costs, so they cannot share one; make them equal, or remove one
error_demand = session { $session }: the demand must be a positive number (1e-100 to 1e100), not { $value }
error_source_receives = session { $session }: the source "{ $name }" is among its own receivers
error_repeated_receiver = session { $session }: the receiver "{ $name }" is listed twice
error_no_session = the network has no session yet: choose a source and its receivers
error_no_receiver = session { $session } has no receiver yet
error_unreachable = session { $session }: no path leads from the source "{ $from }" to the receiver "{ $to }"
error_unknown_preset = there is no preset "{ $name }"; choose from { $presets }

## Why a run cannot start or go on.

# $name is a symbol, or one of the two that follow.
error_out_of_range = { $name } must be a number from { $low } to { $high }, not { $value }
error_name_gap = the gap in percent
error_name_requests = the number of requests
error_request_size = the request size must be a positive number (1e-100 to 1e100), not { $size }
error_request_order = the order must be shuffled, alternating or grouped, not "{ $word }"
error_policy = the policy must be prices or first-fit, not "{ $word }"
error_trace_requests = a trace holds at most { $limit } requests: lower their number, or use the command line, which keeps no trace
error_trace_commodities = a trace holds at most { $limit } iterations a phase, one for each source of a demand matrix and each session with several receivers: use the command line, which keeps no trace
error_too_many_multicasts = { $sessions } sessions with several receivers is over the limit of { $limit } on a network of { $links } links
error_trace_size = this run's trace would take over { $megabytes } MB: raise ε, stop at a certified gap, or use the command line, which keeps no trace
# $check is one of those that follow.
error_numerical = the answer failed its check ({ $check }); capacities or demands may span too many orders of magnitude
error_check_no_optimum = the LP solver found no optimum where there is one
error_check_unproved = a flow could not be proved cheapest
error_check_dearer = a flow came back dearer than a known one
error_check_unit_flow = a receiver gets less than a unit of flow
error_check_scaled_demand = a scaled demand is above its min cut
error_check_carried = the flows carry less than the LP's value
error_check_min_cut = a min cut changed

## Why packets cannot be planned or sent.

error_message_length = the message has { $bytes } bytes, over the limit of { $limit }
error_generation = a generation must have 1 to { $limit } packets, not { $packets }
error_extra = { $packets } extra packets a link is over the limit of { $limit }
error_loss = the loss rate must be between 0 and 1
error_unknown_link = there is no link { $link } to cut
error_unknown_session = there is no session { $session }
error_no_whole_packet = session { $session } gets no whole packet; allow a larger generation
error_flow = the flow needs a positive λ and a finite load for every session and link
error_foreign_plan = the packet plan does not belong to this network
error_hand_picked = a hand-picked code needs one session and, for each packet that its source sends, one field element per source packet
error_too_large = too many packets to simulate; choose a smaller generation or network

## Why a receiver cannot decode.

error_receiver_no_packet = the session's rate is too small for one whole packet
error_receiver_min_cut = the cut leaves the planned packets a min cut below the generation size
error_receiver_lost = too many packets were lost
error_receiver_dependent = its packets are linearly dependent combinations
