fptas_title = FPTAS
fptas_tab_interval = Bounds
fptas_tab_flows = Flows
fptas_leap = Next phase
fptas_place = phase { $phase } of { $total }
fptas_worksheet = The FPTAS at $ε = { $epsilon }$. Seed { $seed }.

## The question, and what is known.

fptas_question =
    { $sessions ->
        [one] How much of the demand fits?
        [2] How much of both demands fits?
       *[other] How much of all demands fits?
    }
fptas_scaled = Each turn sends { $scale }× a demand, a first guess at what fits.
fptas_gauge = Proved: between **{ $lower }** and **{ $upper }**.
fptas_gauge_optimum = exact solver: { $share }
fptas_zone_fits = surely fits
fptas_zone_open = not known yet
fptas_zone_cannot = cannot fit
fptas_tile_bounds = Certified at this step
fptas_tile_optimum = holds $λ* = { $optimum }$
fptas_tile_volume = $D(p)$ at this step
fptas_tile_stop = the run ends at 1

## Controls.

fptas_epsilon = Price step $ε$
fptas_closer = closer to the best
fptas_quicker = quicker
fptas_outcome = The run ends after { $phases } phases. Its tight answer, **{ $tight }**, scales the real loads to fit. The paper's cautious answer, **{ $cautious }**, allows for the worst loads.
fptas_outcome_early = The run stops early, after { $phases } phases. Its tight answer, **{ $tight }**, scales the real loads to fit.
fptas_outcome_greedy = The run ends after { $phases } phases. Greedy flows come with no guarantee, but its tight answer, **{ $tight }**, is proved to be within **{ $gap }** of the best.
fptas_outcome_length = The run takes { $phases } phases.
fptas_outcome_running = { $phases } phases so far…
fptas_lambda = $λ = { $lambda }$
fptas_delta = $δ = { $delta }$
fptas_guarantee = $λ ≥ { $share }$ of $λ*$
fptas_omega = $ω = { $omega }$
fptas_gap = Stop when certified
fptas_gap_on = Stop when certified within
fptas_gap_field = Certified gap in percent
fptas_send_packets = Send packets

## The steps.

fptas_start_title = Put a price on every link
fptas_start =
    Each session will buy { $greedy ->
        [1] a cheap
       *[0] its cheapest
    } way to its receivers, and used links will get dearer, until the prices reveal the bottlenecks. { $unit }
    .hint = Press **Step**.
fptas_unit_cheapest = The cheapest link counts as 1.
fptas_unit_dearest = Prices are rescaled so that the dearest is { $price }.
fptas_begin_title = Phase { $phase }: each session takes one turn
fptas_begin = Prices have risen { $done } of the way to where the run stops. Only their ratios matter, so each phase rescales them. { $unit }
fptas_find_title =
    { $greedy ->
        [1] Find a cheap flow for { $session }
       *[0] Find { $session }'s cheapest flow
    }
fptas_find = At these prices, the cheapest way to bring one unit from { $source } to all its receivers costs **{ $cost }**. Nodes copy and mix data, so a link that serves several receivers is paid for once.
fptas_find_split = The demand of { $demand } is more than some links hold, so the flow splits, and pays each link's price for the share that it carries. One unit to all its receivers costs **{ $cost }**; no other way is cheaper.
fptas_find_shares = The flow splits, and pays each link's price for the share that it carries. One unit to all its receivers costs **{ $cost }**; no other way is cheaper.
fptas_find_mixed = The flow splits, and one unit to all its receivers costs **{ $cost }**. On **{ $link }** (⊕) they share one coded mix, so that link carries { $sent } in place of { $apart }.
fptas_find_greedy = The receivers take turns to pick their cheapest paths, and what one has paid for is free to the others. One unit to all of them costs **{ $cost }**; a cheaper way may exist.
fptas_find_bundle = The one-to-one demands from { $source } take their turn together, on the cheapest paths that can hold them. One unit of that mix costs **{ $cost }**.
fptas_send_title = Send { $session }'s demand that way
fptas_send =
    { $session } sends all { $demand } that way, even if earlier phases have filled the links.{ $coded ->
        [1] {" "}Nodes copy and mix data, so in and out need not balance.
       *[0] {""}
    }{ $loads ->
        [1] {" "}Each pipe's colour shows its average load so far.
       *[0] {""}
    }
fptas_raise_title = Raise the prices that { $session } paid
fptas_raise = Each link just used gets dearer, by how much of its capacity the flow took. Later flows avoid dear links if they can, so the bottlenecks rise fastest.
    .hint = Point at any link for its sum.
fptas_phase_title = Phase { $phase } is over: what is proved?
fptas_phase =
    Scaled until the busiest link is just full, the average loads carry **{ $fits }** of each demand. Over **{ $upper }** cannot fit: { $cut ->
        [1] one cut is too narrow for that.
       *[0] all the capacity there is, at its price, would not pay for that much.
    }
fptas_stop_title = The prices have reached their limit: stop
fptas_stop_early_title = The bounds are within { $gap }: stop
fptas_stop =
    The flows of { $phases } phases are piled on top of each other; { $early ->
        [1] no later phase proved more.
       *[0] the last phase passed the limit, and is left out.
    } The fullest pipe, { $link }, holds **{ $load }** its capacity.
