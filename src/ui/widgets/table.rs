//! Tables, and pages for long ones.

use super::{Icon, icon_button};
use crate::figures::charts::Table;
use crate::phrase;
use crate::text::Phrase;
use std::ops::Range;
use yew::prelude::*;

/// A box that scrolls, and that the keyboard can reach to do so.
pub fn scroller(label: Phrase, content: Html) -> Html {
    html! { <div class="scroller" tabindex="0" role="group" aria-label={label.to_string()}>{ content }</div> }
}

/// A table whose first column names its rows; `lead` makes that cell's content.
pub fn data_table(table: &Table, lead: &dyn Fn(usize, &str) -> Html) -> Html {
    let row = |(index, row): (usize, &Vec<String>)| {
        html! { <tr><th scope="row">{ lead(index, &row[0]) }</th>{ for row[1..].iter().map(|cell| html! { <td>{ cell }</td> }) }</tr> }
    };
    html! {
        <table>
            <thead><tr>{ for table.header.iter().map(|name| html! { <th scope="col">{ name }</th> }) }</tr></thead>
            <tbody>{ for table.rows.iter().enumerate().map(row) }</tbody>
        </table>
    }
}

#[derive(Properties, PartialEq)]
pub struct PagerProps {
    pub rows: usize,
    #[prop_or(30)]
    pub per_page: usize,
    /// A row whose page is turned to whenever it changes.
    pub follow: Option<usize>,
    pub render: Callback<Range<usize>, Html>,
}

/// Shows a long list a page at a time, so that its cost does not grow with the network.
#[function_component]
pub fn Pager(props: &PagerProps) -> Html {
    let (number, per_page) = (use_state_eq(|| 0), props.per_page);
    let turn = number.setter();
    use_effect_with(props.follow, move |row| {
        row.iter().for_each(|row| turn.set(row / per_page))
    });
    let (last, turn) = (props.rows.saturating_sub(1) / per_page, number.setter());
    let current = (*number).min(last);
    let rows = current * per_page..props.rows.min((current + 1) * per_page);
    let to = |number: Option<usize>| {
        let turn = turn.clone();
        number
            .filter(|&number| number <= last)
            .map(|number| Callback::from(move |_| turn.set(number)))
    };
    html! {
        <>
            { props.render.emit(rows.clone()) }
            if last > 0 {
                <div class="pager">
                    { icon_button(Icon::BACK[0], phrase!("pager.previous"), to(current.checked_sub(1))) }
                    { phrase!("pager.place", first = rows.start + 1, last = rows.end, rows = props.rows).to_string() }
                    { icon_button(Icon::FORWARD[0], phrase!("pager.next"), to(Some(current + 1))) }
                </div>
            }
        </>
    }
}
