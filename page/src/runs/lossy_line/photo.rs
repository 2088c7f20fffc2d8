//! The picture that is sent unless the reader gives another, and what a receiver sees of one.

use crate::player::Photo;
use butterfly_lab::coding::Row;
use butterfly_lab::network::Point;

type Colour = [u8; 3];

const DARK: Colour = [38, 24, 52];
const WHITE: Colour = [255, 250, 240];
/// Where a pixel is sampled, across and down.
const SAMPLES: [f64; 2] = [0.25, 0.75];

/// An ellipse: its centre, its long half axis as a vector, and its short half axis.
struct Patch(Point, Point, f64, Colour);

const fn patch(centre: (f64, f64), axis: (f64, f64), breadth: f64, colour: Colour) -> Patch {
    let centre = Point::new(centre.0, centre.1);
    Patch(centre, Point::new(axis.0, axis.1), breadth, colour)
}

/// The right half of a butterfly from the top layer down, in heights from the picture's middle.
const BUTTERFLY: [Patch; 11] = [
    patch((0.0, -0.17), (0.0, 0.045), 0.045, DARK),
    patch((0.0, 0.07), (0.0, 0.23), 0.035, DARK),
    patch((0.06, -0.29), (0.06, -0.11), 0.008, DARK),
    patch((0.42, -0.25), (0.04, 0.0), 0.04, WHITE),
    patch((0.39, -0.23), (0.085, 0.0), 0.085, DARK),
    patch((0.28, -0.16), (0.25, -0.15), 0.155, [250, 140, 30]),
    patch((0.29, -0.165), (0.29, -0.175), 0.195, DARK),
    patch((0.25, 0.25), (0.035, 0.0), 0.035, WHITE),
    patch((0.24, 0.24), (0.07, 0.0), 0.07, [190, 40, 110]),
    patch((0.19, 0.19), (0.15, 0.14), 0.115, [255, 205, 60]),
    patch((0.19, 0.19), (0.185, 0.175), 0.15, DARK),
];

fn colour_at(spot: Point) -> Colour {
    let covers = |Patch(centre, axis, breadth, _): &&Patch| {
        let offset = Point::new(spot.x.abs(), spot.y) - *centre;
        let along = offset.dot(*axis) / axis.dot(*axis);
        let across = offset.dot(axis.direction().right()) / breadth;
        along * along + across * across <= 1.0
    };
    let sky = |top: f64, horizon: f64| (top + (horizon - top) * (spot.y + 0.5)) as u8;
    match BUTTERFLY.iter().find(covers) {
        Some(patch) => patch.3,
        None if spot.y > 0.33 + 0.2 * (spot.x + 0.3) * (spot.x + 0.3) => [70, 165, 90],
        None => [sky(70.0, 215.0), sky(160.0, 240.0), sky(240.0, 255.0)],
    }
}

/// The mean of four samples, which smooths the edges.
fn pixel(index: usize) -> Colour {
    let corner = Point::new((index % Photo::WIDTH) as f64, (index / Photo::WIDTH) as f64);
    let middle = Point::new(Photo::WIDTH as f64, Photo::HEIGHT as f64) * 0.5;
    let mut mean = [0; 3];
    for across in SAMPLES {
        for down in SAMPLES {
            let spot =
                (corner + Point::new(across, down) - middle) * (Photo::HEIGHT as f64).recip();
            for (mean, sample) in mean.iter_mut().zip(colour_at(spot)) {
                *mean += sample / 4;
            }
        }
    }
    mean
}

thread_local! {
    static OWN: Photo = Photo((0..Photo::PIXELS).flat_map(pixel).collect());
}

/// A butterfly over a meadow.
pub fn butterfly() -> Photo {
    OWN.with(Photo::clone)
}

/// Red, green, blue and opacity of each pixel, with each reduced row's payload in the place of
/// its pivot's strip. So a strip is clear once solved, noise while mixed, and transparent before.
pub fn seen(rows: &[Row]) -> Vec<u8> {
    let mut pixels = vec![0; 4 * Photo::PIXELS];
    for row in rows {
        let Some(pivot) = row.pivot() else { continue };
        let places = pivot * row.payload.len()..3 * Photo::PIXELS;
        for (place, &byte) in places.zip(&row.payload) {
            let pixel = &mut pixels[4 * (place / 3)..];
            pixel[place % 3] = byte;
            pixel[3] = u8::MAX;
        }
    }
    pixels
}
