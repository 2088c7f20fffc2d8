//! The links as pipes, in layers: glow, flow, wall, contents and cuts.

use super::svg::{length, segment};
use crate::player::ui::widgets::session_class;
use butterfly_lab::figures::drawing::{Band, Geometry, LinkLook, LinkShape, Picture};
use butterfly_lab::network::{LinkId, Point, SessionId};
use std::collections::BTreeMap;
use std::rc::Rc;
use yew::prelude::*;

/// Up to this many links each have their own elements, so that their changes can move.
/// Restyling an element per link would cost more than a frame on a backbone.
const MOST_SEPARATE: usize = 48;
/// The style sheet's ramp has shades from 0 to this.
const DEAREST_SHADE: f64 = 15.0;
/// On a crowded network, a link at the lowest price has this share of its width.
const QUIETEST: f64 = 0.55;
/// An overloaded pipe bulges by at most this many widths.
const MOST_BULGE: f64 = 0.7;

/// How a line is painted. Links that are painted alike can share an element.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Paint {
    class: String,
    style: String,
}

impl Paint {
    fn new(class: impl Into<String>, width: f64) -> Self {
        Self {
            class: class.into(),
            style: format!("stroke-width:{}px", length(width)),
        }
    }

    fn with(mut self, property: &str, value: impl std::fmt::Display) -> Self {
        self.style += &format!(";{property}:{value}");
        self
    }

    /// In the colour of the link's price, if it has one.
    fn priced(self, look: &LinkLook) -> Self {
        match look.price {
            Some(price) => self.with("color", format_args!("var(--price-{})", shade(price))),
            None => self,
        }
    }
}

fn carries(look: &LinkLook) -> bool {
    look.flow + look.load() > 0.0
}

fn shade(price: f64) -> u8 {
    (price * DEAREST_SHADE).round() as u8
}

/// One link, with its wall's width at this moment.
struct Pipe<'a> {
    id: LinkId,
    shape: &'a LinkShape,
    look: &'a LinkLook,
    width: f64,
    /// The other direction of a shared pipe, or else the same.
    opposite: &'a LinkLook,
    /// The share of its capacity that is filled, both ways.
    load: f64,
    /// Whether it lies under the step's flow, where the two are close.
    recedes: bool,
}

pub struct Pipes<'a> {
    pipes: Vec<Pipe<'a>>,
    lit: &'a [LinkId],
    is_refused: bool,
    pub are_separate: bool,
}

impl<'a> Pipes<'a> {
    pub fn new(geometry: &'a Geometry, picture: &'a Picture, lit: &'a [LinkId]) -> Self {
        let is_crowded = geometry.sizes.most_numbers.is_some();
        let has_flow = picture.links.iter().any(|look| look.flow > 0.0);
        let pipe = |((shape, look), id): ((&'a LinkShape, &'a LinkLook), LinkId)| {
            let other = shape.opposite().map(|other| &picture.links[other.0]);
            let (opposite, load) = (
                other.unwrap_or(look),
                look.load() + other.map_or(0.0, LinkLook::load),
            );
            let has_flow_here = look.flow + opposite.flow > 0.0;
            let girth = match look.price {
                _ if Band::is_over(load) => 1.0 + (0.7 * (load - 1.0).sqrt()).min(MOST_BULGE),
                _ if !is_crowded || look.fill.is_some() || has_flow_here => 1.0,
                // A shared pipe's blunt ends have its full width.
                _ if look.is_cut || other.is_some() => 1.0,
                Some(price) => {
                    QUIETEST + (1.0 - QUIETEST) * f64::from(shade(price)) / DEAREST_SHADE
                }
                None => QUIETEST,
            };
            let width = (2.0 * girth * shape.width).round().max(2.0) / 2.0;
            Pipe {
                id,
                shape,
                look,
                opposite,
                width,
                load,
                recedes: (is_crowded || shape.is_half)
                    && has_flow
                    && !has_flow_here
                    && !look.glows
                    && !opposite.glows,
            }
        };
        let links = geometry
            .links
            .iter()
            .zip(&picture.links)
            .zip((0..).map(LinkId));
        Self {
            pipes: links.map(pipe).collect(),
            lit,
            is_refused: picture.is_refused,
            are_separate: geometry.links.len() <= MOST_SEPARATE,
        }
    }

    pub fn layers(&self) -> Html {
        let strands = self
            .pipes
            .iter()
            .flat_map(|pipe| &pipe.look.fill)
            .map(Vec::len)
            .max();
        let strand = |index| self.lines(|pipe| pipe.strand(index));
        html! {
            <g class={classes!("pipes", self.is_refused.then_some("refused"))}>
                <g class="receding">{ self.lines(|pipe| pipe.wall().filter(|_| pipe.recedes)) }</g>
                { self.lines(Pipe::glow) }
                { self.lines(|pipe| pipe.halo(self.lit)) }
                { self.lines(Pipe::overload) }
                { self.layer(|pipe| Some((pipe.casing()?, pipe.line())), true) }
                { self.lines(|pipe| pipe.wall().filter(|_| !pipe.recedes)) }
                { self.layer(|pipe| Some((pipe.head()?, pipe.end())), false) }
                <g>{ for (0..strands.unwrap_or(0)).map(strand) }</g>
                if self.are_separate {
                    { self.lines(Pipe::dots) }
                }
                { self.layer(Pipe::slash, false) }
            </g>
        }
    }

