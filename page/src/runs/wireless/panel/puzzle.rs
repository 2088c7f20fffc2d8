//! The puzzle's two grids: who holds what, and what is in each broadcast.

use crate::player::ui::Page;
use crate::player::ui::widgets::{Icon, icon_button};
use crate::player::{Action, LAST};
use crate::runs::notation::source;
use crate::runs::wireless::settings::{HAS, STRATEGY, Strategy, XORS, Xors};
use crate::runs::wireless::story::RelayStory;
use butterfly_lab::coding::relay::{Holdings, MOST_STATIONS, Packets, RelayError};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

/// With fewer stations there is nothing to mix.
const LEAST_STATIONS: usize = 2;

pub fn puzzle(page: &Page, story: &RelayStory) -> Html {
    html! {
        <div class="puzzle">
            <div data-part="has">{ holdings(page, story) }{ size(page, story) }</div>
            <div data-part="xors">{ xors(page, story) }</div>
        </div>
    }
}

/// A change shows its outcome at once.
fn solve(changes: impl Into<Action>) -> Action {
    Action::All(vec![changes.into(), Action::Seek(LAST)])
}

fn holdings(page: &Page, story: &RelayStory) -> Html {
    let lists = story.holdings.lists();
    let cell = |station: usize, packet: usize| {
        let flipped = |other: usize| match other == station {
            true => lists[other] ^ Packets::only(packet),
            false => lists[other],
        };
        let action = solve(HAS.to(Holdings::new(lists.len(), flipped)));
        let label = say!(
            relay_cell_has,
            station = station + 1,
            packet = source(packet)
        );
        (station != packet).then_some((label, action))
    };
    grid(page, say!(relay_grid_has), lists, lists.len(), &cell)
}

fn size(page: &Page, story: &RelayStory) -> Html {
    let lists = story.holdings.lists();
    let resize = |stations| {
        if stations > MOST_STATIONS {
            let cause = RelayError::TooMany(stations);
            return page.on(Action::Warn(say!(relay_refused, cause = cause)));
        }
        let held = |station: usize| lists.get(station).copied().unwrap_or_default();
        page.on(solve(HAS.to(Holdings::new(stations, held))))
    };
    let fewer = (lists.len() > LEAST_STATIONS).then(|| resize(lists.len() - 1));
    html! {
        <div class="row">
            { icon_button(Icon::MINUS, say!(relay_fewer), fewer) }
            { say!(relay_size, stations = lists.len()) }
            { icon_button(Icon::PLUS, say!(relay_more), Some(resize(lists.len() + 1))) }
        </div>
    }
}

/// The broadcasts that are shown. A change to any strategy's makes them the reader's own.
fn xors(page: &Page, story: &RelayStory) -> Html {
    let stations = story.holdings.stations();
    let mut rows = story.broadcasts().to_vec();
    if rows.len() < stations {
        rows.push(Packets::default());
    }
    let cell = |row: usize, packet: usize| {
        let mut xors = rows.clone();
        xors[row] = xors[row] ^ Packets::only(packet);
        let action = solve([XORS.to(Xors::new(xors)), STRATEGY.to(Strategy::Own)]);
        let label = say!(relay_cell_xor, packet = source(packet), broadcast = row + 1);
        Some((label, action))
    };
    grid(page, say!(relay_grid_xors), &rows, stations, &cell)
}

/// A row of so many `packets` for each set. `cell` gives the label and action of those that change.
fn grid(
    page: &Page,
    caption: Phrase,
    sets: &[Packets],
    packets: usize,
    cell: &dyn Fn(usize, usize) -> Option<(Phrase, Action)>,
) -> Html {
    let row = |(row, set): (usize, &Packets)| {
        let button = |packet| match cell(row, packet) {
            None => html! { <td /> },
            Some((label, action)) => html! {
                <td>
                    <button
                        type="button"
                        class={format!("source-{packet}")}
                        role="checkbox"
                        aria-checked={set.contains(packet).to_string()}
                        aria-label={label}
                        onclick={page.on(action)}
                    >
                        { source(packet) }
                    </button>
                </td>
            },
        };
        html! { <tr><th scope="row">{ row + 1 }</th>{ for (0..packets).map(button) }</tr> }
    };
    html! {
        <table>
            <caption>{ caption }</caption>
            <tbody>{ for sets.iter().enumerate().map(row) }</tbody>
        </table>
    }
}
