//! A run's trace as a file, version 1: a row for each iteration or request.

use butterfly_lab::network::{Draft, ScenarioFile};
use butterfly_lab::oracle::UnitFlow;
use serde::{Serialize, Serializer};
use std::error::Error;

/// A file with more rows than this would not fit a browser's memory.
const MOST_ROWS: usize = 300_000;
/// Up to here every whole number is exact, and is written without a decimal point.
const LARGEST_WHOLE: f64 = 1e15;

/// One value of a row.
pub enum Cell<'a> {
    Number(f64),
    Word(&'static str),
    Flow(&'a UnitFlow),
    Empty,
}

impl Serialize for Cell<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match *self {
            Self::Number(value) if value.fract() == 0.0 && value.abs() < LARGEST_WHOLE => {
                serializer.serialize_i64(value as i64)
            }
            Self::Number(value) if value.is_finite() => serializer.serialize_f64(value),
            Self::Number(_) | Self::Empty => serializer.serialize_none(),
            Self::Word(word) => serializer.serialize_str(word),
            Self::Flow(flow) => {
                let shares = flow.shares().iter();
                serializer
                    .collect_map(shares.map(|&(link, share)| (link.number(), Self::Number(share))))
            }
        }
    }
}

impl Cell<'_> {
    /// A flow is `link:share` pairs.
    fn csv(&self) -> serde_json::Result<String> {
        Ok(match self {
            Self::Number(value) if value.is_finite() => serde_json::to_string(self)?,
            Self::Number(_) | Self::Empty => String::new(),
            Self::Word(word) => (*word).into(),
            Self::Flow(flow) => {
                let mut pairs = Vec::new();
                for &(link, share) in flow.shares() {
                    pairs.push(format!("{}:{}", link.number(), Self::Number(share).csv()?));
                }
                pairs.join(" ")
            }
        })
    }
}

type RowIterator<'a> = Box<dyn Iterator<Item = Vec<Cell<'a>>> + 'a>;

/// Named columns, and a way to go through the rows without holding them all.
pub struct Rows<'a> {
    columns: &'static [&'static str],
    rows: Box<dyn Fn() -> RowIterator<'a> + 'a>,
}

impl<'a> Rows<'a> {
    /// So many rows, unless they are too many to save.
    pub fn new<I: Iterator<Item = Vec<Cell<'a>>> + 'a>(
        columns: &'static [&'static str],
        count: usize,
        rows: impl Fn() -> I + 'a,
    ) -> Option<Self> {
        (count <= MOST_ROWS).then(|| Self {
            columns,
            rows: Box::new(move || Box::new(rows())),
        })
    }

    /// The rows as CSV.
    pub fn csv(&self) -> Result<String, Box<dyn Error>> {
        let mut writer = csv::Writer::from_writer(Vec::new());
        writer.write_record(self.columns)?;
        for row in (self.rows)() {
            let fields: Result<Vec<_>, _> = row.iter().map(Cell::csv).collect();
            writer.write_record(fields?)?;
        }
        Ok(String::from_utf8(writer.into_inner()?)?)
    }

    /// The rows as JSON objects, one a line, after the `network` that they belong to.
    pub fn json(&self, network: &Draft) -> Result<String, Box<dyn Error>> {
        let scenario = serde_json::to_string(&ScenarioFile::from(network))?;
        let records =
            (self.rows)().map(|cells| serde_json::to_string(&Record(self.columns, cells)));
        let steps = records.collect::<Result<Vec<_>, _>>()?.join(",\n");
        Ok(format!(
            "{{\"version\":1,\"scenario\":{scenario},\"steps\":[\n{steps}\n]}}\n"
        ))
    }
}

/// A row with its columns' names.
struct Record<'a>(&'static [&'static str], Vec<Cell<'a>>);

impl Serialize for Record<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().zip(&self.1))
    }
}
