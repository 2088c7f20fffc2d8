## Slides, and their animation.

share_slides = Slides
slides_of = Made from
slides_steps = Steps of this run
slides_lesson = Lesson: { $title }
slides_from = From step
slides_to = To step
slides_to_most = To step (of { $last })
slides_each = One slide for each
slides_each_small = step
slides_each_medium = turn, request or row
slides_each_large = phase or stage
slides_backwards = The last step comes before the first.
slides_too_many = That would be over { $limit } slides. Choose fewer steps, or one slide for each phase.
slides_drawing = Drawn { $done } of { $slides }
slides_print =
    { $slides ->
        [one] Print this slide, or save it as PDF
       *[other] Print { $slides } slides, or save them as PDF
    }
slides_batch = Slides { $first }–{ $last }
slides_batch_label = Slides to show and print
slides_print_batch =
    { $slides ->
        [one] Print this one, or save it as PDF
       *[other] Print these { $slides }, or save them as PDF
    }
slides_animate = Save as an animation (GIF)
slides_animating = Frame { $done } of { $slides }
slides_pace_label = Pace of the animation
slides_pace = { $seconds } s a slide
picture_not_drawn = the browser could not draw the picture
