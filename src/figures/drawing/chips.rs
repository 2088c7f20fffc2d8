//! The size and place of packets' labels.

use super::labels::width;
use super::{Chip, Geometry, LinkLook, Picture};
use crate::network::Point;

/// A chip with its middle, its size and its type size.
pub struct PlacedChip<'a> {
    pub chip: &'a Chip,
    pub at: Point,
    pub size: Point,
    pub font: f64,
}

impl Geometry {
    /// Each link's chips: spelt out where they cover no other link's, and counted elsewhere.
    pub fn chips<'a>(&self, picture: &'a Picture) -> Vec<Vec<PlacedChip<'a>>> {
        let spelt: Vec<_> = picture
            .links
            .iter()
            .enumerate()
            .map(|(link, look)| self.stack(link, &look.chips))
            .collect();
        let covers = |one: &PlacedChip, other: &PlacedChip| {
            let (apart, reach) = (one.at - other.at, (one.size + other.size) * 0.5);
            apart.x.abs() < reach.x && apart.y.abs() < reach.y
        };
        let collides = |link: usize, own: &PlacedChip| {
            let mut others = spelt
                .iter()
                .enumerate()
                .filter(|&(other, _)| other != link)
                .flat_map(|(_, chips)| chips);
            others.any(|other| covers(own, other))
                || own.size.x > 2.0 * own.at.x.min(self.size.x - own.at.x)
        };
        let fitting = |(link, look): (usize, &'a LinkLook)| {
            self.stack(
                link,
                if spelt[link].iter().any(|own| collides(link, own)) {
                    &look.counts
                } else {
                    &look.chips
                },
            )
        };
        picture.links.iter().enumerate().map(fitting).collect()
    }

    fn stack<'a>(&self, link: usize, chips: &'a [Chip]) -> Vec<PlacedChip<'a>> {
        let place = |(row, chip): (usize, &'a Chip)| {
            let font = self.sizes.font
                * if self.links.len() <= 10 && chip.text.len() <= 7 {
                    1.25
                } else {
                    0.86
                };
            let size = Point::new(1.2 * width(&chip.text, font) + 0.7 * font, 1.45 * font);
            let down = (row as f64 - 0.5 * (chips.len() - 1) as f64) * (size.y + 1.0);
            PlacedChip {
                chip,
                at: self.links[link].marker + Point::new(0.0, down),
                size,
                font,
            }
        };
        chips.iter().enumerate().map(place).collect()
    }
}
