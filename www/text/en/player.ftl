## The screen's regions.

announce = { $place }. { $title }. { $sentence }
region_explanation = The step
region_headline = The question
region_controls = Controls
gauge_unproved = Nothing is proved yet.
tabs_label = More about the run
tab_pseudocode = Algorithm
tab_prices = Prices
tab_links = Links
set_up = Set-up

## The transport.

transport_label = Transport
transport_play = Play
transport_pause = Pause
transport_back = Back
transport_step = Step
transport_leap = Skip
transport_last = End
transport_first = Restart
transport_scrubber = Place in the run
transport_speed = Speed
transport_speed_own = auto
transport_speed_value =
    { $speed ->
        [one] 1 step/s
       *[other] { $speed } steps/s
    }
transport_predict = Predict
place_start = start
place_end = end

## Progress and widgets.

progress_label = Progress
progress_waiting = No result yet
progress_running = Computing, { $done }
progress_stop = Stop
progress_stopped = Stopped before the end.
pager_previous = Previous rows
pager_next = Next rows
pager_place = { $first }–{ $last } of { $rows }
table_tally = Showing { $shown } of { $rows }
slider_typed = { $name }, typed
chart_tools = Downloads
chart_as_table = Table
chart_as_chart = Chart
chart_lambda = $λ$
chart_optimum = best possible
chart_tight = tight answer
chart_share = share of the demands
chart_prices = Link prices
chart_price = price

## The problem's data.

data_session = Session **{ $session }** demands { $demand }, from node { $source } to { $receivers }.
data_sessions = { $sessions } sessions demand { $total } in all.
data_receivers = { $receivers } receivers
data_capacity = Every link has a capacity of { $capacity }{ $sharing }.
data_capacities = The links' capacities are from { $low } to { $high }{ $sharing }.
data_all_shared = , for both directions together
data_some_shared = ; on { $links } of them, for both directions together

## The names over the numbers of a calculation.

term_price = price of { $link }
term_new_price = new price
term_cost = cost
term_capacity = capacity
term_demand = demand
term_rate = rate
term_sent = sent on it
term_share = share on { $link }
term_share_each = share
term_load = load on { $link }
term_carried = { $link } carries
term_to_receiver = to { $receiver }
term_sum = their sum
term_min_cut = min cut
term_other_links = { $links } more links

## Flows at prices.

flow_to_receiver = This is the part of the flow that reaches **{ $receiver }**. Each receiver has paths of its own for the whole demand.
rule_cost = cost = sum of share × price
rule_load = load + sent
formula_cost = $L = \sum p_e f_e = { $cost }$
formula_maximum = $f_({ $link }) = \max({ $parts }) = { $share }$
formula_maximum_shared = $f_({ $link }) = \max({ $parts }) = { $share }$, not the sum ${ $sum }$

## Predict, then see.

quiz_title = Predict
quiz_scene_title = Predict the next step
quiz_how = Click them in the picture, or tick them below.
quiz_check = Check
quiz_skip = Show me
quiz_continue = Go on
quiz_yes = Yes
quiz_no = No
quiz_right = Right
quiz_wrong = Not quite
quiz_given = What is known
quiz_number = Your answer
quiz_not_a_number = Type a number, such as 1.25
quiz_solution_yes = The answer is yes.
quiz_solution_no = The answer is no.
quiz_bound = At most
quiz_bounded = A link takes at most capacity ÷ demand of the unit, so the unit may have to split.
quiz_links = **Which links will the cheapest flow use** to bring one unit from { $source } to { $receivers }? Links may carry mixed shares of it.
quiz_links_solution = A cheapest flow uses the links { $links } and costs { $cost }. It pays for a shared link only once.
quiz_bill = Link by link, share × price: { $working }.
quiz_links_tie = Your flow differs from the algorithm's, and is just as cheap.
quiz_links_unreached = Your links leave a receiver without a path from the source.
quiz_links_thin = Your links reach every receiver, but are too narrow for the whole unit.
quiz_links_dearer = The best flow on your links costs { $excess } more than it must.
quiz_links_not_free = Your links cost something, and a free flow exists.
quiz_links_idle = A cheapest flow on your links has no use for some of them: { $links }.
quiz_price = The price of link { $link } is { $price }. **What is its new price?**
quiz_price_solution = The new price is { $price }: { $working }
