//! The editor's drawing, with its camera and the pointers that are down on it.

use super::gesture::Tool;
use crate::figures::drawing::{Camera, Geometry, Picture};
use crate::network::{NodeId, Point};
use crate::numbers::{compact, rounded};
use crate::phrase;
use crate::ui::browser::hooks::{Viewport, use_viewport};
use crate::ui::network::{Drawing, Part};
use crate::ui::page::{Page, Shared};
use crate::ui::widgets::{Icon, icon_button};
use std::cell::RefCell;
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

/// A pointer that moves less than this is a tap.
const SLOP: f64 = 5.0;
const ZOOM_STEP: f64 = 1.4;

struct Touch {
    id: i32,
    part: Option<Part>,
    start: Point,
    at: Point,
    dragging: bool,
}

/// What lasts between renderings.
#[derive(Default)]
struct Memory {
    camera: Option<Camera>,
    /// What the camera was fitted for: the opening, the size and the number of nodes.
    fitted: (usize, Point, usize),
    touches: Vec<Touch>,
}

impl Memory {
    /// Fits the camera to a new network or box, but not under the hands of someone editing.
    fn camera(&mut self, page: &Page, size: Point) -> Camera {
        let (now, positions) = (
            (page.app.openings, size, page.positions.len()),
            &page.positions,
        );
        let hidden = |camera: &Camera| {
            positions
                .iter()
                .map(|&at| camera.show(at))
                .any(|at| at.x < 0.0 || at.y < 0.0 || at.x > size.x || at.y > size.y)
        };
        let lost_sight = now != self.fitted
            && self
                .camera
                .is_some_and(|camera| camera.zoom == 1.0 && hidden(&camera));
        if now.0 != self.fitted.0
            || (now.1 != self.fitted.1 && page.app.undo.is_empty())
            || lost_sight
        {
            self.camera = None;
        }
        self.fitted = now;
        *self
            .camera
            .get_or_insert_with(|| Geometry::camera(positions, size))
    }

    /// The node that is being dragged, and where to.
    fn dragged(&self) -> Option<(NodeId, Point)> {
        match self.touches[..] {
            [
                Touch {
                    part: Some(Part::Node(node)),
                    at,
                    dragging: true,
                    ..
                },
            ] => Some((node, at)),
            _ => None,
        }
    }

    fn moved(&mut self, id: i32, to: Point) -> Option<()> {
        let index = self.touches.iter().position(|touch| touch.id == id)?;
        let (camera, other) = (
            self.camera?,
            self.touches
                .iter()
                .find(|touch| touch.id != id)
                .map(|touch| touch.at),
        );
        let touch = &mut self.touches[index];
        touch.dragging |= (to - touch.start).length() > SLOP;
        let from = touch
            .dragging
            .then(|| std::mem::replace(&mut touch.at, to))?;
        match other {
            Some(other) => {
                self.camera = Some(camera.zoomed(
                    (to - other).length().max(1.0) / (from - other).length().max(1.0),
                    other,
                ))
            }
            None if self.dragged().is_none() => self.camera = Some(camera.panned(to - from)),
            None => {}
        }
        Some(())
    }
}

/// What the event handlers share.
#[derive(Clone)]
struct Hands {
    page: Page,
    tool: Tool,
    node: NodeRef,
    viewport: Viewport,
    geometry: Rc<Geometry>,
    memory: Rc<RefCell<Memory>>,
    render: UseForceUpdateHandle,
}

impl Hands {
    /// A handler that is told where the pointer is, and renders if it returns something.
    fn on<E: AsRef<MouseEvent> + 'static>(
        &self,
        handle: fn(&Self, &E, Point) -> Option<()>,
    ) -> Callback<E> {
        let hands = self.clone();
        Callback::from(move |event: E| {
            let Some(corner) = hands
                .node
                .cast::<Element>()
                .map(|element| element.get_bounding_client_rect())
            else {
                return;
            };
            let at = Point::new(
                f64::from(event.as_ref().client_x()) - corner.left(),
                f64::from(event.as_ref().client_y()) - corner.top(),
            );
            handle(&hands, &event, at * hands.viewport.unit.recip())
                .inspect(|()| hands.render.force_update());
        })
    }

    fn press(&self, event: &PointerEvent, at: Point) -> Option<()> {
        let mut memory = Some(self.memory.borrow_mut()).filter(|_| event.button() == 0)?;
        if event.is_primary() {
            memory.touches.clear();
        }
        // A second finger makes both a pinch.
        let pinch = !memory.touches.is_empty();
        memory
            .touches
            .iter_mut()
            .for_each(|touch| (touch.part, touch.dragging) = (None, true));
        memory.touches.push(Touch {
            id: event.pointer_id(),
            part: Part::of(event).filter(|_| !pinch),
            start: at,
            at,
            dragging: pinch,
        });
        self.node
            .cast::<Element>()?
            .set_pointer_capture(event.pointer_id())
            .ok()
    }

    fn release(&self, event: &PointerEvent, at: Point) -> Option<()> {
        let mut memory = self.memory.borrow_mut();
        let index = memory
            .touches
            .iter()
            .position(|touch| touch.id == event.pointer_id())?;
        let (touch, place) = (memory.touches.remove(index), memory.camera?.locate(at));
        drop(memory);
        let place = Point::new(rounded(place.x, 7), rounded(place.y, 7));
        let onto = self
            .geometry
            .nodes
            .iter()
            .position(|node| (node.at - at).length() < self.geometry.sizes.radius + 10.0)
            .map(NodeId);
        let actions = match touch.part {
            _ if event.type_() == "pointercancel" => Vec::new(),
            Some(Part::Node(node)) if touch.dragging => self.tool.drop(node, place, onto),
            _ if touch.dragging => Vec::new(),
            part => self.tool.tap(&self.page.app, part, place),
        };
        actions.into_iter().for_each(|action| self.page.act(action));
        Some(())
    }

    fn zoom(&self, factor: f64, around: Point) -> Option<()> {
        let camera = &mut self.memory.borrow_mut().camera;
        *camera = Some(camera.as_ref()?.zoomed(factor, around));
        Some(())
    }
}

