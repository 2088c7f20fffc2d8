//! The network as tables, in which the keyboard can make every edit.

use super::cells::{
    capacity_field, cost_field, delete, delete_link, delete_node, name_field, node_choice,
    number_field,
};
use crate::app::Action;
use crate::app::editor::{Edit, Editor, Tab, typed_links};
use crate::app::ui::{Lab, LabProps};
use crate::player::common::{LINK, NODE, SESSION};
use crate::player::ui::widgets::{
    Icon, Pager, header_row, icon_button, labelled, session_class, session_tag,
};
use butterfly_lab::figures::names::{edge_name, session_name};
use butterfly_lab::network::{LinkId, NodeId, Point, SessionId};
use butterfly_lab::numbers::{rounded, short};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use std::ops::Range;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

const ROWS_A_PAGE: usize = 30;
const SESSIONS_A_PAGE: usize = 5;

pub fn table(lab: &Lab, tab: Tab) -> Html {
    let state = &lab.page.state;
    let network = &state.network;
    let paged = |rows: usize,
                 per_page: usize,
                 follow: Option<usize>,
                 render: fn(&Lab, Range<usize>) -> Html| {
        let lab = lab.clone();
        html! { <Pager {rows} {per_page} {follow} render={move |rows| render(&lab, rows)} /> }
    };
    let session = state.get(&SESSION).map(|id| id.0);
    let edge = state
        .get(&LINK)
        .and_then(|link| network.edges().position(|it| it == network.edge(link)));
    match tab {
        Tab::Nodes => html! {
            <>
                <p>{ add(lab, say!(edit_add_node), Some(Edit::AddNode(None))) }</p>
                { paged(network.nodes.len(), ROWS_A_PAGE, state.get(&NODE).map(|id| id.0), nodes) }
            </>
        },
        Tab::Links => html! {
            <>
                <NewLinks lab={lab.clone()} />
                { paged(network.edges().count(), ROWS_A_PAGE, edge, links) }
            </>
        },
        Tab::Sessions => html! {
            <>
                <NewSession lab={lab.clone()} />
                { paged(network.sessions.len(), SESSIONS_A_PAGE, session, sessions) }
            </>
        },
    }
}

fn grid(names: Vec<Phrase>, rows: Html) -> Html {
    html! { <table class="editable">{ header_row(names) }<tbody>{ rows }</tbody></table> }
}

fn nodes(lab: &Lab, rows: Range<usize>) -> Html {
    let state = &lab.page.state;
    let row = |node: NodeId| {
        let at = lab.page.positions[node.0];
        let name = state.network.node_name(node);
        let move_x = move |x| Edit::MoveNode(node, Point { x, ..at });
        let move_y = move |y| Edit::MoveNode(node, Point { y, ..at });
        html! {
            <tr class={classes!((state.get(&NODE) == Some(node)).then_some("lit"))}>
                <td>{ name_field(lab, node) }</td>
                <td>{ number_field(lab, say!(edit_x, name = name), rounded(at.x, 5), move_x) }</td>
                <td>{ number_field(lab, say!(edit_y, name = name), rounded(at.y, 5), move_y) }</td>
                <td>{ delete_node(lab, node) }</td>
            </tr>
        }
    };
    let names = vec![
        say!(edit_name),
        Phrase::verbatim("x"),
        Phrase::verbatim("y"),
        say!(edit_column_delete),
    ];
    grid(names, rows.map(NodeId).map(row).collect())
}

fn links(lab: &Lab, rows: Range<usize>) -> Html {
    let state = &lab.page.state;
    let row = |link: LinkId| {
        html! {
            <tr class={classes!((state.get(&LINK) == Some(link)).then_some("lit"))}>
                <th scope="row">{ edge_name(&state.network, link) }</th>
                <td>{ format!("#{}", link.number()) }</td>
                <td>{ capacity_field(lab, link) }</td>
                <td>{ cost_field(lab, link) }</td>
                <td>{ delete_link(lab, link) }</td>
            </tr>
        }
    };
    let names = vec![
        say!(links_link),
        say!(links_number),
        say!(links_capacity),
        say!(edit_column_cost),
        say!(edit_column_delete),
    ];
    grid(
        names,
        state
            .network
            .edges()
            .take(rows.end)
            .skip(rows.start)
            .map(row)
            .collect(),
    )
}

fn sessions(lab: &Lab, rows: Range<usize>) -> Html {
    rows.map(|index| session(lab, SessionId(index))).collect()
}

