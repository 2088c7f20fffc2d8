//! The table of links: the picture's equivalent in words, tied to it by hover and focus.

use crate::player::common::LINK;
use crate::player::ui::browser::{find, reveal};
use crate::player::ui::widgets::{Pager, header_row, scroller};
use crate::player::ui::{Page, Part};
use crate::player::{Action, Param, State};
use butterfly_lab::figures::names::link_name;
use butterfly_lab::network::LinkId;
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::ops::Range;
use yew::prelude::*;

/// The button that starts a link's row.
pub struct LinkButton {
    pub label: Phrase,
    pub is_pressed: bool,
    pub action: Action,
}

/// The button that selects a link.
pub fn select_link(state: &State, link: LinkId) -> LinkButton {
    let is_pressed = state.get(&LINK) == Some(link);
    LinkButton {
        label: Phrase::verbatim(link_name(&state.network, link)),
        is_pressed,
        action: LINK.to(Some(link).filter(|_| !is_pressed)).into(),
    }
}

/// The scene's table, with each row led by its `button`.
pub fn links_table(page: &Page, button: fn(&State, LinkId) -> LinkButton) -> Html {
    let button = Callback::from(move |(page, link): (Page, LinkId)| button(&page.state, link));
    html! { <LinksTable page={page.clone()} {button} /> }
}

#[derive(Properties, PartialEq, Clone)]
struct LinksProps {
    page: Page,
    button: Callback<(Page, LinkId), LinkButton>,
}

#[function_component]
fn LinksTable(props: &LinksProps) -> Html {
    let state = &props.page.state;
    let followed = state.chosen_link();
    use_effect_with(followed, |_| {
        find(".scroller:not(:hover) table.links tr.lit").inspect(|row| reveal(row, ".scroller"));
    });
    let shown = props.clone();
    let render = move |rows| table(&shown, rows).unwrap_or_default();
    let follow = followed.map(|link| link.0);
    scroller(
        say!(tab_links),
        html! { <Pager rows={state.network.links.len()} {follow} {render} /> },
    )
}

fn table(props: &LinksProps, rows: Range<usize>) -> Option<Html> {
    let page = &props.page;
    let enter = page
        .dispatch
        .reform(|event: Event| Action::Hover(Part::of(&event).and_then(Part::link)));
    let leave = page.dispatch.reform(|_: Event| Action::Hover(None));
    page.story(|story, step| {
        let table = story.scene(step).table?;
        let names = [say!(links_link), say!(links_number)]
            .into_iter()
            .chain(table.columns);
        let rows = rows
            .map(LinkId)
            .map(|link| row(props, link, (table.cells)(link)));
        Some(html! {
            <table
                class="links result"
                onmouseover={enter.reform(Event::from)}
                onfocusin={enter.reform(Event::from)}
                onmouseleave={leave.reform(Event::from)}
                onfocusout={leave.reform(Event::from)}
            >
                { header_row(names) }
                <tbody>{ for rows }</tbody>
            </table>
        })
    })?
}

fn row(LinksProps { page, button }: &LinksProps, link: LinkId, cells: Vec<String>) -> Html {
    let LinkButton {
        label,
        is_pressed,
        action,
    } = button.emit((page.clone(), link));
    let is_lit = page.state.chosen_link() == Some(link);
    html! {
        <tr data-link={link.to_param()} class={classes!(is_lit.then_some("lit"))}>
            <th scope="row">
                <button
                    type="button"
                    class="link"
                    aria-pressed={is_pressed.to_string()}
                    onclick={page.on(action)}
                >
                    { label }
                </button>
            </th>
            <td>{ format!("#{}", link.number()) }</td>
            { for cells.into_iter().map(|cell| html! { <td>{ cell }</td> }) }
        </tr>
    }
}
