line_title = Lossy line
line_leap = Next finish
line_place = slot { $slot } of { $slots }
line_question = How fast can a picture cross?
line_survival = Limit end to end
line_survival_detail = what survives all hops
line_min_cut = Limit with recoding
line_min_cut_detail = what the worst hop passes

## The lanes.

line_repeat = Repeating
line_repeat_how = the strips in turn, again and again
line_end_to_end = End-to-end coding
line_end_to_end_how = only the source mixes
line_recode = Recoding
line_recode_how = every relay mixes too
line_losses = Loss
line_matrix = Matrix
line_picture = Received
line_loss_of = Loss on hop { $hop }
line_rank = rank { $rank } of { $strips }
line_done = ✓ done in { $slots } { $slots ->
        [1] slot
       *[other] slots
    }
line_sent = The picture at the source
line_received = The picture at the receiver: { $clear } of { $strips } strips are clear
line_key_original = one strip
line_key_mix = a mix of strips
line_key_lost = lost
line_key_idle = idle
line_key_old = nothing new
line_key_relay = a relay's rank

## Controls.

line_hops = Hops
line_generation = Generation
line_strips_value = { $strips } { $strips ->
        [1] strip
       *[other] strips
    }
line_originals = Originals first
line_redraw = Other losses
line_invalid_losses = { $name } must be 1 to { $hops } numbers from 0 to { $loss }, separated by commas, not “{ $value }”.
photo_pick = Your picture…
photo_hint = Or drop one on the page. It is scaled down, and leaves this browser only in what you save.
photo_forget = Remove picture
photo_unreadable = it is not a picture that this browser can read, such as a PNG, JPEG, GIF or WebP file

## Steps.

line_start_title = Send a picture across { $hops ->
        [1] one lossy hop
       *[other] { $hops } lossy hops
    }
line_start = The picture is cut into { $strips ->
        [1] a single strip, which is one packet
       *[other] { $strips } strips, a packet each
    }. In every time slot a hop carries one packet, or loses it, and no sender is told. Three ways of sending race under the same losses.
line_first_title = The source sends its first packet
line_first = In the top lane it is strip 1. In the other two it is a **mix**: a random combination of all the strips, no longer than one of them.
line_first_plain = With the originals first, all three lanes begin alike, with strip 1. The lower two turn to mixes once every strip has had its turn.
line_move_title = Each packet moves on one hop
line_playing_title = The race is on
line_move = A new packet adds a row to the receiver's matrix, on the right. A strip comes clear when its row has a single entry left. Until then it is noise.
line_loss_title = { $count ->
        [1] Hop { $hops } loses its packet
       *[other] Hops { $hops } lose their packets
    }
line_loss =
    A hop fails in all lanes at once. { $waits ->
        [1] Repeating must wait for that very strip's next turn. With a code,
       *[0] With a code,
    } any later mix can take the lost packet's place.
line_gap_title = Relay { $relay } fills a gap by recoding
line_gap = After a loss, a relay that only passes packets on is idle for a slot. The recoding relay sends a fresh mix of all that it holds, which is **news** to the next node.
line_useless_title = A mix brings nothing new
line_useless = { $scheme }: the receiver could have made this mix from those it has. Its sender knew no more than it does, or chance repeated itself, as it does more often in a small field.
line_finish_title = { $schemes } { $count ->
        [1] has
       *[other] have
    } the whole picture
line_finish = After { $slots } { $slots ->
        [1] slot
       *[other] slots
    } the receiver has rank { $strips }: an equation for every strip. Its matrix is down to the diagonal, so all of the picture is clear.
line_late_title = Strip { $strip } arrives at last
line_again_title = Strip { $strip } arrives again, for nothing
line_waiting_title = Repeating still waits
line_lacks = { $count ->
        [1] strip
       *[other] strips
    } { $strips }
line_waiting = Both codes are done. The top receiver still lacks { $lacks }. The source does not know which, so it goes on sending them all.
line_winner_title = { $schemes } { $count ->
        [1] wins
       *[other] win
    } this race
line_tie_title = All three finish together
line_no_winner_title = The race is called off
line_over = over { $slots }
line_result = Slots for the whole picture: **{ $repeat }** by repeating, **{ $end_to_end }** by coding end to end, and **{ $recode }** by recoding. One race is partly luck; the means of many are not.

## Tabs.

line_tab_means = Means
line_tab_rate = Rate by hops
line_tab_delay = Delay
line_scheme = Scheme
line_slots = Slots
line_rate = Rate
line_delay = Delay
line_means_hint = Means of { $trials } races or more. The rate is strips per slot. The delay is the slots until a strip is clear.
line_racing = The races are still running, so these numbers will move.
line_means_missing = A dash stands for races that are too long to run here.
line_header = Each mix also carries { $bits } { $bits ->
        [1] bit
       *[other] bits
    } of coefficients, which the rate leaves out.
line_chart_rate = Rate against the number of hops
line_chart_hops = hops
line_chart_rate_axis = strips per slot
line_chart_survival = limit ∏(1 − loss)
line_chart_min_cut = limit min(1 − loss)
line_rate_hint = A larger generation comes closer to the dashed limits.
line_chart_delay = Overhead against delay
line_chart_delay_axis = slots until a strip is clear
line_chart_overhead = overhead: extra slots per strip
line_delay_hint = From left to right, generations of { $least } to { $most } strips.

## Questions.

line_worksheet = A picture in { $strips } strips crosses { $hops } lossy hops. In each slot a hop carries one packet. Seed { $seed }.
line_quiz_place = Slot { $slot }
line_quiz_hop = Hop
line_quiz_loses = Loses
line_quiz_survival = Relays only pass packets on. **What percentage of the source's packets reaches the receiver?**
line_quiz_survival_why = { $share }. A packet must survive every hop, so the shares multiply: { $factors }.
line_quiz_min_cut = Relays recode, and the generation is very large. **In what percentage of the slots does the receiver learn something new?**
line_quiz_min_cut_why = { $share }. Each relay makes up for the losses before it, so only the worst hop counts: it is the min cut.
line_quiz_gap = Recoding relay { $relay } has rank { $own }, and the next node has rank { $next }. **Can the relay's next mix tell that node something new?**
line_quiz_gap_yes = Its rank is higher, so it knows something that the next node does not, even if nothing has just arrived.
line_quiz_gap_no = All that the next node holds came from this relay. At equal ranks they know the same, and mixing creates no news.
line_quiz_lacking = The end-to-end receiver has rank { $rank }, and the picture has { $strips } strips. **How many more packets must reach it, at least?**
line_quiz_lacking_why = { $strips } − { $rank } = { $lacking }. Each packet adds at most one equation, and it does not matter which mixes arrive.
line_quiz_chance = The repeating receiver holds { $held } of { $strips } strips. **What percentage of the source's packets would be new to it?**
line_quiz_chance_why = { $share }, or { $lacking } in { $strips }. The fuller the picture, the rarer a useful packet. A mix is nearly always useful.
