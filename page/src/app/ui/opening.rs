//! The opening's end: the reader takes over, or goes on to a puzzle or a lesson.

use super::Lab;
use crate::app::{Action, Overlay};
use crate::player::ui::browser::closest;
use crate::player::ui::hooks::use_window;
use crate::player::ui::widgets::{Icon, icon};
use crate::player::{self, PuzzleSource};
use butterfly_lab::say;
use wasm_bindgen::JsCast;
use yew::prelude::*;

/// Pauses the opening at any touch. Nothing moves under the finger, so the touch still lands.
#[hook]
pub fn use_takeover(lab: &Lab) {
    let page = lab.page.clone();
    let pause = Callback::from(move |event: Event| {
        // These pause by themselves, and would play again.
        let toggles = closest(&event, ".play").is_some()
            || (event.dyn_ref::<KeyboardEvent>()).is_some_and(|key| key.key() == " ");
        if page.state.is_opening && page.state.playing && !toggles {
            page.act(player::Action::Play(false));
        }
    });
    use_window("pointerdown", pause.clone());
    use_window("keydown", pause.clone());
    use_window("wheel", pause);
}

pub fn ways_on(lab: &Lab) -> Html {
    let puzzle = PuzzleSource::all().into_iter().take(1);
    let puzzle = lab.on(Action::All(puzzle.map(Action::OpenPuzzle).collect()));
    let lessons = lab.on(Action::Show(Some(Overlay::Lessons)));
    html! {
        <nav class="ways" translate="no" aria-label={say!(opening_ways)}>
            <button type="button" class="primary" onclick={puzzle}>
                { icon(Icon::PUZZLE) }{ say!(opening_puzzle) }
            </button>
            <button type="button" aria-haspopup="dialog" onclick={lessons}>
                { icon(Icon::LESSONS) }{ say!(opening_lessons) }
            </button>
        </nav>
    }
}
