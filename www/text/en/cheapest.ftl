cheapest_title = Cheapest flow
cheapest_method = What to see
cheapest_method_shares = Who pays
cheapest_method_greedy = Greedy
cheapest_method_proof = The proof
cheapest_method_tree = Against a tree
cheapest_method_trial = Try it
cheapest_tab_interval = Bounds
cheapest_leap = Next round
cheapest_place = step { $step } of { $total }
cheapest_place_round = round { $round } of { $total }
cheapest_worksheet = The cheapest flow. Seed { $seed }.
look_inside = Look inside
look_inside_hint = See how this step's cheapest flow is found

## The question, and what is known.

cheapest_question = Which flow is cheapest?
cheapest_gauge = Proved: the cheapest costs from **{ $lower }** to **{ $upper }**.
cheapest_gauge_met = Proved: the cheapest costs **{ $cost }**.
cheapest_gauge_lower = Proved: the cheapest costs at least **{ $lower }**.
cheapest_gauge_greedy = Greedy has spent **{ $cost }**.
cheapest_gauge_own = Your flow costs **{ $cost }**.
cheapest_gauge_exact = exact solver: { $cost }
cheapest_zone_impossible = too little
cheapest_zone_enough = enough
cheapest_zone_extra = extra

## Controls.

cheapest_session = Session
cheapest_session_named = Session { $session }
cheapest_rate = Demand
cheapest_back = ← Back to { $run }
cheapest_borrowed = These are that step's prices.
cheapest_borrowed_changed = You changed a price.
cheapest_borrowed_greedy = These are that step's prices. A run also shuffles the receivers and recalls old flows, so its greedy flow may differ.
cheapest_changed = These are not the links' own costs.
cheapest_reset = Reset
cheapest_example_miss = See a network where greedy misses
cheapest_examples = Where coding saves:
cheapest_example_triangle = Triangle
cheapest_example_skutella = Skutella's graph
cheapest_trial = What to try
cheapest_trial_price = Drag a price
cheapest_trial_build = Build a flow
cheapest_slider_price = Price of { $link }
cheapest_slider_share = Share on { $link }
cheapest_slider_link = Link to change
cheapest_bad_number = Type a number of at least 0, such as 1.5
cheapest_clear = Start again

## Who pays.

cheapest_start_title = Every link has a price
cheapest_start = Prices are per unit of data, and one unit must reach every receiver. A link that serves several is paid for only once. So who pays for a shared link?
    .hint = Press **Step**.
cheapest_split_title = Split each price among the receivers
cheapest_split = Each receiver gets a **part** of every link's price, and the parts add up to the price. They start equal. From now on, each receiver can shop for itself.
cheapest_shop_title = Receiver { $receiver } shops alone
cheapest_shop = It sees only its own parts of the prices, and ignores the others. A shortest-path search finds its way; its **bill** is **{ $bill }**.
cheapest_shop_split = It sees only its own parts of the prices. Its shortest path is too narrow for the whole demand, so the rest takes the next one. Its **bill** is **{ $bill }**.
cheapest_lower_title = No flow costs less than the bills
cheapest_lower = Let the receivers pay their parts for any flow at all. Together they pay no more than it costs, and none pays less than its bill. So no flow costs less than **{ $bound }**.
cheapest_average_title = Combine the paths into one flow
cheapest_average_first = Lay the receivers' paths on top of each other. A link carries the most that any one receiver takes, not the sum. This flow serves everyone, and costs **{ $cost }** at the full prices.
cheapest_average = Average each receiver's paths over the rounds, the later ones counting more. A link carries the most that any one receiver takes, not the sum. This flow serves everyone, and costs **{ $cost }**.
cheapest_shift_title = Shift each price toward its users
cheapest_shift = Whoever used a link takes on more of its price, and the others pay less, which tempts them to share it. Each round's shift is smaller.
    .hint = Point at any link for its parts.
