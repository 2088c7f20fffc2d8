//! The table of links: the picture's equivalent in words, tied to it by hover and focus.

use crate::app::notation::ends;
use crate::app::{Action, Key, View, Word, toggle};
use crate::network::LinkId;
use crate::phrase;
use crate::ui::browser::document;
use crate::ui::network::Part;
use crate::ui::page::{Page, PageProps};
use crate::ui::widgets::{Pager, scroller, words};
use std::ops::Range;
use yew::prelude::*;

pub fn links_table(page: &Page) -> Html {
    html! { <LinksTable page={page.clone()} /> }
}

#[function_component]
fn LinksTable(PageProps { page }: &PageProps) -> Html {
    let followed = page.app.hover.or(page.app.settings.link);
    use_effect_with(followed, |_| reveal());
    let hover = |over: bool| {
        page.dispatch.reform(move |event: Event| {
            Action::Hover(Part::of(&event).and_then(Part::link).filter(|_| over))
        })
    };
    let (enter, leave, shown) = (hover(true), hover(false), page.clone());
    let render = move |rows: Range<usize>| {
        let table = shown.story(|story, step| {
            let scene = story.scene(step);
            let names = [phrase!("links.link"), phrase!("links.ends")].into_iter().chain(scene.columns);
            html! {
                <table class="links result" onmouseover={enter.reform(Event::from)} onfocusin={enter.reform(Event::from)} onmouseleave={leave.reform(Event::from)} onfocusout={leave.reform(Event::from)}>
                    <thead><tr>{ for names.map(|name| html! { <th scope="col">{ words(&name) }</th> }) }</tr></thead>
                    <tbody>{ for rows.map(LinkId).map(|link| row(&shown, link, (scene.cells)(link))) }</tbody>
                </table>
            }
        });
        table.unwrap_or_default()
    };
    scroller(
        phrase!("tab.links"),
        html! { <Pager rows={page.app.network.links.len()} follow={followed.map(|link| link.0)} {render} /> },
    )
}

fn row(page: &Page, link: LinkId, cells: Vec<String>) -> Html {
    let (app, settings) = (&page.app, &page.app.settings);
    let (pressed, label, action) = if settings.view == View::Packets {
        let mut cuts = settings.cuts.clone();
        toggle(&mut cuts, link);
        (
            settings.cuts.contains(&link),
            phrase!("links.cut", link = link.number()),
            Action::set(Key::Cut, &cuts),
        )
    } else {
        let selected = settings.link == Some(link);
        (
            selected,
            phrase!("verbatim", text = link.number()),
            Action::set(Key::Link, &Some(link).filter(|_| !selected)),
        )
    };
    html! {
        <tr data-link={link.word()} class={classes!((app.hover.or(settings.link) == Some(link)).then_some("lit"))}>
            <th scope="row"><button type="button" class="link" aria-pressed={pressed.to_string()} onclick={page.on(action)}>{ label.to_string() }</button></th>
            <td>{ ends(&app.network, link) }</td>
            { for cells.into_iter().map(|cell| html! { <td>{ cell }</td> }) }
        </tr>
    }
}

/// Scrolls the table, and nothing around it, to the lit row, unless the pointer is on it.
fn reveal() {
    let row = document()
        .query_selector(".scroller:not(:hover) table.links tr.lit")
        .ok()
        .flatten();
    if let Some((row, Ok(Some(scroller)))) =
        row.map(|row| (row.get_bounding_client_rect(), row.closest(".scroller")))
    {
        let frame = scroller.get_bounding_client_rect();
        if row.top() < frame.top() + row.height() || row.bottom() > frame.bottom() {
            scroller.scroll_by_with_x_and_y(0.0, row.top() - frame.top() - 0.5 * frame.height());
        }
    }
}
