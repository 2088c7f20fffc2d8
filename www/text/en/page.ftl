## The frame of the page.

product = Butterfly Lab
page_title = { $view } · { $network } · Butterfly Lab
views_label = Views
views_codes = Codes
views_more = More
details = Details
close = Close
dismiss = Dismiss
seed = Seed
stage_label = The network
panel_label = Question and controls
list_separator = { ", " }
list_and = { $others } and { $last }

## The opening.

opening_title = Network coding: nodes mix data to share links
opening_first = Each source sends by the cheapest links, which get dearer. On a **⊕** link, one mix of its packets serves several receivers.
opening_rising = Turn after turn, prices rise where the flows crowd.
opening_emerging = Turn after turn, prices rise where the flows crowd. { $count ->
        [1] Link **{ $links }** is becoming the bottleneck.
       *[other] Links **{ $links }** are becoming the bottleneck.
    }
opening_found = The prices have found the **bottleneck**: { $count ->
        [1] link
       *[other] links
    } **{ $links }**. Now try the first puzzle.
opening_numbers = Numbers: **relative prices**
opening_ways = Ways on
opening_puzzle = First puzzle
opening_lessons = Take a lesson

## The menu of networks.

picker_label = Network
picker_own = { $name } ({ $nodes } nodes, { $links } links)
preset_extended_butterfly = Extended butterfly
preset_butterfly = Butterfly
preset_undirected_butterfly = Undirected butterfly
preset_combination = Combination C({ $n },{ $k })
preset_backbone = Small backbone
preset_thin_path = Thin path
preset_triangle = Triangle
preset_skutella = Skutella's graph
preset_long_and_short = Long and short

## Notices.

notice_unfinished = This network cannot be solved yet: { $cause }.
notice_edit = Edit it
notice_refused = The solver stopped: { $cause }.
notice_crashed = The solver's worker failed. Your network and settings are kept, and the next run gets a new worker.
run_again = Run again
storage_failed = The browser's storage is full or blocked, so this network is not kept there. It is still in the address bar, and Share saves it as a file.
invalid_number = { $name } must be a number from { $low } to { $high }, not “{ $value }”.
invalid_whole = { $name } must be a whole number from { $low } to { $high }, not “{ $value }”.
invalid_word = { $name } cannot be “{ $value }”.
address_version = This link has version { $version }, which this release cannot read. Open it in a newer Butterfly Lab.
address_network = This link cannot be opened: { $cause }.
address_preset = This link names a network “{ $name }”, which is not one of the presets.
address_ignored = Some values in this link were left at their defaults:
save_failed = The file was not made: { $cause }.
save_png_failed = The browser could not make the PNG. Save the SVG instead.
save_framed = If no file was saved, the page around this one forbids downloads. Open Butterfly Lab in a tab of its own to save.

## Lessons.

lesson_label = Lesson
lesson_leave = Leave the lesson
lesson_back = Previous page of the lesson
lesson_next = Next
lesson_finish = Finish
lesson_place = { $page } of { $pages }
lesson_return = Back to this page's scene
lesson_resume = Go on at page { $page }
lesson_unknown = There is no page { $page } in a lesson called “{ $name }”.
lesson_link_list = Choose from a list
lesson_right = Right.
lesson_wrong = Not quite.

## The symbols that explain themselves.

symbols_label = Symbols
symbol_lambda = $λ$ is the share of every session's demand that the network carries at once: $λ = 1$ is 100%. $λ*$ is the best possible.
symbol_epsilon = $ε$ sets how fast prices rise. A smaller $ε$ comes closer to the best, and takes more phases.
symbol_phi = $φ$ sets how much use adds to a price. A larger $φ$ rejects more requests, and overloads links less.
symbol_delta = $δ$ is tiny, $((1 − ε)/m)^(1/ε)$ for $m$ links. Divided by a capacity, it is that link's starting price.
symbol_volume = $D(p)$ is what all capacity is worth at the prices $p$: the sum of price times capacity over the links.
symbol_cost = $L$ is the cost of the cheapest way to send one unit to all of a session's receivers at the current prices.
symbol_omega = $ω$ is the guarantee seen from above: the optimum is at most $(1 + ω)λ$.
symbol_rho = $ρ$ counts the phases. In each, every session sends its whole demand once.
symbol_alpha = $α(p)$ is the least cost of sending all demands at the prices $p$. No $λ$ can exceed $D(p)/α(p)$.
symbol_granularity = $F_(\min)$ is the smallest share of a request that any link carries. Slivers weaken the bound on overload.
