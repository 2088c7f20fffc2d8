//! Plain-text tables.

use super::terminal;
use crate::network::Draft;
use crate::numbers::{percent, short};
use crate::solve::utilization;

/// A wider cell pushes the rest of its own row aside, and leaves the other rows alone.
const WIDEST_COLUMN: usize = 32;

/// Names and values, one pair a line.
pub fn facts(facts: &[(&str, String)]) -> String {
    align(
        facts
            .iter()
            .map(|(name, value)| vec![name.to_string(), value.clone()])
            .collect(),
    )
}

/// A line per link with each session's load, if any, and the utilization.
pub fn links(network: &Draft, flows: &[Vec<f64>], utilization: &[f64]) -> String {
    align(link_rows(network, flows, utilization))
}

/// The cells of [`links`], the header's first.
pub fn link_rows(network: &Draft, flows: &[Vec<f64>], utilization: &[f64]) -> Vec<Vec<String>> {
    let sessions = (1..=flows.len()).map(|number| format!("session {number}"));
    let header = ["link", "from", "to", "capacity"]
        .map(String::from)
        .into_iter()
        .chain(sessions)
        .chain(["utilization".into()]);
    let mut rows = vec![header.collect()];
    for (id, link) in network.link_ids().zip(&network.links) {
        let mut row = vec![
            id.number().to_string(),
            terminal::name(network.node_name(link.from)),
            terminal::name(network.node_name(link.to)),
            short(link.capacity),
        ];
        row.extend(flows.iter().map(|loads| short(loads[id.0])));
        row.push(percent(utilization[id.0]));
        rows.push(row);
    }
    rows
}

/// [`links`] for flows that make up the whole load.
pub fn flows(network: &Draft, flows: &[Vec<f64>]) -> String {
    links(network, flows, &utilization(network, flows))
}

/// The `rows` in columns. Their cells are printable already.
pub fn align(rows: Vec<Vec<String>>) -> String {
    let width = |column: usize| {
        rows.iter()
            .map(|row| row[column].chars().count())
            .filter(|&width| width <= WIDEST_COLUMN)
            .max()
            .unwrap_or(0)
    };
    let widths: Vec<_> = (0..rows.first().map_or(0, Vec::len)).map(width).collect();
    let line = |row: &Vec<String>| {
        let cells: String = row
            .iter()
            .zip(&widths)
            .map(|(cell, width)| format!("{cell:width$}  "))
            .collect();
        format!("{}\n", cells.trim_end())
    };
    rows.iter().map(line).collect()
}
