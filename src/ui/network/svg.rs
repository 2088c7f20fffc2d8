//! A [`Picture`] on a [`Geometry`], as SVG.

use super::markup::{number, text, translate};
use super::node::{Node, NodeFace};
use crate::app::Word;
use crate::figures::drawing::{Geometry, LinkLook, LinkShape, Picture, PlacedChip};
use crate::network::{Draft, LinkId, NodeId, Point, SessionId};
use crate::phrase;
use crate::ui::browser::closest;
use crate::ui::widgets::session_class;
use yew::prelude::*;

/// An overloaded link's band stops growing at this multiple of its capacity.
const WIDEST: f64 = 1.6;
/// The steps of the price ramp.
const SHADES: f64 = 25.0;

/// Something in the picture that can be pointed at.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Node(NodeId),
    Link(LinkId),
}

impl Part {
    /// The part that an event happened to.
    pub fn of(event: &Event) -> Option<Self> {
        let element = closest(event, "[data-node], [data-link]")?;
        let node = || NodeId::read(&element.get_attribute("data-node")?).map(Self::Node);
        node().or_else(|| LinkId::read(&element.get_attribute("data-link")?).map(Self::Link))
    }

    pub fn link(self) -> Option<LinkId> {
        if let Self::Link(link) = self {
            Some(link)
        } else {
            None
        }
    }
}

pub struct Drawing<'a> {
    pub network: &'a Draft,
    pub geometry: &'a Geometry,
    pub picture: &'a Picture,
    /// The parts that are selected or pointed at.
    pub lit: &'a [Part],
}

impl Drawing<'_> {
    /// The picture, with `extra` on top.
    pub fn svg(&self, extra: Html) -> Html {
        let (size, sizes) = (self.geometry.size, self.geometry.sizes);
        let links = || {
            self.network
                .link_ids()
                .zip(self.geometry.links.iter().zip(&self.picture.links))
        };
        let label = phrase!(
            "network.picture",
            name = self.network.name,
            nodes = self.network.nodes.len(),
            links = self.network.links.len()
        );
        html! {
            <svg class="network" viewBox={format!("0 0 {:.1} {:.1}", size.x, size.y)} role="img" aria-label={label.to_string()} style={format!("--line:{:.2}px;--font:{:.1}px", sizes.line, sizes.font)}>
                <g>{ self.bands() }</g>
                <g>{ for links().map(|(id, (shape, look))| self.halo(id, shape, look)) }</g>
                <g class="wires">{ for self.grouped(&wire_class).into_iter().map(wires) }</g>
                <g class={classes!("flows", self.picture.session.map(session_class), self.picture.refused.then_some("refused"))}>{ for self.grouped(&dots_size).into_iter().map(flow) }</g>
                <g>{ for links().zip(self.geometry.chips(self.picture)).filter_map(|((id, (shape, look)), chips)| self.annotation(id, shape, look, &chips)) }</g>
                <g>{ for (0..self.network.nodes.len()).map(|node| self.node(NodeId(node))) }</g>
                { extra }
            </svg>
        }
    }

    /// One path for all capacities, one for each session's loads, one for overloads.
    fn bands(&self) -> Html {
        if self.geometry.sizes.band == 0.0 {
            return Html::default();
        }
        // The first path is for the sessions that have no band of their own.
        let (mut loads, mut over) = (
            vec![String::new(); self.network.sessions.len() + 1],
            String::new(),
        );
        for (link, look) in self.picture.links.iter().enumerate() {
            let total: f64 = look.bands.iter().map(|band| band.1).sum();
            let (squeeze, mut from) = ((WIDEST / total).min(1.0), 0.0);
            for &(session, share) in &look.bands {
                self.geometry.band(
                    &mut loads[session.map_or(0, SessionId::number)],
                    link,
                    from,
                    from + share * squeeze,
                );
                from += share * squeeze;
            }
            if look.overloaded {
                self.geometry.band(&mut over, link, 0.0, from.max(1.0));
            }
        }
        html! {
            <>
                <path class="capacity" d={self.geometry.capacities.clone()} />
                { for loads.into_iter().enumerate().filter(|load| !load.1.is_empty()).map(|(number, d)| html! { <path class={classes!("load", number.checked_sub(1).map(SessionId).map(session_class))} {d} /> }) }
                <path class="overload" d={over} />
            </>
        }
    }

    /// What a link is clicked by, and glows with.
    fn halo(&self, id: LinkId, shape: &LinkShape, look: &LinkLook) -> Html {
        let states = [
            (true, "halo link"),
            (look.cut, "cut"),
            (look.chosen, "chosen"),
            (look.overloaded, "overloaded"),
            (self.lit.contains(&Part::Link(id)), "lit"),
        ];
        let class: Vec<_> = states
            .into_iter()
            .filter(|state| state.0)
            .map(|state| state.1)
            .collect();
        html! { <path class={class.join(" ")} data-link={id.word()} d={shape.line.clone()} /> }
    }

    /// The links that look alike, as one path each for their lines and arrows.
    /// Restyling an element per link would cost more than a frame on a backbone.
    fn grouped<K: PartialEq>(&self, key: &dyn Fn(&LinkLook) -> Option<K>) -> Vec<Group<K>> {
        let mut groups: Vec<Group<K>> = Vec::new();
        for (key, shape) in self
            .picture
            .links
            .iter()
            .zip(&self.geometry.links)
            .filter_map(|(look, shape)| Some((key(look)?, shape)))
        {
            match groups.iter_mut().find(|group| group.0 == key) {
                Some(group) => {
                    group.1 += &shape.line;
                    group.2 += &shape.arrow;
                }
                None => groups.push((key, shape.line.to_string(), shape.arrow.clone())),
            }
        }
        groups
    }

    /// What is written on and beside a link, if anything.
    fn annotation(
        &self,
        id: LinkId,
        shape: &LinkShape,
        look: &LinkLook,
        chips: &[PlacedChip],
    ) -> Option<Html> {
        let (sizes, lit) = (self.geometry.sizes, self.lit.contains(&Part::Link(id)));
        let place = shape
            .label
            .or((lit || look.overloaded).then_some(shape.marker))
            .filter(|_| look.chips.is_empty());
        if place.is_none() && !look.shared && !look.cut && look.chips.is_empty() {
            return None;
        }
        let label = |at: Point| {
            let note = |y: f64| {
                text(
                    if look.overloaded { "note bad" } else { "note" },
                    y,
                    (&look.note).into(),
                )
            };
            let name = |y: f64| {
                text(
                    if lit { "number lit" } else { "number" },
                    y,
                    id.word().into(),
                )
            };
            let (at, content) = match shape.note.filter(|_| !look.note.is_empty()) {
                Some(at) => (
                    at,
                    html! { <>{ name(-0.55 * sizes.font) }{ note(0.5 * sizes.font) }</> },
                ),
                None if look.overloaded => (at, note(0.0)),
                None => (at, name(0.0)),
            };
            html! { <g transform={translate(at)}>{ content }</g> }
        };
        let r = 1.2 * sizes.line + 2.0;
        Some(html! {
            <g key={id.0} data-link={id.word()}>
                if look.shared { <path class="shared" transform={translate(shape.marker)} d={format!("M{r:.1} 0L0 {r:.1}L-{r:.1} 0L0 -{r:.1}Z")} /> }
                if look.cut { <path class="cross" transform={translate(shape.marker)} d="M-8 -8L8 8M8 -8L-8 8" /> }
                { place.map(label) }
                if !chips.is_empty() { <g>{ for chips.iter().enumerate().map(|(row, placed)| chip(shape, row, placed)) }</g> }
            </g>
        })
    }

    fn node(&self, id: NodeId) -> Html {
        let face = NodeFace {
            id,
            name: self.network.node_name(id).to_owned(),
            shape: self.geometry.nodes[id.0].clone(),
            sizes: self.geometry.sizes,
            look: self.picture.nodes[id.0].clone(),
            roles: self.picture.roles(self.network, id),
            numbered: self.network.sessions.len() > 1,
            lit: self.lit.contains(&Part::Node(id)),
        };
        html! { <Node ..face /> }
    }
}

