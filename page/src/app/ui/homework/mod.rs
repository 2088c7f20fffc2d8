//! The page on which a student does homework.

mod attempt;
mod record;
mod task;

use super::{Lab, language};
use crate::app::Action;
use crate::app::homework::{Attempt, Homework, Progress};
use crate::player::ui::widgets::{Glossary, Icon, button, icon};
use crate::player::ui::{Shared, banner};
use crate::player::{self, Question};
use attempt::use_attempt;
use butterfly_lab::say;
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
    match &*use_memo((), |()| Record::open(homework).map(Shared::new)) {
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
    record: Shared<Record>,
}

#[function_component]
fn Paper(props: &PaperProps) -> Html {
    let PaperProps {
        lab,
        homework,
        record,
    } = props;
    let saved = use_attempt(homework, record);
    let (restarting, acting) = (saved.clone(), saved.clone());
    let again = Callback::from(move |_| {
        restarting.change(|attempt| {
            *attempt = Attempt::new(attempt.assignment.clone(), record::fresh());
        });
    });
    let act = Callback::from(
        move |(action, question): (player::Action, Shared<Question>)| {
            acting.change(|attempt| attempt.apply(action, &question));
        },
    );
    let (attempt, is_kept) = (saved.attempt(), saved.is_kept());
    let questions = attempt.assignment.questions();
    let notice = record.notice(&attempt.progress, is_kept);
    html! {
        <div class="homework" translate="no">
            <header>
                <h1>{ icon(Icon::LOGO) }{ say!(share_homework) }</h1>
                { marks(&attempt) }
                { language::menu(lab) }
                if !record.is_package {
                    { button("small", say!(homework_leave), lab.on(Action::Sit(None))) }
                }
            </header>
            { notice.map(|notice| banner(&notice, Html::default())) }
            if let Some(task) = &attempt.task {
                <TaskView
                    task={Shared::new(task.clone())}
                    index={attempt.index}
                    seed={attempt.progress.student}
                    title={say!(
                        homework_place,
                        number = attempt.index + 1,
                        questions = questions,
                        topic = attempt.assignment.topic(attempt.index).title()
                    )}
                    {act}
                />
            } else {
                <main class="score" data-state="done">
                    { score(&attempt.progress, questions) }
                    if let Some(receipt) = record.receipt(&attempt.progress, is_kept) {
                        <p>{ receipt }</p>
                    }
                    if !record.is_graded() && homework.student.is_none() {
                        { button("primary", say!(homework_again), again) }
                    }
                    <p class="hint">{ say!(homework_practice) }</p>
                </main>
            }
            <Glossary />
        </div>
    }
}

/// A sign for each question: right, wrong, or still to come.
fn marks(attempt: &Attempt) -> Html {
    let progress = &attempt.progress;
    let sign = |index| match progress.marks.get(index) {
        Some(true) => html! { <span class="good">{ "✓" }</span> },
        Some(false) => html! { <span class="bad">{ "✗" }</span> },
        None => html! { <span class={classes!((index == attempt.index).then_some("open"))} /> },
    };
    let label = say!(
        homework_so_far,
        right = progress.right(),
        done = progress.marks.len()
    );
    html! {
        <div class="tally" role="img" aria-label={label}>
            { for (0..attempt.assignment.questions()).map(sign) }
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
