//! Predict, then see: the question, its answer's controls, and the feedback.

use crate::player::ui::browser::{focus, key_name, reveal_in_page, scroll_to_top};
use crate::player::ui::widgets::{Pager, button, led_table, rich, scroller, tick};
use crate::player::ui::{Page, Shared};
use crate::player::{Action, Answer, Expected, Param, Question, Quiz};
use butterfly_lab::network::LinkId;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

#[derive(Properties, PartialEq, Clone)]
pub struct QuizProps {
    pub page: Page,
    pub question: Shared<Question>,
    pub title: Phrase,
    /// What the button says that goes on without an answer.
    pub skip: Phrase,
}

#[function_component]
pub fn QuizPanel(props: &QuizProps) -> Html {
    let QuizProps {
        page,
        question,
        title,
        skip,
    } = props;
    let node = use_node_ref();
    let panel = node.clone();
    let stage = page
        .state
        .quiz
        .as_ref()
        .map(|quiz| (quiz.step, quiz.verdict.is_some()));
    use_effect_with(stage, move |_| {
        if let Some(panel) = panel.cast::<HtmlElement>() {
            focus(&panel);
            reveal_in_page(&panel, ".panel");
        }
    });
    // The step that follows a question is above it.
    use_effect_with((), |()| scroll_to_top);
    let Some(quiz) = &page.state.quiz else {
        return Html::default();
    };
    let lines = |lines: &[Phrase]| {
        lines
            .iter()
            .map(|line| html! { <p>{ rich(line) }</p> })
            .collect::<Html>()
    };
    let go_on = page.on(Action::Seek(quiz.step));
    let body = match &quiz.verdict {
        Some(verdict) => html! {
            <>
                if verdict.right {
                    <h2 class="good">{ say!(quiz_right) }</h2>
                } else {
                    <h2 class="bad">{ say!(quiz_wrong) }</h2>
                }
                { lines(&verdict.why) }
                <div class="row">{ button("primary", say!(quiz_continue), go_on) }</div>
            </>
        },
        None => html! {
            <>
                <h2>{ title.clone() }</h2>
                { lines(&question.prompt) }
                if matches!(question.expected, Expected::Links(_)) {
                    <p class="hint">{ say!(quiz_how) }</p>
                }
                <div class="row">
                    { answers(props, quiz) }
                    { button("", skip.clone(), go_on) }
                </div>
                if !question.given.rows.is_empty() {
                    { scroller(say!(quiz_given), given(props, quiz)) }
                }
            </>
        },
    };
    html! {
        <div
            class="quiz"
            ref={node}
            tabindex="-1"
            role="group"
            aria-label={title.clone()}
            aria-live="polite"
        >
            { body }
        </div>
    }
}

fn answers(QuizProps { page, question, .. }: &QuizProps, quiz: &Quiz) -> Html {
    let judged = question.clone();
    let answer = page
        .dispatch
        .reform(move |answer| Action::Answer(judged.judge(&answer)));
    let offer =
        |label, said: Answer| button("primary", label, answer.reform(move |_| said.clone()));
    match question.expected {
        // A slip of the finger must not use up homework's one try.
        Expected::Links(_) if quiz.chosen.is_empty() => html! {
            <button type="button" class="primary" disabled=true>{ say!(quiz_check) }</button>
        },
        Expected::Links(_) => offer(say!(quiz_check), Answer::Links(quiz.chosen.clone())),
        Expected::Yes(_) => html! {
            <>
                { offer(say!(quiz_yes), Answer::Yes(true)) }
                { offer(say!(quiz_no), Answer::Yes(false)) }
            </>
        },
        Expected::Number { .. } => {
            html! { <NumberAnswer answer={answer.reform(Answer::Number)} /> }
        }
    }
}

#[derive(Properties, PartialEq)]
struct NumberProps {
    answer: Callback<f64>,
}

/// Not a form, since a course page's sandbox may forbid those.
#[function_component]
fn NumberAnswer(props: &NumberProps) -> Html {
    let input = use_node_ref();
    let is_refused = use_state_eq(|| false);
    let check = {
        let input = input.clone();
        let refuse = is_refused.setter();
        let answer = props.answer.clone();
        Callback::from(move |()| {
            let typed = input.cast::<HtmlInputElement>().map(|input| input.value());
            // Here a comma can only be a decimal one: the prices are scaled to be small.
            match typed
                .and_then(|typed| f64::read(typed.replace(',', ".").trim_end_matches(['%', ' '])))
            {
                Some(number) => answer.emit(number),
                None => refuse.set(true),
            }
        })
    };
    let entered = check.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if key_name(&event) == "enter" {
            entered.emit(());
        }
    };
    html! {
        <>
            <span class="field">
                <input
                    ref={input}
                    type="text"
                    inputmode="decimal"
                    aria-label={say!(quiz_number)}
                    {onkeydown}
                />
                if *is_refused {
                    <span class="fault" role="alert">{ say!(quiz_not_a_number) }</span>
                }
            </span>
            { button("primary", say!(quiz_check), check.reform(drop)) }
        </>
    }
}

/// The question's table. Where links are to be chosen, its rows choose them.
fn given(props: &QuizProps, quiz: &Quiz) -> Html {
    let QuizProps { page, question, .. } = props.clone();
    let chosen = quiz.chosen.clone();
    let render = move |rows| {
        let lead = |row: usize, name: &str| {
            if !matches!(question.expected, Expected::Links(_)) {
                return name.into();
            }
            let link = LinkId(row);
            tick(name, chosen.contains(&link), page.on(Action::Choose(link)))
        };
        led_table(&question.given, rows, &lead)
    };
    html! { <Pager rows={props.question.given.rows.len()} {render} /> }
}
