//! The followed receiver's packets so far; then, step by step, their elimination.

use crate::player::Story;
use crate::player::ui::widgets::header_row;
use crate::runs::notation::{bytes, source};
use crate::runs::packets::story::PacketStory;
use butterfly_lab::coding::{Row, RowOperation};
use butterfly_lab::figures::names::link_name;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

const PAYLOAD_BYTES: usize = 4;

pub fn matrix(story: &PacketStory) -> Html {
    let step = story.step();
    let reception = story.reception();
    let size = story.size(story.session);
    let mut rows = reception
        .elimination
        .after(story.operations(step).unwrap_or(0));
    rows.truncate(
        reception
            .arrivals
            .iter()
            .filter(|arrival| arrival.slot <= step)
            .count(),
    );
    let mut names = vec![say!(packets_row)];
    names.extend((0..size).map(|index| Phrase::verbatim(source(index))));
    names.extend([say!(packets_payload), say!(packets_remark)]);
    let rank = story.rank(reception, step);
    let rank = rank.map(|rank| {
        say!(
            packets_rank,
            rank = rank,
            size = size,
            cut = reception.min_cut
        )
    });
    let texts = reception
        .messages
        .iter()
        .flatten()
        .filter(|_| step == story.last());
    let lines = rows
        .iter()
        .enumerate()
        .map(|(index, row)| line(story, index, row));
    html! {
        <>
            <table class="matrix">
                { header_row(names) }
                <tbody>{ for lines }</tbody>
            </table>
            <p>
                { rank.unwrap_or_default() }
                { for texts.map(|text| html! { <>{ " " }<q>{ text }</q></> }) }
            </p>
        </>
    }
}

fn line(story: &PacketStory, index: usize, row: &Row) -> Html {
    let (changed, used) = match story.operation(story.step()) {
        Some(RowOperation::Scale { row, .. }) => (Some(row), None),
        Some(RowOperation::Add { row, from, .. }) => (Some(row), Some(from)),
        Some(RowOperation::Swap { row, with }) => (Some(row), Some(with)),
        None => (None, None),
    };
    let class = classes!(
        (changed == Some(index)).then_some("lit"),
        (used == Some(index)).then_some("used"),
    );
    let entry =
        |&entry: &u8| html! { <td class={classes!((entry == 0).then_some("zero"))}>{ entry }</td> };
    let payload = bytes(&row.payload, PAYLOAD_BYTES, |byte| format!("{byte:02x}"));
    html! {
        <tr {class}>
            <th scope="row">{ index + 1 }</th>
            { for row.coefficients.iter().map(entry) }
            <td class="payload">{ payload }</td>
            <td class="remark">{ remark(story, index, row) }</td>
        </tr>
    }
}

fn remark(story: &PacketStory, index: usize, row: &Row) -> Phrase {
    let step = story.step();
    let arrival = story.reception().arrivals[index];
    let link = link_name(story.network, story.trace.packet(arrival.packet).link);
    match story.operation(step) {
        Some(RowOperation::Scale { row, factor }) if row == index => {
            return say!(packets_row_scaled, factor = factor);
        }
        Some(RowOperation::Add {
            row, factor, from, ..
        }) if row == index => {
            return say!(packets_row_added, factor = factor, from = from + 1);
        }
        _ => {}
    }
    match (story.operations(step).unwrap_or(0), row.solves()) {
        _ if story.rank(story.reception(), step).is_none() => Phrase::verbatim(link),
        (0, _) if arrival.innovative => say!(packets_row_new, link = link),
        (0, _) => say!(packets_row_old, link = link),
        (_, Some(solved)) => say!(packets_row_solved, name = source(solved)),
        (_, None) if row.pivot().is_none() => say!(packets_row_zero),
        (_, None) => Phrase::default(),
    }
}
