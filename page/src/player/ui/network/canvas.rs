//! The network fitted to its box. It reports taps and drags, and zooms where there is more to see.

use super::pointers::{Pointers, Subject};
use super::svg::segment;
use super::{Drawing, Part};
use crate::player::Action;
use crate::player::common::{LINK, NODE};
use crate::player::ui::browser::closest;
use crate::player::ui::hooks::{Viewport, use_rapid_change, use_viewport};
use crate::player::ui::widgets::{Icon, icon_button};
use crate::player::ui::{Page, Shared};
use butterfly_lab::figures::drawing::{Camera, Geometry, Picture};
use butterfly_lab::network::{NodeId, Point};
use butterfly_lab::say;
use std::cell::RefCell;
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

const ZOOM_STEP: f64 = 1.4;
/// The pixels of wheel that make one step of zoom.
const WHEEL_STEP: f64 = 200.0;
/// A drag that ends this near to a node's edge ends on it.
const REACH: f64 = 10.0;

/// What dragging a node does.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Drag {
    /// The same as dragging the background.
    #[default]
    Pan,
    Move,
    /// It draws a line.
    Connect,
}

/// A tap on a part or on the background, at a place in the network's coordinates.
pub struct Tap {
    pub part: Option<Part>,
    pub place: Point,
    /// Whether it is the second of a double click.
    pub repeats: bool,
}

/// A drag of a node that ends at a place, perhaps on another node.
pub struct Dragged {
    pub node: NodeId,
    pub place: Point,
    pub onto: Option<NodeId>,
}

#[derive(Properties, PartialEq, Clone)]
pub struct CanvasProps {
    pub page: Page,
    pub picture: Shared<Picture>,
    pub on_tap: Callback<Tap>,
    #[prop_or_default]
    pub drag: Drag,
    #[prop_or_default]
    pub on_drag: Callback<Dragged>,
    /// Whether the camera stays when the box changes size.
    #[prop_or_default]
    pub steady: bool,
}

#[function_component]
pub fn Canvas(props: &CanvasProps) -> Html {
    let CanvasProps {
        page,
        picture,
        drag,
        ..
    } = props;
    let state = &page.state;
    let node = use_node_ref();
    let pointers = use_mut_ref(Pointers::default);
    let render = use_force_update();
    let changes_rapidly = use_rapid_change(state.settings.clone());
    let dragged = pointers
        .borrow()
        .dragged()
        .filter(|(node, _)| node.0 < page.positions.len());
    let view = use_viewport(&node).map(|viewport| {
        let subject = Subject {
            opening: state.openings,
            nodes: page.positions.len(),
            size: viewport.size,
            has_trays: picture.has_trays,
        };
        (
            viewport,
            pointers
                .borrow_mut()
                .camera(subject, &page.positions, props.steady),
        )
    });
    let moved = dragged.filter(|_| *drag == Drag::Move);
    let geometry = use_memo(
        (
            page.drawn.clone(),
            view,
            moved,
            picture.has_trays,
            picture.roles.clone(),
        ),
        |(network, ..)| {
            let (viewport, camera) = view?;
            let mut positions = Vec::clone(&page.positions);
            moved.inspect(|&(node, at)| positions[node.0] = camera.locate(at));
            Some(Shared::new(Geometry::new(
                network,
                &positions,
                &camera,
                viewport.size,
                picture.has_trays,
                &picture.roles,
            )))
        },
    );
    let Some(((viewport, camera), geometry)) = view.zip(Option::clone(&geometry)) else {
        return html! { <div class="drawing" data-part="network" ref={node} /> };
    };
    let links = [state.hover, state.get(&LINK)]
        .into_iter()
        .flatten()
        .map(Part::Link);
    let selected = links.chain(state.get(&NODE).map(Part::Node));
    let lit: Vec<_> = selected.filter(|_| page.drawn == page.network()).collect();
    let line = dragged
        .filter(|_| *drag == Drag::Connect)
        .map(|(from, to)| {
            html! { <path class="rubber" d={segment(geometry.nodes[from.0].at, to)} /> }
        });
    let drawing = Drawing {
        network: &page.drawn,
        geometry: &geometry,
        picture,
        lit: &lit,
        is_calm: state.is_calm() || dragged.is_some(),
        changes_rapidly,
    };
    let svg = drawing.svg(line.unwrap_or_default());
    let gestures = Gestures {
        props: props.clone(),
        node,
        viewport,
        camera,
        geometry,
        pointers,
        render,
    };
    gestures.frame(svg)
}

/// What the event handlers share.
#[derive(Clone)]
struct Gestures {
    props: CanvasProps,
    node: NodeRef,
    viewport: Viewport,
    camera: Camera,
    geometry: Shared<Geometry>,
    pointers: Rc<RefCell<Pointers>>,
    render: UseForceUpdateHandle,
}

impl Gestures {
    /// A small network shows all it has, and leaves the wheel and a finger to the page.
    fn zooms(&self) -> bool {
        self.holds_finger() || self.geometry.sizes.most_numbers.is_some()
    }