fptas_output_title = Shrink the pile until it fits
fptas_output = The price limit allows at most { $divisor }× overload. Dividing by that fits **{ $share }** of each demand: the cautious answer. { $real }
fptas_real_tight = The real overload, { $overload }×, gives the tight one, { $tight }.
fptas_real = The real overload, { $overload }×, gives { $share }; the best phase, the tight one, { $tight }.
fptas_output_early = The busiest link holds { $divisor }× its capacity. Divided by that, the loads just fit and deliver **{ $share }** of each demand.
fptas_playing_title = Prices rise where flows crowd
fptas_playing =
    In each phase every session buys { $greedy ->
        [1] a cheap
       *[0] its cheapest
    } flow, and the links that it uses get dearer. The ones that no flow can avoid pull ahead.
fptas_numbers_load = Numbers: **average load** ÷ capacity
fptas_term_demands = demands sent
fptas_term_fits = share that fits
fptas_term_phases = phases
fptas_term_scale = demands a phase
fptas_term_divisor = overload allowed for
fptas_quiz_rule = The flow sent { $sent } on it, its capacity is { $capacity }, and $ε = { $epsilon }$. A price is multiplied by 1 + $ε$ × sent ÷ capacity.

## The algorithm in words, with plain rules and with the paper's symbols.

fptas_code_start = Price each link
fptas_code_test = **Until** prices reach a limit
fptas_code_each = **for** each session
fptas_code_each_source = **for** each source, with all its demands
fptas_code_send = send its demand on it
fptas_code_raise = raise those prices
fptas_code_phase = that is one phase
fptas_code_output = Shrink all loads to fit
fptas_rule_start = less capacity, higher price
fptas_rule_test = { $done } there
fptas_rule_raise = × (1 + $ε$ × sent ÷ capacity)
fptas_rule_output = load ÷ overload
fptas_symbols_start = $p_e ← δ/c_e$;  $x_e ← 0$;  $ρ ← 0$
fptas_symbols_test = **while** $D(p) = \sum_e p_e c_e < 1$
fptas_symbols_each = **for** $r ∈ R$
fptas_symbols_find =
    { $greedy ->
        [1] $f^* ←$ an $f ∈ Π_r$ with a low $\sum_e p_e f_e$
       *[0] $f^* ← \arg\min \sum_e p_e f_e$ over $f ∈ Π_r$
    }
fptas_symbols_send = $x_e ← x_e + f^*_e d_r$
fptas_symbols_raise = $p_e ← p_e (1 + ε f^*_e d_r / c_e)$
fptas_symbols_phase = $ρ ← ρ + 1$
fptas_symbols_output = $λ ← (ρ − 1) / \log_(1+ε)(1/δ)$

## The steps' formulas, with Details.

fptas_formula_start = $p_({ $link }) = δ/c_({ $link }) = { $delta } / { $capacity }$ $= { $price }$
fptas_formula_volume = $D(p) = \sum p_e c_e = { $volume }$
fptas_formula_load = $x_({ $link }) ← { $before } + { $share } · { $demand }$ $= { $after }$
fptas_formula_price = $p_({ $link }) ← { $before } · (1 + { $epsilon } · { $share } · { $demand } / { $capacity })$ $= { $after }$
fptas_formula_scale = $x_({ $link }) = { $raw } / { $divisor }$ $= { $load } ≤ { $capacity }$
fptas_formula_lambda = $λ = { $phases } / { $divisor }{ $scale } = { $lambda }$

## Charts.

fptas_chart_phase = phase
fptas_chart_interval = The bounds closing on the best
fptas_chart_upper = cannot fit
fptas_chart_lower = surely fits
fptas_chart_dual = upper $D(p)/α(p)$
fptas_chart_volume = The prices climbing to their limit
fptas_chart_progress = way to the stop
fptas_chart_stop = stop

## The answer as a weighted sum.

sum_hint = The last step's answer, by **extreme flows**. Choose one. Dark links carry more than in the first, and dashed ones are dropped.
sum_waiting = The extreme flows appear when the run is complete.
sum_title = { $session } sends { $rate } on extreme flow { $number }
sum_flow = flow { $number }
sum_rate = { $session }'s rate
sum_path = With one receiver and room on every link, an extreme flow is simply a **path**. The answer is then the familiar sum of paths.
sum_paths = Its cheapest path is too narrow for the whole demand, so even for one receiver this extreme flow takes several **paths**, in fixed shares.
sum_bundle = This flow serves many demands of one source at once, each on its own paths. With one receiver each, there is nothing to code.
sum_tree = This extreme flow is a **tree**: each link carries the whole unit, and nodes only copy. Routing is a sum of trees alone; coding may use other extreme flows too.
sum_coded = One receiver's flow is a sum of **paths**, and routing is a sum of **trees**. This flow is no tree: a receiver collects shares over several paths. So the answer is a sum of **extreme flows**.
sum_split = Each receiver's paths
sum_paths_title = Receiver { $receiver } gets the unit over { $paths ->
        [1] one path
       *[other] { $paths } paths
    }
sum_receiver = These are its paths within extreme flow { $number }. Where they meet other receivers' paths, the link carries only the largest share, since one coded stream serves them all.
sum_gets = { $receiver } gets
