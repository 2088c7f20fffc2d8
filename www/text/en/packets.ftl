packets_title = Packets
packets_tab_receivers = Receivers
packets_tab_inside = Inside
packets_tab_field = Fields
packets_leap = Next stage
packets_place_sending = step { $step } of { $total }: sending
packets_place_decoding = step { $step } of { $total }: decoding
packets_place_receiver = receiver { $receiver } of session { $session }
packets_worksheet = Packets. Seed { $seed }.

## The question, and what is known.

packets_classic_question = Can both receivers get both messages?
packets_classic_data = Each link carries one packet a turn.
packets_question = Can every receiver read the message?
packets_data =
    It is cut into { $size } source { $size ->
        [one] packet
       *[other] packets
    }. { $own ->
        [1] The source sends your
       *[0] Nodes send random
    } mixes of them, over the field { $field }.
packets_gauge = **{ $some } of { $all }** receivers have all they need
packets_zone_short = go short
packets_routing = Best by forwarding
packets_coding = Best by coding
packets_per_turn = { $rate ->
        [1] message
       *[other] messages
    } a turn
packets_per_lossless_turn = a turn, if none is lost
packets_generation = Generation of { $session }
packets_unit = packets, each a rate of { $unit }
packets_rounding = Rate lost to rounding
packets_rate = plans { $rate } of { $flow }
packets_pace = repairs then leave { $pace }

## Controls.

packets_mode = What the middle link carries
packets_forward_a = Forward $a$
packets_forward_b = Forward $b$
packets_xor = Code $a ⊕ b$
packets_random = Random code
packets_message = Message
packets_message_a = Message a
packets_message_b = Message b
packets_message_label = { $name } ({ $bytes } of { $most } bytes)
packets_offer = New to coding?
packets_offer_open = Start with two messages on the butterfly
packets_flow = Flow
packets_flow_optimum = optimum
packets_flow_fptas = FPTAS, $ε$ = { $epsilon }
packets_field = Field
packets_most = Max size
packets_redraw = Draw another code
packets_loss = Loss rate
packets_extra = Extra packets
packets_cuts = Cut links: { $links }.
packets_cut_link = Cut { $link }
packets_mend = Mend them
packets_unsent = Nothing was sent: { $cause }.

## The picture.

packets_legend_source = { $name }
packets_legend_mix = stripes: a mix
packets_legend_rank = *n*/{ $size }: independent mixes received
packets_legend_click = click a link to cut it
packets_legend_lost = lost
packets_note = { $rank }/{ $size }
packets_note_full = { $rank }/{ $size } ✓
packets_note_short = { $rank }/{ $size } ✗
packets_has_messages = has a and b
packets_wants_both = wants both
packets_has_both = a and b ✓
packets_has_one = only { $name } ✗
packets_has_none = nothing ✗
packets_term_packet = packet on { $link }

## The steps.

packets_classic_title = Two messages for two receivers
packets_classic_start = The source has two messages, $a$ and $b$, and both receivers want both.
    .hint = Press **Step**.
packets_start_title = Cut the message into { $size } source packets
packets_start =
    Each has a colour. Every packet sent will be a mix of them: a sum, { $own ->
        [1] whose coefficients at the source are yours.
       *[0] with random coefficients.
    }
    .hint = Press **Step**.
packets_pass_title = Pass the packets on
packets_split = The source sends $a$ down one side, and $b$ down the other.
packets_pass = Each node copies what it has onto its links.
packets_choice_title = The middle link must choose
packets_middle_forward = Node { $node } has $a$ and $b$ but room for one packet. It sends **{ $packet }**.
packets_xor_title = Mix both messages into one packet
packets_middle_xor = Node { $node } has $a$ and $b$ but room for one packet. It sends **{ $packet }**, their XOR bit by bit.
packets_slot_title = Mix and send
packets_slot = Each node that has its inputs sends random mixes of them: { $packets } in this step.
    .hint = Point at a link to read its packets.
packets_slot_own = The source sends the mixes that you chose: { $packets } in this step.
    .hint = Point at a link to read its packets.
