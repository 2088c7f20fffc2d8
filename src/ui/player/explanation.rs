//! The step in words: pseudocode, one sentence, and formulas with numbers in them.

use crate::app::story::Scene;
use crate::phrase;
use crate::text::Phrase;
use crate::ui::page::{Page, Shared};
use crate::ui::widgets::{Still, quiet, rich};
use std::rc::Rc;
use yew::prelude::*;

pub fn pseudocode(scene: &Scene) -> Html {
    html! { if !scene.code.is_empty() { <Pseudocode lines={scene.code.clone()} lit={scene.line} /> } }
}

#[derive(Properties, PartialEq)]
struct PseudocodeProps {
    lines: Vec<(usize, Phrase)>,
    lit: usize,
}

#[function_component]
fn Pseudocode(props: &PseudocodeProps) -> Html {
    let lines = use_memo(props.lines.clone(), |lines| {
        lines
            .iter()
            .map(|line| Shared(Rc::new(quiet(&line.1))))
            .collect::<Vec<_>>()
    });
    let line = |(index, text): (usize, &Shared<Html>)| html! { <li class={format!("depth-{}", props.lines[index].0)} aria-current={(index == props.lit).then_some("step")}><span><Still content={text.clone()} /></span></li> };
    html! { <ol class="code result" data-part="code" aria-label={phrase!("code.label").to_string()}>{ for lines.iter().enumerate().map(line) }</ol> }
}

pub fn explanation(page: &Page, scene: &Scene) -> Html {
    // During play the steps would flood a screen reader; it hears the one that play ends on.
    let heard = (!page.app.playing && page.main.state() != "running")
        .then(|| phrase!("announce", place = scene.place, sentence = scene.sentence).to_string());
    html! {
        <div class="explanation result" data-part="explanation">
            <p class="sentence">{ rich(&scene.sentence) }</p>
            { for scene.formulas.iter().map(|formula| html! { <p class="formula">{ quiet(formula) }</p> }) }
            <p class="for-readers" role="status">{ heard }</p>
        </div>
    }
}
