//! The list of lessons.

use crate::app::Action;
use crate::app::lessons::{self, Lesson};
use crate::phrase;
use crate::text::Phrase;
use crate::ui::page::Page;
use crate::ui::widgets::{button, words};
use yew::prelude::*;

pub fn lessons(page: &Page) -> Html {
    let entry = |lesson: &'static Lesson| {
        let open = |number: usize| page.on(Action::Lesson(lesson.name.into(), number));
        let bookmark = page.app.bookmark.as_ref().filter(|(name, number)| {
            name == lesson.name && (2..lesson.pages.len()).contains(number)
        });
        html! {
            <li>
                <button type="button" class="lesson-entry" onclick={open(1)}><strong>{ lesson.title }</strong><span>{ words(&Phrase::markdown(&lesson.summary)) }</span></button>
                if let Some((_, number)) = bookmark { { button("small primary", phrase!("lesson.resume", page = number), open(*number)) } }
            </li>
        }
    };
    html! { <ol class="lesson-list">{ for lessons::all().iter().map(entry) }</ol> }
}
