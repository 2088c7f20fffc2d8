//! Finds each edge's cost.

use super::capacities::given::Given;
use super::capacities::marks;
use super::keys::Key;
use super::model::{Edge, Graph};
use crate::formats::message::{Result, Tally, quoted};
use crate::formats::number::{Written, is_nan};
use crate::network::Link;
use crate::say;
use crate::text::Phrase;

/// The costs, and where they came from.
pub struct Costs {
    /// One for each edge.
    pub values: Vec<f64>,
    pub attribute: Option<String>,
}

/// Reads them from the first attribute that means a cost and was not `taken` for capacities.
pub fn read(graph: &Graph, taken: &[String], notices: &mut Vec<Phrase>) -> Result<Costs> {
    let edges = &graph.edges;
    let mut costs = Costs {
        values: vec![Link::DEFAULT_COST; edges.len()],
        attribute: None,
    };
    let attributes = edges.iter().flat_map(|edge| edge.attributes.filled());
    let Some(name) = attributes
        .map(|attribute| &attribute.name)
        .find(|name| name.key == Some(Key::Cost) && !taken.iter().any(|taken| name.is(taken)))
    else {
        return Ok(costs);
    };
    let name = &name.text;
    // Words such as "high" or "$5" throughout are a remark, and must not keep the file shut.
    if !edges
        .iter()
        .any(|edge| matches!(given(edge, name), Ok(Some(_))))
    {
        notices.push(say!(file_costs_not_numbers, name = quoted(name)));
        return Ok(costs);
    }
    let given = edges.iter().map(|edge| given(edge, name));
    let given = given.collect::<Result<Vec<_>>>()?;
    let values = marks::values(&given, graph.decimals, notices)?;
    let mut missing = Tally::default();
    for ((cost, value), edge) in costs.values.iter_mut().zip(values).zip(edges) {
        match value {
            Some(value) => *cost = value,
            None => missing.add(edge.place),
        }
    }
    if !name.eq_ignore_ascii_case("cost") {
        notices.push(say!(file_read_costs, name = quoted(name)));
    }
    notices.extend(missing.notice(|count| say!(file_gave_cost, count = count)));
    costs.attribute = Some(name.clone());
    Ok(costs)
}

/// NaN is how pandas and NumPy write a cost that is missing.
fn given<'a>(edge: &'a Edge, name: &str) -> Result<Option<Given<'a>>> {
    let attribute = edge.attributes.named(name);
    let Some(attribute) = attribute.filter(|attribute| !is_nan(&attribute.value)) else {
        return Ok(None);
    };
    let text = &*attribute.value;
    let fault = || edge.place.error(say!(file_bad_cost, text = quoted(text)));
    Ok(Some(Given {
        name: &attribute.name,
        text,
        written: Written::new(text).ok_or_else(fault)?,
        place: edge.place,
    }))
}