cheapest_met_title = The bounds meet: this is cheapest
cheapest_met =
    After { $rounds ->
        [one] one round
       *[other] { $rounds } rounds
    }, the bills add up to **{ $cost }**, and a flow costs just that. So nothing is cheaper.
cheapest_end_title = The bounds have closed in
cheapest_close = After { $rounds } rounds, the best averaged flow and the best bills both round to **{ $cost }**. No flow is cheaper, to the digits shown. It took only shortest paths.
cheapest_between_title = The cheapest lies between the bounds
cheapest_end = After { $rounds } rounds, the best averaged flow costs **{ $cost }**, and the best bills prove that none costs under **{ $bound }**. So no flow could save more than { $gap }. It took only shortest paths.
cheapest_playing_title = The parts settle on who should pay
cheapest_playing = In each round every receiver takes its cheapest paths, and each price shifts toward those who used the link. The bills rise, and the averaged flow gets cheaper.
cheapest_code_split = Split each price into parts
cheapest_code_round = **In each round**
cheapest_code_shop = each receiver shops alone
cheapest_code_lower = add up the bills
cheapest_code_average = combine the paths
cheapest_code_shift = shift the parts
cheapest_rule_split = equal at first
cheapest_rule_shop = shortest paths
cheapest_rule_lower = no flow costs less
cheapest_rule_average = a flow that works
cheapest_rule_shift = toward the users
cheapest_formula_split = $\sum_t p_e^t = p_e$
cheapest_formula_shop = $x^t ← \arg\min \sum_e p_e^t x_e^t$
cheapest_formula_lower = $\sum_e p_e f_e ≥ \sum_t \sum_e p_e^t x_e^t$
cheapest_formula_average = $f_e = \max_t$ of the mean $x_e^t$, round $n$ with weight $n$
cheapest_formula_shift = $p_e^t ← p_e^t + { $step } · p_e x_e^t$, projected back onto $\sum_t p_e^t = p_e$

## Greedy.

cheapest_greedy_title = Greedy: one receiver after another
cheapest_greedy = Each receiver in turn buys its cheapest way at the full prices. What one has paid for is free for the rest, since nodes copy and mix data. This is quick, but no one plans ahead.
    .hint = Press **Step**.
cheapest_turn_title = Receiver { $receiver } buys what it lacks
cheapest_turn_first = Nothing is paid for yet, so it takes its cheapest way at the full prices, for **{ $cost }**. What it buys will be free for the others.
cheapest_turn_rides = It rides free on what is already paid for, and buys only the rest of its way, for **{ $cost }**.
cheapest_turn_alone = No link that is already paid for helps it, so it buys its whole way, for **{ $cost }**.
cheapest_again_title = Receiver { $receiver } thinks again
cheapest_again = Later receivers have bought links that it can use too. It hands back what only it needed, and takes this way, which saves **{ $saving }**.
cheapest_hit_title = Here, greedy finds a cheapest flow
cheapest_hit = Greedy has spent **{ $cost }**, and the exact solver finds nothing cheaper. Greedy cannot know that, and on other networks it misses.
cheapest_missed_title = Greedy misses the best
cheapest_missed = Even after a second turn each, the receivers have spent **{ $cost }** together. But the cheapest flow costs **{ $best }**: greedy pays { $excess } more.
cheapest_better_title = The cheapest flow is a joint plan
cheapest_better = This flow costs **{ $cost }**. The exact solver chooses all receivers' paths together, and greedy lets them move only one at a time.
cheapest_free = free
cheapest_partly_free = { $share } free
cheapest_code_each = **For** each receiver
cheapest_code_buy = buy its cheapest way
cheapest_code_again = Give each a second turn
cheapest_code_join = Combine the paths
cheapest_rule_buy = paid links are free
cheapest_rule_again = shown if it saves
cheapest_rule_join = most on each link

## The proof.

cheapest_claim_title = The solver's flow: is it cheapest?
cheapest_claim = A linear program found this flow, which costs **{ $cost }**. There is no need to trust it: the next steps prove by simple sums that nothing is cheaper.
    .hint = Press **Step**.
