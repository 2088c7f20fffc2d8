experiments_title = Experiments
experiments_intro = The paper's experiments, computed here for **{ $name }**. Click a point or a bar to open its run.
experiments_unfinished = The sweep is not finished, so this chart is incomplete.
experiments_epsilon = $ε$
experiments_phi = $φ$
experiments_link = link number

experiments_lambda = Throughput against $ε$
experiments_lambda_caption = $λ$ is the share of the demands that fits. The paper's cautious answer allows for the worst loads; the tight one measures them.
experiments_cautious = cautious answer
experiments_guarantee = guarantee
experiments_optimum = best possible

experiments_time = Computation against $ε$
experiments_time_caption = The phases grow as $1/ε^2$. Times on this device follow only roughly, as most calls reuse an earlier proof and need no linear program.
experiments_relative = relative to $ε$ = { $epsilon }
experiments_duration = time
experiments_calls = oracle calls (cheapest flows)
experiments_seconds = seconds
experiments_call_count = number of oracle calls
experiments_phases = phases

experiments_acceptance = Acceptance against $φ$
experiments_acceptance_axis = acceptance ratio
experiments_acceptance_caption = Within capacity, first fit accepts **{ $first_fit }** and Algorithm 2 **{ $prices }**. { $requests } requests a session. Points are means over { $seeds } seeds; bars span them.
experiments_violation = Violation against $φ$
experiments_violation_axis = violation ratio
experiments_violation_caption = The busiest link's load over its capacity. Smallest swept $φ$ that keeps every seed within capacity: **{ $exact }** for Algorithm 2, **{ $shifting }** for Algorithm 3.
experiments_safe = first within capacity
experiments_none = none

experiments_utilization = Utilization of each link
experiments_utilization_axis = load / capacity
experiments_utilization_caption = The FPTAS never passes a capacity. The online algorithm may.
experiments_by_fptas = FPTAS, $ε$ = { $epsilon }
experiments_by_admission = online, $φ$ = { $phi }

experiments_routing = Coding against routing
experiments_beyond = Beyond the paper: routing, and greedy flows
experiments_method = method
experiments_best = best $λ$
experiments_coding = coding
experiments_trees = routing
experiments_trees_lower = routing, lower
experiments_trees_upper = routing, upper
experiments_tie = **They tie** at $λ = { $lambda }$: on this network, at these demands, coding gains nothing.
experiments_gain = Coding reaches { $coding } and the best packing of trees { $routing }: **a gain of { $gain }**.
experiments_bounds = Coding reaches { $coding }. With this many receivers, routing is only bounded: at least { $lower }, at most { $upper }.

experiments_oracle_answers = Exact against greedy flows: answers
experiments_oracle_answers_caption = Greedy flows have no guarantee, but each run proves its own gap. At $ε$ = { $epsilon } it is **{ $exact }** with exact flows and **{ $greedy }** with greedy ones. A greedy run first scales the demands up to the optimum.
experiments_upper_exact = upper bound, exact flows
experiments_upper_greedy = upper bound, greedy flows
experiments_oracle_times = Exact against greedy flows: work
experiments_oracle_times_caption = At $ε$ = { $epsilon }, the exact run takes **{ $ratio }×** as long as the greedy one on this device. It finds { $exact } flows, against { $greedy }.
experiments_milliseconds = milliseconds a run