    /// Whether an upward swipe moves something in the picture. Otherwise it scrolls the page.
    fn holds_finger(&self) -> bool {
        self.props.drag != Drag::Pan || self.camera.zoom != 1.0
    }

    fn frame(&self, svg: Html) -> Html {
        html! {
            <div
                class={classes!("drawing", self.zooms().then_some("zooms"), self.holds_finger().then_some("holds"))}
                data-part="network"
                ref={&self.node}
                onwheel={self.on(Self::wheel)}
                onpointerdown={self.on(Self::press)}
                onpointermove={self.on(Self::travel)}
                onpointerup={self.on(Self::release)}
                onpointercancel={self.on(Self::release)}
                onpointerleave={self.on(Self::hover)}
            >
                { svg }
                if self.zooms() {
                    { self.zoom_buttons() }
                }
            </div>
        }
    }

    fn zoom_buttons(&self) -> Html {
        let out = self
            .on(|gestures, _, _| gestures.zoom(ZOOM_STEP.recip(), gestures.viewport.size * 0.5));
        let nearer =
            self.on(|gestures, _, _| gestures.zoom(ZOOM_STEP, gestures.viewport.size * 0.5));
        let fit = self.on(|gestures, _, _| {
            gestures.pointers.borrow_mut().fit();
            Some(())
        });
        html! {
            <div class="zoom">
                { icon_button(Icon::PLUS, say!(zoom_in), Some(nearer)) }
                { icon_button(Icon::MINUS, say!(zoom_out), Some(out)) }
                { icon_button(Icon::FIT, say!(zoom_fit), Some(fit)) }
            </div>
        }
    }

    /// A handler that is told where the pointer is, and renders if it returns something.
    fn on<E: AsRef<MouseEvent> + 'static>(
        &self,
        react: fn(&Self, &E, Point) -> Option<()>,
    ) -> Callback<E> {
        let gestures = self.clone();
        Callback::from(move |event: E| {
            let Some(element) = gestures.node.cast::<Element>() else {
                return;
            };
            let corner = element.get_bounding_client_rect();
            let mouse = event.as_ref();
            let at = Point::new(mouse.client_x().into(), mouse.client_y().into());
            let at =
                (at - Point::new(corner.left(), corner.top())) * gestures.viewport.unit.recip();
            react(&gestures, &event, at).inspect(|()| gestures.render.force_update());
        })
    }

    fn zoom(&self, factor: f64, around: Point) -> Option<()> {
        self.zooms()
            .then(|| self.pointers.borrow_mut().zoom(factor, around))
    }

    fn wheel(&self, event: &WheelEvent, at: Point) -> Option<()> {
        let steps = (-event.delta_y() / WHEEL_STEP).clamp(-1.0, 1.0);
        self.zoom(ZOOM_STEP.powf(steps), at)
            .inspect(|()| event.prevent_default())
    }

    fn press(&self, event: &PointerEvent, at: Point) -> Option<()> {
        let is_on_button = closest(event, "button").is_some();
        if event.button() == 0 && !is_on_button {
            self.pointers.borrow_mut().press(
                event.pointer_id(),
                event.is_primary(),
                Part::of(event),
                at,
            );
        }
        None
    }

    fn travel(&self, event: &PointerEvent, at: Point) -> Option<()> {
        if event.buttons() == 0 {
            self.pointers.borrow_mut().release(event.pointer_id());
            return self.hover(event, at);
        }
        let carries = self.props.drag != Drag::Pan;
        self.zooms().then(|| {
            self.pointers
                .borrow_mut()
                .drag(event.pointer_id(), at, carries)
        })??;
        // The drag goes on outside the box. A pointer that is already up cannot be captured.
        let _ = self
            .node
            .cast::<Element>()?
            .set_pointer_capture(event.pointer_id());
        Some(())
    }

    fn hover(&self, event: &PointerEvent, _: Point) -> Option<()> {
        // A finger never leaves, so it would hover for ever.
        let is_over = event.type_() == "pointermove" && event.pointer_type() == "mouse";
        if !is_over && event.pointer_type() == "mouse" {
            self.pointers.borrow_mut().last_tap = None;
        }
        let link = Part::of(event).and_then(Part::link).filter(|_| is_over);
        let page = &self.props.page;
        if link != page.state.hover && page.drawn == page.network() {
            page.act(Action::Hover(link));
        }
        None
    }

    fn release(&self, event: &PointerEvent, at: Point) -> Option<()> {
        let touch = self.pointers.borrow_mut().release(event.pointer_id())?;
        let place = self.camera.locate(at);
        if event.type_() == "pointercancel" {
            return Some(());
        }
        if !touch.is_dragging {
            let repeats = self.pointers.borrow_mut().repeats(event.time_stamp(), at);
            self.props.on_tap.emit(Tap {
                part: touch.part,
                place,
                repeats,
            });
        } else if let Some(Part::Node(node)) = touch.part {
            let reach = self.geometry.sizes.radius + REACH;
            let onto = self
                .geometry
                .nodes
                .iter()
                .position(|node| (node.at - at).length() < reach);
            self.props.on_drag.emit(Dragged {
                node,
                place,
                onto: onto.map(NodeId),
            });
        }
        Some(())
    }
}
