//! The step in words: a title, a sentence, its arithmetic, and its line of pseudocode.

use crate::player::ui::Page;
use crate::player::ui::browser::reveal;
use crate::player::ui::widgets::{quiet, rich, scroller};
use crate::player::{CodeLine, Scene, Term};
use butterfly_lab::say;
use butterfly_lab::text::columns;
use yew::prelude::*;

/// The characters that fit a phone's row.
const LONGEST_ROW: usize = 38;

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
            <h2>{ scene.title.clone() }</h2>
            <p class="sentence">
                { rich(&scene.sentence) }
                if let Some(hint) = scene.sentence.hint() {
                    <span class="on-screen">{ " " }{ rich(&hint) }</span>
                }
            </p>
            { working(&scene.working) }
            if page.state.has_details() {
                <div class="formulas">{ for formulas }</div>
            }
            <p class="for-readers" role="status">{ heard.unwrap_or_default() }</p>
        </div>
    }
}

/// The style sheet fits the row to its box by its length, and wraps a long one on a phone.
fn working(terms: &[Term]) -> Html {
    let length = |term: &Term| match term {
        Term::Sign(sign) => sign.chars().count() + 1,
        Term::Number { name, value } | Term::Answer { name, value } => {
            columns(value).max(columns(name) * 3 / 4)
        }
    };
    let length: usize = terms.iter().map(length).sum();
    let class = classes!("working", (length > LONGEST_ROW).then_some("long"));
    html! {
        <p {class} data-part="working" style={format!("--length:{}", length + 3)}>
            { for terms.iter().map(term) }
        </p>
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

/// The algorithm, with each line's rule beside it.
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
    let node = use_node_ref();
    let own = node.clone();
    use_effect_with(line.is_lit, move |&is_lit| {
        let lit = own.cast().filter(|_| is_lit);
        lit.inspect(|line| reveal(line, ".scroller"));
    });
    html! {
        <li ref={node} class={format!("depth-{}", line.depth)} aria-current={line.is_lit.then_some("step")}>
            <span>{ quiet(&line.words) }</span>
            { " " }
            <span class="rule">{ quiet(&line.formula) }</span>
        </li>
    }
}
