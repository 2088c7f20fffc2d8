//! The flow polytope beside the network: its corners as small networks, the prices as
//! a direction, and a flow under construction as a point.

use super::gallery::outline;
use super::svg::{length, rounded_box, segment, translate};
use crate::player::Param;
use crate::player::common::AXES;
use crate::player::priced::PolytopeScene;
use crate::player::ui::hooks::use_viewport;
use crate::player::ui::widgets::{rich, scroller, select, session_class};
use crate::player::ui::{Page, Shared};
use butterfly_lab::figures::drawing::Geometry;
use butterfly_lab::figures::names::{link_name, listed};
use butterfly_lab::figures::polytope::{CARD, Projection};
use butterfly_lab::network::{Draft, LinkId, Point, limits};
use butterfly_lab::numbers::{amount, short};
use butterfly_lab::oracle::UnitFlow;
use butterfly_lab::oracle::cheapest::{Corner, Face, ProjectedPolytope};
use butterfly_lab::say;
use butterfly_lab::text::Phrase;
use yew::prelude::*;

/// The shape takes about a hundred oracle calls, and they are made on the page's own thread.
const MOST_LINKS: usize = 40;
const MOST_RECEIVERS: usize = 10;
/// A card's network, above its caption.
const THUMBNAIL: Point = Point::new(CARD.x - 6.0, CARD.y - 22.0);
const AXIS_LENGTH: f64 = 42.0;
const ARROW_LENGTH: f64 = 34.0;
/// The room that the arrow's name needs.
const NAME_WIDTH: f64 = 92.0;
/// A point outside the axes' box is drawn no farther from it than this share of its side.
const OUTSIDE: f64 = 0.2;

/// Whether the polytope of each session is small enough to be drawn.
pub fn has_polytope(network: &Draft) -> bool {
    let mut sessions = network.sessions.iter();
    network.links.len() <= MOST_LINKS
        && !network.has_many_sessions()
        && sessions.all(|it| it.receivers.len() <= MOST_RECEIVERS)
}

/// The picture, to stand beside the network.
pub fn polytope(page: &Page, scene: PolytopeScene) -> Html {
    html! {
        if has_polytope(&page.state.network) {
            <Polytope page={page.clone()} {scene} />
        }
    }
}

/// How to read the picture, or why there is none.
pub fn polytope_notes(network: &Draft) -> Html {
    let notes = if has_polytope(network) {
        vec![
            say!(polytope_shape),
            say!(polytope_corners),
            say!(polytope_prices),
        ]
    } else {
        vec![say!(
            polytope_large,
            links = MOST_LINKS,
            sessions = limits::SEPARATE_SESSIONS,
            receivers = MOST_RECEIVERS
        )]
    };
    let notes = notes.iter().map(|note| html! { <p>{ rich(note) }</p> });
    scroller(
        say!(tab_corners),
        html! { <div class="notes">{ for notes }</div> },
    )
}

#[derive(Properties, PartialEq)]
struct PolytopeProps {
    page: Page,
    scene: PolytopeScene,
}

#[function_component]
fn Polytope(PolytopeProps { page, scene }: &PolytopeProps) -> Html {
    let node = use_node_ref();
    let viewport = use_viewport(&node);
    let mut wanted = page.state.get(&AXES);
    wanted.extend(scene.focus.filter(|_| wanted.is_empty()));
    let inputs = (page.network(), scene.session, scene.size, wanted);
    let found = use_memo(inputs, |(network, session, size, wanted)| {
        let scenario = page.state.scenario.as_ref().ok()?;
        let shadow = ProjectedPolytope::new(scenario, *session, *size, wanted).ok()??;
        let geometry = Geometry::thumbnail(network, &page.positions, THUMBNAIL);
        Some((shadow, Shared::new(geometry)))
    });
    let content = match (&*found, viewport) {
        (None, _) => html! { <p class="hint">{ say!(polytope_single) }</p> },
        (Some(_), None) => Html::default(),
        (Some((shadow, geometry)), Some(viewport)) => Solid {
            network: &page.state.network,
            projection: Projection::new(shadow, viewport.size),
            shadow,
            geometry,
            scene,
            size: viewport.size,
        }
        .svg(),
    };
    let key = |class: &'static str, name: Phrase| html! { <li><span {class} />{ name }</li> };
    html! {
        <div class={classes!("beside", "polytope", session_class(scene.session))} data-part="polytope">
            <div class="solid" ref={node}>{ content }</div>
            if let Some((shadow, _)) = &*found {
                <ul class="legend">
                    { key("sign-best", scene.best_name.clone()) }
                    { for scene.point.iter().map(|point| key("sign-point", point.1.clone())) }
                    <li class="axis-names">{ say!(polytope_axes, links = axis_names(&page.state.network, shadow)) }</li>
                </ul>
                if page.state.has_details() {
                    { axis_menus(page, shadow) }
                }
            }
        </div>
    }
}

