online_title = Online
online_tab_shifting = Shifting
online_tab_ratios = History
online_tab_objectives = Compared
online_leap = Next request
online_place = request { $request } of { $total }
online_algorithm_2 = Algorithm 2
online_algorithm_3 = Algorithm 3
policy_prices = prices
policy_own = you
policy_first_fit = first fit
policy_hindsight = hindsight
online_worksheet = Online admission by { $algorithm } at $φ = { $phi }$. Seed { $seed }.

## The question, and what is known.

online_question = Which requests should be let in?
online_data = { $requests } requests arrive, one by one.
online_data_sized = { $requests } requests of { $size } arrive, one by one.
online_gauge_empty = No link carries anything yet
online_gauge_within = The busiest link, { $link }, is **{ $load }** full
online_gauge_over = The busiest link, { $link }, is overloaded: **{ $load }**
online_zone_over = too much
online_tile_violation = Violation
online_tile_dual = Dual / primal
online_tile_competitive = Competitive
online_tile_granularity = $F_(\min)$
online_at_most = at most { $bound }
online_at_least = at least { $bound }
online_thinnest = thinnest share

## Controls.

online_phi = Strictness $φ$
online_accepts_more = accepts more
online_stays_within = stays within capacity
online_shifting = Flow shifting (Algorithm 3)
online_requests = Per session
online_size = Size
online_size_natural = auto
online_order = Order
online_order_shuffled = shuffled
online_order_alternating = alternating
online_order_grouped = one session first
online_order_own = your own
online_reshuffle = Reshuffle

## The steps.

online_start_title = Every link is free at first
online_start =
    { $requests } requests will arrive. One gets in if its { $greedy ->
        [1] greedy
       *[0] cheapest
    } flow is cheap enough, and the links that it uses get dearer.
    .hint = Press **Step**.
online_find_title = Request { $request }: { $find }
online_find = It asks for a rate of { $size } in session { $session }. At these prices, one unit to all its receivers costs **{ $cost }**.
online_shift_title = Drop the thinnest paths
online_shift_none = No path is too thin, so this flow stays as it is.
online_shift = Thin paths are dropped, and the others take their share. The cost goes from { $before } to **{ $after }**.
online_accept_title = Accept request { $request }
online_reject_title = Reject request { $request }
online_accept = It costs **{ $cost }** a unit, and a unit earns { $threshold }. That pays, so it is sent, and its links fill a little.
online_reject = It costs **{ $cost }** a unit, and a unit earns only { $threshold }. That does not pay, so nothing is sent.
online_no_flow = No flow can carry a rate of { $size }: that is above a receiver's min cut.
online_raise_title = Raise the prices that request { $request } paid
online_raise = Its links get dearer. A price grows by the share of capacity just used, and gets a little on top, so that a free link can start to cost something.
online_raise_half = Its links get dearer. A price grows by half the share of capacity just used, and gets a little on top, so that a free link can start to cost something.
online_playing_title = Prices rise as requests get in
online_playing = Each accepted request makes its links dearer, until later ones cost more than they earn.
online_term_used = used
online_term_links = links
online_quiz_accept = A request of size { $size } goes from { $source } to { $receivers }, and may cost up to { $threshold } a unit. **Will it be accepted?**
online_quiz_rule = The new price is price × (1 + used) + used × $φ$ ÷ links, with used = { $used }, $φ = { $phi }$ and { $links } links.

## The algorithm in words, with plain rules and with the paper's symbols.

online_code_start = Make every link free
online_code_each = **For** each request
online_code_shift = drop its thin paths
online_code_reject = **if** too dear, reject it
online_code_accept = **else** send it
online_code_raise = raise those prices
online_rule_start = price = 0
online_rule_shift = the rest take their share
online_rule_reject = cost > { $threshold }
online_rule_raise = × (1 + used) + used × $φ$ ÷ links
online_symbols_start = $p_e ← 0$
online_symbols_each = **for** each arrival $r$
online_symbols_find =
    { $greedy ->
        [1] $L ← \sum_e p_e f^*_e$, for a cheap $f^* ∈ Π_r$
       *[0] $L ← \min \sum_e p_e f_e$ over $f ∈ Π_r$, at $f^*$
    }
online_symbols_shift = shift paths under $1/(2w^2)$; update $f^*$, $L$
online_symbols_reject = **if** $L > { $threshold }$, reject $r$
online_symbols_accept =
    { $sigma ->
        [1] **else** $X_r^(f^*) ← 1$;  $z_r ← d_r (1 − L)$
       *[other] **else** $X_r^(f^*) ← 1$;  $z_r ← d_r (1 − L/{ $sigma })$
    }
online_symbols_raise =
    { $sigma ->
        [1] $p_e ← p_e + (p_e + φ/m) f^*_e d_r / c_e$
       *[other] $p_e ← p_e + (p_e + φ/m) f^*_e d_r / { $sigma }c_e$
    }

## The steps' formulas, with Details.

online_formula_surplus = $z_r = { $size } · (1 − { $cost }/{ $sigma }) = { $surplus }$
online_formula_price = $p_({ $link }) ← { $before } · (1 + { $used }) + { $used } · { $phi }/{ $links }$ $= { $after }$
online_formula_shift = $f_({ $link })$ goes from ${ $before }$ to ${ $after }$

## The table of paths.

online_paths_waiting = Step to a request that has a flow, to see its paths.
online_paths_kept = No path is below its threshold: cost and loads stay.
online_paths_dropped = Paths dropped: { $dropped }. No load more than doubles.
online_example = See a network where they change
online_path = Path
online_threshold = Threshold
online_before = Before
online_after = After
online_dropped = dropped

## Charts.

online_chart_request = request
online_chart_ratios = Requests accepted, and the busiest link
online_chart_share = share
online_chart_accepted = accepted
online_chart_busiest = busiest link
online_chart_objectives = Prices against first fit and hindsight

## The comparison, first fit, and the reader's own moves.

online_compared =
    { $by_rate ->
        [1] Rate accepted, of { $arrived } requests.
       *[0] Accepted, of { $arrived } so far.
    }
online_winner_none = **Prices overload a link.**
online_winner_tie = Prices and first fit tie.
online_winner_first_fit = **First fit beats prices.**
online_winner_prices = **Prices beat first fit.**
online_chart_rate = rate accepted
room_start_title = First fit: accept whatever fits
room_start = There are no prices. A request gets in if a flow for it fits in what is left of the capacities, and takes the one with the fewest links.
room_own_title = You keep the gate
room_own = Accept or reject each request, without knowing those to come.
room_title = Request { $request }: from { $source } to { $receivers }
room_found =
    There is room for it. Its rate of { $size } would take up { $links ->
        [one] **one link**
       *[other] **{ $links } links**
    }, for good.
room_none = There is **no room**: what is left of the capacities cannot bring { $size } from { $source } to { $receivers }.
room_accept = Its rate of { $size } is sent, and its links have less room for those to come.
room_declined = It would have fitted, but its links are kept for later requests.
room_code_find = find a flow that fits
room_rule_find = with the fewest links
room_code_reject =
    { $own ->
        [1] **if** there is none, or you say so, reject it
       *[0] **if** there is none, reject it
    }
game_accept = Accept
game_reject = Reject
game_undo = Undo
game_again = Start again
game_send = Send a request
game_start = No request has come yet. Send one with a button, or tap a link.
