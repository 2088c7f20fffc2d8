relay_title = Wireless relay
relay_question = How many transmissions deliver every message?
relay_puzzle_question = How few broadcasts serve every phone?
relay_gauge = Messages delivered: **{ $some } of { $all }**
relay_forwarding = Forwarding
relay_coding = With XOR
relay_instant_tile = XORs that decode at once
relay_fewest_tile = Fewest possible
relay_place_sending = transmission { $number }
relay_place_decoding = decoding

## The picture.

relay_relay = Relay
relay_phone = Phone { $number }
relay_phones = Phone
relay_has = has
relay_has_all = has all
relay_wants = wants
relay_sends = sends
relay_got = ✓ “{ $text }”
relay_lacks = ✗ lacks
relay_nothing = nothing
relay_air_time = On the air so far:
relay_saved = { $saved } saved

## Controls and tabs.

relay_case = Case
relay_case_swap = Two phones
relay_case_x = The X
relay_case_cross = The cross
relay_case_puzzle = Puzzle
relay_strategy = What the relay broadcasts
relay_forward = Forward
relay_xor = XOR
relay_instant = At once
relay_fewest = Fewest
relay_own = Your XORs
relay_message = Text { $packet }
relay_tab_puzzle = Set and solve
relay_tab_bits = Bits
relay_text = Text
relay_reads = Phone { $receiver } reads
relay_grid_has = What each phone has
relay_grid_xors = Each broadcast XORs
relay_cell_has = Phone { $station } has { $packet }
relay_cell_xor = Broadcast { $broadcast } has { $packet }
relay_size = { $stations } { $stations ->
        [1] phone
       *[other] phones
    }
relay_fewer = One phone fewer
relay_more = One phone more
relay_refused = The puzzle stays as it is: { $cause }.
relay_invalid_has = { $name } cannot be “{ $value }”: { $cause }.
relay_invalid_xors = { $name } must be up to { $limit } lists of packets from 1 to { $limit }, such as 1,2/2,3, not “{ $value }”.

## Steps.

relay_swap_title = Two phones want to swap messages
relay_swap = The circle is phone 1's radio range, and phone 2 is outside it. So both must go through the access point between them, the **relay**. Only one radio can send at a time.
relay_x_title = Two messages cross at the relay
relay_x = Phone 1 sends to phone 4, and phone 2 to phone 3. The circle is phone 1's radio range: it takes in the relay and phone 3, but not phone 4.
relay_cross_title = Two pairs of phones swap messages
relay_cross = Each phone sends to the one opposite. The circle is phone 1's radio range: it takes in the relay and both neighbours, but not phone 3.
relay_puzzle_title = A puzzle: how few broadcasts?
relay_puzzle = The relay has every packet. Each phone wants one, and has overheard some others. Choose which packets to XOR in each broadcast, and see who can decode.
relay_up_title = Phone { $sender } sends { $packet } to the relay
relay_up = Phone { $receiver } wants it, but is out of range. The sender keeps a copy.
relay_up_overheard = Phone { $receiver } wants it, but is out of range. { $count ->
        [1] Phone { $others } **overhears** it, along the dashed line, and keeps
       *[other] Phones { $others } **overhear** it, along the dashed lines, and keep
    } a copy.
relay_down_title = The relay broadcasts { $xor }
relay_down_plain = Every phone hears it, but only phone { $receiver } wants it.
relay_down = Every phone hears this one transmission. An XOR (⊕) has a 1 wherever an odd number of its packets do, so it is no longer than one packet. Here is the first byte:
relay_decode_title = Phone { $receiver } reads “{ $text }”
relay_decode = It XORs { $count ->
        [1] the broadcast
       *[other] { $count } broadcasts
    } with { $held }, which it has. Whatever occurs twice cancels, and { $packet } is left.
relay_decode_heard = It XORs { $count } broadcasts with each other. Whatever occurs twice cancels, and { $packet } is left.
relay_stuck_title = Phone { $receiver } cannot work out { $packet }
relay_stuck = It has { $held }. However it XORs the broadcasts, { $packet } stays mixed with a packet that it lacks.
relay_stuck_unsent = No broadcast has { $packet } in it.
relay_forwarded_title = Forwarding takes { $forwarding } transmissions
relay_forwarded = Each message goes up once and down once. Every broadcast reaches all phones and helps only one.
    .hint = Choose XOR to do better.
relay_end_title = { $coding } transmissions, not { $forwarding }
relay_end = One broadcast served { $receivers } phones. Each had all the packets in it but one, and that was the one it wanted.
relay_choose_title = Choose the XORs to broadcast
relay_choose = Nothing is on the air yet.
    .hint = In the grid of broadcasts, press the packets that the first one should XOR.
relay_short_title = { $some } of { $all } phones can decode
relay_short = A phone decodes if some broadcasts, XORed with each other and with what it has, leave its packet alone.
    .hint = Change a broadcast, or add one. Step back to see why a phone is stuck.
relay_served_title = { $sent ->
        [1] One broadcast serves
       *[other] { $sent } broadcasts serve
    } every phone
relay_best = That is the **fewest possible**: a search of all XOR codes finds none that is shorter.
relay_improvable = It can be done with { $fewest }. Look for XORs that help several phones, and remember that a phone may combine broadcasts.

## Questions.

relay_worksheet = A relay's broadcast reaches every phone, and may be an XOR (⊕) of packets. Seed { $seed }.
relay_first_byte = First byte
relay_quiz_forward = The relay has every packet, and forwards them unmixed. **How many broadcasts give each phone the packet that it wants?**
relay_quiz_instant = The relay has every packet, and all phones hear each XOR that it broadcasts. Each must decode the packet that it wants from one XOR and what it has now. **How many XORs does the relay need?**
relay_quiz_fewest = The relay has every packet. A broadcast is the XOR of any of them, and all phones hear it. **How few broadcasts can give each phone the packet that it wants?**
relay_quiz_count_why = It needs { $count }: { $xors }.
relay_quiz_count_how = Phone { $number }: { $equation }
relay_quiz_count_least = Fewer cannot do. Imagine a phone that has every packet but { $packets }. It can decode as phones { $phones } do, in that order, using each packet as it learns it. To learn { $count } packets takes { $count } broadcasts.
relay_quiz_whether = Phone { $receiver } has { $held }, and hears { $count ->
        [one] one broadcast
       *[other] { $count } broadcasts
    }: { $xors }. **Can it work out { $packet }?**
relay_quiz_bits = Phone { $receiver } knows the packets below. **What are the first eight bits of { $packet }?**
relay_quiz_bits_why = They are { $bits }.
