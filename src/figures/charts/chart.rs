//! What a chart shows, apart from how it is drawn.

use super::Axis;
use crate::text::Phrase;

/// A series' colour. The style sheet swaps these for each theme.
///
/// So that colour is never the only difference, `Second` draws dotted lines and
/// hollow bars, and `Faint` draws thin lines.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ink {
    Main,
    Second,
    Strong,
    Faint,
}

/// How a series is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    Line,
    Dashed,
    /// A line with a dot, or a square, at each mark.
    Dots,
    Squares,
    /// A large open circle that points at a mark of another series.
    Ring,
    Bars,
    /// A dashed line across the chart at the first mark's height.
    Level,
    /// Thin, and absent from the legend.
    Backdrop,
    /// In the table only.
    Hidden,
}

/// One value, with its least and greatest if it has a spread.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mark {
    pub x: f64,
    pub y: f64,
    pub spread: Option<(f64, f64)>,
}

impl From<(f64, f64)> for Mark {
    fn from((x, y): (f64, f64)) -> Self {
        Self { x, y, spread: None }
    }
}

/// Marks in order of `x`, under one name.
#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    pub name: String,
    pub style: Style,
    pub ink: Ink,
    pub marks: Vec<Mark>,
}

impl Series {
    /// A series of the finite ones among `marks`.
    pub fn new(
        name: Phrase,
        style: Style,
        ink: Ink,
        marks: impl IntoIterator<Item = Mark>,
    ) -> Self {
        let mut marks: Vec<_> = marks
            .into_iter()
            .filter(|mark| mark.x.is_finite() && mark.y.is_finite())
            .collect();
        marks.sort_by(|a, b| a.x.total_cmp(&b.x));
        Self {
            name: name.to_string(),
            style,
            ink,
            marks,
        }
    }

    /// A reference line, if its height is known.
    pub fn level(name: Phrase, y: Option<f64>) -> Self {
        Self::new(name, Style::Level, Ink::Strong, y.map(|y| (1.0, y).into()))
    }
}

/// A chart.
#[derive(Clone, Debug, PartialEq)]
pub struct Chart {
    /// The stem of its files.
    pub name: &'static str,
    pub title: String,
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
}
