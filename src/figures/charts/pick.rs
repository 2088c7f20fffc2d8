//! Which mark a click in a chart, or a cell of its table, stands for.

use super::{Chart, Frame, Style};
use crate::network::Point;

/// A click this near to a mark, in pixels, picks it.
const REACH: f64 = 28.0;
/// Symbols this near to each other overlap, so a click cannot tell them apart.
const OVERLAP: f64 = 7.0;

impl Chart {
    /// The marks that a `click` may mean, each as its series and its `x`: the nearest, and any
    /// that overlap it.
    pub fn marks_at(&self, frame: &Frame, click: Point) -> Vec<(usize, f64)> {
        let mut spots = Vec::new();
        for (index, series) in self.series.iter().enumerate() {
            for mark in &series.marks {
                let (x, y) = match series.style {
                    Style::Dots | Style::Squares => frame.spot(self, mark.x, mark.y),
                    Style::Bars => (
                        frame.spot(self, self.bar(index, mark.x).0, mark.y).0,
                        click.y,
                    ),
                    _ => continue,
                };
                spots.push(((index, mark.x), Point::new(x, y)));
            }
        }
        let distance = |spot: Point| (spot - click).length();
        let near = spots.iter().filter(|(_, spot)| distance(*spot) < REACH);
        let Some(&(nearest, middle)) = near.min_by(|a, b| distance(a.1).total_cmp(&distance(b.1)))
        else {
            return Vec::new();
        };
        if self.series[nearest.0].style == Style::Bars {
            return vec![nearest];
        }
        spots.retain(|&((_, x), spot)| x == nearest.1 && (spot - middle).length() < OVERLAP);
        spots.into_iter().map(|(mark, _)| mark).collect()
    }

    /// The mark in the readable table's `column` and `row`, as they are headed, if it can be picked.
    pub fn mark_in(&self, column: &str, row: &str) -> Option<(usize, f64)> {
        let index = self.series.iter().position(|series| {
            series.name == column
                && matches!(series.style, Style::Dots | Style::Squares | Style::Bars)
        })?;
        let mut marks = self.series[index].marks.iter();
        Some((index, marks.find(|mark| self.x.format(mark.x) == row)?.x))
    }
}
