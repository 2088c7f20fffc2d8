use crate::support::{random_scenario, seeded};
use butterfly_lab::figures::drawing::Geometry;
use butterfly_lab::figures::layout;
use butterfly_lab::network::{Draft, Point, presets};
use proptest::prelude::*;

fn geometry(network: &Draft, size: Point) -> Geometry {
    let positions = layout::positions(network);
    Geometry::new(
        network,
        &positions,
        &Geometry::camera(&positions, size),
        size,
        true,
    )
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn nodes_stay_in_the_picture_and_no_two_links_coincide(seed: u64) {
        let size = Point::new(760.0, 480.0);
        let drawn = geometry(&random_scenario(seed, false), size);
        for (index, node) in drawn.nodes.iter().enumerate() {
            prop_assert!((0.0..size.x).contains(&node.at.x) && (0.0..size.y).contains(&node.at.y));
            prop_assert!(drawn.nodes[..index].iter().all(|other| (other.at - node.at).length() > 2.0 * drawn.sizes.radius));
        }
        for (index, link) in drawn.links.iter().enumerate() {
            prop_assert!(drawn.links[..index].iter().all(|other| other.line != link.line));
        }
    }

    #[test]
    fn the_camera_locates_what_it_shows(x in -1e3..1e3, y in -1e3..1e3, zoom in 0.2..5.0) {
        let camera = Geometry::camera(&[Point::new(x, 2.0), Point::new(7.0, y)], Point::new(600.0, 400.0)).zoomed(zoom, Point::new(50.0, 80.0)).panned(Point::new(9.0, 3.0));
        prop_assert!((camera.locate(camera.show(Point::new(x, y))) - Point::new(x, y)).length() < 1e-6);
    }
}

#[test]
fn every_link_of_the_butterflies_has_room_for_its_number_and_a_note() {
    for key in ["extended-butterfly", "butterfly"] {
        let drawn = geometry(&presets::preset(key).unwrap(), Point::new(790.0, 470.0));
        assert!(
            drawn.sizes.names_inside
                && drawn
                    .links
                    .iter()
                    .all(|link| link.label.is_some() && link.note.is_some()),
            "{key}"
        );
    }
}

#[test]
fn no_two_notes_of_the_extended_butterfly_read_as_one() {
    for size in [
        Point::new(790.0, 450.0),
        Point::new(790.0, 490.0),
        Point::new(570.0, 500.0),
    ] {
        let drawn = geometry(&presets::preset("extended-butterfly").unwrap(), size);
        let notes: Vec<_> = drawn.links.iter().filter_map(|link| link.note).collect();
        for (index, &note) in notes.iter().enumerate() {
            let nearest = notes[..index]
                .iter()
                .map(|&other| (other - note).length())
                .fold(f64::INFINITY, f64::min);
            assert!(
                nearest > 2.8 * drawn.sizes.font,
                "link {} at {size:?}",
                index + 1
            );
        }
    }
}

#[test]
fn a_clump_is_magnified_and_can_still_be_pointed_at() {
    let points: Vec<_> = (0..12)
        .map(|index| Point::new(f64::from(index), f64::from(index % 3)))
        .chain([Point::new(500.0, 300.0)])
        .collect();
    let camera = Geometry::camera(&points, Point::new(600.0, 400.0));
    assert!((camera.show(points[11]) - camera.show(points[0])).length() > 200.0);
    assert!(
        points
            .iter()
            .all(|&point| (camera.locate(camera.show(point)) - point).length() < 1e-9)
    );
}
