//! Controls that make one edit each.

use crate::app::Action;
use crate::app::editor::Edit;
use crate::app::ui::Lab;
use crate::player::Param;
use crate::player::common::LINK;
use crate::player::ui::widgets::{Field, Icon, icon_button, node_options, select, switch};
use butterfly_lab::figures::names::edge_name;
use butterfly_lab::formats::Amount;
use butterfly_lab::network::{LinkId, NodeId};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

/// Makes the edit, or says beside the field why it cannot be made.
fn field(
    lab: &Lab,
    label: Phrase,
    value: String,
    wide: bool,
    make: impl Fn(String) -> Result<Edit, Phrase> + 'static,
) -> Html {
    let lab = lab.clone();
    let commit = move |text: String| {
        let attempt = || {
            let edit = make(text)?;
            edit.apply(&lab.page.state.network)
                .map_err(|error| say!(edit_refused, cause = error))?;
            lab.act(Action::Edit(edit));
            Ok(())
        };
        attempt().err()
    };
    html! { <Field label={label.to_string()} {value} {wide} {commit} /> }
}

pub fn text_field(
    lab: &Lab,
    label: Phrase,
    value: &str,
    make: impl Fn(String) -> Edit + 'static,
) -> Html {
    field(lab, label, value.into(), true, move |text| Ok(make(text)))
}

/// A number, which may have a unit such as `10 Gbps` if the network has one.
pub fn number_field(
    lab: &Lab,
    label: Phrase,
    value: f64,
    make: impl Fn(f64) -> Edit + 'static,
) -> Html {
    let unit = lab.page.state.network.unit.clone();
    field(lab, label, value.to_param(), false, move |text| {
        let not_a_number = || say!(edit_not_a_number, value = text);
        let amount = f64::read(&text).map(Amount::Bare).or(Amount::read(&text));
        let number = amount.ok_or_else(not_a_number)?.in_unit(unit.as_deref());
        let number = number.map_err(|cause| say!(edit_refused, cause = cause))?;
        let edit = number.is_finite().then(|| make(number));
        edit.ok_or_else(not_a_number)
    })
}

pub fn name_field(lab: &Lab, node: NodeId) -> Html {
    let name = lab.page.state.network.node_name(node);
    let label = say!(edit_node_name, node = node.number());
    text_field(lab, label, name, move |name| Edit::RenameNode(node, name))
}

pub fn capacity_field(lab: &Lab, link: LinkId) -> Html {
    let network = &lab.page.state.network;
    let label = say!(edit_capacity, link = edge_name(network, link));
    number_field(lab, label, network.link(link).capacity, move |capacity| {
        Edit::Capacity(link, capacity)
    })
}

pub fn cost_field(lab: &Lab, link: LinkId) -> Html {
    let network = &lab.page.state.network;
    let label = say!(edit_cost, link = edge_name(network, link));
    number_field(lab, label, network.link(link).cost, move |cost| {
        Edit::Cost(link, cost)
    })
}

/// The switch that lets both directions draw on one capacity: of the selected link, or else of all.
pub fn sharing_switch(lab: &Lab) -> Html {
    let (network, link) = (&lab.page.state.network, lab.page.state.get(&LINK));
    let label = link.map_or(say!(edit_all_shared), |_| say!(edit_shared));
    let is_on = link.map_or(network.has_only_shared_links(), |link| {
        network.link(link).shares_with.is_some()
    });
    switch(
        label,
        is_on,
        lab.on(Action::Edit(Edit::Share(link, !is_on))),
    )
}

pub fn delete(lab: &Lab, what: Phrase, edit: Edit) -> Html {
    icon_button(
        Icon::DELETE,
        say!(edit_delete, what = what),
        Some(lab.on(Action::Edit(edit))),
    )
}

pub fn delete_link(lab: &Lab, link: LinkId) -> Html {
    let name = edge_name(&lab.page.state.network, link);
    delete(lab, say!(link_name, link = name), Edit::DeleteLink(link))
}

pub fn delete_node(lab: &Lab, node: NodeId) -> Html {
    let name = lab.page.state.network.node_name(node);
    delete(lab, say!(node_named, name = name), Edit::DeleteNode(node))
}

/// A choice among the nodes but `excluded`. With no `current` node it shows its label.
pub fn node_choice(
    lab: &Lab,
    label: Phrase,
    current: Option<NodeId>,
    excluded: &[NodeId],
    choose: &Callback<NodeId>,
) -> Html {
    let nodes = node_options(&lab.page.state.network, |name| Phrase::verbatim(name)).into_iter();
    let nodes = nodes
        .filter(|option| !excluded.contains(&option.0))
        .map(|(node, name)| (Some(node), name));
    let options = current
        .is_none()
        .then(|| (None, label.clone()))
        .into_iter()
        .chain(nodes)
        .collect();
    let choose = choose.clone();
    let choose = Callback::from(move |node: Option<NodeId>| {
        node.into_iter().for_each(|node| choose.emit(node))
    });
    select(label, options, &current, &choose)
}
