//! plotters' elements, in pixels.
//!
//! Text is placed by its anchor and never measured: measuring needs a browser
//! window, and would make the page's charts differ from the command's.

use super::{Ink, Style};
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

/// plotters rounds to whole units, so it draws this much larger than shown.
const ZOOM: f64 = 4.0;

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
        self.put(self.area.draw(&PathElement::new(
            path,
            colour.stroke_width((width * ZOOM) as u32),
        )));
    }

    pub fn block(&self, corner: Spot, opposite: Spot, colour: RGBColor) {
        self.put(self.area.draw(&Rectangle::new(
            [zoomed(corner), zoomed(opposite)],
            colour.filled(),
        )));
    }

    pub fn text(&self, text: &str, at: Spot, align: HPos, colour: RGBColor, upright: bool) {
        // plotters' SVG backend divides font sizes by 1.24.
        let font = FontDesc::new(
            FontFamily::SansSerif,
            self.font * ZOOM * 1.24,
            FontStyle::Normal,
        );
        let font = if upright {
            font.transform(FontTransform::Rotate270)
        } else {
            font
        };
        self.put(self.area.draw_text(
            text,
            &font.color(&colour).pos(Pos::new(align, VPos::Center)),
            zoomed(at),
        ));
    }

    pub fn trace(&self, spots: &[Spot], style: Style, ink: Ink) {
        let width = self.font / 6.0;
        match style {
            Style::Line | Style::Dots | Style::Squares => self.line(spots, ink.colour(), width),
            Style::Backdrop => self.line(spots, ink.colour(), width / 2.0),
            Style::Dashed | Style::Level => {
                let (path, dash) = (
                    spots.iter().copied().map(zoomed).collect::<Vec<_>>(),
                    (ZOOM * self.font / 2.5) as u32,
                );
                let stroke = ink.colour().stroke_width((0.7 * width * ZOOM) as u32);
                self.put(self.area.draw(&plotters::element::DashedPathElement::new(
                    path,
                    dash,
                    dash * 2 / 3,
                    stroke,
                )));
            }
            Style::Ring | Style::Bars | Style::Hidden => {}
        }
    }

    pub fn symbol(&self, (x, y): Spot, style: Style, ink: Ink) {
        let radius = 0.28 * self.font;
        let circle = |radius: f64, style| {
            self.put(
                self.area
                    .draw(&Circle::new(zoomed((x, y)), (radius * ZOOM) as u32, style)),
            )
        };
        match style {
            Style::Dots => circle(radius, ink.colour().filled()),
            Style::Ring => circle(2.1 * radius, ink.colour().stroke_width((1.5 * ZOOM) as u32)),
            Style::Squares => self.block(
                (x - radius, y - radius),
                (x + radius, y + radius),
                ink.colour(),
            ),
            _ => {}
        }
    }
}
