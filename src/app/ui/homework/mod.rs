//! The page on which a student does homework.

mod record;
mod task;

use super::{Lab, language};
use crate::app::Action;
use crate::app::homework::{Homework, Progress, Sitting};
use crate::player::ui::widgets::{Glossary, Icon, button, icon};
use crate::player::ui::{Shared, banner};
use crate::player::{self, Notice, Question};
use crate::say;
use record::Record;
use task::TaskView;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct HomeworkProps {
    pub lab: Lab,
    pub homework: Homework,
}

#[function_component]
pub fn HomeworkPage(HomeworkProps { lab, homework }: &HomeworkProps) -> Html {
    match &*use_memo((), |()| Record::open(homework)) {
        Some(record) => html! {
            <Paper lab={lab.clone()} homework={homework.clone()} record={record.clone()} />
        },
        // Answers given now would count for nothing.
        None => html! {
            <div class="homework" translate="no">
                <header><h1>{ icon(Icon::LOGO) }{ say!(share_homework) }</h1></header>
                <main class="score" data-state="done">
                    <p role="alert">{ say!(homework_no_session) }</p>
                </main>
            </div>
        },
    }
}

#[derive(Properties, PartialEq)]
struct PaperProps {
    lab: Lab,
    homework: Homework,
    record: Record,
}

#[function_component]
fn Paper(props: &PaperProps) -> Html {
    let PaperProps {
        lab,
        homework,
        record,
    } = props;
    let cell = use_mut_ref(|| Sitting::new(homework.assignment.clone(), record.progress()));
    // A start is kept at once, to fix its numbers.
    let is_kept = use_state_eq(|| record.keep(&cell.borrow().progress));
    let render = use_force_update();
    let change = {
        let (cell, record, is_kept) = (cell.clone(), record.clone(), is_kept.setter());
        move |change: &dyn Fn(&mut Sitting)| {
            let before = cell.borrow().progress.clone();
            change(&mut cell.borrow_mut());
            let progress = cell.borrow().progress.clone();
            if progress != before {
                is_kept.set(record.keep(&progress));
            }
            render.force_update();
        }
    };
    let restart = change.clone();
    let again = Callback::from(move |_| {
        restart(&|sitting| *sitting = Sitting::new(sitting.assignment.clone(), record::fresh()));
    });
    let act = Callback::from(
        move |(action, question): (player::Action, Shared<Question>)| {
            change(&|sitting| sitting.apply(action.clone(), &question));
        },
    );
    let sitting = cell.borrow();
    let questions = sitting.assignment.questions();
    let unkept = (!*is_kept).then(|| banner(&Notice::error(record.failure()), Html::default()));
    html! {
        <div class="homework" translate="no">
            <header>
                <h1>{ icon(Icon::LOGO) }{ say!(share_homework) }</h1>
                { marks(&sitting) }
                { language::menu(lab) }
                if !record.is_course() {
                    { button("small", say!(homework_leave), lab.on(Action::Sit(None))) }
                }
            </header>
            { unkept }
            if let Some(task) = &sitting.task {
                <TaskView
                    task={Shared::new(task.clone())}
                    index={sitting.index}
                    title={say!(
                        homework_place,
                        number = sitting.index + 1,
                        questions = questions,
                        topic = sitting.assignment.topic(sitting.index).title()
                    )}
                    {act}
                />
            } else {
                <main class="score" data-state="done">
                    { score(&sitting.progress, questions) }
                    if !record.is_course() {
                        <p>{ say!(homework_not_sent) }</p>
                        if homework.student.is_none() {
                            { button("primary", say!(homework_again), again) }
                        }
                    } else if *is_kept {
                        <p>{ say!(homework_sent) }</p>
                    }
                    <p class="hint">{ say!(homework_practice) }</p>
                </main>
            }
            <Glossary />
        </div>
    }
}

/// A sign for each question: right, wrong, or still to come.
fn marks(sitting: &Sitting) -> Html {
    let progress = &sitting.progress;
    let sign = |index| match progress.marks.get(index) {
        Some(true) => html! { <span class="good">{ "✓" }</span> },
        Some(false) => html! { <span class="bad">{ "✗" }</span> },
        None => html! { <span class={classes!((index == sitting.index).then_some("open"))} /> },
    };
    let label = say!(
        homework_so_far,
        right = progress.right(),
        done = progress.marks.len()
    );
    html! {
        <div class="tally" role="img" aria-label={label}>
            { for (0..sitting.assignment.questions()).map(sign) }
        </div>
    }
}

fn score(progress: &Progress, questions: usize) -> Html {
    html! {
        <>
            <h2>{ format!("{}%", progress.score(questions)) }</h2>
            <p><strong>{ say!(homework_score, right = progress.right(), questions = questions) }</strong></p>
            <p class="hint">{ say!(homework_student, seed = progress.student) }</p>
        </>
    }
}