packets_lost_title = Some packets are lost
packets_slot_lost = Packets sent: { $packets }. Packets that never arrive: { $lost }.
packets_repair_title = Make up for the losses
packets_repair = Extra packets take the place of lost ones: { $packets } in this step.
packets_matrix_title = Each packet is an equation
packets_matrix = Receiver { $receiver } knows what mix each of its packets is, so each is an equation in the source packets. Equations: { $rows }; unknowns: { $size }.
packets_solve_title = Receiver { $receiver } unmixes its packets
packets_scale = Row { $row } is multiplied by { $factor }, which makes its first entry 1.
packets_add = Row { $row } gets { $factor } times row { $from } added, which clears its entry for { $name }.
packets_swap = Rows { $row } and { $with } change places.
packets_done_title = Receiver { $receiver } reads the message
packets_done = It got { $size } independent mixes, one for each source packet. Unmixed, they read “**{ $text }**”.
packets_classic_done_title = Both receivers have both messages
packets_classic_done = Each uses the message that it got directly to undo $a ⊕ b$, so the middle link served both at once.
packets_classic_half_title = Only receiver { $receiver } has both messages
packets_classic_half = Its two packets give it $a$ and $b$. But receiver { $other } goes short.
packets_failed_title = Receiver { $receiver } goes short
packets_cannot = It cannot decode: { $reason }.
packets_failure_no_packet = its session's rate rounds to no whole packet; allow more packets
packets_failure_cut = after the cut, the planned links can bring it only { $cut } of the { $size } packets that it needs
packets_failure_lost = too many packets were lost, so its rank is { $rank } of { $size }
packets_failure_dependent = enough packets came, but some say nothing new, so its rank is { $rank } of { $size }
packets_failure_silent = its rank is { $rank } of { $size }, as a node never got the packets that the code has it pass on
packets_failure_duplicate = the middle link brought it the message that it already had, so it never sees the other
packets_failure_empty = the middle link stayed empty, as the message that it was to forward never came
packets_quiz = Receiver { $receiver } got these packets, over { $field }. **Can it recover all { $size } source packets?**
packets_quiz_yes = Its packets hold { $size } independent equations, one for each unknown.
packets_quiz_unmixed = It XORs packets so that whatever occurs twice cancels:
packets_quiz_cancel = If packets XOR to 0, one of them follows from the rest:
packets_quiz_zero = A packet that is 0 says nothing at all.
packets_quiz_hidden = So it cannot find { $packets }.

## Receivers.

packets_packet = Packet
packets_receiver = Receiver { $name }
packets_session = Session { $session }: { $some } of { $all } served
packets_rank = rank { $rank } of { $size }, plan allows { $cut }
packets_empty = the empty message
packets_missing = missing
packets_bits_caption = Bits at { $name }
packets_bits_freed = Their XOR is the other message.
packets_bits_twice = The same message twice.
packets_bits_both = Both came as they are.

## Inside a node.

packets_inside_choose = Node to look into
packets_inside_matrix = Its equations for session { $session }
packets_inside_mixing = What it mixes
packets_row = Row
packets_payload = Bytes
packets_remark = Note
packets_row_new = { $link }: new
packets_row_old = { $link }: nothing new
packets_row_solved = this is { $name }
packets_row_scaled = multiplied by { $factor }
packets_row_added = plus { $factor } × row { $from }
packets_row_zero = nothing new
packets_inputs = Input
packets_outputs = Output, as a sum
packets_idle = No packet has reached or left this node yet.
packets_sent = Sent
packets_lost = Lost
packets_latest = Latest packet

## Trying codes.

packets_trying = Trying codes…
packets_undamaged = Cuts and losses are left out.
packets_trials = { $trials } random codes a field for session { $session }, with 95% intervals.
packets_trials_bounded = { $trials } random codes a field for session { $session }, with 95% intervals. The bound is $(1 − |T|/q)^η$ with $η = { $random }$, and needs $q > |T|$.
packets_trials_unbounded = { $trials } random codes a field for session { $session }, with 95% intervals. The bound does not hold for a flow with cycles.
packets_chart = Decoding against field size
packets_chart_field = field
packets_chart_axis = all decode
packets_chart_measured = measured
packets_chart_bound = proved at least
packets_code_searched = Of all { $codes } scalar codes over { $field }, the best serve { $most } of the { $all } receivers ({ $best } codes do).
packets_to_board = Change your mixes on the board
