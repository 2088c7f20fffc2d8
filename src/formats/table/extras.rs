//! What a table holds beside its links. Other programs take these rows for comments,
//! and a spreadsheet keeps their cells.

use super::rows::Row;
use crate::formats::graph::{Attributes, Demand, Graph};
use crate::formats::message::{Result, quoted};
use crate::formats::number::whole_number;
use crate::say;

/// Is followed by the source, the receivers and the demand.
pub const SESSION: &str = "# session";
/// Is followed by a node that has no link.
pub const LONE_NODE: &str = "# lone node";
/// Is followed by the unit of the capacities and demands.
pub const UNIT: &str = "# capacity unit";
pub const MARKS: [&str; 3] = [SESSION, LONE_NODE, UNIT];

/// Adds what `rows` say to the `graph` of the links. A session may name a lone node below it.
pub fn read(rows: &[Row], graph: &mut Graph) -> Result<()> {
    let (sessions, others): (Vec<_>, Vec<_>) =
        rows.iter().partition(|row| row.filled()[0] == SESSION);
    for row in others.into_iter().chain(sessions) {
        let place = row.place;
        match row.filled() {
            [mark, name] if mark == LONE_NODE => {
                graph.mention(name, &Attributes::default(), place)?;
            }
            [mark, unit] if mark == UNIT => graph.attributes.set("unit", unit),
            [mark, source, receivers @ .., amount] if mark == SESSION => {
                // Where all nodes are numbered, `01` has become `1`.
                let find = |name: &String| {
                    let number = || whole_number(name).map_or(name.clone(), |it| it.to_string());
                    (graph.find(name, place)).or_else(|_| graph.find(&number(), place))
                };
                let demand = Demand {
                    source: find(source)?,
                    receivers: receivers.iter().map(find).collect::<Result<_>>()?,
                    amount: amount.clone(),
                    place,
                };
                graph.demands.push(demand);
            }
            cells => return Err(place.error(say!(file_bad_extra, row = quoted(&cells.join(","))))),
        }
    }
    Ok(())
}
