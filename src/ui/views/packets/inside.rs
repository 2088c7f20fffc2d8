//! Inside one node: a receiver's matrix, and what a sender mixes.

use crate::app::notation::{bytes, combination, element, source, sum};
use crate::app::story::{PacketStory, Story};
use crate::app::{Key, Word};
use crate::coding::{Fate, Origin, Packet, PacketId, Row, RowOperation};
use crate::figures::charts::Table;
use crate::network::NodeId;
use crate::phrase;
use crate::ui::page::Page;
use crate::ui::widgets::{data_table, select};
use yew::prelude::*;

const PAYLOAD_BYTES: usize = 4;
const MOST_ROWS: usize = 40;

pub fn inside(page: &Page, story: &PacketStory, step: usize) -> Html {
    let network = &page.app.network;
    let node = page.app.settings.node.unwrap_or(story.reception.node);
    let nodes: Vec<_> = (0..network.nodes.len())
        .map(NodeId)
        .map(|node| {
            (
                node.word(),
                phrase!("inside.node", name = network.node_name(node)),
            )
        })
        .collect();
    let is_followed = node == story.reception.node;
    let remark = if is_followed {
        phrase!("inside.matrix", session = story.session.number())
    } else {
        phrase!("inside.mixing")
    };
    html! {
        <div data-part="inside">
            <div class="row">{ select(phrase!("inside.choose"), &nodes, &node.word(), &page.setter(Key::Node)) }<span class="hint">{ remark.to_string() }</span></div>
            if is_followed { { matrix(story, step) } }
            { mixing(page, story, step, node, !is_followed) }
        </div>
    }
}

/// The packets so far; then, step by step, their elimination.
fn matrix(story: &PacketStory, step: usize) -> Html {
    let (reception, done) = (story.reception, story.operations(step));
    let mut rows = reception.elimination.after(done.unwrap_or(0));
    rows.truncate(
        reception
            .arrivals
            .iter()
            .filter(|arrival| arrival.slot <= step)
            .count(),
    );
    let (changed, used) = match story.operation(step) {
        Some(RowOperation::Scale { row, .. }) => (Some(row), None),
        Some(RowOperation::Add { row, from, .. }) => (Some(row), Some(from)),
        Some(RowOperation::Swap { row, with }) => (Some(row), Some(with)),
        None => (None, None),
    };
    let rank = story.rank(reception, step);
    let line = |(index, row): (usize, &Row)| {
        let arrival = reception.arrivals[index];
        let remark = match (done.unwrap_or(0), row.solves()) {
            _ if rank.is_none() => phrase!(
                "links.from",
                link = story.trace.packet(arrival.packet).link.number()
            ),
            (0, _) => phrase!(
                if arrival.innovative {
                    "inside.new"
                } else {
                    "inside.old"
                },
                link = story.trace.packet(arrival.packet).link.number()
            ),
            (_, Some(solved)) => phrase!("inside.solved", name = source(solved)),
            _ if row.pivot().is_none() => phrase!("inside.zero"),
            _ => Default::default(),
        };
        html! {
            <tr class={classes!((changed == Some(index)).then_some("lit"), (used == Some(index)).then_some("used"))}>
                <th scope="row">{ index + 1 }</th>
                { for row.coefficients.iter().map(|&entry| html! { <td class={classes!((entry == 0).then_some("zero"))}>{ element(entry) }</td> }) }
                <td class="payload">{ bytes(&row.payload, PAYLOAD_BYTES, false) }</td>
                <td class="remark">{ remark.to_string() }</td>
            </tr>
        }
    };
    let names = [phrase!("inside.row").to_string()]
        .into_iter()
        .chain((0..story.size(story.session)).map(source))
        .chain([
            phrase!("inside.payload").to_string(),
            phrase!("inside.remark").to_string(),
        ]);
    let text = reception
        .messages
        .iter()
        .flatten()
        .filter(|_| step == story.last());
    html! {
        <>
            <table class="matrix"><thead><tr>{ for names.map(|name| html! { <th scope="col">{ name }</th> }) }</tr></thead><tbody>{ for rows.iter().enumerate().map(line) }</tbody></table>
            <p>{ rank.map(|rank| phrase!("packets.rank", rank = rank, size = story.size(story.session), cut = reception.min_cut).to_string()) }{ for text.map(|text| html! { <>{ " " }<q>{ text }</q></> }) }</p>
        </>
    }
}

/// The node's inputs by name, and each output as a sum of them.
fn mixing(page: &Page, story: &PacketStory, step: usize, node: NodeId, with_inputs: bool) -> Html {
    let (links, trace) = (&page.app.network.links, story.trace);
    let few = page.app.network.sessions.len() <= 4;
    let packets =
        || {
            trace.packets.iter().enumerate().filter(|(_, packet)| {
                packet.slot <= step && (few || packet.session == story.session)
            })
        };
    let inputs: Vec<_> = packets()
        .filter(|(_, packet)| links[packet.link.0].to == node && packet.fate == Fate::Arrived)
        .collect();
    let outputs: Vec<_> = packets()
        .map(|sent| sent.1)
        .filter(|packet| links[packet.link.0].from == node)
        .take(MOST_ROWS)
        .collect();
    if outputs.is_empty() && !with_inputs {
        return Html::default();
    }
    let name = |origin: Origin| match origin {
        Origin::Source(index) => source(index),
        Origin::Packet(PacketId(id)) => phrase!(
            "inside.input",
            number = inputs
                .iter()
                .position(|input| input.0 == id)
                .map_or(0, |place| place + 1)
        )
        .to_string(),
    };
    let row = |lead: String, packet: &Packet| {
        vec![
            lead,
            packet.link.word(),
            packet.session.word(),
            combination(trace.field, &packet.row.coefficients),
        ]
    };
    let table = |lead: &str, rows: Vec<_>| {
        let header = [lead, "links.link", "session.label", "packets.packet"]
            .map(|key| phrase!(key).to_string())
            .into();
        html! { if !rows.is_empty() { <div class="mixing">{ data_table(&Table { header, rows }, &|_, text| text.into()) }</div> } }
    };
    let received = inputs
        .iter()
        .take(MOST_ROWS)
        .map(|&(id, packet)| row(name(Origin::Packet(PacketId(id))), packet))
        .collect();
    let sent = outputs
        .iter()
        .map(|packet| {
            row(
                sum(
                    trace.field,
                    &mut packet
                        .inputs
                        .iter()
                        .map(|input| (input.coefficient, name(input.origin))),
                ),
                packet,
            )
        })
        .collect();
    html! {
        <>
            { table("inside.inputs", received) }
            { table("inside.outputs", sent) }
            if inputs.is_empty() && outputs.is_empty() { <p class="hint">{ phrase!("inside.idle").to_string() }</p> }
        </>
    }
}
