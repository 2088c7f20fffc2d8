//! The classic lesson in bits: what each receiver gets, and the XOR that frees the rest.

use crate::runs::notation::{bytes, combination};
use crate::runs::packets::story::{PacketStory, receptions};
use butterfly_lab::coding::{Field, Reception, Row};
use butterfly_lab::say;
use yew::prelude::*;

/// The bytes of text shown; the frame's length byte before them is left out.
const SHOWN: usize = 2;

pub fn bits(story: &PacketStory) -> Html {
    let sums = receptions(&story.trace).map(|(_, reception)| sum(story, reception));
    html! { <div class="bits" data-part="bits">{ for sums }</div> }
}

fn sum(story: &PacketStory, reception: &Reception) -> Html {
    let step = story.step();
    let arrived = reception
        .arrivals
        .iter()
        .filter(|arrival| arrival.slot <= step);
    let rows = &reception.elimination.received()[..arrived.count()];
    let xor = |a: &[u8], b: &[u8]| a.iter().zip(b).map(|(a, b)| a ^ b).collect();
    let result = match rows {
        [one, other] if story.operations(step).is_some() => Some(Row {
            coefficients: xor(&one.coefficients, &other.coefficients),
            payload: xor(&one.payload, &other.payload),
        }),
        _ => None,
    };
    let is_mixed = rows.iter().any(|row| row.solves().is_none());
    let remark = result.as_ref().map(|result| match result.pivot() {
        _ if is_mixed => say!(packets_bits_freed),
        None => say!(packets_bits_twice),
        Some(_) => say!(packets_bits_both),
    });
    let name = story.network.node_name(reception.node);
    html! {
        <div>
            <table>
                <caption>{ say!(packets_bits_caption, name = name) }</caption>
                <tbody>
                    { for rows.iter().map(|row| line("", row)) }
                    { result.filter(|_| is_mixed).map(|result| line("total", &result)) }
                </tbody>
            </table>
            <p class="hint">{ remark.unwrap_or_default() }</p>
        </div>
    }
}

fn line(class: &'static str, row: &Row) -> Html {
    html! {
        <tr {class}>
            <th scope="row">{ combination(Field::Gf2, &row.coefficients) }</th>
            <td>{ bytes(&row.payload[1..], SHOWN, |byte| format!("{byte:08b}")) }</td>
        </tr>
    }
}
