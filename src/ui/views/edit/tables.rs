//! The network as tables, in which the keyboard can make every edit.

use super::cells::{capacity_field, delete, name_field, node_choice, number_field};
use crate::app::notation::ends;
use crate::app::{Action, Edit, Word};
use crate::network::{LinkId, NodeId, Point, SessionId};
use crate::numbers::{rounded, short};
use crate::phrase;
use crate::ui::page::{Page, PageProps};
use crate::ui::widgets::{Icon, Pager, button, icon_button, labelled, session_class, session_tag};
use std::ops::Range;
use yew::prelude::*;

pub fn table(page: &Page, tab: &str) -> Html {
    let (network, settings) = (&page.app.network, &page.app.settings);
    let paged = |rows: usize,
                 per_page: usize,
                 follow: Option<usize>,
                 render: fn(&Page, Range<usize>) -> Html| {
        let page = page.clone();
        html! { <Pager {rows} {per_page} {follow} render={move |rows| render(&page, rows)} /> }
    };
    match tab {
        "nodes" => {
            html! { <><p>{ button("small", phrase!("edit.add-node"), page.on(Action::Edit(Edit::AddNode(None)))) }</p>{ paged(network.nodes.len(), 30, settings.node.map(|node| node.0), nodes) }</> }
        }
        "edit-links" => {
            html! { <><NewLink page={page.clone()} />{ paged(network.links.len(), 30, settings.link.map(|link| link.0), links) }</> }
        }
        _ => {
            html! { <><NewSession page={page.clone()} />{ paged(network.sessions.len(), 5, settings.session.map(|session| session.0), sessions) }</> }
        }
    }
}

fn grid(names: &[&str], rows: Html) -> Html {
    html! { <table class="editable"><thead><tr>{ for names.iter().map(|key| html! { <th scope="col">{ phrase!(key).to_string() }</th> }) }</tr></thead><tbody>{ rows }</tbody></table> }
}

fn nodes(page: &Page, rows: Range<usize>) -> Html {
    let row = |node: NodeId| {
        let (at, name) = (page.positions[node.0], page.app.network.node_name(node));
        html! {
            <tr class={classes!((page.app.settings.node == Some(node)).then_some("lit"))}>
                <td>{ name_field(page, node) }</td>
                <td>{ number_field(page, phrase!("edit.x", name = name), rounded(at.x, 5), Box::new(move |x| Edit::MoveNode(node, Point { x, ..at }))) }</td>
                <td>{ number_field(page, phrase!("edit.y", name = name), rounded(at.y, 5), Box::new(move |y| Edit::MoveNode(node, Point { y, ..at }))) }</td>
                <td>{ delete(page, phrase!("inside.node", name = name), Edit::DeleteNode(node)) }</td>
            </tr>
        }
    };
    grid(
        &[
            "edit.column.name",
            "edit.column.x",
            "edit.column.y",
            "edit.column.delete",
        ],
        rows.map(NodeId).map(row).collect(),
    )
}

fn links(page: &Page, rows: Range<usize>) -> Html {
    let row = |link: LinkId| {
        html! {
            <tr class={classes!((page.app.settings.link == Some(link)).then_some("lit"))}>
                <th scope="row">{ link.word() }</th>
                <td>{ ends(&page.app.network, link) }</td>
                <td>{ capacity_field(page, link) }</td>
                <td>{ delete(page, phrase!("link.name", link = link.number()), Edit::DeleteLink(link)) }</td>
            </tr>
        }
    };
    grid(
        &[
            "links.link",
            "links.ends",
            "edit.column.capacity",
            "edit.column.delete",
        ],
        rows.map(LinkId).map(row).collect(),
    )
}

fn sessions(page: &Page, rows: Range<usize>) -> Html {
    rows.map(|index| session(page, SessionId(index))).collect()
}

fn session(page: &Page, id: SessionId) -> Html {
    let (network, number) = (&page.app.network, id.number());
    let session = &network.sessions[id.0];
    let edit = |make: fn(SessionId, NodeId) -> Edit| {
        page.dispatch
            .reform(move |node| Action::Edit(make(id, node)))
    };
    // An unfinished network has no job, and its min cuts show what it lacks.
    let cuts = if page.app.scenario.is_ok() {
        page.main
            .results()
            .min_cuts
            .get(id.0)
            .cloned()
            .unwrap_or_default()
    } else {
        network.min_cuts(id)
    };
    let receiver = |(index, &node): (usize, &NodeId)| {
        let name = network.node_name(node);
        let cut = cuts
            .get(index)
            .map(|&cut| phrase!("edit.min-cut", cut = short(cut)).to_string());
        html! { <li><strong>{ name }</strong><span class="hint">{ cut }</span>{ icon_button(Icon::CLOSE, phrase!("edit.remove-receiver", name = name, session = number), Some(page.on(Action::Edit(Edit::ToggleReceiver(id, node))))) }</li> }
    };
    let members = [&session.receivers[..], &[session.source]].concat();
    html! {
        <div class={classes!("session", session_class(id))} data-part={format!("session-{number}")}>
            <div class="row inline">
                { session_tag(id) }
                { labelled(phrase!("edit.source"), node_choice(page, phrase!("edit.source.of", session = number), Some(session.source), &session.receivers, &edit(Edit::Source))) }
                { labelled(phrase!("edit.demand"), number_field(page, phrase!("edit.demand.of", session = number), session.demand, Box::new(move |demand| Edit::Demand(id, demand)))) }
                <span class="end">{ delete(page, phrase!("session.name", session = number), Edit::DeleteSession(id)) }</span>
            </div>
            <ul class="members">
                { session.receivers.iter().enumerate().map(receiver).collect::<Html>() }
                <li class="add">{ node_choice(page, phrase!("edit.add-receiver"), None, &members, &edit(Edit::ToggleReceiver)) }</li>
            </ul>
        </div>
    }
}

/// A node chosen for something that is not added yet, while the node exists.
#[hook]
fn use_node(page: &Page) -> (Option<NodeId>, Callback<NodeId>) {
    let chosen = use_state(|| None);
    let set = chosen.setter();
    (
        chosen.filter(|node: &NodeId| node.0 < page.app.network.nodes.len()),
        Callback::from(move |node| set.set(Some(node))),
    )
}

fn add(page: &Page, label: crate::text::Phrase, edit: Option<Edit>) -> Html {
    html! { <button type="button" class="small" disabled={edit.is_none()} onclick={edit.map(|edit| page.on(Action::Edit(edit)))}>{ label.to_string() }</button> }
}

#[function_component]
fn NewLink(PageProps { page }: &PageProps) -> Html {
    let (from, set_from) = use_node(page);
    let (to, set_to) = use_node(page);
    html! {
        <div class="row">
            { node_choice(page, phrase!("edit.from"), from, &[], &set_from) }
            { node_choice(page, phrase!("edit.to"), to, &[], &set_to) }
            { add(page, phrase!("edit.add-link"), from.zip(to).map(|(from, to)| Edit::AddLink(from, to))) }
        </div>
    }
}

#[function_component]
fn NewSession(PageProps { page }: &PageProps) -> Html {
    let (source, set_source) = use_node(page);
    html! { <div class="row">{ node_choice(page, phrase!("edit.new-source"), source, &[], &set_source) }{ add(page, phrase!("edit.add-session"), source.map(Edit::AddSession)) }</div> }
}
