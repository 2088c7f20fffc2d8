//! Lays a chart out: legend, axes and series.

use super::pen::{Pen, Spot, zoomed};
use super::{Chart, Ink, Mark, Scale, Series, Style};
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

const GRID: RGBColor = RGBColor(0xE2, 0xE5, 0xEA);
const LABEL: RGBColor = RGBColor(0x4B, 0x55, 0x63);
/// The width of an average character, in font sizes.
const CHARACTER: f64 = 0.56;

/// The size of a chart and of its type, in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
    pub font: f64,
}

impl Size {
    /// The size of a downloaded figure.
    pub const EXPORT: Self = Self {
        width: 720.0,
        height: 450.0,
        font: 15.0,
    };
}

/// Where a chart's data lies in its picture.
#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
    x: (f64, f64),
    y: (f64, f64),
}

impl Frame {
    /// The pixel of a mark, kept inside the frame.
    pub fn spot(&self, chart: &Chart, x: f64, y: f64) -> Spot {
        (self.across(chart.x.place(x)), self.down(chart.y.place(y)))
    }

    fn across(&self, place: f64) -> f64 {
        self.left
            + (self.right - self.left)
                * ((place - self.x.0) / (self.x.1 - self.x.0)).clamp(0.0, 1.0)
    }

    fn down(&self, place: f64) -> f64 {
        self.bottom
            + (self.top - self.bottom)
                * ((place - self.y.0) / (self.y.1 - self.y.0)).clamp(0.0, 1.0)
    }
}

impl Chart {
    /// The chart for a page, which supplies its title and background.
    pub fn svg(&self, size: Size) -> (String, Frame) {
        self.draw(size, false)
    }

    /// The chart as a file of its own.
    pub fn figure(&self, size: Size) -> String {
        self.draw(size, true).0
    }

    /// The middle of a bar, and its width, in units of `x`.
    pub fn bar(&self, series: usize, x: f64) -> (f64, f64) {
        let bars = |among: &[Series]| {
            among
                .iter()
                .filter(|series| series.style == Style::Bars)
                .count() as f64
        };
        let width = 0.72 / bars(&self.series).max(1.0);
        (
            x - 0.36 + width * (bars(&self.series[..series]) + 0.5),
            width,
        )
    }

    fn draw(&self, size: Size, alone: bool) -> (String, Frame) {
        let mut svg = String::new();
        let (width, height) = zoomed((size.width, size.height));
        let pen = Pen {
            area: SVGBackend::with_string(&mut svg, (width as u32, height as u32))
                .into_drawing_area(),
            font: size.font,
        };
        let mut top = 0.0;
        if alone {
            pen.put(pen.area.fill(&WHITE));
            pen.text(
                &self.title,
                (size.width / 2.0, 1.3 * size.font),
                HPos::Center,
                Ink::Strong.colour(),
                false,
            );
            top = 2.6 * size.font;
        }
        let frame = self.axes(&pen, size, self.legend(&pen, size.width, top));
        (0..self.series.len()).for_each(|index| self.plot(&pen, &frame, index));
        drop(pen);
        let sized = format!("<svg width=\"{}\" height=\"{}\"", size.width, size.height);
        (
            svg.replacen(
                &format!("<svg width=\"{width}\" height=\"{height}\""),
                &sized,
                1,
            ),
            frame,
        )
    }

    /// Draws the legend in rows from `top`, and returns where it ends.
    fn legend(&self, pen: &Pen, width: f64, top: f64) -> f64 {
        let named = self.series.iter().filter(|series| {
            !series.marks.is_empty() && !matches!(series.style, Style::Backdrop | Style::Hidden)
        });
        let (start, line) = (0.6 * pen.font, 1.45 * pen.font);
        let (mut x, mut y) = (start, top + line / 2.0);
        for series in named {
            let needed = pen.font * (2.0 + CHARACTER * series.name.chars().count() as f64);
            if x > start && x + needed > width {
                (x, y) = (start, y + line);
            }
            let ends = [(x, y), (x + 1.5 * pen.font, y)];
            match series.style {
                Style::Bars => pen.block(
                    (x + 0.3 * pen.font, y - 0.4 * pen.font),
                    (ends[1].0, y + 0.4 * pen.font),
                    series.ink.colour(),
                ),
                style => {
                    pen.trace(&ends, style, series.ink);
                    pen.symbol((x + 0.75 * pen.font, y), style, series.ink);
                }
            }
            pen.text(
                &series.name,
                (x + 1.9 * pen.font, y),
                HPos::Left,
                Ink::Strong.colour(),
                false,
            );
            x += needed + 0.7 * pen.font;
        }
        y + 0.9 * line
    }

