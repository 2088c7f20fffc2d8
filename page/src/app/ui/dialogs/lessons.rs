//! The list of lessons: the user's own, and the built-in ones.

use super::puzzles::{finished, puzzles};
use crate::app::lessons::{self, Lesson, Reading};
use crate::app::ui::Lab;
use crate::app::ui::file_input::read_file;
use crate::app::{Action, Authoring, Overlay};
use crate::player::ui::widgets::{button, file_button, segmented, words};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::rc::Rc;
use yew::prelude::*;

/// The lessons or the puzzles, whichever is `shown`.
pub fn course(lab: &Lab, shown: Overlay) -> Html {
    let lists = [Overlay::Lessons, Overlay::Puzzles].map(|list| (list, super::title(list)));
    let choose = lab.dispatch.reform(|list| Action::Show(Some(list)));
    html! {
        <>
            { segmented("segmented fill", say!(dialog_lessons), &lists, &shown, &choose) }
            if shown == Overlay::Puzzles { { puzzles(lab) } } else { { lessons(lab) } }
        </>
    }
}

fn lessons(lab: &Lab) -> Html {
    let app = &lab.app;
    let built_in = lessons::all();
    let own = |(index, lesson): (usize, &Rc<Lesson>)| {
        let edit = lab.on(Action::Author(Authoring::Edit(index)));
        let tools = html! {
            <>
                { button("small", say!(writing_add), add_moment(lab, Some(index))) }
                { button("small", say!(writing_edit), edit) }
                if let Some(first) = Reading::new(lesson, 1) {
                    { button("small", say!(dialog_share), lab.on(sharing(first))) }
                }
            </>
        };
        entry(lab, lesson, tools)
    };
    let guest = app.guest_lesson().map(|lesson| {
        let copy = lab.on(Action::Author(Authoring::Copy(lesson.clone())));
        entry(lab, lesson, button("small", say!(writing_copy), copy))
    });
    let dispatch = lab.dispatch.clone();
    let open = Callback::from(move |file| {
        read_file(&dispatch, file, |name, bytes| {
            Action::Author(Authoring::Open { name, bytes })
        });
    });
    html! {
        <>
            if guest.is_some() || !app.own_lessons.is_empty() {
                <ul class="lesson-list own">
                    { guest }
                    { for app.own_lessons.iter().enumerate().map(own) }
                </ul>
            }
            <ol class="lesson-list">
                { for built_in.iter().map(|lesson| entry(lab, lesson, Html::default())) }
            </ol>
            <div class="lesson-tools">
                { super::error(lab) }
                <div class="row">
                    { button("small", say!(writing_new), add_moment(lab, None)) }
                    { file_button(say!(writing_open), ".md,.markdown,.txt", open) }
                </div>
            </div>
        </>
    }
}

/// Opens a lesson at its `first` page, under the dialog that shares that.
pub fn sharing(first: Reading) -> Action {
    Action::All(vec![
        Action::Read(first),
        Action::Show(Some(Overlay::Share)),
    ])
}

fn add_moment(lab: &Lab, to: Option<usize>) -> Callback<MouseEvent> {
    let page = lab.page.clone();
    lab.dispatch.reform(move |_| {
        let title = page.story(|story, step| story.scene(step).title);
        let title = title
            .unwrap_or_else(|| page.state.settings.view.title())
            .to_string();
        Action::Author(Authoring::AddMoment { to, title })
    })
}

fn entry(lab: &Lab, lesson: &Rc<Lesson>, tools: Html) -> Html {
    let start = Reading::new(lesson, 1).map(|first| lab.on(Action::Read(first)));
    let is_midway = |mark: &Reading| (2..lesson.pages.len()).contains(&mark.number);
    let bookmark = lab.app.bookmark.clone();
    let bookmark = bookmark.filter(|mark| mark.lesson == *lesson && is_midway(mark));
    let resume = |mark: Reading| {
        let label = say!(lesson_resume, page = mark.number);
        button("small primary", label, lab.on(Action::Read(mark)))
    };
    let Lesson { title, summary, .. } = lesson.words();
    html! {
        <li>
            <button type="button" class="lesson-entry" disabled={start.is_none()} onclick={start}>
                <strong>
                    if title.is_empty() { { say!(writing_untitled) } } else { { title } }
                    { finished(lab, lesson.record()) }
                </strong>
                <span>{ words(&Phrase::markdown(summary)) }</span>
            </button>
            { bookmark.map(resume) }
            { tools }
        </li>
    }
}
