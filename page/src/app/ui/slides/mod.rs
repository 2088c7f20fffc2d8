//! The page that makes slides, of a range of steps or of a lesson.

mod animation;
mod deck;
mod offscreen;

use super::{Lab, LabProps};
use crate::app::Action;
use crate::app::lessons::{self, Lesson};
use crate::app::slides::{Deck, first_range};
use crate::player::ui::host;
use crate::player::ui::host::file_stem;
use crate::player::ui::widgets::{Field, button, labelled, select};
use crate::player::{Param, Stride};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use deck::DeckView;
use std::rc::Rc;
use yew::prelude::*;

/// What the lecturer has chosen.
#[derive(Clone, PartialEq)]
struct DeckChoice {
    /// In place of the steps.
    lesson: Option<Rc<Lesson>>,
    ends: [usize; 2],
    stride: Stride,
}

impl DeckChoice {
    /// The lesson that is open, or else a few steps from the current one.
    fn first(lab: &Lab) -> Self {
        let range = lab.page.story(first_range);
        let open = lab
            .app
            .reading
            .as_ref()
            .map(|reading| reading.lesson.clone());
        let any = || {
            lessons::all()
                .into_iter()
                .next()
                .filter(|_| range.is_none())
        };
        Self {
            lesson: open.or_else(any),
            ends: range.map_or([0, 0], |range| [*range.start(), *range.end()]),
            stride: Stride::Small,
        }
    }

    fn deck(&self, lab: &Lab) -> Result<Deck, Phrase> {
        if let Some(lesson) = &self.lesson {
            return Ok(Deck::Lesson(lesson.clone()));
        }
        let [from, to] = self.ends;
        let steps = lab
            .page
            .story(|story, _| Deck::steps(story, from..=to, self.stride));
        steps.unwrap_or_else(|| Err(say!(progress_waiting)))
    }
}

#[function_component]
pub fn Slides(LabProps { lab }: &LabProps) -> Html {
    let choice = use_state(|| DeckChoice::first(lab));
    use_effect_with((), |()| {
        host::assume_laptop(true);
        || host::assume_laptop(false)
    });
    let stem = match &choice.lesson {
        Some(lesson) => file_stem(&lesson.title),
        None => lab.page.file_stem(),
    };
    let choices = html! {
        <>
            { button("", say!(worksheet_back), lab.on(Action::Show(None))) }
            { source_menu(lab, &choice) }
            if choice.lesson.is_none() {
                { end_field(lab, &choice, 0, say!(slides_from)) }
                { end_field(lab, &choice, 1, say!(slides_to)) }
                { stride_menu(&choice) }
            }
        </>
    };
    html! { <DeckView lab={lab.clone()} deck={choice.deck(lab)} {stem} {choices} /> }
}

/// Makes a `change` to the choice with each value.
fn changing<T: 'static>(
    choice: &UseStateHandle<DeckChoice>,
    change: impl Fn(&mut DeckChoice, T) + 'static,
) -> Callback<T> {
    let choice = choice.clone();
    Callback::from(move |value| {
        let mut next = DeckChoice::clone(&choice);
        change(&mut next, value);
        choice.set(next);
    })
}

fn source_menu(lab: &Lab, choice: &UseStateHandle<DeckChoice>) -> Html {
    let app = &lab.app;
    let steps = lab.page.story(|_, _| (None, say!(slides_steps)));
    let guest = app.guest_lesson().into_iter();
    let lessons = guest.chain(&app.own_lessons).cloned().chain(lessons::all());
    let lessons = lessons
        .filter(|lesson| !lesson.pages.is_empty())
        .map(|lesson| {
            let label = say!(slides_lesson, title = lesson.words().title);
            (Some(lesson), label)
        });
    let options = steps.into_iter().chain(lessons).collect();
    let choose = changing(choice, |choice, lesson| choice.lesson = lesson);
    labelled(
        say!(slides_of),
        select(say!(slides_of), options, &choice.lesson, &choose),
    )
}

/// The field for the range's first or last step, as `end` is 0 or 1.
fn end_field(lab: &Lab, choice: &UseStateHandle<DeckChoice>, end: usize, label: Phrase) -> Html {
    let last = lab.page.story(|story, _| story.last()).unwrap_or(0);
    let set = changing(choice, move |choice, step| choice.ends[end] = step);
    let name = label.to_string();
    let refusal = move |text| {
        say!(
            invalid_whole,
            name = name,
            low = 0,
            high = last,
            value = text
        )
    };
    let commit = move |text: String| {
        let step = usize::read(&text).filter(|&step| step <= last);
        step.map(|step| set.emit(step))
            .is_none()
            .then(|| refusal(text))
    };
    let value = choice.ends[end].to_param();
    let shown = if end == 0 {
        label.clone()
    } else {
        say!(slides_to_most, last = last)
    };
    labelled(
        shown,
        html! { <Field label={label.to_string()} {value} {commit} /> },
    )
}

fn stride_menu(choice: &UseStateHandle<DeckChoice>) -> Html {
    let options = vec![
        (Stride::Small, say!(slides_each_small)),
        (Stride::Medium, say!(slides_each_medium)),
        (Stride::Large, say!(slides_each_large)),
    ];
    let choose = changing(choice, |choice, stride| choice.stride = stride);
    labelled(
        say!(slides_each),
        select(say!(slides_each), options, &choice.stride, &choose),
    )
}

fn progress(label: Phrase, done: usize, all: usize) -> Html {
    html! {
        <label class="making">
            <progress value={done.to_string()} max={all.to_string()} />
            { label }
        </label>
    }
}
