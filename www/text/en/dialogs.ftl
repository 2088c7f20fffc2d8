dialog_open = Open
dialog_lessons = Lessons
dialog_share = Share
dialog_display = Display
dialog_help = Help

## Open.

open_file = A network file
open_choose = Choose a file…
open_formats = A scenario file, an edge list or a capacity matrix (CSV, Excel or plain text), GraphML, GML, DOT, NetworkX JSON, SNDlib, REPETITA, DIMACS or STP. You can also drop or paste one anywhere on the page.
open_paste = Or text, such as cells from a spreadsheet
open_example =
    from, to, capacity
    s, a, 10
    a, t, 5
open_text = Open this text
open_new = Draw a new network
open_new_name = My network
open_pasted = Pasted network
open_done = Opened { $name }: { $nodes } nodes, { $links } links ({ $format }).
open_attribute = Capacities from
open_no_attribute = nothing: all are 1
open_direction = Edges run
open_as_written = as in the file
open_one_way = one way
open_both_ways = both ways, each at full capacity
open_shared = both ways, sharing one capacity
open_demands = Demands from a file…
open_encoding = Encoding
open_failed = { $name } was not opened: { $cause }. Your work is unchanged.
open_too_large = it is over the limit of { $limit } MB
open_unreadable = the browser could not read it

## Share.

share_link = Link to this moment
share_link_hint = It holds the network, the view, the parameters, the seed and the step.
share_link_lesson = It holds the whole lesson, and opens on this page of it.
share_photo = Your picture goes into the hand-out, and not into the link.
share_link_file = This page is a file on your computer, so the link works only here. To share this moment, save the hand-out below and send that file, or add the part from # onward to the address of any other copy of the page.
share_embed = For a course page
share_query = Keep this address’s “?…” part in links
share_query_hint = Only if the page does not open without it: it may hold your own login.
share_copy = Copy
share_copied = Copied
share_not_copied = Selected: copy it by hand
share_class = For a class
share_hand_out = Save the hand-out
share_hand_out_hint = The hand-out is this whole page as one file, which opens on this moment and works offline. Slides also save as an animation.
share_worksheet = Worksheet
share_save = Save
share_network = Network
share_drawing = Drawing
share_paper = For a paper
share_tab = Panel
share_trace = Trace
share_trace_none = This view has no trace yet, or one that is too long to save.
format_svg = SVG
format_png = PNG
format_csv = CSV
format_json = JSON
format_dot = DOT
format_graphml = GraphML
format_lp = LP

## The worksheet.

worksheet_back = Back
worksheet_questions = Questions
worksheet_key = Answer key
worksheet_other = Other questions
worksheet_print = Print
worksheet_title = Worksheet: { $name }
worksheet_key_title = Answer key: { $name }
worksheet_answer = Answer:

## Display.

theme_label = Theme
theme_system = System
theme_light = Light
theme_dark = Dark
theme_contrast = High contrast
display_projector = At the projector
display_presenter = Presenter mode
display_presenter_hint = Full screen, with large type and thick lines. A clicker steps through the run, or through the lesson if one is open.

## Help.

keys_label = Keys
key_play = Space
key_play_does = Play or pause
key_small = ← →
key_small_does = One step back or forward
key_medium = ↑ ↓
key_medium_does = One session's turn, one request, or one row
key_large = Shift + ← →
key_large_does = One phase, ten requests, or one stage
key_ends = Home, End
key_ends_does = The first or the last step
key_clicker = PageUp, PageDown
key_clicker_does = One step, or one page of the lesson if one is open
key_presenter = Shift + F
key_undo = Ctrl + Z, Ctrl + Y
key_undo_does = Undo or redo an edit or a move
key_delete = Delete
key_delete_does = Delete the selected node or link
key_help = ?
key_help_does = This help
about_label = About
about = Butterfly Lab { $version }, under the MIT licence. Its algorithms are those of J. Zhang, *Extreme Flow Decomposition for Multi-Source Multicast with Intra-Session Network Coding* (arXiv:2012.13641).
about_licences = Licences of the libraries in this page
