//! The bar at the top: the runs, the network, the Details switch and the dialogs' buttons.

use super::dialogs::title;
use super::views::{use_closing_menus, views};
use super::{Lab, LabProps};
use crate::app::{Action, Overlay, PUZZLE_VIEW};
use crate::player::common::DETAILS;
use crate::player::ui::Shared;
use crate::player::ui::widgets::{Icon, Still, icon, select, switch};
use crate::player::{self, PuzzleSource};
use butterfly_lab::figures::names::preset_name;
use butterfly_lab::network::{Draft, presets};
use butterfly_lab::say;
use std::rc::Rc;
use yew::prelude::*;

const DIALOGS: [(Overlay, Icon, &str); 5] = [
    (Overlay::Lessons, Icon::LESSONS, "opener named lessons"),
    (Overlay::Open, Icon::OPEN, "opener named rare"),
    (Overlay::Share, Icon::SHARE, "opener named rare"),
    (Overlay::Display, Icon::DISPLAY, "opener"),
    (Overlay::Help, Icon::HELP, "opener"),
];

/// A step changes nothing here, so the bar is made again only for another view or network.
#[function_component]
pub fn Header(LabProps { lab }: &LabProps) -> Html {
    use_closing_menus();
    let state = &lab.page.state;
    let own_networks: Vec<_> = lab.app.own_networks.iter().cloned().map(Shared).collect();
    let details = state.regions.is_none().then(|| state.has_details());
    let bar = use_memo(
        (
            state.settings.view,
            lab.page.network(),
            own_networks,
            details,
            (
                state.puzzle(),
                lab.app.reading.is_some(),
                lab.app.own_puzzles.clone(),
                lab.app.finished.len(),
            ),
        ),
        |_| bar(lab, details),
    );
    html! { <Still content={Shared(bar)} /> }
}

fn bar(lab: &Lab, details: Option<bool>) -> Html {
    let is_at_puzzle = lab.page.state.puzzle().is_some() && lab.app.reading.is_none();
    let opener = |(overlay, picture, class): (Overlay, Icon, &'static str)| {
        let label = AttrValue::from(title(overlay).to_string());
        let onclick = lab.on(Action::Show(Some(match overlay {
            Overlay::Lessons if is_at_puzzle => Overlay::Puzzles,
            _ => overlay,
        })));
        html! {
            <button
                type="button"
                {class}
                aria-label={&label}
                title={&label}
                aria-haspopup="dialog"
                {onclick}
            >
                { icon(picture) }
                <span>{ &label }</span>
            </button>
        }
    };
    let page = &lab.page;
    html! {
        <header translate="no">
            <h1>{ icon(Icon::LOGO) }<span>{ say!(product) }</span></h1>
            { views(page) }
            <div class="picker" data-part="picker">
                if page.state.settings.view.input_kind().is_network() {
                    { picker(lab) }
                }
            </div>
            if let Some(on) = details {
                { switch(say!(details), on, page.on(DETAILS.to(!on))) }
            }
            <div class="openers">{ for DIALOGS.map(opener) }</div>
        </header>
    }
}

/// An entry of the network menu.
#[derive(Clone, PartialEq)]
enum Entry {
    Preset(&'static str),
    Own(Rc<Draft>),
    Puzzle(PuzzleSource),
}

/// The presets, the user's own networks, the puzzles where they can be played, and the current
/// one if it is none of those.
fn picker(lab: &Lab) -> Html {
    let state = &lab.page.state;
    let current = state
        .preset
        .map_or_else(|| Entry::Own(state.network.clone()), Entry::Preset);
    let current = state.puzzle().map_or(current, Entry::Puzzle);
    let mut entries: Vec<_> = presets::KEYS.map(Entry::Preset).into();
    entries.extend(lab.app.own_networks.iter().cloned().map(Entry::Own));
    if state.settings.view == PUZZLE_VIEW {
        let puzzles = PuzzleSource::all()
            .into_iter()
            .chain(lab.app.listed_puzzles());
        entries.splice(..0, puzzles.map(Entry::Puzzle));
    }
    if !entries.contains(&current) {
        entries.push(current.clone());
    }
    let option = |entry: Entry| {
        let name = match &entry {
            Entry::Preset(key) => preset_name(key),
            Entry::Puzzle(puzzle) if lab.app.finished.contains(&puzzle.record()) => {
                say!(board_solved_title, name = puzzle.entry())
            }
            Entry::Puzzle(puzzle) => puzzle.entry(),
            Entry::Own(own) => say!(
                picker_own,
                name = own.name,
                nodes = own.nodes.len(),
                links = own.links.len()
            ),
        };
        (entry, name)
    };
    let choose = lab.dispatch.reform(|entry| match entry {
        Entry::Preset(key) => player::Action::Preset(key).into(),
        Entry::Own(network) => Action::Open(network),
        Entry::Puzzle(puzzle) => Action::OpenPuzzle(puzzle),
    });
    select(
        say!(picker_label),
        entries.into_iter().map(option).collect(),
        &current,
        &choose,
    )
}