fn axis_names(network: &Draft, shadow: &ProjectedPolytope) -> String {
    listed(shadow.axes.iter().map(|axis| link_name(network, axis.link)))
}

/// A menu for each axis. The third may be left out.
fn axis_menus(page: &Page, shadow: &ProjectedPolytope) -> Html {
    let axes: Vec<_> = shadow.axes.iter().map(|axis| axis.link).collect();
    let menu = |index: usize| {
        let current = axes.get(index).copied();
        let is_offered = |link: &&LinkId| !axes.contains(link) || Some(**link) == current;
        let name = |&link| {
            (
                Some(link),
                Phrase::verbatim(link_name(&page.state.network, link)),
            )
        };
        let mut options: Vec<_> = shadow.varying.iter().filter(is_offered).map(name).collect();
        options.extend((index == 2).then(|| (None, say!(polytope_no_axis))));
        let axes = axes.clone();
        let choose = page.setter(&AXES).reform(move |link: Option<LinkId>| {
            let at = |place| {
                if place == index {
                    link
                } else {
                    axes.get(place).copied()
                }
            };
            (0..3).filter_map(at).collect()
        });
        select(
            say!(polytope_axis, number = index + 1),
            options,
            &current,
            &choose,
        )
    };
    html! { <div class="lenses">{ for (0..3).map(menu) }</div> }
}

struct Solid<'a> {
    network: &'a Draft,
    shadow: &'a ProjectedPolytope,
    projection: Projection,
    geometry: &'a Geometry,
    scene: &'a PolytopeScene,
    size: Point,
}

