//! The list of lessons.

use crate::app::Action;
use crate::app::lessons::{self, Lesson, Reading};
use crate::app::ui::Lab;
use crate::player::ui::widgets::{button, words};
use crate::say;
use crate::text::Phrase;
use yew::prelude::*;

pub fn lessons(lab: &Lab) -> Html {
    let entry = |lesson: &'static Lesson| {
        let start = Reading::find(&lesson.name, 1).map(|first| lab.on(Action::Read(first)));
        let is_midway = |mark: &Reading| (2..lesson.pages.len()).contains(&mark.number);
        let bookmark = lab
            .app
            .bookmark
            .filter(|mark| mark.lesson.name == lesson.name && is_midway(mark));
        let resume = |mark: Reading| {
            let label = say!(lesson_resume, page = mark.number);
            button("small primary", label, lab.on(Action::Read(mark)))
        };
        html! {
            <li>
                <button type="button" class="lesson-entry" onclick={start}>
                    <strong>{ &lesson.title }</strong>
                    <span>{ words(&Phrase::markdown(&lesson.summary)) }</span>
                </button>
                { bookmark.map(resume) }
            </li>
        }
    };
    html! { <ol class="lesson-list">{ for lessons::all().iter().map(entry) }</ol> }
}
