//! Draws a chart: its legend and its series.

use super::pen::{Pen, units};
use super::{Chart, Frame, Ink, Mark, Series, Size, Style};
use crate::figures::symbols::symbol_for;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

/// The width of the bars at one `x`, together, and the share of its slot that a bar fills.
const BARS_WIDTH: f64 = 0.72;
const BAR_FILL: f64 = 0.92;

impl Chart {
    /// The chart for a page, which supplies its title and background.
    pub fn svg(&self, size: Size) -> (String, Frame) {
        self.draw(size, false)
    }

    /// The chart as a file for a paper, which supplies its caption: a column wide, and in symbols.
    pub fn figure(&self) -> String {
        let mut chart = self.clone();
        let names = chart.series.iter_mut().map(|series| &mut series.name);
        for label in names.chain([&mut chart.x.label, &mut chart.y.label]) {
            if let Some(symbol) = symbol_for(label) {
                *label = symbol.to_string();
            }
        }
        chart.draw(Size::COLUMN, true).0
    }

    /// The middle of a bar, and its width, in units of `x`.
    pub fn bar(&self, series: usize, x: f64) -> (f64, f64) {
        let bars = |among: &[Series]| {
            among
                .iter()
                .filter(|series| series.style == Style::Bars)
                .count() as f64
        };
        let width = BARS_WIDTH / bars(&self.series).max(1.0);
        let before = bars(&self.series[..series]);
        (x - BARS_WIDTH / 2.0 + width * (before + 0.5), width)
    }

    fn draw(&self, size: Size, is_alone: bool) -> (String, Frame) {
        let mut svg = String::new();
        let (width, height) = (units(size.width), units(size.height));
        let pen = Pen {
            area: SVGBackend::with_string(&mut svg, (width, height)).into_drawing_area(),
            font: size.font,
        };
        if is_alone {
            pen.put(pen.area.fill(&WHITE));
        }
        // The page puts a chart's two buttons at the end of the legend's first row.
        let menu = if is_alone { 0.0 } else { 4.4 * size.font };
        let frame = Frame::draw(self, &pen, size, self.legend(&pen, size.width, menu));
        (0..self.series.len()).for_each(|index| self.plot(&pen, &frame, index));
        drop(pen);
        let drawn = format!("<svg width=\"{width}\" height=\"{height}\"");
        let shown = format!("<svg width=\"{}\" height=\"{}\"", size.width, size.height);
        (svg.replacen(&drawn, &shown, 1), frame)
    }

    /// Draws the legend in rows, the first shorter by `menu`, and returns where it ends.
    fn legend(&self, pen: &Pen, width: f64, menu: f64) -> f64 {
        let named = self.series.iter().filter(|series| {
            !series.marks.is_empty() && !matches!(series.style, Style::Backdrop | Style::Hidden)
        });
        let font = pen.font;
        let (start, line) = (0.6 * font, 1.45 * font);
        let (mut x, mut y) = (start, line / 2.0);
        for Series {
            name, style, ink, ..
        } in named
        {
            let needed = 2.0 * font + pen.width_of(name);
            let menu = if y < line { menu } else { 0.0 };
            if x > start && x + needed > width - menu {
                (x, y) = (start, y + line);
            }
            let end = x + 1.5 * font;
            if *style == Style::Bars {
                pen.bar(
                    (x + 0.3 * font, y - 0.4 * font),
                    (end, y + 0.4 * font),
                    *ink,
                );
            }
            pen.trace(&[(x, y), (end, y)], *style, *ink);
            pen.symbol(((x + end) / 2.0, y), *style, *ink);
            pen.text(
                name,
                (end + 0.4 * font, y),
                HPos::Left,
                Ink::Strong.colour(),
            );
            x += needed + 0.7 * font;
        }
        y + 0.9 * line
    }

    fn plot(&self, pen: &Pen, frame: &Frame, index: usize) {
        let Series {
            style, ink, marks, ..
        } = &self.series[index];
        let spots: Vec<_> = marks
            .iter()
            .map(|mark| frame.spot(self, mark.x, mark.y))
            .collect();
        match style {
            Style::Hidden => return,
            Style::Level => {
                for &(_, y) in &spots {
                    pen.trace(&[(frame.left, y), (frame.right, y)], *style, *ink);
                }
            }
            _ => {
                // What starts beyond a fixed range is left out, not flattened onto its edge.
                let is_outside = |pair: &&[(f64, f64)]| {
                    let is_on_edge = [frame.top, frame.bottom].contains(&pair[0].1);
                    self.y.fixed.is_some() && is_on_edge && pair[0].1 == pair[1].1
                };
                let outside = spots.windows(2).take_while(is_outside).count();
                pen.trace(&spots[outside..], *style, *ink);
            }
        }
        for (mark, &spot) in marks.iter().zip(&spots) {
            if *style == Style::Bars {
                let (middle, width) = self.bar(index, mark.x);
                let side = |sign: f64| {
                    frame
                        .spot(self, middle + sign * BAR_FILL * width / 2.0, mark.y)
                        .0
                };
                pen.bar((side(-1.0), spot.1), (side(1.0), frame.bottom), *ink);
            }
            self.whisker(pen, frame, mark, *ink);
            pen.symbol(spot, *style, *ink);
        }
    }

    /// Draws the spread of `mark`, if it has one.
    fn whisker(&self, pen: &Pen, frame: &Frame, mark: &Mark, ink: Ink) {
        let Some((low, high)) = mark.spread else {
            return;
        };
        let [(x, low), (_, high)] = [low, high].map(|y| frame.spot(self, mark.x, y));
        let (left, right) = (x - 0.35 * pen.font, x + 0.35 * pen.font);
        let path = [
            (left, low),
            (right, low),
            (x, low),
            (x, high),
            (left, high),
            (right, high),
        ];
        pen.line(&path, ink.colour(), 1.25);
    }
}
