## Why a puzzle is refused.

puzzle_syntax = not a valid puzzle file: { $cause }
puzzle_no_symbols = this is no puzzle file, as it has no “symbols”
puzzle_not_a_network = this is a puzzle, not a network; the command “code” solves it
puzzle_no_wants = no node “wants” a symbol, so there is nothing to solve
puzzle_field = a puzzle's field has 2, 3, 4, 5 or 7 numbers, not { $field }
puzzle_too_many = { $count } { $what } is over the board's limit of { $limit }
puzzle_word_symbols = symbols
puzzle_word_taps = taps
puzzle_word_disks = disks
puzzle_word_characters = characters in a name or a text
puzzle_symbol_name = “{ $name }” cannot name a symbol: start with a letter, and use up to { $limit } letters and digits
puzzle_symbol_twice = the symbol { $name } is listed twice
puzzle_keys_without_taps = there are keys, but “taps” does not say how many links a listener may tap
puzzle_failures = { $failures } failures leave none of the { $disks } disks
puzzle_values = “values” needs one number of { $field } for each symbol
puzzle_by_hand = a puzzle with “values” has one receiver, which holds at most { $limit } packets, and keeps to its field
puzzle_cycle = the links form a cycle, { $cycle }, and a code on the board needs links that all lead onward
puzzle_capacities = a link on the board carries one symbol, and these capacities would take over { $limit } such links

## Why a mix is refused.

formula_unknown = there is no symbol “{ $name }”; the symbols are { $symbols }
formula_number = { $field } has no { $number }: its numbers are 0 to { $most }
formula_ends = it ends too early; write a mix such as a+b
formula_stray = “{ $text }” is out of place; write a mix such as a+b

## What a search has proved.

puzzle_no_code = No code works that sends one symbol a link and is linear over { $field }: the search has ruled them all out.
puzzle_cut = No code of any kind works: { $symbols } must reach { $receiver }, but { $count ->
        [0] no path leads there
        [one] every path crosses the one link { $links }
       *[other] every path crosses one of only { $count } links, { $links }
    }.
puzzle_reader = a reader of { $disks }
