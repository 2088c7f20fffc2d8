//! A receiver's matrix, and beside each row the strip of the picture that its payload gives.

use crate::player::Photo;
use crate::player::ui::{PhotoView, Shared};
use crate::runs::lossy_line::photo::seen;
use butterfly_lab::coding::Row;
use butterfly_lab::coding::line::{Race, Scheme, decode};
use butterfly_lab::say;
use std::rc::Rc;
use yew::prelude::*;

/// Decoding is done again only when one of these changes, which most slots leave alone.
#[derive(Properties, PartialEq)]
pub struct ReceiverProps {
    pub race: Shared<Race>,
    pub scheme: Scheme,
    pub rank: usize,
    pub photo: Photo,
}

#[function_component]
pub fn Receiver(props: &ReceiverProps) -> Html {
    let race = &props.race;
    let useful = race.record(props.scheme).useful(race.slots());
    let packets: Vec<_> = useful.take(props.rank).collect();
    let rows = decode(&race.line, &props.photo.0, &packets);
    let size = race.line.generation;
    let (solved, mixed): (Vec<_>, Vec<_>) = rows.iter().partition(|row| row.solves().is_some());
    let label = say!(line_received, clear = solved.len(), strips = size);
    html! {
        <div class="receiver">
            <svg viewBox={format!("0 0 {size} {size}")} aria-hidden="true">
                <path class="mixed" d={cells(&mixed)} />
                <path class="solved" d={cells(&solved)} />
            </svg>
            <PhotoView pixels={Rc::from(seen(&rows))} {label} />
        </div>
    }
}

/// A square for each coefficient that is not zero, with each row at the height of its pivot.
fn cells(rows: &[&Row]) -> String {
    let mut path = String::new();
    for row in rows {
        let height = row.pivot().unwrap_or(0);
        for (column, &factor) in row.coefficients.iter().enumerate() {
            if factor != 0 {
                path += &format!("M{column}.07 {height}.07h.86v.86h-.86z");
            }
        }
    }
    path
}
