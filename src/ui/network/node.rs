//! One node of the picture. As a component, it is drawn again only when it changes.

use super::markup::{number, text, translate};
use crate::app::Word;
use crate::figures::drawing::{NodeLook, NodeShape, Sizes, Tone};
use crate::network::{NodeId, SessionId};
use crate::phrase;
use crate::ui::widgets::session_class;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct NodeFace {
    pub id: NodeId,
    pub name: String,
    pub shape: NodeShape,
    pub sizes: Sizes,
    pub look: NodeLook,
    /// Its sessions, each with whether it is the source.
    pub roles: Vec<(SessionId, bool)>,
    /// Whether there are several sessions to tell apart.
    pub numbered: bool,
    pub lit: bool,
}

#[function_component]
pub fn Node(face: &NodeFace) -> Html {
    let (shape, r) = (&face.shape, face.sizes.radius);
    let source = face.roles.iter().find(|role| role.1).map(|role| role.0);
    let receives: Vec<_> = face
        .roles
        .iter()
        .filter(|role| !role.1)
        .map(|role| role.0)
        .collect();
    let ring = |(index, &session): (usize, &SessionId)| {
        html! {
            <circle class={classes!("ring", session_class(session))} r={number(r)} transform="rotate(90)"
                pathLength={receives.len().word()} stroke-dasharray={format!("1 {}", receives.len() - 1)} stroke-dashoffset={format!("-{index}")} />
        }
    };
    // A source that also receives sits inside its ring.
    let half = if receives.is_empty() { r } else { 0.66 * r }.round();
    let class = classes!(
        "node",
        source.map(session_class),
        source.map(|_| "source"),
        face.lit.then_some("lit")
    );
    html! {
        <g {class} data-node={face.id.word()} transform={translate(shape.at)}>
            <title>{ &face.name }</title>
            <circle class="halo" r={number((r + 7.0).max(12.0))} />
            if source.is_some() {
                <rect class="body" x={number(-half)} y={number(-half)} width={number(2.0 * half)} height={number(2.0 * half)} rx={number(0.3 * half)} />
            } else {
                <circle class="body" r={number(r)} />
            }
            { for receives.iter().enumerate().map(ring) }
            if face.sizes.names_inside { { text(if shape.name.chars().count() > 3 { "name long" } else { "name" }, 0.0, (&shape.name).into()) } }
            if let Some(at) = shape.label { <g transform={translate(at - shape.at)}>{ label(face, !receives.is_empty(), at.y < shape.at.y - r) }</g> }
        </g>
    }
}

fn label(face: &NodeFace, receives: bool, above: bool) -> Html {
    if !face.sizes.names_inside {
        return text(
            if face.roles.is_empty() {
                "caption"
            } else {
                "caption strong"
            },
            0.0,
            (&face.shape.name).into(),
        );
    }
    let tag = |&(session, source): &(SessionId, bool)| {
        let tag = phrase!(
            if source {
                "network.source"
            } else {
                "network.receiver"
            },
            session = face.numbered.then_some(session).word()
        );
        html! { <tspan class={session_class(session)}>{ format!("{tag} ") }</tspan> }
    };
    // A receiver's label has two lines, and the first is the one nearer to the node.
    let near = f64::from(receives) * face.sizes.font * if above { 0.55 } else { -0.55 };
    let class = match face.look.tone {
        Tone::Plain => "note",
        Tone::Good => "note good",
        Tone::Bad => "note bad",
    };
    html! { <>{ text("roles", near, face.roles.iter().take(3).map(tag).collect()) }{ text(class, -near, (&face.look.note).into()) }</> }
}
