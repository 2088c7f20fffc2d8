//! The network fitted to its box, reporting clicks and the link under the pointer.

use super::{Drawing, Part};
use crate::app::{Action, View};
use crate::figures::drawing::{Geometry, Picture};
use crate::ui::browser::hooks::use_viewport;
use crate::ui::page::{Page, Shared};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct NetworkProps {
    pub page: Page,
    pub picture: Shared<Picture>,
    /// Takes the part clicked, or none for the background.
    pub pick: Callback<Option<Part>>,
}

#[function_component]
pub fn NetworkView(
    NetworkProps {
        page,
        picture,
        pick,
    }: &NetworkProps,
) -> Html {
    let (node, app) = (use_node_ref(), &page.app);
    let inputs = (
        Shared(app.network.clone()),
        page.positions.clone(),
        use_viewport(&node),
        app.settings.view != View::Packets,
    );
    let geometry = use_memo(inputs, |(network, positions, viewport, bands)| {
        viewport.map(|viewport| {
            Geometry::new(
                network,
                positions,
                &Geometry::camera(positions, viewport.size),
                viewport.size,
                *bands,
            )
        })
    });
    let lit: Vec<_> = [app.hover, app.settings.link]
        .into_iter()
        .flatten()
        .map(Part::Link)
        .chain(app.settings.node.map(Part::Node))
        .collect();
    let hover = |over: bool| {
        let page = page.clone();
        Callback::from(move |event: PointerEvent| {
            // A finger never leaves, so it would hover for ever.
            let link = Part::of(&event)
                .and_then(Part::link)
                .filter(|_| over && event.pointer_type() == "mouse");
            if link != page.app.hover {
                page.act(Action::Hover(link));
            }
        })
    };
    html! {
        <div class="drawing" data-part="network" ref={node} onclick={pick.reform(|event: MouseEvent| Part::of(&event))} onpointerover={hover(true)} onpointerleave={hover(false)}>
            if let Some(geometry) = &*geometry { { Drawing { network: &app.network, geometry, picture, lit: &lit }.svg(Html::default()) } }
        </div>
    }
}
