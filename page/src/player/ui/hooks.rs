//! Hooks for the window's events and for an element's size.

use super::browser::window;
use butterfly_lab::network::Point;
use gloo_events::{EventListener, EventListenerOptions, EventListenerPhase};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// The type size at which one unit of a picture is one pixel.
const BASE_FONT: f64 = 16.0;

/// A cell that always holds the latest rendering's `value`.
#[hook]
pub fn use_latest<T: Clone + 'static>(value: T) -> Rc<RefCell<T>> {
    let latest = use_mut_ref(|| value.clone());
    latest.replace(value);
    latest
}

/// Calls `handler` on each of the window's events of this `name`.
#[hook]
pub fn use_window(name: &'static str, handler: Callback<Event>) {
    use_listener(name, EventListenerPhase::Bubble, handler);
}

/// Calls `handler` on each key press. Those that listen in the capture `phase` come first,
/// and a handler that returns something has used the key up.
#[hook]
pub fn use_keys(phase: EventListenerPhase, handler: Callback<KeyboardEvent, Option<()>>) {
    let on_key = move |event: Event| {
        let key = event.dyn_ref::<KeyboardEvent>().cloned();
        if key.and_then(|key| handler.emit(key)).is_some() {
            event.prevent_default();
        }
    };
    use_listener("keydown", phase, on_key.into());
}

#[hook]
fn use_listener(name: &'static str, phase: EventListenerPhase, handler: Callback<Event>) {
    let latest = use_latest(handler);
    use_effect_with((), move |()| {
        let options = EventListenerOptions {
            phase,
            passive: false,
        };
        let listener = EventListener::new_with_options(&window(), name, options, move |event| {
            let handler = latest.borrow().clone();
            handler.emit(event.clone());
        });
        move || drop(listener)
    });
}

/// Whether `value` last changed so soon after the change before that no one could follow it.
#[hook]
pub fn use_rapid_change<T: PartialEq + 'static>(value: T) -> bool {
    const MILLISECONDS: f64 = 150.0;
    let changed_at = use_mut_ref(|| f64::NEG_INFINITY);
    *use_memo(value, |_| {
        let now = js_sys::Date::now();
        now - changed_at.replace(now) < MILLISECONDS
    })
}

/// Whether a media `query` matches, now and whenever that changes.
#[hook]
pub fn use_media(query: &'static str) -> bool {
    let render = use_force_update();
    let watched = use_memo((), |()| {
        let list = window().match_media(query).ok()??;
        let listener = EventListener::new(&list, "change", move |_| render.force_update());
        Some((list, listener))
    });
    watched.iter().any(|(list, _)| list.matches())
}

/// An element's size, in units that grow with its type so that pictures do too.
#[derive(Clone, Copy, PartialEq)]
pub struct Viewport {
    pub size: Point,
    /// Pixels to the unit.
    pub unit: f64,
}

impl Viewport {
    fn of(element: &Element) -> Option<Self> {
        let font = window()
            .get_computed_style(element)
            .ok()??
            .get_property_value("font-size")
            .ok()?;
        let unit = font.trim_end_matches("px").parse::<f64>().ok()? / BASE_FONT;
        let size = Point::new(
            element.client_width().into(),
            element.client_height().into(),
        ) * unit.recip();
        (size.x >= 40.0 && size.y >= 40.0).then_some(Self { size, unit })
    }
}

/// The size of `node`, while it is large enough to draw in.
#[hook]
pub fn use_viewport(node: &NodeRef) -> Option<Viewport> {
    let viewport = use_state_eq(|| None);
    let (node, setter) = (node.clone(), viewport.setter());
    use_effect_with((), move |()| {
        let element = node.cast::<Element>();
        let measure = move || setter.set(node.cast::<Element>().as_ref().and_then(Viewport::of));
        measure();
        let callback = Closure::<dyn Fn()>::new(measure);
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok();
        observer
            .iter()
            .zip(element)
            .for_each(|(observer, element)| observer.observe(&element));
        move || {
            observer.iter().for_each(ResizeObserver::disconnect);
            drop(callback);
        }
    });
    *viewport
}