impl Solid<'_> {
    fn svg(mut self) -> Html {
        let lone_best = self.lone_best();
        let this = &self;
        let ProjectedPolytope {
            axes,
            corners,
            faces,
            ..
        } = self.shadow;
        let label = say!(
            polytope_label,
            links = axis_names(self.network, self.shadow),
            corners = corners
                .iter()
                .filter(|corner| corner.flow.is_some())
                .count(),
        );
        let side = |is_front| {
            let faces = faces.iter();
            let shown = faces.filter(move |face| this.projection.is_in_front(face) == is_front);
            shown.map(move |face| this.face(face, if is_front { "face" } else { "face behind" }))
        };
        let cards = corners.iter().zip(&self.projection.cards);
        let frame = format!("0 0 {} {}", length(self.size.x), length(self.size.y));
        html! {
            <svg viewBox={frame} role="img" aria-label={label}>
                <g>{ for (0..axes.len()).filter_map(|index| self.axis(index)) }</g>
                <g>{ for side(false).chain(side(true)) }</g>
                <g>{ for cards.map(|(corner, card)| self.corner(corner, *card)) }</g>
                <g>{ lone_best }</g>
                <g>{ self.prices() }</g>
                <g>{ self.point() }</g>
            </svg>
        }
    }

    /// The best flow's card, if it is on no corner that has one. That is so where there is
    /// no room for all, and where the links that are not drawn make it the best.
    fn lone_best(&mut self) -> Option<Html> {
        let best = self.scene.best.as_ref()?;
        let mut cards = self.shadow.corners.iter().zip(&self.projection.cards);
        if cards.any(|(corner, card)| card.is_some() && self.shadow.is_at(best, corner)) {
            return None;
        }
        let at = self.spot(best);
        let card = self.projection.claim_card(at)?;
        Some(html! {
            <g class="extreme best">
                <path class="leader" d={segment(at, card)} />
                { self.card(best, card) }
            </g>
        })
    }

    fn spot(&self, flow: &UnitFlow) -> Point {
        let place = self.shadow.place(flow);
        self.projection
            .show(place.map(|at| at.clamp(-OUTSIDE, 1.0)))
    }

    fn face(&self, face: &Face, class: &'static str) -> Html {
        let spots = self.projection.outline(face).into_iter();
        let points: String = spots
            .map(|at| format!("{},{} ", length(at.x), length(at.y)))
            .collect();
        html! { <polygon {class} {points} /> }
    }

    fn axis(&self, index: usize) -> Option<Html> {
        let mut direction = [0.0; 3];
        direction[index] = 1.0;
        let name = link_name(self.network, self.shadow.axes[index].link);
        let along = self.projection.heading(direction).direction() * AXIS_LENGTH;
        let from = self.projection.axes_origin?;
        let anchor = match along.x / AXIS_LENGTH {
            ..-0.5 => "end",
            0.5.. => "start",
            _ => "middle",
        };
        let reach = if anchor == "middle" { 1.25 } else { 1.1 };
        Some(html! {
            <g class="axis">
                { arrow(from, along) }
                <text transform={translate(from + along * reach)} text-anchor={anchor}>{ name }</text>
            </g>
        })
    }

    fn corner(&self, corner: &Corner, card: Option<Point>) -> Html {
        let at = self.projection.show(corner.place);
        let Some(flow) = &corner.flow else {
            return dot("corner wasteful", at, 2.5);
        };
        // Flows that differ only on other links share a corner, and the best of them is shown.
        let best = self
            .scene
            .best
            .as_ref()
            .filter(|best| self.shadow.is_at(best, corner));
        let class = classes!("extreme", best.map(|_| "best"));
        html! {
            <g {class}>
                if let Some(card) = card {
                    <path class="leader" d={segment(at, card)} />
                    { self.card(best.unwrap_or(flow), card) }
                }
                { dot("corner", at, 4.5) }
            </g>
        }
    }

    fn card(&self, flow: &UnitFlow, middle: Point) -> Html {
        let used = |&(link, share): &(LinkId, f64)| {
            let d = self.geometry.links[link.0].line.clone();
            html! { <path class="used" {d} stroke-width={length(0.4 + 3.6 * share)} /> }
        };
        let cost = flow.cost(&self.scene.prices);
        let cost = if cost < 1e6 {
            short(cost)
        } else {
            amount(cost)
        };
        let cost = say!(polytope_cost, cost = cost);
        html! {
            <g transform={translate(middle)}>
                <path class="ground" d={rounded_box(CARD, 6.0)} />
                <g transform={translate(Point::new(-0.5 * THUMBNAIL.x, 3.0 - 0.5 * CARD.y))}>
                    { outline(self.geometry, flow.shares().iter().map(used).collect()) }
                </g>
                <text y={length(0.5 * CARD.y - 11.0)}>{ cost }</text>
            </g>
        }
    }

    /// The best flow, and from it the way downhill, in which the shape has nothing more to offer.
    fn prices(&self) -> Html {
        let downhill = self
            .projection
            .heading(self.shadow.downhill(&self.scene.prices));
        let best = self.scene.best.as_ref().map(|best| self.spot(best));
        let spots = self
            .shadow
            .corners
            .iter()
            .map(|it| self.projection.show(it.place));
        let lowest = spots.reduce(|a, b| if (b - a).dot(downhill) > 0.0 { b } else { a });
        html! {
            <>
                if let Some(from) = best.or(lowest).filter(|_| downhill.length() > 0.0) {
                    { self.downhill(from, downhill.direction() * ARROW_LENGTH) }
                }
                { for best.map(|at| dot("ring", at, 9.0)) }
            </>
        }
    }

    /// The arrow's name stands under its tip, and clear of the cards.
    fn downhill(&self, from: Point, along: Point) -> Html {
        let tip = from + along;
        let margin = CARD.x + 0.5 * NAME_WIDTH;
        let x = tip.x.min(self.size.x - margin).max(margin);
        html! {
            <g class="downhill">
                { arrow(from, along) }
                <text transform={translate(Point::new(x, tip.y + 13.0))}>{ say!(polytope_cheaper) }</text>
            </g>
        }
    }

    fn point(&self) -> Option<Html> {
        let at = self.spot(&self.scene.point.as_ref()?.0);
        let style = format!("transform:translate({}px,{}px)", length(at.x), length(at.y));
        Some(html! { <path class="point" d="M-7 0 0-7 7 0 0 7z" {style} /> })
    }
}

fn dot(class: &'static str, at: Point, radius: f64) -> Html {
    html! { <circle {class} transform={translate(at)} r={radius.to_param()} /> }
}

fn arrow(from: Point, along: Point) -> Html {
    let (tip, unit) = (from + along, along.direction());
    let barb = |side: f64| segment(tip, tip - unit * 7.0 + unit.right() * side);
    html! { <path d={segment(from, tip) + &barb(4.0) + &barb(-4.0)} /> }
}
