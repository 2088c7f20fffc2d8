//! The pointers that are down on the picture, and the camera that they move.

use super::Part;
use butterfly_lab::figures::drawing::{Camera, Geometry};
use butterfly_lab::network::{NodeId, Point};

/// A pointer that moves less than this is a tap.
const SLOP: f64 = 5.0;
/// The taps of a double click are at most this many milliseconds and pixels apart.
const DOUBLE: (f64, f64) = (500.0, 16.0);

pub struct Touch {
    id: i32,
    pub part: Option<Part>,
    start: Point,
    at: Point,
    pub is_dragging: bool,
}

/// What a camera is fitted to.
#[derive(Clone, Copy, PartialEq)]
pub struct Subject {
    /// Changes when another network is opened.
    pub opening: usize,
    pub nodes: usize,
    pub size: Point,
    pub has_trays: bool,
}

/// What lasts between renderings.
#[derive(Default)]
pub struct Pointers {
    camera: Option<Camera>,
    subject: Option<Subject>,
    touches: Vec<Touch>,
    /// When and where the last tap was.
    pub last_tap: Option<(f64, Point)>,
}

impl Pointers {
    /// Notes a tap, and tells whether it is the second of a double click.
    pub fn repeats(&mut self, time: f64, at: Point) -> bool {
        let last = self.last_tap.replace((time, at));
        last.is_some_and(|last| time - last.0 < DOUBLE.0 && (at - last.1).length() < DOUBLE.1)
    }

    /// The camera for `subject`. It is fitted again when that changes, but a `steady` one
    /// stays under the hands of someone editing, until a node would be out of sight.
    pub fn camera(&mut self, subject: Subject, positions: &[Point], steady: bool) -> Camera {
        let size = subject.size;
        let is_outside = |at: Point| at.x < 0.0 || at.y < 0.0 || at.x > size.x || at.y > size.y;
        let hides_a_node = |camera: Camera| {
            camera.zoom == 1.0 && positions.iter().any(|&at| is_outside(camera.show(at)))
        };
        if let Some(earlier) = self
            .subject
            .replace(subject)
            .filter(|earlier| *earlier != subject)
        {
            let is_reshaped = (earlier.size, earlier.has_trays) != (size, subject.has_trays);
            if earlier.opening != subject.opening
                || (is_reshaped && !steady)
                || self.camera.is_some_and(hides_a_node)
            {
                self.fit();
            }
        }
        *self
            .camera
            .get_or_insert_with(|| Geometry::camera(positions, size, subject.has_trays))
    }

    pub fn fit(&mut self) {
        self.camera = None;
    }

    pub fn zoom(&mut self, factor: f64, around: Point) {
        self.camera = self.camera.map(|camera| camera.zoomed(factor, around));
    }

    /// The node that is being dragged, and where to.
    pub fn dragged(&self) -> Option<(NodeId, Point)> {
        match &self.touches[..] {
            [touch] if touch.is_dragging => Some((touch.part?.node()?, touch.at)),
            _ => None,
        }
    }

    /// A pointer goes down on `part`. A second finger makes both a pinch.
    pub fn press(&mut self, id: i32, is_first: bool, part: Option<Part>, at: Point) {
        if is_first {
            self.touches.clear();
        }
        let is_pinch = !self.touches.is_empty();
        for touch in &mut self.touches {
            touch.part = None;
            touch.is_dragging = true;
        }
        self.touches.push(Touch {
            id,
            part: part.filter(|_| !is_pinch),
            start: at,
            at,
            is_dragging: is_pinch,
        });
    }

    /// Moves a pointer, and with it the camera unless it `carries` a node.
    /// Returns nothing if that changes nothing.
    pub fn drag(&mut self, id: i32, to: Point, carries: bool) -> Option<()> {
        let camera = self.camera?;
        let other = self
            .touches
            .iter()
            .find(|touch| touch.id != id)
            .map(|touch| touch.at);
        let touch = self.touches.iter_mut().find(|touch| touch.id == id)?;
        touch.is_dragging |= (to - touch.start).length() > SLOP;
        let from = touch
            .is_dragging
            .then(|| std::mem::replace(&mut touch.at, to))?;
        if let Some(other) = other {
            let span = |at: Point| (at - other).length().max(1.0);
            self.camera = Some(camera.zoomed(span(to) / span(from), other));
        } else if !carries || self.dragged().is_none() {
            self.camera = Some(camera.panned(to - from));
        }
        Some(())
    }

    pub fn release(&mut self, id: i32) -> Option<Touch> {
        let index = self.touches.iter().position(|touch| touch.id == id)?;
        Some(self.touches.remove(index))
    }
}
