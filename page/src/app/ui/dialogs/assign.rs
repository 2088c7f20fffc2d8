//! The dialog in which a lecturer sets homework.

use super::link::{Base, CopyField, use_base};
use crate::app::homework::{Assignment, Homework, MOST_QUESTIONS, scorm, topics};
use crate::app::ui::{Lab, LabProps};
use crate::app::{Action, PUZZLE_VIEW, address};
use crate::player::ui::browser::fresh_seed;
use crate::player::ui::host;
use crate::player::ui::widgets::{button, labelled, select, tick, words};
use crate::player::{self, View, toggle};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

const FIRST_COUNT: usize = 8;

#[function_component]
pub fn Assign(LabProps { lab }: &LabProps) -> Html {
    let current = lab.page.state.settings.view;
    let last = lab.app.assignment.as_ref();
    let chosen = use_state(|| match last {
        Some(last) => last.topics().to_vec(),
        None => Vec::from_iter(topics().into_iter().filter(|&topic| topic == current)),
    });
    let count = use_state(|| last.map_or(FIRST_COUNT, Assignment::questions));
    let seed = *use_memo((), |()| last.map_or_else(fresh_seed, |last| last.seed));
    let puzzle = lab.page.state.puzzle().or_else(|| last?.puzzle.clone());
    let is_own = puzzle.as_ref().is_some_and(|it| it.key.is_none());
    let is_about = use_state(|| last.map_or(is_own, |last| last.puzzle.is_some()));
    let base = use_base();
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
    let mut in_order = topics();
    in_order.retain(|topic| chosen.contains(topic));
    // Homework that is passed on keeps its order, which decides its questions.
    in_order.sort_by_key(|topic| last?.topics().iter().position(|it| it == topic));
    let assignment = Assignment::new(in_order, *count, seed)
        .and_then(|it| it.about(puzzle.clone().filter(|_| *is_about)));
    let about = puzzle
        .filter(|_| chosen.contains(&PUZZLE_VIEW))
        .map(|puzzle| {
            let label = say!(puzzles_homework, name = puzzle.title()).to_string();
            let flipped = is_about.clone();
            tick(&label, *is_about, (move |_| flipped.set(!*flipped)).into())
        });
    let remember = lab.dispatch.reform(Action::Assign);
    use_effect_with(assignment.clone().ok(), move |assignment| {
        assignment
            .clone()
            .into_iter()
            .for_each(|it| remember.emit(it));
    });
    html! {
        <>
            <p>{ say!(homework_intro) }</p>
            <h3>{ say!(homework_topics) }</h3>
            <div class="topics" role="group" aria-label={say!(homework_topics)}>
                { for topics().into_iter().map(offer) }
            </div>
            if let Some(about) = about { <div class="row about">{ about }</div> }
            <div class="row inline">{ labelled(say!(homework_questions), menu) }</div>
            {
                match assignment {
                    Ok(assignment) => ways_out(lab, assignment, &base),
                    Err(why) => html! { <p class="bad" role="alert">{ why }</p> },
                }
            }
            <p class="caveat">{ words(&say!(homework_caveat)) }</p>
            { super::error(lab) }
        </>
    }
}

/// The package, the link and the file.
fn ways_out(lab: &Lab, assignment: Assignment, base: &Base) -> Html {
    let homework = Homework {
        assignment: assignment.clone(),
        student: None,
    };
    let fragment = address::write_homework(&homework);
    let link = base.link(&fragment);
    let (dispatch, start) = (lab.page.dispatch.clone(), scorm::fragment(&assignment));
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
            if !base.is_file() {
                <CopyField label={say!(homework_link)} text={link} />
                { base.offer() }
            }
        </>
    }
}