    fn axes(&self, pen: &Pen, size: Size, top: f64) -> Frame {
        let shown = || {
            self.series
                .iter()
                .filter(|series| series.style != Style::Hidden)
        };
        let mut xs = shown()
            .filter(|series| series.style != Style::Level)
            .flat_map(|series| &series.marks)
            .map(|mark| mark.x);
        let heights = |mark: &Mark| mark.spread.map_or([mark.y; 2], <[f64; 2]>::from);
        let x = self.x.range(
            &mut xs,
            if self.x.scale == Scale::Count {
                0.0
            } else {
                0.04
            },
        );
        let y = self.y.range(
            &mut shown().flat_map(|series| &series.marks).flat_map(heights),
            0.06,
        );
        let bottom = (size.height - 2.9 * size.font).max(top + 1.0);
        let y_ticks = self
            .y
            .ticks(y, ((bottom - top) / (1.7 * size.font)).min(8.0) as usize);
        let longest = |ticks: &[(f64, String)]| {
            CHARACTER
                * size.font
                * ticks
                    .iter()
                    .map(|tick| tick.1.chars().count())
                    .max()
                    .unwrap_or(1) as f64
        };
        let left = longest(&y_ticks) + 2.3 * size.font;
        let frame = Frame {
            left,
            right: (size.width - 1.6 * size.font).max(left + 1.0),
            top,
            bottom,
            x,
            y,
        };
        for (place, label) in &y_ticks {
            let y = frame.down(*place);
            pen.line(&[(left, y), (frame.right, y)], GRID, 1.0);
            pen.text(
                label,
                (left - 0.4 * size.font, y),
                HPos::Right,
                LABEL,
                false,
            );
        }
        let room = longest(&self.x.ticks(x, 20)) + 0.7 * size.font;
        let most = if matches!(self.x.scale, Scale::Names(_)) {
            20.0
        } else {
            9.0
        };
        for (place, label) in self
            .x
            .ticks(x, ((frame.right - left) / room).min(most) as usize)
        {
            let x = frame.across(place);
            pen.line(&[(x, bottom), (x, bottom + 4.0)], LABEL, 1.0);
            pen.text(&label, (x, bottom + size.font), HPos::Center, LABEL, false);
        }
        pen.line(&[(left, bottom), (frame.right, bottom)], LABEL, 1.0);
        pen.text(
            &self.x.label,
            ((left + frame.right) / 2.0, bottom + 2.2 * size.font),
            HPos::Center,
            LABEL,
            false,
        );
        pen.text(
            &self.y.label,
            (0.9 * size.font, (top + bottom) / 2.0),
            HPos::Center,
            LABEL,
            true,
        );
        frame
    }

    fn plot(&self, pen: &Pen, frame: &Frame, index: usize) {
        let Series {
            style, ink, marks, ..
        } = &self.series[index];
        let mut spots: Vec<_> = marks
            .iter()
            .map(|mark| frame.spot(self, mark.x, mark.y))
            .collect();
        if *style == Style::Level {
            spots = spots
                .iter()
                .flat_map(|&(_, y)| [(frame.left, y), (frame.right, y)])
                .collect();
        }
        // What lies beyond a fixed range is left out, not flattened onto its edge.
        let outside = spots
            .windows(2)
            .take_while(|pair| {
                pair[0].1 == pair[1].1 && [frame.top, frame.bottom].contains(&pair[0].1)
            })
            .count();
        pen.trace(
            &spots[if self.y.fixed.is_some() { outside } else { 0 }..],
            *style,
            *ink,
        );
        for (mark, &spot) in marks.iter().zip(&spots) {
            if *style == Style::Bars {
                let (middle, width) = self.bar(index, mark.x);
                pen.block(
                    (frame.across(middle - 0.46 * width), spot.1),
                    (frame.across(middle + 0.46 * width), frame.bottom),
                    ink.colour(),
                );
            }
            if let Some((low, high)) = mark.spread {
                let [low, high] = [low, high].map(|y| frame.spot(self, mark.x, y).1);
                let (x, cap) = (spot.0, 0.35 * pen.font);
                pen.line(
                    &[
                        (x - cap, low),
                        (x + cap, low),
                        (x, low),
                        (x, high),
                        (x - cap, high),
                        (x + cap, high),
                    ],
                    ink.colour(),
                    1.25,
                );
            }
            pen.symbol(spot, *style, *ink);
        }
    }
}
