//! plotters' elements, in pixels.
//!
//! Text is placed by its anchor and never measured: measuring needs a browser
//! window, and would make the page's charts differ from the command's.

use super::{Ink, Style};
use crate::text::columns;
use plotters::coord::Shift;
use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

/// plotters rounds to whole units, so it draws this much larger than shown.
const ZOOM: f64 = 4.0;
/// The width of an average character, in font sizes.
const CHARACTER: f64 = 0.56;
/// How much wider a percent sign is. Ticks are short, so it does not average out.
const PERCENT_SIGN: f64 = 0.45;

pub type Spot = (f64, f64);

impl Ink {
    pub(super) fn colour(self) -> RGBColor {
        match self {
            Self::Main => RGBColor(0x6D, 0x28, 0xB8),
            Self::Second => RGBColor(0x0B, 0x7F, 0x86),
            Self::Strong => RGBColor(0x1A, 0x1F, 0x2B),
            Self::Faint => RGBColor(0x9C, 0xA3, 0xAF),
        }
    }
}

pub fn zoomed((x, y): Spot) -> (i32, i32) {
    ((x * ZOOM).round() as i32, (y * ZOOM).round() as i32)
}

/// A length in pixels, in plotters' units.
pub fn units(pixels: f64) -> u32 {
    (pixels * ZOOM).round() as u32
}

pub fn stroke(colour: RGBColor, width: f64) -> ShapeStyle {
    colour.stroke_width(units(width))
}

/// Draws on one picture with type of one size.
pub struct Pen<'a> {
    pub area: DrawingArea<SVGBackend<'a>, Shift>,
    pub font: f64,
}

impl Pen<'_> {
    /// Writing to a string cannot fail.
    pub fn put<E>(&self, drawn: Result<(), E>) {
        debug_assert!(drawn.is_ok());
    }

    pub fn line(&self, spots: &[Spot], colour: RGBColor, width: f64) {
        let path: Vec<_> = spots.iter().copied().map(zoomed).collect();
        self.put(
            self.area
                .draw(&PathElement::new(path, stroke(colour, width))),
        );
    }

    fn block(&self, corner: Spot, opposite: Spot, colour: RGBColor) {
        self.put(self.area.draw(&Rectangle::new(
            [zoomed(corner), zoomed(opposite)],
            colour.filled(),
        )));
    }

    pub fn type_in(&self, colour: RGBColor) -> TextStyle<'static> {
        // plotters' SVG backend divides font sizes by 1.24.
        let size = self.font * ZOOM * 1.24;
        FontDesc::new(FontFamily::SansSerif, size, FontStyle::Normal).color(&colour)
    }

    pub fn text(&self, text: &str, at: Spot, align: HPos, colour: RGBColor) {
        let style = self.type_in(colour).pos(Pos::new(align, VPos::Center));
        self.put(self.area.draw_text(text, &style, zoomed(at)));
    }

    /// About how wide `text` is.
    pub fn width_of(&self, text: &str) -> f64 {
        let wide = PERCENT_SIGN * text.matches('%').count() as f64;
        self.font * (CHARACTER * columns(text) as f64 + wide)
    }

    pub fn trace(&self, spots: &[Spot], style: Style, ink: Ink) {
        let (colour, width) = (ink.colour(), self.font / 6.0);
        match (style, ink) {
            (Style::Line, Ink::Second) => self.dashes(spots, colour, 1.4 * width, 1.4 * width),
            (Style::Line, Ink::Faint) => self.line(spots, colour, 0.7 * width),
            (Style::Line | Style::Dots | Style::Squares, _) => self.line(spots, colour, width),
            (Style::Backdrop, _) => self.line(spots, colour, 0.5 * width),
            (Style::Dashed | Style::Level, _) => {
                self.dashes(spots, colour, 0.7 * width, 3.5 * width);
            }
            (Style::Ring | Style::Bars | Style::Hidden, _) => {}
        }
    }

    fn dashes(&self, spots: &[Spot], colour: RGBColor, width: f64, length: f64) {
        let path: Vec<_> = spots.iter().copied().map(zoomed).collect();
        let dash = units(length).max(2);
        let dashes = DashedPathElement::new(path, dash, dash * 2 / 3, stroke(colour, width));
        self.put(self.area.draw(&dashes));
    }

    pub fn bar(&self, (left, top): Spot, (right, bottom): Spot, ink: Ink) {
        if ink != Ink::Second {
            return self.block((left, top), (right, bottom), ink.colour());
        }
        let width = ((right - left) / 4.0).clamp(1.0 / ZOOM, 1.5);
        let inset = width / 2.0;
        let corners = [(left + inset, top), (right - inset, bottom)].map(zoomed);
        let [(left, top), (right, bottom)] = corners;
        // plotters' own rectangles ignore the stroke's width.
        let outline = [
            (left, bottom),
            (left, top),
            (right, top),
            (right, bottom),
            (left, bottom),
        ];
        self.put(
            self.area
                .draw(&PathElement::new(outline, stroke(ink.colour(), width))),
        );
    }

    pub fn symbol(&self, (x, y): Spot, style: Style, ink: Ink) {
        let (colour, radius) = (ink.colour(), 0.28 * self.font);
        let circle = |radius: f64, style| {
            self.put(
                self.area
                    .draw(&Circle::new(zoomed((x, y)), units(radius), style)),
            );
        };
        match style {
            Style::Dots => circle(radius, colour.filled()),
            Style::Ring => circle(2.1 * radius, stroke(colour, 1.5)),
            Style::Squares => {
                self.block((x - radius, y - radius), (x + radius, y + radius), colour)
            }
            _ => {}
        }
    }
}
