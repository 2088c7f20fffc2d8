//! Picking the source's coefficients by hand, and what trying every code shows.

use crate::app::needs::{Known, hand_picked};
use crate::app::notation::{ends, source};
use crate::app::story::PacketStory;
use crate::app::{Action, Key, Word};
use crate::coding::Packet;
use crate::numbers::count;
use crate::phrase;
use crate::ui::page::Page;
use crate::ui::widgets::{Field, button};
use yew::prelude::*;

/// More coefficients than this are no exercise.
const MOST_ENTRIES: usize = 24;

/// What the source sends, in the order in which hand-picked vectors are given.
fn source_packets<'a>(known: Known<'a>) -> Vec<&'a Packet> {
    let network = &known.app.network;
    let packets = known.packets.iter().flat_map(|trace| &trace.packets);
    packets
        .filter(|packet| {
            !packet.extra && network.links[packet.link.0].from == network.sessions[0].source
        })
        .collect()
}

pub fn is_offered(known: Known) -> bool {
    let plan = known
        .main
        .plan
        .as_ref()
        .filter(|plan| plan.sessions.len() == 1);
    plan.is_some_and(|plan| {
        (1..=MOST_ENTRIES).contains(&(plan.sessions[0].size * source_packets(known).len()))
    })
}

pub fn picker(page: &Page, known: Known, story: &PacketStory) -> Html {
    let (packets, size, order) = (
        source_packets(known),
        story.size(story.session),
        story.trace.field.order(),
    );
    let entries: Vec<u32> = packets
        .iter()
        .flat_map(|packet| &packet.row.coefficients)
        .map(|&entry| entry.into())
        .collect();
    let cell = |index: usize| {
        let label = phrase!(
            "code.entry",
            name = source(index % size),
            link = packets[index / size].link.number()
        )
        .to_string();
        let (value, entries) = (entries[index], entries.clone());
        let with = move |value: u32| {
            Action::set(
                Key::Code,
                &[&entries[..index], &[value], &entries[index + 1..]].concat(),
            )
        };
        if order == 2 {
            return html! { <td><button type="button" class="bit" aria-label={format!("{label}: {value}")} onclick={page.on(with(1 - value))}>{ value }</button></td> };
        }
        let (dispatch, value) = (page.dispatch.clone(), value.word());
        let commit =
            move |text: String| match u32::read(&text).filter(|&value| (value as usize) < order) {
                Some(value) => {
                    dispatch.emit(with(value));
                    None
                }
                None => Some(phrase!(
                    "invalid.whole",
                    name = phrase!("code.coefficient"),
                    low = 0,
                    high = order - 1,
                    value = text
                )),
            };
        html! { <td><Field {label} {value} {commit} /></td> }
    };
    let row = |(row, packet): (usize, &&Packet)| html! { <tr><th scope="row">{ ends(&page.app.network, packet.link) }</th>{ for (row * size..(row + 1) * size).map(cell) }</tr> };
    let is_own = known
        .app
        .scenario
        .as_ref()
        .ok()
        .zip(known.main.plan.as_ref())
        .is_some_and(|(scenario, plan)| hand_picked(known.app, scenario, plan).is_some());
    html! {
        <div class="hand-code" data-part="code-picker">
            <table>
                <thead><tr><th scope="col">{ phrase!("links.link").to_string() }</th>{ for (0..size).map(|index| html! { <th scope="col">{ source(index) }</th> }) }</tr></thead>
                <tbody>{ for packets.iter().enumerate().map(row) }</tbody>
            </table>
            <div>
                <p class="hint">{ phrase!("code.hint").to_string() }</p>
                if is_own { <p>{ button("small", phrase!("code.random"), page.on_set(&[(Key::Code, "")])) }</p> }
                { search(known, story) }
            </div>
        </div>
    }
}

/// Folded, so that a student can try first.
fn search(known: Known, story: &PacketStory) -> Html {
    let outcome = match known.reference.search {
        Some(Some(search)) => phrase!(
            "code.searched",
            codes = count(search.codes),
            field = story.trace.field,
            most = search.most_served,
            all = story.receptions().count(),
            best = count(search.best_codes)
        ),
        Some(None) => phrase!("code.too-many", field = story.trace.field),
        None => phrase!("trials.waiting"),
    };
    html! { <details><summary>{ phrase!("code.search").to_string() }</summary><p>{ outcome.to_string() }</p></details> }
}
