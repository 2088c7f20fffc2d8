//! Tables, and pages for long ones.

use super::{Icon, icon_button, words};
use crate::figures::charts::Table;
use crate::say;
use crate::text::Phrase;
use std::ops::Range;
use yew::prelude::*;

/// A box that scrolls, and that the keyboard can reach to do so.
pub fn scroller(label: Phrase, content: Html) -> Html {
    html! { <div class="scroller" tabindex="0" role="group" aria-label={label}>{ content }</div> }
}

/// A table's head.
pub fn header_row(names: impl IntoIterator<Item = Phrase>) -> Html {
    let cells = names
        .into_iter()
        .map(|name| html! { <th scope="col">{ words(&name) }</th> });
    html! { <thead><tr>{ for cells }</tr></thead> }
}

/// A table whose first column names its rows.
pub fn data_table(table: &Table) -> Html {
    led_table(table, 0..table.rows.len(), &|_, name| name.into())
}

/// Some `rows` of a table. `lead` makes the first cell from a row's index and name.
pub fn led_table(table: &Table, rows: Range<usize>, lead: &dyn Fn(usize, &str) -> Html) -> Html {
    let row = |index: usize| {
        let row = &table.rows[index];
        let cells = row[1..].iter().map(|cell| html! { <td>{ cell }</td> });
        html! { <tr><th scope="row">{ lead(index, &row[0]) }</th>{ for cells }</tr> }
    };
    html! {
        <table>
            { header_row(table.header.iter().map(Phrase::verbatim)) }
            <tbody>{ for rows.map(row) }</tbody>
        </table>
    }
}

#[derive(Properties, PartialEq)]
pub struct PagerProps {
    pub rows: usize,
    #[prop_or(30)]
    pub per_page: usize,
    /// A row whose page is turned to whenever it changes.
    #[prop_or_default]
    pub follow: Option<usize>,
    pub render: Callback<Range<usize>, Html>,
}

/// Shows a long list a page at a time, so that its cost does not grow with the network.
#[function_component]
pub fn Pager(props: &PagerProps) -> Html {
    let per_page = props.per_page;
    let number = use_state_eq(|| 0);
    let turn = number.setter();
    use_effect_with(props.follow, move |row| {
        row.iter().for_each(|row| turn.set(row / per_page))
    });
    let last = props.rows.saturating_sub(1) / per_page;
    let current = (*number).min(last);
    let rows = current * per_page..props.rows.min((current + 1) * per_page);
    let to = |page: Option<usize>| {
        let turn = number.setter();
        page.filter(|&page| page <= last)
            .map(|page| Callback::from(move |_| turn.set(page)))
    };
    let place = say!(
        pager_place,
        first = rows.start + 1,
        last = rows.end,
        rows = props.rows
    );
    html! {
        <>
            { props.render.emit(rows.clone()) }
            if last > 0 {
                <div class="pager">
                    { icon_button(Icon::BACK, say!(pager_previous), to(current.checked_sub(1))) }
                    { place }
                    { icon_button(Icon::FORWARD, say!(pager_next), to(Some(current + 1))) }
                </div>
            }
        </>
    }
}
