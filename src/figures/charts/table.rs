//! A chart's data as a table, for screen readers and for CSV.

use super::{Axis, Chart, Mark, Scale, Series, Style};
use crate::formats::guarded;
use crate::say;
use csv::{QuoteStyle, WriterBuilder};

/// Rows of cells under a header.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Table {
    pub header: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

impl Table {
    /// The CSV as a file. Without the byte-order mark, Excel misreads the Greek letters.
    pub fn csv_file(&self) -> String {
        format!("\u{FEFF}{}", self.csv())
    }

    /// The table as CSV. Cells that are not numbers cannot become formulas.
    pub fn csv(&self) -> String {
        let rows = || std::iter::once(&self.header).chain(&self.rows);
        // A spreadsheet may also split at these, and so find a formula inside a cell.
        let may_split = rows().flatten().any(|cell| cell.contains([';', '\t', '|']));
        let quoting = if may_split {
            QuoteStyle::NonNumeric
        } else {
            QuoteStyle::Necessary
        };
        let mut writer = WriterBuilder::new()
            .quote_style(quoting)
            .flexible(true)
            .from_writer(Vec::new());
        for row in rows() {
            let written = writer.write_record(row.iter().map(|cell| guarded(cell)));
            debug_assert!(written.is_ok(), "writing to memory cannot fail");
        }
        String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into()
    }
}

impl Chart {
    /// A row for each `x` and a column for each series, with all digits.
    pub fn table(&self) -> Table {
        self.tabulate(|axis, value| match axis.scale {
            Scale::Names(_) => axis.format(value),
            Scale::Exponent => format!("{}e{}", 10f64.powf(value - value.floor()), value.floor()),
            _ if value == 0.0 || (1e-5..1e15).contains(&value.abs()) => value.to_string(),
            _ => format!("{value:e}"),
        })
    }

    /// The same table with the digits that people read.
    pub fn readable_table(&self) -> Table {
        self.tabulate(Axis::format)
    }

    fn tabulate(&self, format: impl Fn(&Axis, f64) -> String) -> Table {
        let varying = self
            .series
            .iter()
            .filter(|series| series.style != Style::Level);
        let mut xs: Vec<_> = varying
            .flat_map(|series| &series.marks)
            .map(|mark| mark.x)
            .collect();
        xs.sort_by(f64::total_cmp);
        xs.dedup();
        let mut header = vec![self.x.label.clone()];
        let mut rows: Vec<_> = xs.iter().map(|&x| vec![format(&self.x, x)]).collect();
        let mut add_column = |name: String, series: &Series, value: fn(&Mark) -> Option<f64>| {
            header.push(name);
            for (row, &x) in rows.iter_mut().zip(&xs) {
                let value = series.at(x).and_then(value);
                row.push(
                    value
                        .map(|value| format(&self.y, value))
                        .unwrap_or_default(),
                );
            }
        };
        for series in self.series.iter().filter(|series| !series.marks.is_empty()) {
            add_column(series.name.clone(), series, |mark| Some(mark.y));
            if series.marks.iter().any(|mark| mark.spread.is_some()) {
                let low = say!(chart_low, name = series.name).to_string();
                let high = say!(chart_high, name = series.name).to_string();
                add_column(low, series, |mark| Some(mark.spread?.0));
                add_column(high, series, |mark| Some(mark.spread?.1));
            }
        }
        Table { header, rows }
    }
}

impl Series {
    /// Its mark at `x`. A level holds everywhere.
    fn at(&self, x: f64) -> Option<&Mark> {
        if self.style == Style::Level {
            return self.marks.first();
        }
        let index = self.marks.binary_search_by(|mark| mark.x.total_cmp(&x));
        self.marks.get(index.ok()?)
    }
}
