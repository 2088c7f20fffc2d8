## The choice between the exact and the greedy oracle.

oracle_label = Oracle
oracle_exact = Exact flows
oracle_greedy = Greedy flows
oracle_slow = Exact flows are slow on this network. Greedy ones are nearly as cheap.
oracle_use_greedy = Use greedy flows
# Here and in the runs, $greedy is 1 with the greedy oracle.
code_find =
    { $greedy ->
        [1] find a cheap flow
       *[0] find its cheapest flow
    }
oracle_unknown = the oracle must be exact or greedy, not "{ $word }"
oracle_no_promise = not promised
