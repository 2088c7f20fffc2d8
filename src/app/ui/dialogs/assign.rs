//! The dialog in which a lecturer sets homework.

use super::share::{CopyField, base};
use crate::app::homework::{Assignment, Homework, MOST_QUESTIONS, scorm, topics};
use crate::app::ui::{Lab, LabProps};
use crate::app::{Action, address};
use crate::player::ui::browser::fresh_seed;
use crate::player::ui::host;
use crate::player::ui::widgets::{button, labelled, select, tick, words};
use crate::player::{self, View, toggle};
use crate::say;
use crate::text::Phrase;
use yew::prelude::*;

const FIRST_COUNT: usize = 8;

#[function_component]
pub fn Assign(LabProps { lab }: &LabProps) -> Html {
    let current = lab.page.state.settings.view;
    let chosen =
        use_state(|| Vec::from_iter(topics().into_iter().filter(|&topic| topic == current)));
    let count = use_state(|| FIRST_COUNT);
    let seed = *use_memo((), |()| fresh_seed());
    let offer = |topic: View| {
        let is_chosen = chosen.contains(&topic);
        let chosen = chosen.clone();
        let onclick = move |_| {
            let mut next = Vec::clone(&chosen);
            toggle(&mut next, topic);
            chosen.set(next);
        };
        tick(&topic.title().to_string(), is_chosen, onclick.into())
    };
    let counts = (1..=MOST_QUESTIONS).map(|count| (count, Phrase::verbatim(count)));
    let set_count = count.setter();
    let set_count = Callback::from(move |count| set_count.set(count));
    let menu = select(
        say!(homework_questions),
        counts.collect(),
        &*count,
        &set_count,
    );
    let in_order = topics().into_iter().filter(|topic| chosen.contains(topic));
    html! {
        <>
            <p>{ say!(homework_intro) }</p>
            <h3>{ say!(homework_topics) }</h3>
            <div class="topics" role="group" aria-label={say!(homework_topics)}>
                { for topics().into_iter().map(offer) }
            </div>
            <div class="row inline">{ labelled(say!(homework_questions), menu) }</div>
            {
                match Assignment::new(in_order.collect(), *count, seed) {
                    Ok(assignment) => ways_out(lab, assignment),
                    Err(why) => html! { <p class="bad" role="alert">{ why }</p> },
                }
            }
            <p class="caveat">{ words(&say!(homework_caveat)) }</p>
            { super::error(lab) }
        </>
    }
}

/// The package, the link and the file.
fn ways_out(lab: &Lab, assignment: Assignment) -> Html {
    let homework = Homework {
        assignment: assignment.clone(),
        student: None,
    };
    let fragment = address::write_homework(&homework);
    let base = base();
    let link = format!("{base}#{fragment}");
    let (dispatch, start) = (lab.page.dispatch.clone(), fragment.clone());
    let package = move |_| match scorm::package(&assignment, &host::hand_out(&start)) {
        Ok(zip) => host::save(&dispatch, "homework-scorm.zip", "application/zip", zip),
        Err(cause) => dispatch.emit(player::Action::Warn(say!(save_failed, cause = cause))),
    };
    let dispatch = lab.page.dispatch.clone();
    let file = move |_| {
        host::save(
            &dispatch,
            "homework.html",
            "text/html",
            host::hand_out(&fragment),
        )
    };
    html! {
        <>
            <div class="row">
                { button("primary", say!(homework_package), package.into()) }
                { button("", say!(homework_file), file.into()) }
                { button("", say!(homework_try), lab.on(Action::Sit(Some(homework)))) }
            </div>
            <p class="hint">{ say!(homework_package_hint) }</p>
            if !base.starts_with("file:") {
                <CopyField label={say!(homework_link)} text={link} />
            }
        </>
    }
}
