//! Picking the source's coefficients by hand, and what trying every code shows.

use crate::player::ui::Page;
use crate::player::ui::widgets::{Field, button, header_row};
use crate::player::{Change, Param};
use crate::runs::notation::source;
use crate::runs::packets::settings::CODE;
use crate::runs::packets::story::{PacketStory, receptions};
use butterfly_lab::coding::Packet;
use butterfly_lab::figures::names::link_name;
use butterfly_lab::numbers::count;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

/// More coefficients than this are no exercise.
const MOST_ENTRIES: usize = 24;

/// What the source sends, in the order in which hand-picked vectors are given.
fn source_packets<'a>(story: &'a PacketStory) -> Vec<&'a Packet> {
    let source = story.network.sessions[0].source;
    let is_first =
        |packet: &&Packet| !packet.extra && story.network.link(packet.link).from == source;
    story.trace.packets.iter().filter(is_first).collect()
}

pub fn is_offered(story: &PacketStory) -> bool {
    let entries = || story.size(story.session) * source_packets(story).len();
    story.classic.is_none()
        && story.network.sessions.len() == 1
        && (1..=MOST_ENTRIES).contains(&entries())
}

pub fn picker(page: &Page, story: &PacketStory) -> Html {
    let packets = source_packets(story);
    let size = story.size(story.session);
    let coefficients = packets.iter().flat_map(|packet| &packet.row.coefficients);
    let entries: Vec<u32> = coefficients.map(|&entry| entry.into()).collect();
    let row = |(row, packet): (usize, &&Packet)| {
        let link = link_name(story.network, packet.link);
        let cells = (0..size).map(|column| {
            let label = say!(packets_code_entry, name = source(column), link = link);
            cell(
                page,
                label,
                &entries,
                row * size + column,
                story.trace.field.order(),
            )
        });
        html! { <tr><th scope="row">{ &link }</th>{ for cells }</tr> }
    };
    let names = (0..size).map(|index| Phrase::verbatim(source(index)));
    html! {
        <div class="hand-code" data-part="code-picker">
            <table>
                { header_row([say!(links_link)].into_iter().chain(names)) }
                <tbody>{ for packets.iter().enumerate().map(row) }</tbody>
            </table>
            <div>
                <p class="hint">{ say!(packets_code_hint) }</p>
                if story.has_own_code() {
                    <p>{ button("small", say!(packets_code_random), page.on(CODE.reset())) }</p>
                }
                // Folded, so that a student can try first.
                <details>
                    <summary>{ say!(packets_code_search) }</summary>
                    <p>{ search(story) }{ super::undamaged(story) }</p>
                </details>
            </div>
        </div>
    }
}

fn with_entry(entries: &[u32], index: usize, value: u32) -> Change {
    let mut entries = entries.to_vec();
    entries[index] = value;
    CODE.to(entries)
}

fn cell(page: &Page, label: Phrase, entries: &[u32], index: usize, order: usize) -> Html {
    let value = entries[index];
    if order == 2 {
        let onclick = page.on(with_entry(entries, index, 1 - value));
        let label = format!("{label}: {value}");
        return html! {
            <td>
                <button type="button" class="bit" aria-label={label} {onclick}>{ value }</button>
            </td>
        };
    }
    let page = page.clone();
    let entries = entries.to_vec();
    let commit = move |text: String| {
        let Some(value) = u32::read(&text).filter(|&value| (value as usize) < order) else {
            let name = say!(packets_coefficient);
            return Some(say!(
                invalid_whole,
                name = name,
                low = 0,
                high = order - 1,
                value = text
            ));
        };
        page.act(with_entry(&entries, index, value));
        None
    };
    html! { <td><Field label={label.to_string()} value={value.to_param()} {commit} /></td> }
}

fn search(story: &PacketStory) -> Phrase {
    let field = story.trace.field;
    match story.tried.map(|tried| tried.search) {
        Some(Some(search)) => say!(
            packets_code_searched,
            codes = count(search.codes),
            field = field,
            most = search.most_served,
            all = receptions(&story.trace).count(),
            best = count(search.best_codes),
        ),
        Some(None) => say!(packets_code_too_many, field = field),
        None => say!(packets_trying),
    }
}