fn session(lab: &Lab, id: SessionId) -> Html {
    let network = &lab.page.state.network;
    let session = network.session(id);
    let name = session_name(network, id);
    let edit = |make: fn(SessionId, NodeId) -> Edit| {
        lab.dispatch
            .reform(move |node| Action::Edit(make(id, node)))
    };
    let label = say!(edit_source_of, session = name);
    let source = node_choice(
        lab,
        label,
        Some(session.source),
        &session.receivers,
        &edit(Edit::Source),
    );
    let label = say!(edit_demand_of, session = name);
    let demand = number_field(lab, label, session.demand, move |demand| {
        Edit::Demand(id, demand)
    });
    let members = [&session.receivers[..], &[session.source]].concat();
    let newcomer = node_choice(
        lab,
        say!(edit_add_receiver),
        None,
        &members,
        &edit(Edit::ToggleReceiver),
    );
    let class = classes!("session", session_class(id));
    let remove = delete(
        lab,
        say!(session_named, session = name),
        Edit::DeleteSession(id),
    );
    html! {
        <div {class} data-part={format!("session-{}", id.number())}>
            <div class="row inline">
                { session_tag(network, id) }
                { labelled(say!(edit_source), source) }
                { labelled(say!(edit_demand), demand) }
                <span class="end">{ remove }</span>
            </div>
            <ul class="members">{ receivers(lab, id) }<li class="add">{ newcomer }</li></ul>
        </div>
    }
}

fn receivers(lab: &Lab, id: SessionId) -> Html {
    let state = &lab.page.state;
    let network = &state.network;
    let cuts = lab.page.results(|results| match results.main::<Editor>() {
        Some(optima) => optima.min_cuts[id.0].clone(),
        // An unfinished network has no job, and its min cuts show what it lacks.
        None if state.scenario.is_err() => network.min_cuts(id),
        None => Vec::new(),
    });
    let receiver = |(index, &node): (usize, &NodeId)| {
        let name = network.node_name(node);
        let cut = cuts
            .get(index)
            .map(|&cut| say!(edit_min_cut, cut = short(cut)));
        let label = say!(
            edit_remove_receiver,
            name = name,
            session = session_name(network, id)
        );
        let remove = lab.on(Action::Edit(Edit::ToggleReceiver(id, node)));
        html! {
            <li>
                <strong>{ name }</strong>
                <span class="hint">{ cut.unwrap_or_default() }</span>
                { icon_button(Icon::CLOSE, label, Some(remove)) }
            </li>
        }
    };
    network
        .session(id)
        .receivers
        .iter()
        .enumerate()
        .map(receiver)
        .collect()
}

/// A node chosen for something that is not added yet, while the node exists.
#[hook]
fn use_node(lab: &Lab) -> (Option<NodeId>, Callback<NodeId>) {
    let chosen = use_state(|| None);
    let set = chosen.setter();
    let exists = |node: &NodeId| node.0 < lab.page.state.network.nodes.len();
    (
        chosen.filter(exists),
        Callback::from(move |node| set.set(Some(node))),
    )
}

fn add(lab: &Lab, label: Phrase, edit: Option<Edit>) -> Html {
    let onclick = edit.map(|edit| lab.on(Action::Edit(edit)));
    let disabled = onclick.is_none();
    html! { <button type="button" class="small" {disabled} {onclick}>{ label }</button> }
}

#[function_component]
fn NewLinks(LabProps { lab }: &LabProps) -> Html {
    let (area, fault) = (use_node_ref(), use_state_eq(|| None));
    let (typed, tell, lab) = (area.clone(), fault.setter(), lab.clone());
    let onclick = move |_| {
        let Some(area) = typed.cast::<HtmlTextAreaElement>() else {
            return;
        };
        let edit = typed_links(&area.value())
            .map(Edit::AddLinks)
            .and_then(|edit| {
                let changed = edit.apply(&lab.page.state.network);
                changed
                    .map(|_| edit)
                    .map_err(|cause| say!(edit_refused, cause = cause))
            });
        tell.set(edit.as_ref().err().cloned());
        if let Ok(edit) = edit {
            area.set_value("");
            lab.act(Action::Edit(edit));
        }
    };
    html! {
        <div class="new-links">
            <textarea ref={area} rows="3" spellcheck="false" autocapitalize="off" aria-label={say!(edit_typed)} placeholder={"s u\ns v 2\nu t"} />
            <div>
                <p class="hint">{ say!(edit_typed_hint) }</p>
                <button type="button" class="small" {onclick}>{ say!(edit_typed_add) }</button>
            </div>
            if let Some(fault) = Option::clone(&fault) { <p class="bad" role="alert">{ fault }</p> }
        </div>
    }
}

#[function_component]
fn NewSession(LabProps { lab }: &LabProps) -> Html {
    let (source, set_source) = use_node(lab);
    html! {
        <div class="row">
            { node_choice(lab, say!(edit_new_source), source, &[], &set_source) }
            { add(lab, say!(edit_add_session), source.map(Edit::AddSession)) }
        </div>
    }
}
