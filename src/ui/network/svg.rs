//! A [`Picture`] on a [`Geometry`], as SVG.

use crate::app::Word;
use crate::drawing::{Chip, Geometry, LinkLook, LinkShape, Picture, Tone, text_width};
use crate::network::{Draft, LinkId, NodeId, Point, SessionId};
use crate::say;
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

fn number(value: f64) -> String {
    (value.round() as i32).to_string()
}

fn translate(at: Point) -> String {
    format!("translate({} {})", number(at.x), number(at.y))
}

fn text(class: &'static str, y: f64, content: Html) -> Html {
    html! { <text {class} y={number(y)}>{ content }</text> }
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
        let label = say!(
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
                <g>{ for links().filter_map(|(id, (shape, look))| self.annotation(id, shape, look)) }</g>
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
                None => groups.push((key, shape.line.clone(), shape.arrow.clone())),
            }
        }
        groups
    }

    /// What is written on and beside a link, if anything.
    fn annotation(&self, id: LinkId, shape: &LinkShape, look: &LinkLook) -> Option<Html> {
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
        let chips = look.chips.iter().enumerate().map(|(row, chip)| {
            self.chip(
                shape,
                chip,
                row as f64 - 0.5 * (look.chips.len() - 1) as f64,
            )
        });
        Some(html! {
            <g key={id.0} data-link={id.word()}>
                if look.shared { <path class="shared" transform={translate(shape.marker)} d={format!("M{r:.1} 0L0 {r:.1}L-{r:.1} 0L0 -{r:.1}Z")} /> }
                if look.cut { <path class="cross" transform={translate(shape.marker)} d="M-8 -8L8 8M8 -8L-8 8" /> }
                { place.map(label) }
                <g>{ for chips }</g>
            </g>
        })
    }

    fn chip(&self, shape: &LinkShape, chip: &Chip, row: f64) -> Html {
        let font = if self.network.links.len() <= 10 {
            1.25
        } else {
            0.86
        } * self.geometry.sizes.font;
        let (width, height) = (
            1.14 * text_width(&chip.text, font) + 0.7 * font,
            1.45 * font,
        );
        let at = shape.marker + Point::new(0.0, row * (height + 1.0));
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
                    <rect x={number(-0.5 * width)} y={number(-0.5 * height)} width={number(width)} height={number(height)} rx="5" />
                    <text>{ &chip.text }</text>
                </g>
            </g>
        }
    }

    fn node(&self, id: NodeId) -> Html {
        let (shape, look, sizes) = (
            &self.geometry.nodes[id.0],
            &self.picture.nodes[id.0],
            self.geometry.sizes,
        );
        let (roles, r) = (self.picture.roles(self.network, id), sizes.radius);
        let source = roles.iter().find(|role| role.1).map(|role| role.0);
        let receives: Vec<_> = roles
            .iter()
            .filter(|role| !role.1)
            .map(|role| role.0)
            .collect();
        let ring = |(index, &session): (usize, &SessionId)| {
            html! { <circle class={classes!("ring", session_class(session))} r={number(r + if source.is_some() { 0.45 * r } else { 0.0 })} pathLength={receives.len().to_string()} stroke-dasharray={format!("1 {}", receives.len() - 1)} stroke-dashoffset={format!("-{index}")} /> }
        };
        let class = classes!(
            "node",
            source.map(session_class),
            source.map(|_| "source"),
            self.lit.contains(&Part::Node(id)).then_some("lit")
        );
        html! {
            <g {class} data-node={id.word()} transform={translate(shape.at)}>
                <title>{ self.network.node_name(id) }</title>
                <circle class="halo" r={number((r + 7.0).max(12.0))} />
                if source.is_some() {
                    <rect class="body" x={number(-r)} y={number(-r)} width={number(2.0 * r.round())} height={number(2.0 * r.round())} rx={number(0.3 * r)} />
                } else {
                    <circle class="body" r={number(r)} />
                }
                if !receives.is_empty() { <g transform="rotate(90)">{ for receives.iter().enumerate().map(ring) }</g> }
                if sizes.names_inside { { text("name", 0.0, (&shape.name).into()) } }
                if let Some(at) = shape.label { <g transform={translate(at - shape.at)}>{ self.node_label(id, &roles, &look.note, look.tone) }</g> }
            </g>
        }
    }

    fn node_label(&self, id: NodeId, roles: &[(SessionId, bool)], note: &str, tone: Tone) -> Html {
        let (shape, sizes) = (&self.geometry.nodes[id.0], self.geometry.sizes);
        if !sizes.names_inside {
            return text(
                if roles.is_empty() {
                    "caption"
                } else {
                    "caption strong"
                },
                0.0,
                (&shape.name).into(),
            );
        }
        let tag = |&(session, source): &(SessionId, bool)| {
            html! { <tspan class={session_class(session)}>{ say!(if source { "network.source" } else { "network.receiver" }, session = session.number()).to_string() }{ " " }</tspan> }
        };
        // A receiver's label has two lines, and the first is the one nearer to the node.
        let receives = crate::drawing::roles(self.network, id)
            .iter()
            .any(|role| !role.1);
        let near = f64::from(receives)
            * if shape
                .label
                .is_some_and(|at| at.y < shape.at.y - sizes.radius)
            {
                0.55
            } else {
                -0.55
            }
            * sizes.font;
        let class = match tone {
            Tone::Plain => "note",
            Tone::Good => "note good",
            Tone::Bad => "note bad",
        };
        html! { <>{ text("roles", near, roles.iter().take(3).map(tag).collect()) }{ text(class, -near, note.into()) }</> }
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
