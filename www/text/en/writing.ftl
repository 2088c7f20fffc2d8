## Writing a lesson.

writing_title = Write a lesson
writing_new = Write a lesson from this moment
writing_open = Open a lesson file
writing_add = Add this moment
writing_edit = Edit
writing_copy = Edit a copy
writing_untitled = Untitled
writing_source = The lesson's Markdown
writing_preview = Preview
writing_line = Line { $line }
writing_quote = Quote a number…
writing_ask = Add a question
writing_sound = No mistakes found. To add a page, choose Done, go to its moment, and choose Add this moment in Lessons.
writing_next_moment = Done
writing_read = Open this page
writing_save = Save as a file
writing_delete = Delete the lesson
writing_delete_sure = Delete this lesson from the browser for good?
writing_delete_not = Keep it
writing_not_kept = The browser's storage is full or blocked, so this lesson is not kept there. Save it as a file before you close the page.
writing_unmended = This lesson has { $count ->
    [one] a mistake
   *[other] { $count } mistakes
  }, which its readers would get too.

## What a new lesson, page or question says.

writing_new_title = My lesson
writing_new_text = Say here what the class should see.
writing_sample_question = Your question?
writing_sample_right = The right answer
writing_sample_why = Why it is right.
writing_sample_wrong = A wrong answer
writing_sample_why_not = The mistake that leads to it.

## Mistakes.

writing_mistake = Line { $line }: { $what }
writing_version = This lesson has version { $version }, which this release cannot read. Open it in a newer Butterfly Lab.
writing_not_utf8 = line { $line } is not in UTF-8; save the file in that encoding
writing_no_title = A lesson begins with its title, after one # and a space.
writing_no_pages = There is no page yet. One begins with its title, after ## and a space.
writing_too_many = A lesson has at most { $limit } pages.
writing_too_long = This text has over { $limit } characters, and is not shown. In the editor, part it with empty lines.
writing_long_scene = A scene has at most { $limit } settings and points.
writing_too_large = This lesson is over { $limit } MB, so its link or file will not open. Make two of it.
writing_scene_first = A scene belongs under a page's title, which begins with ##.
writing_question_first = A question belongs under a page's title, which begins with ##.
writing_code = Only a scene can be a block of code. Mark it “scene”, or take the indent away.
writing_html = HTML is not shown. Write plain text.
writing_link = A lesson shows no image and leads to no other site. A link stands on a line of its own, and its address begins with #.
writing_no_colon = A line of a scene is a name, a colon and a value. If the scene is over, close it with three backticks.
writing_no_setting = A scene has no setting called “{ $name }”.
writing_no_point = This scene has no “{ $point }” to point at.
writing_no_fact = This scene has no number called “{ $name }”.
writing_no_quote = This scene has no number called “{ $name }”. To show a brace itself, put a backslash before it.
writing_open_brace = A brace is opened and not closed.
writing_one_answer = A question needs at least two answers.
writing_none_right = No answer is marked right. Put an x in its box.
writing_boxes = Each answer needs a box, with an x or a space in it.
writing_nested = A list or table within another block is shown as running text. Give it a block of its own.
writing_long_row = A row of this table has more cells than the first, and those are not shown.
formula_unreadable = The formula “{ $formula }” cannot be read. { $reason }
formula_too_long = A formula has at most { $limit } commands, groups and scripts. Split this one.
writing_claim = A claim is two names or numbers with =, < or > between them, and a space on each side.
writing_false = This claim is false: { $left } { $relation } { $right }.
writing_link_damaged = its lesson is damaged or cut short; ask for the whole link
writing_scene_help = A scene says what its page shows. Its regions, besides the picture, can be: { $regions }. The line “point: node 4” lights a node.
writing_task_done = This task is done before the reader does anything.
