//! The reader as the gatekeeper, who decides the requests, or as the adversary, who chooses them.

use super::settings::{ARRIVALS, ORDER, Order, POLICY, Policy, VERDICTS};
use super::story::OnlineStory;
use crate::player::ui::widgets::{button, session_tag};
use crate::player::ui::{Page, Part};
use crate::player::{Action, LAST, Param, Results, Setting, State};
use butterfly_lab::figures::names::listed;
use butterfly_lab::network::SessionId;
use butterfly_lab::say;
use yew::prelude::*;

/// Whether the reader chooses the requests.
pub fn is_adversary(state: &State) -> bool {
    state.get(&ORDER) == Order::Own && state.get(&POLICY) != Policy::Own
}

/// The buttons of the game that is on, if one is.
pub fn controls(page: &Page, results: Results) -> Option<Html> {
    if is_adversary(&page.state) {
        return Some(adversary(page));
    }
    (page.state.get(&POLICY) == Policy::Own).then(|| gatekeeper(page, results))
}

/// A tap on a link or a node sends a request that starts there: on a link, its own if it has one.
pub fn tap(page: &Page, part: Option<Part>) -> Action {
    let network = &page.state.network;
    let (from, to) = match part {
        Some(Part::Link(link)) => (Some(network.link(link).from), Some(network.link(link).to)),
        Some(Part::Node(node)) => (Some(node), None),
        None => (None, None),
    };
    let starting = network
        .session_ids()
        .filter(|&id| Some(network.session(id).source) == from);
    let misses = |&id: &SessionId| to.is_some_and(|to| network.session(id).receivers != [to]);
    let session = starting.min_by_key(misses);
    Action::All(Vec::from_iter(
        session.map(|id| appended(&page.state, &ARRIVALS, id)),
    ))
}

fn moved<T: Param>(setting: &'static Setting<Vec<T>>, moves: Vec<T>) -> Action {
    Action::All(vec![setting.to(moves).into(), Action::Seek(LAST)])
}

fn appended<T: Param>(state: &State, setting: &'static Setting<Vec<T>>, next: T) -> Action {
    moved(setting, [state.get(setting), vec![next]].concat())
}

fn ways_back<T: Param>(page: &Page, setting: &'static Setting<Vec<T>>) -> Html {
    let mut moves = page.state.get(setting);
    moves.pop();
    html! {
        <>
            { button("small end", say!(game_undo), page.on(moved(setting, moves))) }
            { button("small", say!(game_again), page.on(moved(setting, Vec::new()))) }
        </>
    }
}

fn gatekeeper(page: &Page, results: Results) -> Html {
    let open = OnlineStory::new(results).and_then(|story| story.awaiting());
    let offer = |label, verdict, is_possible: bool| {
        let onclick = is_possible.then(|| page.on(appended(&page.state, &VERDICTS, verdict)));
        html! {
            <button type="button" aria-disabled={(!is_possible).then_some("true")} {onclick}>
                { label }
            </button>
        }
    };
    html! {
        <div class="row" data-part="game">
            { offer(say!(game_accept), true, open.is_some_and(|it| it.offer.is_some())) }
            { offer(say!(game_reject), false, open.is_some()) }
            { ways_back(page, &VERDICTS) }
        </div>
    }
}

fn adversary(page: &Page) -> Html {
    let network = &page.state.network;
    let offer = |id| {
        let session = network.session(id);
        let receivers = listed(session.receivers.iter().map(|&it| network.node_name(it)));
        let ends = format!(" {}→{receivers}", network.node_name(session.source));
        html! {
            <button type="button" class="small" onclick={page.on(appended(&page.state, &ARRIVALS, id))}>
                { session_tag(network, id) }{ ends }
            </button>
        }
    };
    html! {
        <div class="row requests" data-part="game" role="group" aria-label={say!(game_send)}>
            { for network.session_ids().map(offer) }
            { ways_back(page, &ARRIVALS) }
        </div>
    }
}
