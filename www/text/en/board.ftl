board_title = Board
board_refused = The board cannot hold this network: { $cause }.
board_to_puzzles = Try the puzzles
board_task = Get each receiver the symbols that it needs. A link carries one packet, made from what its node holds.
board_task_secret = Get each receiver the symbols that it needs, and let { $taps ->
        [one] no one link
       *[other] no { $taps } links
    } tell a listener anything{ $count ->
        [0] .
        [one] { " " }but the random key { $keys }.
       *[other] { " " }but the random keys { $keys }.
    }
board_no_wants = No one wants anything yet. Under Set up, say what each node has and wants.
board_place = move { $step } of { $total }: { $what }
board_carries = { $link } carries { $mix }

## The list of puzzles.

puzzles_title = Puzzles
puzzles_mixing = Mixing
puzzles_fields = Fields
puzzles_secrets = Secrets
puzzles_storage = Storage
puzzles_own = Your own
puzzles_finished = finished
puzzles_entry = Puzzle: { $name }
puzzles_numbered = { $number }. { $name }
puzzles_damaged = it is not a built-in one, or the link was cut short
puzzles_refused = The puzzle cannot be opened: { $cause }.
puzzles_ignored = The puzzle is open, with these remarks:
puzzles_not_kept = The browser's storage is full or blocked, so this puzzle is not kept there. It is still in the address bar, and Share saves it as a file.
puzzles_forget = Delete “{ $name }” from the browser
puzzles_open = Open a puzzle file
puzzles_make = To make one, open the Board on any small network, and choose Set up.
puzzles_share = What to share
puzzles_share_position = With my moves
puzzles_share_unsolved = The puzzle, unsolved
puzzles_solved = Solved: { $some } of { $all }
puzzles_hand_out_hint = The hand-out is the whole page in one file. It opens on the unsolved puzzle, with no network.
puzzles_link = Link to the puzzle
puzzles_download = Puzzle
puzzles_homework = Ask the Board's questions about “{ $name }”
puzzles_no_questions = This puzzle gives no questions: no node has anything to work out.

## The picture.

board_has = has { $symbols }
board_needs = needs { $symbols }
board_has_all = has { $symbols } ✓
board_has_some = has { $got }, needs { $lacks }
board_failed = failed
board_leaks = { $mix } leaks
board_legend_key = { $name }, a random key
board_legend_leak = a listener learns something
board_legend_cut = too few links
board_bits = GF(2): + is XOR, so what is added twice cancels
board_gf4 = GF(4): 2 stands for x, and 3 for x + 1
board_modulo = GF({ $prime }): count modulo { $prime }

## Building a mix.

board_invite = Tap a link marked **?** to choose what it carries.
board_invite_change = Tap any link to change it, or a receiver to see how it decodes.
board_set = Set { $link }
board_next_link = Next link
board_link_carries = { $link } carries
board_type = type, or tap below
board_type_label = What { $link } carries
board_advice_bits = Tap what **{ $node }** sends.
board_advice_sum = A sum is one packet:
board_advice_stuck = **Their sum is one packet too:**
board_advice = Choose how much of each packet **{ $node }** adds in.
board_forwards = **{ $node }** passes on what it holds, unless you change that.
board_holds_nothing = Nothing has reached **{ $node }** yet. Set the links before it first.
board_given = The puzzle fixes this link.
board_own = its own
board_own_key = its key
board_from = from { $node }
board_factor = How much of { $mix }, { $origin }
board_cannot_make = { $node } cannot make { $mix }: { $count ->
        [0] nothing has reached it
        [one] it holds only { $held }
       *[other] no sum of multiples of { $held } gives that
    }.
board_again = Start again

## Decoding.

board_without = Without { $disks }
board_receivers_hint = Choose one to see how it decodes.
board_heard_nothing = Nothing has arrived yet.
board_scale = multiply row { $row } by { $factor }
board_add = add { $factor ->
        [1] row { $from }
       *[other] { $factor } × row { $from }
    } to row { $row }