#[derive(Properties, PartialEq)]
pub struct CanvasProps {
    pub page: Page,
    pub tool: Tool,
}

#[function_component]
pub fn Canvas(CanvasProps { page, tool }: &CanvasProps) -> Html {
    let (node, memory, render) = (
        use_node_ref(),
        use_mut_ref(Memory::default),
        use_force_update(),
    );
    let viewport = use_viewport(&node).unwrap_or(Viewport {
        size: Point::new(600.0, 400.0),
        unit: 1.0,
    });
    let (app, camera) = (&page.app, memory.borrow_mut().camera(page, viewport.size));
    let dragged = memory
        .borrow()
        .dragged()
        .filter(|dragged| dragged.0.0 < page.positions.len());
    let inputs = (
        Shared(app.network.clone()),
        camera,
        viewport,
        dragged.filter(|_| *tool != Tool::Link),
    );
    let geometry = use_memo(inputs, |(network, camera, viewport, moved)| {
        let mut positions = Vec::clone(&page.positions);
        moved
            .iter()
            .for_each(|&(node, at)| positions[node.0] = camera.locate(at));
        Geometry::new(network, &positions, camera, viewport.size, false)
    });
    let mut picture = Picture {
        session: app.settings.session,
        ..Picture::new(&app.network)
    };
    picture
        .links
        .iter_mut()
        .zip(&app.network.links)
        .for_each(|(look, link)| look.note = compact(link.capacity));
    let lit: Vec<_> = app
        .settings
        .link
        .map(Part::Link)
        .into_iter()
        .chain(app.settings.node.map(Part::Node))
        .collect();
    let band = dragged.filter(|_| *tool == Tool::Link).map(|(from, to)| html! { <path class="rubber" d={format!("M{:.0} {:.0}L{:.0} {:.0}", geometry.nodes[from.0].at.x, geometry.nodes[from.0].at.y, to.x, to.y)} /> });
    let svg = Drawing {
        network: &app.network,
        geometry: &geometry,
        picture: &picture,
        lit: &lit,
    }
    .svg(band.unwrap_or_default());
    let hands = Hands {
        page: page.clone(),
        tool: *tool,
        node: node.clone(),
        viewport,
        geometry,
        memory,
        render,
    };
    let onwheel = hands.on(|hands, event: &WheelEvent, at| {
        event.prevent_default();
        hands.zoom(
            ZOOM_STEP.powf((-event.delta_y() / 200.0).clamp(-1.0, 1.0)),
            at,
        )
    });
    html! {
        <>
            <div class="picture">
                <div class="drawing canvas" data-tool={tool.word()} data-part="network" ref={node} {onwheel} onpointerdown={hands.on(Hands::press)} onpointerup={hands.on(Hands::release)} onpointercancel={hands.on(Hands::release)}
                    onpointermove={hands.on(|hands, event: &PointerEvent, at| hands.memory.borrow_mut().moved(event.pointer_id(), at))}>{ svg }</div>
            </div>
            <div class="row advice">
                <p class="hint">{ tool.advice(app).to_string() }</p>
                { icon_button(Icon::MINUS, phrase!("edit.zoom-out"), Some(hands.on(|hands, _, _| hands.zoom(ZOOM_STEP.recip(), hands.viewport.size * 0.5)))) }
                { icon_button(Icon::PLUS, phrase!("edit.zoom-in"), Some(hands.on(|hands, _, _| hands.zoom(ZOOM_STEP, hands.viewport.size * 0.5)))) }
                { icon_button(Icon::FIT, phrase!("edit.fit"), Some(hands.on(|hands, _, _| hands.memory.borrow_mut().camera.take().map(drop)))) }
            </div>
        </>
    }
}
