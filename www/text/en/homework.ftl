## Setting homework.

share_homework = Homework
homework_intro = Each student gets different numbers, and a worked answer after each question.
homework_topics = Topics
homework_questions = Questions
homework_package = Save the SCORM package
homework_file = Save as one file
homework_try = Try it
homework_package_hint = Upload the package (SCORM 1.2) to your course system, which then gets each score. A file or a link shows the score only to the student.
homework_link = Link for students
homework_caveat = **For practice, not for exams.** The marks are computed in the student's own browser, where they can be changed.
homework_no_topic = Choose at least one topic.
homework_count = Homework has from 1 to { $limit } questions.
homework_unknown_topic = This homework has a topic “{ $name }”, on which this release sets no questions.

## Doing it.

homework_title = Homework: { $topics }
homework_place = Question { $number } of { $questions }: { $topic }
homework_so_far = { $right } right of { $done } so far
homework_reveal = Give up and show me
homework_leave = Leave
homework_score = { $right } of { $questions } right
homework_student = Your numbers came from seed { $seed }.
homework_sent = This score was sent to your course. If your grades there do not show it, open the homework again in this browser, and it is sent again.
homework_held = Your course holds a score of { $score }%.
homework_not_sent = This score stays in your browser, and is sent to nobody.
homework_again = Try again with other numbers
homework_refused = Your progress has not reached the course. This page keeps trying, so check your connection and leave it open; if this message stays, tell your lecturer.
homework_preview = This is a preview, so your answers do not count. To be marked, go back to your course and enter the homework itself.
homework_review = Your course has closed this attempt, so these answers do not count. To be marked, start a new attempt there.
homework_no_course = No course system was found, so your answers do not count. Open the homework from your course; if you did, tell your lecturer.
homework_no_session = The course system has ended this session, as it does after a reload. Open the homework again from your course, and it goes on where you left off.
homework_not_kept = The browser's storage is full or blocked, so your progress lasts only while this page is open.
homework_one_try = You have one try at each question.
homework_rounding = Give as many decimals as this one's numbers have.
homework_practice = These marks were computed in your browser, so they suit practice, not exams.