/// A look, with the path data of the lines and the arrows that have it.
type Group<K> = (K, String, String);

/// The class and the shade, in percent of the ramp.
fn wire_class(look: &LinkLook) -> Option<(&'static str, Option<u8>)> {
    let class = if look.cut {
        "cut"
    } else if look.chosen {
        "chosen"
    } else if look.faded {
        "faded"
    } else {
        ""
    };
    Some((
        class,
        look.price
            .filter(|_| !look.chosen)
            .map(|price| (price * SHADES).round() as u8 * (100.0 / SHADES) as u8),
    ))
}

fn wires(((class, shade), line, arrow): Group<(&'static str, Option<u8>)>) -> Html {
    html! {
        <g class={classes!(class, shade.map(|_| "priced"))} style={shade.map(|shade| format!("--price:{shade}%"))}>
            <path class="line" d={line} />
            <path class="arrow" d={arrow} />
        </g>
    }
}

/// In fifths of the largest. A dot's area shows the share.
fn dots_size(look: &LinkLook) -> Option<u8> {
    (look.flow > 0.0).then(|| (5.0 * look.flow.min(1.0).sqrt()).round() as u8)
}

fn flow((size, line, _): Group<u8>) -> Html {
    html! { <g style={format!("--size:{size}")}><path class="rim" d={line.clone()} /><path class="dots" d={line} /></g> }
}

fn chip(
    shape: &LinkShape,
    row: usize,
    &PlacedChip {
        chip,
        at,
        size,
        font,
    }: &PlacedChip,
) -> Html {
    let class = classes!(
        "chip",
        session_class(chip.session),
        chip.moving.then_some("moving"),
        chip.lost.then_some("lost"),
        chip.mixed.then_some("mixed")
    );
    // A new key starts the journey from the sender again.
    html! {
        <g key={format!("{row} {} {}", chip.moving, chip.text)} transform={translate(at)}>
            <g {class} style={format!("--from:{}px {}px;font-size:{font:.1}px", number(shape.start.x - at.x), number(shape.start.y - at.y))}>
                <rect x={number(-0.5 * size.x)} y={number(-0.5 * size.y)} width={number(size.x)} height={number(size.y)} rx="5" />
                <text>{ &chip.text }</text>
            </g>
        </g>
    }
}