cheapest_dual_title = The solver also says who pays
cheapest_dual = It splits each link's price into **parts**, one for each receiver, that add up to the price. Any split gives a bound on the cost; this one gives the best.
    .hint = Point at any link for its parts.
cheapest_content_title = Receiver { $receiver } has no cheaper way
cheapest_content = At its own parts of the prices, { $receiver }'s paths in the flow cost it **{ $bill }**: its **bill**. Try any other way to { $receiver } that fits the links. None costs it less.
cheapest_proved_title = Bills equal cost: nothing is cheaper
cheapest_proved = Let the receivers pay their parts for any flow at all. Together they pay no more than it costs, and none less than its bill. So no flow beats the solver's **{ $cost }**.
cheapest_code_claim = Take the solver's flow
cheapest_code_check = Find each receiver's bill
cheapest_code_sum = Add up the bills
cheapest_rule_dual = as the solver says

## Against a tree.

cheapest_tree_title = Without coding: a tree
cheapest_tree = If nodes only copy, the data spreads along a tree. Each of its links carries the whole unit, and is paid in full. The cheapest tree costs **{ $cost }**.
cheapest_tree_bounded = If nodes only copy, the data spreads along a tree. This one costs **{ $cost }**. It is the best that a limited search found, and is not proved cheapest; none costs under { $bound }.
cheapest_coded_title = With coding: a link may carry a share
cheapest_coded = A receiver may collect the unit in shares over several paths, and one mixed share on a link serves all who use it. The cheapest coded flow costs **{ $cost }**.
cheapest_saving_title = Coding saves { $saving }
cheapest_saving = Taking turns among trees would not help, since each costs at least as much as the cheapest one. The saving comes from mixing.
cheapest_saving_bounded_title = Coding saves at least { $saving }
cheapest_saving_bounded = No tree costs under **{ $bound }**, and the coded flow does. The cheapest tree is not known, so the saving may be up to { $most }.
cheapest_saving_open_title = No saving is proved
cheapest_saving_open = A tree that the search missed may cost as little as the coded flow, **{ $cost }**. So coding may save nothing here, and it saves at most { $most }.
cheapest_tie_missed = The cheapest coded flow takes only whole links, so it is itself a tree: one that the limited search missed.
cheapest_tie_title = Here, coding saves nothing
cheapest_tie = At these prices a tree is as cheap as any coded flow. Coding never costs more, since a tree is a coded flow too.
cheapest_no_tree_title = No tree fits these capacities
cheapest_no_tree = Each link of a tree carries the whole demand of { $demand }, and the links that are wide enough do not reach every receiver. A flow can split the demand over several paths; the cheapest costs **{ $cost }**.
cheapest_side_tree = Cheapest tree: **{ $cost }**
cheapest_side_some_tree = Best tree found: **{ $cost }**
cheapest_side_coded = Cheapest coded flow: **{ $cost }**

## Try it.

cheapest_drag_title = Drag a price, and watch the flow jump
cheapest_drag = As a price changes, the cheapest flow, now at **{ $cost }**, does not slide: it stays put, and then jumps to another **extreme flow**, one that is no average of others.
    .hint = Click a link, and drag its price.
cheapest_build_title = Build a flow by hand
cheapest_build = Every receiver must get one whole unit; a link that serves several is paid for once. How cheap can you make it?
    .hint = Click a link to use it in full, and again to use less of it.
cheapest_short_title =
    { $receivers ->
        [one] One receiver is still short
       *[other] { $receivers } receivers are still short
    }
cheapest_short = Each receiver needs paths from the source that add up to one whole unit.
    .hint = Click a link to use it in full, and again to use less of it.
