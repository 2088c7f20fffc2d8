//! One question of homework, in Predict's panel, beside its network.

use crate::app::homework::Task;
use crate::player::ui::widgets::{data_table, scroller, words};
use crate::player::ui::{Canvas, Legend, Page, Part, QuizPanel, Shared, Tap, notices, use_page};
use crate::player::{Action, Expected, Question};
use butterfly_lab::figures::drawing::Picture;
use butterfly_lab::say;
use butterfly_lab::text::{Language, Phrase};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct TaskProps {
    pub task: Shared<Task>,
    pub index: usize,
    /// The student's, which another tab may change.
    pub seed: u32,
    pub title: Phrase,
    pub act: Callback<(Action, Shared<Question>)>,
}

#[function_component]
pub fn TaskView(
    TaskProps {
        task,
        index,
        seed,
        title,
        act,
    }: &TaskProps,
) -> Html {
    let open = use_mut_ref(|| None::<Shared<Question>>);
    let dispatch = {
        let (open, act) = (open.clone(), act.clone());
        Callback::from(move |action| {
            let question = open.borrow().clone();
            if let Some(question) = question {
                act.emit((action, question));
            }
        })
    };
    let page = use_page(task.state.clone(), dispatch);
    // A run that is still growing would have another worksheet.
    let is_solved = matches!(page.main.state(), "done" | "idle");
    let question = use_memo((*index, *seed, is_solved, Language::current()), |_| {
        let ask = || page.story(|story, _| task.question(story))?;
        is_solved.then(ask).flatten().map(Shared::new)
    });
    open.replace(Option::clone(&question));
    let state = if question.is_some() {
        "done"
    } else {
        "running"
    };
    let content = html! {
        <main key={format!("{seed} {index}")} class="task" data-state={state}>
            { notices(&page) }
            if let Some(question) = Option::clone(&question) {
                if page.state.settings.view.input_kind().is_network() {
                    { figure(&page, &question) }
                }
                <div class="asked">
                    <QuizPanel
                        page={page.clone()}
                        question={question.clone()}
                        title={title.clone()}
                        skip={say!(homework_reveal)}
                    />
                    if is_answered(&page) {
                        { recap(title, &question) }
                    } else {
                        { rules(&question) }
                    }
                </div>
            } else {
                <p class="hint">{ say!(progress_waiting) }</p>
            }
        </main>
    };
    html! { <>{ for [content] }</> }
}

fn is_answered(page: &Page) -> bool {
    page.state.quiz.iter().any(|quiz| quiz.verdict.is_some())
}

/// Only an answer that may be rounded needs a word on decimals.
fn rules(question: &Question) -> Html {
    let is_rounded = matches!(question.expected, Expected::Number { slack, .. } if slack > 0.0);
    html! {
        <p class="hint">
            { say!(homework_one_try) }
            if is_rounded {
                { " " }{ say!(homework_rounding) }
            }
        </p>
    }
}

/// The network, with the student's links marked, and after the answer the right ones.
fn figure(page: &Page, question: &Question) -> Html {
    let plain = || Picture::new(&page.state.network);
    let mut picture = question.picture.clone().unwrap_or_else(plain);
    let chosen = match (&question.expected, &page.state.quiz) {
        (Expected::Links(call), _) if is_answered(page) => call.links(),
        (_, quiz) => quiz.iter().flat_map(|quiz| quiz.chosen.clone()).collect(),
    };
    for link in chosen {
        picture.links[link.0].is_chosen = true;
    }
    let takes_links = matches!(question.expected, Expected::Links(_));
    let on_tap = page.dispatch.reform(move |tap: Tap| match tap.part {
        Some(Part::Link(link)) if takes_links => Action::Choose(link),
        _ => Action::All(Vec::new()),
    });
    html! {
        <section class="stage" aria-label={say!(stage_label)}>
            <div class="picture">
                <Canvas page={page.clone()} picture={Shared::new(picture.clone())} {on_tap} />
            </div>
            <div class="keys">
                <Legend numbers={picture.numbers.clone()} keys={picture.legend.clone()} session={picture.ink()} />
            </div>
        </section>
    }
}

/// A worked answer means little without its question.
fn recap(title: &Phrase, question: &Question) -> Html {
    html! {
        <div class="recap">
            <h3>{ title.clone() }</h3>
            { for question.prompt.iter().map(|line| html! { <p>{ words(line) }</p> }) }
            if !question.given.rows.is_empty() {
                { scroller(say!(quiz_given), data_table(&question.given)) }
            }
        </div>
    }
}
