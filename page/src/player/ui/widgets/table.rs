//! Tables, and pages for long ones.

use super::{Icon, icon_button, words};
use crate::player::ui::hooks::use_window;
use butterfly_lab::figures::charts::Table;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::ops::Range;
use web_sys::Node;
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

/// Says that only so many of a table's `rows` are `shown`, if some are left out.
pub fn tally(shown: usize, rows: usize) -> Html {
    html! {
        if shown < rows {
            <p class="hint">{ say!(table_tally, shown = shown, rows = rows) }</p>
        }
    }
}

#[derive(Properties, PartialEq)]
pub struct PagerProps {
    pub rows: usize,
    #[prop_or(30)]
    pub per_page: usize,
    /// The rows of a page while a picture of the list is saved.
    #[prop_or(usize::MAX)]
    pub per_picture: usize,
    /// A row whose page is turned to whenever it changes.
    #[prop_or_default]
    pub follow: Option<usize>,
    pub render: Callback<Range<usize>, Html>,
}

/// Whether `www/fit.js` is saving a picture of something that holds `node`.
#[hook]
fn use_unfolded(node: &NodeRef) -> bool {
    let is_unfolded = use_state_eq(|| false);
    let (node, unfold, fold) = (node.clone(), is_unfolded.setter(), is_unfolded.setter());
    let on_unfold = move |event: Event| {
        let part = event.target_dyn_into::<Node>();
        unfold.set(part.is_some_and(|part| part.contains(node.get().as_ref())));
    };
    use_window("unfold", on_unfold.into());
    use_window("fold", Callback::from(move |_| fold.set(false)));
    *is_unfolded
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
    let node = use_node_ref();
    let shown = if use_unfolded(&node) {
        props.per_picture
    } else {
        per_page
    };
    let last = props.rows.saturating_sub(1) / shown;
    let current = (*number * per_page / shown).min(last);
    let rows = current * shown..props.rows.min((current + 1) * shown);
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
                <div class="pager" ref={node} data-rows={props.rows.to_string()}>
                    { icon_button(Icon::BACK, say!(pager_previous), to(current.checked_sub(1))) }
                    { place }
                    { icon_button(Icon::FORWARD, say!(pager_next), to(Some(current + 1))) }
                </div>
            }
        </>
    }
}
