//! A chart's axes, and the box between them.

use super::pen::{Pen, Spot, stroke, units, zoomed};
use super::ticks::Ticks;
use super::{Chart, Mark, Scale, Style};
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

const GRID: RGBColor = RGBColor(0xE2, 0xE5, 0xEA);
const LABEL: RGBColor = RGBColor(0x4B, 0x55, 0x63);
/// The most labels on an axis of numbers, and on one of names.
const MOST_NUMBERS: usize = 10;
const MOST_NAMES: usize = 30;

/// The size of a chart and of its type, in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
    pub font: f64,
}

impl Size {
    /// That of a saved figure: a column of a paper, with type of 8 pt.
    pub const COLUMN: Self = Self {
        width: 336.0,
        height: 252.0,
        font: 10.7,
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
        let share =
            |place: f64, (low, high): (f64, f64)| ((place - low) / (high - low)).clamp(0.0, 1.0);
        (
            self.left + (self.right - self.left) * share(chart.x.place(x), self.x),
            self.bottom - (self.bottom - self.top) * share(chart.y.place(y), self.y),
        )
    }

    /// Draws the axes of `chart` in what is left of the picture below `top`.
    pub(super) fn draw(chart: &Chart, pen: &Pen, size: Size, mut top: f64) -> Self {
        let font = size.font;
        let bottom = size.height - 3.0 * font;
        // A title too long to stand beside its axis goes above it.
        let is_beside = pen.width_of(&chart.y.label) <= bottom - top + 2.0 * font;
        if !is_beside {
            pen.text(
                &chart.y.label,
                (0.6 * font, top + 0.2 * font),
                HPos::Left,
                LABEL,
            );
            top += 1.45 * font;
        }
        let bottom = bottom.max(top + 1.0);
        let down = Ticks::fitting(
            &chart.y.scale,
            chart.y_range(),
            MOST_NUMBERS,
            bottom - top,
            |_| 1.5 * font,
        );
        let widths = down.labels.iter().map(|(_, label)| pen.width_of(label));
        let left = widths.fold(0.0, f64::max) + if is_beside { 2.4 * font } else { 1.2 * font };
        let right = (size.width - 1.6 * font).max(left + 1.0);
        let most = if matches!(chart.x.scale, Scale::Names(_)) {
            MOST_NAMES
        } else {
            MOST_NUMBERS
        };
        let room = |label: &str| pen.width_of(label) + 0.3 * font;
        let across = Ticks::fitting(&chart.x.scale, chart.x_range(), most, right - left, room);
        let frame = Self {
            left,
            right,
            top,
            bottom,
            x: across.range,
            y: down.range,
        };
        let titles = [
            chart.x.label.as_str(),
            if is_beside { &chart.y.label } else { "" },
        ];
        pen.put(frame.mesh(pen, [across, down], titles));
        frame
    }

    /// Has plotters draw the grid, the axes, their labels and their titles.
    fn mesh(
        &self,
        pen: &Pen,
        [across, down]: [Ticks; 2],
        [x_title, y_title]: [&str; 2],
    ) -> Result<(), DrawingAreaErrorKind<std::io::Error>> {
        let (edge, below) = (0.3 * pen.font, 2.8 * pen.font);
        let corner = (units(edge), units(self.top));
        let size = (
            units(self.right - edge),
            units(self.bottom + below - self.top),
        );
        let area = pen.area.clone().shrink(corner, size);
        // A picture too small for its own labels gets no axes.
        if area.dim_in_pixel() != size || area.get_base_pixel() != zoomed((edge, self.top)) {
            return Ok(());
        }
        ChartBuilder::on(&area)
            .y_label_area_size(units(self.left - edge))
            .x_label_area_size(units(below))
            .build_cartesian_2d(across, down)?
            .configure_mesh()
            .x_labels(MOST_NAMES)
            .y_labels(MOST_NAMES)
            .max_light_lines(0)
            .disable_x_mesh()
            .bold_line_style(stroke(GRID, 1.0))
            .axis_style(stroke(LABEL, 1.0))
            .set_all_tick_mark_size(units(0.25 * pen.font))
            .label_style(pen.type_in(LABEL))
            .x_desc(x_title)
            .y_desc(y_title)
            .draw()
    }
}

impl Chart {
    fn marks(&self, left_out: &[Style]) -> impl Iterator<Item = &Mark> {
        let kept = self
            .series
            .iter()
            .filter(|series| !left_out.contains(&series.style));
        kept.flat_map(|series| &series.marks)
    }

    fn x_range(&self) -> (f64, f64) {
        let margin = if self.x.scale == Scale::Count {
            0.0
        } else {
            0.04
        };
        let marks = self.marks(&[Style::Hidden, Style::Level]);
        self.x.range(marks.map(|mark| mark.x), margin)
    }

    fn y_range(&self) -> (f64, f64) {
        let heights = |mark: &Mark| mark.spread.map_or([mark.y; 2], <[f64; 2]>::from);
        self.y
            .range(self.marks(&[Style::Hidden]).flat_map(heights), 0.06)
    }
}
