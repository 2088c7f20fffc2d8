//! Beside the editor's drawing: the network's name and optimum, the selection, and the tables.

use super::cells::{
    capacity_field, cost_field, delete_link, delete_node, name_field, sharing_switch, text_field,
};
use super::tables::table;
use crate::app::Action;
use crate::app::editor::{Edit, Editor, NUMBERS, TAB, Tab};
use crate::app::ui::{Lab, LabProps};
use crate::player::common::{LINK, NODE};
use crate::player::ui::tiles;
use crate::player::ui::widgets::{
    Icon, button, icon_button, labelled, options, scroller, segmented, tabs,
};
use crate::player::{Choice, State, Tile};
use butterfly_lab::figures::names::{edge_name, network_name, session_name};
use butterfly_lab::network::{NetworkError, SessionId};
use butterfly_lab::numbers::{percent, short};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

#[function_component]
pub fn Side(LabProps { lab }: &LabProps) -> Html {
    let network = &lab.page.state.network;
    // The question is asked in the page, since a course page's sandbox may forbid `confirm`.
    let doubted = use_state(|| None);
    let ask = |about| {
        let doubted = doubted.setter();
        Callback::from(move |_| doubted.set(Option::clone(&about)))
    };
    let doubt = ask(Some(lab.page.network()));
    let name = text_field(lab, say!(edit_name), &network_name(network), Edit::Name);
    let first_tab = if network.links.is_empty() {
        Tab::Links
    } else {
        Tab::Sessions
    };
    let pane = |tab: Tab| scroller(tab.label(), table(lab, tab));
    html! {
        <section class="panel" translate="no" aria-label={say!(panel_label)}>
            <div class="row fields">
                { labelled(say!(edit_name), name) }
                if lab.app.own_networks.contains(network) {
                    { icon_button(Icon::DELETE, say!(edit_forget), Some(doubt)) }
                }
            </div>
            if *doubted == Some(lab.page.network()) {
                <div class="notice error" role="alert">
                    <div><p>{ say!(edit_forget_sure) }</p></div>
                    { button("small", say!(edit_forget_yes), lab.on(Action::Forget)) }
                    { button("small", say!(edit_forget_no), ask(None)) }
                </div>
            }
            <div role="status">{ tiles(&[optimum(lab)]) }</div>
            <div class="row inspector">{ inspector(lab) }</div>
            <div class="row">{ sharing_switch(lab) }</div>
            { tabs(&lab.page, &TAB, Tab::ALL, first_tab, pane) }
        </section>
    }
}

fn optimum(lab: &Lab) -> Tile {
    let state = &lab.page.state;
    let lambda = lab
        .page
        .results(|results| Some(results.main::<Editor>()?.coded.lambda));
    let value = match lambda {
        Some(lambda) if state.has_details() => format!("λ* = {}", short(lambda)),
        Some(lambda) => percent(lambda),
        None if state.scenario.is_ok() => "…".into(),
        None => "–".into(),
    };
    Tile::new("optimum", say!(edit_optimum), value, lack(state))
}

/// What the network still lacks, or that it lacks nothing.
fn lack(state: &State) -> Phrase {
    let network = &state.network;
    let name = |number: &usize| session_name(network, SessionId(number - 1));
    match &state.scenario {
        Ok(_) if network.has_many_sessions() => say!(edit_ready_many),
        Ok(_) => say!(edit_ready),
        Err(_) if network.nodes.len() < 2 => say!(edit_needs_nodes),
        Err(_) if network.links.is_empty() => say!(edit_needs_links),
        Err(NetworkError::NoReceiver(session)) => {
            say!(edit_needs_receiver, session = name(session))
        }
        Err(NetworkError::Unreachable { session, from, to }) => {
            say!(
                edit_needs_path,
                session = name(session),
                from = from,
                to = to
            )
        }
        Err(_) => say!(edit_needs_session),
    }
}

/// The selected link or node.
fn inspector(lab: &Lab) -> Html {
    let state = &lab.page.state;
    match (state.get(&LINK), state.get(&NODE)) {
        (Some(link), _) => html! {
            <>
                <strong>{ edge_name(&state.network, link) }</strong>
                <span>{ say!(links_capacity) }</span>
                { capacity_field(lab, link) }
                <span>{ say!(edit_column_cost) }</span>
                { cost_field(lab, link) }
                { delete_link(lab, link) }
            </>
        },
        (None, Some(node)) => html! {
            <><span>{ say!(edit_node) }</span>{ name_field(lab, node) }{ delete_node(lab, node) }</>
        },
        (None, None) => {
            let choose = lab.page.setter(&NUMBERS);
            let current = state.get(&NUMBERS);
            html! {
                <>
                    <span class="hint">{ say!(edit_numbers) }</span>
                    { segmented("segmented", say!(edit_numbers), &options(), &current, &choose) }
                </>
            }
        }
    }
}
