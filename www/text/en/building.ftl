## The construction of a code, in the Packets view.

building_mode = Sure code
building_kind = How the code is made
building_tab = Frontiers
building_leap = Next choice
building_place = packet { $packet } of { $total }
building_worksheet = A constructed code over { $field }. Seed { $seed }.
building_data = It is cut into { $size } source { $size ->
        [one] packet
       *[other] packets
    }. Each mix is chosen, over { $field }.
building_gauge = **{ $some } of { $all }** receivers' frontiers are a basis

## The steps.

building_receivers = { $count ->
        [one] receiver
       *[other] receivers
    } { $names }
building_nothing_title = There is no packet to choose
building_start_title = Give each receiver { $size ->
        [one] a path
       *[other] { $size } paths that share no packet
    }
building_start = These are the paths of { $receiver }. Its **frontier** is the latest packet on each. It must always be a **basis**: no packet in it is a mix of the others.
    .hint = Press **Step**.
building_idle_title = No path needs this packet on { $link }
building_idle = It joins no frontier, so anything will do. Node { $node } sends **{ $packet }**.
building_forward_title = Pass the packet on along { $link }
building_forward = This packet is for { $receivers }. The paths bring node { $node } only **{ $packet }**, so there is no choice: it sends a copy.
building_choice_title = Choose the packet on { $link }
building_safe = This packet is for { $receivers }. In each frontier that it joins, it must not be a mix of the other packets. Node { $node } sends **{ $packet }**, which is safe.
building_picked_title = Your packet on { $link }
building_picked = You chose **{ $packet }**. It is for { $receivers }, and breaks no frontier.
building_picked_badly = You chose **{ $packet }**. For { $broken }, that says nothing that the rest of the frontier does not, so decoding is no longer sure there.
building_stuck_title = Stuck at { $link }
building_stuck = Over { $field }, every mix breaks some frontier. Sending **{ $packet }** gives up { $broken }. As { $sharing } receivers share this packet, a field of { $sharing } or more elements always has a safe mix.
building_stuck_unproved = Over { $field }, every mix that was tried breaks some frontier. Sending **{ $packet }** gives up { $broken }. As { $sharing } receivers share this packet, a field of { $sharing } or more elements always has a safe mix.
building_done = Its frontier stayed a basis all the way, so it holds { $size } independent { $size ->
        [one] packet
       *[other] packets
    }. Unmixed, that reads “**{ $text }**”. No luck was needed.
building_failed_picked = It cannot decode: your packet on { $link } broke its frontier.
building_failed_stuck = It cannot decode: the construction got stuck at { $link }, where it found no safe mix over { $field }. Choose a larger field.

## The picture.

building_path_to = path { $path } to { $receiver }
building_legend_paths = colours: the { $size } paths to { $receiver }
building_legend_cut = cut once the code is built
building_legend_choose = click a receiver for its paths
building_note_broken = broken ✗

## The tab.

building_mixes = The node can send any of these.
building_mixes_some = The simplest mixes that the node can send.
building_choose = Choose one yourself:
building_mix_safe = ✓ safe
building_mix_breaks = ✗ breaks { $broken }
building_mix_breaks_many = ✗ breaks { $count } frontiers
building_forget = Undo my choices
building_receiver = Receiver
building_path = Path { $path }
building_waiting = at the source
building_frontier = Frontier
building_basis = ✓ basis
building_broken = ✗ broken

## The question.

building_quiz = Node { $node } could send **{ $packet }** on { $link }, over { $field }. **Would each of these frontiers stay a basis?**
building_rest = The rest of its frontier
building_quiz_yes = For none of these receivers is { $packet } a mix of the rest of its frontier.
building_quiz_no = For { $broken }, { $packet } can be made from the rest of the frontier, so it would say nothing new.

## The command and the other interfaces.

error_field = the field must have 2, 4, 16 or 256 elements, not { $order }
