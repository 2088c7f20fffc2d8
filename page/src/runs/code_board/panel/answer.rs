//! The card that says how a search has ended, or how a code that works compares with the best.

use super::Position;
use crate::player::ui::browser::reveal;
use crate::player::ui::progress;
use crate::player::ui::widgets::{Icon, button, icon_button, rich};
use crate::player::{Action, Status};
use crate::runs::code_board::Outcome;
use crate::runs::code_board::settings::{ASK, Ask};
use butterfly_lab::coding::board::Finding;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

pub fn answer(position: &Position) -> Html {
    let Position {
        page,
        story,
        step,
        code,
    } = position;
    let outcome = story.outcome(*step, code);
    let lines = story
        .appraisal(*step, code)
        .map_or_else(|| story.answer(), |it| vec![it]);
    let is_searching = matches!(page.main.status, Status::Running(_) | Status::Stopped);
    let is_solved = outcome == Outcome::Solved;
    let is_over = is_solved || outcome == Outcome::Shown;
    let next = page.state.puzzle().and_then(|puzzle| puzzle.next());
    let next = next.filter(|_| is_over && page.state.regions.is_none());
    // A lesson's task has words of its own for its end.
    let is_told = is_solved && page.state.is_asked_for("solved");
    let card = html! {
        <div class={classes!("answer-card", is_solved.then_some("solved"))} data-part="answer">
            <div>
                if is_solved || next.is_some() {
                    <div class="row">
                        if is_solved { <h2>{ say!(board_solved) }</h2> }
                        { next.map(|it| button("primary end", say!(board_next), page.on(Action::Puzzle(it)))) }
                    </div>
                }
                { for lines.iter().map(|line| html! { <p>{ rich(line) }</p> }) }
                { progress(page) }
                { offers(position) }
            </div>
            if outcome == Outcome::Open {
                { icon_button(Icon::CLOSE, say!(dismiss), Some(page.on(ASK.reset()))) }
            }
        </div>
    };
    html! {
        <div class="answers" aria-live="polite">
            if !is_told && (is_searching || !lines.is_empty()) {
                <Revealed about={lines.clone()}>{ card }</Revealed>
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct RevealedProps {
    about: Vec<Phrase>,
    children: Html,
}

/// The panel scrolls to it whenever it says something else.
#[function_component]
fn Revealed(props: &RevealedProps) -> Html {
    let node = use_node_ref();
    let card = node.clone();
    use_effect_with(props.about.clone(), move |_| {
        card.cast().inspect(|card| reveal(card, ".panel"));
    });
    html! { <div ref={node}>{ props.children.clone() }</div> }
}

/// A hint or a whole code, for one who has asked whether there is any.
fn offers(Position { page, story, .. }: &Position) -> Html {
    let Some(Finding::Possible { code, .. }) = story.finding else {
        return Html::default();
    };
    let hint = story
        .hint(code)
        .filter(|_| page.state.get(&ASK) == Some(Ask::Possible));
    html! {
        if let Some(hint) = hint {
            <div class="row on-screen">
                { button("small", say!(board_hint), page.on(hint)) }
                { button("small", say!(board_show), page.on(story.show(code))) }
            </div>
        }
    }
}
