//! Plain-text tables.

use super::terminal;
use crate::network::Draft;
use crate::numbers::{count, percent, short};
use crate::solve::utilization;

/// A wider cell pushes the rest of its own row aside, and leaves the other rows alone.
const WIDEST_COLUMN: usize = 32;
/// More sessions than this are summed up.
pub const LISTED_SESSIONS: usize = 8;

/// Names and values, one pair a line.
pub fn facts(facts: &[(&str, String)]) -> String {
    align(
        facts
            .iter()
            .map(|(name, value)| vec![name.to_string(), value.clone()])
            .collect(),
    )
}

/// A line per link with each session's load, if any, and the utilization. A shared link has a
/// line for each direction, with the utilization of both.
pub fn links(network: &Draft, flows: &[Vec<f64>], utilization: &[f64]) -> String {
    align(link_rows(network, flows, utilization))
}

/// The cells of [`links`], the header's first.
pub fn link_rows(network: &Draft, flows: &[Vec<f64>], utilization: &[f64]) -> Vec<Vec<String>> {
    let columns: Vec<_> = match flows.len() {
        ..=LISTED_SESSIONS => (flows.chunks(1).zip(1..))
            .map(|(own, number)| (format!("session {number}"), own))
            .collect(),
        many => vec![(format!("{} sessions", count(many)), flows)],
    };
    let mut header = Vec::from(["link", "from", "to", "capacity"].map(String::from));
    header.extend(columns.iter().map(|column| column.0.clone()));
    header.push("utilization".into());
    let mut rows = vec![header];
    for (id, link) in network.link_ids().zip(&network.links) {
        let sharing = link
            .shares_with
            .map(|other| format!(" with link {}", other.number()));
        let mut row = vec![
            id.number().to_string(),
            terminal::name(network.node_name(link.from)),
            terminal::name(network.node_name(link.to)),
            short(link.capacity) + &sharing.unwrap_or_default(),
        ];
        row.extend(
            columns
                .iter()
                .map(|(_, flows)| short(flows.iter().map(|loads| loads[id.0]).sum())),
        );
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
