//! The classic lesson in bits: what each receiver gets, and the XOR that frees the rest.

use crate::app::notation::{bytes, combination};
use crate::app::story::PacketStory;
use crate::coding::{Field, Reception, Row};
use crate::phrase;
use crate::ui::page::Page;
use yew::prelude::*;

/// The bytes of text shown; the frame's length byte before them is left out.
const SHOWN: usize = 2;

pub fn bits(page: &Page, story: &PacketStory, step: usize) -> Html {
    let sum = |(_, reception): (_, &Reception)| {
        let rows = &reception.elimination.received()[..reception
            .arrivals
            .iter()
            .filter(|arrival| arrival.slot <= step)
            .count()];
        let line = |class: &'static str, row: &Row| html! { <tr {class}><th scope="row">{ combination(Field::Gf2, &row.coefficients) }</th><td>{ bytes(&row.payload[1..], SHOWN, true) }</td></tr> };
        let xor = |a: &[u8], b: &[u8]| a.iter().zip(b).map(|(a, b)| a ^ b).collect();
        let result = match rows {
            [one, other] if story.operations(step).is_some() => Some(Row {
                coefficients: xor(&one.coefficients, &other.coefficients),
                payload: xor(&one.payload, &other.payload),
            }),
            _ => None,
        };
        let mixed = rows.iter().any(|row| row.solves().is_none());
        let remark = result.as_ref().map(|result| {
            phrase!(if mixed {
                "bits.freed"
            } else if result.pivot().is_none() {
                "bits.twice"
            } else {
                "bits.both"
            })
        });
        html! {
            <div>
                <table>
                    <caption>{ phrase!("bits.caption", name = page.app.network.node_name(reception.node)).to_string() }</caption>
                    <tbody>{ for rows.iter().map(|row| line("", row)) }{ result.filter(|_| mixed).map(|result| line("total", &result)) }</tbody>
                </table>
                <p class="hint">{ remark.map(|remark| remark.to_string()) }</p>
            </div>
        }
    };
    html! { <div class="bits" data-part="bits">{ for story.receptions().map(sum) }</div> }
}
