//! A lesson's text, which a browser may translate.
//!
//! Translation replaces text nodes behind Yew's back. So no text here is ever changed in
//! place: a block whose words change gets a new key, and feedback is only hidden or shown.

use crate::app::Action;
use crate::app::lessons::{Block, Choice, Page, Placed, Reading, is_done};
use crate::player::Facts;
use crate::player::ui::Shared;
use crate::player::ui::widgets::{button, rich, words};
use butterfly_lab::say;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct TextProps {
    pub reading: Reading,
    pub facts: Shared<Facts>,
    /// The numbers as they are now, while the reader is at the page's task.
    #[prop_or_default]
    pub live: Option<Shared<Facts>>,
    pub dispatch: Callback<Action>,
}

#[function_component]
pub fn LessonText(props: &TextProps) -> Html {
    let page = props.reading.words();
    let has_task = !props.reading.page().task.is_empty();
    let is_done = props
        .live
        .as_ref()
        .is_some_and(|live| is_done(props.reading.page(), live));
    let is_quotation = |block: &Placed<Block>| matches!(block.it, Block::Quotation(_));
    let reward = page.blocks.iter().rposition(is_quotation);
    let keyed = |(index, Placed { it: block, .. }): (usize, &Placed<Block>)| {
        if has_task && let Block::Quotation(text) = block {
            let live = props
                .live
                .as_ref()
                .filter(|_| is_done == (reward == Some(index)));
            let text = live.map(|live| Page::fill(text, live))?;
            return Some(html! {
                <div key={format!("{index} {text}")}>
                    <p class={classes!("task-note", is_done.then_some("done"))}>
                        if is_done { <strong class="good">{ say!(lesson_right) }</strong>{ " " } }
                        { rich(&text) }
                    </p>
                </div>
            });
        }
        let texts = block
            .texts()
            .into_iter()
            .map(|text| Page::fill(text, &props.facts).to_string());
        let key = format!("{index} {}", texts.collect::<String>());
        Some(html! { <div {key}>{ content(block, props) }</div> })
    };
    html! {
        <div key={format!("{} {}", props.reading.number, page.title)}>
            <h2>{ &page.title }</h2>
            <>{ for page.blocks.iter().enumerate().filter_map(keyed) }</>
        </div>
    }
}

fn content(block: &Block, props: &TextProps) -> Html {
    let filled = |text: &String| rich(&Page::fill(text, &props.facts));
    match block {
        Block::Paragraph(text) | Block::Quotation(text) => html! { <p>{ filled(text) }</p> },
        Block::Heading(text) => html! { <h3>{ filled(text) }</h3> },
        Block::List(first, items) => {
            let items = items.iter().map(|it| html! { <li>{ filled(it) }</li> });
            match first {
                Some(first) => html! { <ol start={first.to_string()}>{ for items }</ol> },
                None => html! { <ul>{ for items }</ul> },
            }
        }
        Block::Table(rows) => {
            let cell = |row: usize, (column, text): (usize, &String)| match (row, column) {
                (0, _) => html! { <th scope="col">{ filled(text) }</th> },
                (_, 0) => html! { <th scope="row">{ filled(text) }</th> },
                _ => html! { <td>{ filled(text) }</td> },
            };
            let row = |(row, cells): (usize, &Vec<String>)| {
                html! { <tr>{ for cells.iter().enumerate().map(|place| cell(row, place)) }</tr> }
            };
            html! { <table><tbody>{ for rows.iter().enumerate().map(row) }</tbody></table> }
        }
        Block::Choices(choices) => {
            html! { <Choices choices={choices.clone()} facts={props.facts.clone()} /> }
        }
        Block::Link { text, scene } => {
            let scene = scene.clone();
            let explore = props
                .dispatch
                .reform(move |_| Action::Explore(scene.clone()));
            button("explore", Page::fill(text, &props.facts), explore)
        }
    }
}

#[derive(Properties, PartialEq)]
struct ChoicesProps {
    choices: Vec<Choice>,
    facts: Shared<Facts>,
}

#[function_component]
fn Choices(ChoicesProps { choices, facts }: &ChoicesProps) -> Html {
    let chosen = use_state_eq(|| None);
    let tone = |choice: &Choice| if choice.is_right { "good" } else { "bad" };
    let answer = |(index, choice): (usize, &Choice)| {
        let is_chosen = *chosen == Some(index);
        let choose = chosen.setter();
        html! {
            <button
                type="button"
                class={classes!(is_chosen.then(|| tone(choice)))}
                aria-pressed={is_chosen.to_string()}
                onclick={move |_| choose.set(Some(index))}
            >
                { words(&Page::fill(&choice.text, facts)) }
            </button>
        }
    };
    let feedback = |(index, choice): (usize, &Choice)| {
        let verdict = if choice.is_right {
            say!(lesson_right)
        } else {
            say!(lesson_wrong)
        };
        html! {
            <p class="feedback" hidden={*chosen != Some(index)}>
                <strong class={tone(choice)}>{ verdict }</strong>
                { " " }
                { rich(&Page::fill(&choice.feedback, facts)) }
            </p>
        }
    };
    html! {
        <>
            <div class="choices">{ for choices.iter().enumerate().map(answer) }</div>
            { for choices.iter().enumerate().map(feedback) }
        </>
    }
}
