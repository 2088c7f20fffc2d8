//! A chart's data as a table, for screen readers and for CSV.

use super::{Axis, Chart, Mark, Scale, Style};
use crate::formats::csv_field;
use crate::say;

/// Rows of cells under a header.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Table {
    pub header: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

impl Table {
    /// The table as CSV. Cells that are not numbers cannot become formulas.
    pub fn csv(&self) -> String {
        let cell = |cell: &String| {
            if cell.parse::<f64>().is_ok_and(f64::is_finite) {
                cell.clone()
            } else {
                csv_field(cell)
            }
        };
        std::iter::once(&self.header)
            .chain(&self.rows)
            .map(|row| row.iter().map(cell).collect::<Vec<_>>().join(",") + "\n")
            .collect()
    }
}

impl Chart {
    /// A row for each `x` and a column for each series, with all digits.
    pub fn table(&self) -> Table {
        self.tabulate(&|axis, value| match axis.scale {
            Scale::Names(_) => axis.format(value),
            Scale::Exponent => format!("{}e{}", 10f64.powf(value - value.floor()), value.floor()),
            _ if value == 0.0 || (1e-5..1e15).contains(&value.abs()) => value.to_string(),
            _ => format!("{value:e}"),
        })
    }

    /// The same table with the digits that people read.
    pub fn readable_table(&self) -> Table {
        self.tabulate(&Axis::format)
    }

    fn tabulate(&self, format: &dyn Fn(&Axis, f64) -> String) -> Table {
        let mut places: Vec<Mark> = self
            .series
            .iter()
            .filter(|series| series.style != Style::Level)
            .flat_map(|series| series.marks.iter().copied())
            .collect();
        places.sort_by(|a, b| a.x.total_cmp(&b.x));
        places.dedup_by_key(|mark| mark.x);
        let mut table = Table {
            header: vec![self.x.label.clone()],
            rows: places
                .iter()
                .map(|place| vec![format(&self.x, place.x)])
                .collect(),
        };
        for series in self.series.iter().filter(|series| !series.marks.is_empty()) {
            let spread = series.marks[0].spread.is_some();
            table.header.push(series.name.clone());
            if spread {
                table.header.extend([
                    say!(chart_low, name = series.name).to_string(),
                    say!(chart_high, name = series.name).to_string(),
                ]);
            }
            for (row, place) in table.rows.iter_mut().zip(&places) {
                let index = if series.style == Style::Level {
                    Ok(0)
                } else {
                    series
                        .marks
                        .binary_search_by(|mark| mark.x.total_cmp(&place.x))
                };
                let mark = index.ok().map(|index| series.marks[index]);
                let range = mark.and_then(|mark| mark.spread);
                let values = [
                    mark.map(|mark| mark.y),
                    range.map(|range| range.0),
                    range.map(|range| range.1),
                ];
                row.extend(values[..if spread { 3 } else { 1 }].iter().map(|value| {
                    value
                        .map(|value| format(&self.y, value))
                        .unwrap_or_default()
                }));
            }
        }
        table
    }
}
