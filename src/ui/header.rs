//! The bar at the top: the views, the network, and the dialogs' buttons.

use super::page::{Page, PageProps, Shared};
use super::widgets::{Choice, Icon, Still, choices, icon, segmented, select};
use crate::app::{Action, Key, Overlay};
use crate::network::{Draft, presets};
use crate::phrase;
use std::rc::Rc;
use yew::prelude::*;

const DIALOGS: [(Overlay, Icon, &str); 5] = [
    (Overlay::Open, Icon::OPEN, "open"),
    (Overlay::Lessons, Icon::LESSONS, "lessons"),
    (Overlay::Share, Icon::SHARE, "share"),
    (Overlay::Display, Icon::DISPLAY, "display"),
    (Overlay::Keys, Icon::HELP, "keys"),
];

/// A step changes nothing here, so the bar is made again only for another view or network.
#[function_component]
pub fn Header(PageProps { page }: &PageProps) -> Html {
    let shelf: Vec<_> = page.app.shelf.iter().cloned().map(Shared).collect();
    let bar = use_memo(
        (
            page.app.settings.view,
            Shared(page.app.network.clone()),
            shelf,
        ),
        |_| bar(page),
    );
    html! { <Still content={Shared(bar)} /> }
}

fn bar(page: &Page) -> Html {
    let opener = |(overlay, picture, name): (Overlay, Icon, &'static str)| {
        let label = AttrValue::from(phrase!(&format!("dialog.{name}")).to_string());
        html! { <button type="button" class={classes!("opener", name)} aria-label={&label} title={&label} aria-haspopup="dialog" onclick={page.on(Action::Show(Some(overlay)))}>{ icon(picture) }<span>{ &label }</span></button> }
    };
    let views = choices(
        "view",
        &["packets", "fptas", "online", "experiments", "edit"],
    );
    html! {
        <header>
            <h1>{ icon(Icon::LOGO) }<span>{ phrase!("product").to_string() }</span></h1>
            <nav>{ segmented("views", phrase!("view.label"), &views, &page.app.settings.get(Key::View), &page.setter(Key::View)) }</nav>
            <div class="picker" data-part="picker">{ picker(page) }</div>
            <div class="openers">{ for DIALOGS.into_iter().map(opener) }</div>
        </header>
    }
}

/// The presets, the user's own networks, and the current one if it is neither.
fn picker(page: &Page) -> Html {
    let app = &page.app;
    let mut own = app.shelf.clone();
    let current = app.preset.map(String::from).unwrap_or_else(|| {
        let place = own.iter().position(|network| *network == app.network);
        own.extend(place.is_none().then(|| app.network.clone()));
        place.unwrap_or(own.len() - 1).to_string()
    });
    let name = |(index, network): (usize, &Rc<Draft>)| -> Choice {
        (
            index.to_string(),
            phrase!(
                "picker.own",
                name = network.name,
                nodes = network.nodes.len(),
                links = network.links.len()
            ),
        )
    };
    let all: Vec<_> = choices("preset", &presets::KEYS)
        .into_iter()
        .chain(own.iter().enumerate().map(name))
        .collect();
    let choose = page.dispatch.reform(move |word: String| {
        word.parse()
            .ok()
            .and_then(|index: usize| own.get(index).cloned())
            .map_or(Action::Preset(word), Action::Open)
    });
    select(phrase!("picker.label"), &all, &current, &choose)
}
