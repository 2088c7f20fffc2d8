//! A node's inputs by name, and each of its outputs as a sum of them.

use crate::player::ui::widgets::{data_table, tally};
use crate::runs::notation::{combination, source, sum};
use crate::runs::packets::story::PacketStory;
use butterfly_lab::coding::{Fate, Origin, Packet, PacketId};
use butterfly_lab::figures::charts::Table;
use butterfly_lab::figures::names::{link_name, session_name};
use butterfly_lab::network::NodeId;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

const MOST_ROWS: usize = 40;
/// Beyond this many sessions, only the one that is followed is listed.
const MOST_SESSIONS: usize = 4;

/// The tables for `node`. One that sends nothing has them only if `always`.
pub fn mixing(story: &PacketStory, node: NodeId, always: bool) -> Html {
    let step = story.step();
    let lists_all = story.network.sessions.len() <= MOST_SESSIONS;
    let mut inputs = Vec::new();
    let mut outputs = Vec::new();
    for (packet, id) in story.trace.packets.iter().zip((0..).map(PacketId)) {
        let link = story.network.link(packet.link);
        if packet.slot <= step && (lists_all || packet.session == story.session) {
            inputs.extend((link.to == node && packet.fate == Fate::Arrived).then_some(id));
            outputs.extend((link.from == node).then_some(packet));
        }
    }
    if outputs.is_empty() && !always {
        return Html::default();
    }
    let name = |origin| match origin {
        Origin::Source(index) => source(index),
        Origin::Packet(id) => {
            format!(
                "⟨{}⟩",
                inputs.iter().take_while(|&&input| input != id).count() + 1
            )
        }
    };
    let received = inputs
        .iter()
        .map(|&id| (name(Origin::Packet(id)), story.trace.packet(id)));
    let sent = outputs.iter().map(|&packet| {
        let terms = packet
            .inputs
            .iter()
            .map(|input| (input.coefficient, name(input.origin)));
        (sum(story.trace.field, terms), packet)
    });
    html! {
        <>
            { table(story, say!(packets_inputs), received) }
            { table(story, say!(packets_outputs), sent) }
            if inputs.is_empty() && outputs.is_empty() {
                <p class="hint">{ say!(packets_idle) }</p>
            }
        </>
    }
}

fn table<'a>(
    story: &PacketStory,
    lead: Phrase,
    mut packets: impl Iterator<Item = (String, &'a Packet)>,
) -> Html {
    let row = |(lead, packet): (String, &Packet)| {
        vec![
            lead,
            link_name(story.network, packet.link),
            session_name(story.network, packet.session),
            combination(story.trace.field, &packet.row.coefficients),
        ]
    };
    let header = [
        lead,
        say!(links_link),
        say!(session_label),
        say!(packets_packet),
    ];
    let table = Table {
        header: header.map(|name| name.to_string()).into(),
        rows: packets.by_ref().take(MOST_ROWS).map(row).collect(),
    };
    html! {
        if !table.rows.is_empty() {
            <div class="mixing">{ data_table(&table) }</div>
            { tally(table.rows.len(), table.rows.len() + packets.count()) }
        }
    }
}