cheapest_near_title = All are served, at { $excess } over the cheapest
cheapest_not_free_title = All are served, but a free flow exists
cheapest_near = Your flow costs **{ $cost }**, and the cheapest **{ $best }**. Can you drop a link, or let a receiver collect smaller shares over links that others use too?
cheapest_won_title = You have found a cheapest flow
cheapest_won = Every receiver gets the whole unit, for **{ $cost }**. *The proof* shows why nothing is cheaper.

## The picture and its sums.

cheapest_numbers_own = Numbers: **what { $receiver } would pay**
cheapest_numbers_share = Numbers: **share** of one unit
cheapest_legend_part = { $receiver }'s part
cheapest_legend_others = the others' parts
cheapest_legend_click = click a receiver
cheapest_legend_average = the combined flow
cheapest_legend_greedy = greedy's flow
cheapest_legend_best = the cheapest flow
cheapest_legend_used = links in use
cheapest_legend_own = your flow
cheapest_legend_filled = filled numbers: your **shares**
cheapest_note_bill = bill { $bill }
cheapest_note_gets = gets { $share }
cheapest_note_served = ✓ all
cheapest_term_bill = { $receiver }'s bill
cheapest_term_bound = no flow costs less
cheapest_term_adds = { $receiver } pays
cheapest_term_was = { $receiver }, was { $part }
cheapest_term_alike = { $links } links
cheapest_term_others = { $others } more
cheapest_term_tree = tree
cheapest_term_coded = coded flow
cheapest_term_saved = saved
cheapest_links_built = So far
cheapest_links_best = Cheapest
cheapest_chart = The bounds closing on the cheapest
cheapest_chart_round = round
cheapest_chart_upper = best flow
cheapest_chart_lower = best bills
cheapest_chart_exact = exact solver

## Predict.

cheapest_quiz_bill = These are the prices for { $receiver }. **What does it pay to get one unit from { $source } the cheapest way?**
cheapest_quiz_bill_solution = { $receiver } pays { $working }.
cheapest_quiz_shift = In this round, link { $link } was used by { $users }. { $receiver }'s part of its price of { $price } is { $part }. **Will that part rise?**
cheapest_quiz_user = { $receiver } (for a share of { $share })
cheapest_quiz_shift_solution = It goes from { $old } to { $new }. Parts shift toward those who used the link most, and still add up to its price.

## The flow polytope.

tab_corners = Corners
polytope_label = The flow polytope on the shares of { $links }, with { $corners } extreme flows at its corners
polytope_cheaper = cheaper
polytope_cost = costs { $cost }
polytope_best = cheapest now
polytope_bought = this turn's flow
polytope_average = the run's average
polytope_own = your flow
polytope_greedy = greedy so far
polytope_axes = axes: { $links }
polytope_axis = Axis { $number }
polytope_no_axis = none
polytope_large = The shape is drawn for networks of up to { $links } links, { $sessions } sessions and { $receivers } receivers.
polytope_single = There is no shape to draw: this session has no choice of flows, or none that fits.
polytope_shape = Each point of the shape is a flow that serves every receiver, placed by its shares on the links that the axes name. The shape is the **flow polytope**.
polytope_corners = Its pictured corners are **extreme flows**: no average of others. The other corners only waste capacity.
polytope_prices = The prices are a direction, so a cheapest flow can always be found at a corner. The arrow counts only the links drawn, so on a larger network the cheapest corner need not be the lowest.

## Why there is no answer. The command prints these too.

error_no_flow = session { $session }: no flow can carry a demand of { $demand }, since its least min cut is { $cut }
error_no_shared_flow = session { $session }: no flow can carry a demand of { $demand }, since the receivers need shared links in opposite directions
cheapest_divided = The receivers route with each shared capacity divided between its directions as the best flow needs it.
error_no_tree = session { $session } has no tree: no path to "{ $receiver }" is wide enough for the whole demand of { $demand }
error_cheapest_method = the method must be lp, subgradient, greedy or tree, not "{ $word }"
error_name_iterations = the number of iterations
error_check_bills = the receivers' bills fall short of the flow's cost
