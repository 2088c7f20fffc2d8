//! Predict, then see: the question, its answer's controls, and the feedback.

use crate::app::quiz::{Answer, Expected, Question};
use crate::app::{Action, Quiz, Word};
use crate::network::LinkId;
use crate::phrase;
use crate::ui::page::{Page, Shared};
use crate::ui::widgets::{Pager, button, data_table, rich, scroller};
use std::ops::Range;
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct QuizProps {
    pub page: Page,
    pub question: Shared<Question>,
}

#[function_component]
pub fn QuizPanel(QuizProps { page, question }: &QuizProps) -> Html {
    let (node, input) = (use_node_ref(), use_node_ref());
    let panel = node.clone();
    use_effect_with(
        page.app
            .quiz
            .as_ref()
            .map(|quiz| (quiz.step, quiz.verdict.is_some())),
        move |_| drop(panel.cast::<HtmlElement>().map(|panel| panel.focus())),
    );
    let Some(quiz) = &page.app.quiz else {
        return Html::default();
    };
    let lines = |lines: &[crate::text::Phrase]| {
        lines
            .iter()
            .map(|line| html! { <p>{ rich(line) }</p> })
            .collect::<Html>()
    };
    let body = match &quiz.verdict {
        Some(verdict) => html! {
            <>
                <h2 class={if verdict.right { "good" } else { "bad" }}>{ phrase!(if verdict.right { "quiz.right" } else { "quiz.wrong" }).to_string() }</h2>
                { lines(&verdict.why) }
                <div class="row">{ button("primary", phrase!("quiz.continue"), page.on(Action::Seek(quiz.step))) }</div>
            </>
        },
        None => html! {
            <>
                <h2>{ phrase!("quiz.title").to_string() }</h2>
                { lines(&question.prompt) }
                if matches!(question.expected, Expected::Links(_)) { <p class="hint">{ phrase!("quiz.how").to_string() }</p> }
                <div class="row">{ answers(page, question, quiz, &input) }{ button("", phrase!("quiz.skip"), page.on(Action::Seek(quiz.step))) }</div>
                if !question.given.rows.is_empty() { { scroller(phrase!("quiz.given"), given(page, question, quiz)) } }
            </>
        },
    };
    html! { <div class="quiz" ref={node} tabindex="-1" role="group" aria-label={phrase!("quiz.title").to_string()} aria-live="polite">{ body }</div> }
}

fn answers(page: &Page, question: &Shared<Question>, quiz: &Quiz, input: &NodeRef) -> Html {
    let judged = question.clone();
    let answer = page
        .dispatch
        .reform(move |answer: Answer| Action::Answer(judged.judge(&answer)));
    let say =
        |class, label, said: Answer| button(class, label, answer.reform(move |_| said.clone()));
    match question.expected {
        Expected::Links(_) => say(
            "primary",
            phrase!("quiz.check"),
            Answer::Links(quiz.chosen.clone()),
        ),
        Expected::Yes(_) => {
            html! { <>{ say("primary", phrase!("quiz.yes"), Answer::Yes(true)) }{ say("primary", phrase!("quiz.no"), Answer::Yes(false)) }</> }
        }
        Expected::Number { .. } => {
            let field = input.clone();
            let onsubmit = move |event: SubmitEvent| {
                event.prevent_default();
                let Some(field) = field.cast::<HtmlInputElement>() else {
                    return;
                };
                // Here a comma can only be a decimal one: the prices are scaled to be small.
                match f64::read(&field.value().replace(',', ".")) {
                    Some(number) => answer.emit(Answer::Number(number)),
                    None => {
                        field.set_custom_validity(&phrase!("quiz.not-a-number").to_string());
                        field.report_validity();
                    }
                }
            };
            let oninput = |event: InputEvent| {
                event
                    .target_unchecked_into::<HtmlInputElement>()
                    .set_custom_validity("")
            };
            html! { <form class="row" {onsubmit}><input ref={input} type="text" inputmode="decimal" size="9" aria-label={phrase!("quiz.number").to_string()} {oninput} /><button class="primary">{ phrase!("quiz.check").to_string() }</button></form> }
        }
    }
}

/// The question's table. Where links are to be chosen, its rows choose them.
fn given(page: &Page, question: &Shared<Question>, quiz: &Quiz) -> Html {
    let (rows, page, question, chosen) = (
        question.given.rows.len(),
        page.clone(),
        question.clone(),
        quiz.chosen.clone(),
    );
    let render = move |rows: Range<usize>| {
        let lead = |row: usize, text: &str| match (&question.expected, LinkId(rows.start + row)) {
            (Expected::Links(_), link) => {
                html! { <button type="button" class="tick" role="checkbox" aria-checked={chosen.contains(&link).to_string()} onclick={page.on(Action::Choose(link))}>{ text }</button> }
            }
            _ => text.into(),
        };
        data_table(
            &crate::figures::charts::Table {
                header: question.given.header.clone(),
                rows: question.given.rows[rows.clone()].into(),
            },
            &lead,
        )
    };
    html! { <Pager {rows} follow={None} {render} /> }
}
