//! Where nodes, links, labels and numbers go.

use crate::screen::{SHORT_RUNS, on_presets};
use crate::session::Session;
use crate::support::{random_scenario, seeded};
use butterfly_lab::figures::drawing::{Area, Geometry, Picture};
use butterfly_lab::figures::layout;
use butterfly_lab::network::{Draft, Point};
use butterfly_lab_page::player::Choice;
use butterfly_lab_page::player::common::{LENS, Lens};
use proptest::prelude::*;

/// The picture's size on a projector, a laptop, beside a lesson, and on two phones.
const SIZES: [Point; 5] = [
    Point::new(1300.0, 760.0),
    Point::new(790.0, 450.0),
    Point::new(570.0, 500.0),
    Point::new(374.0, 330.0),
    Point::new(304.0, 260.0),
];

fn geometry(network: &Draft, size: Point, trays: bool) -> Geometry {
    let positions = layout::positions(network);
    let camera = Geometry::camera(&positions, size, trays);
    Geometry::new(network, &positions, &camera, size, trays, &[])
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn nodes_stay_in_the_picture_and_no_two_links_coincide(seed: u64) {
        let size = Point::new(760.0, 480.0);
        let drawn = geometry(&random_scenario(seed, false), size, false);
        for (index, node) in drawn.nodes.iter().enumerate() {
            prop_assert!((0.0..size.x).contains(&node.at.x) && (0.0..size.y).contains(&node.at.y));
            for other in &drawn.nodes[..index] {
                prop_assert!((other.at - node.at).length() > 2.0 * drawn.sizes.radius);
            }
        }
        for (index, link) in drawn.links.iter().enumerate() {
            prop_assert!(drawn.links[..index].iter().all(|other| other.line != link.line));
        }
    }

    #[test]
    fn the_camera_locates_what_it_shows(x in -1e3..1e3, y in -1e3..1e3, zoom in 0.2..5.0) {
        let points = [Point::new(x, 2.0), Point::new(7.0, y)];
        let camera = Geometry::camera(&points, Point::new(600.0, 400.0), false)
            .zoomed(zoom, Point::new(50.0, 80.0))
            .panned(Point::new(9.0, 3.0));
        let point = Point::new(x, y);
        prop_assert!((camera.locate(camera.show(point)) - point).length() < 1e-6);
    }
}

#[test]
fn every_link_of_the_butterflies_has_room_for_its_number_at_every_step() {
    for key in ["extended-butterfly", "butterfly"] {
        for run in &SHORT_RUNS[..4] {
            let mut session = Session::at(&format!("network={key}&{run}"));
            let drawn = geometry(&session.app.state.network, Point::new(790.0, 470.0), false);
            assert!(drawn.sizes.names_inside);
            for step in session.steps() {
                let picture = session.scene_at(step, |scene| scene.picture);
                let marked = picture.links.iter().filter(|look| !look.marks.is_empty());
                let placed = drawn.place_marks(&picture, &[]);
                assert_eq!(placed.len(), marked.count(), "{key}, {run}, step {step}");
            }
        }
    }
}

#[test]
fn no_two_numbers_of_the_extended_butterfly_read_as_one() {
    let session = Session::at("step=4");
    let picture = session.scene(|scene| scene.picture);
    for size in [
        Point::new(790.0, 450.0),
        Point::new(790.0, 490.0),
        Point::new(570.0, 500.0),
    ] {
        let drawn = geometry(&session.app.state.network, size, false);
        let placed = drawn.place_marks(&picture, &[]);
        assert_eq!(placed.len(), picture.links.len());
        for (index, marks) in placed.iter().enumerate() {
            for other in &placed[..index] {
                let apart = (other.area.middle - marks.area.middle).length();
                let pair = (other.link, marks.link);
                assert!(apart > 2.8 * drawn.sizes.font, "{pair:?} at {size:?}");
            }
        }
    }
}

/// How far apart the edges of two boxes are along each axis. Negative where they overlap.
fn gaps(a: Area, b: Area) -> [f64; 2] {
    let apart = a.middle - b.middle;
    let reach = a.half + b.half;
    [apart.x.abs() - reach.x, apart.y.abs() - reach.y]
}

