## Why a lossy line or a relay's holdings are refused.

error_line_hops = a line must have 1 to { $limit } hops, not { $hops }
error_line_loss = hop { $hop }: the loss must be at least 0 and less than 1, not { $loss }
error_line_too_long = { $trials } trials would pass the limit of { $limit } steps; run at most { $most }, or lower the losses or the generation
error_line_trial_too_long = one trial would take about { $steps } steps, and the limit is { $limit }; lower the losses or the generation

error_relay_size = { $stations } stations are over the limit of { $limit }, as the fewest broadcasts are found by a search that grows exponentially
error_relay_own = station { $station } wants packet { $station }, so it cannot hold it already
error_relay_packet = station { $station }: "{ $word }" is not a packet from 1 to { $packets }
