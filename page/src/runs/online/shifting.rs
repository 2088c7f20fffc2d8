//! The current request's paths, before and after flow shifting.

use super::settings::Tab;
use super::story::OnlineStory;
use crate::player::ui::Page;
use crate::player::ui::widgets::{button, header_row, rich, scroller};
use crate::player::{Action, Choice, Results};
use butterfly_lab::network::{Draft, NodeId};
use butterfly_lab::numbers::{fraction, short};
use butterfly_lab::oracle::{Path, ReceiverShift};
use butterfly_lab::say;
use yew::prelude::*;

/// The preset on which shifting changes a flow.
const EXAMPLE: &str = "thin-path";

pub fn shifting(page: &Page, results: Results) -> Html {
    let waiting = || html! { <p class="hint">{ say!(online_paths_waiting) }</p> };
    scroller(
        Tab::Shifting.label(),
        table(page, results).unwrap_or_else(waiting),
    )
}

fn table(page: &Page, results: Results) -> Option<Html> {
    let story = OnlineStory::new(results)?;
    let place = story.place(story.step())?;
    let shift = story.shift(place)?;
    let network = &page.state.network;
    let source = network.session(place.arrival.session).source;
    let summary = match shift.dropped() {
        0 => say!(online_paths_kept),
        dropped => say!(online_paths_dropped, dropped = dropped),
    };
    let names = [
        say!(online_path),
        say!(online_threshold),
        say!(online_before),
        say!(online_after),
    ];
    Some(html! {
        <div class="result">
            <p class="hint">
                { rich(&summary) }
                if shift.dropped() == 0 && page.state.preset != Some(EXAMPLE) {
                    { " " }
                    { button("link", say!(online_example), page.on(Action::Preset(EXAMPLE))) }
                }
            </p>
            <table class="shifted">
                { header_row(names) }
                { for shift.receivers.iter().map(|receiver| paths(network, source, receiver)) }
            </table>
        </div>
    })
}

fn paths(network: &Draft, source: NodeId, receiver: &ReceiverShift) -> Html {
    let row = |path: &Path| {
        let heads = path.links.iter().map(|&link| network.link(link).to);
        let nodes: Vec<_> = [source].into_iter().chain(heads).collect();
        let names: Vec<_> = nodes.iter().map(|&node| network.node_name(node)).collect();
        let is_dropped = path.after == 0.0;
        let after = if is_dropped {
            say!(online_dropped).to_string()
        } else {
            fraction(path.after)
        };
        html! {
            <tr class={classes!(is_dropped.then_some("bad"))}>
                <th scope="row">{ names.join("→") }</th>
                <td>{ short(receiver.threshold) }</td>
                <td>{ fraction(path.before) }</td>
                <td>{ after }</td>
            </tr>
        }
    };
    html! { <tbody>{ for receiver.paths.iter().map(row) }</tbody> }
}
