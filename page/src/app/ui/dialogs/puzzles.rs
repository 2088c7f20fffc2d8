//! The list of puzzles: the built-in ones by group, and the user's own.

use crate::app::Action;
use crate::app::ui::Lab;
use crate::app::ui::file_input::open_file;
use crate::player::PuzzleSource;
use crate::player::ui::widgets::{Icon, file_button, icon_button};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

pub fn puzzles(lab: &Lab) -> Html {
    let entry = |source: PuzzleSource| {
        let forget = source.key.is_none().then(|| {
            // It is opened first, so that the address still holds it.
            let open = Action::OpenPuzzle(source.clone());
            let forget = Action::All(vec![
                open,
                Action::ForgetPuzzle(source.puzzle.clone()),
                Action::Show(lab.app.overlay),
            ]);
            icon_button(
                Icon::DELETE,
                say!(puzzles_forget, name = source.title()),
                Some(lab.on(forget)),
            )
        });
        html! {
            <li>
                <button type="button" onclick={lab.on(Action::OpenPuzzle(source.clone()))}>
                    { source.entry() }{ finished(lab, Some(source.record())) }
                </button>
                { forget }
            </li>
        }
    };
    let group = |(title, puzzles): (Phrase, Vec<PuzzleSource>)| {
        html! {
            if !puzzles.is_empty() {
                <h3>{ title }</h3>
                <ul class="puzzle-list">{ for puzzles.into_iter().map(entry) }</ul>
            }
        }
    };
    let all = PuzzleSource::all();
    let solved = all
        .iter()
        .filter(|it| lab.app.finished.contains(&it.record()));
    let own = (say!(puzzles_own), lab.app.listed_puzzles());
    let dispatch = lab.dispatch.clone();
    let open = Callback::from(move |file| open_file(&dispatch, file));
    html! {
        <>
            <p class="hint">{ say!(puzzles_solved, some = solved.count(), all = all.len()) }</p>
            { for PuzzleSource::groups().into_iter().chain([own]).map(group) }
            <div class="lesson-tools">
                { super::error(lab) }
                <div class="row">
                    { file_button(say!(puzzles_open), ".json", open) }
                    <span class="hint">{ say!(puzzles_make) }</span>
                </div>
            </div>
        </>
    }
}

/// A tick, if the lesson or the puzzle with this `record` is finished.
pub fn finished(lab: &Lab, record: Option<String>) -> Html {
    html! {
        if record.is_some_and(|record| lab.app.finished.contains(&record)) {
            { " " }<span class="good" role="img" aria-label={say!(puzzles_finished)}>{ "✓" }</span>
        }
    }
}