    fn lines(&self, paint: impl Fn(&Pipe<'a>) -> Option<Paint>) -> Html {
        self.layer(|pipe| Some((paint(pipe)?, pipe.line())), false)
    }

    /// Paths that are `measured` have the length 1, so that they can be drawn in.
    fn layer(&self, draw: impl Fn(&Pipe<'a>) -> Option<(Paint, Rc<str>)>, measured: bool) -> Html {
        let drawn = self
            .pipes
            .iter()
            .filter_map(|pipe| Some((pipe.id, draw(pipe)?)));
        if self.are_separate {
            let path = |(id, (Paint { class, style }, d)): (LinkId, (Paint, Rc<str>))| {
                let length = measured.then_some("1");
                html! { <path key={id.0} {class} {style} {d} pathLength={length} /> }
            };
            return html! { <g>{ for drawn.map(path) }</g> };
        }
        let mut groups = BTreeMap::<Paint, String>::new();
        for (_, (paint, data)) in drawn {
            *groups.entry(paint).or_default() += &data;
        }
        let path = |(Paint { class, style }, d)| html! { <path {class} {style} {d} /> };
        html! { <g>{ for groups.into_iter().map(path) }</g> }
    }
}

impl Pipe<'_> {
    fn glow(&self) -> Option<Paint> {
        self.look
            .glows
            .then(|| Paint::new("glow", 1.7 * self.width + 14.0))
    }

    fn halo(&self, lit: &[LinkId]) -> Option<Paint> {
        let class = match self.look {
            look if look.is_chosen => "halo chosen",
            look if look.is_asked => "halo asked",
            _ if lit.contains(&self.id) => "halo lit",
            _ => return None,
        };
        Some(Paint::new(class, 1.4 * self.width + 14.0))
    }

    fn overload(&self) -> Option<Paint> {
        self.look
            .is_overloaded
            .then(|| Paint::new("overload", self.width + 6.0))
    }

    /// The flow wraps its pipes, the thicker the more they carry.
    fn casing(&self) -> Option<Paint> {
        let share = self.look.flow.min(1.0);
        let thickness = (0.3 * self.shape.width + 1.0) * (0.45 + 0.55 * share);
        let width = (self.width + 2.0 * thickness).round();
        (share > 0.0).then(|| Paint::new("casing", width).with("--hops", self.look.hops.min(8)))
    }

    fn dots(&self) -> Option<Paint> {
        (self.look.flow > 0.0).then(|| Paint::new("dots", 0.42 * self.width))
    }

    /// Whether it draws what both directions of a shared pipe have in common.
    fn is_first(&self) -> bool {
        self.shape.is_first(self.id)
    }

    fn is_cut(&self) -> bool {
        self.look.is_cut || self.opposite.is_cut
    }

    fn wall(&self) -> Option<Paint> {
        let class = if self.is_cut() { "wall cut" } else { "wall" };
        self.is_first()
            .then(|| Paint::new(class, self.width).priced(self.look))
    }

    /// A shared pipe has an arrowhead only where something arrives.
    fn end(&self) -> Rc<str> {
        match &self.shape.shared {
            Some(shared) if !carries(self.look) => shared.blunt.clone(),
            _ => self.shape.arrow.clone(),
        }
    }

    /// The quiet half of a split pipe has no arrowhead: its side says which way it runs.
    fn is_headless(&self) -> bool {
        self.shape.is_half && self.shape.shared.is_none() && self.width < 0.8 * self.shape.width
    }

    fn line(&self) -> Rc<str> {
        let shape = self.shape;
        Rc::clone(match &shape.shared {
            Some(shared) if carries(self.look) && !carries(self.opposite) => &shared.longer,
            _ if self.is_headless() => &shape.headless,
            _ => &shape.line,
        })
    }

    fn head(&self) -> Option<Paint> {
        let class = match self.look {
            _ if self.is_cut() => "head cut",
            look if look.is_overloaded => "head over",
            _ if self.is_headless() => return None,
            _ if self.recedes => "head receding",
            _ => "head",
        };
        Some(Paint::new(class, 0.0).priced(self.look))
    }

    /// The strands lie side by side. Together they are as wide as the pipe is full, and in a
    /// shared one each direction's keep to its right.
    fn strand(&self, index: usize) -> Option<Paint> {
        let bands = self.look.fill.as_ref()?;
        let band = bands.get(index).filter(|band| band.share > 0.0)?;
        let full = self.width / self.load.max(1.0);
        let earlier = bands[..index].iter().map(|band| band.share);
        let before = self.load - self.look.load() + earlier.sum::<f64>();
        let shift: Point =
            self.shape.at(0.5).1 * (full * (before + 0.5 * (band.share - self.load)));
        let colour = band.colour.map(|colour| session_class(SessionId(colour)));
        let paint = Paint::new(
            colour.map_or("strand all".into(), |class| format!("strand {class}")),
            full * band.share,
        );
        let [x, y] = [shift.x, shift.y].map(length);
        Some(paint.with("transform", format_args!("translate({x}px,{y}px)")))
    }

    fn slash(&self) -> Option<(Paint, Rc<str>)> {
        if !(self.is_cut() && self.is_first()) {
            return None;
        }
        let (middle, right) = self
            .shape
            .at(if self.look.marks.is_empty() { 0.5 } else { 0.2 });
        let reach = right * (0.5 * self.width + 9.0);
        Some((
            Paint::new("slash", 4.0),
            segment(middle - reach, middle + reach).into(),
        ))
    }
}