/// The first label or mark that lies on another, on a node, or outside the picture.
fn collision(drawn: &Geometry, picture: &Picture) -> Option<String> {
    let nodes = drawn.nodes.iter();
    let labels =
        nodes.filter_map(|node| Some((format!("the label of {}", node.name), node.label?)));
    let marks = drawn.place_marks(picture, &[]);
    let marks = marks.iter().map(|it| (format!("{:?}", it.link), it.area));
    let boxes: Vec<_> = labels.chain(marks).collect();
    for (index, &(ref name, area)) in boxes.iter().enumerate() {
        let (low, high) = (area.middle - area.half, area.middle + area.half);
        if low.x < 0.0 || low.y < 0.0 || high.x > drawn.size.x || high.y > drawn.size.y {
            return Some(format!("{name} is outside"));
        }
        for (other, other_area) in &boxes[..index] {
            if gaps(area, *other_area).iter().all(|&gap| gap < 0.0) {
                return Some(format!("{name} is on {other}"));
            }
        }
        for node in &drawn.nodes {
            let [x, y] = gaps(area, Area::new(node.at, Point::new(0.0, 0.0)));
            if x.max(0.0).hypot(y.max(0.0)) < drawn.sizes.radius {
                return Some(format!("{name} is on node {}", node.name));
            }
        }
    }
    None
}

#[test]
fn no_label_or_mark_lies_on_another_or_on_a_node() {
    let runs = [SHORT_RUNS[0], SHORT_RUNS[2], SHORT_RUNS[3]];
    for (address, mut session) in on_presets(&runs) {
        let steps = session.steps();
        let mut pictures = Vec::new();
        for &lens in Lens::ALL {
            session.look(LENS.to(lens));
            for &step in steps.iter().take(6).chain(steps.iter().rev().take(6)) {
                let picture = session.scene_at(step, |scene| scene.picture);
                if !pictures.contains(&picture) {
                    pictures.push(picture);
                }
            }
        }
        for size in SIZES {
            let network = &session.app.state.network;
            let with_trays = [false, true].map(|trays| geometry(network, size, trays));
            for picture in &pictures {
                let drawn = &with_trays[usize::from(picture.has_trays)];
                assert_eq!(collision(drawn, picture), None, "{address} at {size:?}");
            }
        }
    }
}

#[test]
fn a_clump_is_magnified_and_can_still_be_pointed_at() {
    let points: Vec<_> = (0..12)
        .map(|index| Point::new(f64::from(index), f64::from(index % 3)))
        .chain([Point::new(500.0, 300.0)])
        .collect();
    let camera = Geometry::camera(&points, Point::new(600.0, 400.0), false);
    assert!((camera.show(points[11]) - camera.show(points[0])).length() > 200.0);
    for point in points {
        assert!((camera.locate(camera.show(point)) - point).length() < 1e-9);
    }
}

#[test]
fn the_number_of_a_short_coding_link_stands_beside_it() {
    // Laptop, lecture hall with Details, and two phones.
    let sizes = [
        (832.0, 440.0),
        (760.0, 420.0),
        (371.0, 264.0),
        (341.0, 264.0),
    ];
    for step in [0, 402, 404, 405, 2000] {
        let session = Session::at(&format!("step={step}"));
        let picture = session.scene(|scene| scene.picture);
        for (x, y) in sizes {
            let drawn = geometry(&session.app.state.network, Point::new(x, y), false);
            let placed = drawn.place_marks(&picture, &[]);
            for link in [11, 12] {
                let marks = placed.iter().find(|marks| marks.link.0 == link);
                let pipe = &drawn.links[link];
                let middle = Area::new(pipe.at(0.5).0, Point::new(pipe.width, pipe.width));
                let is_clear = marks.is_some_and(|marks| !marks.area.overlaps(&middle));
                assert!(is_clear, "link {link} at step {step} in {x}×{y}");
            }
        }
    }
}
