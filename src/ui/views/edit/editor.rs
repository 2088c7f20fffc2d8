//! The editor's screen: tools, the drawing, λ*, and the tables.

use super::canvas::Canvas;
use super::cells::{capacity_field, delete, name_field, text_field};
use super::gesture::Tool;
use super::tables;
use crate::app::notation::ends;
use crate::app::story::Tile;
use crate::app::{Action, Edit, Key};
use crate::network::NetworkError;
use crate::numbers::short;
use crate::phrase;
use crate::text::Phrase;
use crate::ui::browser::hooks::use_window;
use crate::ui::browser::{is_typing, window};
use crate::ui::page::{Page, PageProps};
use crate::ui::stage::{notices, tiles};
use crate::ui::widgets::{Icon, button, choices, icon_button, labelled, scroller, segmented, tabs};
use wasm_bindgen::JsCast;
use yew::prelude::*;

#[function_component]
pub fn Editor(PageProps { page }: &PageProps) -> Html {
    let (app, tool) = (&page.app, use_state_eq(|| Tool::Move));
    let (first, set_tool) = (Tool::first_for(&app.network), tool.setter());
    use_effect_with(app.openings, move |_| set_tool.set(first));
    let keyed = page.clone();
    use_window(
        "keydown",
        Callback::from(move |event: Event| {
            if let Some(action) = event.dyn_ref().and_then(|event| shortcut(&keyed, event)) {
                event.prevent_default();
                keyed.act(action);
            }
        }),
    );
    let (set_tool, dispatch) = (tool.setter(), page.dispatch.clone());
    let choose = Callback::from(move |word: String| {
        set_tool.set(Tool::named(&word));
        dispatch.emit(Action::Set(
            [Key::Session, Key::Node, Key::Link]
                .map(|key| (key, String::new()))
                .into(),
        ));
    });
    html! {
        <>
            <section class="stage" aria-label={phrase!("stage.label").to_string()}>
                { notices(page) }
                <div class="row toolbar">
                    { segmented("segmented", phrase!("tool.label"), &choices("tool", &Tool::ALL.map(|tool| tool.1)), tool.word(), &choose) }
                    { icon_button(Icon::UNDO, phrase!("edit.undo"), (!app.undo.is_empty()).then(|| page.on(Action::Undo))) }
                    { icon_button(Icon::REDO, phrase!("edit.redo"), (!app.redo.is_empty()).then(|| page.on(Action::Redo))) }
                    { button("small end", phrase!("edit.arrange"), page.on(Action::Edit(Edit::Arrange))) }
                    { button("small", phrase!("edit.new"), page.on(Action::New)) }
                </div>
                <Canvas page={page.clone()} tool={*tool} />
            </section>
            { panel(page) }
        </>
    }
}

fn shortcut(page: &Page, event: &KeyboardEvent) -> Option<Action> {
    let (settings, command) = (&page.app.settings, event.ctrl_key() || event.meta_key());
    match event.key().to_ascii_lowercase().as_str() {
        _ if is_typing(event) => None,
        "z" if command && !event.shift_key() => Some(Action::Undo),
        "z" | "y" if command => Some(Action::Redo),
        "delete" | "backspace" => settings
            .link
            .map(Edit::DeleteLink)
            .or(settings.node.map(Edit::DeleteNode))
            .map(Action::Edit),
        _ => None,
    }
}

/// What the network still lacks, or that it lacks nothing.
fn hint(page: &Page) -> Phrase {
    let network = &page.app.network;
    match &page.app.scenario {
        Ok(_) => phrase!("edit.ready"),
        Err(_) if network.nodes.len() < 2 => phrase!("edit.needs.nodes"),
        Err(_) if network.links.is_empty() => phrase!("edit.needs.links"),
        Err(NetworkError::NoReceiver(session)) => phrase!("edit.needs.receiver", session = session),
        Err(NetworkError::Unreachable { session, from, to }) => {
            phrase!("edit.needs.path", session = session, from = from, to = to)
        }
        Err(_) => phrase!("edit.needs.session"),
    }
}

fn panel(page: &Page) -> Html {
    let app = &page.app;
    let optimum = if app.scenario.is_ok() {
        page.main.results().optimum().map_or("…".into(), short)
    } else {
        "–".into()
    };
    let forget = page.on(Action::Forget);
    let forget = Callback::from(move |event| {
        if window().confirm_with_message(&phrase!("edit.forget.sure").to_string()) == Ok(true) {
            forget.emit(event);
        }
    });
    let pane = |tab| scroller(phrase!(&format!("tab.{tab}")), tables::table(page, tab));
    html! {
        <section class="panel" aria-label={phrase!("panel.label").to_string()}>
            <div class="row fields">
                { labelled(phrase!("edit.name"), text_field(page, phrase!("edit.name"), &app.network.name, Box::new(Edit::Name))) }
                if app.shelf.contains(&app.network) { { icon_button(Icon::DELETE, phrase!("edit.forget"), Some(forget)) } }
            </div>
            <div role="status">{ tiles(&[Tile::new("optimum", phrase!("edit.optimum"), format!("λ* = {optimum}"), hint(page))]) }</div>
            <div class="row inspector">{ inspector(page) }</div>
            { tabs(page, &["sessions", "edit-links", "nodes"], 0, &pane) }
        </section>
    }
}

/// The selected link or node.
fn inspector(page: &Page) -> Html {
    let (network, settings) = (&page.app.network, &page.app.settings);
    match (settings.link, settings.node) {
        (Some(link), _) => {
            html! { <><span>{ phrase!("edit.link", link = link.number(), ends = ends(network, link)).to_string() }</span>{ capacity_field(page, link) }{ delete(page, phrase!("link.name", link = link.number()), Edit::DeleteLink(link)) }</> }
        }
        (None, Some(node)) => {
            html! { <><span>{ phrase!("edit.node").to_string() }</span>{ name_field(page, node) }{ delete(page, phrase!("inside.node", name = network.node_name(node)), Edit::DeleteNode(node)) }</> }
        }
        (None, None) => html! { <span class="hint">{ phrase!("edit.nothing").to_string() }</span> },
    }
}
