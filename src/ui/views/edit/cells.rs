//! Controls that make one edit each.

use crate::app::{Action, Edit, Word};
use crate::formats;
use crate::network::{LinkId, NodeId};
use crate::phrase;
use crate::text::Phrase;
use crate::ui::page::Page;
use crate::ui::widgets::{Field, Icon, icon_button, select};
use yew::prelude::*;

type Maker<T> = Box<dyn Fn(T) -> Edit>;

/// Makes the edit, or says beside the field why it cannot be made.
fn field(
    page: &Page,
    label: Phrase,
    value: String,
    wide: bool,
    make: Box<dyn Fn(String) -> Result<Edit, Phrase>>,
) -> Html {
    let page = page.clone();
    let commit = move |text: String| {
        let tried = make(text).and_then(|edit| {
            edit.apply(&page.app.network)
                .map(|_| edit)
                .map_err(|error| phrase!("edit.refused", cause = error))
        });
        tried.map(|edit| page.act(Action::Edit(edit))).err()
    };
    html! { <Field label={label.to_string()} {value} {wide} {commit} /> }
}

pub fn text_field(page: &Page, label: Phrase, value: &str, make: Maker<String>) -> Html {
    field(
        page,
        label,
        value.into(),
        true,
        Box::new(move |text| Ok(make(text))),
    )
}

/// A number, which may have a unit such as `10 Gbps`.
pub fn number_field(page: &Page, label: Phrase, value: f64, make: Maker<f64>) -> Html {
    field(
        page,
        label,
        value.word(),
        false,
        Box::new(move |text| {
            f64::read(&text)
                .or_else(|| formats::amount(&text))
                .map(&make)
                .ok_or_else(|| phrase!("edit.not-a-number", value = text))
        }),
    )
}

pub fn name_field(page: &Page, node: NodeId) -> Html {
    text_field(
        page,
        phrase!("edit.node-name", node = node.number()),
        page.app.network.node_name(node),
        Box::new(move |name| Edit::RenameNode(node, name)),
    )
}

pub fn capacity_field(page: &Page, link: LinkId) -> Html {
    number_field(
        page,
        phrase!("edit.capacity", link = link.number()),
        page.app.network.links[link.0].capacity,
        Box::new(move |capacity| Edit::Capacity(link, capacity)),
    )
}

pub fn delete(page: &Page, what: Phrase, edit: Edit) -> Html {
    icon_button(
        Icon::DELETE,
        phrase!("edit.delete", what = what),
        Some(page.on(Action::Edit(edit))),
    )
}

/// A choice among the nodes but `excluded`. With no `current` node it shows its label.
pub fn node_choice(
    page: &Page,
    label: Phrase,
    current: Option<NodeId>,
    excluded: &[NodeId],
    choose: &Callback<NodeId>,
) -> Html {
    let network = &page.app.network;
    let nodes = (0..network.nodes.len())
        .map(NodeId)
        .filter(|node| !excluded.contains(node));
    let named = nodes.map(|node| {
        (
            node.word(),
            phrase!("verbatim", text = network.node_name(node)),
        )
    });
    let all: Vec<_> = current
        .is_none()
        .then(|| (String::new(), label.clone()))
        .into_iter()
        .chain(named)
        .collect();
    let choose = choose.clone();
    select(
        label,
        &all,
        &current.word(),
        &Callback::from(move |word: String| {
            NodeId::read(&word)
                .into_iter()
                .for_each(|node| choose.emit(node))
        }),
    )
}