board_subtract = subtract { $factor ->
        [1] row { $from }
       *[other] { $factor } × row { $from }
    } from row { $row }
board_row = Row { $row }
board_plus_row = + row { $row }
board_minus_row = − row { $row }

## How it stands.

board_served = Receivers served: **{ $some } of { $all }**
board_survived = Failures survived: **{ $some } of { $all }**
board_leak = A listener on { $links } learns **{ $mix }**{ $more ->
        [0] .
        [one] , and so does one on another link.
       *[other] , and so does one on any of { $more } other links.
    }
board_unmade = { $link } must carry { $mix }, which { $node } cannot make yet.
board_lost = Without { $disks }, the file has lost { $symbols }.
board_solved = ✓ Solved
board_solved_title = ✓ { $name }
board_decoded = The message is { $values }.
board_score_waiting = Links where a mix is made: **{ $mixing }**. Looking for a code with fewer…
board_score_best = Links where a mix is made: **{ $mixing }**. No code over { $field } needs fewer.
board_score = Links where a mix is made: **{ $mixing }**. It can be done with **{ $fewest }**.
board_score_unproved = Links where a mix is made: **{ $mixing }**. The search found no code with fewer than { $found }, but gave up before it had tried them all.
board_smaller_field = This works over { $field }, but a smaller field will do.
board_other_field = This works over { $field }, but the puzzle asks about { $own }.
board_next = Next puzzle

## Asking.

board_ask = Is it possible?
board_ask_hint = Hint
board_claim = Impossible here
board_claim_wrong = It can: there is a code over { $field }. Keep trying.
board_possible = Yes, it can be solved over { $field }.
board_dead_end = But not with just **{ $mix }** on { $link }, if your earlier links stay.
board_try_field = Try another field.
board_hint = Set one link for me
board_show = Show a solution

## The tables.

board_column_carries = Carries
board_column_value = Value
board_link_given = given
board_link_open = not set
board_link_mixes = mixes
board_link_forwards = no mixing
board_sums = Sums
board_products = Products

## Setting up.

board_tab_set_up = Set up
board_set_up_hint = List symbols such as a, b. Any change makes a puzzle of your own.
board_set_up_keep = Make it mine as it is
board_set_up_own = Share passes this puzzle on by link, file or hand-out, and sets homework on it.
board_name = Title
board_text = Task
board_moral = What it teaches, once solved
board_column_node = Node
board_column_has = Has
board_column_wants = Wants
board_column_disk = Is a disk
board_node_has = What { $node } has
board_node_wants = What { $node } wants
board_keys = Random keys
board_taps = Links tapped
board_failures = Disks that fail
board_smallest = Ask for the smallest field
board_give = Make my mixes part of the puzzle
board_free = Free the given links

## Questions.

board_worksheet = Each question is about another code on this network. Seed { $seed }.
board_quiz_decoding = Decoding
board_quiz_mixing = Mixing
board_quiz_secrecy = Secrecy
board_quiz_modulo = Count modulo { $prime }.
board_quiz_gf4 = Count in GF(4), where 1 + 1 = 0, 1 + 2 = 3, 2 × 2 = 3 and 2 × 3 = 1.
board_quiz_decodes = From these packets, can { $receiver } work out { $symbol }?
board_quiz_value = These packets reach { $receiver }. What is the value of { $symbol }?
board_quiz_makes = Node { $node } holds these packets. Can it send { $mix }?
board_quiz_leaks = A listener taps these links. { $count ->
        [one] The key { $keys } is
       *[other] The keys { $keys } are
    } random. Does the listener learn anything about the rest?
board_quiz_sum = { $mix } = { $sum }.
board_quiz_no_sum = The packets reduce to { $rows }, and no sum of multiples of that is { $mix }.
board_quiz_is = With the values put in, { $symbol } = { $sum } = { $value }.
board_quiz_hidden = In every sum of multiples of { $mixes } that is not 0, a key is left.
