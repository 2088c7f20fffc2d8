//! The step in words: a title, a sentence, its arithmetic, and its line of pseudocode.

use crate::player::ui::Page;
use crate::player::ui::widgets::{quiet, rich, scroller};
use crate::player::{CodeLine, Scene, Term};
use crate::say;
use yew::prelude::*;

pub fn explanation(page: &Page, scene: &Scene) -> Html {
    // During play the steps would flood a screen reader; it hears the one that play ends on.
    let heard = (!page.state.playing && !page.main.is_running()).then(|| {
        say!(
            announce,
            place = scene.place,
            title = scene.title,
            sentence = scene.sentence
        )
    });
    let formulas = scene
        .formulas
        .iter()
        .map(|formula| html! { <p class="formula">{ quiet(formula) }</p> });
    html! {
        <div class="explanation result" data-part="explanation">
            <h2>{ if scene.title == Default::default() { say!(progress_waiting) } else { scene.title.clone() } }</h2>
            <p class="sentence">{ rich(&scene.sentence) }</p>
            <p class="working" data-part="working">{ for scene.working.iter().map(term) }</p>
            if page.state.has_details() {
                <div class="formulas">{ for formulas }</div>
            }
            <p class="for-readers" role="status">{ heard.unwrap_or_default() }</p>
        </div>
    }
}

fn term(term: &Term) -> Html {
    let named = |class, name: &str, value: &str| {
        html! { <span {class}><small>{ name }</small>{ " " }<b>{ value }</b>{ " " }</span> }
    };
    match term {
        Term::Sign(sign) => html! { <span class="operator">{ *sign }{ " " }</span> },
        Term::Number { name, value } => named("operand", name, value),
        Term::Answer { name, value } => named("operand answer", name, value),
    }
}

/// The algorithm in words, with each line's formula beside it.
pub fn pseudocode(scene: &Scene) -> Html {
    let lines = scene
        .code
        .iter()
        .map(|line| html! { <Line line={line.clone()} /> });
    let list = html! { <ol class="code result" data-part="code">{ for lines }</ol> };
    scroller(say!(tab_pseudocode), list)
}

#[derive(Properties, PartialEq)]
struct LineProps {
    line: CodeLine,
}

#[function_component]
fn Line(LineProps { line }: &LineProps) -> Html {
    html! {
        <li class={format!("depth-{}", line.depth)} aria-current={line.is_lit.then_some("step")}>
            <span>{ quiet(&line.words) }</span>
            { " " }
            <span class="rule">{ quiet(&line.formula) }</span>
        </li>
    }
}
