## The dialog that makes a network.

dialog_new = New network
generator_empty = Start from nothing
generator_family = Kind of network
generator_grid = Grid
generator_torus = Torus
generator_hypercube = Hypercube
generator_fat_tree = Fat tree
generator_combination = Combination
generator_random = Random
generator_about_grid = Each node is joined to its neighbours in its row and its column.
generator_about_torus = A grid whose rows and columns close into rings.
generator_about_hypercube = Each dimension doubles the nodes, and joins each to its copy.
generator_about_fat_tree = A data centre's three layers of switches. Sessions join those of the lowest layer.
generator_about_combination = A source feeds the relays, and each receiver hears another choice of them. Coding gains much here.
generator_about_random = Scattered nodes, joined mostly to near ones, with random capacities.
generator_rows = Rows
generator_columns = Columns
generator_dimensions = Dimensions
generator_ports = Ports of a switch
generator_relays = Relays
generator_heard = Relays a receiver hears
generator_nodes = Nodes
generator_links = Links
generator_sessions = Sessions
generator_receivers = Receivers of each
generator_redraw = Draw again
generator_not_whole = “{ $value }” is not a whole number.
generator_size = { $nodes } nodes and { $links } links
generator_refused = Not possible: { $cause }.
generator_make = Make this network

## The networks' names.

generator_name_grid = Grid { $rows }×{ $columns }
generator_name_torus = Torus { $rows }×{ $columns }
generator_name_hypercube = Hypercube of dimension { $dimensions }
generator_name_fat_tree = Fat tree of { $ports }-port switches
generator_name_combination = Combination network C({ $n },{ $k })
generator_name_random = Random network { $seed }

## Why a network cannot be made. $what is one of the words that follow.

generator_range = the number of { $what } must be from { $low } to { $high }, not { $value }
generator_of_rows = rows
generator_of_columns = columns
generator_of_dimensions = dimensions
generator_of_ports = ports
generator_of_relays = relays
generator_of_heard = relays that a receiver hears
generator_of_nodes = nodes
generator_of_links = links
generator_of_sessions = sessions
generator_of_receivers = receivers
generator_odd_ports = half of a switch's ports lead up and half down, so their number must be even, not { $ports }
generator_too_many_receivers = C({ $n },{ $k }) has more receivers than the limit of { $limit } nodes
